package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// FromPrice is the lowest price in a group.
type FromPrice struct {
	Product      *models.Product
	Quantity     int
	ChargeLabel  *string // nil if the price does not follow a length
	PriceInCents money.Cents
}

// FromPrice returns the least that a customer can pay for a product of a
// group, with any options that must be chosen, or nil if nothing has a price.
// With no period it is for the shortest charge.
func (s *Snapshot) FromPrice(group *models.ProductGroup, period Period) (*FromPrice, error) {
	if period == (Period{}) && group.PriceType.FollowsLength() {
		period.ChargeLength = new(s.structureOf(group).shortestCharge())
	}
	pricer, err := s.Pricer(Request{Period: period})
	if err != nil {
		return nil, err
	}
	var lowest *FromPrice
	optionGroups := s.optionGroupsOf(group.ID)
	for _, product := range s.ProductsOf(group.ID) {
		item, err := pricer.priceOne(product)
		if product.Archived() || err != nil {
			continue
		}
		for _, quantity := range s.startingQuantities(item, optionGroups) {
			price, ok := s.leastWithOptions(item, quantity, optionGroups)
			if ok && (lowest == nil || price < lowest.PriceInCents) {
				lowest = &FromPrice{Product: product, Quantity: quantity, PriceInCents: price}
				if group.PriceType.FollowsLength() {
					lowest.ChargeLabel = item.each.ChargeLabel()
				}
			}
		}
	}
	return lowest, nil
}

func (s *structure) shortestCharge() int {
	switch {
	case s != nil && len(s.tiles) > 0:
		return s.tiles[0].Length()
	case s != nil && len(s.units) > 0:
		return int(calendar{}.length(s.units[len(s.units)-1].extent))
	}
	return day
}

// startingQuantities returns where the price may be lowest: at the start of a
// row and, inside a range, wherever another row starts or has just ended.
func (s *Snapshot) startingQuantities(item pricedProduct, groups []*optionGroup) []int {
	if item.each != nil {
		return []int{1}
	}
	var quantities []int
	hasRanges := slices.ContainsFunc(item.runSizes.rows(), func(row *models.QuantityPrice) bool { return !row.IsExact() })
	add := func(rows []*models.QuantityPrice) {
		s.meter.Spend(budget.Step + len(rows)*budget.Record)
		for _, row := range rows {
			if quantities = append(quantities, row.StartQty); hasRanges {
				quantities = append(quantities, row.Last()+1)
			}
		}
	}
	add(item.runSizes.rows())
	for _, group := range groups {
		if hasRanges && group.MinChoices > 0 {
			for _, o := range group.options {
				add(o.Prices)
			}
		}
	}
	slices.Sort(quantities)
	return slices.Compact(quantities)
}

// leastWithOptions takes the cheapest options of each group that needs some.
func (s *Snapshot) leastWithOptions(item pricedProduct, quantity int, groups []*optionGroup) (money.Cents, bool) {
	s.meter.Spend(budget.Record + len(groups)*budget.Step)
	base, err := item.basePrice(quantity)
	if err != nil {
		return 0, false
	}
	type priced struct {
		option *option
		price  money.Cents
	}
	var chosen []*option
	for _, group := range groups {
		if group.MinChoices == 0 {
			continue
		}
		s.meter.Spend(len(group.options) * budget.Record)
		var available []priced
		for _, o := range group.options {
			if price, err := o.price(item.product, quantity, base); err == nil {
				available = append(available, priced{o, price})
			}
		}
		if len(available) < group.MinChoices {
			return 0, false
		}
		slices.SortStableFunc(available, func(a, b priced) int { return cmp.Compare(a.price, b.price) })
		for _, cheapest := range available[:group.MinChoices] {
			chosen = append(chosen, cheapest.option)
		}
	}
	price, err := s.withOptions(item, quantity, chosen)
	if err != nil {
		return 0, false
	}
	return price.PriceInCents, true
}
