package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// PriceStep is one line of an explanation.
type PriceStep struct {
	Description   string
	AmountInCents money.Cents
}

// steps collects the lines of an explanation.
type steps struct {
	meter    *budget.Meter
	said     []PriceStep
	saidRate bool
}

type explanation struct {
	*ItemPrice
	steps
	byMinute bool
}

// Explanation words the steps that gave the price. The amounts add up to PriceEachInCents.
func (p *ItemPrice) Explanation() []PriceStep { return p.explain().said }

func (p *ItemPrice) explain() steps {
	e := explanation{ItemPrice: p, steps: steps{meter: p.pricer.snapshot.meter}, byMinute: p.turnsOnMinutes()}
	e.period()
	if p.product == nil {
		e.bundleParts()
		return e.steps
	}
	if p.timeline != nil {
		e.chargedTime()
	}
	e.sayOpening(p.listOffer, p.pricer.snapshot)
	e.periodPrice()
	if p.timeline != nil {
		p.eachAdjustment(e.rangeRule)
	}
	e.sayEnding(p.listOffer, p.ending(), p.pricer.snapshot)
	if discount := p.PriceEachInCents - p.undiscounted; discount != 0 {
		e.say(discount, "%s%% off as part of %s", p.BundleItem.DiscountPercentage, p.Bundle.Name)
	}
	return e.steps
}

func (s *steps) say(amount money.Cents, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	s.meter.Spend(budget.Detail + len(text)*budget.Byte)
	s.said = append(s.said, PriceStep{text, amount})
}

func (s *Snapshot) timeText(instant int64) string {
	t := s.zone.Time(instant)
	if t.Second() != 0 {
		return t.Format("Mon 2 Jan 2006 15:04:05")
	}
	return t.Format("Mon 2 Jan 2006 15:04")
}

// lengthText goes by started hours, unless the price turns on minutes.
func (e *explanation) lengthText(length int64) string {
	if e.byMinute {
		return minutesLabel(length)
	}
	return label(length)
}

func (p *ItemPrice) turnsOnMinutes() bool {
	if t := p.timeline; t != nil && slices.ContainsFunc(t.chargeRules, func(r *rule) bool { return r.length > 0 }) {
		return true // a grace, or an exclusion that keeps some time
	}
	return p.charge.step%hour != 0 || p.structure != nil && p.structure.countsMinutes()
}

func (e *explanation) period() {
	s, order := e.pricer.snapshot, e.pricer.order
	switch {
	case e.pricer.dated:
		e.say(0, "From %s to %s: %s", s.timeText(order.from), s.timeText(order.till), e.lengthText(lengthOf(s.zone, order)))
	case e.pricer.undated != nil:
		e.say(0, "For %s", e.lengthText(e.pricer.undated.length))
	}
}

