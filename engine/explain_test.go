package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/money"
)

func explainedSum(price *engine.ItemPrice) (sum money.Cents) {
	for _, step := range price.Explanation() {
		sum += step.AmountInCents
	}
	return sum
}

func explained(price *engine.ItemPrice) string {
	var lines []string
	for _, step := range price.Explanation() {
		lines = append(lines, fmt.Sprintf("%s = %d", step.Description, step.AmountInCents))
	}
	return strings.Join(lines, "\n")
}

func TestExplanation(t *testing.T) {
	kit := catalogOf(inZone(""), ruleset("rules", always(percent("10"), named("Season"))), group("g", ruledBy("rules")),
		product("Lens", "g", 1000), bundle("Kit", part("g", "Lens", 2, "25")))
	oneDay := between("2030-06-03", "2030-06-04")
	for _, tc := range []struct {
		price *engine.ItemPrice
		want  string
	}{
		{rental{structure: "3 days=2.5, day=0.5", rules: rules{
			pickup(free, "15:00", named("Late pickup")), weekly("Sun", "Sun", named("Closed")),
			weekly("Sat", "Sat", percent("20"), named("Saturday")), always(amount(-200), named("Opening offer")),
		}}.price(between("2030-06-04 16:00", "2030-06-11")), `
From Tue 4 Jun 2030 16:00 to Tue 11 Jun 2030 00:00: 152 hours = 0
Late pickup: charged from Wed 5 Jun 2030 00:00 = 0
Closed: no charge for 1 day = 0
That leaves 5 days to charge = 0
The rate “tile 3 days” at EUR 25.00 = 2500
2 extra days at EUR 5.00 = 1000
Saturday: +20% on 1 day of the 5 days = 140
Opening offer: EUR -2.00 once = -200`},
		{ruled(weekly("Sat", "Sun", named("Closed"))).price(between("2030-06-07 18:00", "2030-06-10 09:00")), `
From Fri 7 Jun 2030 18:00 to Mon 10 Jun 2030 09:00: 63 hours = 0
Closed: no charge for 2 days = 0
That leaves 15 hours to charge = 0
1 day at EUR 10.00 = 1000`},
		{rental{structure: "cheapest, 1 day=1, 1 week=5"}.price(lasting(16 * day)), `
For 16 days = 0
2 × the rate “tile 1 week” at EUR 50.00 = 10000
2 × the rate “tile 1 day” at EUR 10.00 = 2000`},
		// 3 × 4.995 is 14.985, not 3 × 5.00.
		{rental{base: 999, structure: "day=0.5", group: atLeast(3 * day)}.price(lasting(hour)), `
For 1 hour = 0
The minimum charge is 3 days = 0
3 days at 0.5 × EUR 9.99 = 1499`},
		{must(pricerFor(kit, oneDay).Bundle("Kit")).Items[0], `
From Mon 3 Jun 2030 00:00 to Tue 4 Jun 2030 00:00: 1 day = 0
1 day at EUR 10.00 = 1000
Season: +10% on the whole period = 100
25% off as part of Kit = -275`},
		{priceOf(kit, "Kit", oneDay), `
From Mon 3 Jun 2030 00:00 to Tue 4 Jun 2030 00:00: 1 day = 0
2 × Lens at EUR 8.25, with Season, after 25% off in the bundle = 1650`},
	} {
		expect(t, "the explanation", "\n"+explained(tc.price), tc.want)
	}
}

func TestSkippedRules(t *testing.T) {
	reasons := func(price *engine.ItemPrice) string {
		var list []string
		for _, skipped := range price.SkippedRules() {
			list = append(list, fmt.Sprint(skipped.Name, " ", skipped.Reason))
		}
		return strings.Join(list, ", ")
	}
	period := between("2030-06-03 12:00", "2030-06-06 12:00")
	expect(t, "each gets the first reason that holds", reasons(ruled(
		pickup(free, "10:00"), pickup(free, "11:00"), pickup(free, "13:00"), pickup(free, "11:00", longerThan(3*day)),
		weekly("Sun", "Sun", shorterThan(3*day)), weekly("Sun", "Sun"), weekly("Mon", "Mon", percent("5")),
		archived(weekly("Sun", "Sun")), always(percent("0")), giveBack(charged, "12:00"),
	).price(period)), "r2 EARLIER_RULE_WON, r3 NO_MATCH, r4 TOO_SHORT, r5 TOO_LONG, r6 NO_MATCH, r7 NO_MATCH, r10 NO_MATCH")

	sold := rental{group: forSale, rules: rules{always(longerThan(week))}}
	expect(t, "a sales item", reasons(sold.price(period)), "r1 SALES_ITEM")
	expect(t, "by length", reasons(sold.price(lasting(day))), "r1 NO_DATES")
	expect(t, "with no period", reasons(sold.price(engine.Period{})), "r1 NO_DATES")
	expect(t, "the limit is not rounded", ruled(always(shorterThan(90 * minute))).price(period).SkippedRules()[0].Description,
		"It is for rentals shorter than 90 minutes.")
}
