package engine

import "slices"

// grace lets the first rule that can take a short overrun off the end of the charged time.
func (t *timeline) grace(graces []*rule) {
	for _, r := range graces {
		overrun := t.length % r.period
		switch {
		case !t.admits(r) || t.length < r.period || overrun == 0 || overrun > r.length:
		case t.forgiven > 0:
			t.outranked = append(t.outranked, r)
		default:
			t.forgiven, t.chargeRules = int32(overrun), append(t.chargeRules, r)
		}
	}
	if t.forgiven > 0 {
		t.shorten(int64(t.forgiven))
	}
}

// shorten takes less than all of the charged time off its end, on the clock that measures it.
func (t *timeline) shorten(by int64) {
	t.total, t.length = t.total-by, t.length-by
	for at, last := range slices.Backward(t.charged) {
		if length := t.lengthOf(last); length <= by {
			by, t.charged = by-length, t.charged[:at]
			continue
		}
		if t.byStopwatch {
			t.charged[at].till -= by
			return
		}
		// The new end may be a time that the clocks skip, so lengths go by its reading, not its instant.
		t.wall.till = t.wallOf(last.till) - by
		if t.charged[at].till -= by; t.zone.Wall(t.charged[at].till) != t.wall.till {
			t.charged[at].till = min(t.zone.Instant(t.wall.till), last.till)
		}
		return
	}
}
