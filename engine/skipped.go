package engine

import (
	"fmt"
	"slices"
	"strings"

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
	SkipTooLate        SkipReason = "TOO_LATE"
	SkipTooEarly       SkipReason = "TOO_EARLY"
	SkipNoMatch        SkipReason = "NO_MATCH"
	SkipEarlierRuleWon SkipReason = "EARLIER_RULE_WON"
	SkipNoSeasonPrice  SkipReason = "NO_SEASON_PRICE"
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
		if p.timeline == nil || !p.hadEffect(r) {
			reason, description := p.whySkipped(r)
			skipped = append(skipped, SkippedRule{r.ID, r.Name, reason, description})
		}
	}
	return skipped
}

// scansPerStep is how many pointers are compared for the cost of one step.
const scansPerStep = 64

func (p *ItemPrice) hadEffect(r *rule) bool {
	t := p.timeline
	t.meter.Spend(budget.Step + (len(t.chargeRules)+len(t.matches))/scansPerStep*budget.Step)
	return r == p.minimumRule() || slices.Contains(t.chargeRules, r) || slices.ContainsFunc(t.matches, func(m match) bool { return m.rule == r })
}

func (p *ItemPrice) whySkipped(r *rule) (SkipReason, string) {
	switch t := p.timeline; {
	case !p.pricer.dated:
		return SkipNoDates, "Rules apply only when dates are given."
	case p.group.ProductType == models.ProductSalesItem:
		return SkipSalesItem, "Rules do not apply to items for sale."
	case t.lead == noLeadTime && !r.leads.has(t.lead):
		return SkipNoDates, "It applies only when the time of the order is given."
	case t.orderLength < r.durations.first:
		return SkipTooShort, fmt.Sprintf("It is for rentals longer than %s.", exactLength(r.durations.first-1))
	case t.orderLength > r.durations.last:
		return SkipTooLong, fmt.Sprintf("It is for rentals shorter than %s.", exactLength(r.durations.last+1))
	case t.lead < r.leads.first:
		return SkipTooLate, fmt.Sprintf("It is for orders placed more than %s before the pickup.", exactLength(r.leads.first-1))
	case t.lead > r.leads.last:
		return SkipTooEarly, fmt.Sprintf("It is for orders placed less than %s before the pickup.", exactLength(r.leads.last+1))
	case slices.Contains(t.outranked, r):
		return SkipEarlierRuleWon, whyOutranked(r)
	case r.Seasonal && t.wouldMatch(r):
		return SkipNoSeasonPrice, "This product has no price of its own for that season."
	case r.RuleType == models.RuleMinCharge && t.meets(r):
		return p.whyNoMinimum(r)
	}
	return SkipNoMatch, whyNoMatch(r)
}

func whyOutranked(r *rule) string {
	switch {
	case r.Exclusive:
		return "An earlier rule already priced all the time that it is for."
	case r.RuleType == models.RuleGrace:
		return "An earlier rule already left the overrun uncharged."
	}
	return "An earlier rule already decided this day."
}

// whyNoMinimum is for a minimum that the order meets.
func (p *ItemPrice) whyNoMinimum(r *rule) (SkipReason, string) {
	if r.length <= p.timeline.length {
		return SkipNoMatch, fmt.Sprintf("The rental is charged for %s or more anyway.", exactLength(r.length))
	}
	reason := SkipNoMatch
	if winner := p.minimumRule(); winner != nil && slices.Index(p.ruleset.minimums, winner) < slices.Index(p.ruleset.minimums, r) {
		reason = SkipEarlierRuleWon
	}
	return reason, fmt.Sprintf("A minimum of %s applies already.", exactLength(p.charge.length))
}

func whyNoMatch(r *rule) string {
	byOrderAlone := r.RuleType == models.RuleMinCharge || r.RuleType == models.RuleNotOffered
	switch {
	case r.RuleType == models.RulePickupDay:
		return fmt.Sprintf("Its cut-off at %s changes nothing for this pickup time.", r.Time)
	case r.RuleType == models.RuleReturnDay:
		return fmt.Sprintf("Its cut-off at %s changes nothing for this return time.", r.Time)
	case r.RuleType == models.RuleGrace:
		return fmt.Sprintf("It is for rentals that run over a whole number of %ss by at most %s.", strings.ToLower(string(valueOr(r.Period, models.PerDay))), exactLength(r.length))
	case r.MatchStrategy == models.MatchStartsWithin && byOrderAlone:
		return "The pickup does not fall in its time."
	case r.MatchStrategy == models.MatchStopsWithin && byOrderAlone:
		return "The return does not fall in its time."
	case r.MatchStrategy == models.MatchSpan && byOrderAlone:
		return "The rental does not lie wholly within its days."
	case r.MatchStrategy == models.MatchWithin && byOrderAlone:
		return "The rental does not include all of its days."
	case byOrderAlone:
		return "None of the rental falls on its days."
	case r.length > 0 && r.MatchStrategy == models.MatchSpan:
		return fmt.Sprintf("It needs a rental of more than %s that lies wholly within its days.", exactLength(r.length))
	case r.length > 0 && r.MatchStrategy != models.MatchWithin:
		return fmt.Sprintf("It needs more than %s in a row on its days.", exactLength(r.length))
	case r.MatchStrategy == models.MatchStartsWithin:
		return "It needs a charged rental whose pickup falls in its time."
	case r.MatchStrategy == models.MatchStopsWithin:
		return "It needs a charged rental whose return falls in its time."
	case r.MatchStrategy == models.MatchSpan:
		return "It needs a charged rental that lies wholly within its days."
	case r.MatchStrategy == models.MatchWithin:
		return "It needs a rental that includes all of its days, with some of them charged."
	}
	return "None of the charged time falls on its days."
}
