package engine_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// In these tests, 5 July 2030 is a Friday. In Amsterdam the clocks go forward on 31 March, and back on 27 October.

type seasons = map[string]money.Cents

var nights = rules{pickup(charged, "24:00"), giveBack(free, "24:00")}

func TestGrace(t *testing.T) {
	halfHour, local := ruled(grace(30*minute)), rental{zone: amsterdam, rules: rules{grace(30 * minute)}}
	checkWorked(t, []worked{
		{"30 minutes over 2 days", halfHour, between("2030-07-01 09:00", "2030-07-03 09:30"), 2000, "2 days"},
		{"a second more", halfHour, between("2030-07-01 09:00", "2030-07-03 09:30:01"), 3000, "49 hours"},
		{"the first day has none", halfHour, between("2030-07-01 09:00", "2030-07-01 09:20"), 1000, "1 hour"},
		{"by the hour", rental{group: hourly, rules: rules{grace(10*minute, byTheHour)}}, between("2030-07-01 09:00", "2030-07-01 11:10"), 2000, "2 hours"},
		{"the first that takes time off wins", ruled(grace(5*minute), grace(2*hour), grace(30*minute, byTheHour)), between("2030-07-01 09:00", "2030-07-02 10:20"), 1000, "1 day"},
		{"it goes by the charged time", ruled(grace(hour), weekly("Tue 00:00", "Tue 12:00")), between("2030-07-01 09:00", "2030-07-02 21:40"), 1000, "1 day"},
		{"the overrun is in no range", ruled(grace(hour), weekly("Sat", "Sun", amount(500))), between("2030-07-05", "2030-07-06 00:20"), 1000, "1 day"},
		{"it can span a gap", ruled(grace(hour), weekly("Sat", "Sun"), weekly("Fri 23:45", "Mon", amount(500))), between("2030-07-04 23:45", "2030-07-08 00:20"), 1000, "1 day"},
		{"the new end is a skipped time", local, between("2030-03-29 02:40", "2030-03-31 03:10"), 2000, "2 days"},
		{"the return is in the repeated hour", local, between("2030-10-25 02:00", "2030-10-27T02:20:00+01:00"), 2000, "2 days"},
	})
	price := halfHour.price(between("2030-07-01 09:00", "2030-07-03 09:30"))
	expect(t, "the charged time ends early", price.ChargedTime()[0].Till.Format("15:04"), "09:00")
	expect(t, "and the charge period does not", price.PriceRuleValues().Charge.Till.Format("15:04"), "09:30")
	expect(t, "the original has no grace", *must(price.OriginalPriceEachInCents()), 3000)
}

func TestChargeAtMost(t *testing.T) {
	weekend := func(changes ...ruleChange) *models.PriceRule {
		return weekly("Fri 12:00", "Mon 10:00", append(changes, keeping(day))...)
	}
	local := rental{zone: amsterdam, rules: rules{weekend()}}
	nightly := rental{zone: amsterdam, group: hourly, rules: rules{weekly("Sun 00:00", "Sun 12:00", keeping(4*hour))}}
	checkWorked(t, []worked{
		{"a weekend is a day", ruled(weekend()), between("2030-07-05 15:00", "2030-07-08 09:00"), 1000, "1 day"},
		{"21 hours before it, and a day", ruled(weekend()), between("2030-07-04 15:00", "2030-07-08 09:00"), 2000, "45 hours"},
		{"two weekends, and 98 hours between", ruled(weekend()), between("2030-07-05 12:00", "2030-07-15 10:00"), 7000, "146 hours"},
		{"SPAN needs the whole rental inside", ruled(weekend(spanning)), between("2030-07-04 15:00", "2030-07-08 09:00"), 4000, "90 hours"},
		{"and then counts from the moved start", ruled(pickup(charged, "24:00"), weekend(spanning)), between("2030-07-05 15:00", "2030-07-08 09:00"), 1000, "1 day"},
		{"another rule takes out Saturday", ruled(weekend(), weekly("Sat", "Sat")), between("2030-07-05 15:00", "2030-07-08 09:00"), 1000, "9 hours"},
		{"each whole week by itself", ruled(weekly("Mon", "Sun", keeping(3*day))), between("2030-07-01", "2030-07-15"), 6000, "6 days"},
		{"a day in spring", local, between("2030-03-30 12:00", "2030-04-01 09:00"), 1000, "1 day"},
		{"a day in autumn", local, between("2030-10-26 12:00", "2030-10-28 09:00"), 1000, "1 day"},
		{"never more, where its end is skipped", local, between("2030-03-30 02:30", "2030-04-01 09:00"), 1000, "23 hours"},
		{"4 hours by stopwatch", nightly, between("2030-03-31 00:00", "2030-03-31 12:00"), 4000, "4 hours"},
		{"4 hours on the wall, beside a day", nightly, between("2030-03-30 00:00", "2030-03-31 12:00"), 28_000, "28 hours"},
	})
}

