package catalogfile

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Action says whether a record is new.
type Action string

// The actions.
const (
	Create Action = "CREATE"
	Update Action = "UPDATE"
)

// Change is a record that is new or changed, or one of its prices.
type Change struct {
	Action          Action       `json:"action"`
	Kind            string       `json:"kind"`
	ID              string       `json:"-"`
	Name            string       `json:"name"`
	SKU             *string      `json:"sku"`
	Detail          *string      `json:"detail"` // which price this is, or which fields changed
	OldPriceInCents *money.Cents `json:"oldPriceInCents"`
	NewPriceInCents *money.Cents `json:"newPriceInCents"`
}

// comparison lists the differences between two catalogs.
type comparison struct {
	before, after *engine.Snapshot
	changes       []Change
	listed        map[string]bool
}

func changes(before, after *engine.Snapshot, entries []batch.Entry) []Change {
	c := &comparison{before, after, make([]Change, 0, len(entries)), make(map[string]bool, len(entries))}
	for _, entry := range entries {
		c.compare(after.Record(entry.Record.Metadata().ID))
	}
	return c.changes
}

func (c *comparison) compare(record models.Record) {
	id := record.Metadata().ID
	if c.listed[id] {
		return
	}
	c.listed[id] = true
	old := c.before.Record(id)
	change := Change{Action: Update, ID: id}
	if change.Kind, change.Name = describe(record); old == nil {
		change.Action = Create
	}
	var priced []string // fields that the prices speak for
	shown := len(c.changes)
	switch r := record.(type) {
	case *models.Product:
		change.SKU = r.SKU
		priced = []string{"basePriceInCents", "depositInCents", "quantityPrices"}
		c.comparePrices(change, pricesOf(c.before, old), pricesOf(c.after, r))
	case *models.OptionGroup:
		c.comparePrices(change, pricesOf(c.before, old), pricesOf(c.after, r))
	case *models.ProductGroup:
		// The group of one new product says nothing that the product does not.
		if products := c.after.ProductsOf(id); old == nil && len(products) == 1 && products[0].Name == r.Name {
			return
		}
		defer c.compareProducts(r, old != nil && old != record)
	case *models.PriceStructure:
		if owners := c.after.Owners(id); len(owners) > 0 {
			if c.compareProducts(owners[0], old != nil && old != record); old == nil {
				return
			}
			priced = []string{"priceTiles", "hour", "day", "week", "month", "year"}
		}
	}
	if old == nil && len(c.changes) == shown {
		c.changes = append(c.changes, change)
	} else if old != nil && old != record {
		fields := changedFields(old, record)
		if len(c.changes) > shown {
			fields = slices.DeleteFunc(fields, func(field string) bool { return slices.Contains(priced, field) })
		}
		if change.Detail = new(strings.Join(fields, ", ")); len(fields) > 0 {
			c.changes = append(c.changes, change)
		}
	}
}

// compareProducts lists the products of a group whose change may have priced them anew.
func (c *comparison) compareProducts(group models.Record, changed bool) {
	if changed {
		for _, product := range batch.LiveProducts(c.after, group.Metadata().ID) {
			c.compare(product)
		}
	}
}

func (c *comparison) comparePrices(change Change, before, after []pricelist.Price) {
	old := make(map[string]*money.Cents, len(before))
	for i, price := range before {
		old[price.Label] = &before[i].Cents
	}
	add := func(label string, was, is *money.Cents) {
		change.Detail, change.OldPriceInCents, change.NewPriceInCents = &label, was, is
		c.changes = append(c.changes, change)
	}
	for i, price := range after {
		was := old[price.Label]
		delete(old, price.Label)
		if was == nil && (price.Cents != 0 || price.Label != "deposit") || was != nil && *was != price.Cents {
			add(price.Label, was, &after[i].Cents)
		}
	}
	for _, price := range before {
		if was := old[price.Label]; was != nil {
			add(price.Label, was, nil)
		}
	}
}

func pricesOf(catalog *engine.Snapshot, record models.Record) (prices []pricelist.Price) {
	switch r := record.(type) {
	case *models.Product:
		return pricelist.Prices(catalog, r)
	case *models.OptionGroup:
		for _, option := range r.Options {
			for _, row := range option.Prices {
				prefix := option.Name
				if product := engine.Get[*models.Product](catalog, row.ForProduct()); product != nil {
					prefix += " for " + *cmp.Or(product.SKU, &product.Name)
				}
				prices = append(prices, pricelist.RowPrice(prefix+", ", row))
			}
		}
	}
	return prices
}

func describe(record models.Record) (kind, name string) {
	switch r := record.(type) {
	case *models.Product:
		return "product", r.Name
	case *models.ProductGroup:
		return "product group", r.Name
	case *models.PriceStructure:
		return "price structure", r.Name
	case *models.PriceRuleset:
		return "ruleset", r.Name
	case *models.OptionGroup:
		return "option group", r.Name
	case *models.Bundle:
		return "bundle", r.Name
	case *models.TaxCategory:
		return "tax category", r.Name
	case *models.Coupon:
		return "coupon", r.Code
	}
	return "settings", "Settings"
}

// changedFields names the fields that differ, as the API does. updatedAt counts only if it is alone.
func changedFields(old, record models.Record) (names []string) {
	before, after := reflect.ValueOf(old).Elem(), reflect.ValueOf(record).Elem()
	for _, field := range reflect.VisibleFields(after.Type()) {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name != "" && name != "createdAt" && name != "updatedAt" &&
			!reflect.DeepEqual(before.FieldByIndex(field.Index).Interface(), after.FieldByIndex(field.Index).Interface()) {
			names = append(names, name)
		}
	}
	if len(names) == 0 {
		return []string{"updatedAt"}
	}
	return names
}
