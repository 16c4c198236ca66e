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
		if why, period := in.whyNever(r, set.rules[:i]); why != "" {
			in.report(Finding{
				Kind: FindingRuleNeverApplies, SubjectID: r.ID, SubjectName: r.Name,
				Description: fmt.Sprintf("The rule “%s” in “%s” never applies, not even from %s to %s: %s",
					r.Name, set.Name, in.timeText(period.from), in.timeText(period.till), why),
			}, in.users[set.ID], &period)
		}
	}
}

// whyNever returns "" for a rule that can apply. Otherwise it also gives a period that seems made for the rule.
func (in *inspector) whyNever(r *rule, earlier []*rule) (string, span) {
	if r.Time != nil {
		return in.whyNeverFires(r, earlier)
	}
	windows := in.nextWindows(r)
	lengths := bounds{maxPeriod + 1, 0}
	for _, window := range windows {
		// A window can be empty: 29 February in most years, or an hour that the clocks skip.
		if length := lengthOf(in.zone, window); length > 0 {
			lengths = bounds{min(lengths.first, length), max(lengths.last, length)}
		}
	}
	example := lasting(in.zone, windows[0].from, min(max(lengthOf(in.zone, windows[0]), 1), maxPeriod))
	switch {
	case r.durations.empty():
		return noLengthFits, example
	case lengths.last == 0:
		return "its whole window falls in the time that is skipped when the clocks go forward. Move the window.", example
	case r.MatchStrategy == models.MatchSpan && lengths.last < r.durations.first:
		return fmt.Sprintf("the rental must fit in its window of %s, but also be longer than %s. Lower the rule's minimum duration, or set its match strategy to OVERLAP.",
			exactLength(lengths.last), exactLength(r.durations.first-1)), example
	case r.MatchStrategy == models.MatchWithin && lengths.first > r.durations.last:
		return fmt.Sprintf("the rental must cover its whole window, but can last at most %s. Raise the rule's maximum duration, shorten the window, or set its match strategy to OVERLAP.",
			exactLength(r.durations.last)), example
	}
	return "", span{}
}

const noLengthFits = "no rental can be both longer than its minimum duration and shorter than its maximum. Lower the minimum, or raise the maximum."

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

func (in *inspector) whyNeverFires(r *rule, earlier []*rule) (string, span) {
	length := min(max(2*day, r.durations.first), max(r.durations.last, 1))
	at := in.monday + week + min(max(r.Time.Seconds(), r.firesAt.first), max(r.firesAt.last, 0))
	example := lasting(in.zone, in.zone.Instant(at), length)
	if r.RuleType == models.RuleReturnDay {
		example = span{in.zone.Instant(at - length), in.zone.Instant(at)}
	}
	switch {
	case r.durations.empty():
		return noLengthFits, example
	case r.firesAt.empty():
		return fmt.Sprintf("its cut-off at %s leaves no time of day at which it can fire. Change its time.", r.Time), example
	case alwaysOutranked(r, earlier):
		return "whenever it would fire, an earlier rule fires first. Move it up, change its time, or archive it.", example
	}
	return "", span{}
}

// alwaysOutranked reports whether, for every length, earlier rules together fire at all the times that r does.
func alwaysOutranked(r *rule, earlier []*rule) bool {
	// The earlier rules that apply only become fewer just past the end of one's durations.
	lengths := []int64{r.durations.first}
	for _, other := range earlier {
		if next := other.durations.last + 1; r.durations.has(next) {
			lengths = append(lengths, next)
		}
	}
	for _, length := range lengths {
		open := r.firesAt
		for range 2 { // each rule takes the start or the end of the day, so two passes settle it
			for _, other := range earlier {
				if other.RuleType != r.RuleType || !other.durations.has(length) {
					continue
				}
				if other.firesAt.has(open.first) {
					open.first = other.firesAt.last + 1
				}
				if other.firesAt.has(open.last) {
					open.last = other.firesAt.first - 1
				}
			}
		}
		if !open.empty() {
			return false
		}
	}
	return true
}
