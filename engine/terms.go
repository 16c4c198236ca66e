package engine

import (
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// terms are what a product costs in one request. Every step after
// [Snapshot.termsOf] reads its prices here, and none from the product.
type terms struct {
	product  *models.Product
	group    *models.ProductGroup
	base     money.Cents
	runSizes *priceTable // of a product that is priced by run size; nil if it has no rows
}

// termsOf is the one place that reads a product's price.
func (s *Snapshot) termsOf(product *models.Product, group *models.ProductGroup) terms {
	t := terms{product: product, group: group, base: product.BasePriceInCents}
	if group.PriceType == models.PriceByRunSize {
		t.runSizes, _ = s.tableOf(kinds.Products).get(product.ID).prepared.(*priceTable)
	}
	return t
}

// findTerms is termsOf for a product whose group is not at hand.
func (s *Snapshot) findTerms(product *models.Product) (terms, error) {
	if group := Get[*models.ProductGroup](s, product.ProductGroupID); group != nil {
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
