package quotedoc

import (
	"html/template"
	"slices"
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// total is a row below the lines: "Coupon WELCOME10" "10% of €50.00" "-€5.00".
type total struct {
	Class       string
	Label, Rate template.HTML
	Notes       []template.HTML // how it came about, and how it is taxed
	Amount      figure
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
	takeOff := func(label template.HTML, percentage *money.Decimal, base, amount money.Cents) {
		t.add(total{Label: label, Rate: w.rateOf(percentage, w.amount(base))}, -amount)
	}
	t.add(total{Label: w.markUp("subtotal")}, c.SubtotalInCents)
	if c.PromotionInCents != 0 {
		takeOff(w.markUp("promotion", "Name", c.Promotion.Name), c.Promotion.Percentage, c.Promotion.BaseInCents, c.PromotionInCents)
	}
	if c.DiscountInCents != 0 {
		takeOff(w.markUp("discount"), c.DiscountPercentage, w.discountBase(), c.DiscountInCents)
	}
	if c.CouponCode != nil {
		takeOff(w.markUp("coupon", "Name", *c.CouponCode), c.CouponPercentage, c.CouponBaseInCents, c.CouponInCents)
	}
	for i, fee := range c.Fees {
		label := isolated(fee.Name)
		if number := w.feeNumber(i); number != "" {
			label = isolated(number) + " " + label
		}
		t.add(total{Label: label, Notes: slices.Concat(w.workingOf(fee), w.taxesOfFee(fee))}, fee.PriceInCents)
	}
	t.addTaxAndTotal()
	if c.DepositInCents != 0 {
		deposit := total{Label: w.markUp("refundableDeposit")}
		if base := w.depositBase(); base != 0 && base != c.DepositInCents {
			deposit.Rate = w.rateOf(c.DepositValue, w.amount(base))
		}
		t.add(deposit, c.DepositInCents)
		t.add(total{Class: "strong", Label: w.markUp("toPay")}, c.PayableInCents)
	}
	return t.rows
}

func (w *totalsWriter) addTaxAndTotal() {
	c := w.quote
	beforeTax := c.SubtotalInCents - c.PromotionInCents - c.DiscountInCents - c.CouponInCents + c.FeesInCents
	addSumSoFar := func(id string) {
		if len(w.rows) > 1 {
			w.add(total{Class: "step", Label: w.markUp(id)}, beforeTax)
		}
	}
	addTaxes := func(class, id string, sign money.Cents) {
		for _, tax := range w.taxes {
			row := total{Class: class, Label: isolated(tax.Name), Rate: w.rateOf(&tax.Percentage, w.amount(tax.BaseInCents))}
			if id != "" {
				row.Label = w.markUp(id, "Name", row.Label)
			}
			own := w.categories[tax.TaxCategoryID]
			if own.group != "" {
				row.Notes = append(row.Notes, own.group)
			}
			if tax.Compound {
				row.Notes = append(row.Notes, w.markUp("compoundTax"))
			}
			if c.TaxMode == models.TaxInclusive && own.net+own.tax != beforeTax {
				row.Notes = append(row.Notes, w.labelled(w.markUp("amountWithTax"), w.amount(own.net+own.tax)))
			}
			w.add(row, sign*tax.TaxInCents)
		}
	}
	switch {
	case len(c.ExemptedTaxes) > 0:
		addSumSoFar("withTax")
		addTaxes("", "exemptFrom", -1)
	case c.TaxExempt:
		// Zero, or in a quote that does not have its exempted taxes, minus their sum.
		w.add(total{Label: w.markUp("taxExempt")}, c.TotalInCents-beforeTax)
	case len(c.TaxValues) > 0 && c.TaxMode != models.TaxInclusive:
		addSumSoFar("beforeTax")
		addTaxes("", "", 1)
	}
	w.add(total{Class: "strong", Label: w.markUp("total")}, c.TotalInCents)
	if len(c.TaxValues) > 0 && c.TaxMode == models.TaxInclusive {
		w.add(total{Class: "aside", Label: w.markUp("withoutTax")}, c.NetInCents)
		addTaxes("aside", "includes", 1)
	}
}

// workingOf words the parts of a fee. One that is the whole fee needs no amount.
func (w *writer) workingOf(fee models.AppliedFee) (notes []template.HTML) {
	base := isolated(w.amount(fee.BaseInCents))
	if fee.BeforeDiscounts && w.isReduced() {
		base = w.markUp("beforeDiscounts", "Amount", base)
	}
	for _, part := range fee.Parts {
		var note template.HTML
		amount := w.amount(part.AmountInCents)
		switch stated := w.amount(part.StatedInCents); part.Kind {
		case models.FeePartAmount:
			note = w.markUp("feeFixed")
		case models.FeePartPerPiece:
			note = w.markUp("feePerPiece", "Count", w.count(fee.Pieces), "Amount", stated)
		case models.FeePartPercentage:
			note = w.rateOf(part.Percentage, base)
		case models.FeePartAtLeast:
			note, amount = w.markUp("feeAtLeast", "Amount", stated), w.change(part.AmountInCents)
		case models.FeePartAtMost:
			note = w.markUp("feeAtMost", "Amount", stated)
		case models.FeePartWaivedFrom:
			note = w.markUp("feeWaivedFrom", "Amount", stated, "Base", base)
		case models.FeePartTopUpTo:
			note = w.markUp("feeTopUp", "Amount", stated, "Base", base)
		}
		if len(fee.Parts) > 1 {
			notes = append(notes, w.labelled(note, amount))
		} else if part.Kind != models.FeePartAmount {
			notes = append(notes, note)
		}
	}
	return notes
}

func (w *writer) taxesOfFee(fee models.AppliedFee) (all []template.HTML) {
	if len(w.taxes) == 0 || fee.PriceInCents == 0 {
		return nil
	}
	for _, part := range fee.Taxed {
		if len(fee.Taxed) > 1 {
			all = append(all, w.labelled(isolated(w.amount(part.AmountInCents)), w.taxed(part.TaxCategoryID)))
		} else if whole := w.taxesOf(part.TaxCategoryID); whole != "" {
			all = append(all, whole)
		}
	}
	return all
}

// payment is an instalment.
type payment struct {
	Name, Due string
	Share     template.HTML
	Amount    figure
}

func (w *writer) payments(made time.Time) (rows []payment) {
	for _, instalment := range w.quote.Instalments {
		row := payment{
			Name: instalment.Name, Due: w.say("onAcceptance"), Amount: w.amount(instalment.AmountInCents),
			Share: w.rateOf(instalment.Percentage, w.amount(w.quote.TotalInCents)),
		}
		if row.Share == "" && instalment.IsRest && len(w.quote.Instalments) > 1 {
			row.Share = w.markUp("restOfTotal")
		}
		// On a late booking, the date had passed before there was a quote to accept.
		if due := instalment.DueAt; due != nil && due.After(made) {
			if row.Due = w.dateTime(*due); w.isMidnight(*due) {
				row.Due = w.date(*due)
			}
		}
		rows = append(rows, row)
	}
	return rows
}
