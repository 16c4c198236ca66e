package engine_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// findings lists each finding's kind and subject, once its case has been reproduced.
func findings(t *testing.T, s *engine.Snapshot) string {
	t.Helper()
	var list []string
	for _, f := range s.Findings(now) {
		if f.ItemID != nil && !reproduces(s, f) {
			t.Errorf("the case does not show the finding: %s", shown(f))
		}
		list = append(list, fmt.Sprint(f.Kind, " ", f.SubjectID))
	}
	return strings.Join(list, ", ")
}

func reproduces(s *engine.Snapshot, f engine.Finding) bool {
	s = s.OrderedAt(now)
	if f.From != nil { // a rule can fail to apply because its rentals are refused
		if _, err := pricerFor(s, engine.Period{From: models.At(*f.From), Till: models.At(*f.Till)}).Item(*f.ItemID); err != nil {
			return f.Kind == engine.FindingRuleNeverApplies && problems(err) == "NO_PRICE"
		}
	}
	byLength := func(length int) int { return int(priceOf(s, *f.ItemID, lasting(length)).PriceEachInCents) }
	byDates := func() *engine.ItemPrice {
		return priceOf(s, *f.ItemID, engine.Period{From: models.At(*f.From), Till: models.At(*f.Till)})
	}
	run := func(quantity int, optionIDs ...string) (*engine.ConfiguredPrice, error) {
		return pricerFor(s, engine.Period{}).Configured(*f.ItemID, quantity, optionIDs)
	}
	switch lengths, quantities := f.ChargeLengths, f.Quantities; f.Kind {
	case engine.FindingLongerIsCheaper:
		return lengths[0] < lengths[1] && byLength(lengths[0]) > byLength(lengths[1])
	case engine.FindingFreeExtraTime:
		return lengths[0] < lengths[1] && byLength(lengths[0]) == byLength(lengths[1])
	case engine.FindingEmptyStructure:
		if _, err := pricerFor(s, lasting(hour)).Item(*f.ItemID); f.SubjectID == *f.ItemID {
			return problems(err) == "NO_PRICE"
		}
		return byLength(hour) == byLength(365*day)
	case engine.FindingRuleNeverApplies:
		return slices.ContainsFunc(byDates().SkippedRules(), func(r engine.SkippedRule) bool { return r.PriceRuleID == f.SubjectID })
	case engine.FindingCanBeFree:
		return *byDates().ChargeLength() == 0 && byDates().PriceEachInCents == 0
	case engine.FindingRunSizeWithoutPrice:
		_, err := run(quantities[0], f.SubjectID)
		return problems(err) == "NO_PRICE optionIds[0]"
	case engine.FindingMoreIsCheaper:
		return quantities[0] < quantities[1] && must(run(quantities[0])).PriceInCents > must(run(quantities[1])).PriceInCents
	}
	return false
}

