package booqable

import (
	"cmp"
	"math"
	"slices"

	"github.com/google/uuid"

	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
)

func (im *importer) readProducts() {
	given := map[*resource]*models.ProductGroup{}
	for _, r := range im.byType[groups] {
		group := im.readGroup(r.id, r)
		given[r] = group
		jsondoc.Set(&group.Name, r.get("name"), trimmed)
		im.readArchived(&group.Meta, r)
	}
	hasProducts := map[string]bool{}
	im.founders = map[string]*resource{}
	for _, r := range im.byType[products] {
		hasProducts[im.readProduct(r).ProductGroupID] = true
	}
	for _, r := range im.byType[groups] {
		if group := given[r]; group.Archived() {
			im.archiveRest(group, r)
		} else if price := r.get("base_price_in_cents"); !hasProducts[r.id] && price.Given() {
			price.Warnf("is not stored, since no product of the group %q is in the files; import an answer with its products too", group.Name)
		}
	}
}

// readGroup reads how a group is priced, from its own attributes or from those that a product inherits.
func (im *importer) readGroup(id string, r *resource) *models.ProductGroup {
	group, known := stored[*models.ProductGroup](im, id)
	if !known {
		group = models.NewProductGroup(id)
	}
	if jsondoc.Set(&group.ProductType, r.get("product_type"), enum); group.ProductType == "CONSUMABLE" {
		group.ProductType = models.ProductSalesItem
	}
	if !known && group.ProductType == models.ProductSalesItem {
		group.PriceType = models.PriceFixed
	}
	jsondoc.Set(&group.PriceType, r.get("price_type"), enum)
	jsondoc.Set(&group.PricePeriod, r.get("price_period"), enum)
	jsondoc.SetOrClear(&group.MinChargeLength, r.get("min_charge_length"), (*node).Int)
	jsondoc.Set(&group.Discountable, r.get("discountable"), (*node).Bool)
	jsondoc.Set(&group.Taxable, r.get("taxable"), (*node).Bool)
	jsondoc.Set(&group.ShowInStore, r.get("show_in_store"), (*node).Bool)
	im.linkStructure(group, r)
	jsondoc.SetOrClear(&group.PriceRulesetID, r.link("price_ruleset"), trimmed)
	if id := group.PriceRulesetID; id != nil {
		if _, found := find[*models.PriceRuleset](im, *id); !found {
			im.missing(r.link("price_ruleset"), rulesets)
			group.PriceRulesetID = nil
		}
	}
	if id, found := im.taxCategory(r.link("tax_category")); found {
		group.TaxCategoryID = &id
	}
	im.put(group, r)
	return group
}

func (im *importer) linkStructure(group *models.ProductGroup, r *resource) {
	link := r.link("price_structure")
	id, given := trimmed(link)
	if !given && group.PriceType == models.PriceByPrivateStructure {
		id, given = im.ownStructures[group.ID]
	}
	switch structure, found := find[*models.PriceStructure](im, id); {
	case !given && link.Present():
		group.PriceStructureID = nil
	case !given:
	case !found:
		im.missing(link, structures)
	case structure.PriceStructureType == models.StructurePrivate:
		group.PrivateStructureID = &id
	default:
		group.PriceStructureID = &id
	}
}

// taxCategory reports whether the catalog has a category, and warns once of one that it lacks.
func (im *importer) taxCategory(link *node) (id string, found bool) {
	id, given := trimmed(link)
	if _, found = find[*models.TaxCategory](im, id); found || !given {
		return id, found
	}
	name := id
	if r := im.resource(taxCategories, id); r != nil && r.get("name").Given() {
		name = r.get("name").String() + " (" + id + ")"
	}
	im.Warnf(report.Place{File: link.Place().File}, "the tax category %s is left out; create it, and give it to its groups", name)
	return id, false
}

