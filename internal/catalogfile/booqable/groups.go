package booqable

import (
	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
)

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

// linkStructure gives a group the structure that it names, or else the private one that names it.
func (im *importer) linkStructure(group *models.ProductGroup, r *resource) {
	link := r.link("price_structure")
	id, given := trimmed(link)
	structure, found := find[*models.PriceStructure](im, id)
	isPrivate := found && structure.PriceStructureType == models.StructurePrivate
	own := im.ownStructures[group.ID]
	usesOwn := own != "" && group.PriceType == models.PriceByPrivateStructure
	if usesOwn {
		group.PrivateStructureID = &own
	}
	switch {
	case !given && link.Present() && !usesOwn:
		group.PriceStructureID = nil
	case !given:
	case !found:
		im.missing(link, structures)
		return
	case isPrivate:
		group.PrivateStructureID = &id
	default:
		group.PriceStructureID = &id
	}
	im.checkPriceType(group, structure, link)
}

// checkPriceType says why a group is without the structure that its price type needs. linked may be nil.
func (im *importer) checkPriceType(group *models.ProductGroup, linked *models.PriceStructure, link *node) {
	lacksOwn := group.PriceType == models.PriceByPrivateStructure && group.PrivateStructureID == nil
	switch {
	case group.ProductType == models.ProductSalesItem: // validation says that it can have no structure
	case group.PriceType == models.PriceByStructure && linked != nil && linked.PriceStructureType == models.StructurePrivate:
		link.Errorf(`is the private structure %q, but price_type is "structure"; set price_type to "private_structure", or name a reusable structure`, linked.Name)
	case group.PriceType == models.PriceByStructure && group.PriceStructureID == nil && im.ownStructures[group.ID] != "":
		link.Errorf(`names no reusable structure, but price_type is "structure"; name one, or set price_type to "private_structure" to use the group's own`)
	case lacksOwn && linked != nil:
		link.Errorf(`is the reusable structure %q, but price_type is "private_structure"; set price_type to "structure", or name the group's own structure`, linked.Name)
	case lacksOwn:
		link.Errorf(`names no structure, but price_type is "private_structure"; import an answer with the %s too`, structures)
	}
}

// taxCategory reports whether the catalog has a category, and warns once of one that it lacks.
func (im *importer) taxCategory(link *node) (id string, found bool) {
	id, given := trimmed(link)
	if _, found = find[*models.TaxCategory](im, id); found || !given {
		return id, found
	}
	im.Warnf(report.Place{File: link.Place().File}, "the tax category %s is left out; create it, and give it to its groups", im.taxCategoryName(id))
	return id, false
}

func (im *importer) taxCategoryName(id string) string {
	if r := im.resource(taxCategories, id); r != nil && r.get("name").Given() {
		return r.get("name").String() + " (" + id + ")"
	}
	return id
}
