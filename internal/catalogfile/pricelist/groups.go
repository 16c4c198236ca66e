package pricelist

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// plan is a product group with the entries that will be in it.
type plan struct {
	stored  *models.ProductGroup // nil for a new group
	group   *models.ProductGroup
	entries []*entry

	name, way, ruleset, taxCategory *value // the first cell that says each

	seasons []*models.PriceRule // of its ruleset; found when a cell first needs them
}

// planGroups puts each entry in the group that it names, else in the one that it has, else in one of its own.
func (im *importer) planGroups() []*plan {
	var plans []*plan
	byNewName := map[string]*plan{}
	for _, e := range im.entries {
		stored, ok := im.storedGroupFor(e)
		name := e.fields[fieldGroup]
		switch {
		case !ok:
			continue
		case stored != nil:
			e.plan = im.heirs[stored.ID]
		case name != nil:
			e.plan = byNewName[table.Key(name.text)]
		}
		if e.plan == nil {
			e.plan = &plan{stored: stored, name: name}
			plans = append(plans, e.plan)
			if stored != nil {
				im.heirs[stored.ID] = e.plan
			} else if name != nil {
				byNewName[table.Key(name.text)] = e.plan
			}
		}
		e.plan.entries = append(e.plan.entries, e)
	}
	for _, p := range plans {
		im.startGroup(p)
	}
	return plans
}

func (im *importer) storedGroupFor(e *entry) (group *models.ProductGroup, ok bool) {
	name := e.fields[fieldGroup]
	if e.stored != nil {
		group = im.groupOf(e.stored)
		e.was = wayOf(group)
		if unchanged(group.Name, name) || table.Key(group.Name) == table.Key(name.text) {
			return group, true
		}
	}
	if name == nil {
		return nil, true
	}
	switch found := im.index.groups.find(im.Catalog, name.text, groupName); len(found) {
	case 0:
		return nil, true
	case 1:
		return found[0], true
	default:
		im.Errorf(name.place(), "is the name of %d groups; rename all but one", len(found))
		return nil, false
	}
}

// startGroup makes the record to change. A new name for all the products of a
// group renames it; a new group for some of them starts as a copy of their old one.
func (im *importer) startGroup(p *plan) {
	if p.stored != nil {
		p.group = new(*p.stored)
		return
	}
	moved := slices.IndexFunc(p.entries, func(e *entry) bool { return e.stored != nil })
	if moved < 0 {
		p.group = models.NewProductGroup(service.NewID())
	} else {
		old := im.groupOf(p.entries[moved].stored)
		p.group = new(*old)
		if im.takesAll(p, old) {
			p.stored = old
		} else {
			p.group.Meta, p.group.PrivateStructureID = models.Meta{ID: service.NewID()}, nil
		}
	}
	if p.name == nil {
		p.name = p.entries[0].fields[fieldName]
	}
	if p.name != nil {
		p.group.Name = p.name.text
	}
}

// takesAll reports whether a plan gets every product of a stored group, and nothing else is to be in that group.
func (im *importer) takesAll(p *plan, old *models.ProductGroup) bool {
	heir, known := im.heirs[old.ID]
	if !known {
		// Only the first plan to ask can have them all, so a large group is searched once.
		if heir = p; slices.ContainsFunc(batch.LiveProducts(im.Catalog, old.ID), func(product *models.Product) bool {
			e := im.byKey[entryKey{id: product.ID}]
			return e == nil || e.plan != p
		}) {
			heir = nil
		}
		im.heirs[old.ID] = heir
	}
	return heir == p
}

// moves reports whether a stored product comes from another group.
func (e *entry) moves() bool { return e.stored != nil && e.stored.ProductGroupID != e.plan.group.ID }

// bystanders returns the products of a stored group that no row is about.
func (im *importer) bystanders(p *plan) []*models.Product {
	if p.stored == nil {
		return nil
	}
	return slices.DeleteFunc(batch.LiveProducts(im.Catalog, p.stored.ID), func(product *models.Product) bool {
		return im.byKey[entryKey{id: product.ID}] != nil
	})
}

