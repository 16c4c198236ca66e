// Package money does exact arithmetic on amounts.
//
// No float is involved anywhere. Every operation rounds at most once, half
// away from zero, and a result beyond [MaxCents] is [ErrTooLarge]: nothing
// wraps around.
package money

import "errors"

// Cents is an amount in whole minor units of a currency.
type Cents int64

// MaxCents is the largest amount that a JSON client reads exactly.
const MaxCents Cents = 1<<53 - 1

// ErrTooLarge is the error for a result beyond ±[MaxCents].
var ErrTooLarge = errors.New("the amount is beyond ±9007199254740991 cents")

// InRange reports whether c is within ±[MaxCents].
func (c Cents) InRange() bool { return -MaxCents <= c && c <= MaxCents }

// Plus returns c + other.
func (c Cents) Plus(other Cents) (Cents, error) {
	if !c.InRange() || !other.InRange() || !(c + other).InRange() {
		return 0, ErrTooLarge
	}
	return c + other, nil
}

// Times returns c × count.
func (c Cents) Times(count int) (Cents, error) { return ratio(int64(c), int64(count), 1, 1, 1) }

// Percent returns percentage% of c, rounded.
func (c Cents) Percent(percentage Decimal) (Cents, error) { return c.PercentOfShare(percentage, 1, 1) }

// PercentOfShare returns percentage% × part ÷ whole × c, rounded once. whole must be positive.
func (c Cents) PercentOfShare(percentage Decimal, part, whole int64) (Cents, error) {
	return ratio(int64(c), percentage.micros, part, 100*scale, whole)
}

// ChangeOfShare returns what part ÷ whole of c gains when a price goes from one
// amount to another: c × part ÷ whole × (to − from) ÷ from, rounded once. from and whole must be positive.
func (c Cents) ChangeOfShare(from, to Cents, part, whole int64) (Cents, error) {
	return ratio(int64(c), int64(to-from), part, int64(from), whole)
}

// LessPercent returns c with percentage% taken off, rounded.
func (c Cents) LessPercent(percentage Decimal) (Cents, error) {
	return ratio(int64(c), 100*scale-percentage.micros, 1, 100*scale, 1)
}

// PlusPercent returns c with percentage% added, rounded.
func (c Cents) PlusPercent(percentage Decimal) (Cents, error) {
	return c.LessPercent(Decimal{-percentage.micros})
}

// IncludedPercent returns the part of c that percentage% added to a net
// amount: c × percentage ÷ (100 + percentage), rounded. percentage must not be negative.
func (c Cents) IncludedPercent(percentage Decimal) (Cents, error) {
	return ratio(int64(c), percentage.micros, 1, 100*scale+percentage.micros, 1)
}

// Per returns c ÷ count in cents, rounded to six places. count must be positive.
func (c Cents) Per(count int) (Decimal, error) {
	return decimalOf(divideRounded(int64(c), scale, 1, int64(count), 1))
}
