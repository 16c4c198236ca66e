package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// ruleset holds the live rules by position, and again by the step that uses them.
type ruleset struct {
	*models.PriceRuleset
	rules                                                            []*rule
	refusals, pickups, returns, exclusions, graces, minimums, ranges []*rule
	keepsTime                                                        bool // some exclusion leaves a part of each window charged
}

type rule struct {
	*models.PriceRule
	durations bounds // the order lengths that it applies to
	leads     bounds // the lead times that it applies to
	firesAt   bounds // pickup and return rules: the seconds after midnight at which it fires
	window    span   // date rules: wall times; weekday rules: seconds after Monday 00:00
	length    int64  // of a grace or a minimum; on an exclusion, what stays charged in each window
	period    int64  // of a grace
	byOrder   bool   // the order period decides whether it matches all the time or none
}

func (r *rule) hasWindow() bool { return r.From != nil || r.FromDay != nil }

// bounds are the numbers from first to last, both included.
type bounds struct{ first, last int64 }

func (b bounds) has(n int64) bool { return b.first <= n && n <= b.last }
func (b bounds) empty() bool      { return b.first > b.last }

var anyLeadTime = bounds{noLeadTime, math.MaxInt64}

// between returns the numbers that are above one limit and below another, of those in all.
func between(low, high *int, all bounds) bounds {
	if low != nil {
		all.first = int64(*low) + 1
	}
	if high != nil {
		all.last = min(all.last, int64(*high)-1)
	}
	return all
}

func prepareRuleset(record *models.PriceRuleset) *ruleset {
	set := &ruleset{PriceRuleset: record}
	for _, live := range record.LiveRules() {
		r := prepareRule(live)
		set.rules = append(set.rules, r)
		switch r.RuleType {
		case models.RulePickupDay:
			set.pickups = append(set.pickups, r)
		case models.RuleReturnDay:
			set.returns = append(set.returns, r)
		case models.RuleExcludeWeekDays, models.RuleExcludeDateRange:
			set.exclusions, set.keepsTime = append(set.exclusions, r), set.keepsTime || r.length > 0
		case models.RuleGrace:
			set.graces = append(set.graces, r)
		case models.RuleMinCharge:
			set.minimums = append(set.minimums, r)
		case models.RuleNotOffered:
			set.refusals = append(set.refusals, r)
		case models.RuleRangeOfDays, models.RuleRangeOfDates:
			set.ranges = append(set.ranges, r)
		}
	}
	return set
}

func prepareRule(record *models.PriceRule) *rule {
	r := &rule{
		PriceRule: record, durations: between(record.MinDuration, record.MaxDuration, bounds{1, maxPeriod}), leads: anyLeadTime,
		length: int64(valueOr(cmp.Or(record.Length, record.ChargeAtMost), 0)), period: day,
		byOrder: slices.Contains([]models.MatchStrategy{models.MatchSpan, models.MatchStartsWithin, models.MatchStopsWithin}, record.MatchStrategy),
	}
	if r.MinLeadTime != nil || r.MaxLeadTime != nil {
		r.leads = between(r.MinLeadTime, r.MaxLeadTime, bounds{0, math.MaxInt64})
	}
	if valueOr(r.Period, models.PerDay) == models.PerHour {
		r.period = hour
	}
	switch {
	case r.Time != nil && r.Charge != nil:
		r.firesAt = firingTimes(record)
	case r.From != nil && r.Till != nil:
		r.window = span{int64(*r.From), int64(*r.Till)}
	case r.FromDay != nil && r.TillDay != nil:
		r.window = weeklyWindow(record)
	}
	return r
}

func weeklyWindow(r *models.PriceRule) span {
	startOf := func(weekday models.Weekday) int64 { return int64(slices.Index(models.Weekdays(), weekday)) * day }
	from := startOf(*r.FromDay) + valueOr(r.FromTime, 0).Seconds()
	till := startOf(*r.TillDay) + day
	if r.TillTime != nil {
		till = wallclock.AsEnd(startOf(*r.TillDay) + r.TillTime.Seconds())
	}
	// It may wrap past Sunday, and equal ends mean the whole week.
	return span{from, from + wallclock.Mod(till-from-1, week) + 1}
}

// addsTime reports whether the charge period can be longer than the order.
func (set *ruleset) addsTime() bool {
	return slices.ContainsFunc(set.rules, func(r *rule) bool { return valueOr(r.Charge, false) })
}
