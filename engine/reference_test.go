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

// matcher says whether a rule matches the minute that starts at a moment.
func matcher(r *models.PriceRule, order window) func(time.Time) bool {
	windows := windowsOf(r, order)
	switch r.MatchStrategy {
	case models.MatchSpan:
		holds := slices.ContainsFunc(windows, func(w window) bool { return w.holds(order) })
		return func(time.Time) bool { return holds }
	case models.MatchWithin:
		windows = slices.DeleteFunc(windows, func(w window) bool { return !order.holds(w) })
	}
	return func(t time.Time) bool {
		return slices.ContainsFunc(windows, func(w window) bool { return !t.Before(w.from) && t.Before(w.till) })
	}
}

func meetsDurations(r *models.PriceRule, order window) bool {
	return (r.MinDuration == nil || order.length() > *r.MinDuration) && (r.MaxDuration == nil || order.length() < *r.MaxDuration)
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

// clocks is some time as each clock measures it, in seconds.
type clocks struct{ wall, stopwatch int }

// walk returns the charged time, and how much of it each range rule matches.
func walk(list rules, order, period window) (total clocks, matched []clocks) {
	matched = make([]clocks, len(list))
	matchers := make([]func(time.Time) bool, len(list))
	for i, r := range list {
		matchers[i] = func(time.Time) bool { return false }
		if r.Time == nil && meetsDurations(r, order) {
			matchers[i] = matcher(r, order)
		}
	}
	// The wall clock never reads later than it does at the end.
	last := wallOf(period.till).Unix()
	reading := min(wallOf(period.from).Unix(), last)
minutes:
	for t := period.from; t.Before(period.till); t = t.Add(time.Minute) {
		next := min(wallOf(t.Add(time.Minute)).Unix(), last)
		onWall := int(next - reading)
		reading = next
		for i, r := range list {
			if r.Value == nil && r.AmountInCents == nil && matchers[i](t) {
				continue minutes
			}
		}
		total = clocks{total.wall + onWall, total.stopwatch + minute}
		for i := range list {
			if matchers[i](t) {
				matched[i] = clocks{matched[i].wall + onWall, matched[i].stopwatch + minute}
			}
		}
	}
	return total, matched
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
	From, Till   time.Time
	ChargeLength int
	Amounts      []money.Cents
	Price        money.Cents
}

// referenceHourly prices an order at base for each started hour.
func referenceHourly(base money.Cents, list rules, order window) referencePrice {
	period, _ := movedEnds(list, order)
	total, matched := walk(list, order, period)
	read, length := func(c clocks) int { return c.wall }, total.wall
	if total.wall < day {
		read, length = func(c clocks) int { return c.stopwatch }, min(total.stopwatch, day)
	}
	periodPrice := base * money.Cents((length+hour-1)/hour)
	result := referencePrice{From: period.from, Till: period.till, ChargeLength: length, Price: periodPrice}
	for i, r := range list {
		var change money.Cents
		switch {
		case read(matched[i]) == 0:
			continue
		case r.AmountInCents != nil:
			change = *r.AmountInCents
		case r.Stacked:
			change = rounded(percentOf(*r.Value), ratio(read(matched[i]), read(total)), ratio(result.Price, 1))
		default:
			change = rounded(percentOf(*r.Value), ratio(read(matched[i]), read(total)), ratio(periodPrice, 1))
		}
		change = max(change, -result.Price)
		result.Amounts, result.Price = append(result.Amounts, change), result.Price+change
	}
	return result
}
