package models_test

import (
	"errors"
	"testing"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func TestPriceRounding(t *testing.T) {
	for _, tc := range []struct{ step, ending, amount, nearest, up, down money.Cents }{
		{100, 95, 1575, 1595, 1595, 1495},
		{100, 95, 1544, 1495, 1595, 1495},
		{100, 95, 1545, 1595, 1595, 1495}, // a tie
		{100, 95, 1595, 1595, 1595, 1595},
		{100, 95, 0, 0, 0, 0},
		{100, 95, 94, 95, 95, 95}, // below them all
		{100, 0, 40, 100, 100, 100},
		{100, 0, 101, 100, 200, 100},
		{5, 0, 12, 10, 15, 10},
		{1, 0, 7, 7, 7, 7},
	} {
		for direction, want := range map[models.RoundingDirection]money.Cents{models.RoundNearest: tc.nearest, models.RoundUp: tc.up, models.RoundDown: tc.down} {
			rounding := models.PriceRounding{StepInCents: tc.step, EndingInCents: tc.ending, Direction: direction}
			if got, err := rounding.Round(tc.amount); got != want || err != nil {
				t.Errorf("%+v of %d: got %d, %v, want %d", rounding, tc.amount, got, err, want)
			}
		}
	}
	if _, err := (&models.PriceRounding{StepInCents: 100, Direction: models.RoundUp}).Round(money.MaxCents); !errors.Is(err, money.ErrTooLarge) {
		t.Errorf("got %v for an amount past the largest", err)
	}
}
