package engine_test

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file is a slow and obvious reading of docs/pricing.md. It shares no code
// with the engine, and walks the period minute by minute.

// wallOf returns what the clock shows, as a time in UTC.
func wallOf(t time.Time) time.Time {
	_, offset := t.Zone()
	return t.Add(time.Duration(offset) * time.Second).UTC()
}

// momentOf returns the first moment at which the clock shows wall, or else moves forward by the skip.
func momentOf(wall time.Time, zone *time.Location) time.Time {
	t := wall.Add(-15 * time.Hour).In(zone)
	for wallOf(t).Before(wall) {
		next := t.Add(30 * time.Minute)
		if wallOf(next).After(wall) {
			return t.Add(wall.Sub(wallOf(t)))
		}
		t = next
	}
	return t
}

func dateOf(wall time.Time) time.Time { return wall.Truncate(24 * time.Hour) }

func sinceMidnight(t *models.TimeOfDay, otherwise time.Duration) time.Duration {
	if t == nil {
		return otherwise
	}
	return time.Duration(*t) * time.Minute
}

type window struct{ from, till time.Time }

func (w window) holds(other window) bool {
	return !other.from.Before(w.from) && !other.till.After(w.till)
}

func (w window) length() int {
	if onWall := wallOf(w.till).Sub(wallOf(w.from)); onWall >= 24*time.Hour {
		return int(onWall / time.Second)
	}
	return min(int(w.till.Sub(w.from)/time.Second), day)
}

func windowsOf(r *models.PriceRule, order window) (windows []window) {
	asEnd := func(wall time.Time) time.Time {
		if wall.Hour() == 23 && wall.Minute() == 59 {
			return dateOf(wall).AddDate(0, 0, 1)
		}
		return wall
	}
	add := func(from, till time.Time) {
		windows = append(windows, window{momentOf(from, order.from.Location()), momentOf(asEnd(till), order.from.Location())})
	}
	if r.From != nil {
		from, till := time.Unix(int64(*r.From), 0).UTC(), time.Unix(int64(*r.Till), 0).UTC()
		if !r.RepeatsYearly {
			add(from, till)
		}
		for year := order.from.Year() - 2; r.RepeatsYearly && year <= order.till.Year()+1; year++ {
			add(from.AddDate(year-from.Year(), 0, 0), till.AddDate(year-from.Year(), 0, 0))
		}
		return windows
	}
	is := func(date time.Time, weekday *models.Weekday) bool {
		return strings.EqualFold(date.Weekday().String(), string(*weekday))
	}
	for date := dateOf(wallOf(order.from)).AddDate(0, 0, -9); date.Before(order.till.AddDate(0, 0, 2)); date = date.AddDate(0, 0, 1) {
		from := date.Add(sinceMidnight(r.FromTime, 0))
		for last := date; is(date, r.FromDay); last = last.AddDate(0, 0, 1) {
			if till := last.Add(sinceMidnight(r.TillTime, 24*time.Hour)); is(last, r.TillDay) && asEnd(till).After(from) {
				if asEnd(till).Sub(from) > week*time.Second { // from Monday 24:00 to Tuesday 00:00, say
					till = till.AddDate(0, 0, -7)
				}
				add(from, till)
				break
			}
		}
	}
	return windows
}

// booking is an order with the time at which it is placed.
type booking struct {
	window
	placed time.Time
}

func meetsDurations(r *models.PriceRule, order window) bool {
	return (r.MinDuration == nil || order.length() > *r.MinDuration) && (r.MaxDuration == nil || order.length() < *r.MaxDuration)
}

func meetsLeadTimes(r *models.PriceRule, order booking) bool {
	lead := max(0, int(order.from.Sub(order.placed)/time.Second))
	return (r.MinLeadTime == nil || lead > *r.MinLeadTime) && (r.MaxLeadTime == nil || lead < *r.MaxLeadTime)
}

func (w window) has(t time.Time) bool { return !t.Before(w.from) && t.Before(w.till) }

