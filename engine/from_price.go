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
	pricer, err := s.Pricer(Request{Period: period})
	if err != nil {
		return nil, err
	}
	var lowest *FromPrice
	optionGroups := s.optionGroupsOf(group.ID)
	for _, own := range s.liveTermsOf(group) {
		if period == (Period{}) && group.PriceType.FollowsLength() {
			if length := s.shortestCharge(own); length != valueOr(pricer.request.ChargeLength, 0) {
				pricer, _ = s.Pricer(Request{Period: Period{ChargeLength: &length}}) // no tile or step is too long
			}
		}
		item, err := pricer.priceOne(own)
		if err != nil {
			continue
		}
		for _, quantity := range s.startingQuantities(item, optionGroups) {
			price, ok := s.leastWithOptions(item, quantity, optionGroups)
			if ok && (lowest == nil || price < lowest.PriceInCents) {
				lowest = &FromPrice{Product: own.product, Quantity: quantity, PriceInCents: price}
				if group.PriceType.FollowsLength() {
					lowest.ChargeLabel = item.each.ChargeLabel()
				}
			}
		}
	}
	return lowest, nil
}

func (s *Snapshot) shortestCharge(item terms) int {
	switch by := cmp.Or(item.card, s.structureOf(item.group)); {
	case item.group.ChargeStep != nil:
		return *item.group.ChargeStep
	case by != nil && len(by.tiles) > 0:
		return int(by.tiles[0].extent.undated())
	case by != nil && len(by.units) > 0:
		return int(by.units[len(by.units)-1].extent.undated())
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
