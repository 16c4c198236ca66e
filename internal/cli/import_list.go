package cli

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/suggest"
	"github.com/ratebook/ratebook/models"
)

// lookUpPriceList finds the live list that --price-list names: by its id, else by its name in any letter case.
func lookUpPriceList(catalog *engine.Snapshot, typed string) (*models.PriceList, error) {
	found := engine.Get[*models.PriceList](catalog, typed)
	var names []string
	for _, list := range engine.All[*models.PriceList](catalog) {
		if !list.Archived() {
			names = append(names, list.Name)
		}
		if (found == nil || found.Archived()) && models.NameKey(list.Name) == models.NameKey(typed) {
			found = list
		}
	}
	switch {
	case found == nil:
		return nil, fmt.Errorf("--price-list: no price list is named %q%s", typed, suggest.DidYouMean(typed, slices.Values(names)))
	case found.Archived():
		return nil, fmt.Errorf("--price-list: the price list %q is archived; restore it first", found.Name)
	}
	return found, nil
}
