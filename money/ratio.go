package money

import (
	"math"
	"math/big"
	"math/bits"
)

// ratio returns a × b × c ÷ (x × y) as an amount.
func ratio(a, b, c, x, y int64) (Cents, error) {
	result, fits := divideRounded(a, b, c, x, y)
	if !fits || !Cents(result).InRange() {
		return 0, ErrTooLarge
	}
	return Cents(result), nil
}

// divideRounded returns a × b × c ÷ (x × y), rounded half away from zero, for positive x and y.
func divideRounded(a, b, c, x, y int64) (result int64, fits bool) {
	if x <= 0 || y <= 0 {
		panic("money: the divisor must be positive")
	}
	productOverflow, product := bits.Mul64(magnitude(a), magnitude(b))
	divisorOverflow, divisor := bits.Mul64(uint64(x), uint64(y))
	var quotient uint64
	if productOverflow == 0 && divisorOverflow == 0 {
		high, low := bits.Mul64(product, magnitude(c))
		quotient, fits = divideWide(high, low, divisor)
	} else {
		quotient, fits = divideBig(a, b, c, x, y)
	}
	if (a < 0) != (b < 0) != (c < 0) {
		return -int64(quotient), fits
	}
	return int64(quotient), fits
}

// divideWide divides a 128-bit number, rounding half up.
func divideWide(high, low, divisor uint64) (quotient uint64, fits bool) {
	if high >= divisor {
		return 0, false
	}
	quotient, remainder := bits.Div64(high, low, divisor)
	if quotient >= math.MaxInt64 {
		return 0, false
	}
	if remainder >= divisor-remainder {
		quotient++
	}
	return quotient, true
}

func divideBig(a, b, c, x, y int64) (quotient uint64, fits bool) {
	dividend, divisor := big.NewInt(a), big.NewInt(x)
	dividend.Mul(dividend, big.NewInt(b)).Mul(dividend, big.NewInt(c)).Abs(dividend)
	divisor.Mul(divisor, big.NewInt(y))
	// Half up is floor((2n + d) ÷ 2d).
	dividend.Lsh(dividend, 1).Add(dividend, divisor).Quo(dividend, divisor.Lsh(divisor, 1))
	return dividend.Uint64(), dividend.IsInt64()
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}
