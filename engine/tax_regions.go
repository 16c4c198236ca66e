package engine

import (
	"maps"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// regions are the regional rates of one tax category, by the key of each region's name.
type regions map[string]*models.RegionalRates

func prepareRegions(category *models.TaxCategory) regions {
	byKey := make(regions, len(category.RegionalRates))
	for _, regional := range category.RegionalRates {
		byKey[models.NameKey(regional.Region)] = regional
	}
	return byKey
}

// TaxRegions returns each region that a tax category names, as the oldest such category writes it, in the order of the names.
func (s *Snapshot) TaxRegions() []string {
	all := regions{}
	for _, category := range slices.Backward(s.oldestFirst(kinds.TaxCategories)) {
		own := category.prepared.(regions)
		s.meter.Spend(len(own) * budget.Value)
		maps.Copy(all, own)
	}
	names := slices.Sorted(maps.Keys(all))
	for i, key := range names {
		names[i] = all[key].Region
	}
	return names
}

// findRegion refuses a region that no category names, so that a typing slip cannot lose tax.
func (q *quoter) findRegion() error {
	given := strings.TrimSpace(valueOr(q.input.TaxRegion, ""))
	if given == "" {
		return nil
	}
	key := models.NameKey(given)
	for _, category := range q.snapshot.oldestFirst(kinds.TaxCategories) {
		if regional := category.prepared.(regions)[key]; regional != nil {
			q.quote.TaxRegion = &regional.Region
			return nil
		}
	}
	return models.Errorf(models.CodeNotFound, "", "no tax category has rates for the region %.200q; Settings.taxRegions lists those that are known", given)
}

// ratesOf returns a category's rates in the quote's region, or else its own.
func (q *quoter) ratesOf(categoryID *string) []*models.TaxRate {
	if categoryID == nil {
		return nil
	}
	category := q.snapshot.get(kinds.TaxCategories, *categoryID)
	if category.record == nil { // only a snapshot that was not checked can have this
		return nil
	}
	if region := q.quote.TaxRegion; region != nil {
		if regional := category.prepared.(regions)[models.NameKey(*region)]; regional != nil {
			return regional.TaxRates
		}
	}
	return category.record.(*models.TaxCategory).TaxRates
}
