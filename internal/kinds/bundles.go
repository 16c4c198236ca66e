package kinds

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// Bundles describes bundles, with their items.
var Bundles = describe(descriptor[*models.Bundle]{
	name: "bundle", archives: true,
	label: (*models.Bundle).ItemName,
	links: []link{
		linkTo[*models.ProductGroup]("bundleItems.productGroupId", ownCheck),
		linkTo[*models.Product]("bundleItems.productId", ownCheck),
	},
	under:    neededByBundle,
	public:   func(_ Catalog, b *models.Bundle) bool { return b.ShowInStore },
	complete: completeBundle,
	check:    checkBundle,
})

func neededByBundle(bundle *models.Bundle) (ids []string) {
	if bundle.Archived() {
		return nil
	}
	for _, item := range bundle.BundleItems {
		ids = append(ids, *cmp.Or(item.ProductID, &item.ProductGroupID))
	}
	return ids
}

// completeBundle lets an item's group follow its product, unless the writer gave it another.
func completeBundle(w Writer, bundle, old *models.Bundle) {
	asStored := func(item *models.BundleItem) bool {
		return old != nil && !bundle.Archived() && slices.ContainsFunc(old.BundleItems, func(stored *models.BundleItem) bool {
			return stored.ProductID != nil && *stored.ProductID == *item.ProductID && stored.ProductGroupID == item.ProductGroupID
		})
	}
	for _, item := range bundle.BundleItems {
		if product := get[*models.Product](w, item.ProductID); product != nil && (item.ProductGroupID == "" || asStored(item)) {
			item.ProductGroupID = product.ProductGroupID
		}
	}
}

// checkBundle holds a live bundle to live products. An archived one only needs them to exist.
func checkBundle(c *Checker, bundle, _ *models.Bundle) {
	for i, item := range bundle.BundleItems {
		var problems models.Errors
		field, id := "productGroupId", item.ProductGroupID
		group, err := live[*models.ProductGroup](c, id)
		if item.ProductID != nil {
			var product *models.Product
			field, id = "productId", *item.ProductID
			if product, err = live[*models.Product](c, id); product != nil && !bundle.Archived() {
				problems.Check(product.ProductGroupID == item.ProductGroupID, "productGroupId", "is not the group of the item's product")
			}
		}
		switch {
		case id == "" && item.ProductID == nil: // Validate has said so
		case err != nil && (!bundle.Archived() || models.Problems(err)[0].Code == models.CodeNotFound):
			problems.Nest(err, field)
		case group != nil && !bundle.Archived() && group.PriceType == models.PriceByRunSize:
			problems.Add(models.CodeInvalid, field, "is priced by run size, so it cannot be in the bundle %q", bundle.Name)
		case !bundle.Archived():
			if measured := measuredIn(c, item); measured != nil {
				problems.Add(models.CodeInvalid, field, "%q has measure prices, so it cannot be in the bundle %q", measured.Name, bundle.Name)
			}
		}
		c.problems.Nest(problems.Err(), "bundleItems", i)
	}
}