func TestFindingsOfRentals(t *testing.T) {
	const never, canBeFree = "RULE_NEVER_APPLIES ", "CAN_BE_FREE group"
	surcharge := percent("10")
	withMinimum := func(list ...*models.PriceRule) rental { return rental{group: atLeast(day), rules: list} }
	for _, tc := range []struct {
		source string
		rental rental
		want   string
	}{
		{"a sound catalog", rental{structure: "1 day=1, 1 week=4, day=0.5", group: atLeast(day), rules: rules{
			pickup(free, "15:00"), giveBack(free, "10:00"), weekly("Sun", "Sun"), dated("2030-07-01", "2030-08-31", surcharge, yearly),
			weekly("Fri 15:00", "Mon 10:00", percent("-30"), spanning, longerThan(day)),
		}}, ""},
		{"6 days cost more than 7", rental{structure: "1 day=1, 6 days=6, 1 week=5, day=1"}, "LONGER_IS_CHEAPER structure"},
		{"the dearer of two equally long is never used", rental{structure: "7 days=6, 1 week=5, 8 days=5, day=1"}, ""},
		{"CHEAPEST mends both", rental{structure: "cheapest, 6 days=6, 1 week=5"}, ""},
		{"no unit", rental{structure: "1 day=1"}, "FREE_EXTRA_TIME structure"},
		{"no unit after the longest tile there can be", rental{structure: "3660 days=1"}, "FREE_EXTRA_TIME structure"},
		{"nothing at all", rental{structure: "cheapest"}, "EMPTY_STRUCTURE structure"},

		{"a weekend holds no rental longer than 2 days", ruled(weekly("Sat", "Sun", surcharge, spanning, longerThan(2*day))), never + "r1"},
		{"but one of exactly 2", ruled(weekly("Sat", "Sun", surcharge, spanning, longerThan(2*day-1))), ""},
		{"no rental shorter than 2 days holds a weekend", ruled(weekly("Sat", "Sun", surcharge, within, shorterThan(2*day))), never + "r1"},
		{"nor one shorter than a day 29 February", ruled(dated("2028-02-29", "2028-03-01 00:00", surcharge, yearly, within, shorterThan(day))), never + "r1"},
		{"one night a year lasts 9 hours", rental{zone: amsterdam, rules: rules{weekly("Sat 22:00", "Sun 06:00", surcharge, spanning, longerThan(8*hour))}}, ""},
		{"an hour that the clocks skip", rental{zone: amsterdam, rules: rules{dated("2031-03-30 02:00", "2031-03-30 03:00", surcharge)}}, never + "r1"},
		{"no whole second is in between", ruled(always(surcharge, longerThan(day), shorterThan(day+1))), never + "r1"},
		{"no pickup is before midnight", ruled(pickup(charged, "00:00")), never + "r1"},
		{"an earlier rule wins", withMinimum(pickup(free, "10:00"), pickup(free, "11:00"), pickup(free, "09:00")), never + "r2"},
		{"two win together", withMinimum(giveBack(free, "12:00"), giveBack(charged, "12:00"), giveBack(free, "24:00")), never + "r3"},
		{"but not for short rentals", withMinimum(pickup(free, "10:00", longerThan(day)), pickup(free, "11:00")), ""},
		{"an archived rule", ruled(archived(pickup(charged, "00:00")), archived(always())), ""},

		{"a rental on a closed day", ruled(weekly("Sun", "Sun")), canBeFree},
		{"a late pickup and a return on that day", ruled(pickup(free, "15:00")), canBeFree},
		{"longer than the closed day", ruled(weekly("Sun", "Sun", longerThan(day))), ""},
		{"but not than it and a free evening", ruled(weekly("Sun", "Sun", longerThan(day)), pickup(free, "15:00", longerThan(day))), canBeFree},
		{"a holiday between two closed days", ruled(
			weekly("Sun", "Sun", longerThan(60*hour)), weekly("Tue", "Tue", longerThan(60*hour)), dated("2031-06-02", "2031-06-02", longerThan(60*hour)),
		), canBeFree},
		{"a closure longer than a month", ruled(dated("2031-01-01", "2031-03-31", within)), canBeFree},
		{"a fixed price is never free", rental{group: priced(models.PriceFixed), rules: rules{weekly("Sun", "Sun")}}, ""},

		{"a sound rate card", rental{card: "6 days=600, 1 week=500"}, ""},
		{"one that rounds up", rental{card: "6 days=600, 1 week=500", group: roundingUp}, "LONGER_IS_CHEAPER item, FREE_EXTRA_TIME item"},
		{"with minutes", rental{card: "30 minutes=600, 45 minutes=500, hour=100", group: roundingUp}, "LONGER_IS_CHEAPER item"},
		{"one without rates", rental{card: "none"}, "EMPTY_STRUCTURE item"},
		{"a rate card on a closed day", rental{card: "1 day=100", rules: rules{weekly("Sun", "Sun")}}, canBeFree},

		{"a weekend as one day is not free", ruled(weekly("Sat", "Sun", keeping(day))), ""},
		{"unless another rule frees what it keeps", ruled(weekly("Sat", "Sun", keeping(day)), weekly("Sat", "Sat", longerThan(36*hour))), canBeFree},
		{"a minimum rule", ruled(weekly("Sun", "Sun"), minimum(day, anyTime())), ""},
		{"a minimum in one season", ruled(weekly("Sun", "Sun"), minimum(day, dated("2020-01-01", "2031-06-30"))), canBeFree},
		{"no pickup on the free day", ruled(weekly("Sun", "Sun"), notOffered(weekly("Sun", "Sun", starting))), ""},
		{"but one at its first moment", ruled(weekly("Sun 08:00", "Sun"), notOffered(weekly("Sun 08:00", "Sun", starting))), canBeFree},
		{"free for early birds", ruled(weekly("Sun", "Sun", earlierThan(90*day))), canBeFree},
		{"who are refused", ruled(weekly("Sun", "Sun", earlierThan(90*day)), notOffered(anyTime(earlierThan(60*day)))), never + "r1"},
		{"free for all who are not refused", ruled(weekly("Sun", "Sun"), notOffered(anyTime(laterThan(60*day)))), canBeFree},

		{"no whole second of lead time is in between", ruled(always(surcharge, earlierThan(day), laterThan(day+1))), never + "r1"},
		{"an earlier rule wins only for early birds", withMinimum(pickup(free, "10:00", earlierThan(day)), pickup(free, "11:00")), ""},
		{"and another for the rest", withMinimum(pickup(free, "10:00", earlierThan(day)), pickup(free, "10:00", laterThan(day+1)), pickup(free, "11:00")), never + "r3"},
		{"a discount for rentals that are on request", ruled(always(surcharge, longerThan(week)), notOffered(anyTime(longerThan(5*day)))), never + "r1"},
		{"a grace for rentals under a day", ruled(grace(hour, shorterThan(day+1))), never + "r1"},
		{"which a charged day can lengthen", ruled(grace(hour, shorterThan(day+1)), pickup(charged, "12:00")), ""},
		{"a grace after a longer one", ruled(grace(50*minute, byTheHour), grace(30*minute), grace(hour)), never + "r2"},
		{"a minimum for longer rentals", ruled(minimum(2*day, anyTime(longerThan(2*day)))), never + "r1"},
		{"a season's minimum under the year's", ruled(minimum(2*day, dated("2030-07-01", "2030-08-31", yearly)), minimum(3*day, anyTime())), never + "r1"},
		{"or over it", ruled(minimum(week, dated("2030-07-01", "2030-08-31", yearly)), minimum(3*day, anyTime())), ""},
		{"all of the window stays charged", ruled(weekly("Sat", "Sun", keeping(2*day))), never + "r1"},
		{"a peak inside an earlier exclusive season", ruled(
			dated("2030-07-01", "2030-07-20", surcharge, exclusive, yearly), dated("2030-07-21", "2030-08-31", surcharge, exclusive, yearly),
			dated("2031-07-15", "2031-08-15", surcharge, exclusive, yearly),
		), never + "r3"},
		{"or before it", ruled(dated("2031-07-15", "2031-08-15", surcharge, exclusive), dated("2030-07-01", "2030-08-31", surcharge, exclusive, yearly)), ""},
		{"a product may lack the earlier season", ruled(always(seasonal, exclusive), dated("2031-07-15", "2031-08-15", surcharge, exclusive)), ""},
	} {
		expect(t, tc.source, findings(t, tc.rental.snapshot()), tc.want)
	}
}

