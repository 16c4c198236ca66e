package models

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/money"
)

// The limits that others need to know. Past one, the code is [CodeLimitExceeded].
const (
	MaxPeriodDays = 3660
	MaxQuantity   = 1_000_000_000
	MaxQuoteLines = 500
	MaxParts      = 200 // entries of any other list in a record: tiles, rules, options, measures, tiers and so on
	MaxTableRows  = 2000
)

const (
	maxPeriod     = MaxPeriodDays * wallclock.Day
	maxNameLength = 200
	maxTextLength = 10_000
)

var (
	hundred      = money.MustDecimal("100")
	minusHundred = money.MustDecimal("-100")
)

// Fold returns text in a form in which letter case does not count, in any script.
func Fold(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return norm.NFC.String(cases.Fold().String(text))
		}
	}
	return strings.ToLower(text)
}

// ValidateName checks the name of something.
func ValidateName(field, name string) error {
	var errs Errors
	errs.name(field, name)
	return errs.Err()
}

// ValidateQuantity checks a number of pieces.
func ValidateQuantity(field string, quantity int) error {
	var errs Errors
	errs.quantity(field, quantity)
	return errs.Err()
}

// ValidateLength checks a length of time in seconds.
func ValidateLength(field string, seconds int) error {
	var errs Errors
	errs.length(field, &seconds)
	return errs.Err()
}

func (e *Errors) name(field, name string) {
	if e.Check(strings.TrimSpace(name) != "", field, "is required, and must not be blank") {
		e.text(field, &name, maxNameLength)
	}
}

func (e *Errors) text(field string, text *string, limit int) {
	if text == nil {
		return
	}
	e.Check(utf8.ValidString(*text) && !strings.ContainsRune(*text, 0), field, "must be valid Unicode with no NUL character")
	if len(*text) > limit && utf8.RuneCountInString(*text) > limit {
		e.Add(CodeLimitExceeded, field, "is longer than the limit of %d characters", limit)
	}
}

func (e *Errors) amount(field string, amount *money.Cents) {
	if amount != nil && e.Check(*amount >= 0, field, "must not be negative") {
		e.signedAmount(field, amount)
	}
}

func (e *Errors) signedAmount(field string, amount *money.Cents) {
	e.Check(amount == nil || amount.InRange(), field, "must be within ±9007199254740991 cents")
}

func (e *Errors) notNegative(field string, value money.Decimal) {
	e.Check(value.Sign() >= 0, field, "must not be negative")
}

func (e *Errors) positive(field string, value *money.Decimal) {
	e.Check(value == nil || value.Sign() > 0, field, "must be above zero")
}

// distinct checks a list of ids.
func (e *Errors) distinct(field string, ids []string) {
	if len(ids) < 2 || !e.count(field, len(ids), MaxParts) {
		return
	}
	seen := make(map[string]bool, len(ids))
	for i, id := range ids {
		if seen[id] {
			e.Nest(Errorf(CodeInvalid, "", "%.100q is listed twice", id), field, i)
		}
		seen[id] = true
	}
}

func (e *Errors) discount(field string, percentage *money.Decimal) {
	e.Check(percentage == nil || percentage.Sign() >= 0 && percentage.Cmp(hundred) <= 0, field, "must be from 0 to 100")
}

// share checks something that is either a percentage of a sum or an amount of it.
func (e *Errors) share(noun string, percentage *money.Decimal, amount *money.Cents) {
	if percentage == nil && amount == nil {
		e.Add(CodeInvalid, "percentage", "is required, unless the %s has amountInCents", noun)
	}
	e.Check(percentage == nil || amount == nil, "amountInCents", "give either a percentage or an amount, not both; set the other to null")
	e.discount("percentage", percentage)
	e.amount("amountInCents", amount)
}

func (e *Errors) adjustment(field string, percentage *money.Decimal) {
	e.Check(percentage == nil || percentage.Cmp(minusHundred) >= 0, field, "must be -100 or more")
}

func (e *Errors) quantity(field string, quantity int) {
	e.Check(quantity >= 1, field, "must be at least 1")
	if quantity > MaxQuantity {
		e.Add(CodeLimitExceeded, field, "is above the limit of %d for a quantity", MaxQuantity)
	}
}

func (e *Errors) length(field string, seconds *int) {
	if seconds != nil && e.Check(*seconds >= 0, field, "must not be negative") && *seconds > maxPeriod {
		e.Add(CodeLimitExceeded, field, "is longer than the limit of %d days", MaxPeriodDays)
	}
}

func (e *Errors) validity(from, till *Instant) {
	e.Check(from == nil || till == nil || *till > *from, "validTill", "must be after validFrom")
}

func (e *Errors) count(field string, count, limit int) bool {
	if count > limit {
		e.Add(CodeLimitExceeded, field, "has %d entries, and the limit is %d", count, limit)
	}
	return count <= limit
}

func oneOf[T ~string](e *Errors, field string, value T, allowed ...T) bool {
	if slices.Contains(allowed, value) {
		return true
	}
	names := make([]string, len(allowed))
	for i, name := range allowed {
		names[i] = string(name)
	}
	return e.Check(false, field, "must be one of "+strings.Join(names, ", "))
}
