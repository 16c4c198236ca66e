package booqable

import (
	"cmp"
	"math"
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/models"
)

func (im *importer) readBundles() {
	fresh := func(id string) *models.Bundle { return &models.Bundle{Meta: models.Meta{ID: id}, ShowInStore: true} }
	readFamilies(im, bundles, bundleItems, "bundle", fresh, func(bundle *models.Bundle, f *family) {
		if r := f.own; r != nil {
			im.readArchived(&bundle.Meta, r)
			jsondoc.Set(&bundle.Name, r.get("name"), trimmed)
			jsondoc.Set(&bundle.ShowInStore, r.get("show_in_store"), (*node).Bool)
		}
		im.readBundleItems(bundle, f)
		if bundle.Archived() {
			return
		}
		if f.own != nil {
			im.warnOfOwnTerms(bundle, f.own)
		}
		if !f.warnOfMissingParts(bundle.Name, bundleItems) && len(bundle.BundleItems) == 0 {
			im.Warnf(f.Locate(nil), "the bundle %q has no bundle items, so it is free; give it items, or archive it", bundle.Name)
		}
	})
}

func (im *importer) readBundleItems(bundle *models.Bundle, f *family) {
	bundle.BundleItems = slices.DeleteFunc(bundle.BundleItems, func(item *models.BundleItem) bool { return f.removes(item.ID) })
	positions := map[string]int{}
	for i, item := range bundle.BundleItems {
		positions[item.ID] = i + 1
	}
	for _, part := range f.live {
		item, isNew := partFor(&bundle.BundleItems, part, func(i *models.BundleItem) string { return i.ID }, &models.BundleItem{ID: part.id, Quantity: 1})
		im.readBundleItem(item, part)
		if position, ok := part.get("position").Int(); ok {
			positions[item.ID] = position
		} else if isNew {
			positions[item.ID] = math.MaxInt
		}
	}
	slices.SortStableFunc(bundle.BundleItems, func(a, b *models.BundleItem) int { return cmp.Compare(positions[a.ID], positions[b.ID]) })
}

func (im *importer) readBundleItem(item *models.BundleItem, r *resource) {
	jsondoc.Set(&item.Quantity, r.get("quantity"), (*node).Int)
	jsondoc.Set(&item.DiscountPercentage, r.get("discount_percentage"), (*node).Decimal)
	jsondoc.SetOrClear(&item.ProductID, r.link("product"), trimmed)
	if item.ProductID != nil {
		if product, found := find[*models.Product](im, *item.ProductID); found {
			item.ProductGroupID = product.ProductGroupID
		}
	}
	jsondoc.Set(&item.ProductGroupID, r.link("product_group"), trimmed)
}

// warnOfOwnTerms names the terms with which a bundle overrides its products. Ours has none.
func (im *importer) warnOfOwnTerms(bundle *models.Bundle, r *resource) {
	for _, term := range []string{"discountable", "taxable"} {
		if applies, stated := r.get(term).Bool(); stated && !applies {
			r.get(term).Warnf("is not kept: the bundle %q is %s only if its products are; set %s on their groups", bundle.Name, term, term)
		}
	}
	if discount, _ := r.get("discount_percentage").Decimal(); discount.Sign() != 0 {
		r.get("discount_percentage").Warnf("is not kept: the bundle %q has no discount of its own; set discount_percentage on its items", bundle.Name)
	}
	if id, given := trimmed(r.link("tax_category")); given {
		r.link("tax_category").Warnf("is not kept: the bundle %q is taxed as its products are; give the tax category %s to their groups", bundle.Name, im.taxCategoryName(id))
	}
}