// countingWindows returns the windows whose time a rule matches. All the time is one window: the period.
func countingWindows(r *models.PriceRule, order, period window) []window {
	if r.From == nil && r.FromDay == nil {
		return []window{period}
	}
	opensAtMidnight := r.From != nil && *r.From%day == 0 || r.FromDay != nil && sinceMidnight(r.FromTime, 0)%(24*time.Hour) == 0
	refuses := r.RuleType == models.RuleNotOffered
	decides := map[models.MatchStrategy]func(window) bool{
		models.MatchSpan: func(w window) bool { return w.holds(order) },
		models.MatchStartsWithin: func(w window) bool {
			return w.has(order.from) && (!refuses || opensAtMidnight || order.from.After(w.from))
		},
		models.MatchStopsWithin: func(w window) bool {
			return w.has(order.till.Add(-time.Second)) && (!refuses || order.till.Before(w.till))
		},
	}[r.MatchStrategy]
	windows := windowsOf(r, order)
	switch {
	case r.MatchStrategy == models.MatchWithin:
		return slices.DeleteFunc(windows, func(w window) bool { return !order.holds(w) })
	case decides == nil:
		return windows
	case slices.ContainsFunc(windows, decides):
		return []window{period}
	}
	return nil
}

func inAny(windows []window, t time.Time) bool {
	return slices.ContainsFunc(windows, func(w window) bool { return w.has(t) })
}

func matchesSomeOf(r *models.PriceRule, order window) bool {
	windows := countingWindows(r, order, order)
	return slices.ContainsFunc(minutesOf(order), func(m tick) bool { return inAny(windows, m.at) })
}

// fires returns where a pickup or return rule puts its end of the order, if it fires.
func fires(r *models.PriceRule, order window) (time.Time, bool) {
	isPickup, end := r.RuleType == models.RulePickupDay, order.till
	if isPickup {
		end = order.from
	}
	side, days := models.Before, 0
	if isPickup && !*r.Charge || !isPickup && *r.Charge {
		side, days = models.After, 1
	}
	if r.AppliesWhen != nil {
		side = *r.AppliesWhen
	}
	date := dateOf(wallOf(end))
	cutOff := date.Add(sinceMidnight(r.Time, 0))
	fired := wallOf(end).Before(cutOff) == (side == models.Before)
	if wallOf(end).Equal(cutOff) {
		fired = !*r.Charge
	}
	if !fired || !isPickup && end.Equal(momentOf(date, end.Location())) {
		return end, false
	}
	return momentOf(date.AddDate(0, 0, days), end.Location()), true
}

// movedEnds returns the charge period, and the rules that won at each end.
func movedEnds(list rules, order window) (period window, winners rules) {
	period = order
	for ruleType, end := range map[models.RuleType]*time.Time{models.RulePickupDay: &period.from, models.RuleReturnDay: &period.till} {
		for _, r := range list {
			if r.RuleType != ruleType || !meetsDurations(r, order) {
				continue
			}
			if moved, fired := fires(r, order); fired {
				*end, winners = moved, append(winners, r)
				break
			}
		}
	}
	if period.till.Before(period.from) {
		period.till = period.from
	}
	return period, winners
}

// tick is a minute, with the seconds that it counts for.
type tick struct {
	at      time.Time
	seconds int
}

// minutesOf counts on the wall clock, which never goes back, and never reads later than it does at the end.
func minutesOf(period window) (minutes []tick) {
	last := wallOf(period.till).Unix()
	reading := min(wallOf(period.from).Unix(), last)
	for t := period.from; t.Before(period.till); t = t.Add(time.Minute) {
		next := max(reading, min(wallOf(t.Add(time.Minute)).Unix(), last))
		minutes, reading = append(minutes, tick{t, int(next - reading)}), next
	}
	return minutes
}

func secondsOf(minutes []tick) (seconds int) {
	for _, m := range minutes {
		seconds += m.seconds
	}
	return seconds
}

// keptUntil returns the end of the first seconds from a moment. If the clocks skip it, it moves back by the skip.
func keptUntil(from time.Time, seconds int, byStopwatch bool) time.Time {
	length := time.Duration(seconds) * time.Second
	if byStopwatch && seconds < day {
		return from.Add(length)
	}
	t, target := from, wallOf(from).Add(length)
	for wallOf(t).Before(target) {
		t = t.Add(time.Minute)
	}
	if skip := wallOf(t).Sub(wallOf(from)) - t.Sub(from); wallOf(t).After(target) {
		return from.Add(max(0, length-skip))
	}
	return t
}

// chargedMinutes returns those of the period that no exclusion takes out.
func chargedMinutes(list rules, order, period window, byStopwatch bool) []tick {
	var out []window
	for _, r := range list {
		if r.RuleType != models.RuleExcludeWeekDays && r.RuleType != models.RuleExcludeDateRange {
			continue
		}
		for _, w := range countingWindows(r, order, period) {
			if w.from.Before(period.from) {
				w.from = period.from
			}
			if r.ChargeAtMost != nil {
				w.from = keptUntil(w.from, *r.ChargeAtMost, byStopwatch)
			}
			out = append(out, w)
		}
	}
	minutes := slices.DeleteFunc(minutesOf(period), func(m tick) bool { return inAny(out, m.at) })
	for i := range minutes {
		if byStopwatch {
			minutes[i].seconds = minute
		}
	}
	return minutes
}

