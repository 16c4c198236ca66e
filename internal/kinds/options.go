package kinds

import (
	"cmp"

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
	public:   func(c Catalog, g *models.OptionGroup) bool { return showsGroup(c, g.ProductGroupID) },
	complete: completeOptions,
	check:    checkOptionGroup,
})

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
	if old == nil && len(c.After.OptionGroupsOf(group.ProductGroupID)) > models.MaxParts {
		c.problems.Add(models.CodeLimitExceeded, "", "a product group can have at most %d option groups", models.MaxParts)
	}
	if c.WithPast || c.Replay != nil {
		return // a product may have moved since
	}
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
