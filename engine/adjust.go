package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// adjust is step 4: each range rule that matched adds its amount, and the
// price never falls below zero. observe, which may be nil, sees each amount.
func (t *timeline) adjust(periodPrice money.Cents, observe func(m *match, amount money.Cents)) (money.Cents, error) {
	t.meter.Spend(len(t.matches) * budget.Step)
	running := periodPrice
	for i := range t.matches {
		m := &t.matches[i]
		amount, err := t.amountOf(m, periodPrice, running)
		if err != nil {
			return 0, err
		}
		amount = max(amount, -running)
		if running, err = running.Plus(amount); err != nil {
			return 0, err
		}
		if observe != nil {
			observe(m, amount)
		}
	}
	return running, nil
}

func (t *timeline) amountOf(m *match, periodPrice, running money.Cents) (money.Cents, error) {
	switch {
	case m.rule.AmountInCents != nil:
		return *m.rule.AmountInCents, nil
	case m.rule.Stacked:
		return running.PercentOfShare(*m.rule.Value, m.length, t.total)
	}
	return periodPrice.PercentOfShare(*m.rule.Value, m.length, t.total)
}

// eachAdjustment runs step 4 again for a price that it already gave, to show the amounts.
func (p *ItemPrice) eachAdjustment(observe func(m *match, amount money.Cents)) {
	_, _ = p.timeline.adjust(p.PeriodPriceInCents, observe) // it succeeded before
}

// PriceRuleValues returns what the rules did, or nil if none had an effect.
func (p *ItemPrice) PriceRuleValues() *models.PriceRuleValues {
	t := p.timeline
	if t == nil || len(t.chargeRules)+len(t.matches) == 0 {
		return nil
	}
	t.meter.Spend((1 + len(t.chargeRules)) * budget.Detail)
	values := &models.PriceRuleValues{
		Charge: models.ChargeValues{From: t.zone.Time(t.period.from), Till: t.zone.Time(t.period.till)},
		Price:  make([]models.PriceValue, 0, len(t.matches)),
	}
	for _, r := range t.chargeRulesByPosition() {
		values.Charge.Adjustments = append(values.Charge.Adjustments, models.ChargeAdjustment{PriceRuleID: r.ID, Name: r.Name})
	}
	p.eachAdjustment(func(m *match, amount money.Cents) {
		values.Price = append(values.Price, models.PriceValue{
			PriceRuleID: m.rule.ID, Name: m.rule.Name, Value: m.rule.Value, Stacked: m.rule.Stacked,
			ChargeLength: int(t.reported(m.length)), PriceInCents: amount, Adjustments: t.spread(amount, m.stretches),
		})
	})
	return values
}

func (t *timeline) chargeRulesByPosition() []*rule {
	byPosition := func(a, b *rule) int { return cmp.Compare(a.Position, b.Position) }
	if slices.IsSortedFunc(t.chargeRules, byPosition) {
		return t.chargeRules
	}
	return slices.SortedStableFunc(slices.Values(t.chargeRules), byPosition)
}

func (t *timeline) spread(amount money.Cents, stretches []span) []models.PriceAdjustment {
	t.meter.Spend((1 + len(stretches)) * budget.Detail)
	adjustments := make([]models.PriceAdjustment, len(stretches))
	lengths := make([]int64, len(stretches))
	for i, s := range stretches {
		lengths[i] = t.lengthOf(s)
		length := t.reported(lengths[i])
		adjustments[i] = models.PriceAdjustment{
			From: t.zone.Time(s.from), Till: t.zone.Time(s.till), ChargeLength: int(length), ChargeLabel: label(length), PriceInCents: amount,
		}
	}
	if len(stretches) > 1 {
		for i, share := range amount.Spread(lengths) {
			adjustments[i].PriceInCents = share
		}
	}
	return adjustments
}
