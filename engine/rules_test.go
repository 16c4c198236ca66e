package engine_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// In these tests, 3 June 2030 is a Monday.

func ruled(list ...*models.PriceRule) rental { return rental{rules: list} }

func TestPickupAndReturn(t *testing.T) {
	noonToNoon := between("2030-06-03 12:00", "2030-06-05 12:00")
	for _, tc := range []struct {
		source string
		rules  rules
		hours  money.Cents
	}{
		{"a pickup before the cut-off pays the morning", rules{pickup(charged, "12:01")}, 48 + 12},
		{"but not exactly at it", rules{pickup(charged, "12:00")}, 48},
		{"a pickup at the cut-off gets the afternoon free", rules{pickup(free, "12:00")}, 48 - 12},
		{"but not before it", rules{pickup(free, "12:01")}, 48},
		{"a return after the cut-off pays the afternoon", rules{giveBack(charged, "11:59")}, 48 + 12},
		{"but not exactly at it", rules{giveBack(charged, "12:00")}, 48},
		{"a return at the cut-off gets the morning free", rules{giveBack(free, "12:00")}, 48 - 12},
		{"but not after it", rules{giveBack(free, "11:59")}, 48},
		{"the other side", rules{pickup(charged, "11:59", after), giveBack(charged, "12:01", before)}, 48 + 24},
		{"the other side, charging exactly at it", rules{pickup(charged, "12:00", after), giveBack(charged, "12:00", before)}, 48},
		{"the other side, free exactly at it", rules{pickup(free, "12:00", before), giveBack(free, "12:00", after)}, 48 - 24},
		{"the first that fires wins", rules{pickup(free, "13:00"), pickup(charged, "13:00"), pickup(free, "10:00")}, 48 + 12},
		{"first by position", rules{pickup(charged, "13:00", position(2)), pickup(free, "10:00", position(1))}, 48 - 12},
		{"an archived rule does not win", rules{archived(pickup(charged, "13:00")), pickup(free, "10:00")}, 48 - 12},
		{"durations go by the order, not by what is left", rules{pickup(free, "10:00"), giveBack(free, "14:00", longerThan(47*hour))}, 48 - 24},
	} {
		expect(t, tc.source, rental{base: 1, group: hourly, rules: tc.rules}.price(noonToNoon).PriceEachInCents, tc.hours)
	}
	both := rules{pickup(free, "10:00"), giveBack(free, "14:00")}
	checkWorked(t, []worked{
		{"a return at midnight fires no rule", ruled(giveBack(charged, "10:00", before)), between("2030-06-03", "2030-06-05"), 2000, "2 days"},
		{
			"nor where the day starts at 01:00", rental{zone: "America/Sao_Paulo", group: hourly, rules: rules{giveBack(charged, "00:30")}},
			between("2018-11-03 22:00", "2018-11-04"), 2000, "2 hours",
		},
		{"the ends meet", rental{rules: both}, between("2030-06-03 12:00", "2030-06-04 12:00"), 0, "0 days"},
		{"the ends cross", rental{rules: both}, between("2030-06-03 11:00", "2030-06-03 13:00"), 0, "0 days"},
		{"the minimum still counts", rental{rules: both, group: atLeast(day)}, between("2030-06-03 11:00", "2030-06-03 13:00"), 1000, "1 day"},
		{
			"a month counts from the moved start, 1 March", rental{rules: both, group: per(models.PerMonth)},
			between("2030-02-28 12:00", "2030-04-01 12:00"), 1000, "31 days",
		},
	})
}