func TestMinimumCharge(t *testing.T) {
	summer := func(changes ...ruleChange) *models.PriceRule {
		return minimum(week, dated("2030-07-01", "2030-08-31", changes...))
	}
	intoJuly, fromJuly := between("2030-06-29", "2030-07-01"), between("2030-07-01", "2030-07-03")
	checkWorked(t, []worked{
		{"always", ruled(minimum(3*day, anyTime())), fromJuly, 3000, "3 days"},
		{"only with dates", ruled(minimum(3*day, anyTime())), lasting(day), 1000, "1 day"},
		{"the longest wins", ruled(minimum(3*day, anyTime()), summer(), minimum(4*day, anyTime())), fromJuly, 7000, "7 days"},
		{"which may be the group's", rental{group: atLeast(8 * day), rules: rules{summer()}}, fromJuly, 8000, "8 days"},
		{"none of the order is in July", ruled(summer()), intoJuly, 2000, "2 days"},
		{"a pickup at the start is within", ruled(summer(starting)), fromJuly, 7000, "7 days"},
		{"a return at the start is not", ruled(summer(stopping)), intoJuly, 2000, "2 days"},
		{"a return at the end is", ruled(summer(stopping)), between("2030-08-30", "2030-09-01"), 7000, "7 days"},
		{"a pickup at the end is not", ruled(summer(starting)), between("2030-09-01", "2030-09-02"), 1000, "1 day"},
		{"it goes by the order, also with nothing charged", ruled(weekly("Sun", "Sun"), minimum(day, weekly("Sun", "Sun"))), between("2030-07-07 09:00", "2030-07-07 12:00"), 1000, "1 day"},
	})
	expect(t, "a rule that raises nothing has no effect", rental{group: atLeast(week), rules: rules{summer()}}.price(fromJuly).PriceRuleValues(), nil)
}

func TestExclusiveAndSeasonal(t *testing.T) {
	high := dated("2030-07-01", "2030-08-31", seasonal)
	cottage := rental{base: 40_000, seasons: seasons{"r1": 67_000}, rules: append(rules{high}, nights...)}
	withMinimum := cottage
	withMinimum.rules = append(rules{high, minimum(week, dated("2030-07-01", "2030-08-31"))}, nights...)
	peakFirst := rules{dated("2030-07-06", "2030-07-06", seasonal, exclusive), weekly("Sat", "Sun", percent("20"), exclusive), always(percent("10"))}
	weekend := between("2030-07-05", "2030-07-08")
	checkWorked(t, []worked{
		{"2 × 40000 + 3 × 67000", cottage, between("2030-06-29 15:00", "2030-07-04 10:00"), 281_000, "5 days"},
		{"7 × 67000", withMinimum, between("2030-07-10 15:00", "2030-07-13 10:00"), 469_000, "7 days"},
		{"a cheaper season: 2500 × 700/1000", rental{structure: "3 days=2.5", seasons: seasons{"r1": 700}, rules: rules{high}}, weekend, 1750, "tile 3 days"},
		{"3000 + 500 for Saturday + 200 for Sunday + 300", rental{seasons: seasons{"r1": 1500}, rules: peakFirst}, weekend, 4000, "3 days"},
		{"without a season price, Saturday is left to the weekend", rental{rules: peakFirst}, weekend, 3700, "3 days"},
		{"all the time, by the pickup", ruled(weekly("Fri", "Fri", percent("50"), starting)), weekend, 4500, "3 days"},
		{"all the time, by the return", ruled(weekly("Sun", "Sun", percent("50"), stopping)), weekend, 4500, "3 days"},
	})
}

