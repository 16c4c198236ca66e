package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// PriceListSkipReason says why a price list did not give a price.
type PriceListSkipReason string

// The reasons. A list gets the first that holds.
const (
	ListOutsideDates   PriceListSkipReason = "OUTSIDE_DATES"
	ListOtherCustomers PriceListSkipReason = "OTHER_CUSTOMERS"
	ListOtherCurrency  PriceListSkipReason = "OTHER_CURRENCY"
	ListTooFew         PriceListSkipReason = "TOO_FEW"
	ListOutranked      PriceListSkipReason = "OUTRANKED"
	ListNoOffer        PriceListSkipReason = "NO_OFFER"
)

// SkippedPriceList is a list that has something for a product, and did not give its price.
type SkippedPriceList struct {
	PriceListID string
	Name        string
	Reason      PriceListSkipReason
	Description string
}

const maxSkippedLists = 25

// SkippedPriceLists returns the first 25 live lists that have an entry for the product or its group, or a percentage,
// and did not win. Those for the request's customers come first. There are none for a whole bundle, or in a [Snapshot.Storefront].
func (p *ItemPrice) SkippedPriceLists() []SkippedPriceList {
	return p.pricer.snapshot.skippedLists(&p.baseTerms)
}

// SkippedPriceLists is as [ItemPrice.SkippedPriceLists].
func (c *ConfiguredPrice) SkippedPriceLists() []SkippedPriceList {
	return c.job.snapshot.skippedLists(&c.job.baseTerms)
}

func (s *Snapshot) skippedLists(item *baseTerms) []SkippedPriceList {
	skipped := []SkippedPriceList{}
	if item.product == nil || s.storefront {
		return skipped
	}
	w := s.wanting(item)
	ever := w.inAnyQuantity()
	consider := func(l listedPrices, isOwn bool) (goOn bool) {
		if l.PriceList == item.list || l.Percentage == nil && !ever.hasEntryIn(l) || !isOwn && s.market.owns(l) {
			return true
		}
		reason, description := s.whyNot(l, isOwn, w, item.list)
		s.meter.Spend(budget.Detail + len(description)*budget.Byte)
		skipped = append(skipped, SkippedPriceList{l.ID, l.Name, reason, description})
		return len(skipped) < maxSkippedLists
	}
	for _, l := range s.market.own {
		if !consider(l, true) {
			return skipped
		}
	}
	for _, list := range s.rankedLists() {
		if !consider(listedPrices{list, s.entriesOf(list.ID)}, false) {
			break
		}
	}
	return skipped
}

func (w *wanted) hasEntryIn(l listedPrices) bool {
	w.meter.Spend(budget.Record)
	for _, ofGroup := range [...]bool{false, true} {
		for range l.entries.rootOf(ofGroup).reached(w.key(ofGroup)) {
			return true
		}
	}
	return false
}

func (m *market) owns(l listedPrices) bool {
	_, found := slices.BinarySearchFunc(m.own, l.PriceList, func(own listedPrices, list *models.PriceList) int { return compareRank(own.PriceList, list) })
	return found
}

// rankedLists returns all the live lists, in the order in which they are tried.
func (s *Snapshot) rankedLists() []*models.PriceList {
	if s.lists.live == 0 {
		return nil
	}
	if ranked := s.lists.ranked.Load(); ranked != nil {
		return *ranked
	}
	ranked := slices.DeleteFunc(All[*models.PriceList](s), (*models.PriceList).Archived)
	slices.SortFunc(ranked, compareRank)
	s.lists.ranked.Store(&ranked)
	return ranked
}

// whyNot is for a list that did not win. winner may be nil.
func (s *Snapshot) whyNot(l listedPrices, isOwn bool, w *wanted, winner *models.PriceList) (PriceListSkipReason, string) {
	switch {
	case !s.isInDates(l.ValidFrom, l.ValidTill):
		return ListOutsideDates, s.whyOutsideDates(l.PriceList)
	case !isOwn:
		return ListOtherCustomers, "It is for " + groupsText(l.CustomerGroups) + "."
	case !s.isInCurrency(l.PriceList):
		return ListOtherCurrency, fmt.Sprintf("It is for prices in %s.", *l.Currency)
	}
	if w.offerOf(l).list == nil {
		if needs := w.inAnyQuantity().lowestBreaks(l); needs != "" {
			return ListTooFew, "It needs " + needs + "."
		}
	}
	switch {
	case winner != nil && winner.Priority > l.Priority:
		return ListOutranked, fmt.Sprintf("“%s” has a higher priority.", winner.Name)
	case winner != nil && compareRank(winner, l.PriceList) < 0:
		return ListOutranked, fmt.Sprintf("“%s” has the same priority, and is older.", winner.Name)
	case w.inAnyQuantity().hasEntryIn(l):
		return ListNoOffer, fmt.Sprintf("Its fixed price is not one for the price type %s.", w.group.PriceType)
	}
	return ListNoOffer, fmt.Sprintf("Its percentage is a discount, and “%s” is not discountable.", w.group.Name)
}

func (s *Snapshot) whyOutsideDates(list *models.PriceList) string {
	switch from, _ := s.validity(list.ValidFrom, list.ValidTill); {
	case !s.hasOrderTime:
		return "It holds only when the time of the order is given."
	case s.orderTime() < from:
		return fmt.Sprintf("It is for orders from %s.", s.timeText(from.Time().Unix()))
	}
	return fmt.Sprintf("It was for orders until %s.", s.timeText(list.ValidTill.Time().Unix()))
}

func groupsText(groups []string) string {
	const shown = 3
	text := "“" + strings.Join(groups[:min(len(groups), shown)], "”, “") + "”"
	switch {
	case len(groups) == 1:
		return "the customer group " + text
	case len(groups) > shown:
		text += fmt.Sprintf(" and %d more", len(groups)-shown)
	}
	return "the customer groups " + text
}

// lowestBreaks words the least quantities for which a list has an offer, or gives "" if it has none for any.
func (w *wanted) lowestBreaks(l listedPrices) string {
	var ofProduct, ofGroup int64
	for _, entry := range w.entriesIn(l) {
		if entry.ofGroup {
			ofGroup = int64(entry.minQuantity)
		} else if entry.fits(w.group.PriceType) {
			ofProduct = int64(entry.minQuantity)
		}
	}
	var needs []string
	if ofProduct > 0 {
		needs = append(needs, counted(ofProduct, "piece"))
	}
	if ofGroup > 0 {
		needs = append(needs, fmt.Sprintf("%s of the group “%s”", counted(ofGroup, "piece"), w.group.Name))
	}
	return strings.Join(needs, ", or ")
}