func TestExclusions(t *testing.T) {
	twoWeeks := between("2030-06-03", "2030-06-17")
	checkWorked(t, []worked{
		{"14 days less 2 weekends", ruled(weekly("Sat", "Sun")), twoWeeks, 10_000, "10 days"},
		{"23:59 counts as midnight", ruled(weekly("Sat", "Sun 23:59")), twoWeeks, 10_000, "10 days"},
		{"23:58 leaves 4 minutes, which start a day", ruled(weekly("Sat", "Sun 23:58")), twoWeeks, 11_000, "241 hours"},
		{"past Sunday: 336 - 2 × 67 hours", ruled(weekly("Fri 15:00", "Mon 10:00")), twoWeeks, 9000, "202 hours"},
		{"equal ends are the whole week", ruled(weekly("Wed 09:00", "Wed 09:00")), twoWeeks, 0, "0 days"},
		{"an end before its start wraps: 2 hours are left", ruled(weekly("Wed 09:00", "Wed 08:00")), twoWeeks, 1000, "2 hours"},
		{"time is taken out once: 14 - 4 - Friday", ruled(weekly("Sat", "Sun"), dated("2030-06-07", "2030-06-08")), twoWeeks, 9000, "9 days"},
		{"WITHIN skips the weekend that is cut: 13 - 2", ruled(weekly("Sat", "Sun", within)), between("2030-06-03", "2030-06-16"), 11_000, "11 days"},
		{"SPAN needs one window for the whole order", ruled(weekly("Sat", "Sun", spanning)), twoWeeks, 14_000, "14 days"},
		{
			"SPAN takes all the time, also what a rule added", ruled(giveBack(charged, "09:00"), weekly("Sat", "Sat 18:00", spanning)),
			between("2030-06-08 10:00", "2030-06-08 17:00"), 0, "0 days",
		},
		{
			"weekdays are the catalog's", rental{zone: "Pacific/Auckland", rules: rules{weekly("Sat", "Sun")}},
			between("2030-06-07T12:00:00Z", "2030-06-09T12:00:00Z"), 0, "0 days",
		},
		{
			"a Sunday of 25 hours is one day", rental{zone: amsterdam, rules: rules{weekly("Mon", "Sat")}},
			between("2030-10-21", "2030-10-30"), 1000, "1 day",
		},
	})
}

func TestRangeRules(t *testing.T) {
	oneWeek, oneDay := between("2030-06-03", "2030-06-10"), between("2030-06-03", "2030-06-04")
	fair := func(strategy ruleChange) rental {
		return ruled(dated("2030-06-10", "2030-06-14", percent("50"), strategy))
	}
	longHire := ruled(always(percent("-10"), longerThan(2*day), shorterThan(4*day)))
	newYear, leapDay := ruled(dated("2026-12-24", "2027-01-01", percent("100"), yearly)), ruled(dated("2028-02-29", "2028-03-02", percent("100"), yearly))
	checkWorked(t, []worked{
		{"7000 + 10% + 20% × 2/7", ruled(always(percent("10")), weekly("Sat", "Sun", percent("20"))), oneWeek, 8100, "7 days"},
		{"7700 + 20% × 2/7 of that", ruled(always(percent("10")), weekly("Sat", "Sun", percent("20"), stacked)), oneWeek, 8140, "7 days"},
		{"stacked on an amount: 1500 + 10%", ruled(always(amount(500)), always(percent("10"), stacked)), oneDay, 1650, "1 day"},
		{"an amount counts once for two weekends", ruled(weekly("Sat", "Sun", amount(750))), between("2030-06-03", "2030-06-17"), 14_750, "14 days"},
		{"and not for none", ruled(weekly("Sat", "Sun", amount(750))), oneDay, 1000, "1 day"},
		{"1000 - 700 - 300, then + 10% of 1000", ruled(always(percent("-70")), always(percent("-70")), always(percent("10"))), oneDay, 100, "1 day"},
		{"-0.05% of 1000 is -0.5, which rounds to -1", ruled(always(percent("-0.05"))), oneDay, 999, "1 day"},
		{"the share is of charged time: 6000 + 60% × 1/6", ruled(weekly("Sun", "Sun"), weekly("Sat", "Sun", percent("60"))), oneWeek, 6600, "6 days"},
		{"no charged time matches nothing", rental{group: atLeast(day), rules: rules{always(), always(amount(750))}}, oneDay, 1000, "1 day"},
		{"a fixed price: 1000 + 70% × 2/7", rental{group: priced(models.PriceFixed), rules: rules{weekly("Sat", "Sun", percent("70"))}}, oneWeek, 1200, "7 days"},
		{"never on a sales item", rental{group: forSale, rules: rules{always(), always(percent("50"))}}, oneDay, 1000, "1 day"},
		{"never without dates", ruled(always(percent("50"))), lasting(day), 1000, "1 day"},

		{"OVERLAP: 3 of 10 days", fair(overlap), between("2030-06-12", "2030-06-22"), 11_500, "10 days"},
		{"WITHIN: the window is cut", fair(within), between("2030-06-12", "2030-06-22"), 10_000, "10 days"},
		{"WITHIN: 5 of 10 days", fair(within), between("2030-06-10", "2030-06-20"), 12_500, "10 days"},
		{"SPAN: exactly the window", fair(spanning), between("2030-06-10", "2030-06-15"), 7500, "5 days"},
		{"SPAN: a second too early", fair(spanning), between("2030-06-09 23:59:59", "2030-06-14"), 5000, "97 hours"},

		{"equal to minDuration is not longer", longHire, between("2030-06-03", "2030-06-05"), 2000, "2 days"},
		{"3000 - 10%", longHire, between("2030-06-03", "2030-06-06"), 2700, "3 days"},
		{"equal to maxDuration is not shorter", longHire, between("2030-06-03", "2030-06-07"), 4000, "4 days"},

		{"yearly, over New Year: 2 of 4 days", newYear, between("2031-12-31", "2032-01-04"), 6000, "4 days"},
		{"yearly, in an earlier year: 1 of 2 days", newYear, between("1999-01-01", "1999-01-03"), 3000, "2 days"},
		{"29 February becomes 1 March: 2 of 4 days", leapDay, between("2030-02-27", "2030-03-03"), 6000, "4 days"},
		{"in a leap year: 3 of 5 days", leapDay, between("2032-02-27", "2032-03-03"), 8000, "5 days"},
		{
			"by stopwatch, like the whole: 9000 + 90% × 7/9", rental{zone: amsterdam, group: hourly, rules: rules{weekly("Sun", "Sun", percent("90"))}},
			between("2030-10-26 22:00", "2030-10-27 06:00"), 15_300, "9 hours",
		},
	})

	_, err := pricerFor(ruled(always(amount(money.MaxCents))).snapshot(), oneDay).Item("item")
	expect(t, "1000 + the largest amount", problems(err), "AMOUNT_TOO_LARGE")
}

