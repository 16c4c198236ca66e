package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// adjust lets each range rule that matched add its amount, and the price
// never falls below zero. observe, which may be nil, sees each amount.
func (p *ItemPrice) adjust(observe func(m *match, amount money.Cents)) (money.Cents, error) {
	t := p.timeline
	t.meter.Spend(len(t.matches) * budget.Step)
	running := p.PeriodPriceInCents
	for i := range t.matches {
		m := &t.matches[i]
		amount, err := p.amountOf(m, running)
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

func (p *ItemPrice) amountOf(m *match, running money.Cents) (money.Cents, error) {
	switch total := p.timeline.total; {
	case m.rule.Seasonal:
		return p.PeriodPriceInCents.ChangeOfShare(p.seasonsAreOf(), *p.seasonPrice(m.rule), m.length, total)
	case m.rule.AmountInCents != nil:
		return p.pricer.snapshot.market.rounded(*m.rule.AmountInCents)
	case m.rule.Stacked:
		return running.PercentOfShare(*m.rule.Value, m.length, total)
	default:
		return p.PeriodPriceInCents.PercentOfShare(*m.rule.Value, m.length, total)
	}
}

// eachAdjustment runs the range rules again for a price that they already gave, to show the amounts.
func (p *ItemPrice) eachAdjustment(observe func(m *match, amount money.Cents)) {
	_, _ = p.adjust(observe) // it succeeded before
}

// PriceRuleValues returns what the rules did, or nil if none had an effect.
func (p *ItemPrice) PriceRuleValues() *models.PriceRuleValues {
	t := p.timeline
	if t == nil {
		return nil
	}
	chargeRules := p.chargeRulesByPosition()
	if len(chargeRules)+len(t.matches) == 0 {
		return nil
	}
	t.meter.Spend((1 + len(chargeRules)) * budget.Detail)
	values := &models.PriceRuleValues{
		Charge: models.ChargeValues{From: t.zone.Time(t.period.from), Till: t.zone.Time(t.period.till)},
		Price:  make([]models.PriceValue, 0, len(t.matches)),
	}
	for _, r := range chargeRules {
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

func (p *ItemPrice) chargeRulesByPosition() []*rule {
	rules := p.timeline.chargeRules
	if minimum := p.minimumRule(); minimum != nil {
		rules = append(slices.Clip(rules), minimum)
	}
	byPosition := func(a, b *rule) int { return cmp.Compare(a.Position, b.Position) }
	if slices.IsSortedFunc(rules, byPosition) {
		return rules
	}
	return slices.SortedStableFunc(slices.Values(rules), byPosition)
}

func (t *timeline) spread(amount money.Cents, stretches []span) []models.PriceAdjustment {
	t.meter.Spend((1 + len(stretches)) * budget.Detail)
	adjustments := make([]models.PriceAdjustment, len(stretches))
	lengths := make([]int64, 0, 4)
	for i, s := range stretches {
		lengths = append(lengths, t.lengthOf(s))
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
