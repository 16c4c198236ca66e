package kinds

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// PriceStructures describes structures, with their tiles.
var PriceStructures = describe(descriptor[*models.PriceStructure]{
	name: "price structure", archives: true,
	label:  func(s *models.PriceStructure) string { return s.Name },
	public: everyone[*models.PriceStructure],
	order: func(s *models.PriceStructure) {
		slices.SortStableFunc(s.PriceTiles, func(a, b *models.PriceTile) int {
			return cmp.Or(cmp.Compare(a.Length(), b.Length()), cmp.Compare(b.Quantity, a.Quantity))
		})
	},
	check: func(c *Checker, structure, old *models.PriceStructure) {
		c.problems.Check(old == nil || old.PriceStructureType == structure.PriceStructureType, "priceStructureType", "cannot be changed")
		if old == nil && c.Replay != nil && !structure.Archived() && structure.PriceStructureType == models.StructurePrivate {
			c.problems.Check(len(c.After.Owners(structure.ID)) > 0, "", "is private, and no group has it")
		}
		for _, owner := range c.After.Owners(structure.ID) {
			c.problems.Check(owner.Metadata().Archived() || !structure.Archived(), "", "a private structure cannot be archived alone; archive its group")
		}
	},
})

// PriceRulesets describes rulesets, with their rules.
var PriceRulesets = describe(descriptor[*models.PriceRuleset]{
	name: "ruleset", archives: true, archivesParts: true, unique: "name",
	label:  func(s *models.PriceRuleset) string { return s.Name },
	public: everyone[*models.PriceRuleset],
	complete: func(_ Writer, ruleset, _ *models.PriceRuleset) {
		for _, rule := range ruleset.PriceRules {
			rule.MatchStrategy = cmp.Or(rule.MatchStrategy, rule.RuleType.DefaultMatchStrategy())
			if rule.RuleType == models.RuleGrace && rule.Period == nil {
				rule.Period = new(models.PerDay)
			}
		}
	},
	order: numberRules,
	check: checkSeasonsStay,
})

func numberRules(ruleset *models.PriceRuleset) {
	live := ruleset.LiveRules()
	for i, rule := range live {
		rule.Position = i + 1
	}
	archived := slices.DeleteFunc(ruleset.PriceRules, func(rule *models.PriceRule) bool { return !rule.Archived() })
	if ruleset.PriceRules = slices.Concat(live, archived); len(ruleset.PriceRules) == 0 {
		ruleset.PriceRules = nil
	}
}
