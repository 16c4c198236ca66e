package engine

import (
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// eachWindow visits, in order, every window of a rule that may touch a time.
// The work follows the number of windows, not the length of the time.
func (r *rule) eachWindow(zone *wallclock.Zone, near span, visit func(window span)) {
	// Around a clock change, wall times are not in the order of their instants.
	const slack = 3 * hour
	first, last := zone.Wall(near.from)-slack, zone.Wall(near.till)+slack
	offer := func(from, till int64) {
		if till > first && from < last {
			visit(span{zone.Instant(from), zone.Instant(till)})
		}
	}
	switch {
	case r.FromDay != nil:
		for monday := wallclock.StartOfWeek(first) - week; monday < last; monday += week {
			offer(monday+r.window.from, monday+r.window.till)
		}
	case r.RepeatsYearly:
		year := wallclock.Year(r.window.from)
		for shift, end := wallclock.Year(first)-1-year, wallclock.Year(last)-year; shift <= end; shift++ {
			offer(wallclock.AddYears(r.window.from, shift), wallclock.AsEnd(wallclock.AddYears(r.window.till, shift)))
		}
	default:
		offer(r.window.from, wallclock.AsEnd(r.window.till))
	}
}

// admits reports whether the order has a duration and a lead time that a rule is for.
func (t *timeline) admits(r *rule) bool { return r.durations.has(t.orderLength) && r.leads.has(t.lead) }

// meets reports whether a rule matches some of the order period. One without a window matches it all.
func (t *timeline) meets(r *rule) (met bool) {
	if admitted := t.admits(r); !admitted || !r.hasWindow() {
		return admitted
	}
	near := t.order
	if r.MatchStrategy == models.MatchStopsWithin {
		near.from = near.till
	} else if r.byOrder {
		near.till = near.from
	}
	r.eachWindow(t.zone, near, func(window span) {
		t.meter.Spend(budget.Window)
		met = met || r.meets(window, t.order)
	})
	return met
}

func (r *rule) meets(window, order span) bool {
	// A shop that closes at 17:00 still hands out and takes back at 17:00. A closed day has no such moment at its start.
	edgesCount := r.RuleType != models.RuleNotOffered
	switch r.MatchStrategy {
	case models.MatchSpan:
		return window.holds(order)
	case models.MatchWithin:
		return order.holds(window) && window.from < window.till
	case models.MatchStartsWithin:
		return order.from < window.till && (window.from < order.from || window.from == order.from && (edgesCount || r.window.from%day == 0))
	case models.MatchStopsWithin:
		return window.from < order.till && (order.till < window.till || order.till == window.till && edgesCount)
	}
	return max(window.from, order.from) < min(window.till, order.till)
}

// matchedBy returns the part of the charge period that a range rule matches or an exclusion
// takes out, as separate stretches in order. It appends to buffer, which must be empty.
func (t *timeline) matchedBy(r *rule, buffer []span) []span {
	switch {
	case r.byOrder && t.meets(r):
		return appendJoined(buffer, t.pastKept(t.period, r))
	case r.byOrder || !t.admits(r):
		return buffer
	}
	onlyWhole := r.MatchStrategy == models.MatchWithin
	r.eachWindow(t.zone, t.period, func(window span) {
		if t.meter.Spend(budget.Window); !onlyWhole || t.order.holds(window) {
			buffer = appendJoined(buffer, t.pastKept(span{max(window.from, t.period.from), min(window.till, t.period.till)}, r))
		}
	})
	return buffer
}

// appendJoined adds a span that starts no earlier than the last, joining the two if they touch.
func appendJoined(spans []span, next span) []span {
	if next.till <= next.from {
		return spans
	}
	if last := len(spans) - 1; last >= 0 && next.from <= spans[last].till {
		spans[last].till = max(spans[last].till, next.till)
		return spans
	}
	return append(spans, next)
}

// subtract returns the time in a that is not in b. Both are in order, with no overlaps.
func subtract(a, b []span) []span {
	left := make([]span, 0, len(a)+len(b))
	for _, s := range a {
		for len(b) > 0 && b[0].from < s.till {
			left = appendJoined(left, span{s.from, b[0].from})
			s.from = max(s.from, b[0].till)
			if b[0].till > s.till {
				break
			}
			b = b[1:]
		}
		left = appendJoined(left, s)
	}
	return left
}

// intersect appends to an empty list the time in both a and b. Both are in order, with no overlaps.
func intersect(both, a, b []span) []span {
	for len(a) > 0 && len(b) > 0 {
		both = appendJoined(both, span{max(a[0].from, b[0].from), min(a[0].till, b[0].till)})
		if a[0].till < b[0].till {
			a = a[1:]
		} else {
			b = b[1:]
		}
	}
	return both
}
