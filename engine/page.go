package engine

import (
	"slices"
	"sync"
)

// page is the memory for one call of [Pricer.Items], which a server's requests use in turn:
// filling fresh memory, and collecting it, shows in the time of a page.
type page struct {
	prices    []ItemPrice
	timelines [fewRulesets]timeline
	known     [fewRulesets]rulesetTimeline
	used      int // timelines
}

var pages = sync.Pool{New: func() any { return new(page) }}

// makeRoom is for a number of prices.
func (p *Pricer) makeRoom(count int) {
	if len(p.spare) >= count {
		return
	}
	if !p.snapshot.meter.MayBorrow() {
		p.spare = make([]ItemPrice, count)
		return
	}
	p.page = pages.Get().(*page)
	p.page.prices = slices.Grow(p.page.prices, count)[:count]
	p.spare, p.timelines = p.page.prices, append(p.page.known[:0], p.timelines...)
	p.snapshot.meter.Borrow(p.page)
}

// newTimeline works on a nil page too.
func (m *page) newTimeline() *timeline {
	if m == nil || m.used == len(m.timelines) {
		return new(timeline)
	}
	m.used++
	return &m.timelines[m.used-1]
}

// GiveBack implements [budget.Loan].
func (m *page) GiveBack() {
	clear(m.prices)
	clear(m.known[:m.used])
	clear(m.timelines[:m.used])
	m.prices, m.used = m.prices[:0], 0
	pages.Put(m)
}
