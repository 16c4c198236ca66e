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
	taxes := make([]money.Cents, len(rates))
	weights, net, gross, fits := weightsOf(rates)
	if !fits {
		q.of(0, money.ErrTooLarge)
		return taxes
	}
	if len(slices.Compact(slices.Sorted(slices.Values(weights)))) == len(weights) {
		return q.of(sum.PercentOfShare(hundred, gross-net, gross)).Spread(weights)
	}
	// Equal rates must hold equal amounts, which spreading an odd cent would not give.
	for i, weight := range weights {
		taxes[i] = q.of(sum.PercentOfShare(hundred, weight, gross))
	}
	return taxes
}

// weightsOf returns whole numbers that are to each other as each rate's tax, the net, and their sum are.
// With a compound rate they fit while the tax is below 900 times the net.
func weightsOf(rates []*models.TaxRate) (weights []int64, net, gross int64, fits bool) {
	plainBase, compoundBase := exact.Int(1), exact.Int(hundred.Millionths())
	for _, rate := range rates {
		if rate.Compound {
			plainBase = exact.Int(hundred.Millionths())
		} else {
			compoundBase = compoundBase.Plus(exact.Int(rate.Percentage.Millionths()))
		}
	}
	sum := plainBase.Times(exact.Int(hundred.Millionths()))
	net, _ = sum.Whole()
	weights = make([]int64, len(rates))
	for i, rate := range rates {
		base := plainBase
		if rate.Compound {
			base = compoundBase
		}
		weight := base.Times(exact.Int(rate.Percentage.Millionths()))
		weights[i], _ = weight.Whole() // it fits if the sum does
		sum = sum.Plus(weight)
	}
	gross, fits = sum.Whole()
	return weights, net, gross, fits
}
