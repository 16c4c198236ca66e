package money

import (
	"math/big"
	"math/bits"
	"strings"
)

// Multiplier is a sum of decimals that are not negative, such as 3 × 0.5 + 1.
// It is wider than a [Decimal], so that adding up tiles never overflows. Its
// zero value is 0.
type Multiplier struct{ high, low uint64 }

// Repeated returns d added up count times. Neither may be negative.
func (d Decimal) Repeated(count int64) Multiplier {
	high, low := bits.Mul64(uint64(d.micros), uint64(count))
	return Multiplier{high, low}
}

// Plus returns m + other.
func (m Multiplier) Plus(other Multiplier) Multiplier {
	low, carry := bits.Add64(m.low, other.low, 0)
	return Multiplier{m.high + other.high + carry, low}
}

// Repeated returns m added up count times. count must not be negative, and the result must stay below 10^32.
func (m Multiplier) Repeated(count int64) Multiplier {
	high, low := bits.Mul64(m.low, uint64(count))
	return Multiplier{high + m.high*uint64(count), low}
}

// Less reports whether m is below other.
func (m Multiplier) Less(other Multiplier) bool {
	return m.high < other.high || m.high == other.high && m.low < other.low
}

// String writes m as a [Decimal] would.
func (m Multiplier) String() string {
	micros := new(big.Int).SetUint64(m.high)
	micros.Lsh(micros, 64).Or(micros, new(big.Int).SetUint64(m.low))
	return strings.TrimSuffix(strings.TrimRight(new(big.Rat).SetFrac(micros, big.NewInt(scale)).FloatString(6), "0"), ".")
}

// Of returns m × base, rounded.
func (m Multiplier) Of(base Cents) (Cents, error) {
	high, low := bits.Mul64(m.low, magnitude(int64(base)))
	overflow, upper := bits.Mul64(m.high, magnitude(int64(base)))
	high, carry := bits.Add64(high, upper, 0)
	quotient, fits := divideWide(high, low, scale)
	if overflow != 0 || carry != 0 || !fits || !Cents(quotient).InRange() {
		return 0, ErrTooLarge
	}
	if base < 0 {
		return -Cents(quotient), nil
	}
	return Cents(quotient), nil
}
