// Package amount reads amounts of money as people type them and spreadsheets save them.
//
// Whether 1.234 is a thousand or just over one depends on the rest of its file.
// So a [Reader] is first shown every amount of a file, and then reads them.
// What the file leaves open is an error, never a guess.
package amount

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/money"
)

// Errors read as the end of a sentence about the value.
var (
	// ErrNotAmount is the error for text that is no number at all.
	ErrNotAmount = errors.New("is not an amount such as 18.50")

	errNegative = errors.New("is negative")
	errExponent = errors.New("is in scientific notation, which may have lost digits; write the number out")
	errNotWhole = errors.New("is not a whole number")
	errTooLarge = errors.New("is too large: the limit is 9007199254740991 cents")
)

// Reader reads the amounts of one file.
type Reader struct {
	currency string
	decimals int
	marks    map[rune]*usage
	// OfList says that the currency is a price list's, which no flag of an import sets.
	OfList bool
}

// usage is how a file uses a point or a comma.
type usage struct {
	decimal, grouping bool
	open              bool // it stands before three digits, where it could be either
}

// NewReader returns a reader for amounts in a currency, given by its ISO 4217 code.
func NewReader(currency string) *Reader {
	decimals, _ := money.CurrencyDecimals(currency)
	return &Reader{currency: currency, decimals: decimals, marks: map[rune]*usage{'.': {}, ',': {}}}
}

// Observe notes what a typed amount shows of the file's marks.
func (r *Reader) Observe(text string) {
	found, err := split(text)
	switch {
	case err != nil:
	case found.open:
		r.marks[found.mark].open = true
	default:
		if found.mark != 0 {
			r.marks[found.mark].decimal = true
		}
		if use := r.marks[found.grouping]; use != nil {
			use.grouping = true
		}
	}
}

// Units reads a typed amount in currency units, such as "€ 1.234,50".
func (r *Reader) Units(text string) (money.Cents, error) {
	found, err := r.settle(text, r.decimals)
	if err != nil {
		return 0, err
	}
	return r.cents(found.whole, found.fraction)
}

// Doubt says why an amount whose only mark stands before three digits may have been misread, or is empty.
func (r *Reader) Doubt(text string) string {
	found, err := split(text)
	if err != nil || !found.open || r.decimals >= 3 || len(found.whole) > 3 {
		return ""
	}
	switch this, other := r.marks[found.mark], r.marks['.'+','-found.mark]; {
	case this.decimal:
		return "this file uses that mark for decimals"
	case !this.grouping && !other.decimal:
		return "a mark before three digits usually separates thousands; nothing else in the file confirms that, so check the amount"
	}
	return ""
}

// Whole reads a typed whole number, such as the run size "1,000" or a count of cents.
func (r *Reader) Whole(text string) (int64, error) {
	found, err := r.settle(text, 0)
	if err != nil {
		return 0, err
	}
	if found.open && len(found.whole) <= 3 && found.fraction == "000" {
		return 0, ambiguous(found, "this file uses that mark for decimals")
	}
	return whole(found.whole, found.fraction)
}

// Exact reads currency units from a number that a program wrote, where a point always starts the decimals.
func (r *Reader) Exact(number string) (money.Cents, error) {
	digits, fraction, err := splitExact(number)
	if err != nil {
		return 0, err
	}
	return r.cents(digits, fraction)
}

// ExactWhole reads a whole number that a program wrote.
func ExactWhole(number string) (int64, error) {
	digits, fraction, err := splitExact(number)
	if err != nil {
		return 0, err
	}
	return whole(digits, fraction)
}

func splitExact(number string) (digits, fraction string, err error) {
	unsigned, negative := strings.CutPrefix(number, "-")
	digits, fraction, _ = strings.Cut(unsigned, ".")
	switch {
	case digits+fraction == "" || strings.Trim(digits+fraction, "0123456789") != "":
		return "", "", ErrNotAmount
	case negative && strings.Trim(digits+fraction, "0") != "":
		return "", "", errNegative
	}
	return digits, fraction, nil
}

// settle decides what an open mark means. The result is still open if the mark was taken for decimals.
func (r *Reader) settle(text string, decimals int) (numeral, error) {
	found, err := split(text)
	if err != nil {
		return found, err
	}
	for _, label := range found.labels {
		if err := r.CheckLabel(label); errors.Is(err, errNoCurrency) {
			return found, ErrNotAmount
		} else if err != nil {
			return found, err
		}
	}
	if !found.open {
		return found, nil
	}
	this, other := r.marks[found.mark], r.marks['.'+','-found.mark]
	canGroup := len(found.whole) <= 3
	switch {
	case this.decimal && this.grouping:
		return found, ambiguous(found, "this file uses that mark both for decimals and for thousands")
	case this.decimal, decimals >= 3 && (!canGroup || other.grouping && !this.grouping):
		return found, nil
	case canGroup && (this.grouping || other.decimal || decimals < 3 && !other.grouping && !other.open):
		return numeral{whole: found.whole + found.fraction}, nil
	default:
		return found, ambiguous(found, "nothing in the file shows whether that mark is for decimals or for thousands")
	}
}

func ambiguous(found numeral, cause string) error {
	small := strings.TrimRight(found.fraction, "0")
	switch len(small) {
	case 0:
		small = found.whole
	case 3:
		small = found.whole + string(found.mark) + small + "0"
	default:
		small = found.whole + string(found.mark) + small
	}
	return fmt.Errorf("is ambiguous: %s; write %s or %s", cause, found.whole+found.fraction, small)
}

func (r *Reader) cents(digits, fraction string) (money.Cents, error) {
	fraction = strings.TrimRight(fraction, "0")
	if len(fraction) > r.decimals {
		return 0, fmt.Errorf("has more decimals than %s, which has %d", r.currency, r.decimals)
	}
	count, err := whole(digits+fraction+strings.Repeat("0", r.decimals-len(fraction)), "")
	return money.Cents(count), err
}

func whole(digits, fraction string) (int64, error) {
	if strings.Trim(fraction, "0") != "" {
		return 0, errNotWhole
	}
	count, err := strconv.ParseInt("0"+digits, 10, 64)
	if err != nil || !money.Cents(count).InRange() {
		return 0, errTooLarge
	}
	return count, nil
}
