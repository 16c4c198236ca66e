package engine

import (
	"cmp"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// chargeFor takes the steps that a group's products share: rules change how
// much time is charged, and that length gives a multiplier. A refusal names what was asked for.
func (p *Pricer) chargeFor(group *models.ProductGroup, own scheme, asked *string, price *ItemPrice) error {
	price.group, price.ruleset = group, cmp.Or(p.ruleset, own.ruleset)
	switch {
	case !p.dated:
		price.timeline = p.undated
	case group.ProductType == models.ProductSalesItem:
		price.timeline = p.timelineFor(nil)
	default:
		price.timeline = p.timelineFor(price.ruleset)
	}

	switch {
	case group.PriceType == models.PriceByRunSize:
		return models.Errorf(models.CodeNoPrice, "", "%q is priced by run size, not by period; use configuredPrice, and give a quantity", group.Name)
	case price.timeline != nil && price.timeline.refusal != nil:
		return notOffered(*asked, price.timeline.refusal)
	case !group.PriceType.FollowsLength():
	case price.timeline == nil:
		return models.Errorf(models.CodeInvalid, "", "the price of %q depends on the length of the rental; give its dates, or a length", group.Name)
	case group.PriceType == models.PriceByRateCard:
		return nil // each product has its own
	default:
		if price.structure = cmp.Or(p.structure, own.structure); price.structure == nil {
			return kinds.NotFound("price structure", group.StructureID())
		}
	}
	price.charge = price.chargeOn(price.timeline)
	return nil
}

// chargeOn gives the length and multiplier of a timeline, which may be nil for a price that needs none.
func (p *ItemPrice) chargeOn(t *timeline) charge {
	var c charge
	if t != nil {
		c.length = max(t.length, p.leastLength(t))
	}
	switch {
	case p.structure != nil && p.structure.record == nil && p.group.ChargeStep != nil:
		return p.structure.chargeInSteps(c.length, int64(*p.group.ChargeStep), t.calendar())
	case p.structure != nil:
		return p.structure.charge(c.length, t.calendar(), p.pricer.snapshot.meter)
	case p.group.PriceType == models.PriceFixed:
		c.multiplier = one.Repeated(1)
	}
	return c
}

// applyTo turns the multiplier into a product's price, which range rules, a list's percentage and rounding then adjust.
func (p *ItemPrice) applyTo(item *terms) error {
	p.Item, p.baseTerms = item.product, item.baseTerms
	if p.group.PriceType == models.PriceByRateCard {
		if p.structure = item.card; item.card == nil {
			return models.Errorf(models.CodeNoPrice, "", "%q has no rates", item.product.Name)
		}
		p.charge = p.chargeOn(p.timeline)
	}
	periodPrice, err := p.priceOf(&p.charge)
	price := periodPrice
	if p.PeriodPriceInCents = periodPrice; err == nil && p.timeline != nil {
		if p.timeline.seasons != nil {
			p.timeline = p.timeline.forProduct(&p.baseTerms)
		}
		price, err = p.adjust(nil)
	}
	if err == nil {
		price, err = p.ended(price)
	}
	if err != nil {
		return tooLarge(item.product.Name)
	}
	p.setPrice(price)
	return nil
}

// endsPlain reports whether there is no list and no other currency, so that the last steps do nothing.
func (p *ItemPrice) endsPlain() bool { return p.list == nil && p.pricer.snapshot.market.to == nil }

func (p *ItemPrice) ended(plain money.Cents) (money.Cents, error) {
	if p.endsPlain() {
		return plain, nil
	}
	e, err := p.end(p.pricer.snapshot, plain)
	return e.rounded, err
}

// ending takes the last steps again for a product's price, to show their amounts. They succeeded before.
func (p *ItemPrice) ending() ending {
	if p.endsPlain() {
		return ending{p.undiscounted, p.undiscounted, p.undiscounted}
	}
	plain := p.PeriodPriceInCents
	if p.timeline != nil {
		plain, _ = p.adjust(nil)
	}
	e, _ := p.end(p.pricer.snapshot, plain)
	return e
}

func (p *ItemPrice) setPrice(each money.Cents) {
	p.undiscounted, p.PriceEachInCents, p.PriceInCents = each, each, each
}
