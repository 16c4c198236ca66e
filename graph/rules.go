package graph

import (
	"cmp"
	"context"
	"slices"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

var errRuleArchived = models.Errorf(models.CodeArchived, "", "the rule is archived; restore it first")

func (queryResolver) PriceRule(ctx context.Context, id string) (*models.PriceRule, error) {
	return ruleByID(ctx, id, nil)
}

func ruleByID(ctx context.Context, id string, err error) (*models.PriceRule, error) {
	if err != nil {
		return nil, err
	}
	return partByID(cmp.Or(kinds.OwnerOf[*models.PriceRuleset](runner.Snapshot(ctx), id), &models.PriceRuleset{}).PriceRules, id), nil
}

func (ruleResolver) PriceRuleset(ctx context.Context, rule *models.PriceRule) (*models.PriceRuleset, error) {
	return kinds.OwnerOf[*models.PriceRuleset](runner.Snapshot(ctx), rule.ID), nil
}

func (r mutationResolver) CreatePriceRule(ctx context.Context, rulesetID string, input generated.PriceRuleInput) (*models.PriceRule, error) {
	rule := &models.PriceRule{Meta: newMeta()}
	return ruleByID(ctx, rule.ID, r.write(ctx, func(ed *service.Editor) error {
		ruleset, err := editParent[*models.PriceRuleset](ed, rulesetID, "priceRulesetId")
		if err == nil {
			ruleset.PriceRules = append(ruleset.PriceRules, rule)
			patchRuleAlone(inputPatcher(ed, true), ruleset, rule, &input)
		}
		return err
	}))
}

func (r mutationResolver) UpdatePriceRule(ctx context.Context, id string, input generated.PriceRuleInput) (*models.PriceRule, error) {
	return ruleByID(ctx, id, r.write(ctx, func(ed *service.Editor) error {
		ruleset, err := editOwner[*models.PriceRuleset](ed, id, "rule")
		if err != nil {
			return err
		}
		rule := partByID(ruleset.PriceRules, id)
		if rule.Archived() {
			return models.Under(errRuleArchived, "id")
		}
		patchRuleAlone(inputPatcher(ed, false), ruleset, rule, &input)
		return nil
	}))
}

func (r mutationResolver) ArchivePriceRule(ctx context.Context, id string) (*models.PriceRule, error) {
	return ruleByID(ctx, id, r.write(ctx, func(ed *service.Editor) error {
		ruleset, err := editOwner[*models.PriceRuleset](ed, id, "rule")
		if err == nil {
			archiveRule(ed, partByID(ruleset.PriceRules, id))
		}
		return err
	}))
}

func archiveRule(ed *service.Editor, rule *models.PriceRule) {
	rule.ArchivedAt = cmp.Or(rule.ArchivedAt, new(models.InstantOf(ed.Now)))
}

func ruleKey(in *generated.PriceRuleInput) entryKey { return entryKey{in.ID, in.Destroy, in.Create} }

func patchRuleAlone(p patcher, ruleset *models.PriceRuleset, rule *models.PriceRule, in *generated.PriceRuleInput) {
	p.notNested(ruleKey(in), rule.ID)
	p.Locate(rule.ID, p.at...)
	placeRules(ruleset, map[*models.PriceRule]bool{rule: patchRule(p, rule, in)})
}

// patchRule reports whether the input gave a position.
func patchRule(p patcher, rule *models.PriceRule, in *generated.PriceRuleInput) (moved bool) {
	ruleType := rule.RuleType
	if set(p, "ruleType", &ruleType, in.RuleType); ruleType != rule.RuleType {
		rule.SetType(ruleType)
	}
	settings := p.Settings()
	set(p, "name", &rule.Name, in.Name)
	set(p, "position", &rule.Position, in.Position)
	setOrReset(&rule.MatchStrategy, in.MatchStrategy)
	setOrClear(&rule.Value, in.Value)
	setOrReset(&rule.Stacked, in.Stacked)
	setOrClear(&rule.AmountInCents, in.AmountInCents)
	setTime(&rule.From, in.From, settings.LocalTime)
	setTime(&rule.Till, in.Till, func(till models.DateTime) models.LocalTime { return settings.LocalTime(till.AsEnd()) })
	setOrReset(&rule.RepeatsYearly, in.RepeatsYearly)
	setOrClear(&rule.FromDay, in.FromDay)
	setOrClear(&rule.FromTime, in.FromTime)
	setOrClear(&rule.TillDay, in.TillDay)
	setOrClear(&rule.TillTime, in.TillTime)
	setOrClear(&rule.Charge, in.Charge)
	setOrClear(&rule.Time, in.Time)
	setOrClear(&rule.AppliesWhen, in.AppliesWhen)
	setOrClear(&rule.MinDuration, in.MinDuration)
	setOrClear(&rule.MaxDuration, in.MaxDuration)
	setOrClear(&rule.MinLeadTime, in.MinLeadTime)
	setOrClear(&rule.MaxLeadTime, in.MaxLeadTime)
	setOrClear(&rule.Period, in.Period)
	setOrClear(&rule.Length, in.Length)
	setOrClear(&rule.ChargeAtMost, in.ChargeAtMost)
	setIfGiven(&rule.Exclusive, in.Exclusive)
	setIfGiven(&rule.Seasonal, in.Seasonal)

	if !is(in.AdjustmentStrategy.Value(), rule.AdjustmentStrategy()) {
		p.invalid("adjustmentStrategy", "must be "+string(rule.AdjustmentStrategy())+" for this rule; leave it out")
	}
	moved = in.Position.Value() != nil
	if moved && rule.Position < 1 {
		p.invalid("position", "must be at least 1")
		return false
	}
	return moved
}

// placeRules puts the moved rules at their positions, and the others around them in their order.
func placeRules(ruleset *models.PriceRuleset, moved map[*models.PriceRule]bool) {
	var order []*models.PriceRule
	byPosition := ruleset.LiveRules()
	for _, rule := range byPosition {
		if !moved[rule] {
			order = append(order, rule)
		}
	}
	next := 0
	for _, rule := range byPosition {
		if moved[rule] {
			at := min(max(rule.Position-1, next), len(order))
			order, next = slices.Insert(order, at, rule), at+1
		}
	}
	for i, rule := range order {
		rule.Position = i + 1
	}
}
