package engine

import "github.com/ratebook/ratebook/money"

// tally keeps the first overflow of a run of arithmetic, so that the run reads as its formula.
type tally struct{ err error }

func (t *tally) of(amount money.Cents, err error) money.Cents {
	if t.err == nil {
		t.err = err
	}
	return amount
}

func (t *tally) add(sum *money.Cents, amount money.Cents) { *sum = t.of(sum.Plus(amount)) }
