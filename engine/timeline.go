package engine

import (
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/wallclock"
)

// timeline is what one ruleset makes of one period. It holds no amounts, so
// all the items of a request that have that ruleset share it.
type timeline struct {
	zone        *wallclock.Zone
	meter       *budget.Meter
	order       span
	orderLength int64
	period      span // the charge period
	wall        span // its ends on the wall clock
	calendar    calendar
	charged     []span
	byStopwatch bool
	total       int64 // the sum of the charged stretches
	length      int64 // total, but at most a day by stopwatch
	chargeRules []*rule
	outranked   []*rule
	matches     []match
	whole       [1]span  // backs charged while nothing is taken out
	fewRules    [2]*rule // backs chargeRules at first
}

// match is the charged time that a range rule matches.
type match struct {
	rule      *rule
	stretches []span
	length    int64
}

func timelineOfLength(length int64) *timeline { return &timeline{total: length, length: length} }

// newTimeline works out the charged time of an order. rules may be nil.
func (s *Snapshot) newTimeline(order span, rules *ruleset) *timeline {
	t := &timeline{zone: s.zone, meter: s.meter, order: order, orderLength: lengthOf(s.zone, order), period: order}
	if rules == nil {
		rules = &ruleset{}
	}
	t.meter.Spend(budget.Record + len(rules.rules)*budget.Step)
	t.chargeRules = t.fewRules[:0]
	t.moveEnds(rules)
	t.exclude(rules.exclusions)
	t.measure()
	t.matchRanges(rules.ranges)
	return t
}

// exclude is step 2: it takes out of the charge period what the exclusions match.
func (t *timeline) exclude(exclusions []*rule) {
	t.charged = appendJoined(t.whole[:0], t.period)
	for _, r := range exclusions {
		var buffer [4]span
		if matched := t.matchedBy(r, buffer[:0]); len(matched) > 0 {
			t.meter.Spend(len(t.charged) * budget.Window)
			t.charged = subtract(t.charged, matched)
			t.chargeRules = append(t.chargeRules, r)
		}
	}
}

// measure picks the clock for the charged time and all its parts.
func (t *timeline) measure() {
	t.wall = span{t.zone.Wall(t.period.from), t.zone.Wall(t.period.till)}
	t.calendar = calendar{dated: true, start: t.wall.from}
	if t.total = t.sum(t.charged); t.total < day {
		t.byStopwatch = true
		t.total = t.sum(t.charged)
	}
	t.length = t.reported(t.total)
}

// measureAlone returns the length of stretches that are no part of the charged time, and so have a clock of their own.
func (t *timeline) measureAlone(stretches []span) int64 {
	alone := timeline{zone: t.zone, period: t.period, charged: stretches}
	alone.measure()
	return alone.length
}

func (t *timeline) sum(stretches []span) (length int64) {
	for _, s := range stretches {
		length += t.lengthOf(s)
	}
	return length
}

func (t *timeline) lengthOf(s span) int64 {
	if t.byStopwatch {
		return s.till - s.from
	}
	// An end in a repeated hour can read earlier than a window's edge before it.
	wall := func(instant int64) int64 { return min(max(t.zone.Wall(instant), t.wall.from), t.wall.till) }
	return max(0, wall(s.till)-wall(s.from))
}

func (t *timeline) reported(length int64) int64 {
	if t.byStopwatch {
		return min(length, day)
	}
	return length
}

func (t *timeline) matchRanges(ranges []*rule) {
	if t.total == 0 {
		return
	}
	for i, r := range ranges {
		var buffer [4]span
		t.meter.Spend(len(t.charged) * budget.Window)
		stretches := intersect(t.matchedBy(r, buffer[:0]), t.charged)
		if length := t.sum(stretches); length > 0 {
			if t.matches == nil {
				t.matches = make([]match, 0, min(len(ranges)-i, 4))
			}
			t.matches = append(t.matches, match{r, stretches, length})
		}
	}
}
