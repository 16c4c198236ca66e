package quotedoc

import (
	"time"

	"github.com/ratebook/ratebook/models"
)

// document is a quote as text. All of it but the status comes from the frozen copy.
type document struct {
	Number                           int
	Token                            string
	SellerName, SellerAddress, Terms string
	Customer, Reference, Note        string
	Date, ValidUntil, Period         string
	TimeZone, Currency, TaxRegion    string
	IsRevision, PricesIncludeTax     bool
	Status                           status
	Refusal                          *message
	Lines                            []line
	Totals                           []total
	Payments                         []payment
	Deposit                          string // which is outside the payments
}

type status struct {
	Class, Label string
	Explanation  string // empty while the quote is open
}

func newDocument(quote *models.Quote, now time.Time) *document {
	settings, details, calculation := &quote.Frozen.Settings, quote.Frozen.Input.QuoteDetails, &quote.Frozen.Calculation
	f := newFormatter(settings, calculation.Currency)
	w := newWriter(calculation, f)
	d := &document{
		Number: quote.Number, Token: quote.Token,
		SellerName: text(settings.SellerName), SellerAddress: text(settings.SellerAddress), Terms: text(settings.QuoteTerms),
		Customer: text(details.CustomerName), Reference: text(details.CustomerReference), Note: text(details.Note),
		Date: f.date(quote.CreatedAt.Time()), TimeZone: settings.TimeZone, Currency: calculation.Currency, TaxRegion: text(calculation.TaxRegion),
		IsRevision: quote.PreviousID != nil, PricesIncludeTax: calculation.TaxMode == models.TaxInclusive,
		Status: statusOf(quote, now, f), Lines: w.lines(), Totals: w.totals(), Payments: w.payments(quote.CreatedAt.Time()),
	}
	if calculation.DepositInCents != 0 {
		d.Deposit = f.amount(calculation.DepositInCents)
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
	on := func(moment *models.Instant) string {
		if moment == nil {
			return ""
		}
		return " on " + f.dateTime(moment.Time().Truncate(time.Minute))
	}
	when := on(quote.DecidedAt)
	switch quote.StatusAt(now) {
	case models.QuoteAccepted:
		return status{"accepted", "Accepted", "This quote was accepted" + when + "."}
	case models.QuoteDeclined:
		return status{"closed", "Declined", "This quote was declined" + when + "."}
	case models.QuoteCancelled:
		return status{"closed", "Cancelled", "This quote was accepted" + when + ", and cancelled" + on(quote.CancelledAt) + "."}
	case models.QuoteExpired:
		return status{"closed", "Expired", "This quote has expired, and can no longer be accepted. Please ask for a new one."}
	case models.QuoteSuperseded:
		return status{"closed", "Superseded", "This quote has been replaced by a newer one. Please use the link to that one, or ask for it."}
	}
	return status{Class: "open", Label: "Open"}
}
