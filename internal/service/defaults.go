package service

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// complete fills in what a writer may leave out. old may be nil.
func (d *Draft) complete(record, old models.Record) {
	switch r := record.(type) {
	case *models.Settings:
		r.Currency = strings.ToUpper(strings.TrimSpace(r.Currency))
	case *models.PriceStructure:
		for _, tile := range r.PriceTiles {
			giveID(&tile.ID)
		}
	case *models.PriceRuleset:
		for _, rule := range r.PriceRules {
			giveID(&rule.ID)
			rule.MatchStrategy = cmp.Or(rule.MatchStrategy, rule.RuleType.DefaultMatchStrategy())
		}
	case *models.Product:
		d.completeProduct(r, old)
	case *models.OptionGroup:
		completeOptions(r, old)
	case *models.Bundle:
		for _, item := range r.BundleItems {
			giveID(&item.ID)
			if item.ProductID == nil || item.ProductGroupID != "" {
				continue
			}
			if product := Get[*models.Product](d, *item.ProductID); product != nil {
				item.ProductGroupID = product.ProductGroupID
			}
		}
	case *models.Coupon:
		r.Code = strings.TrimSpace(r.Code)
	}
}

func giveID(id *string) {
	if *id == "" {
		*id = NewID()
	}
}

func (d *Draft) completeProduct(product *models.Product, old models.Record) {
	if product.SKU != nil {
		if product.SKU = new(strings.TrimSpace(*product.SKU)); *product.SKU == "" {
			product.SKU = nil
		}
	}
	var oldRows []*models.QuantityPrice
	if old != nil {
		oldRows = old.(*models.Product).QuantityPrices
	}
	completeRows(product.QuantityPrices, oldRows)
}

func completeOptions(group *models.OptionGroup, old models.Record) {
	oldRows := map[string][]*models.QuantityPrice{}
	if old != nil {
		for _, option := range old.(*models.OptionGroup).Options {
			oldRows[option.ID] = option.Prices
		}
	}
	for _, option := range group.Options {
		giveID(&option.ID)
		completeRows(option.Prices, oldRows[option.ID])
	}
}

// completeRows lets a row that replaces one for the same quantities keep its
// id, so that writing a table again as it was changes nothing.
func completeRows(rows, oldRows []*models.QuantityPrice) {
	type place struct {
		product     string
		first, last int
	}
	placeOf := func(row *models.QuantityPrice) place { return place{row.ForProduct(), row.StartQty, row.Last()} }
	oldIDs := make(map[place]string, len(oldRows))
	for _, row := range oldRows {
		oldIDs[placeOf(row)] = row.ID
	}
	for _, row := range rows {
		row.ID = cmp.Or(row.ID, oldIDs[placeOf(row)])
		giveID(&row.ID)
	}
}

// putInOrder comes after validation, which names parts by the order in which they were given.
func putInOrder(record models.Record) {
	switch r := record.(type) {
	case *models.PriceStructure:
		slices.SortStableFunc(r.PriceTiles, func(a, b *models.PriceTile) int {
			return cmp.Or(cmp.Compare(a.Length(), b.Length()), cmp.Compare(b.Quantity, a.Quantity))
		})
	case *models.PriceRuleset:
		live := r.LiveRules()
		for i, rule := range live {
			rule.Position = i + 1
		}
		archived := slices.DeleteFunc(r.PriceRules, func(rule *models.PriceRule) bool { return !rule.Archived() })
		r.PriceRules = slices.Concat(live, archived)
		if len(r.PriceRules) == 0 {
			r.PriceRules = nil
		}
	}
}
