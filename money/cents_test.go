package money_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/money"
)

var dec = money.MustDecimal

// outcome is an amount, or tooLarge.
type outcome struct {
	cents money.Cents
	err   error
}

var tooLarge = outcome{err: money.ErrTooLarge}

func got(cents money.Cents, err error) outcome { return outcome{cents, err} }
func want(cents money.Cents) outcome           { return outcome{cents: cents} }

func TestArithmetic(t *testing.T) {
	type cents = money.Cents
	const most = money.MaxCents
	for _, tc := range []struct {
		source    string
		got, want outcome
	}{
		{"1 × 49.999999% is below the half", got(cents(1).Percent(dec("49.999999"))), want(0)},
		{"1 × 50% is the half", got(cents(1).Percent(dec("50"))), want(1)},
		{"1 × 50.000001% is above the half", got(cents(1).Percent(dec("50.000001"))), want(1)},
		{"5 × 50% = 2.5 goes up, not to even", got(cents(5).Percent(dec("50"))), want(3)},
		{"1 × -49.999999%", got(cents(1).Percent(dec("-49.999999"))), want(0)},
		{"5 × -50% = -2.5 goes away from zero", got(cents(5).Percent(dec("-50"))), want(-3)},
		{"-5 × 50% = -2.5", got(cents(-5).Percent(dec("50"))), want(-3)},
		{"-5 × -50% = 2.5", got(cents(-5).Percent(dec("-50"))), want(3)},
		{"the largest × 100%", got(most.Percent(dec("100"))), want(most)},
		{"the largest × 100.000001%", got(most.Percent(dec("100.000001"))), tooLarge},
		{"the largest × 10^12%", got(most.Percent(dec("1e12"))), tooLarge},

		{"72500 × 20% × 31/58", got(cents(72500).PercentOfShare(dec("20"), 31, 58)), want(7750)},
		{"1 × 50% × 1/2 = 0.25 is rounded once", got(cents(1).PercentOfShare(dec("50"), 1, 2)), want(0)},
		{"(2^53 - 1) × 100% × 1/2 ends in .5", got(most.PercentOfShare(dec("100"), 1<<40, 1<<41)), want(1 << 52)},

		{"2997 × 87.5% = 2622.375", got(cents(2997).LessPercent(dec("12.5"))), want(2622)},
		{"5 less 10% = 4.5: the result is rounded, not the discount", got(cents(5).LessPercent(dec("10"))), want(5)},
		{"100% off", got(most.LessPercent(dec("100"))), want(0)},

		{"12100 × 21/121", got(cents(12100).IncludedPercent(dec("21"))), want(2100)},
		{"3 × 20/120 = 0.5", got(cents(3).IncludedPercent(dec("20"))), want(1)},
		{"999 × 0/100", got(cents(999).IncludedPercent(dec("0"))), want(0)},

		{"up to the largest", got((most - 1).Plus(1)), want(most)},
		{"one past the largest", got(most.Plus(1)), tooLarge},
		{"one past the smallest", got((-most).Plus(-1)), tooLarge},
		{"a sum that would wrap to -2", got(cents(math.MaxInt64).Plus(math.MaxInt64)), tooLarge},

		{"-7 × 3", got(cents(-7).Times(3)), want(-21)},
		{"2^52 × 2 = 2^53", got(cents(1 << 52).Times(2)), tooLarge},
		{"2^52 × 2^12 would wrap to 0", got(cents(1 << 52).Times(1 << 12)), tooLarge},

		{"250 ÷ 100 × 199 = 497.5", got(dec("199").CentsFor(250, 100)), want(498)},
		{"1000 × 0.0004 = 0.4", got(dec("0.0004").CentsFor(1000, 1)), want(0)},
		{"10^9 × 10^12", got(dec("1e12").CentsFor(1e9, 1)), tooLarge},

		{"100 × 1.005 = 100.5, which a float puts below the half", got(dec("1.005").Repeated(1).Of(100)), want(101)},
		{"100 × 1.004999", got(dec("1.004999").Repeated(1).Of(100)), want(100)},
		{"-100 × 1.005", got(dec("1.005").Repeated(1).Of(-100)), want(-101)},
		{"5000 × (1 + 3 × 0.5)", got(dec("1").Repeated(1).Plus(dec("0.5").Repeated(3)).Of(5000)), want(12500)},
		{"0 × a multiplier beyond 64 bits", got(dec("1e12").Repeated(87840).Of(0)), want(0)},
		{"1 × 9000 × 10^12", got(dec("1e12").Repeated(9000).Of(1)), want(9e15)},
		{"2 × 9000 × 10^12", got(dec("1e12").Repeated(9000).Of(2)), tooLarge},
		{"a product beyond 128 bits", got(dec("1e12").Repeated(math.MaxInt64).Of(most)), tooLarge},
	} {
		if tc.got != tc.want {
			t.Errorf("%s: got %v, want %v", tc.source, tc.got, tc.want)
		}
	}
}

