package cli

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/suggest"
	"github.com/ratebook/ratebook/models"
)

// findItem goes by SKU, then by id, then by the name of something that has no SKU.
func findItem(s *engine.Snapshot, typed string) (models.Item, error) {
	if products := s.ProductsBySKU(typed); len(products) > 0 {
		return products[0], nil
	}
	if item, ok := s.Record(typed).(models.Item); ok {
		return item, nil
	}
	var matches []models.Item
	var known []string
	consider := func(item models.Item, sku *string) {
		switch {
		case item.Metadata().Archived():
		case sku != nil:
			known = append(known, *sku)
		case models.Fold(item.ItemName()) == models.Fold(typed):
			matches = append(matches, item)
		default:
			known = append(known, item.ItemName())
		}
	}
	for _, product := range engine.All[*models.Product](s) {
		consider(product, product.SKU)
	}
	for _, bundle := range engine.All[*models.Bundle](s) {
		consider(bundle, nil)
	}
	switch len(matches) {
	case 0:
		return nil, fmt.Errorf("no product has the SKU %q%s", typed, suggest.DidYouMean(typed, slices.Values(known)))
	case 1:
		return matches[0], nil
	}
	return nil, fmt.Errorf("%d items are named %q; give an id, such as %s", len(matches), typed, matches[0].Metadata().ID)
}

func findOptions(s *engine.Snapshot, product *models.Product, names []string) (ids []string, err error) {
	for _, typed := range names {
		var matches, inFull, known []string
		for _, group := range s.OptionGroupsOf(product.ProductGroupID) {
			for _, option := range group.Options {
				full := group.Name + ": " + option.Name
				if known = append(known, option.Name); slices.Contains([]string{models.Fold(option.Name), models.Fold(full)}, models.Fold(typed)) || option.ID == typed {
					matches, inFull = append(matches, option.ID), append(inFull, full)
				}
			}
		}
		switch len(matches) {
		case 0:
			return nil, fmt.Errorf("%q has no option %q%s", product.Name, typed, suggest.DidYouMean(typed, slices.Values(known)))
		case 1:
			ids = append(ids, matches[0])
		default:
			return nil, fmt.Errorf("%q has %d options named %q; say which, as in %q", product.Name, len(matches), typed, inFull[0])
		}
	}
	return ids, nil
}
