package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// whyAlwaysBeaten returns "" unless other rules leave a rule no order to apply to.
// It errs towards silence: windows of different sorts are not held against each other.
func (in *inspector) whyAlwaysBeaten(r *rule, set *ruleset) string {
	earlier := set.rules[:slices.Index(set.rules, r)]
	beatenBy := func(among []*rule, beats func(other *rule) bool) bool {
		return in.inEveryCase(r, rulesWhere(among, beats), func(applying []*rule) bool { return len(applying) > 0 })
	}
	refusals := set.refusals
	if r.RuleType == models.RuleNotOffered {
		refusals = earlier
	}
	switch {
	case beatenBy(refusals, func(other *rule) bool { return other.RuleType == models.RuleNotOffered && !other.hasWindow() }):
		return "every rental that it is for is not offered. Change its durations or lead times, or those of the rule that refuses them."
	case r.Time != nil && in.inEveryCase(r, rulesWhere(earlier, func(other *rule) bool { return other.RuleType == r.RuleType }), r.neverFiresBefore):
		return "whenever it would fire, an earlier rule fires first. Move it up, change its time, or archive it."
	case r.RuleType == models.RuleGrace && beatenBy(earlier, func(other *rule) bool {
		return other.RuleType == r.RuleType && other.period <= r.period && other.length >= r.length
	}):
		return "an earlier grace is at least as long. Move it up, lengthen it, or archive it."
	case r.RuleType == models.RuleMinCharge && beatenBy(set.minimums, func(other *rule) bool {
		wins := other.length > r.length || other.length == r.length && slices.Contains(earlier, other)
		return wins && (!other.hasWindow() || r.hasWindow() && in.meetsWhenever(other, r))
	}):
		return "another minimum that is at least as long applies whenever it does. Lengthen it, or archive it."
	case r.Exclusive && in.inEveryCase(r, rulesWhere(earlier, func(other *rule) bool { return other.Exclusive && !other.Seasonal }),
		func(applying []*rule) bool { return in.leaveNoTime(applying, r, set) }):
		return "earlier exclusive rules take all the time that it is for. Move it up, change its window, or make it not exclusive."
	}
	return ""
}

func rulesWhere(rules []*rule, keep func(*rule) bool) []*rule {
	return slices.DeleteFunc(slices.Clone(rules), func(r *rule) bool { return !keep(r) })
}

// inEveryCase reports whether, for every duration and lead time that r is for, the rivals that then apply beat it.
func (in *inspector) inEveryCase(r *rule, rivals []*rule, beat func(applying []*rule) bool) bool {
	if len(rivals) == 0 {
		return false
	}
	// The rivals that apply only become fewer just past the end of one's bounds.
	corners := func(of func(*rule) bounds) []int64 {
		found := []int64{max(0, of(r).first)}
		for _, other := range rivals {
			if last := of(other).last; last < of(r).last && last >= found[0] {
				found = append(found, last+1)
			}
		}
		return distinct(found)
	}
	leads := corners(func(r *rule) bounds { return r.leads })
	for _, length := range corners(func(r *rule) bounds { return r.durations }) {
		for _, lead := range leads {
			in.meter.Spend(len(rivals) * budget.Record)
			if !beat(rulesWhere(rivals, func(other *rule) bool { return other.durations.has(length) && other.leads.has(lead) })) {
				return false
			}
		}
	}
	return true
}

// neverFiresBefore reports whether earlier rules together fire at all the times that r does.
func (r *rule) neverFiresBefore(earlier []*rule) bool {
	open := r.firesAt
	for range 2 { // each rule takes the start or the end of the day, so two passes settle it
		for _, other := range earlier {
			if other.firesAt.has(open.first) {
				open.first = other.firesAt.last + 1
			}
			if other.firesAt.has(open.last) {
				open.last = other.firesAt.first - 1
			}
		}
	}
	return open.empty()
}

// leaveNoTime reports whether earlier exclusive rules match all the time that r can.
func (in *inspector) leaveNoTime(earlier []*rule, r *rule, set *ruleset) bool {
	// What these match lies in their windows. SPAN also matches time that a pickup or return rule adds.
	staysInWindows := !r.byOrder || r.MatchStrategy == models.MatchSpan && !set.addsTime()
	open := subtract(in.nextWindows(r), nil)
	for _, other := range earlier {
		switch {
		case other.byOrder || other.MatchStrategy == models.MatchWithin:
			if in.meetsWhenever(other, r) {
				return true
			}
		case staysInWindows:
			open = subtract(open, in.windowsBeside(other, r))
		}
	}
	return len(open) == 0
}

// meetsWhenever reports whether a rule's windows meet every order that those of r meet.
func (in *inspector) meetsWhenever(other, r *rule) bool {
	strategyOf := func(r *rule) models.MatchStrategy { return cmp.Or(r.MatchStrategy, models.MatchOverlap) }
	switch theirs, ours := strategyOf(other), strategyOf(r); {
	case theirs == models.MatchWithin:
		return ours == theirs && other.window == r.window && other.RepeatsYearly == r.RepeatsYearly && (other.From == nil) == (r.From == nil)
	case theirs != ours && theirs != models.MatchOverlap && ours != models.MatchSpan:
		return false
	}
	windows := in.windowsBeside(other, r)
	return !slices.ContainsFunc(in.nextWindows(r), func(own span) bool {
		return !slices.ContainsFunc(windows, func(window span) bool { return window.holds(own) })
	})
}

// windowsBeside returns a rule's windows around the next ones of r. It returns
// none unless they recur as those of r do, and so stand for all time.
func (in *inspector) windowsBeside(other, r *rule) (windows []span) {
	own := in.nextWindows(r)
	recursAlike := r.From != nil && !r.RepeatsYearly || other.FromDay != nil && (r.FromDay != nil || other.window.till-other.window.from == week) ||
		other.RepeatsYearly && (r.RepeatsYearly || wallclock.AsEnd(other.window.till) == wallclock.AddYears(other.window.from, 1))
	if recursAlike {
		other.eachWindow(in.zone, span{own[0].from, own[len(own)-1].till}, func(window span) {
			in.meter.Spend(budget.Window)
			windows = append(windows, window)
		})
	}
	return windows
}