func TestPer(t *testing.T) {
	for _, tc := range []struct {
		cents money.Cents
		count int
		want  string
	}{{4500, 1000, "4.5"}, {100, 3, "33.333333"}, {200, 3, "66.666667"}, {1, 2_000_000, "0.000001"}, {-1, 2_000_000, "-0.000001"}} {
		if each, err := tc.cents.Per(tc.count); err != nil || each.String() != tc.want {
			t.Errorf("%d ÷ %d: got %s, %v, want %s", tc.cents, tc.count, each, err, tc.want)
		}
	}
	if _, err := money.Cents(1e12 + 1).Per(1); !errors.Is(err, money.ErrTooLarge) {
		t.Errorf("a result beyond 10^12 gave %v", err)
	}
}

func TestSpread(t *testing.T) {
	for _, tc := range []struct {
		source  string
		amount  money.Cents
		weights []int64
		want    []money.Cents
	}{
		{"160.71, 52.33 and 85.96 leave two cents", 299, []int64{4300, 1400, 2300}, []money.Cents{161, 52, 86}},
		{"a negative amount goes by its magnitude", -299, []int64{4300, 1400, 2300}, []money.Cents{-161, -52, -86}},
		{"the earlier wins a tie", 101, []int64{1, 1, 1}, []money.Cents{34, 34, 33}},
		{"no weight, no share", 1, []int64{0, 5, 5}, []money.Cents{0, 1, 0}},
		{"weights that are all zero count as equal", 3, []int64{0, 0}, []money.Cents{2, 1}},
		{"nothing to spread", 0, []int64{1, 2}, []money.Cents{0, 0}},
		{"nothing to spread over", 5, nil, nil},
		{"products beyond 64 bits", money.MaxCents, []int64{1 << 60, 1 << 60}, []money.Cents{1 << 52, 1<<52 - 1}},
	} {
		if shares := tc.amount.Spread(tc.weights); !slices.Equal(shares, tc.want) {
			t.Errorf("%s: got %v, want %v", tc.source, shares, tc.want)
		}
	}
}

func TestFormat(t *testing.T) {
	for _, tc := range []struct {
		cents          money.Cents
		currency, want string
	}{
		{123450, "EUR", "EUR 1234.50"}, {-5, "EUR", "EUR -0.05"}, {0, "USD", "USD 0.00"},
		{1500, "JPY", "JPY 1500"}, {1500, "KWD", "KWD 1.500"}, {money.MaxCents, "EUR", "EUR 90071992547409.91"},
	} {
		if text := tc.cents.Format(tc.currency); text != tc.want {
			t.Errorf("got %q, want %q", text, tc.want)
		}
	}
	for _, code := range []string{"eur", "XXX", ""} {
		if _, known := money.CurrencyDecimals(code); known {
			t.Errorf("%q passes for a currency", code)
		}
	}
}
