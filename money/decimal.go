package money

import (
	"cmp"
	"database/sql/driver"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

const (
	places    = 6
	scale     = 1_000_000
	maxMicros = 1_000_000_000_000 * scale
)

var (
	errNotDecimal    = errors.New("is not a decimal number such as 12.5")
	errTooManyPlaces = errors.New("has more than 6 decimal places")
	errOutOfRange    = errors.New("is beyond ±10^12")
)

// Decimal is an exact number of at most six places, within ±10^12. Its zero
// value is 0, and equal numbers are ==.
type Decimal struct{ micros int64 }

// ParseDecimal reads a number such as "12.5", "-3" or "1e-3". One with too
// many places is refused, never cut off.
func ParseDecimal(text string) (Decimal, error) {
	unsigned, negative := strings.CutPrefix(text, "-")
	if !negative {
		unsigned = strings.TrimPrefix(text, "+")
	}
	mantissa, exponent, err := splitExponent(unsigned)
	if err != nil {
		return Decimal{}, err
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := whole + fraction
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Decimal{}, errNotDecimal
	}
	trimmed := strings.TrimRight(digits, "0")
	zeros := places + exponent - int64(len(fraction)) + int64(len(digits)-len(trimmed))
	significant := strings.TrimLeft(trimmed, "0")
	switch {
	case significant == "":
		return Decimal{}, nil
	case zeros < 0:
		return Decimal{}, errTooManyPlaces
	case int64(len(significant))+zeros > 19:
		return Decimal{}, errOutOfRange
	}
	micros, err := strconv.ParseInt(significant+strings.Repeat("0", int(zeros)), 10, 64)
	if err != nil || micros > maxMicros {
		return Decimal{}, errOutOfRange
	}
	if negative {
		micros = -micros
	}
	return Decimal{micros}, nil
}

func splitExponent(text string) (mantissa string, exponent int64, err error) {
	at := strings.IndexAny(text, "eE")
	if at < 0 {
		return text, 0, nil
	}
	// Out of range, ParseInt reads no further, and gives the nearest 32-bit value, which is as surely refused.
	exponent, err = strconv.ParseInt(text[at+1:], 10, 32)
	if errors.Is(err, strconv.ErrSyntax) || strings.Trim(text[at+2:], "0123456789") != "" {
		return "", 0, errNotDecimal
	}
	return text[:at], exponent, nil
}

// MustDecimal is [ParseDecimal] for constants: it panics on bad text.
func MustDecimal(text string) Decimal {
	d, err := ParseDecimal(text)
	if err != nil {
		panic(fmt.Sprintf("money: %q %v", text, err))
	}
	return d
}

// String writes d with no trailing zeros.
func (d Decimal) String() string {
	text := fixedPoint(d.micros, places)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// Sign returns -1, 0 or 1.
func (d Decimal) Sign() int { return cmp.Compare(d.micros, 0) }

// Cmp returns -1, 0 or 1 as d is less than, equal to or greater than other.
func (d Decimal) Cmp(other Decimal) int { return cmp.Compare(d.micros, other.micros) }

// Millionths returns d × 10^6, which is a whole number.
func (d Decimal) Millionths() int64 { return d.micros }

// FromMillionths returns n ÷ 10^6.
func FromMillionths(n int64) (Decimal, error) { return decimalOf(n, true) }

// Plus returns d + other.
func (d Decimal) Plus(other Decimal) (Decimal, error) {
	if magnitude(d.micros+other.micros) > maxMicros {
		return Decimal{}, ErrTooLarge
	}
	return Decimal{d.micros + other.micros}, nil
}

// PlusPercent returns d with percentage% added, rounded to six places.
func (d Decimal) PlusPercent(percentage Decimal) (Decimal, error) {
	return decimalOf(divideRounded(d.micros, 100*scale+percentage.micros, 1, 100*scale, 1))
}

func decimalOf(micros int64, fits bool) (Decimal, error) {
	if !fits || magnitude(micros) > maxMicros {
		return Decimal{}, ErrTooLarge
	}
	return Decimal{micros}, nil
}

// CentsFor reads d as the cents for every per pieces, and returns the rounded
// price of quantity pieces. per must be positive.
func (d Decimal) CentsFor(quantity, per int) (Cents, error) {
	return ratio(d.micros, int64(quantity), 1, int64(per), scale)
}

// MarshalText writes d as [Decimal.String] does.
func (d Decimal) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads d as [ParseDecimal] does.
func (d *Decimal) UnmarshalText(text []byte) (err error) {
	if *d, err = ParseDecimal(string(text)); err != nil {
		return fmt.Errorf("%.40q %w", text, err)
	}
	return nil
}

// Value stores d as text, since SQLite's numeric columns lose digits.
func (d Decimal) Value() (driver.Value, error) { return d.String(), nil }

// Scan reads what [Decimal.Value] stored.
func (d *Decimal) Scan(stored any) error {
	switch text := stored.(type) {
	case string:
		return d.UnmarshalText([]byte(text))
	case []byte:
		return d.UnmarshalText(text)
	}
	return fmt.Errorf("a decimal is stored as text, not as %T", stored)
}
