package engine

import "time"

// noLeadTime is the lead time of a request that has no time of the order. No condition holds for it.
const noLeadTime = -1

// OrderedAt returns s for orders placed at a time, from which lead times run.
// Without one, a rule that has a lead time is skipped.
func (s *Snapshot) OrderedAt(t time.Time) *Snapshot {
	view := *s
	view.orderedAt, view.hasOrderTime = t.Unix(), !t.IsZero()
	return &view
}

// leadTimeOf measures by stopwatch, and is zero for a pickup in the past.
func (s *Snapshot) leadTimeOf(order span) int64 {
	if !s.hasOrderTime {
		return noLeadTime
	}
	return max(0, order.from-s.orderedAt)
}
