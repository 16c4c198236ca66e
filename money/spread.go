package money

import (
	"cmp"
	"math/bits"
	"slices"
)

// Spread divides c over weights so that the shares add up to c. Each gets its
// share rounded down; the cents left go to the largest remainders, the earlier
// first on a tie. A negative amount is spread as its magnitude.
//
// Weights must not be negative, and their sum must fit 64 bits. If all are
// zero they count as equal.
func (c Cents) Spread(weights []int64) []Cents {
	shares := make([]Cents, len(weights))
	if c == 0 || len(weights) == 0 {
		return shares
	}
	var total uint64
	for _, weight := range weights {
		total += uint64(weight)
	}
	if total == 0 {
		return c.Spread(slices.Repeat([]int64{1}, len(weights)))
	}

	type rest struct {
		index     int
		remainder uint64
	}
	amount := magnitude(int64(c))
	left, rests := amount, make([]rest, len(weights))
	for i, weight := range weights {
		high, low := bits.Mul64(amount, uint64(weight))
		share, remainder := bits.Div64(high, low, total)
		shares[i], rests[i] = Cents(share), rest{i, remainder}
		left -= share
	}
	if left > 0 {
		slices.SortFunc(rests, func(a, b rest) int {
			if a.remainder != b.remainder {
				return cmp.Compare(b.remainder, a.remainder)
			}
			return a.index - b.index
		})
	}
	for _, r := range rests[:left] {
		shares[r.index]++
	}
	if c < 0 {
		for i := range shares {
			shares[i] = -shares[i]
		}
	}
	return shares
}
