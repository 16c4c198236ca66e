package engine

import (
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/money"
)

// chargeInSteps is [structure.charge] for a simple price with a charge step: whole
// periods count 1 each, and the rest its started steps as a fraction of a period, at most 1.
func (s *structure) chargeInSteps(length, step int64, c calendar) charge {
	period := s.units[0]
	whole, _ := c.fit(extent{}, period.extent, length)
	rest := inSteps(length-c.length(extent{}.plus(whole, period.extent)), step)
	if rest >= period.extent.undated() {
		whole, rest = whole+1, 0
	}
	return charge{length: length, multiplier: one.Repeated(whole), units: unitCounts{int32(whole)}, step: int32(step), rest: int32(rest)}
}

// inSteps rounds a length up to whole steps.
func inSteps(length, step int64) int64 { return (length + step - 1) / step * step }

// priceOf returns the period price for a charge, rounded once.
func (p *ItemPrice) priceOf(c *charge) (money.Cents, error) {
	if c.rest == 0 {
		return p.baseTimes(c.multiplier)
	}
	period := p.structure.units[0].extent.undated()
	return p.exactBase().Times(exact.Int(int64(c.units[0])*period + int64(c.rest))).Over(exact.Int(period)).Cents()
}

func (p *ItemPrice) baseTimes(multiplier money.Multiplier) (money.Cents, error) {
	if p.pricer.snapshot.market.to == nil { // the same, and quicker
		return multiplier.Of(p.base)
	}
	return p.exactBase().Times(exact.OfMultiplier(multiplier)).Cents()
}

// exactBase returns the base price in the request's currency.
func (p *ItemPrice) exactBase() exact.Number {
	return p.conversion(p.pricer.snapshot).exactly(exact.Int(p.base))
}

// stepsLabel is for a step that is not whole hours.
func stepsLabel(c *charge) string { return exactLength(inSteps(c.length, int64(c.step))) }
