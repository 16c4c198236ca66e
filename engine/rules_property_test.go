package engine_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

var cases = flag.Int("cases", 1000, "random rulesets for each time zone; the random jobs and orders follow it")

// ruleMaker makes random rules of every type, out of the times, dates and durations that it is given.
type ruleMaker struct {
	*rand.Rand
	timeOfDay func() string
	date      func() time.Time // the day on which a date window starts
	duration  func() int
}

func (m ruleMaker) sometimes(oneIn int, change ruleChange) ruleChange {
	if m.IntN(oneIn) == 0 {
		return change
	}
	return func(*models.PriceRule) {}
}

func (m ruleMaker) durations(r *models.PriceRule) {
	shortest := m.duration()
	with(r, m.sometimes(3, longerThan(shortest)), m.sometimes(4, shorterThan(shortest+m.duration())))
}

func (m ruleMaker) cutOff() *models.PriceRule {
	return pick(m.Rand, pickup, giveBack)(m.IntN(2) == 0, m.timeOfDay(), m.sometimes(3, pick(m.Rand, before, after)), m.durations)
}

func (m ruleMaker) window(changes ...ruleChange) *models.PriceRule {
	changes = append(changes, pick(m.Rand, overlap, overlap, within, spanning), m.durations)
	if m.IntN(3) > 0 {
		end := func() string {
			return pick(m.Rand, "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sat", "Sun", "Sun") + pick(m.Rand, "", " "+m.timeOfDay())
		}
		return weekly(end(), end(), changes...)
	}
	clock := func() string { return strings.Replace(" "+m.timeOfDay(), " 24:00", "", 1) }
	from := m.date()
	if m.IntN(3) == 0 {
		from, changes = from.AddDate(m.IntN(9)-4, 0, 0), append(changes, yearly)
	}
	return dated(from.Format(time.DateOnly)+clock(), from.AddDate(0, 0, 1+m.IntN(3)).Format(time.DateOnly)+clock(), changes...)
}

func (m ruleMaker) any() *models.PriceRule {
	switch m.IntN(6) {
	case 0, 1:
		return m.cutOff()
	case 2:
		return m.window()
	case 3:
		return m.window(amount(money.Cents(m.IntN(40_000) - 20_000)))
	}
	return m.window(percent(fmt.Sprintf("%d.%03d", m.IntN(199)-99, m.IntN(1000))), m.sometimes(2, stacked))
}

// anyTerm makes rules of the other types, and gives any rule the other fields.
func (m ruleMaker) anyTerm() *models.PriceRule {
	anyStrategy := m.sometimes(2, pick(m.Rand, starting, stopping))
	limit := func() *models.PriceRule {
		if m.IntN(4) == 0 {
			return anyTime(pick(m.Rand, longerThan, shorterThan)(m.duration()))
		}
		return with(m.window(), anyStrategy)
	}
	var r *models.PriceRule
	switch m.IntN(12) {
	case 0:
		r = notOffered(limit())
	case 1:
		r = minimum(m.duration()*(1+m.IntN(3)), limit())
	case 2:
		r = grace(pick(m.Rand, 15, 30, 90, 720, 1439)*minute, m.sometimes(3, m.durations))
	case 3:
		r = grace(pick(m.Rand, 15, 30, 59)*minute, byTheHour)
	case 4, 5:
		r = m.window(keeping(pick(m.Rand, 0, 30*minute, 135*minute, 8*hour, day-30*minute, day, day, day+150*minute)))
	case 6, 7:
		r = with(m.window(seasonal, m.sometimes(1+m.IntN(2), exclusive)), m.sometimes(2, anyStrategy))
	case 8, 9:
		r = with(m.window(percent(fmt.Sprint(m.IntN(99)-30)), exclusive, m.sometimes(3, stacked)), m.sometimes(2, anyStrategy))
	default:
		r = m.any()
	}
	return with(r, m.sometimes(5, pick(m.Rand, earlierThan, laterThan)(pick(m.Rand, hour, day))))
}

func TestRulesAgreeWithAWalkOverEveryMinute(t *testing.T) {
	for name, dates := range map[string][]string{
		amsterdam:             {"2030-03-31", "2030-10-27", "2032-02-29", "2031-01-01"},
		"America/Sao_Paulo":   {"2018-02-18", "2018-11-04"}, // the clocks change at midnight
		"Australia/Lord_Howe": {"2030-04-07", "2030-10-06"}, // by half an hour
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			zone, random := must(time.LoadLocation(name)), rand.New(rand.NewPCG(1, 1))
			seen := map[string]int{}
			for range *cases {
				date := must(time.Parse(time.DateOnly, pick(random, dates...)))
				maker := ruleMaker{
					Rand: random, date: func() time.Time { return date.AddDate(0, 0, -random.IntN(4)) },
					duration: func() int { return pick(random, hour, 8*hour, day, 2*day) },
					timeOfDay: func() string {
						return pick(random, "00:00", "00:30", "01:45", "02:00", "02:15", "03:00", "10:00", "12:00", "23:30", "23:59", "24:00")
					},
				}
				makers := []func() *models.PriceRule{maker.any, maker.anyTerm, maker.anyTerm, maker.anyTerm}
				list := make(rules, 1+random.IntN(7))
				for i := range list {
					list[i] = pick(random, makers...)()
				}
				order := booking{window: orderAround(random, momentOf(date, zone))}
				order.placed = order.from.Add(-time.Duration(pick(random, -day, 0, hour, hour+1, day-1, day, week)) * time.Second)
				if checkAgainstReference(t, random, list, order, seen); t.Failed() {
					t.Fatalf("from %s to %s, ordered %s, with %s", order.from, order.till, order.placed, shown(list))
				}
			}
			for _, outcome := range []string{"refused", "no charge for the last", "counts as at most", "charged for at least", "in place of", "in steps of",
				"TOO_LATE", "TOO_EARLY", "NO_SEASON_PRICE", "already priced"} {
				expect(t, fmt.Sprintf("%q is common in %v", outcome, seen), seen[outcome] >= 10, true)
			}
		})
	}
}

