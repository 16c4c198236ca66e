package engine

import (
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/money"
)

// RegularPriceEachInCents returns the price for the same request with no price list, or nil if that has none.
func (p *ItemPrice) RegularPriceEachInCents() *money.Cents {
	if price, err := p.regularPrice(); err == nil {
		return &price
	}
	return nil
}

func (p *ItemPrice) regularPrice() (money.Cents, error) {
	switch {
	case p.product == nil:
		return sumOfParts(p.parts, (*ItemPrice).regularPrice)
	case p.list == nil && (!p.isCheapest || len(p.pricer.snapshot.market.holding) == 0):
		return p.PriceEachInCents, nil
	}
	regular := *p
	if err := regular.dropList(); err != nil {
		return 0, err
	}
	return p.pricer.discounted(regular.undiscounted, p.BundleItem)
}

// dropList takes the steps again that depend on the product. With no list, another may be its group's cheapest.
func (p *ItemPrice) dropList() error {
	s := p.pricer.snapshot
	s.meter.Spend(budget.Record)
	if p.isCheapest {
		return p.takeCheapest(withoutList)
	}
	own := s.termsOf(p.product, p.group, withoutList)
	return p.applyTo(&own)
}

// RegularPriceInCents returns the price for the same request with no price list, or nil if that has none.
func (c *ConfiguredPrice) RegularPriceInCents() *money.Cents {
	j := *c.job
	if j.list == nil {
		return new(c.PriceInCents)
	}
	if j.terms = j.snapshot.termsOf(j.product, j.group, withoutList); j.each != nil {
		if j.each = new(*j.each); j.each.dropList() != nil {
			return nil
		}
	}
	if regular, err := j.withOptions(c.Quantity, c.chosen); err == nil {
		return &regular.PriceInCents
	}
	return nil
}
