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
	listOffer
	pieces int32 // for which that offer was sought
}

// tables are those of a product or of a list's entry, ready for pricing. Either may be nil.
type tables struct {
	runSizes *priceTable
	card     *rateCard
}

func prepareTables(runSizes []*models.QuantityPrice, rates []*models.Rate) *tables {
	if len(runSizes)+len(rates) == 0 {
		return noTables
	}
	own := &tables{runSizes: prepareTable(runSizes)}
	if len(rates) > 0 {
		own.card = &rateCard{rates: rates}
	}
	return own
}

var noTables = &tables{}

// read is the one place that reads a product's price: its own, or that of the list offer which t has.
// It fills t in place, since copying shows in a page of prices.
func (t *terms) read(s *Snapshot) {
	group := t.group
	if t.base = t.product.BasePriceInCents; t.isFixed() {
		t.base = money.Cents(t.entry.value)
	}
	switch group.PriceType {
	case models.PriceByRunSize:
		t.runSizes = t.tables(s).runSizes
	case models.PriceByRateCard:
		t.base, t.card = 1, t.tables(s).card.structure(group.RateStrategyOrDefault())
	}
}

// withoutList stands for the pieces where a product's own terms are wanted.
const withoutList = 0

// asPieces lets a request with a bad quantity go on, so that it hears of its other errors too.
func asPieces(quantity int) int { return min(max(quantity, 1), models.MaxQuantity) }

func (s *Snapshot) termsOf(product *models.Product, group *models.ProductGroup, pieces int) (t terms) {
	t.product, t.group, t.pieces = product, group, int32(min(pieces, models.MaxQuantity))
	if len(s.market.holding) > 0 && pieces != withoutList {
		t.listOffer = s.winningOffer(&t.baseTerms)
	}
	t.read(s)
	return t
}

func (t *baseTerms) tables(s *Snapshot) *tables {
	if t.isFixed() {
		return s.lists.tables.get(t.entry.tablesKey()).tables
	}
	own, _ := s.tableOf(kinds.Products).get(t.product.ID).prepared.(*tables)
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

// seasonsAreOf returns the price to which season prices keep their ratio: the product's own, whatever a list asks.
func (t *baseTerms) seasonsAreOf() money.Cents { return t.product.BasePriceInCents }

func (t *baseTerms) seasonCount() int { return len(t.product.SeasonPrices) }

func (t *baseTerms) measurePrices() []*models.MeasurePrice { return t.product.MeasurePrices }

// findTerms is termsOf for a product whose group is not at hand.
func (s *Snapshot) findTerms(product *models.Product, pieces int) (terms, error) {
	if group, ok := s.tableOf(kinds.ProductGroups).get(product.ProductGroupID).record.(*models.ProductGroup); ok {
		return s.termsOf(product, group, pieces), nil
	}
	return terms{}, kinds.NotFound("product group", product.ProductGroupID)
}

// liveTermsOf returns the terms of one piece of each of a group's live products, oldest first.
func (s *Snapshot) liveTermsOf(group *models.ProductGroup) []terms {
	products := s.ProductsOf(group.ID)
	live := make([]terms, 0, len(products))
	for _, product := range products {
		if !product.Archived() {
			live = append(live, s.termsOf(product, group, 1))
		}
	}
	return live
}
