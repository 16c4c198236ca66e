package kinds

import (
	"slices"

	"github.com/ratebook/ratebook/models"
)

// checkSeasonPrices holds each new season price to a live seasonal rule. One that
// is stored stays when its rule is archived or changed, and then has no effect.
func checkSeasonPrices(c *Checker, product, old *models.Product) {
	added := false
	for i, price := range product.SeasonPrices {
		id := price.PriceRuleID
		if old != nil && hasSeasonPrice(old, id) {
			continue
		}
		added = true
		var err error
		switch ruleset, rule := findRule(c.After, id); {
		case rule == nil:
			err = NotFound("rule", id)
		case c.mayLinkToArchived(ruleset):
		case ruleset.Archived():
			err = c.kindOf(ruleset).Archived(ruleset)
		case rule.Archived():
			err = models.Errorf(models.CodeArchived, "", "the rule %q is archived; restore it first", rule.Name)
		case !rule.Seasonal:
			err = models.Errorf(models.CodeInvalid, "", "the rule %q is not seasonal", rule.Name)
		}
		c.problems.Nest(err, "seasonPrices", i, "priceRuleId")
	}
	moved := len(product.SeasonPrices) > 0 && old != nil && old.ProductGroupID != product.ProductGroupID
	if (added || moved) && !c.WithPast && !product.Archived() {
		group := get[*models.ProductGroup](c.After, &product.ProductGroupID)
		c.problems.Check(group == nil || group.PriceType != models.PriceByRateCard, "seasonPrices", "a product with a rate card takes no season prices")
	}
}

func hasSeasonPrice(product *models.Product, ruleID string) bool {
	return slices.ContainsFunc(product.SeasonPrices, func(price *models.SeasonPrice) bool { return price.PriceRuleID == ruleID })
}

func findRule(c Catalog, id string) (*models.PriceRuleset, *models.PriceRule) {
	ruleset := OwnerOf[*models.PriceRuleset](c, id)
	if ruleset == nil {
		return nil, nil
	}
	return ruleset, ruleset.PriceRules[slices.IndexFunc(ruleset.PriceRules, func(rule *models.PriceRule) bool { return rule.ID == id })]
}

func checkGroupTakesSeasons(c *Checker, group, old *models.ProductGroup) {
	if group.PriceType != models.PriceByRateCard || old == nil || old.PriceType == group.PriceType || c.WithPast {
		return
	}
	for _, product := range c.After.ProductsOf(group.ID) {
		if len(product.SeasonPrices) > 0 && !product.Archived() {
			c.problems.Add(models.CodeInvalid, "priceType", "a rate card takes no season prices, and the product %q has some; remove them first", product.Name)
			return
		}
	}
}

// checkSeasonsStay matters for an import, which can replace a ruleset by one that lacks a rule. All else archives it.
func checkSeasonsStay(c *Checker, ruleset, old *models.PriceRuleset) {
	if old == nil {
		return
	}
	lost := slices.DeleteFunc(slices.Clone(old.PriceRules), func(rule *models.PriceRule) bool { return len(c.After.Owners(rule.ID)) > 0 })
	if len(lost) == 0 {
		return
	}
	products := allProducts(c.After)
	for _, rule := range lost {
		if at := slices.IndexFunc(products, func(product *models.Product) bool { return hasSeasonPrice(product, rule.ID) }); at >= 0 {
			c.problems.Add(models.CodeConflict, "priceRules", "lacks the rule %q of %q, for which the product %q has a season price", rule.Name, ruleset.Name, products[at].Name)
			return
		}
	}
}