func valuesText(values *models.PriceRuleValues) string {
	const layout = "2 Jan 15:04"
	text := fmt.Sprintf("%s to %s by %v", values.Charge.From.Format(layout), values.Charge.Till.Format(layout), values.Charge.Adjustments)
	for _, price := range values.Price {
		text += fmt.Sprintf("; %s %d:", price.Name, price.PriceInCents)
		for _, a := range price.Adjustments {
			text += fmt.Sprintf(" (%s, %s, %d)", a.From.Format(layout), a.ChargeLabel, a.PriceInCents)
		}
	}
	return text
}

func TestPriceRuleValues(t *testing.T) {
	both := rules{giveBack(free, "14:00"), pickup(free, "10:00")}
	season := rental{base: 2500, rules: append(both, dated("2030-04-15 12:00", "2030-06-01", percent("20")))}.price(between("2030-04-01 12:00", "2030-05-01 12:00"))
	expect(t, "29 × 2500 + 20% × 15.5/29", season.PriceEachInCents, 80_250)
	expect(t, "its values", valuesText(season.PriceRuleValues()), "2 Apr 00:00 to 1 May 00:00 by [{r1 r1} {r2 r2}]; r3 7750: (15 Apr 12:00, 372 hours, 7750)")

	for _, tc := range []struct {
		source, from, till string
		rules              rules
		want               string
	}{
		{"crossed ends", "2030-06-03 11:00", "2030-06-03 13:00", both, "4 Jun 00:00 to 4 Jun 00:00 by [{r1 r1} {r2 r2}]"},
		{
			"-100 over 1 and 2 days", "2030-06-09", "2030-06-18", rules{weekly("Sat", "Sun", amount(-100))},
			"9 Jun 00:00 to 18 Jun 00:00 by []; r1 -100: (9 Jun 00:00, 1 day, -33) (15 Jun 00:00, 2 days, -67)",
		},
		{
			"windows that touch are one stretch, and an exclusion breaks it", "2030-06-03", "2030-06-14",
			rules{weekly("Mon", "Sun", percent("10")), dated("2030-06-04", "2030-06-04"), dated("2030-06-04 09:00", "2030-06-04 10:00")},
			"3 Jun 00:00 to 14 Jun 00:00 by [{r2 r2} {r3 r3}]; r1 1000: (3 Jun 00:00, 1 day, 100) (5 Jun 00:00, 9 days, 900)",
		},
	} {
		expect(t, tc.source, valuesText(rental{rules: tc.rules}.price(between(tc.from, tc.till)).PriceRuleValues()), tc.want)
	}
	unmoved := ruled(pickup(charged, "10:00"), weekly("Sun", "Sun")).price(between("2030-06-03", "2030-06-05"))
	expect(t, "a rule that fires but moves nothing has no effect", unmoved.PriceRuleValues(), nil)
}
