package service

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

func (c *linkChecker) checkGroup(group *models.ProductGroup) {
	old := cmp.Or(engine.Get[*models.ProductGroup](c.Base, group.ID), &models.ProductGroup{})
	follow[*models.PriceRuleset](c, group.PriceRulesetID, old.PriceRulesetID, "priceRulesetId")
	follow[*models.TaxCategory](c, group.TaxCategoryID, old.TaxCategoryID, "taxCategoryId")

	inUse := old.PriceStructureID
	if group.PriceType == models.PriceByStructure && old.PriceType != models.PriceByStructure {
		inUse = nil // starting to price by it is a new link
	}
	if shared := follow[*models.PriceStructure](c, group.PriceStructureID, inUse, "priceStructureId"); shared != nil {
		c.problems.Check(shared.PriceStructureType == models.StructureReusable, "priceStructureId", "is the private structure of a group; give a reusable one")
	}
	if own := follow[*models.PriceStructure](c, group.PrivateStructureID, old.PrivateStructureID, "privateStructureId"); own != nil {
		c.problems.Check(own.PriceStructureType == models.StructurePrivate && len(c.next.Owners(own.ID)) == 1,
			"privateStructureId", "must be a private structure that no other group has")
	}

	if group.Archived() {
		c.checkUnneeded(group.ID, group.Name)
	}
	if group.PriceType == models.PriceByRunSize && old.ID != "" && old.PriceType != group.PriceType {
		bundles := c.next.BundlesUsing(group.ID)
		for _, product := range c.next.ProductsOf(group.ID) {
			bundles = append(bundles, c.next.BundlesUsing(product.ID)...)
		}
		if len(bundles) > 0 {
			c.problems.Add(models.CodeInvalid, "priceType", "cannot be RUN_SIZE while the bundle %q holds this group's products", bundles[0].Name)
		}
	}
}

func (c *linkChecker) checkUnneeded(id, name string) {
	if bundles := c.next.BundlesUsing(id); len(bundles) > 0 {
		c.problems.Add(models.CodeConflict, "", "the bundle %q needs %q; change or archive the bundle first", bundles[0].Name, name)
	}
}

func (c *linkChecker) checkProduct(product *models.Product) {
	old := engine.Get[*models.Product](c.Base, product.ID)
	group, err := engine.Live[*models.ProductGroup](c.next, product.ProductGroupID)
	if group == nil || !product.Archived() {
		c.problems.Nest(err, "productGroupId")
	}
	if product.SKU != nil {
		checkUnique(c, product, "sku", *product.SKU, func(s *engine.Snapshot) []*models.Product { return s.ProductsBySKU(*product.SKU) })
	}
	moved := old != nil && old.ProductGroupID != product.ProductGroupID
	if old == nil || !moved && !product.Archived() {
		return
	}

	if product.Archived() {
		c.checkUnneeded(product.ID, product.Name)
	}
	// A bundle item that names only a group needs one live product in it.
	left := engine.Get[*models.ProductGroup](c.next, old.ProductGroupID)
	if !left.Archived() && len(c.next.BundlesUsing(left.ID)) > 0 &&
		!slices.ContainsFunc(c.next.ProductsOf(left.ID), func(p *models.Product) bool { return !p.Archived() }) {
		c.checkUnneeded(left.ID, product.Name)
	}
}

func (c *linkChecker) checkOptionGroup(group *models.OptionGroup) {
	follow[*models.ProductGroup](c, &group.ProductGroupID, nil, "productGroupId")
	old := engine.Get[*models.OptionGroup](c.Base, group.ID)
	if old == nil && len(c.next.OptionGroupsOf(group.ProductGroupID)) > models.MaxParts {
		c.problems.Add(models.CodeLimitExceeded, "", "a product group can have at most %d option groups", models.MaxParts)
	}
	named := map[string]bool{}
	for _, option := range cmp.Or(old, &models.OptionGroup{}).Options {
		for _, row := range option.Prices {
			named[row.ForProduct()] = true
		}
	}
	for i, option := range group.Options {
		for j, row := range option.Prices {
			if row.ProductID == nil || named[*row.ProductID] && *row.ProductID != "" {
				continue
			}
			field := models.Path{"options", i, "prices", j, "productId"}
			product := follow[*models.Product](c, row.ProductID, nil, field...)
			if product != nil && product.ProductGroupID != group.ProductGroupID && !c.keepHistory {
				c.problems.Nest(models.Errorf(models.CodeNotFound, "", "%q is not a product of this option's group", product.Name), field...)
			}
		}
	}
}

// checkBundle holds a live bundle to live products. An archived one only needs them to exist.
func (c *linkChecker) checkBundle(bundle *models.Bundle) {
	for i, item := range bundle.BundleItems {
		var problems models.Errors
		field, id := "productGroupId", item.ProductGroupID
		group, err := engine.Live[*models.ProductGroup](c.next, id)
		if item.ProductID != nil {
			var product *models.Product
			field, id = "productId", *item.ProductID
			if product, err = engine.Live[*models.Product](c.next, id); product != nil && !bundle.Archived() {
				problems.Check(product.ProductGroupID == item.ProductGroupID, "productGroupId", "is not the group of the item's product")
			}
		}
		switch {
		case id == "" && item.ProductID == nil: // Validate has said so
		case err != nil && (!bundle.Archived() || models.Problems(err)[0].Code == models.CodeNotFound):
			problems.Nest(err, field)
		case group != nil && !bundle.Archived() && group.PriceType == models.PriceByRunSize:
			problems.Add(models.CodeInvalid, field, "is priced by run size, which the bundle %q cannot hold", bundle.Name)
		}
		c.problems.Nest(problems.Err(), "bundleItems", i)
	}
}
