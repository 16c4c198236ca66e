package engine

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// SkipReason says why a rule had no effect.
type SkipReason string

// The reasons. A rule gets the first that holds.
const (
	SkipNoDates        SkipReason = "NO_DATES"
	SkipSalesItem      SkipReason = "SALES_ITEM"
	SkipTooShort       SkipReason = "TOO_SHORT"
	SkipTooLong        SkipReason = "TOO_LONG"
	SkipNoMatch        SkipReason = "NO_MATCH"
	SkipEarlierRuleWon SkipReason = "EARLIER_RULE_WON"
)

// SkippedRule is a rule that had no effect.
type SkippedRule struct {
	PriceRuleID string
	Name        string
	Reason      SkipReason
	Description string
}

// SkippedRules returns each rule of the ruleset that had no effect, by position.
func (p *ItemPrice) SkippedRules() []SkippedRule {
	if p.ruleset == nil {
		return nil
	}
	p.pricer.snapshot.meter.Spend(len(p.ruleset.rules) * budget.Record)
	var skipped []SkippedRule
	for _, r := range p.ruleset.rules {
		if p.timeline == nil || !p.timeline.hadEffect(r) {
			reason, description := p.whySkipped(r)
			skipped = append(skipped, SkippedRule{r.ID, r.Name, reason, description})
		}
	}
	return skipped
}

// scansPerStep is how many pointers are compared for the cost of one step.
const scansPerStep = 64

func (t *timeline) hadEffect(r *rule) bool {
	t.meter.Spend(budget.Step + (len(t.chargeRules)+len(t.matches))/scansPerStep*budget.Step)
	return slices.Contains(t.chargeRules, r) || slices.ContainsFunc(t.matches, func(m match) bool { return m.rule == r })
}

func (p *ItemPrice) whySkipped(r *rule) (SkipReason, string) {
	switch t := p.timeline; {
	case !p.pricer.dated:
		return SkipNoDates, "Rules apply only when dates are given."
	case p.group.ProductType == models.ProductSalesItem:
		return SkipSalesItem, "Rules do not apply to items for sale."
	case t.orderLength < r.durations.first:
		return SkipTooShort, fmt.Sprintf("It is for rentals longer than %s.", exactLength(r.durations.first-1))
	case t.orderLength > r.durations.last:
		return SkipTooLong, fmt.Sprintf("It is for rentals shorter than %s.", exactLength(r.durations.last+1))
	case slices.Contains(t.outranked, r):
		return SkipEarlierRuleWon, "An earlier rule already decided this day."
	case r.RuleType == models.RulePickupDay:
		return SkipNoMatch, fmt.Sprintf("Its cut-off at %s changes nothing for this pickup time.", r.Time)
	case r.RuleType == models.RuleReturnDay:
		return SkipNoMatch, fmt.Sprintf("Its cut-off at %s changes nothing for this return time.", r.Time)
	case r.MatchStrategy == models.MatchSpan:
		return SkipNoMatch, "It needs a charged rental that lies wholly within its days."
	case r.MatchStrategy == models.MatchWithin:
		return SkipNoMatch, "It needs a rental that includes all of its days, with some of them charged."
	}
	return SkipNoMatch, "None of the charged time falls on its days."
}

// exactLength words a length without rounding it.
func exactLength(seconds int64) string {
	switch {
	case seconds%hour == 0:
		return label(seconds)
	case seconds%60 == 0:
		return counted(seconds/60, "minute")
	}
	return counted(seconds, "second")
}