func refusalOf(s *engine.Snapshot, itemID string, period engine.Period) string {
	if _, err := pricerFor(s, period).Item(itemID); err != nil {
		return fmt.Sprint(models.Problems(err)[0].Code, " ", models.Problems(err)[0].PriceRuleID)
	}
	return ""
}

func TestNotOffered(t *testing.T) {
	const refused, offered = "NO_PRICE r1", ""
	closed := func(changes ...ruleChange) *models.PriceRule { return weekly("Sat 17:00", "Mon 08:00", changes...) }
	for _, tc := range []struct {
		source string
		when   *models.PriceRule
		period engine.Period
		want   string
	}{
		{"a pickup at closing time", closed(starting), between("2030-07-06 17:00", "2030-07-09"), offered},
		{"a second later", closed(starting), between("2030-07-06 17:00:01", "2030-07-09"), refused},
		{"a pickup at opening time", closed(starting), between("2030-07-08 08:00", "2030-07-09"), offered},
		{"a pickup at the midnight of a closed day", weekly("Sun", "Sun", starting), between("2030-07-07", "2030-07-09"), refused},
		{"a return at that midnight", weekly("Sun", "Sun", stopping), between("2030-07-05", "2030-07-07"), offered},
		{"or at the next", weekly("Sun", "Sun", stopping), between("2030-07-05", "2030-07-08"), offered},
		{"a return between them", weekly("Sun", "Sun", stopping), between("2030-07-05", "2030-07-07 12:00"), refused},
		{"a rental up to the window", closed(), between("2030-07-05", "2030-07-06 17:00"), offered},
		{"a rental across it", closed(), between("2030-07-05", "2030-07-09"), refused},
		{"exactly as long as the limit", anyTime(longerThan(5 * day)), between("2030-07-01", "2030-07-06"), offered},
		{"longer", anyTime(longerThan(5 * day)), between("2030-07-01", "2030-07-06 00:01"), refused},
		{"without dates", anyTime(longerThan(5 * day)), lasting(week), offered},
	} {
		expect(t, tc.source, refusalOf(ruled(notOffered(tc.when)).snapshot(), "item", tc.period), tc.want)
	}

	sunday, list := between("2030-07-07", "2030-07-08"), rules{notOffered(weekly("Sun", "Sun"))}
	expect(t, "a sales item", refusalOf(rental{group: forSale, rules: list}.snapshot(), "item", sunday), offered)
	s := catalogOf(ruleset("rules", list...), group("g", ruledBy("rules"), priced(models.PriceFixed)), product("item", "g", 1), bundle("kit", part("g", "", 1, "0")))
	expect(t, "its bundle", refusalOf(s, "kit", sunday), refused)
	expect(t, "its group has no lowest price", must(s.FromPrice(engine.Get[*models.ProductGroup](s, "g"), sunday)), nil)
	_, err := s.Calendar("item", *at("2030-07-01"), 7, day)
	expect(t, "a calendar", problems(err), "NO_PRICE itemId")
	series := engine.Series{Snapshot: s, ItemID: "item", SkipUnpriced: true}
	expect(t, "or its other days", len(must(series.Calendar(*at("2030-07-01"), 7, day))), 6)
	expect(t, "and lengths", len(must(series.ByLength(at("2030-07-05"), []int{day, 2 * day, 3 * day}))), 2)
}

func skipReasons(price *engine.ItemPrice) string {
	var list []string
	for _, skipped := range price.SkippedRules() {
		list = append(list, fmt.Sprint(skipped.Name, " ", skipped.Reason))
	}
	return strings.Join(list, ", ")
}

