package engine

import (
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// reduction is what a promotion, the discount or a coupon offers: a percentage, or else an amount in the quote's currency.
type reduction struct {
	percentage *money.Decimal
	amount     money.Cents
}

// stored returns the reduction of a record in the catalog.
func (q *quoter) stored(percentage *money.Decimal, amount *money.Cents) reduction {
	return reduction{percentage, q.converted(valueOr(amount, 0))}
}

// worth returns what a reduction comes to on a sum, which is never more than that sum.
func (q *quoter) worth(r reduction, sum money.Cents) money.Cents {
	if r.percentage != nil {
		return q.of(sum.Percent(*r.percentage))
	}
	return min(r.amount, sum)
}

// takeOff takes a reduction off what is left of some lines, spread by that, and returns its worth.
func (q *quoter) takeOff(r reduction, lines lineSet, shareOf func(*models.QuoteLine) *money.Cents) money.Cents {
	total, weights := q.worth(r, lines.left), make([]int64, len(lines.at))
	for n, i := range lines.at {
		weights[n] = int64(q.amounts[i].AmountInCents)
	}
	for n, share := range total.Spread(weights) {
		t := &q.amounts[lines.at[n]]
		t.AmountInCents -= share
		if *shareOf(t.line) = share; t.bundle != nil {
			*shareOf(t.bundle) += share
		}
	}
	return total
}

func (q *quoter) applyDiscount() {
	if q.input.DiscountPercentage == nil && q.input.DiscountInCents == nil {
		return
	}
	var lines lineSet
	q.pick(&lines, nil, isDiscountable)
	q.quote.DiscountInCents = q.takeOff(reduction{q.input.DiscountPercentage, valueOr(q.input.DiscountInCents, 0)}, lines,
		func(line *models.QuoteLine) *money.Cents { return &line.DiscountInCents })
}
