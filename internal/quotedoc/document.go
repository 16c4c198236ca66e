package quotedoc

import (
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// document is a quote as text. All of it but the status comes from the frozen copy.
type document struct {
	Number                           int
	Token                            string
	SellerName, SellerAddress, Terms string
	Customer, Reference, Note        string
	Date, ValidUntil, Period         string
	TimeZone, Currency               string
	IsRevision, PricesIncludeTax     bool
	Status                           status
	Refusal                          *message
	Lines                            []line
	Totals                           []total
}

type status struct {
	Class, Label string
	Explanation  string // empty while the quote is open
}

// total is a row below the lines: "Coupon" "WELCOME10" "-€5.00", or "" "VAT" "21%" of "€100.00" "€21.00".
type total struct {
	Class, Label, Name, Rate, Base, Amount string
}

func newDocument(quote *models.Quote, now time.Time) *document {
	settings, details, calculation := &quote.Frozen.Settings, quote.Frozen.Input.QuoteDetails, &quote.Frozen.Calculation
	f := newFormatter(settings, calculation.Currency)
	d := &document{
		Number: quote.Number, Token: quote.Token,
		SellerName: text(settings.SellerName), SellerAddress: text(settings.SellerAddress), Terms: text(settings.QuoteTerms),
		Customer: text(details.CustomerName), Reference: text(details.CustomerReference), Note: text(details.Note),
		Date: f.date(quote.CreatedAt.Time()), TimeZone: settings.TimeZone, Currency: calculation.Currency,
		IsRevision: quote.PreviousID != nil, PricesIncludeTax: calculation.TaxMode == models.TaxInclusive,
		Status: statusOf(quote, now, f), Lines: linesOf(calculation, f), Totals: totalsOf(calculation, f),
	}
	if until := quote.ValidUntil(); until != nil {
		d.ValidUntil = f.deadline(*until)
	}
	if calculation.From != nil {
		d.Period = f.period(*calculation.From, *calculation.Till)
	}
	return d
}

func text(optional *string) string {
	if optional == nil {
		return ""
	}
	return *optional
}

func statusOf(quote *models.Quote, now time.Time, f *formatter) status {
	var when string
	if quote.DecidedAt != nil {
		when = " on " + f.dateTime(quote.DecidedAt.Time().Truncate(time.Minute))
	}
	switch quote.StatusAt(now) {
	case models.QuoteAccepted:
		return status{"accepted", "Accepted", "This quote was accepted" + when + "."}
	case models.QuoteDeclined:
		return status{"closed", "Declined", "This quote was declined" + when + "."}
	case models.QuoteExpired:
		return status{"closed", "Expired", "This quote has expired, and can no longer be accepted. Please ask for a new one."}
	case models.QuoteSuperseded:
		return status{"closed", "Superseded", "This quote has been replaced by a newer one. Please use the link to that one, or ask for it."}
	}
	return status{Class: "open", Label: "Open"}
}

// totalsOf lists the steps from the subtotal to what is paid, so that the column adds up from top to bottom.
func totalsOf(c *models.QuoteCalculation, f *formatter) []total {
	var rows []total
	add := func(row total, amount money.Cents) {
		row.Amount = f.amount(amount)
		rows = append(rows, row)
	}
	addTaxes := func(class, label string) {
		for _, tax := range c.TaxValues {
			add(total{Class: class, Label: label, Name: tax.Name, Rate: f.percent(tax.Percentage), Base: f.amount(tax.BaseInCents)}, tax.TaxInCents)
		}
	}

	add(total{Label: "Subtotal"}, c.SubtotalInCents)
	if c.DiscountInCents != 0 {
		row := total{Label: "Discount"}
		if c.DiscountPercentage != nil {
			row.Rate = f.percent(*c.DiscountPercentage)
		}
		add(row, -c.DiscountInCents)
	}
	if c.CouponCode != nil {
		add(total{Label: "Coupon", Name: *c.CouponCode}, -c.CouponInCents)
	}
	grandTotal := total{Class: "strong", Label: "Total"}
	switch {
	case c.TaxExempt:
		// Zero, or minus the tax that the prices include.
		add(total{Label: "Tax exempt"}, c.TotalInCents-(c.SubtotalInCents-c.DiscountInCents-c.CouponInCents))
		add(grandTotal, c.TotalInCents)
	case len(c.TaxValues) == 0:
		add(grandTotal, c.TotalInCents)
	case c.TaxMode == models.TaxInclusive:
		add(grandTotal, c.TotalInCents)
		add(total{Class: "aside", Label: "Without tax"}, c.NetInCents)
		addTaxes("aside", "Includes")
	default:
		if c.NetInCents != c.SubtotalInCents {
			add(total{Class: "step", Label: "Before tax"}, c.NetInCents)
		}
		addTaxes("", "")
		add(grandTotal, c.TotalInCents)
	}
	if c.DepositInCents != 0 {
		add(total{Label: "Refundable deposit"}, c.DepositInCents)
		add(total{Class: "strong", Label: "To pay"}, c.PayableInCents)
	}
	return rows
}
