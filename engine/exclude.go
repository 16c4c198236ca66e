package engine

import "github.com/ratebook/ratebook/internal/budget"

// takeTimeOut leaves the charged time: the charge period less what the exclusions match.
func (t *timeline) takeTimeOut(rules *ruleset) {
	moved := len(t.chargeRules)
	t.exclude(rules.exclusions)
	t.measure()
	// What a rule leaves charged is part of the charged time, whose clock is known only now.
	if t.byStopwatch && rules.keepsTime {
		t.chargeRules = t.chargeRules[:moved]
		t.exclude(rules.exclusions)
		t.measure()
	}
}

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

// pastKept returns a window less what an exclusion leaves charged of it.
func (t *timeline) pastKept(window span, r *rule) span {
	if r.length > 0 {
		window.from = t.endOfKept(window.from, r.length)
	}
	return window
}

// endOfKept returns where the seconds that an exclusion leaves charged in a window end.
func (t *timeline) endOfKept(from, kept int64) int64 {
	wall := t.zone.Wall(from) + kept
	if t.byStopwatch && kept < day || t.zone.Wall(from+kept) == wall {
		return from + kept
	}
	// A time that the clocks skip moves back here, so that no more is charged than the rule says.
	end := t.zone.Instant(wall)
	return max(from, end-(t.zone.Wall(end)-wall))
}
