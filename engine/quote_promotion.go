package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type promotion struct {
	*models.Promotion
	scope     *scope
	customers map[string]bool // by the key of each group's name; empty for everybody
}

func preparePromotion(record *models.Promotion) *promotion {
	p := &promotion{record, prepareScope(record.Scope), map[string]bool{}}
	for _, group := range record.CustomerGroups {
		p.customers[models.NameKey(group)] = true
	}
	return p
}

// takes is false for a line whose price is already a special one.
func (p *promotion) takes(t *taxable) bool {
	return !t.isAdjusted && (!t.isForGroups || len(p.customers) > 0)
}

// currentPromotions returns the live ones for these customers at the time of the order, oldest first.
// It is not metered: there are few, and the cost would tell of those for other customers.
func (s *Snapshot) currentPromotions() (current []*promotion) {
	live := s.indexes.get(underID(kinds.Promotions), "")
	if len(live) == 0 {
		return nil
	}
	current = make([]*promotion, 0, len(live))
	customers := make([]string, len(s.market.groups))
	for i, group := range s.market.groups {
		customers[i] = models.NameKey(group)
	}
	for _, l := range live {
		p := s.get(kinds.Promotions, l.id).prepared.(*promotion)
		isForThem := len(p.customers) == 0 || slices.ContainsFunc(customers, func(key string) bool { return p.customers[key] })
		if isForThem && s.isInDates(p.ValidFrom, p.ValidTill) {
			current = append(current, p)
		}
	}
	return current
}

// linesOfPromotion reports whether the promotion holds, which it may do though it passes over every line.
func (q *quoter) linesOfPromotion(into *lineSet, p *promotion) (holds bool) {
	q.pick(into, p.scope, func(t *taxable) bool { return isDiscountable(t) && p.takes(t) })
	return len(into.at) > 0 || slices.ContainsFunc(q.amounts, func(t taxable) bool { return isDiscountable(&t) && p.scope.has(&t) })
}

// applyPromotion gives the quote the promotion that is worth most, the oldest on a tie, and lists the others that hold.
func (q *quoter) applyPromotion() {
	var lines lineSet
	var best *promotion
	var bestWorth money.Cents
	current := q.snapshot.currentPromotions()
	missed := make([]models.MissedPromotion, 0, len(current))
	for _, p := range current {
		if !q.linesOfPromotion(&lines, p) {
			continue
		}
		miss := q.missOf(p, lines)
		if missed = append(missed, miss); miss.Reason != models.MissOutdone {
			continue
		}
		if worth := q.worth(q.stored(p.Percentage, p.AmountInCents), lines.left); best == nil || worth > bestWorth {
			best, bestWorth = p, worth
		}
	}
	if best != nil {
		q.linesOfPromotion(&lines, best)
		q.quote.Promotion = &models.AppliedPromotion{PromotionID: best.ID, Name: best.Name, Percentage: best.Percentage, BaseInCents: lines.left}
		q.quote.PromotionInCents = q.takeOff(q.stored(best.Percentage, best.AmountInCents), lines,
			func(line *models.QuoteLine) *money.Cents { return &line.PromotionInCents })
		missed = slices.DeleteFunc(missed, func(miss models.MissedPromotion) bool { return miss.PromotionID == best.ID })
	}
	if len(missed) > 0 {
		q.quote.MissedPromotions = missed
	}
}

// missOf says why a promotion would be missed. One that the lines earn can only be outdone.
func (q *quoter) missOf(p *promotion, lines lineSet) models.MissedPromotion {
	miss := models.MissedPromotion{PromotionID: p.ID, Name: p.Name, Reason: models.MissOutdone}
	if lacking := valueOr(p.MinQuantity, 0) - lines.pieces; lacking > 0 {
		miss.Reason, miss.MissingQuantity = models.MissTooFew, new(lacking)
	}
	if lacking := q.converted(valueOr(p.MinimumInCents, 0)) - lines.left; lacking > 0 {
		miss.Reason, miss.MissingInCents = models.MissBelowMinimum, new(lacking)
	}
	return miss
}
