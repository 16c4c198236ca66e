package engine

import (
	"cmp"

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
	lead        int64
	refusal     *rule // with one, nothing below is worked out
	period      span  // the charge period
	wall        span  // its ends on the wall clock
	charged     []span
	dated       bool
	byStopwatch bool
	forgiven    int32 // the seconds that a grace took off
	total       int64 // the sum of the charged stretches
	length      int64 // total, but at most a day by stopwatch
	minimum     *rule
	chargeRules []*rule // those that moved an end or took time off
	outranked   []*rule
	matches     []match
	seasons     *seasons // nil unless the matches depend on the product
	// These back charged, chargeRules, matches and their stretches at first.
	whole        [1]span
	fewRules     [2]*rule
	fewMatches   [2]match
	fewStretches [2][3]span
}

func timelineOfLength(length int64) *timeline { return &timeline{total: length, length: length} }

func (t *timeline) calendar() calendar { return calendar{t.dated, t.wall.from} }

var noRules = &ruleset{}

// newTimeline works out the charged time of an order. rules may be nil.
func (s *Snapshot) newTimeline(order span, lead int64, rules *ruleset) *timeline {
	t := new(timeline)
	t.workOut(s, order, lead, rules)
	return t
}

// workOut is [Snapshot.newTimeline] in an empty timeline.
func (t *timeline) workOut(s *Snapshot, order span, lead int64, rules *ruleset) {
	t.zone, t.meter, t.dated = s.zone, s.meter, true
	t.order, t.period, t.orderLength, t.lead = order, order, lengthOf(s.zone, order), lead
	rules = cmp.Or(rules, noRules)
	t.meter.Spend(budget.Record + len(rules.rules)*budget.Step)
	if t.refuse(rules.refusals) {
		return
	}
	t.chargeRules = t.fewRules[:0]
	t.moveEnds(rules)
	t.takeTimeOut(rules)
	t.grace(rules.graces)
	t.findMinimum(rules.minimums)
	t.matchRanges(rules.ranges)
}

// measure picks the clock for the charged time and all its parts. Once it is the stopwatch, it stays.
func (t *timeline) measure() {
	t.wall = span{t.zone.Wall(t.period.from), t.zone.Wall(t.period.till)}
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
	return max(0, t.wallOf(s.till)-t.wallOf(s.from))
}

// wallOf keeps to the ends, since one in a repeated hour can read earlier than a window's edge before it.
func (t *timeline) wallOf(instant int64) int64 {
	return min(max(t.zone.Wall(instant), t.wall.from), t.wall.till)
}

func (t *timeline) reported(length int64) int64 {
	if t.byStopwatch {
		return min(length, day)
	}
	return length
}