func TestFindingsSkipWhatIsArchivedAndUnused(t *testing.T) {
	s := catalogOf(
		archived(structure("unused", "")), archived(structure("used", "")), structure("live", ""), archived(ruleset("old", pickup(charged, "00:00"))),
		ruleset("closed", weekly("Sun", "Sun")), archived(group("gone", byStructure("unused"), ruledBy("closed"))),
		group("a", byStructure("used"), ruledBy("old")), group("b", byStructure("used")), product("item", "b", 1000),
		group("prints", byRunSize), archived(product("cards", "prints", 0, row(1, 1, 2), row(2, 2, 1))), choice("c", "prints", 0, 1, option("o", row(5, 5, 1))),
	)
	expect(t, "once for each subject", findings(t, s), "EMPTY_STRUCTURE used, EMPTY_STRUCTURE live")
}

func TestLongerIsCheaperAgreesWithEveryLength(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	for range 200 {
		entries, longest := randomTiles(random)
		s, drops := rental{base: 1e6, structure: entries}.snapshot(), false
		step := day
		if longest < week {
			step = map[bool]int{true: 5 * minute, false: hour}[longest < day]
		}
		for length := step; length < min(longest, 400*day); length += step {
			drops = drops || priceOf(s, "item", lasting(length+step)).PriceEachInCents < priceOf(s, "item", lasting(length)).PriceEachInCents
		}
		expect(t, entries, strings.Contains(findings(t, s), "LONGER_IS_CHEAPER"), drops)
	}
}

