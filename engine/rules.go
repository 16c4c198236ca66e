package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// ruleset holds the live rules by position, and again by the step that uses them.
type ruleset struct {
	*models.PriceRuleset
	rules                                []*rule
	pickups, returns, exclusions, ranges []*rule
}

type rule struct {
	*models.PriceRule
	durations bounds // the order lengths that it applies to
	firesAt   bounds // pickup and return rules: the seconds after midnight at which it fires
	window    span   // date rules: wall times; weekday rules: seconds after Monday 00:00
}

// bounds are the numbers from first to last, both included.
type bounds struct{ first, last int64 }

func (b bounds) has(n int64) bool { return b.first <= n && n <= b.last }
func (b bounds) empty() bool      { return b.first > b.last }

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
			set.exclusions = append(set.exclusions, r)
		case models.RuleRangeOfDays, models.RuleRangeOfDates:
			set.ranges = append(set.ranges, r)
		}
	}
	return set
}

func prepareRule(record *models.PriceRule) *rule {
	r := &rule{PriceRule: record}
	// A duration equal to minDuration or maxDuration is neither longer nor shorter.
	r.durations = bounds{int64(valueOr(r.MinDuration, 0)) + 1, min(int64(valueOr(r.MaxDuration, maxPeriod+1))-1, maxPeriod)}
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
