package engine

import (
	"cmp"
	"iter"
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
// With no period it is for the shortest charge. Each measure has its default, or else
// its least value, and what options exclude and require is not heeded.
func (s *Snapshot) FromPrice(group *models.ProductGroup, period Period) (*FromPrice, error) {
	pricer, err := s.Pricer(Request{Period: period})
	if err != nil {
		return nil, err
	}
	var lowest *FromPrice
	optionGroups, measures := s.optionGroupsOf(group), s.usualMeasures(group)
	for _, own := range s.liveTermsOf(group) {
		if period == (Period{}) && group.PriceType.FollowsLength() {
			if length := s.shortestCharge(own); length != valueOr(pricer.request.ChargeLength, 0) {
				pricer, _ = s.Pricer(Request{Period: Period{ChargeLength: &length}}) // no tile or step is too long
			}
		}
		item := job{terms: own, measured: measures}
		if pricer.priceOne(&item) != nil {
			continue
		}
		for inBand, quantity := range item.startingPoints(optionGroups) {
			price, ok := inBand.leastWithOptions(quantity, optionGroups)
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

// startingPoints gives each quantity at which the price may be lowest, with the job that prices it.
func (j *job) startingPoints(groups []*optionGroup) iter.Seq2[*job, int] {
	return func(yield func(*job, int) bool) {
		if j.each != nil {
			yield(j, 1)
			return
		}
		for _, b := range j.snapshot.bandsOf(&j.baseTerms) {
			inBand := j.on(b.terms)
			for _, quantity := range inBand.startingQuantities(b, groups) {
				if !yield(inBand, quantity) {
					return
				}
			}
		}
	}
}

// startingQuantities returns where in a band the price may be lowest: at the start of a row and, where more than
// exact runs are sold, at each edge of any row or tier. Quantities without a row come last, so that they lose a tie.
func (j *job) startingQuantities(within band, groups []*optionGroup) []int {
	quantities := []int{within.first}
	if j.group.BetweenRuns == models.BetweenInterpolate && within.last < models.MaxQuantity {
		quantities = append(quantities, within.last)
	}
	between := j.group.BetweenRunsOrDefault() != models.BetweenNoPrice
	hasRanges := between || slices.ContainsFunc(j.runSizes.rows(), func(row *models.QuantityPrice) bool { return !row.IsExact() })
	add := func(rows []*models.QuantityPrice, prices []*models.MeasurePrice) {
		j.snapshot.meter.Spend(budget.Step + len(rows)*budget.Record)
		for _, row := range rows {
			if quantities = append(quantities, row.StartQty); hasRanges {
				quantities = append(quantities, row.Last()+1)
			}
			if j.group.BetweenRuns == models.BetweenInterpolate { // a line between two runs may fall
				quantities = append(quantities, max(row.StartQty-1, 1), row.Last())
			}
		}
		if hasRanges {
			quantities = append(quantities, j.tierEdges(prices)...)
		}
	}
	add(j.runSizes.rows(), j.measurePrices())
	for _, group := range groups {
		if hasRanges && isRequired(group) {
			for _, o := range group.options {
				add(o.Prices, o.MeasurePrices)
			}
		}
	}
	quantities = slices.DeleteFunc(quantities, func(quantity int) bool { return quantity < within.first || quantity > within.last })
	slices.Sort(quantities)
	var withRow, without []int
	for _, quantity := range slices.Compact(quantities) {
		if j.runSizes.find(j.product.ID, quantity) != nil {
			withRow = append(withRow, quantity)
		} else if between {
			without = append(without, quantity)
		}
	}
	return append(withRow, without...)
}
