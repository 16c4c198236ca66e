package engine

import (
	"time"

	"github.com/ratebook/ratebook/internal/budget"
)

// Stretch is an unbroken part of a rental that is charged, or free.
type Stretch struct {
	From, Till time.Time
	Length     int // in seconds, as prices measure it
	Charged    bool
}

// Stretches returns the charged time, with the free time of the order period around it.
func (p *ItemPrice) Stretches() (stretches []Stretch) {
	if p.timeline == nil {
		return nil
	}
	zone, order := p.timeline.zone, p.pricer.order
	p.timeline.meter.Spend(2 * len(p.timeline.charged) * budget.Window)
	add := func(s span, charged bool) {
		if s.till > s.from {
			stretches = append(stretches, Stretch{zone.Time(s.from), zone.Time(s.till), int(lengthOf(zone, s)), charged})
		}
	}
	reached := order.from
	for _, charged := range p.timeline.charged {
		add(span{reached, charged.from}, false)
		add(charged, true)
		reached = charged.till
	}
	add(span{reached, order.till}, false)
	return stretches
}
