package engine

import (
	"fmt"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

func (in *inspector) inspectRules(set *ruleset) {
	if set.Archived() {
		return
	}
	for i, r := range set.rules {
		in.meter.Spend(budget.Detail + i*budget.Record)
		if why, period := in.whyNever(r, set); why != "" {
			in.report(Finding{
				Kind: FindingRuleNeverApplies, SubjectID: r.ID, SubjectName: r.Name,
				Description: fmt.Sprintf("The rule “%s” in “%s” never applies, not even from %s to %s: %s",
					r.Name, set.Name, in.timeText(period.from), in.timeText(period.till), why),
			}, in.users[set.ID], &period)
		}
	}
}

// whyNever returns "" for a rule that can apply. It also gives a period that seems made for the rule.
func (in *inspector) whyNever(r *rule, set *ruleset) (why string, example span) {
	switch {
	case r.Time != nil:
		why, example = in.whyNeverFires(r)
	case r.hasWindow():
		why, example = in.whyNeverMatches(r, set)
	default:
		example = lasting(in.zone, in.zone.Instant(in.monday+week), r.likelyLength())
	}
	switch {
	case r.durations.empty():
		why = "no rental can be both longer than its minimum duration and shorter than its maximum. Lower the minimum, or raise the maximum."
	case r.leads.empty():
		why = "no order can be both earlier than its minimum lead time and later than its maximum. Lower the minimum, or raise the maximum."
	case why == "":
		if why = whyNoLengthServes(r, set); why == "" {
			why = in.whyAlwaysBeaten(r, set)
		}
	}
	return why, example
}

// likelyLength is that of a rental that a rule without a window is for.
func (r *rule) likelyLength() int64 {
	length := int64(2 * day)
	if r.RuleType == models.RuleGrace {
		length += r.length
	}
	return min(max(length, r.durations.first), max(r.durations.last, 1))
}

// whyNoLengthServes holds a rule's own length against the durations that it is for.
func whyNoLengthServes(r *rule, set *ruleset) string {
	chargedAsOrdered := len(set.pickups)+len(set.returns)+len(set.exclusions) == 0
	switch {
	case r.RuleType == models.RuleGrace && !set.addsTime():
		shortest := r.period + 1
		if chargedAsOrdered && r.durations.first > shortest {
			if shortest = r.durations.first; (shortest-1)%r.period >= r.length {
				shortest = inSteps(shortest, r.period) + 1
			}
		}
		if shortest > r.durations.last {
			return "no rental that it is for runs over by so little. Raise the rule's maximum duration."
		}
	case r.RuleType == models.RuleMinCharge && chargedAsOrdered && len(set.graces) == 0 && r.durations.first >= r.length:
		return "every rental that it is for is at least as long as its minimum. Lower the rule's minimum duration, or raise its length."
	case r.ChargeAtMost != nil && !set.addsTime() && r.durations.last+clockChange <= r.length:
		return "every rental that it is for is shorter than what it leaves charged. Lower chargeAtMost, or raise the rule's maximum duration."
	}
	return ""
}

// clockChange is the most by which the wall clock and a stopwatch differ over a day.
const clockChange = hour

func (in *inspector) whyNeverMatches(r *rule, set *ruleset) (string, span) {
	windows := in.nextWindows(r)
	lengths, longestOnWall := bounds{maxPeriod + 1, 0}, int64(0)
	for _, window := range windows {
		// A window can be empty: 29 February in most years, or an hour that the clocks skip.
		if length := lengthOf(in.zone, window); length > 0 {
			lengths = bounds{min(lengths.first, length), max(lengths.last, length)}
			longestOnWall = max(longestOnWall, in.zone.Wall(window.till)-in.zone.Wall(window.from))
		}
	}
	example := lasting(in.zone, windows[0].from, min(max(lengthOf(in.zone, windows[0]), 1), maxPeriod))
	switch {
	case lengths.last == 0:
		return "its whole window falls in the time that is skipped when the clocks go forward. Move the window.", example
	case r.MatchStrategy == models.MatchSpan && lengths.last < r.durations.first:
		return fmt.Sprintf("the rental must fit in its window of %s, but also be longer than %s. Lower the rule's minimum duration, or set its match strategy to OVERLAP.",
			exactLength(lengths.last), exactLength(r.durations.first-1)), example
	case r.MatchStrategy == models.MatchWithin && lengths.first > r.durations.last:
		return fmt.Sprintf("the rental must cover its whole window, but can last at most %s. Raise the rule's maximum duration, shorten the window, or set its match strategy to OVERLAP.",
			exactLength(r.durations.last)), example
	case r.ChargeAtMost != nil && r.length >= max(lengths.last, longestOnWall) && (r.MatchStrategy != models.MatchSpan || !set.addsTime()):
		return fmt.Sprintf("it leaves %s charged, and its window is no longer than that. Lower chargeAtMost, or lengthen the window.", exactLength(r.length)), example
	}
	return "", example
}

// nextWindows returns a rule's one window, or the coming ones: enough to meet a leap year or a clock change.
func (in *inspector) nextWindows(r *rule) []span {
	near := span{in.monday, in.monday + 53*week}
	switch {
	case r.RepeatsYearly:
		near.till = wallclock.AddYears(near.from, 9)
	case r.From != nil:
		near = r.window
	}
	var windows []span
	r.eachWindow(in.zone, span{in.zone.Instant(near.from), in.zone.Instant(near.till)}, func(window span) {
		windows = append(windows, window)
	})
	return windows
}

func (in *inspector) whyNeverFires(r *rule) (string, span) {
	length := r.likelyLength()
	at := in.monday + week + min(max(r.Time.Seconds(), r.firesAt.first), max(r.firesAt.last, 0))
	example := lasting(in.zone, in.zone.Instant(at), length)
	if r.RuleType == models.RuleReturnDay {
		example = span{in.zone.Instant(at - length), in.zone.Instant(at)}
	}
	if r.firesAt.empty() {
		return fmt.Sprintf("its cut-off at %s leaves no time of day at which it can fire. Change its time.", r.Time), example
	}
	return "", example
}
