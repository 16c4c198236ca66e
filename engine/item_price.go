package engine

import (
	"time"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// ItemPrice is the price of a product, a bundle or a bundle's item. What only
// some callers need is a method, and costs nothing until it is called.
type ItemPrice struct {
	Item               models.Item
	Bundle             *models.Bundle     // on a bundle item's row
	BundleItem         *models.BundleItem // on a bundle item's row
	PeriodPriceInCents money.Cents        // before range rules, a list's percentage and discounts
	PriceEachInCents   money.Cents
	Quantity           int // 1, except on a bundle item's row
	PriceInCents       money.Cents

	pricer       *Pricer
	baseTerms    // empty for a whole bundle
	ruleset      *ruleset
	structure    *structure // nil unless the price follows the length
	timeline     *timeline  // nil with no period, and for a whole bundle
	charge       charge
	undiscounted money.Cents
	isCheapest   bool         // of its group, which was asked for
	parts        []*ItemPrice // of a whole bundle
}

// TimeSpan is the time from From up to Till.
type TimeSpan struct{ From, Till time.Time }

// ItemID returns the id of the item.
func (p *ItemPrice) ItemID() string { return p.Item.Metadata().ID }

// BundleID returns the bundle's id on a bundle item's row, or nil.
func (p *ItemPrice) BundleID() *string {
	if p.Bundle == nil {
		return nil
	}
	return &p.Bundle.ID
}

// BundleItemID returns the bundle item's id on its row, or nil.
func (p *ItemPrice) BundleItemID() *string {
	if p.BundleItem == nil {
		return nil
	}
	return &p.BundleItem.ID
}

// ProductGroupID returns the id of a product's group, or nil for a bundle.
func (p *ItemPrice) ProductGroupID() *string {
	if p.group == nil {
		return nil
	}
	return &p.group.ID
}

// Currency returns the ISO 4217 code of the amounts.
func (p *ItemPrice) Currency() string { return p.pricer.snapshot.currency() }

// PriceList returns the list that gave the price, or nil, as for a whole bundle.
func (p *ItemPrice) PriceList() *models.AppliedPriceList { return p.applied() }

// IgnoreDiscount reports whether bundle discounts were left off.
func (p *ItemPrice) IgnoreDiscount() bool { return p.pricer.request.IgnoreDiscount }

// From returns the start of the order period, or nil without dates.
func (p *ItemPrice) From() *time.Time { return p.pricer.time(p.pricer.order.from) }

// Till returns the end of the order period, or nil without dates.
func (p *ItemPrice) Till() *time.Time { return p.pricer.time(p.pricer.order.till) }

func (p *Pricer) time(instant int64) *time.Time {
	if !p.dated {
		return nil
	}
	return new(p.snapshot.zone.Time(instant))
}

// ChargeLength returns the seconds charged, or nil with no period.
func (p *ItemPrice) ChargeLength() *int { return p.lengthOf(&p.charge) }

// ChargeLabel returns the charge in words, or nil with no period.
func (p *ItemPrice) ChargeLabel() *string { return p.labelOf(&p.charge) }

func (p *ItemPrice) hasPeriod() bool { return p.pricer.dated || p.pricer.undated != nil }

func (p *ItemPrice) lengthOf(c *charge) *int {
	if !p.hasPeriod() {
		return nil
	}
	return new(int(c.length))
}

func (p *ItemPrice) labelOf(c *charge) *string {
	switch {
	case !p.hasPeriod():
		return nil
	case c.covers:
		return &c.tile.name
	case c.step%hour != 0:
		return new(stepsLabel(c))
	}
	return new(label(c.length))
}

// ChargedTime returns the stretches of time that are charged.
func (p *ItemPrice) ChargedTime() []TimeSpan {
	if p.timeline == nil {
		return nil
	}
	p.timeline.meter.Spend(len(p.timeline.charged) * budget.Window)
	spans := make([]TimeSpan, len(p.timeline.charged))
	for i, s := range p.timeline.charged {
		spans[i] = TimeSpan{p.timeline.zone.Time(s.from), p.timeline.zone.Time(s.till)}
	}
	return spans
}

// PriceStructure returns the structure that gave the multiplier, or nil, as for a rate card.
func (p *ItemPrice) PriceStructure() *models.PriceStructure {
	if p.structure == nil {
		return nil
	}
	return p.structure.record
}

// PriceRuleset returns the ruleset that the rules came from, or nil.
func (p *ItemPrice) PriceRuleset() *models.PriceRuleset {
	if p.ruleset == nil {
		return nil
	}
	return p.ruleset.PriceRuleset
}

// PriceTile returns the tile that covers the charge, or the longest one, or nil.
func (p *ItemPrice) PriceTile() *models.PriceTile {
	if p.charge.tile == nil {
		return nil
	}
	return p.charge.tile.record
}

// OriginalChargeLength returns the seconds charged before any rule, or nil with no period.
func (p *ItemPrice) OriginalChargeLength() *int { return p.lengthOf(new(p.originalCharge())) }

// OriginalChargeLabel returns the label before any rule, or nil with no period.
func (p *ItemPrice) OriginalChargeLabel() *string { return p.labelOf(new(p.originalCharge())) }

// OriginalPriceEachInCents returns the price with no rule and no bundle
// discount. It is nil for a request with a ChargeLength but no OriginalChargeLength.
func (p *ItemPrice) OriginalPriceEachInCents() (*money.Cents, error) {
	if request := &p.pricer.request; request.ChargeLength != nil && request.OriginalChargeLength == nil {
		return nil, nil
	}
	price, err := p.originalPrice()
	if err != nil {
		return nil, tooLarge(p.Item.ItemName())
	}
	return &price, nil
}

func (p *ItemPrice) originalPrice() (money.Cents, error) {
	if p.product == nil {
		return sumOfParts(p.parts, (*ItemPrice).originalPrice)
	}
	price, err := p.priceOf(new(p.originalCharge()))
	if err != nil {
		return 0, err
	}
	return p.ended(price)
}

func (p *ItemPrice) originalCharge() charge {
	request := p.pricer
	request.snapshot.meter.Spend(budget.Record)
	switch {
	case p.group == nil:
		return longestOfParts(p.parts, (*ItemPrice).originalCharge)
	case request.dated:
		zone := request.snapshot.zone
		return p.chargeOn(&timeline{length: lengthOf(zone, request.order), dated: true, wall: span{from: zone.Wall(request.order.from)}})
	case request.request.OriginalChargeLength != nil:
		return p.chargeOn(timelineOfLength(int64(*request.request.OriginalChargeLength)))
	}
	return p.charge
}
