package graph

import (
	"context"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

// search is the search of a filter, in one request.
type search struct {
	words   *filter.Search
	catalog *engine.Snapshot
	meter   *budget.Meter
}

func newSearch(ctx context.Context, text *string) (search, error) {
	words, err := filter.NewSearch(text)
	return search{words, runner.Snapshot(ctx), budget.From(ctx)}, models.Under(err, "filter")
}

func (s search) isEmpty() bool { return len(s.words.Words) == 0 }

func (s search) finds(texts ...string) bool {
	if s.isEmpty() {
		return true
	}
	size := 0
	for _, text := range texts {
		size += len(text)
	}
	s.meter.Spend(size/4 + len(s.words.Words)*budget.Step)
	return s.words.Finds(texts...)
}

func (s search) findsProduct(p *models.Product) bool {
	if s.isEmpty() {
		return true
	}
	sku, group := "", engine.Get[*models.ProductGroup](s.catalog, p.ProductGroupID).Name
	if p.SKU != nil {
		sku = *p.SKU
	}
	if group == p.Name { // as an import leaves it
		return s.finds(p.Name, sku)
	}
	return s.finds(p.Name, sku, group)
}

// putSKUFirst moves the products that have a SKU, letter case aside, before the others. Archived ones may share it.
func putSKUFirst(products []*models.Product, sku string) {
	sku, moved := strings.TrimSpace(sku), 0
	for i, p := range products {
		if p.SKU != nil && strings.EqualFold(*p.SKU, sku) {
			copy(products[moved+1:i+1], products[moved:i])
			products[moved], moved = p, moved+1
		}
	}
}
