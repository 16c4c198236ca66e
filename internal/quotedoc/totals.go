package quotedoc

import (
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// total is a row below the lines: "Coupon" "WELCOME10" "10%" of "€50.00" "-€5.00", or "" "VAT" "21%" of "€100.00" "€21.00".
type total struct {
	Class, Label, Name, Rate, Base, Amount string
	Notes                                  []effect // how it came about
	Taxes                                  []taxed
}

type totalsWriter struct {
	*writer
	rows []total
}

func (w *totalsWriter) add(row total, amount money.Cents) {
	row.Amount = w.amount(amount)
	w.rows = append(w.rows, row)
}

// totals lists the steps from the subtotal to what is paid, so that the column adds up from top to bottom.
func (w *writer) totals() []total {
	c, t := w.quote, &totalsWriter{writer: w}
	t.add(total{Label: "Subtotal"}, c.SubtotalInCents)
	if c.PromotionInCents != 0 {
		t.takeOff(total{Label: "Promotion", Name: c.Promotion.Name}, c.Promotion.Percentage, c.Promotion.BaseInCents, c.PromotionInCents)
	}
	if c.DiscountInCents != 0 {
		t.takeOff(total{Label: "Discount"}, c.DiscountPercentage, w.discountBase(), c.DiscountInCents)
	}
	if c.CouponCode != nil {
		t.takeOff(total{Label: "Coupon", Name: *c.CouponCode}, c.CouponPercentage, c.CouponBaseInCents, c.CouponInCents)
	}
	for i, fee := range c.Fees {
		t.add(total{Label: w.feeNumber(i), Name: fee.Name, Notes: w.workingOf(fee), Taxes: w.taxesOfFee(fee)}, fee.PriceInCents)
	}
	t.addTaxAndTotal()
	if c.DepositInCents != 0 {
		deposit := total{Label: "Refundable deposit"}
		if base := w.depositBase(); base != 0 && base != c.DepositInCents {
			deposit.Rate, deposit.Base = w.rate(c.DepositValue), w.amount(base)
		}
		t.add(deposit, c.DepositInCents)
		t.add(total{Class: "strong", Label: "To pay"}, c.PayableInCents)
	}
	return t.rows
}

func (w *totalsWriter) takeOff(row total, percentage *money.Decimal, base, amount money.Cents) {
	if percentage != nil {
		row.Rate, row.Base = w.percent(*percentage), w.amount(base)
	}
	w.add(row, -amount)
}

func (w *totalsWriter) addTaxAndTotal() {
	c := w.quote
	beforeTax := c.SubtotalInCents - c.PromotionInCents - c.DiscountInCents - c.CouponInCents + c.FeesInCents
	addSumSoFar := func(label string) {
		if len(w.rows) > 1 {
			w.add(total{Class: "step", Label: label}, beforeTax)
		}
	}
	addTaxes := func(class, label string, sign money.Cents) {
		for _, tax := range w.taxes {
			row := total{Class: class, Label: label, Name: tax.Name, Rate: w.percent(tax.Percentage), Base: w.amount(tax.BaseInCents)}
			own := w.categories[tax.TaxCategoryID]
			if own.Group != "" {
				row.Notes = append(row.Notes, effect{Name: own.Group})
			}
			if tax.Compound {
				row.Notes = append(row.Notes, effect{Name: "Also on the other tax"})
			}
			if c.TaxMode == models.TaxInclusive && own.net+own.tax != beforeTax {
				row.Notes = append(row.Notes, effect{Name: "The amount with tax", Amount: w.amount(own.net + own.tax)})
			}
			w.add(row, sign*tax.TaxInCents)
		}
	}
	switch {
	case len(c.ExemptedTaxes) > 0:
		addSumSoFar("With tax")
		addTaxes("", "Exempt from", -1)
	case c.TaxExempt:
		// Zero, or in a quote that does not have its exempted taxes, minus their sum.
		w.add(total{Label: "Tax exempt"}, c.TotalInCents-beforeTax)
	case len(c.TaxValues) > 0 && c.TaxMode != models.TaxInclusive:
		addSumSoFar("Before tax")
		addTaxes("", "", 1)
	}
	w.add(total{Class: "strong", Label: "Total"}, c.TotalInCents)
	if len(c.TaxValues) > 0 && c.TaxMode == models.TaxInclusive {
		w.add(total{Class: "aside", Label: "Without tax"}, c.NetInCents)
		addTaxes("aside", "Includes", 1)
	}
}

// workingOf words the parts of a fee. One that is the whole fee needs no amount.
func (w *writer) workingOf(fee models.AppliedFee) (notes []effect) {
	base := w.amount(fee.BaseInCents)
	if fee.BeforeDiscounts && w.isReduced() {
		base += " before discounts"
	}
	for _, part := range fee.Parts {
		note := effect{Amount: w.amount(part.AmountInCents)}
		switch stated := w.amount(part.StatedInCents); part.Kind {
		case models.FeePartAmount:
			note.Name = "Fixed amount"
		case models.FeePartPerPiece:
			note.Name = w.count(fee.Pieces) + " × " + stated + " a piece"
		case models.FeePartPercentage:
			note.Name = w.rate(part.Percentage) + " of " + base
		case models.FeePartAtLeast:
			note = effect{Name: "Up to the minimum of " + stated, Amount: w.change(part.AmountInCents)}
		case models.FeePartAtMost:
			note.Name = "Down to the maximum of " + stated
		case models.FeePartWaivedFrom:
			note.Name = "Free from " + stated + ", and this is " + base
		case models.FeePartTopUpTo:
			note.Name = "The minimum of " + stated + ", less " + base
		}
		if len(fee.Parts) == 1 {
			if note.Amount = ""; part.Kind == models.FeePartAmount {
				return nil
			}
		}
		notes = append(notes, note)
	}
	return notes
}

func (w *writer) taxesOfFee(fee models.AppliedFee) (all []taxed) {
	if len(w.taxes) == 0 || fee.PriceInCents == 0 {
		return nil
	}
	if len(fee.Taxed) == 1 {
		if whole := w.taxesOf(fee.Taxed[0].TaxCategoryID); whole != nil {
			return []taxed{*whole}
		}
		return nil
	}
	for _, part := range fee.Taxed {
		share := w.categories[text(part.TaxCategoryID)].taxed
		share.Amount = w.amount(part.AmountInCents)
		all = append(all, share)
	}
	return all
}

// payment is an instalment. Due is empty if it is on acceptance.
type payment struct{ Name, Share, Due, Amount string }

func (w *writer) payments(made time.Time) (rows []payment) {
	for _, instalment := range w.quote.Instalments {
		row := payment{Name: instalment.Name, Amount: w.amount(instalment.AmountInCents)}
		if instalment.Percentage != nil {
			row.Share = w.percent(*instalment.Percentage) + " of " + w.amount(w.quote.TotalInCents)
		} else if instalment.IsRest && len(w.quote.Instalments) > 1 {
			row.Share = "What is left of the total"
		}
		// On a late booking, the date had passed before there was a quote to accept.
		if due := instalment.DueAt; due != nil && due.After(made) {
			row.Due = w.dateTime(*due)
		}
		rows = append(rows, row)
	}
	return rows
}
