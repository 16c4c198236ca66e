package models

import "github.com/ratebook/ratebook/money"

// RoundingDirection says which way a [PriceRounding] moves an amount.
type RoundingDirection string

// The directions.
const (
	RoundNearest RoundingDirection = "NEAREST" // the higher on a tie
	RoundUp      RoundingDirection = "UP"
	RoundDown    RoundingDirection = "DOWN"
)

// PriceRounding moves an amount to one of EndingInCents + n × StepInCents, for a whole n ≥ 0.
type PriceRounding struct {
	StepInCents   money.Cents       `json:"stepInCents"`
	EndingInCents money.Cents       `json:"endingInCents"`
	Direction     RoundingDirection `json:"direction"`
}

// Validate reports every invalid field.
func (r *PriceRounding) Validate() error {
	var errs Errors
	errs.amount("endingInCents", &r.EndingInCents)
	if errs.Check(r.StepInCents >= 1, "stepInCents", "must be at least 1") {
		errs.amount("stepInCents", &r.StepInCents)
		errs.Check(r.EndingInCents < r.StepInCents, "endingInCents", "must be less than stepInCents")
	}
	oneOf(&errs, "direction", r.Direction, RoundNearest, RoundUp, RoundDown)
	return errs.Err()
}

func (e *Errors) rounding(r *PriceRounding) {
	if r != nil {
		e.Nest(r.Validate(), "rounding")
	}
}

// Round moves an amount that is not negative. Zero stays, and no other amount becomes zero.
func (r *PriceRounding) Round(amount money.Cents) (money.Cents, error) {
	lowest := r.EndingInCents
	if lowest == 0 {
		lowest = r.StepInCents
	}
	if amount == 0 {
		return 0, nil
	}
	if amount <= lowest {
		return lowest, nil
	}
	over := (amount - r.EndingInCents) % r.StepInCents
	if over == 0 || r.Direction == RoundDown || r.Direction == RoundNearest && 2*over < r.StepInCents {
		return amount - over, nil
	}
	return (amount - over).Plus(r.StepInCents)
}
