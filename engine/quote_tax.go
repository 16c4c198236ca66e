package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// addTax computes tax once for each category, on the sum of its lines, as EN 16931 does.
func (q *quoter) addTax() {
	var order []string
	sums := map[string]money.Cents{}
	for _, line := range q.leaves {
		if id := line.TaxCategoryID; id != nil {
			if _, seen := sums[*id]; !seen {
				order = append(order, *id)
			}
			sums[*id] += amountLeft(line)
		}
	}

	quote := q.quote
	quote.NetInCents = quote.SubtotalInCents - quote.DiscountInCents - quote.CouponInCents
	for _, id := range order {
		category := Get[*models.TaxCategory](q.snapshot, id)
		if category == nil {
			continue
		}
		q.snapshot.meter.Spend(len(category.TaxRates) * budget.Record)
		base, taxes := q.taxesOn(sums[id], category.TaxRates)
		quote.NetInCents -= sums[id] - base
		if quote.TaxExempt {
			continue
		}
		for i, rate := range category.TaxRates {
			q.add(&quote.TaxInCents, taxes[i])
			quote.TaxValues = append(quote.TaxValues, models.TaxValue{
				TaxCategoryID: id, Name: rate.Name, Percentage: rate.Percentage, BaseInCents: base, TaxInCents: taxes[i],
			})
		}
	}
	quote.TotalInCents = q.of(quote.NetInCents.Plus(quote.TaxInCents))
}

// taxesOn returns a sum without tax, and the tax of each rate.
func (q *quoter) taxesOn(sum money.Cents, rates []*models.TaxRate) (base money.Cents, taxes []money.Cents) {
	if q.quote.TaxMode == models.TaxExclusive {
		for _, rate := range rates {
			taxes = append(taxes, q.of(sum.Percent(rate.Percentage)))
		}
		return sum, taxes
	}
	var together money.Decimal
	weights := make([]int64, len(rates))
	for i, rate := range rates {
		var err error
		if together, err = together.Plus(rate.Percentage); err != nil {
			return q.of(sum, err), make([]money.Cents, len(rates))
		}
		weights[i] = rate.Percentage.Millionths()
	}
	if len(slices.Compact(slices.Sorted(slices.Values(weights)))) == len(weights) {
		included := q.of(sum.IncludedPercent(together))
		return sum - included, included.Spread(weights)
	}
	// Equal rates must hold equal amounts, which spreading an odd cent would not give.
	base = sum
	for i, rate := range rates {
		taxes = append(taxes, q.of(sum.PercentOfShare(rate.Percentage, hundred.Millionths(), hundred.Millionths()+together.Millionths())))
		base -= taxes[i]
	}
	return base, taxes
}
