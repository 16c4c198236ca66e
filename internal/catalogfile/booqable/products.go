package booqable

import (
	"cmp"

	"github.com/google/uuid"

	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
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
			own.Errorf("differs from %q in %s, though both products are in one group; import an answer with the %s too", first.String(), first.Place(), groups)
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
