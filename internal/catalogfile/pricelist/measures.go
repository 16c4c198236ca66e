package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/models"
)

// warnOfMeasures comes once the product has its prices. No column shows measures or their prices.
func (im *importer) warnOfMeasures(e *entry) {
	if e.stored == nil {
		return
	}
	repriced := e.product.BasePriceInCents != e.stored.BasePriceInCents || e.plan.group.PriceType != im.groupOf(e.stored).PriceType
	if repriced && len(e.stored.MeasurePrices) > 0 {
		im.Warnf(e.Locate(models.Path{"basePriceInCents"}), "changes the price of a product with measure prices, which stay and come on top of it")
	}
	if measures := e.plan.group.MeasureList(); e.moves() && len(e.stored.MeasurePrices) == 0 {
		if at := slices.IndexFunc(measures, func(m *models.Measure) bool { return m.DefaultValue == nil }); at >= 0 {
			im.Warnf(e.fields[fieldGroup].place(), "moves the product to a group whose quotes need the measure %q", measures[at].Name)
		}
	}
}
