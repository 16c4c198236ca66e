// Package filter holds the conditions by which lists are narrowed. A nil filter lets everything through.
package filter

import (
	"strings"
	"time"

	"github.com/ratebook/ratebook/models"
)

// ID is a condition on an id.
type ID struct{ Eq, NotEq *string }

// Matches reports whether an id meets the conditions.
func (f *ID) Matches(id string) bool {
	return f == nil || (f.Eq == nil || *f.Eq == id) && (f.NotEq == nil || *f.NotEq != id)
}

// String is a condition on text.
type String struct {
	Eq, NotEq, Eql, NotEql, Prefix, NotPrefix, Suffix, NotSuffix, Match, NotMatch *string
}

// TextTest says how text is compared.
type TextTest int

// The tests. All but Exactly compare folded text.
const (
	Exactly TextTest = iota
	Equals
	StartsWith
	EndsWith
	Contains
)

// TextCondition is one test of a [String] filter. Missing text fails every test, and so meets a negated one.
type TextCondition struct {
	Test    TextTest
	Negated bool
	Text    string // folded, unless Test is Exactly
}

// TextConditions must all hold.
type TextConditions []TextCondition

// Conditions returns the tests that f asks for.
func (f *String) Conditions() TextConditions {
	if f == nil {
		return nil
	}
	var conditions TextConditions
	for test, pair := range [...][2]*string{
		Exactly: {f.Eql, f.NotEql}, Equals: {f.Eq, f.NotEq},
		StartsWith: {f.Prefix, f.NotPrefix}, EndsWith: {f.Suffix, f.NotSuffix}, Contains: {f.Match, f.NotMatch},
	} {
		for i, text := range pair {
			if text == nil {
				continue
			}
			condition := TextCondition{TextTest(test), i == 1, *text}
			if condition.Test != Exactly {
				condition.Text = models.Fold(*text)
			}
			conditions = append(conditions, condition)
		}
	}
	return conditions
}

// Match reports whether text, which may be nil, meets the conditions.
func (conditions TextConditions) Match(text *string) bool {
	var folded string
	if text != nil && len(conditions) > 0 {
		folded = models.Fold(*text)
	}
	for _, c := range conditions {
		if (text != nil && c.passes(*text, folded)) == c.Negated {
			return false
		}
	}
	return true
}

func (c TextCondition) passes(text, folded string) bool {
	switch c.Test {
	case Exactly:
		return text == c.Text
	case StartsWith:
		return strings.HasPrefix(folded, c.Text)
	case EndsWith:
		return strings.HasSuffix(folded, c.Text)
	case Contains:
		return strings.Contains(folded, c.Text)
	}
	return folded == c.Text
}

// DateTime is a condition on a time, to the second.
type DateTime struct{ Eq, NotEq, Gt, Gte, Lt, Lte *models.DateTime }

// TimeCondition asks that a time is in [From, Till), or that it is not.
type TimeCondition struct {
	From, Till models.Instant
	Negated    bool
}

// TimeConditions must all hold.
type TimeConditions []TimeCondition

// Conditions returns the tests that f asks for, with local times read in the catalog's zone.
func (f *DateTime) Conditions(settings *models.Settings) TimeConditions {
	if f == nil {
		return nil
	}
	const second, forever = models.Instant(time.Second / time.Microsecond), models.Instant(1 << 61)
	var conditions TimeConditions
	add := func(given *models.DateTime, from, till models.Instant, negated bool) {
		if given != nil {
			at := models.InstantOf(settings.Time(*given))
			conditions = append(conditions, TimeCondition{at + from, at + till, negated})
		}
	}
	add(f.Eq, 0, second, false)
	add(f.NotEq, 0, second, true)
	add(f.Gt, second, forever, false)
	add(f.Gte, 0, forever, false)
	add(f.Lt, -forever, 0, false)
	add(f.Lte, -forever, second, false)
	return conditions
}

// Match reports whether a time, which may be nil, meets the conditions.
func (conditions TimeConditions) Match(at *models.Instant) bool {
	for _, c := range conditions {
		if (at != nil && c.From <= *at && *at < c.Till) == c.Negated {
			return false
		}
	}
	return true
}

// Quotes selects saved quotes.
type Quotes struct {
	Number            *int
	Status            *models.QuoteStatus
	CustomerName      *String
	CustomerReference *String
	CreatedAt         *DateTime
	DecidedAt         *DateTime
	IdempotencyKey    *string
	Search            *string
}
