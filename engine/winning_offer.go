package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// wanted is some pieces of a product, for which an offer is sought.
type wanted struct {
	*baseTerms
	ofProduct, ofGroup entryKey // with the pieces; see [wanted.key]
	meter              *budget.Meter
}

func (s *Snapshot) wanting(item *baseTerms) *wanted {
	w := &wanted{item, entryKey{minQuantity: item.pieces}, entryKey{minQuantity: item.pieces, ofGroup: true}, s.meter}
	if s.market.quoted != nil {
		w.ofGroup.minQuantity = max(item.pieces, int32(s.market.quoted[item.group.ID]))
	}
	return w
}

// key reads an id only once a list may have entries for it.
func (w *wanted) key(ofGroup bool) *entryKey {
	key, id := &w.ofProduct, &w.product.ID
	if ofGroup {
		key, id = &w.ofGroup, &w.group.ID
	}
	if key.subject.hash == 0 {
		key.subject = fingerprintOf(*id)
	}
	return key
}

// inAnyQuantity reaches every entry.
func (w wanted) inAnyQuantity() *wanted {
	w.ofProduct.minQuantity, w.ofGroup.minQuantity = models.MaxQuantity, models.MaxQuantity
	return &w
}

// winningOffer returns that of the first list that holds and has one. Lists never stack.
func (s *Snapshot) winningOffer(item *baseTerms) listOffer {
	w := s.wanting(item)
	for _, l := range s.market.holding {
		if offer := w.offerOf(l); offer.list != nil {
			return offer
		}
	}
	return listOffer{}
}

// winningOffers is winningOffer for those of a batch that have a group, list by list.
func (s *Snapshot) winningOffers(batch []terms, productHashes, groupHashes *[lookupBatch]uint64) {
	var open [lookupBatch]int
	var hashes [2][lookupBatch]uint64
	count := 0
	for i := range batch {
		if batch[i].group != nil {
			open[count], hashes[0][count], hashes[1][count], count = i, productHashes[i], groupHashes[i], count+1
		}
	}
	for _, l := range s.market.holding {
		var starts [2][lookupBatch]*entryNode
		for sort, root := range [...]*entryNode{l.entries.rootOf(false), l.entries.rootOf(true)} {
			if root != nil {
				starts[sort] = root.narrow(hashes[sort][:count])
			}
		}
		s.meter.Spend(count * budget.Step)
		left := 0
		for at, i := range open[:count] {
			if starts[0][at] != nil || starts[1][at] != nil || l.Percentage != nil {
				batch[i].listOffer = s.wanting(&batch[i].baseTerms).offerAmong(l.PriceList, starts[0][at], starts[1][at])
			}
			if batch[i].list == nil {
				open[left], hashes[0][left], hashes[1][left], left = i, hashes[0][at], hashes[1][at], left+1
			}
		}
		if count = left; count == 0 {
			return
		}
	}
}

func (w *wanted) offerOf(l listedPrices) listOffer {
	w.meter.Spend(budget.Step)
	return w.offerAmong(l.PriceList, l.entries.rootOf(false), l.entries.rootOf(true))
}

// offerAmong takes the product's entry, or else its group's, or else the list's percentage.
func (w *wanted) offerAmong(list *models.PriceList, ofProducts, ofGroups *entryNode) listOffer {
	entry := w.highestFitting(ofProducts, false)
	if entry == nil {
		entry = w.highestFitting(ofGroups, true)
	}
	if entry != nil || list.Percentage != nil && (w.group.Discountable || list.Percentage.Sign() >= 0) {
		return listOffer{list, entry}
	}
	return listOffer{}
}

// highestFitting passes over the entries that no longer fit the group's way of pricing.
func (w *wanted) highestFitting(entries *entryNode, ofGroup bool) *listEntry {
	if entries == nil {
		return nil
	}
	for entry := range entries.reached(w.key(ofGroup)) {
		if entry.fits(w.group.PriceType) {
			return entry
		}
		w.meter.Spend(budget.Step)
	}
	return nil
}

// entriesIn returns all of a list's entries that are reached: the product's and then the group's, each the highest first.
func (w *wanted) entriesIn(l listedPrices) (entries []*listEntry) {
	for _, ofGroup := range [...]bool{false, true} {
		entries = slices.AppendSeq(entries, l.entries.rootOf(ofGroup).reached(w.key(ofGroup)))
	}
	w.meter.Spend((1 + len(entries)) * budget.Step)
	return entries
}