func (e *explanation) bundleParts() {
	for _, part := range e.parts {
		e.sayRate(part.conversion(e.pricer.snapshot))
	}
	for _, part := range e.parts {
		text := fmt.Sprintf("%d × %s at %s", part.Quantity, part.Item.ItemName(), e.pricer.snapshot.amountText(part.PriceEachInCents))
		if names := part.ruleNames(); names != "" {
			text += ", with " + names
		}
		if part.list != nil {
			text += fmt.Sprintf(", by the price list “%s”", part.list.Name)
		}
		if last := part.ending(); last.rounded != last.listed {
			text += ", rounded"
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
		if p.hadEffect(r) {
			names = append(names, r.Name)
		}
	}
	return strings.Join(names, " and ")
}

func (e *explanation) chargedTime() {
	t, s := e.timeline, e.pricer.snapshot
	for _, r := range t.chargeRules {
		switch {
		case r.RuleType == models.RuleGrace:
			e.say(0, "%s: no charge for the last %s", r.Name, minutesLabel(int64(t.forgiven)))
		case r.length > 0:
			e.say(0, "%s: counts as at most %s, so no charge for %s", r.Name, minutesLabel(r.length), e.lengthText(t.measureAlone(t.matchedBy(r, nil))))
		case r.Charge == nil:
			e.say(0, "%s: no charge for %s", r.Name, e.lengthText(t.measureAlone(t.matchedBy(r, nil))))
		case r.RuleType == models.RulePickupDay:
			e.say(0, "%s: charged from %s", r.Name, s.timeText(t.period.from))
		default:
			e.say(0, "%s: charged until %s", r.Name, s.timeText(t.period.till))
		}
	}
	switch minimum := e.minimumRule(); {
	case minimum != nil:
		e.say(0, "%s: charged for at least %s", minimum.Name, minutesLabel(minimum.length))
	case e.structure == nil:
	case e.charge.length > t.length:
		e.say(0, "The minimum charge is %s", e.lengthText(e.charge.length))
	case len(t.chargeRules) > 0 && t.length > 0:
		e.say(0, "That leaves %s to charge", e.lengthText(t.length))
	}
}

// periodPrice lists the tiles and units. The price is rounded once, so each
// step is what it adds to the rounded sum so far.
func (e *explanation) periodPrice() {
	var sum money.Multiplier
	var shown money.Cents
	amountText, currency := e.pricer.snapshot.amountText, e.pricer.snapshot.currency()
	add := func(multiplier money.Multiplier, count int64, what string) {
		sum = sum.Plus(multiplier.Repeated(count))
		soFar, _ := e.baseTimes(sum) // at most the period price, which fits
		each, _ := e.baseTimes(multiplier)
		amount, rate := soFar-shown, amountText(each)
		switch times, err := each.Times(int(count)); {
		case err == nil && times == amount:
		case e.conversion(e.pricer.snapshot).to != nil:
			rate = exactText(e.exactBase().Times(exact.OfMultiplier(multiplier)), currency)
		default:
			rate = fmt.Sprintf("%s × %s", multiplier, amountText(e.base))
		}
		e.say(amount, "%s at %s", what, rate)
		shown = soFar
	}

	switch c, s := &e.charge, e.structure; {
	case e.group.PriceType == models.PriceNone:
		e.say(0, "Free of charge")
	case s == nil || c.length > 0 && s.isEmpty():
		e.say(e.PeriodPriceInCents, "Fixed price")
	case c.length == 0:
		e.say(0, "No time is charged")
	case c.set != tileSet{}:
		for i, count := range slices.Backward(s.tileCounts(c.set, e.pricer.snapshot.meter)) {
			if count > 0 {
				add(s.tiles[i].multiplier, count, fmt.Sprintf("%d × the rate “%s”", count, s.tiles[i].name))
			}
		}
	default:
		extra := ""
		if c.tile != nil {
			add(c.tile.multiplier, 1, fmt.Sprintf("The rate “%s”", c.tile.name))
			extra = "extra "
		}
		for i, u := range s.units {
			if count := int64(c.units[i]); count > 0 {
				add(u.multiplier, count, counted(count, extra+nounFor(u.period)))
			}
		}
		if c.rest > 0 {
			e.say(e.PeriodPriceInCents-shown, "%s at %s per %s, in steps of %s",
				minutesLabel(int64(c.rest)), exactText(e.exactBase(), currency), nounFor(s.units[0].period), minutesLabel(int64(c.step)))
		}
	}
}

func (e *explanation) rangeRule(m *match, amount money.Cents) {
	r, t, s := m.rule, e.timeline, e.pricer.snapshot
	if r.AmountInCents != nil {
		uncut, _ := s.market.rounded(*r.AmountInCents)
		e.sayRate(s.market.conversion)
		e.say(amount, "%s: %s once", r.Name, s.amountText(uncut))
		return
	}
	share, stacked := "the whole period", ""
	if m.length < t.total {
		share = fmt.Sprintf("%s of the %s", e.lengthText(t.reported(m.length)), e.lengthText(t.length))
	}
	if r.Seasonal {
		e.say(amount, "%s: %s, for %s", r.Name, e.seasonText(m, amount), share)
		return
	}
	if r.Stacked {
		stacked = ", counting the lines above"
	}
	e.say(amount, "%s: %s on %s%s", r.Name, signedPercent(*r.Value), share, stacked)
}

// seasonText compares prices that a customer knows: those for a period, or else those for the season's share.
func (e *explanation) seasonText(m *match, amount money.Cents) string {
	amountText := e.pricer.snapshot.amountText
	if s := e.structure; s != nil && s.record == nil {
		usual, err := e.exactBase().Cents()
		season, tooLarge := e.exactBase().Times(exact.Int(*e.seasonPrice(m.rule))).Over(exact.Int(e.seasonsAreOf())).Cents()
		if err == nil && tooLarge == nil {
			return fmt.Sprintf("%s in place of %s per %s", amountText(season), amountText(usual), nounFor(s.units[0].period))
		}
	}
	regular, _ := e.PeriodPriceInCents.PercentOfShare(hundred, m.length, e.timeline.total) // at most the period price, which fits
	return fmt.Sprintf("%s in place of %s", amountText(regular+amount), amountText(regular))
}