func TestLeadTime(t *testing.T) {
	s := rental{zone: amsterdam, rules: rules{always(percent("-10"), earlierThan(2*day)), always(percent("20"), laterThan(2*day))}}.snapshot()
	period := between("2030-04-01 12:00", "2030-04-02 12:00")
	for ordered, want := range map[string]string{
		"2030-03-30T09:59:59Z": "900 r2 TOO_EARLY",
		"2030-03-30T10:00:00Z": "1000 r1 TOO_LATE, r2 TOO_EARLY", // 48 hours by stopwatch, and 49 on the wall
		"2030-03-30T10:00:01Z": "1200 r1 TOO_LATE",
		"2040-01-01T00:00:00Z": "1200 r1 TOO_LATE",
	} {
		placed := must(time.Parse(time.RFC3339, ordered))
		price := priceOf(s.OrderedAt(placed), "item", period)
		expect(t, ordered, fmt.Sprint(price.PriceEachInCents, " ", skipReasons(price)), want)
		quote := must(s.Quote(&models.QuoteInput{From: period.From, Till: period.Till, Lines: []*models.QuoteLineInput{itemLine("item", 1)}}, placed))
		expect(t, "a quote at "+ordered, quote.SubtotalInCents, price.PriceEachInCents)
	}
	expect(t, "with no time of the order", skipReasons(priceOf(s, "item", period)), "r1 NO_DATES, r2 NO_DATES")
}

func TestWhyTermsAreSkipped(t *testing.T) {
	price := rental{rules: rules{
		notOffered(weekly("Sun", "Sun", starting)), grace(5 * minute), grace(hour), grace(2 * hour), weekly("Mon", "Tue", keeping(2*day)),
		minimum(3*day, anyTime()), minimum(week, anyTime()), minimum(4*day, anyTime()), minimum(day, anyTime()),
		weekly("Sun", "Sun", seasonal), always(seasonal, exclusive), always(percent("5"), exclusive), always(seasonal, exclusive),
	}}.price(between("2030-07-01 09:00", "2030-07-03 09:20"))
	expect(t, "the first reason that holds", skipReasons(price), "r1 NO_MATCH, r2 NO_MATCH, r4 EARLIER_RULE_WON, r5 NO_MATCH, "+
		"r6 NO_MATCH, r8 EARLIER_RULE_WON, r9 NO_MATCH, r10 NO_MATCH, r11 NO_SEASON_PRICE, r13 EARLIER_RULE_WON")
}

func TestExplanationOfTerms(t *testing.T) {
	for _, tc := range []struct {
		price *engine.ItemPrice
		want  string
	}{
		{rental{card: "1 day=10000, 1 week=30000", rules: rules{
			weekly("Sat", "Sun", keeping(day), named("Weekend")), grace(30*minute, named("Grace")),
		}}.price(between("2030-07-05", "2030-07-08 00:20")), `
From Fri 5 Jul 2030 00:00 to Mon 8 Jul 2030 00:20: 3 days and 20 minutes = 0
Weekend: counts as at most 1 day, so no charge for 1 day = 0
Grace: no charge for the last 20 minutes = 0
That leaves 2 days to charge = 0
2 × the rate “1 day” at EUR 100.00 = 20000`},
		{rental{seasons: seasons{"r1": 1500}, rules: rules{
			dated("2030-07-01", "2030-08-31", seasonal, named("High season")), minimum(4*day, anyTime(named("Short stay"))),
		}}.price(between("2030-06-30", "2030-07-02")), `
From Sun 30 Jun 2030 00:00 to Tue 2 Jul 2030 00:00: 2 days = 0
Short stay: charged for at least 4 days = 0
4 days at EUR 10.00 = 4000
High season: EUR 15.00 in place of EUR 10.00 per day, for 1 day of the 2 days = 1000`},
		{rental{base: 100, structure: "2 days=180", seasons: seasons{"r1": 150}, rules: rules{
			dated("2030-07-01", "2030-08-31", seasonal, named("High season")),
		}}.price(between("2030-06-30", "2030-07-02")), `
From Sun 30 Jun 2030 00:00 to Tue 2 Jul 2030 00:00: 2 days = 0
The rate “tile 2 days” at EUR 180.00 = 18000
High season: EUR 135.00 in place of EUR 90.00, for 1 day of the 2 days = 4500`},
		{rental{base: 2000, group: hourlyInStepsOf(15 * minute)}.price(lasting(70 * minute)), `
For 1 hour and 10 minutes = 0
1 hour at EUR 20.00 = 2000
15 minutes at EUR 20.00 per hour, in steps of 15 minutes = 500`},
		{rental{card: "1 week=30000, day=3333", group: roundingUp}.price(lasting(9 * day)), `
For 9 days = 0
The rate “1 week” at EUR 300.00 = 30000
2 extra days at EUR 33.33 = 6666`},
	} {
		expect(t, "the explanation", "\n"+explained(tc.price), tc.want)
	}
}
