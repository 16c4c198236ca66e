package kinds

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// ProductGroups describes product groups.
var ProductGroups = describe(descriptor[*models.ProductGroup]{
	name: "product group", archives: true,
	label: func(g *models.ProductGroup) string { return g.Name },
	links: []link{
		linkTo[*models.PriceRuleset]("priceRulesetId", liveWhenSet),
		linkTo[*models.TaxCategory]("taxCategoryId", liveWhenSet),
		linkTo[*models.PriceStructure]("priceStructureId", liveWhenSet),
		linkTo[*models.PriceStructure]("privateStructureId", liveWhenSet),
		linkTo[*models.OptionGroup]("sharedOptionGroupIds", liveWhenSet),
	},
	under:    (*models.ProductGroup).SharedOptionGroupList,
	owns:     func(g *models.ProductGroup) *string { return g.PrivateStructureID },
	public:   func(_ Catalog, g *models.ProductGroup) bool { return g.ShowInStore },
	complete: completeGroup,
	check:    checkGroup,
})

func completeGroup(_ Writer, group, old *models.ProductGroup) {
	// A writer that changes the price type need not know of the step.
	if old != nil && old.PriceType != group.PriceType && group.PriceType != models.PriceSimple && reflect.DeepEqual(old.ChargeStep, group.ChargeStep) {
		group.ChargeStep = nil
	}
	// Other groups store no default, so that writing it to one from before rate cards changes nothing.
	if group.PriceType == models.PriceByRateCard {
		group.RateStrategy = group.RateStrategyOrDefault()
	} else if group.RateStrategy == models.TilesCheapest {
		group.RateStrategy = ""
	}
	if group.BetweenRuns == models.BetweenNoPrice {
		group.BetweenRuns = ""
	}
}

func checkGroup(c *Checker, group, old *models.ProductGroup) {
	if shared := get[*models.PriceStructure](c.After, group.PriceStructureID); shared != nil {
		// Starting to price by it counts as making the link.
		if old != nil && old.StructureID() != shared.ID && group.StructureID() == shared.ID && old.PriceStructureID != nil &&
			*old.PriceStructureID == shared.ID && !c.mayLinkToArchived(shared) {
			_, err := live[*models.PriceStructure](c, shared.ID)
			c.problems.Nest(err, "priceStructureId")
		}
		c.problems.Check(shared.PriceStructureType == models.StructureReusable, "priceStructureId", "is the private structure of a group; give a reusable one")
	}
	if own := get[*models.PriceStructure](c.After, group.PrivateStructureID); own != nil {
		c.problems.Check(own.PriceStructureType == models.StructurePrivate && len(c.After.Owners(own.ID)) == 1,
			"privateStructureId", "must be a private structure that no other group has")
	}

	if group.Archived() {
		checkUnneeded(c, group.ID, group.Name)
	}
	if group.Archived() && c.Replay != nil { // archiving takes along only the products that there were then
		if product := firstLiveProduct(c, group.ID); product != nil {
			c.problems.Add(models.CodeConflict, "", "cannot be archived while it has the live product %q; archive that first", product.Name)
		}
	}
	checkGroupTakesSeasons(c, group, old)
	checkOffersOnlyShared(c, group)
	checkMeasuresSuffice(c, group, old)
	checkOfferStaysChoosable(c, group, old)
	if group.PriceType == models.PriceByRunSize && old != nil && old.PriceType != group.PriceType {
		bundles := c.After.BundlesUsing(group.ID)
		for _, product := range c.After.ProductsOf(group.ID) {
			bundles = append(bundles, c.After.BundlesUsing(product.ID)...)
		}
		if len(bundles) > 0 {
			c.problems.Add(models.CodeInvalid, "priceType", "cannot be RUN_SIZE while the bundle %q holds this group's products", bundles[0].Name)
		}
	}
}

func checkUnneeded(c *Checker, id, name string) {
	if bundles := c.After.BundlesUsing(id); len(bundles) > 0 {
		c.problems.Nest(needed(bundles[0], name))
	}
}

func needed(bundle *models.Bundle, name string) error {
	return models.Errorf(models.CodeConflict, "", "the bundle %q needs %q; change or archive the bundle first", bundle.Name, name)
}

func showsGroup(c Catalog, id string) bool {
	group := get[*models.ProductGroup](c, &id)
	return group != nil && c.Shows(group)
}

// Products describes products.
var Products = describe(descriptor[*models.Product]{
	name: "product", archives: true, unique: "sku",
	label: (*models.Product).ItemName,
	links: []link{
		linkTo[*models.ProductGroup]("productGroupId", liveWhileLive),
		linkTo[*models.Product]("quantityPrices.productId", ownCheck),      // only an option's rows may have one
		linkTo[*models.PriceRuleset]("seasonPrices.priceRuleId", ownCheck), // to one of its rules
	},
	under:    func(p *models.Product) []string { return []string{p.ProductGroupID} },
	public:   func(c Catalog, p *models.Product) bool { return showsGroup(c, p.ProductGroupID) },
	complete: completeProduct,
	check:    checkProduct,
})

func completeProduct(w Writer, product, old *models.Product) {
	if product.SKU != nil {
		if product.SKU = new(strings.TrimSpace(*product.SKU)); *product.SKU == "" {
			product.SKU = nil
		}
	}
	completeRows(w, product.QuantityPrices, cmp.Or(old, &models.Product{}).QuantityPrices)
}

// completeRows lets a row that replaces one for the same quantities keep its
// id, so that writing a table again as it was changes nothing.
func completeRows(w Writer, rows, oldRows []*models.QuantityPrice) {
	type place struct {
		product     string
		first, last int
	}
	placeOf := func(row *models.QuantityPrice) place { return place{row.ForProduct(), row.StartQty, row.Last()} }
	oldIDs := make(map[place]string, len(oldRows))
	for _, row := range oldRows {
		oldIDs[placeOf(row)] = row.ID
	}
	for _, row := range rows {
		if row.ID = cmp.Or(row.ID, oldIDs[placeOf(row)]); row.ID == "" {
			row.ID = w.NewID()
		}
	}
}

func checkProduct(c *Checker, product, old *models.Product) {
	checkSeasonPrices(c, product, old)
	checkMeasurePricesOfProduct(c, product)
	if old == nil || old.ProductGroupID == product.ProductGroupID && !product.Archived() {
		return
	}
	if product.Archived() {
		checkUnneeded(c, product.ID, product.Name)
	}
	// A bundle item that names only a group needs one live product in it.
	bundles := slices.DeleteFunc(c.After.BundlesUsing(old.ProductGroupID), func(b *models.Bundle) bool { return c.replays(b) })
	if len(bundles) > 0 && !get[*models.ProductGroup](c.After, &old.ProductGroupID).Archived() && firstLiveProduct(c, old.ProductGroupID) == nil {
		c.problems.Nest(needed(bundles[0], product.Name))
	}
}

func firstLiveProduct(c *Checker, groupID string) *models.Product {
	for _, product := range c.After.ProductsOf(groupID) {
		if !product.Archived() {
			return product
		}
	}
	return nil
}
