package exact

import (
	"slices"

	"github.com/ratebook/ratebook/money"
)

// Spread is [money.Cents.Spread] for weights that are fractions. Unless the amount is zero, some weight must be above zero.
func Spread(amount money.Cents, weights []Number) []money.Cents {
	shares := make([]money.Cents, len(weights))
	if amount == 0 {
		return shares
	}
	var total Number
	for _, weight := range weights {
		total = total.Plus(weight)
	}
	sign := money.Cents(Int(amount).Sign())
	left, rests, order := amount, make([]Number, len(weights)), make([]int, len(weights))
	for i, weight := range weights {
		share := Int(amount * sign).Times(weight).Over(total)
		whole, _ := share.Floor().Cents() // no more than the amount
		shares[i], rests[i], order[i] = whole*sign, share.Minus(Int(whole)), i
		left -= shares[i]
	}
	slices.SortStableFunc(order, func(a, b int) int { return rests[b].Cmp(rests[a]) })
	for _, i := range order[:left*sign] {
		shares[i] += sign
	}
	return shares
}