var outcomeInWords = regexp.MustCompile(`no charge for the last|counts as at most|charged for at least|in place of|in steps of|TOO_LATE|TOO_EARLY|NO_SEASON_PRICE|already priced`)

// checkAgainstReference prices two products with one pricer, since they share what does not depend on their season prices.
func checkAgainstReference(t *testing.T, random *rand.Rand, list rules, order booking, seen map[string]int) {
	step := pick(random, hour, hour, minute, 15*minute, 25*minute)
	set, g := ruleset("rules", list...), group("group", ruledBy("rules"), hourly)
	if step < hour {
		with(g, inStepsOf(step))
	}
	records, ids, byID := []models.Record{inZone(order.from.Location().String()), set, g}, []string{"a", "b"}, map[string]hourlyRate{}
	for _, id := range ids {
		rate := hourlyRate{money.Cents(1 + random.IntN(5000)), step, map[string]money.Cents{}}
		item := product(id, "group", rate.base)
		for _, r := range set.PriceRules {
			if r.Seasonal && random.IntN(3) > 0 {
				rate.seasons[r.ID] = money.Cents(random.IntN(9000))
				item.SeasonPrices = append(item.SeasonPrices, &models.SeasonPrice{PriceRuleID: r.ID, BasePriceInCents: rate.seasons[r.ID]})
			}
		}
		records, byID[id] = append(records, item), rate
	}
	pricer := pricerFor(catalogOf(records...).OrderedAt(order.placed), engine.Period{From: models.At(order.from), Till: models.At(order.till)})
	for _, id := range ids {
		want := reference(byID[id], set.PriceRules, order)
		price, err := pricer.Item(id)
		if err != nil {
			seen["refused"]++
			expect(t, "the refusal", shown(referencePrice{RefusedBy: models.Problems(err)[0].PriceRuleID}), shown(want))
			return
		}
		expect(t, fmt.Sprint("the price at ", byID[id]), shown(asReference(price)), shown(want))
		checkParts(t, price, len(list))
		for _, outcome := range outcomeInWords.FindAllString(explained(price)+shown(price.SkippedRules()), -1) {
			seen[outcome]++
		}
		if len(byID["b"].seasons)+len(byID["a"].seasons) == 0 {
			return
		}
	}
}

// orderAround favours ends in the hours after a midnight, where the clocks change, and on the rules' own times.
func orderAround(random *rand.Rand, midnight time.Time) window {
	end := func() time.Time {
		minutes := pick(random, 15*(random.IntN(24)-8), 120*(random.IntN(24)-12), 720*(random.IntN(12)-6), random.IntN(8*1440)-4*1440)
		return midnight.Add(time.Duration(minutes) * time.Minute)
	}
	for {
		if order := (window{end(), end()}); order.from.Before(order.till) {
			return order
		}
	}
}

func asReference(price *engine.ItemPrice) referencePrice {
	result := referencePrice{From: *price.From(), Till: *price.Till(), ChargeLength: *price.ChargeLength(), Price: price.PriceEachInCents}
	if values := price.PriceRuleValues(); values != nil {
		result.From, result.Till = values.Charge.From, values.Charge.Till
		for _, value := range values.Price {
			result.Amounts = append(result.Amounts, value.PriceInCents)
		}
	}
	return result
}

// checkParts holds a price to its parts, and has each rule either take effect or be skipped.
func checkParts(t *testing.T, price *engine.ItemPrice, ruleCount int) {
	t.Helper()
	expect(t, "not negative", price.PriceEachInCents >= 0, true)
	expect(t, "the explanation's sum", explainedSum(price), price.PriceEachInCents)
	sum, names := price.PeriodPriceInCents, []string{}
	if values := price.PriceRuleValues(); values != nil {
		for _, adjustment := range values.Charge.Adjustments {
			names = append(names, adjustment.Name)
		}
		for _, value := range values.Price {
			var shares money.Cents
			var length int
			for _, adjustment := range value.Adjustments {
				shares, length = shares+adjustment.PriceInCents, length+adjustment.ChargeLength
			}
			expect(t, value.Name+"'s shares", shares, value.PriceInCents)
			expect(t, value.Name+"'s lengths, which a stopwatch cuts at a day", min(length, *price.ChargeLength()), value.ChargeLength)
			sum, names = sum+value.PriceInCents, append(names, value.Name)
		}
	}
	expect(t, "the period price and the rules' amounts", sum, price.PriceEachInCents)
	expect(t, "the rules with an effect and those skipped", len(names)+len(price.SkippedRules()), ruleCount)
	for _, name := range names {
		expect(t, "the explanation names "+name, strings.Contains(explained(price), name+":"), true)
	}
	var previous time.Time
	for _, stretch := range price.ChargedTime() {
		expect(t, "the charged stretches are apart and in order", stretch.From.After(previous) && stretch.Till.After(stretch.From), true)
		previous = stretch.Till
	}
}
