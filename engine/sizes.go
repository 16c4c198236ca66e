package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// Sizes are upper bounds on the lengths of a catalog's lists.
type Sizes struct {
	Records         int // of all kinds together
	Products        int
	TaxCategories   int
	ProductsInGroup int
	OptionGroups    int // of one product group
	Options         int // of one option group
	ProductRows     int // of one product's table
	OptionRows      int // of one option's table
	Tiles           int
	Rules           int
	WeeklyRules     int // of one ruleset
	BundleItems     int
	TaxRates        int
}

// Largest returns the sizes of the catalog's longest lists. It reads every record.
func (s *Snapshot) Largest() Sizes {
	sizes := Sizes{Records: s.lists.entryCount, Products: s.tableOf(kinds.Products).len(), TaxCategories: s.tableOf(kinds.TaxCategories).len()}
	for _, records := range s.records {
		sizes.Records += records.len()
		for e := range records.all() {
			s.measure(&sizes, e.record)
		}
	}
	return sizes
}

func (s *Snapshot) measure(sizes *Sizes, record models.Record) {
	grow := func(size *int, to int) { *size = max(*size, to) }
	switch r := record.(type) {
	case *models.Product:
		grow(&sizes.ProductsInGroup, len(s.indexes.get(underID(kinds.Products), r.ProductGroupID)))
		grow(&sizes.ProductRows, len(r.QuantityPrices))
	case *models.ProductGroup:
		grow(&sizes.OptionGroups, len(s.indexes.get(underID(kinds.OptionGroups), r.ID))+len(r.SharedOptionGroupList()))
	case *models.OptionGroup:
		grow(&sizes.Options, len(r.Options))
		for _, option := range r.Options {
			grow(&sizes.OptionRows, len(option.Prices))
		}
	case *models.PriceStructure:
		grow(&sizes.Tiles, len(r.PriceTiles))
	case *models.PriceRuleset:
		grow(&sizes.Rules, len(r.PriceRules))
		weekly := slices.DeleteFunc(r.LiveRules(), func(rule *models.PriceRule) bool { return rule.FromDay == nil })
		grow(&sizes.WeeklyRules, len(weekly))
	case *models.Bundle:
		grow(&sizes.BundleItems, len(r.BundleItems))
	case *models.TaxCategory:
		grow(&sizes.TaxRates, len(r.TaxRates))
	}
}