// forgive takes the overrun off the last minutes, if some grace allows it, and returns it.
func forgive(list rules, minutes []tick, length int) (overrun int) {
	for _, r := range list {
		period := day
		if r.Period != nil && *r.Period == models.PerHour {
			period = hour
		}
		if over := length % period; overrun == 0 && r.RuleType == models.RuleGrace && length > period && over <= *r.Length {
			overrun = over
		}
	}
	for i, left := len(minutes)-1, overrun; left > 0; i-- {
		taken := min(left, minutes[i].seconds)
		minutes[i].seconds, left = minutes[i].seconds-taken, left-taken
	}
	return overrun
}

// rounded multiplies fractions. FloatString rounds half away from zero.
func rounded(factors ...*big.Rat) money.Cents {
	product := big.NewRat(1, 1)
	for _, factor := range factors {
		product.Mul(product, factor)
	}
	return money.Cents(must(strconv.ParseInt(product.FloatString(0), 10, 64)))
}

func ratio[T ~int | ~int64](n, d T) *big.Rat { return big.NewRat(int64(n), int64(d)) }

func percentOf(value money.Decimal) *big.Rat { return ratio(value.Millionths(), 100_000_000) }

type referencePrice struct {
	RefusedBy    string
	From, Till   time.Time
	ChargeLength int
	Amounts      []money.Cents
	Price        money.Cents
}

// hourlyRate is a base price for an hour, charged in steps, with a season price for some rules.
type hourlyRate struct {
	base    money.Cents
	step    int
	seasons map[string]money.Cents // by rule id
}

func (h hourlyRate) priceFor(length int) money.Cents {
	rest := 0
	for rest < length%hour {
		rest += h.step
	}
	return rounded(ratio(h.base, 1), ratio(length/hour*hour+min(rest, hour), hour))
}

// reference prices an order step by step.
func reference(rate hourlyRate, all rules, order booking) referencePrice {
	list := slices.DeleteFunc(slices.Clone(all), func(r *models.PriceRule) bool { return !meetsDurations(r, order.window) || !meetsLeadTimes(r, order) })
	for _, r := range list {
		if r.RuleType == models.RuleNotOffered && matchesSomeOf(r, order.window) {
			return referencePrice{RefusedBy: r.ID}
		}
	}
	period, _ := movedEnds(list, order.window)
	minutes := chargedMinutes(list, order.window, period, false)
	length := secondsOf(minutes)
	if length < day {
		minutes = chargedMinutes(list, order.window, period, true)
		length = min(secondsOf(minutes), day)
	}
	length -= forgive(list, minutes, length)
	for _, r := range list {
		if r.RuleType == models.RuleMinCharge && matchesSomeOf(r, order.window) {
			length = max(length, *r.Length)
		}
	}
	periodPrice, total := rate.priceFor(length), secondsOf(minutes)
	result := referencePrice{From: period.from, Till: period.till, ChargeLength: length, Price: periodPrice}
	claimed := make([]bool, len(minutes))
	for _, r := range list {
		season, hasSeason := rate.seasons[r.ID]
		if r.Value == nil && r.AmountInCents == nil && !hasSeason {
			continue
		}
		windows, matched := countingWindows(r, order.window, period), 0
		for i, m := range minutes {
			if inAny(windows, m.at) && (!r.Exclusive || !claimed[i]) {
				matched, claimed[i] = matched+m.seconds, claimed[i] || r.Exclusive
			}
		}
		var change money.Cents
		switch {
		case matched == 0:
			continue
		case r.Seasonal:
			change = rounded(ratio(matched, total), ratio(periodPrice, 1), ratio(season-rate.base, rate.base))
		case r.AmountInCents != nil:
			change = *r.AmountInCents
		case r.Stacked:
			change = rounded(percentOf(*r.Value), ratio(matched, total), ratio(result.Price, 1))
		default:
			change = rounded(percentOf(*r.Value), ratio(matched, total), ratio(periodPrice, 1))
		}
		change = max(change, -result.Price)
		result.Amounts, result.Price = append(result.Amounts, change), result.Price+change
	}
	return result
}
