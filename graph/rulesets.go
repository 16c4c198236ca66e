package graph

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) PriceRuleset(ctx context.Context, id string) (*models.PriceRuleset, error) {
	return shown[*models.PriceRuleset](ctx, &id), nil
}

func (queryResolver) PriceRulesets(ctx context.Context, f *generated.PriceRulesetFilter, sort []*generated.Sort, page *generated.Page) (*generated.PriceRulesetPage, error) {
	f = orEmpty(f)
	result, err := listing[*models.PriceRuleset]{
		recordFilter{f.ID.Value(), f.Name.Value(), f.Archived.Value(), f.CreatedAt.Value(), f.UpdatedAt.Value(), f.ArchivedAt.Value()},
		func(s *models.PriceRuleset) string { return s.Name }, nil, sort,
	}.page(ctx, page)
	return (*generated.PriceRulesetPage)(result), err
}

func (rulesetResolver) PriceRules(ctx context.Context, ruleset *models.PriceRuleset, archived bool) ([]*models.PriceRule, error) {
	budget.From(ctx).Spend(len(ruleset.PriceRules) * budget.Record)
	if !archived {
		return ruleset.LiveRules(), nil
	}
	if runner.Role(ctx) == models.RoleStorefront {
		return nil, nil // as with every list, what is archived is not there for it
	}
	rules := slices.DeleteFunc(slices.Clone(ruleset.PriceRules), func(rule *models.PriceRule) bool { return !rule.Archived() })
	slices.SortStableFunc(rules, func(a, b *models.PriceRule) int { return cmp.Compare(a.CreatedAt, b.CreatedAt) })
	return rules, nil
}

func (r mutationResolver) CreatePriceRuleset(ctx context.Context, input generated.PriceRulesetInput) (*models.PriceRuleset, error) {
	return create(ctx, r, &models.PriceRuleset{Meta: newMeta()}, input, patchRuleset)
}

func (r mutationResolver) UpdatePriceRuleset(ctx context.Context, id string, input generated.PriceRulesetInput) (*models.PriceRuleset, error) {
	return update(ctx, r, id, input, patchRuleset)
}

func (r mutationResolver) ArchivePriceRuleset(ctx context.Context, id string) (*models.PriceRuleset, error) {
	return archive[*models.PriceRuleset](ctx, r, id)
}

func patchRuleset(p patcher, ruleset *models.PriceRuleset, in *generated.PriceRulesetInput) {
	set(p, "name", &ruleset.Name, in.Name)
	setOrClear(&ruleset.Description, in.Description)
	if valueOf(in.MakeNameUnique) {
		isOther := func(namesake *models.PriceRuleset) bool { return namesake.ID != ruleset.ID }
		for n, name := 2, ruleset.Name; slices.ContainsFunc(p.Base.RulesetsByName(ruleset.Name), isOther); n++ {
			ruleset.Name = fmt.Sprintf("%s (%d)", name, n)
		}
	}

	moved := map[*models.PriceRule]bool{}
	rules := partsList[models.PriceRule, generated.PriceRuleInput](p.Editor, "priceRules", &ruleset.PriceRules,
		func(rule *models.PriceRule) string { return rule.ID }, func(id string) *models.PriceRule { return &models.PriceRule{Meta: models.Meta{ID: id}} })
	rules.key = ruleKey
	rules.remove = func(rule *models.PriceRule, _ models.Path) { archiveRule(p.Editor, rule) }
	rules.patch = func(p patcher, rule *models.PriceRule, in *generated.PriceRuleInput) {
		if rule.Archived() {
			p.fail(errRuleArchived, "id")
			return
		}
		moved[rule] = patchRule(p, rule, in)
	}
	rules.apply(p, in.PriceRules.Value())
	placeRules(ruleset, moved)
}
