package engine

import (
	"cmp"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// terms are what a product costs in one request. Every step after
// [terms.read] reads its prices here, and none from the product.
type terms struct {
	baseTerms
	runSizes *priceTable // of a product that is priced by run size; nil if it has no rows
	card     *structure  // of a product that is priced by its rate card; nil if it has no rates
}

// baseTerms are those that an [ItemPrice] keeps. A page has a hundred of those, so their size counts.
type baseTerms struct {
	product *models.Product
	group   *models.ProductGroup
	base    money.Cents // what the multiplier applies to
}

// tables are a product's own, ready for pricing. Either may be nil.
type tables struct {
	runSizes *priceTable
	card     *rateCard
}

func prepareTables(product *models.Product) *tables {
	if len(product.QuantityPrices)+len(product.Rates) == 0 {
		return noTables
	}
	own := &tables{runSizes: prepareTable(product.QuantityPrices)}
	if len(product.Rates) > 0 {
		own.card = &rateCard{rates: product.Rates}
	}
	return own
}

var noTables = &tables{}

// read is the one place that reads a product's price. It fills t in place, since copying shows in a page of prices.
func (t *terms) read(s *Snapshot, product *models.Product, group *models.ProductGroup) {
	t.product, t.group, t.base = product, group, product.BasePriceInCents
	switch group.PriceType {
	case models.PriceByRunSize:
		t.runSizes = s.tablesOf(product).runSizes
	case models.PriceByRateCard:
		t.base, t.card = 1, s.tablesOf(product).card.structure(group.RateStrategyOrDefault())
	}
}

func (s *Snapshot) termsOf(product *models.Product, group *models.ProductGroup) (t terms) {
	t.read(s, product, group)
	return t
}

func (s *Snapshot) tablesOf(product *models.Product) *tables {
	own, _ := s.tableOf(kinds.Products).get(product.ID).prepared.(*tables)
	return cmp.Or(own, noTables)
}

// seasonPrice returns the base price for a seasonal rule's time, or nil. A rate card takes none.
func (t *baseTerms) seasonPrice(r *rule) *money.Cents {
	for _, price := range t.product.SeasonPrices {
		if price.PriceRuleID == r.ID && t.group.PriceType != models.PriceByRateCard {
			return &price.BasePriceInCents
		}
	}
	return nil
}

func (t *baseTerms) seasonCount() int { return len(t.product.SeasonPrices) }

func (t *baseTerms) measurePrices() []*models.MeasurePrice { return t.product.MeasurePrices }

// findTerms is termsOf for a product whose group is not at hand.
func (s *Snapshot) findTerms(product *models.Product) (terms, error) {
	if group, ok := s.tableOf(kinds.ProductGroups).get(product.ProductGroupID).record.(*models.ProductGroup); ok {
		return s.termsOf(product, group), nil
	}
	return terms{}, kinds.NotFound("product group", product.ProductGroupID)
}

// liveTermsOf returns the terms of a group's live products, oldest first.
func (s *Snapshot) liveTermsOf(group *models.ProductGroup) []terms {
	products := s.ProductsOf(group.ID)
	live := make([]terms, 0, len(products))
	for _, product := range products {
		if !product.Archived() {
			live = append(live, s.termsOf(product, group))
		}
	}
	return live
}
