package models

import (
	"time"

	"github.com/ratebook/ratebook/money"
)

const maxInstalments = 60

// InstalmentTerm says how much of a quote's total is due when. The last of a list has no percentage or amount, and is the rest.
type InstalmentTerm struct {
	Name             string         `json:"name"`
	Percentage       *money.Decimal `json:"percentage,omitempty"`
	AmountInCents    *money.Cents   `json:"amountInCents,omitempty"`
	DaysBeforePickup *int           `json:"daysBeforePickup,omitempty"` // negative for days after it
}

// Instalment is a part of a quote's total.
type Instalment struct {
	Name          string         `json:"name"`
	Percentage    *money.Decimal `json:"percentage,omitempty"` // of the total, if that is what it comes to
	IsRest        bool           `json:"isRest,omitempty"`     // it is the last, or was cut to what was left
	AmountInCents money.Cents    `json:"amountInCents"`
	DueAt         *time.Time     `json:"dueAt,omitempty"` // nil means on acceptance
}

func (e *Errors) instalments(terms []*InstalmentTerm) {
	if !e.count("instalments", len(terms), maxInstalments) {
		return
	}
	for i, term := range terms {
		var problems Errors
		problems.name("name", term.Name)
		if i < len(terms)-1 {
			problems.share("instalment", term.Percentage, term.AmountInCents)
		} else {
			const isRest = "the last instalment is the rest of the total; leave this out, or add one after it"
			problems.Check(term.Percentage == nil, "percentage", isRest)
			problems.Check(term.AmountInCents == nil, "amountInCents", isRest)
		}
		if days := term.DaysBeforePickup; days != nil && (*days > MaxPeriodDays || *days < -MaxPeriodDays) {
			problems.Add(CodeLimitExceeded, "daysBeforePickup", "is beyond the limit of ±%d days", MaxPeriodDays)
		}
		e.Nest(problems.Err(), "instalments", i)
	}
}
