package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// PriceStep is one line of an explanation.
type PriceStep struct {
	Description   string
	AmountInCents money.Cents
}

type explanation struct {
	*ItemPrice
	steps []PriceStep
}

// Explanation words the steps that gave the price. The amounts add up to PriceEachInCents.
func (p *ItemPrice) Explanation() []PriceStep {
	e := explanation{ItemPrice: p}
	e.period()
	if p.product == nil {
		e.bundleParts()
		return e.steps
	}
	if p.timeline != nil {
		e.chargedTime()
	}
	e.periodPrice(p.base)
	if p.timeline != nil {
		p.eachAdjustment(e.rangeRule)
	}
	if discount := p.PriceEachInCents - p.undiscounted; discount != 0 {
		e.say(discount, "%s%% off as part of %s", p.BundleItem.DiscountPercentage, p.Bundle.Name)
	}
	return e.steps
}

func (e *explanation) say(amount money.Cents, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	e.pricer.snapshot.meter.Spend(budget.Detail + len(text)*budget.Byte)
	e.steps = append(e.steps, PriceStep{text, amount})
}

func (s *Snapshot) amountText(amount money.Cents) string { return amount.Format(s.settings.Currency) }

func (s *Snapshot) timeText(instant int64) string {
	t := s.zone.Time(instant)
	if t.Second() != 0 {
		return t.Format("Mon 2 Jan 2006 15:04:05")
	}
	return t.Format("Mon 2 Jan 2006 15:04")
}

func (e *explanation) period() {
	s, order := e.pricer.snapshot, e.pricer.order
	switch {
	case e.pricer.dated:
		e.say(0, "From %s to %s: %s", s.timeText(order.from), s.timeText(order.till), label(lengthOf(s.zone, order)))
	case e.pricer.undated != nil:
		e.say(0, "For %s", label(e.pricer.undated.length))
	}
}

func (e *explanation) bundleParts() {
	for _, part := range e.parts {
		text := fmt.Sprintf("%d × %s at %s", part.Quantity, part.Item.ItemName(), e.pricer.snapshot.amountText(part.PriceEachInCents))
		if names := part.ruleNames(); names != "" {
			text += ", with " + names
		}
		if part.PriceEachInCents != part.undiscounted {
			text += fmt.Sprintf(", after %s%% off in the bundle", part.BundleItem.DiscountPercentage)
		}
		e.say(part.PriceInCents, "%s", text)
	}
}

func (p *ItemPrice) ruleNames() string {
	if p.ruleset == nil || p.timeline == nil {
		return ""
	}
	var names []string
	for _, r := range p.ruleset.rules {
		if p.timeline.hadEffect(r) {
			names = append(names, r.Name)
		}
	}
	return strings.Join(names, " and ")
}

func (e *explanation) chargedTime() {
	t, s := e.timeline, e.pricer.snapshot
	for _, r := range t.chargeRules {
		switch {
		case r.Charge == nil:
			e.say(0, "%s: no charge for %s", r.Name, label(t.measureAlone(t.matchedBy(r, nil))))
		case r.RuleType == models.RulePickupDay:
			e.say(0, "%s: charged from %s", r.Name, s.timeText(t.period.from))
		default:
			e.say(0, "%s: charged until %s", r.Name, s.timeText(t.period.till))
		}
	}
	switch {
	case e.structure == nil:
	case e.charge.length > t.length:
		e.say(0, "The minimum charge is %s", label(e.charge.length))
	case len(t.chargeRules) > 0 && t.length > 0:
		e.say(0, "That leaves %s to charge", label(t.length))
	}
}

// periodPrice lists the tiles and units. The price is rounded once, so each
// step is what it adds to the rounded sum so far.
func (e *explanation) periodPrice(base money.Cents) {
	var sum money.Multiplier
	var shown money.Cents
	add := func(multiplier money.Decimal, count int64, what string) {
		sum = sum.Plus(multiplier.Repeated(count))
		soFar, _ := sum.Of(base) // at most the period price, which fits
		each, _ := multiplier.Repeated(1).Of(base)
		amount, rate := soFar-shown, e.pricer.snapshot.amountText(each)
		if times, err := each.Times(int(count)); err != nil || times != amount {
			rate = fmt.Sprintf("%s × %s", multiplier, e.pricer.snapshot.amountText(base))
		}
		e.say(amount, "%s at %s", what, rate)
		shown = soFar
	}

	switch c, s := &e.charge, e.structure; {
	case e.group.PriceType == models.PriceNone:
		e.say(0, "Free of charge")
	case s == nil || c.length > 0 && len(s.tiles)+len(s.units) == 0:
		e.say(e.PeriodPriceInCents, "Fixed price")
	case c.length == 0:
		e.say(0, "No time is charged")
	case c.set != tileSet{}:
		counts := s.cheapest.counts(c.set)
		for _, t := range slices.Backward(s.tiles) {
			if count := counts[t.PriceTile]; count > 0 {
				add(t.Multiplier, count, fmt.Sprintf("%d × the rate “%s”", count, t.Name))
			}
		}
	default:
		extra := ""
		if c.tile != nil {
			add(c.tile.Multiplier, 1, fmt.Sprintf("The rate “%s”", c.tile.Name))
			extra = "extra "
		}
		for i, u := range s.units {
			if count := int64(c.units[i]); count > 0 {
				add(u.multiplier, count, counted(count, extra+u.name))
			}
		}
	}
}

func (e *explanation) rangeRule(m *match, amount money.Cents) {
	r, t := m.rule, e.timeline
	if r.Value == nil {
		e.say(amount, "%s: %s once", r.Name, e.pricer.snapshot.amountText(*r.AmountInCents))
		return
	}
	sign, share, stacked := "", "the whole period", ""
	if r.Value.Sign() >= 0 {
		sign = "+"
	}
	if m.length < t.total {
		share = fmt.Sprintf("%s of the %s", label(t.reported(m.length)), label(t.length))
	}
	if r.Stacked {
		stacked = ", counting the lines above"
	}
	e.say(amount, "%s: %s%s%% on %s%s", r.Name, sign, r.Value, share, stacked)
}