func (im *importer) readProduct(r *resource) *models.Product {
	product, known := stored[*models.Product](im, r.id)
	if !known {
		product = &models.Product{Meta: models.Meta{ID: r.id}}
	}
	// The id of a group that nothing names follows from its product's, so that it is the same next time.
	ownID := uuid.NewSHA1(uuid.NameSpaceOID, []byte(r.id)).String()
	product.ProductGroupID = cmp.Or(r.link("product_group").String(), r.parent, product.ProductGroupID, ownID)
	jsondoc.Set(&product.Name, r.get("name"), trimmed)
	jsondoc.SetOrClear(&product.SKU, r.get("sku"), trimmed)
	im.readArchived(&product.Meta, r)

	group, made := im.made[product.ProductGroupID].(*models.ProductGroup)
	if !made {
		group = im.readGroup(product.ProductGroupID, r)
		group.Name = cmp.Or(group.Name, r.get("group_name").String(), product.Name)
		im.founders[group.ID] = r
	} else if founder := im.founders[group.ID]; founder != nil {
		checkInherited(r, founder)
	}
	product.Name = cmp.Or(product.Name, group.Name)
	if group.Archived() {
		product.ArchivedAt = cmp.Or(product.ArchivedAt, group.ArchivedAt)
	}

	price, deposit := r.get("base_price_in_cents"), r.get("deposit_in_cents")
	if parent := im.resource(groups, group.ID); parent != nil {
		price, deposit = price.Or(parent.get("base_price_in_cents")), deposit.Or(parent.get("deposit_in_cents"))
	}
	jsondoc.Set(&product.BasePriceInCents, price, (*node).Cents)
	jsondoc.Set(&product.DepositInCents, deposit, (*node).Cents)
	if !known && price.String() == "" && group.PriceType != models.PriceNone {
		price.Errorf("is required for a new product, unless its group has one")
	}
	im.put(product, r)
	return product
}

// checkInherited refuses a product that is priced unlike the one from which its group was made.
func checkInherited(r, founder *resource) {
	for _, name := range []string{"price_type", "price_period", "price_structure_id", "price_ruleset_id"} {
		if own, first := r.get(name), founder.get(name); own.Present() && first.Present() && own.String() != first.String() {
			own.Errorf("differs from %q of %s, in the same group; import an answer with the %s too", first.String(), first.Place(), groups)
		}
	}
}

// archiveRest archives with a group the stored products that no document names, and its private structure.
func (im *importer) archiveRest(group *models.ProductGroup, r *resource) {
	for _, product := range batch.LiveProducts(im.Catalog, group.ID) {
		if im.made[product.ID] == nil {
			product = new(*product)
			product.ArchivedAt = group.ArchivedAt
			im.put(product, r)
		}
	}
	if group.PrivateStructureID == nil {
		return
	}
	if structure, found := find[*models.PriceStructure](im, *group.PrivateStructureID); found {
		if im.made[structure.ID] == nil {
			structure = new(*structure)
			im.put(structure, r)
		}
		structure.ArchivedAt = cmp.Or(structure.ArchivedAt, group.ArchivedAt)
	}
}

func (im *importer) readBundles() {
	fresh := func(id string) *models.Bundle { return &models.Bundle{Meta: models.Meta{ID: id}, ShowInStore: true} }
	readFamilies(im, bundles, bundleItems, "bundle", fresh, func(bundle *models.Bundle, r *resource, parts []*resource) {
		if r != nil {
			im.readArchived(&bundle.Meta, r)
			jsondoc.Set(&bundle.Name, r.get("name"), trimmed)
			jsondoc.Set(&bundle.ShowInStore, r.get("show_in_store"), (*node).Bool)
		}
		positions := map[string]int{}
		for i, item := range bundle.BundleItems {
			positions[item.ID] = i + 1
		}
		for _, part := range parts {
			item, isNew := partFor(&bundle.BundleItems, part, func(i *models.BundleItem) string { return i.ID }, &models.BundleItem{ID: part.id, Quantity: 1})
			im.readBundleItem(item, part)
			if position, ok := part.get("position").Int(); ok {
				positions[item.ID] = position
			} else if isNew {
				positions[item.ID] = math.MaxInt
			}
		}
		slices.SortStableFunc(bundle.BundleItems, func(a, b *models.BundleItem) int { return cmp.Compare(positions[a.ID], positions[b.ID]) })
		if len(bundle.BundleItems) == 0 && r != nil && !bundle.Archived() {
			r.get("name").Warnf("has no bundle items in the files; import an answer with its bundle_items too")
		}
	})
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
