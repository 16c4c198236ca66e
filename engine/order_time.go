package engine

import (
	"time"

	"github.com/ratebook/ratebook/models"
)

// noLeadTime is the lead time of a request that has no time of the order. No condition holds for it.
const noLeadTime = -1

// OrderedAt returns s for orders placed at a time, from which lead times run.
// Without one, a rule that has a lead time is skipped, and so is a price list that has dates.
func (s *Snapshot) OrderedAt(t time.Time) *Snapshot {
	view := *s
	view.orderedAt, view.hasOrderTime = t.Unix(), !t.IsZero()
	if m := s.market; m != nil && len(m.own) > 0 {
		view.resolve(m.groups, m.asked)
	}
	return &view
}

func (s *Snapshot) orderTime() models.Instant { return models.InstantOf(time.Unix(s.orderedAt, 0)) }

// leadTimeOf measures by stopwatch, and is zero for a pickup in the past.
func (s *Snapshot) leadTimeOf(order span) int64 {
	if !s.hasOrderTime {
		return noLeadTime
	}
	return max(0, order.from-s.orderedAt)
}