func TestRunSizeFindingsAgreeWithEveryQuantity(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	for range 500 {
		offered, added := randomRows(random), slices.Concat(randomRows(random), randomRows(random, only("item")))
		var drops, unpriced bool
		dearest, _ := scan(offered, "item", 1)
		for quantity := 1; quantity <= 50; quantity++ {
			if price, found := scan(offered, "item", quantity); found {
				_, hasRow := scan(added, "item", quantity)
				drops, unpriced, dearest = drops || price < dearest, unpriced || !hasRow && len(added) > 0, max(dearest, price)
			}
		}
		got := findings(t, catalogOf(group("g", byRunSize), product("item", "g", 0, offered...), choice("c", "g", 0, 1, option("o", added...))))
		if strings.Contains(got, "MORE_IS_CHEAPER item") != drops || strings.Contains(got, "RUN_SIZE_WITHOUT_PRICE o") != unpriced {
			t.Fatalf("got %q for %s with the option %s", got, shown(offered), shown(added))
		}
	}
}

// The rules' times and durations are multiples of 12 hours. Ends at every 4 hours
// then meet each case: on a boundary, or inside with either end further from its own.
const ruleStep, searchStep = 12 * hour, 4 * hour

var searchStart = time.Date(2030, 7, 1, 0, 0, 0, 0, time.UTC)

func coarseRuleMaker(seed uint64) ruleMaker {
	random := rand.New(rand.NewPCG(seed, seed))
	return ruleMaker{
		Rand: random, timeOfDay: func() string { return pick(random, "00:00", "12:00", "12:00", "24:00") },
		date:     func() time.Time { return searchStart.AddDate(0, 0, 7+random.IntN(3)) },
		duration: func() int { return ruleStep * (1 + random.IntN(6)) },
	}
}

// anyPeriod tries those of up to 9 days that start in the 2 weeks around the rules' dates.
func anyPeriod(meets func(from, till time.Time) bool) bool {
	for length := searchStep; length <= 9*day; length += searchStep {
		for start := 0; start < 2*week; start += searchStep {
			if from := searchStart.Add(time.Duration(start) * time.Second); meets(from, from.Add(time.Duration(length)*time.Second)) {
				return true
			}
		}
	}
	return false
}

func TestCanBeFreeAgreesWithBruteForce(t *testing.T) {
	maker, outcomes := coarseRuleMaker(10), map[bool]int{}
	for range 400 {
		// Most rules get a minDuration, since without one a free rule is nearly always enough.
		var list rules
		for range 1 + maker.IntN(5) {
			r := pick(maker.Rand, maker.cutOff(), maker.window())
			if r.MinDuration == nil && r.MaxDuration == nil && (r.Charge == nil || !*r.Charge) {
				r.MinDuration = pick(maker.Rand, nil, new(2*day), new(3*day), new(4*day))
			}
			list = append(list, r)
		}
		s := rental{rules: list}.snapshot()
		want := anyPeriod(func(from, till time.Time) bool {
			return priceOf(s, "item", engine.Period{From: models.At(from), Till: models.At(till)}).PriceEachInCents == 0
		})
		// The search also looks at other years, so it may find more; findings has checked its case.
		found := strings.Contains(findings(t, s), "CAN_BE_FREE")
		if outcomes[found]++; want && !found || t.Failed() {
			t.Fatalf("brute force says %t for %s", want, shown(list))
		}
	}
	expect(t, fmt.Sprint("both outcomes are common in ", outcomes), min(outcomes[true], outcomes[false]) > 50, true)
}

