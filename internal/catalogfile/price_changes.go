package catalogfile

import (
	"cmp"
	"reflect"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// The fields that prices speak for.
var (
	pricedOfProduct   = []string{"basePriceInCents", "depositInCents", "quantityPrices", "rates", "seasonPrices"}
	pricedOfEntry     = []string{"basePriceInCents", "quantityPrices", "rates", "percentage"}
	pricedOfStructure = []string{"priceTiles", "hour", "day", "week", "month", "year"}
)

// PriceChanges words what differs in one record between two catalogs as prices, as an import reports
// them, and names the fields that those speak for. A private structure's are those of its products.
func PriceChanges(before, after *engine.Snapshot, id string) (prices []Change, fields []string) {
	old, current := before.Record(id), after.Record(id)
	record := cmp.Or(current, old)
	c := &comparison{before: before, after: after}
	switch r := record.(type) {
	case *models.Product:
		fields = pricedOfProduct
		c.comparePrices(Change{Name: r.Name}, pricesOf(before, old), pricesOf(after, current))
	case *models.PriceListEntry:
		fields = pricedOfEntry
		none := &models.PriceListEntry{PriceListID: r.PriceListID}
		row := Change{Name: kinds.Of(r).LabelIn(after, r)}
		c.compareEntries(row, cmp.Or(engine.Get[*models.PriceListEntry](before, id), none), cmp.Or(engine.Get[*models.PriceListEntry](after, id), none))
	case *models.PriceStructure:
		return c.compareBehind(r)
	}
	if len(c.changes) == 0 {
		return nil, nil
	}
	return c.changes, fields
}

// compareBehind leaves out the products that changed too, since those have rows of their own.
func (c *comparison) compareBehind(structure *models.PriceStructure) (prices []Change, fields []string) {
	for _, group := range c.after.Owners(structure.ID) {
		for _, product := range batch.LiveProducts(c.after, group.Metadata().ID) {
			old := c.before.Record(product.ID)
			c.changes = nil
			if c.comparePrices(Change{Name: product.Name}, pricesOf(c.before, old), pricesOf(c.after, product)); len(c.changes) > 0 {
				fields = pricedOfStructure
			}
			if reflect.DeepEqual(old, models.Record(product)) {
				prices = append(prices, c.changes...)
			}
		}
	}
	return prices, fields
}
