package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// addTax computes tax once for each category, on the sum of its amounts, as EN 16931 does.
func (q *quoter) addTax() {
	var sums []models.TaxedAmount
	for i := range q.amounts {
		sums = q.addByCategory(sums, q.amounts[i].TaxedAmount)
	}
	quote := q.quote
	var values []models.TaxValue
	for _, sum := range sums {
		rates := q.ratesOf(sum.TaxCategoryID)
		q.snapshot.meter.Spend(len(rates) * budget.Detail)
		net, taxes := q.taxesOn(sum.AmountInCents, rates)
		q.add(&quote.NetInCents, net)
		for i, base := range q.basesOf(net, rates, taxes) {
			values = append(values, models.TaxValue{
				TaxCategoryID: *sum.TaxCategoryID, Name: rates[i].Name, Percentage: rates[i].Percentage, Compound: rates[i].Compound,
				BaseInCents: base, TaxInCents: taxes[i],
			})
		}
	}
	if quote.TaxExempt {
		quote.ExemptedTaxes = values
	} else {
		quote.TaxValues = values
	}
	for _, value := range quote.TaxValues {
		q.add(&quote.TaxInCents, value.TaxInCents)
	}
	quote.TotalInCents = q.of(quote.NetInCents.Plus(quote.TaxInCents))
}

// taxesOn returns a sum without tax, and the tax of each rate. An exempt quote has only the tax that must come out.
func (q *quoter) taxesOn(sum money.Cents, rates []*models.TaxRate) (net money.Cents, taxes []money.Cents) {
	switch {
	case q.quote.TaxMode == models.TaxInclusive:
		taxes = q.includedTaxes(sum, rates)
		for _, tax := range taxes {
			sum -= tax
		}
	case !q.quote.TaxExempt:
		taxes = q.addedTaxes(sum, rates)
	}
	return sum, taxes
}

// basesOf returns what each tax is on: the net, and for a compound rate also the tax of the rates that are not.
func (q *quoter) basesOf(net money.Cents, rates []*models.TaxRate, taxes []money.Cents) []money.Cents {
	bases, plain := make([]money.Cents, len(taxes)), money.Cents(0)
	for i, tax := range taxes {
		if !rates[i].Compound {
			q.add(&plain, tax)
		}
	}
	for i := range taxes {
		if bases[i] = net; rates[i].Compound {
			q.add(&bases[i], plain)
		}
	}
	return bases
}

func (q *quoter) addedTaxes(net money.Cents, rates []*models.TaxRate) []money.Cents {
	taxes := make([]money.Cents, len(rates))
	for i, rate := range rates {
		taxes[i] = q.of(net.Percent(rate.Percentage))
	}
	for i, base := range q.basesOf(net, rates, taxes) {
		if rates[i].Compound {
			taxes[i] = q.of(base.Percent(rates[i].Percentage))
		}
	}
	return taxes
}

func (q *quoter) includedTaxes(sum money.Cents, rates []*models.TaxRate) []money.Cents {
	ofNet, together := partsOfNet(rates)
	net := exact.Int(sum).Over(exact.Int(1).Plus(together))
	sorted := slices.SortedFunc(slices.Values(ofNet), exact.Number.Cmp)
	if len(slices.CompactFunc(sorted, func(a, b exact.Number) bool { return a.Cmp(b) == 0 })) == len(rates) {
		return exact.Spread(q.of(net.Times(together).Cents()), ofNet)
	}
	// Equal rates must hold equal amounts, which spreading an odd cent would not give.
	taxes := make([]money.Cents, len(rates))
	for i := range rates {
		taxes[i] = q.of(net.Times(ofNet[i]).Cents())
	}
	return taxes
}

// partsOfNet returns the part of a net amount that each rate adds, and their sum.
func partsOfNet(rates []*models.TaxRate) (parts []exact.Number, together exact.Number) {
	parts = make([]exact.Number, len(rates))
	compoundBase := exact.Int(1)
	for i, rate := range rates {
		if parts[i] = exact.Of(rate.Percentage).Over(exact.Int(100)); !rate.Compound {
			compoundBase = compoundBase.Plus(parts[i])
		}
	}
	for i, rate := range rates {
		if rate.Compound {
			parts[i] = parts[i].Times(compoundBase)
		}
		together = together.Plus(parts[i])
	}
	return parts, together
}
