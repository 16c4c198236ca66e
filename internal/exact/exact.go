// Package exact does arithmetic on fractions of any size.
package exact

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/ratebook/ratebook/money"
)

const million = 1_000_000

// Number is a fraction, and its zero value is 0. It stays in two machine words
// while it fits, since [big.Rat] alone takes several times as long as a price may.
type Number struct {
	num, den int64    // not in lowest terms; den is 0 only in the zero value
	wide     *big.Rat // in place of those; never changed
}

// Int returns a whole number.
func Int[N ~int | ~int64](n N) Number { return Number{num: int64(n), den: 1} }

// Of returns a decimal.
func Of(d money.Decimal) Number { return millionths(d.Millionths()) }

// OfMultiplier returns a multiplier.
func OfMultiplier(m money.Multiplier) Number {
	if count, err := m.Of(million); err == nil {
		return millionths(int64(count))
	}
	wide, _ := new(big.Rat).SetString(m.String())
	return Number{wide: wide}
}

func millionths(count int64) Number {
	n := Number{num: count, den: million}
	for n.den > 1 && n.num%10 == 0 {
		n.num, n.den = n.num/10, n.den/10
	}
	return n
}

func (n Number) denominator() int64 { return max(n.den, 1) }

func (n Number) rat() *big.Rat {
	if n.wide != nil {
		return n.wide
	}
	return big.NewRat(n.num, n.denominator())
}

// product fits only if two such can be added up too.
func product(a, b int64) (_ int64, fits bool) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	return a * b, high == 0 && low <= math.MaxInt64/2
}

// Plus returns n + other.
func (n Number) Plus(other Number) Number {
	up, otherUp := other.denominator(), n.denominator()
	switch { // as between decimals, so that a long sum keeps a small denominator
	case up%otherUp == 0:
		up, otherUp = up/otherUp, 1
	case otherUp%up == 0:
		up, otherUp = 1, otherUp/up
	}
	left, leftFits := product(n.num, up)
	right, rightFits := product(other.num, otherUp)
	if den, fits := product(n.denominator(), up); fits && leftFits && rightFits && n.wide == nil && other.wide == nil {
		return Number{num: left + right, den: den}
	}
	return Number{wide: new(big.Rat).Add(n.rat(), other.rat())}
}

// Minus returns n − other.
func (n Number) Minus(other Number) Number { return n.Plus(other.Times(Int(-1))) }

// Times returns n × other.
func (n Number) Times(other Number) Number {
	num, numFits := product(n.num, other.num)
	if den, fits := product(n.denominator(), other.denominator()); fits && numFits && n.wide == nil && other.wide == nil {
		return Number{num: num, den: den}
	}
	return Number{wide: new(big.Rat).Mul(n.rat(), other.rat())}
}

// Over returns n ÷ other, which must be positive.
func (n Number) Over(other Number) Number {
	if other.Sign() <= 0 {
		panic("exact: the divisor must be positive")
	}
	if other.wide != nil {
		return n.Times(Number{wide: new(big.Rat).Inv(other.wide)})
	}
	return n.Times(Number{num: other.denominator(), den: other.num})
}

// Sign returns -1, 0 or 1.
func (n Number) Sign() int {
	if n.wide != nil {
		return n.wide.Sign()
	}
	return cmp.Compare(n.num, 0)
}

// Cmp returns -1, 0 or 1 as n is less than, equal to or greater than other.
func (n Number) Cmp(other Number) int { return n.Minus(other).Sign() }

// Floor returns the largest whole number that is not above n.
func (n Number) Floor() Number {
	if n.wide != nil {
		whole := new(big.Int).Div(n.wide.Num(), n.wide.Denom())
		if whole.IsInt64() && whole.Int64() > math.MinInt64 {
			return Int(whole.Int64())
		}
		return Number{wide: new(big.Rat).SetInt(whole)}
	}
	whole := n.num / n.denominator()
	if n.num%n.denominator() < 0 {
		whole--
	}
	return Int(whole)
}

// RoundUpTo returns the smallest multiple of a positive step that is not below n.
func (n Number) RoundUpTo(step Number) Number {
	return Number{}.Minus(Number{}.Minus(n).Over(step).Floor().Times(step))
}

// Whole rounds n, half away from zero, and reports whether that fits.
func (n Number) Whole() (_ int64, fits bool) {
	sign := int64(cmp.Or(n.Sign(), 1))
	rounded := n.Times(Int(sign)).Plus(Number{num: 1, den: 2}).Floor()
	return sign * rounded.num, rounded.wide == nil
}

// Cents rounds n to an amount.
func (n Number) Cents() (money.Cents, error) {
	if whole, fits := n.Whole(); fits && money.Cents(whole).InRange() {
		return money.Cents(whole), nil
	}
	return 0, money.ErrTooLarge
}

// Decimal rounds n to six places.
func (n Number) Decimal() (money.Decimal, error) {
	if count, fits := n.Times(Int(million)).Whole(); fits {
		return money.FromMillionths(count)
	}
	return money.Decimal{}, money.ErrTooLarge
}

// IsDecimal reports whether six places hold n exactly.
func (n Number) IsDecimal() bool {
	count := n.Times(Int(million))
	return count.Cmp(count.Floor()) == 0
}

// String writes n rounded to six places, with no trailing zeros.
func (n Number) String() string {
	return strings.TrimSuffix(strings.TrimRight(n.rat().FloatString(6), "0"), ".")
}
