package service

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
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
		d.completeBundle(r, old)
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

// takeBundlesAlong puts in the draft each live bundle that names a product which moves to another group.
func (d *Draft) takeBundlesAlong() {
	for _, record := range d.touched {
		product, ok := record.(*models.Product)
		if !ok {
			continue
		}
		if old := engine.Get[*models.Product](d.Base, product.ID); old == nil || old.ProductGroupID == product.ProductGroupID {
			continue
		}
		for _, bundle := range d.Base.BundlesUsing(product.ID) {
			if _, touched := d.positions[bundle.ID]; !touched {
				d.put(Copy(bundle), origin{path: d.origins[product.ID].path, whole: true})
			}
		}
	}
}

// completeBundle lets an item's group follow its product, unless the writer gave it another.
func (d *Draft) completeBundle(bundle *models.Bundle, old models.Record) {
	asStored := func(item *models.BundleItem) bool {
		return old != nil && !bundle.Archived() && slices.ContainsFunc(old.(*models.Bundle).BundleItems, func(stored *models.BundleItem) bool {
			return stored.ProductID != nil && *stored.ProductID == *item.ProductID && stored.ProductGroupID == item.ProductGroupID
		})
	}
	for _, item := range bundle.BundleItems {
		giveID(&item.ID)
		if item.ProductID == nil || item.ProductGroupID != "" && !asStored(item) {
			continue
		}
		if product := Get[*models.Product](d, *item.ProductID); product != nil {
			item.ProductGroupID = product.ProductGroupID
		}
	}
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
