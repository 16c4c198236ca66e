package models

import (
	"fmt"
	"strings"

	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/money"
)

// Measure is a number that a customer gives for a group's products, such as a width.
type Measure struct {
	Name         string         `json:"name"`
	Unit         *string        `json:"unit,omitempty"`
	Min          money.Decimal  `json:"min,omitzero"`
	Max          *money.Decimal `json:"max,omitempty"`
	Step         *money.Decimal `json:"step,omitempty"` // a value is a whole multiple of it
	DefaultValue *money.Decimal `json:"defaultValue,omitempty"`
}

// MeasureValueInput is the value that a request gives for a measure.
type MeasureValueInput struct {
	Name  string        `json:"name"`
	Value money.Decimal `json:"value"`
}

// MeasureValue is a measure as it was priced.
type MeasureValue struct {
	Name  string        `json:"name"`
	Unit  *string       `json:"unit,omitempty"`
	Value money.Decimal `json:"value"`
}

// NameKey returns what two names share if they differ only in letter case and surrounding spaces.
func NameKey(name string) string { return Fold(strings.TrimSpace(name)) }

// Allows reports whether a value is within the bounds, and on a step.
func (m *Measure) Allows(value money.Decimal) bool {
	return value.Cmp(m.Min) >= 0 && (m.Max == nil || value.Cmp(*m.Max) <= 0) && (m.Step == nil || value.Millionths()%m.Step.Millionths() == 0)
}

// Least returns the smallest value that the measure allows. A valid measure has one.
func (m *Measure) Least() money.Decimal {
	if m.Step == nil {
		return m.Min
	}
	least, _ := exact.Of(m.Min).RoundUpTo(exact.Of(*m.Step)).Decimal() // if too large it is 0, and so below Min
	return least
}

// Bounds words the values that the measure allows, as in "from 1 to 16 ft, in multiples of 0.5".
func (m *Measure) Bounds() string {
	text := fmt.Sprint("at least ", m.Min)
	if m.Max != nil {
		text = fmt.Sprintf("from %s to %s", m.Min, m.Max)
	}
	if m.Unit != nil {
		text += " " + *m.Unit
	}
	if m.Step != nil {
		text += fmt.Sprint(", in multiples of ", m.Step)
	}
	return text
}

func (m *Measure) problems() Errors {
	var errs Errors
	errs.notNegative("min", m.Min)
	errs.Check(m.Max == nil || m.Max.Cmp(m.Min) >= 0, "max", "must not be below min")
	errs.positive("step", m.Step)
	if len(errs) == 0 && errs.Check(m.Allows(m.Least()), "step", "has no multiple from min to max") && m.DefaultValue != nil {
		errs.Check(m.Allows(*m.DefaultValue), "defaultValue", "must be "+m.Bounds())
	}
	return errs
}

func (e *Errors) measures(field string, measures []*Measure) {
	if !e.count(field, len(measures), MaxParts) {
		return
	}
	seen := make(map[string]bool, len(measures))
	for i, m := range measures {
		var problems Errors
		if problems.name("name", m.Name); len(problems) == 0 && seen[NameKey(m.Name)] {
			problems.Add(CodeInvalid, "name", "there are two measures named %q (letter case does not count)", m.Name)
		}
		problems.text("unit", m.Unit, maxNameLength)
		e.Nest(append(problems, m.problems()...).Err(), field, i)
		seen[NameKey(m.Name)] = true
	}
}
