package catalogfile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Change is a record that is new or changed, or one of its prices.
type Change struct {
	Action          change.Action `json:"action"`
	Kind            string        `json:"kind"`
	ID              string        `json:"-"`
	Name            string        `json:"name"`
	SKU             *string       `json:"sku"`
	Detail          *string       `json:"detail"` // which price this is, or which fields changed
	OldPriceInCents *money.Cents  `json:"oldPriceInCents"`
	NewPriceInCents *money.Cents  `json:"newPriceInCents"`
	Currency        *string       `json:"currency,omitempty"` // of the prices, if they are in a price list's own
}

// comparison words a write's changes as prices.
type comparison struct {
	before, after *engine.Snapshot
	written       map[string]change.Change
	changes       []Change
	listed        map[string]bool
}

// changes goes by the entries, since one that stays as it is may be priced anew by another.
func changes(outcome *service.Outcome, entries []batch.Entry) []Change {
	rows := len(entries)
	for i, entry := range entries {
		entries[i].Origin = nil // which holds on to every cell of the files
		if product, ok := entry.Record.(*models.Product); ok {
			rows += len(product.Rates)
		}
	}
	c := &comparison{outcome.Before, outcome.After, map[string]change.Change{}, make([]Change, 0, rows), make(map[string]bool, len(entries))}
	for _, written := range outcome.Changes {
		if written.Action() == change.Update {
			c.written[written.ID()] = written
		}
	}
	for _, entry := range entries {
		c.compare(c.after.Record(entry.Record.Metadata().ID))
	}
	return c.changes
}

func (c *comparison) compare(record models.Record) {
	id, kind := record.Metadata().ID, kinds.Of(record)
	if c.listed[id] {
		return
	}
	c.listed[id] = true
	old := c.before.Record(id)
	written, updated := c.written[id]
	row := Change{Action: change.Update, Kind: kind.Name, ID: id, Name: kind.LabelIn(c.after, record)}
	if old == nil {
		row.Action = change.Create
	}
	var priced []string // fields that the prices speak for
	shown := len(c.changes)
	switch r := record.(type) {
	case *models.Product:
		row.SKU = r.SKU
		priced = pricedOfProduct
		c.comparePrices(row, pricesOf(c.before, old), pricesOf(c.after, r))
	case *models.PriceListEntry:
		priced = pricedOfEntry
		was, _ := old.(*models.PriceListEntry)
		c.compareEntries(row, cmp.Or(was, &models.PriceListEntry{}), r)
	case *models.OptionGroup:
		c.comparePrices(row, pricesOf(c.before, old), pricesOf(c.after, r))
	case *models.ProductGroup:
		// The group of one new product says nothing that the product does not.
		if products := c.after.ProductsOf(id); old == nil && len(products) == 1 && products[0].Name == r.Name {
			return
		}
		defer c.compareProducts(r, updated)
	case *models.PriceStructure:
		if owners := c.after.Owners(id); len(owners) > 0 {
			if c.compareProducts(owners[0], updated); old == nil {
				return
			}
			priced = pricedOfStructure
		}
	}
	if old == nil && len(c.changes) == shown {
		c.changes = append(c.changes, row)
	} else if updated {
		fields := changedFields(written)
		if len(c.changes) > shown {
			fields = slices.DeleteFunc(fields, func(field string) bool { return slices.Contains(priced, field) })
		}
		if row.Detail = new(strings.Join(fields, ", ")); len(fields) > 0 {
			c.changes = append(c.changes, row)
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

// compareEntries words a percentage, which no amount can show.
func (c *comparison) compareEntries(row Change, old, entry *models.PriceListEntry) {
	if product := engine.Get[*models.Product](c.after, entry.Place().SubjectID); product != nil {
		row.SKU = product.SKU
	}
	if detail := percentageChange(old.Percentage, entry.Percentage); detail != "" {
		row.Detail = &detail
		c.changes = append(c.changes, row)
	}
	if list := engine.Get[*models.PriceList](c.after, entry.PriceListID); list != nil {
		row.Currency = list.Currency
	}
	c.comparePrices(row, pricelist.EntryPrices(c.after, old), pricelist.EntryPrices(c.after, entry))
}

func percentageChange(was, is *money.Decimal) string {
	switch {
	case was == nil && is != nil:
		return pricelist.PercentageInWords(*is)
	case was != nil && is == nil:
		return "no longer " + pricelist.PercentageInWords(*was)
	case was != nil && *was != *is:
		return pricelist.PercentageInWords(*is) + ", was " + pricelist.PercentageInWords(*was)
	}
	return ""
}

func (c *comparison) comparePrices(row Change, before, after []pricelist.Price) {
	old := make(map[string]*money.Cents, len(before))
	for i, price := range before {
		old[price.Label] = &before[i].Cents
	}
	add := func(label string, was, is *money.Cents) {
		row.Detail, row.OldPriceInCents, row.NewPriceInCents = &label, was, is
		c.changes = append(c.changes, row)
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

// changedFields names the record's own fields that differ. With none, it was only the time or a coupon's count.
func changedFields(written change.Change) []string {
	if names := written.FieldNames(); len(names) > 0 {
		return names
	}
	return []string{"updatedAt"}
}
