package engine

import (
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// firingTimes returns the times of day at which a pickup or return rule fires.
// Exactly at the cut-off the customer has the benefit: a free rule fires and a charging rule does not.
func firingTimes(r *models.PriceRule) bounds {
	side := models.After
	if *r.Charge == (r.RuleType == models.RulePickupDay) {
		side = models.Before
	}
	var margin int64
	if *r.Charge {
		margin = 1
	}
	times := bounds{0, day - 1}
	if valueOr(r.AppliesWhen, side) == models.Before {
		times.last = min(times.last, r.Time.Seconds()-margin)
	} else {
		times.first = r.Time.Seconds() + margin
	}
	if r.RuleType == models.RuleReturnDay {
		times.first = max(times.first, 1) // a return at exactly midnight fires no rule
	}
	return times
}

// moveEnds lets the first rule that fires at each end move it to a midnight.
func (t *timeline) moveEnds(rules *ruleset) {
	t.period.from = t.moveEnd(t.order.from, rules.pickups, false)
	t.period.till = max(t.period.from, t.moveEnd(t.order.till, rules.returns, true))
}

func (t *timeline) moveEnd(end int64, rules []*rule, isReturn bool) int64 {
	if len(rules) == 0 {
		return end
	}
	wall := t.zone.Wall(end)
	midnight := wallclock.StartOfDay(wall)
	if isReturn && t.zone.Instant(midnight) == end {
		return end // also where the clocks skip midnight, and the day starts at 01:00
	}
	moved, won := end, false
	for _, r := range rules {
		if !t.admits(r) || !r.firesAt.has(wall-midnight) {
			continue
		}
		if won {
			t.outranked = append(t.outranked, r)
			continue
		}
		if *r.Charge == isReturn {
			midnight, wall = midnight+day, wall+day
		}
		moved, won = t.zone.Instant(midnight), true
		if moved != end {
			t.chargeRules = append(t.chargeRules, r)
		}
	}
	return moved
}
