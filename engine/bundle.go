package engine

import (
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// BundleBreakdown is a bundle's price, item by item.
type BundleBreakdown struct {
	Bundle          *models.Bundle
	Items           []*ItemPrice
	DiscountInCents money.Cents // what the items' discounts took off
	PriceInCents    money.Cents
}

// Bundle prices each item of a bundle.
func (p *Pricer) Bundle(id string) (*BundleBreakdown, error) {
	bundle, err := Live[*models.Bundle](p.snapshot, id)
	if err != nil {
		return nil, err
	}
	whole, err := p.bundle(bundle, nil, 1)
	if err != nil {
		return nil, err
	}
	discount, err := sumOfParts(whole.parts, func(part *ItemPrice) (money.Cents, error) {
		return part.undiscounted - part.PriceEachInCents, nil
	})
	if err != nil {
		return nil, tooLarge(bundle.Name)
	}
	return &BundleBreakdown{bundle, whole.parts, discount, whole.PriceInCents}, nil
}

// bundle prices one of a quantity of bundles as a whole. choices has products by bundle item id.
func (p *Pricer) bundle(bundle *models.Bundle, choices map[string]*models.Product, quantity int) (*ItemPrice, error) {
	whole := p.newPrice()
	whole.Item, whole.parts = bundle, make([]*ItemPrice, len(bundle.BundleItems))
	for i, item := range bundle.BundleItems {
		part, err := p.bundleItem(bundle, item, choices[item.ID], item.Quantity*asPieces(quantity))
		if err != nil {
			return nil, err
		}
		whole.parts[i] = part
	}
	whole.charge = longestOfParts(whole.parts, func(part *ItemPrice) charge { return part.charge })

	price, err := sumOfParts(whole.parts, func(part *ItemPrice) (money.Cents, error) { return part.PriceEachInCents, nil })
	if err == nil {
		whole.PeriodPriceInCents, err = sumOfParts(whole.parts, func(part *ItemPrice) (money.Cents, error) { return part.PeriodPriceInCents, nil })
	}
	if err != nil {
		return nil, tooLarge(bundle.Name)
	}
	whole.setPrice(price)
	return whole, nil
}

func (p *Pricer) bundleItem(bundle *models.Bundle, item *models.BundleItem, chosen *models.Product, pieces int) (*ItemPrice, error) {
	part, err := p.productOfItem(item, chosen, pieces)
	if err != nil {
		return nil, err
	}
	part.Bundle, part.BundleItem, part.Quantity = bundle, item, item.Quantity
	if part.PriceEachInCents, err = p.discounted(part.undiscounted, item); err == nil {
		part.PriceInCents, err = part.PriceEachInCents.Times(item.Quantity)
	}
	if err != nil {
		return nil, tooLarge(part.Item.ItemName())
	}
	return part, nil
}

// discounted takes off the discount of a bundle's item, which may be nil.
func (p *Pricer) discounted(price money.Cents, item *models.BundleItem) (money.Cents, error) {
	if item == nil || p.request.IgnoreDiscount {
		return price, nil
	}
	return price.LessPercent(item.DiscountPercentage)
}

// productOfItem goes by Get, not Live: a product that the store hides is still part of its bundle.
func (p *Pricer) productOfItem(item *models.BundleItem, chosen *models.Product, pieces int) (*ItemPrice, error) {
	if item.ProductID != nil {
		if chosen = Get[*models.Product](p.snapshot, *item.ProductID); chosen == nil {
			return nil, kinds.NotFound("product", *item.ProductID)
		}
	}
	if chosen != nil {
		return p.product(chosen, pieces)
	}
	if group := Get[*models.ProductGroup](p.snapshot, item.ProductGroupID); group != nil {
		return p.cheapestOf(group, pieces)
	}
	return nil, kinds.NotFound("product group", item.ProductGroupID)
}

// sumOfParts adds up an amount times the quantity of each part.
func sumOfParts(parts []*ItemPrice, each func(*ItemPrice) (money.Cents, error)) (money.Cents, error) {
	var t tally
	var sum money.Cents
	for _, part := range parts {
		t.add(&sum, t.of(t.of(each(part)).Times(part.Quantity)))
	}
	return sum, t.err
}

// longestOfParts has a length and no tile, so it is labelled by length alone.
func longestOfParts(parts []*ItemPrice, chargeOf func(*ItemPrice) charge) (longest charge) {
	for _, part := range parts {
		longest.length = max(longest.length, chargeOf(part).length)
	}
	return longest
}
