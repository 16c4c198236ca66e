package kinds

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// OptionGroups describes option groups, with their options.
var OptionGroups = describe(descriptor[*models.OptionGroup]{
	name:  "option group",
	label: func(g *models.OptionGroup) string { return g.Name },
	links: []link{
		linkTo[*models.ProductGroup]("productGroupId", liveWhenSet),
		linkTo[*models.Product]("options.prices.productId", liveWhenSet),
	},
	under:    func(g *models.OptionGroup) []string { return []string{g.ProductGroupID} },
	public:   showsOptions,
	complete: completeOptions,
	check:    checkOptionGroup,
})

const maxSharedOptionGroups = 2000

// showsOptions stops at the first group that is shown, since thousands may share the options.
func showsOptions(c Catalog, options *models.OptionGroup) bool {
	for group := range c.GroupsOffering(options.ID) {
		if c.Shows(group) {
			return true
		}
	}
	return showsGroup(c, options.ProductGroupID)
}

func liveGroupsOffering(c Catalog, options *models.OptionGroup) []*models.ProductGroup {
	groups := []*models.ProductGroup{get[*models.ProductGroup](c, &options.ProductGroupID)}
	if options.Shared() {
		groups = slices.Collect(c.GroupsOffering(options.ID))
	}
	return slices.DeleteFunc(groups, func(group *models.ProductGroup) bool { return group == nil || group.Archived() })
}

func completeOptions(w Writer, group, old *models.OptionGroup) {
	oldRows := map[string][]*models.QuantityPrice{}
	for _, option := range cmp.Or(old, &models.OptionGroup{}).Options {
		oldRows[option.ID] = option.Prices
	}
	for _, option := range group.Options {
		completeRows(w, option.Prices, oldRows[option.ID])
	}
}

func checkOptionGroup(c *Checker, group, old *models.OptionGroup) {
	if old == nil || old.ProductGroupID != group.ProductGroupID {
		checkPlaceOfOptionGroup(c, group)
	}
	if !c.WithPast && c.Replay == nil && !group.Shared() { // or else a product may have moved since
		checkRowsNameOwnProducts(c, group, old)
	}
	checkMeasurePricesOfOptions(c, group)
	checkNamedOptions(c, group)
	checkOptionsStayChoosable(c, group, old)
}

func checkPlaceOfOptionGroup(c *Checker, group *models.OptionGroup) {
	if group.Shared() {
		if len(c.After.SharedOptionGroups()) > maxSharedOptionGroups {
			c.problems.Add(models.CodeLimitExceeded, "", "a catalog can have at most %d shared option groups", maxSharedOptionGroups)
		}
		return
	}
	if len(slices.DeleteFunc(c.After.OptionGroupsOf(group.ProductGroupID), (*models.OptionGroup).Shared)) > models.MaxParts {
		c.problems.Add(models.CodeLimitExceeded, "", "a product group can have at most %d option groups", models.MaxParts)
	}
	if offering := slices.Collect(c.After.GroupsOffering(group.ID)); len(offering) > 0 {
		c.problems.Add(models.CodeConflict, "productGroupId", "must stay empty while the group %q lists this option group as shared", offering[0].Name)
	}
}

func checkOffersOnlyShared(c *Checker, group *models.ProductGroup) {
	for i, id := range group.SharedOptionGroupList() {
		if options := get[*models.OptionGroup](c.After, &id); options != nil && !options.Shared() {
			c.problems.Nest(models.Errorf(models.CodeInvalid, "", "the option group %q belongs to one product group; list only shared ones", options.Name), "sharedOptionGroupIds", i)
		}
	}
}

func checkRowsNameOwnProducts(c *Checker, group, old *models.OptionGroup) {
	named := map[string]bool{}
	for _, option := range cmp.Or(old, &models.OptionGroup{}).Options {
		for _, row := range option.Prices {
			named[row.ForProduct()] = true
		}
	}
	for i, option := range group.Options {
		for j, row := range option.Prices {
			if product := get[*models.Product](c.After, row.ProductID); product != nil && !named[product.ID] && product.ProductGroupID != group.ProductGroupID {
				c.problems.Nest(models.Errorf(models.CodeNotFound, "productId", "%q is not a product of this option's group", product.Name), "options", i, "prices", j)
			}
		}
	}
}