func (im *importer) applyPlan(p *plan) {
	before := len(im.Errors)
	im.linkGroup(p)
	im.sortSeasons(p)
	w, settled := im.settleWay(p)
	for _, e := range p.entries {
		im.startProduct(e)
		if settled && !e.failed {
			im.price(e, w)
			im.priceSeasons(e, w)
		}
	}
	sound := len(im.Errors) == before && !slices.ContainsFunc(p.entries, func(e *entry) bool { return e.failed })
	if sound && w == byRateTable {
		w, sound = im.applyRates(p)
	} else if sound && w.isCard() {
		im.applyCards(p, w)
	}
	if !sound || len(im.Errors) > before {
		return
	}
	w.applyTo(p.group)
	im.Put(p.group, p)
	for _, e := range p.entries {
		e.rates = nil // the entry lives on as an origin, which needs none
		im.Put(e.product, e)
		im.warnOfMeasures(e)
	}
}

// linkGroup sets the ruleset and the tax category. A name that the group's own already has is no change.
func (im *importer) linkGroup(p *plan) {
	for _, e := range p.entries {
		im.agree(&p.ruleset, e.fields[fieldRuleset])
		im.agree(&p.taxCategory, e.fields[fieldTaxCategory])
	}
	if !unchanged(nameOf(im.Catalog, p.group.PriceRulesetID), p.ruleset) {
		p.group.PriceRulesetID = new(linked(im.reader, &im.index.rulesets, p.ruleset, "ruleset", func(r *models.PriceRuleset) string { return r.Name }))
	}
	if !unchanged(nameOf(im.Catalog, p.group.TaxCategoryID), p.taxCategory) {
		p.group.TaxCategoryID = new(linked(im.reader, &im.index.taxes, p.taxCategory, "tax category", func(c *models.TaxCategory) string { return c.Name }))
	}
}

// startProduct sets all but the prices.
func (im *importer) startProduct(e *entry) {
	name, sku, deposit := e.fields[fieldName], e.fields[fieldSKU], e.fields[fieldDeposit]
	if e.stored != nil {
		e.product = new(*e.stored)
	} else {
		e.product = &models.Product{Meta: models.Meta{ID: cmp.Or(e.newID, service.NewID())}, Name: e.plan.group.Name}
	}
	e.product.ProductGroupID = e.plan.group.ID
	if !unchanged(e.product.Name, name) {
		e.product.Name = name.text
	}
	// A SKU is found in any letter case, so only a row with an id can mean to change that.
	if old := e.product.SKU; sku != nil && (old == nil || !unchanged(*old, sku) && (e.fields[fieldID] != nil || table.Key(*old) != table.Key(sku.text))) {
		e.product.SKU = &sku.text
	}
	if deposit != nil {
		e.product.DepositInCents = deposit.cents
	}
	if e.product.Name == "" && sku != nil {
		e.failed = true
		im.Errorf(sku.place(), "does not match any product's SKU, and a new product needs a name%s", im.Suggest(sku.text, im.SKUs))
	}
	if e.moves() && len(im.Catalog.OptionGroupsOf(e.stored.ProductGroupID)) > 0 {
		im.Warnf(e.fields[fieldGroup].place(), "moves the product out of the group %q, so it loses that group's options", im.groupOf(e.stored).Name)
	}
}

// Locate finds the cell behind a field of the group, or of its private structure.
func (p *plan) Locate(path models.Path) report.Place {
	cell := p.way
	if len(path) > 0 {
		switch path[0] {
		case "name":
			cell = p.name
		case "priceRulesetId":
			cell = p.ruleset
		case "taxCategoryId":
			cell = p.taxCategory
		}
	}
	if cell == nil {
		return p.entries[0].first.place()
	}
	return cell.place()
}