func TestRuleNeverAppliesAgreesWithBruteForce(t *testing.T) {
	maker, outcomes := coarseRuleMaker(11), map[bool]int{}
	for range 100 {
		list := rules{maker.cutOff(), maker.cutOff(), maker.cutOff(), maker.cutOff(), maker.window(percent("10")), maker.window(percent("10"))}
		got := findings(t, rental{rules: list}.snapshot())
		for i, r := range list {
			var alone *engine.Snapshot
			if r.Time == nil {
				alone = ruled(r).snapshot()
			}
			applies := anyPeriod(func(from, till time.Time) bool {
				order := window{from, till}
				if !meetsDurations(r, order) {
					return false
				}
				if alone != nil {
					return priceOf(alone, "item", engine.Period{From: models.At(from), Till: models.At(till)}).PriceRuleValues() != nil
				}
				if from.After(searchStart.AddDate(0, 0, 1)) {
					return false // every day is alike
				}
				_, winners := movedEnds(list[:i+1], order)
				return slices.Contains(winners, r)
			})
			if outcomes[applies]++; strings.Contains(got, fmt.Sprint("RULE_NEVER_APPLIES r", i+1)) == applies || t.Failed() {
				t.Fatalf("got %q, but that r%d applies is %t in %s", got, i+1, applies, shown(list))
			}
		}
	}
	expect(t, fmt.Sprint("both outcomes are common in ", outcomes), min(outcomes[true], outcomes[false]) > 50, true)
}

func TestFindingsOfTermsAgreeWithBruteForce(t *testing.T) {
	t.Parallel()
	maker, reported := coarseRuleMaker(12), map[string]int{}
	for range *cases / 10 {
		var list rules
		for range 2 + maker.IntN(3) {
			limit := with(maker.window(), maker.sometimes(2, pick(maker.Rand, starting, stopping)))
			list = append(list, pick(maker.Rand,
				notOffered(new(*limit)), notOffered(anyTime(longerThan(2*maker.duration()))), minimum(maker.duration(), limit), minimum(maker.duration(), anyTime(maker.durations)),
				grace(pick(maker.Rand, searchStep, ruleStep), maker.durations), maker.window(keeping(maker.duration())), maker.window(), maker.cutOff(),
				maker.window(percent("10"), exclusive), with(maker.window(percent("10"), exclusive), pick(maker.Rand, overlap, starting, stopping)),
			))
		}
		s := rental{rules: list}.snapshot()
		got, isFree, hadEffect := findings(t, s), false, map[string]bool{}
		anyPeriod(func(from, till time.Time) bool {
			price, err := pricerFor(s, engine.Period{From: models.At(from), Till: models.At(till)}).Item("item")
			if err != nil {
				hadEffect[models.Problems(err)[0].PriceRuleID] = true
			} else if values := price.PriceRuleValues(); values != nil {
				for _, rule := range values.Charge.Adjustments {
					hadEffect[rule.PriceRuleID] = true
				}
				for _, rule := range values.Price {
					hadEffect[rule.PriceRuleID] = true
				}
				isFree = isFree || price.PriceEachInCents == 0
			}
			return false
		})
		for id := range hadEffect {
			expect(t, id+" had an effect, and is reported", strings.Contains(got, "RULE_NEVER_APPLIES "+id), false)
		}
		if expect(t, "a free rental is missed", isFree && !strings.Contains(got, "CAN_BE_FREE"), false); t.Failed() {
			t.Fatalf("got %q for %s", got, shown(list))
		}
		for _, kind := range []string{"RULE_NEVER_APPLIES", "CAN_BE_FREE"} {
			reported[kind] += strings.Count(got, kind)
		}
	}
	expect(t, fmt.Sprint("both are common in ", reported), min(reported["RULE_NEVER_APPLIES"], reported["CAN_BE_FREE"]) > 10, true)
}
