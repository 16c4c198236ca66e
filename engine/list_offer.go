package engine

import (
	"iter"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listOffer is what a price list offers for a product. Its zero value is no list.
type listOffer struct {
	list  *models.PriceList
	entry *listEntry // nil for the list's own percentage
}

// wanted is some pieces of a product, for which an offer is sought.
type wanted struct {
	group              *models.ProductGroup
	ofProduct, ofGroup entryKey // with the pieces
	meter              *budget.Meter
}

func (s *Snapshot) wanting(item *baseTerms) *wanted {
	return new(s.wantingHashed(item, hashOf(item.product.ID), hashOf(item.group.ID)))
}

func (s *Snapshot) wantingHashed(item *baseTerms, productHash, groupHash uint64) wanted {
	ofGroup := item.pieces
	if s.market.quoted != nil {
		ofGroup = max(ofGroup, int32(s.market.quoted[item.group.ID]))
	}
	return wanted{item.group, entryKey{productHash, item.product.ID, item.pieces, false}, entryKey{groupHash, item.group.ID, ofGroup, true}, s.meter}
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
				w := s.wantingHashed(&batch[i].baseTerms, hashes[0][at], hashes[1][at])
				batch[i].listOffer = w.offerAmong(l.PriceList, starts[0][at], starts[1][at])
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
	entry := w.highestFitting(ofProducts, &w.ofProduct)
	if entry == nil {
		entry = w.highestFitting(ofGroups, &w.ofGroup)
	}
	if entry != nil || list.Percentage != nil && (w.group.Discountable || list.Percentage.Sign() >= 0) {
		return listOffer{list, entry}
	}
	return listOffer{}
}

// highestFitting passes over the entries that no longer fit the group's way of pricing.
func (w *wanted) highestFitting(entries *entryNode, key *entryKey) *listEntry {
	for entry := range entries.reached(key) {
		if entry.fits(w.group.PriceType) {
			return entry
		}
		w.meter.Spend(budget.Step)
	}
	return nil
}

// entriesIn gives all of a list's entries that are reached: the product's and then the group's, each the highest first.
func (w *wanted) entriesIn(l listedPrices) iter.Seq[*listEntry] {
	return func(yield func(*listEntry) bool) {
		w.meter.Spend(budget.Step)
		for _, key := range [...]*entryKey{&w.ofProduct, &w.ofGroup} {
			for entry := range l.entries.rootOf(key.ofGroup).reached(key) {
				if w.meter.Spend(budget.Step); !yield(entry) {
					return
				}
			}
		}
	}
}

func (o listOffer) isFixed() bool { return o.entry != nil && !o.entry.isPercentage() }

// percentage is 0 for a fixed price, and with no list.
func (o listOffer) percentage() (percentage money.Decimal) {
	switch {
	case o.list == nil || o.isFixed():
		return percentage
	case o.entry != nil:
		return o.entry.percentage()
	}
	return *o.list.Percentage
}

// change applies the percentage to one part of a price.
func (o listOffer) change(part money.Cents) (money.Cents, error) {
	if o.list == nil {
		return part, nil
	}
	return part.PlusPercent(o.percentage())
}

func (o listOffer) applied() *models.AppliedPriceList {
	if o.list == nil {
		return nil
	}
	applied := &models.AppliedPriceList{PriceListID: o.list.ID, Name: o.list.Name}
	if !o.isFixed() {
		applied.Percentage = new(o.percentage())
	}
	return applied
}

// ending is the price of one, or of a run, before and after each of its last two steps.
type ending struct{ plain, listed, rounded money.Cents }

// end applies the list's percentage, and then the list's or the currency's rounding.
func (o listOffer) end(s *Snapshot, plain money.Cents) (e ending, err error) {
	e.plain = plain
	e.listed, err = o.change(plain)
	var rounding *models.PriceRounding
	switch to := s.market.to; {
	case e.listed != plain && o.list.Rounding != nil && (o.list.Currency != nil || to == nil):
		rounding = o.list.Rounding
	case to != nil && o.conversion(s).to != nil:
		rounding = to.Rounding
	}
	if e.rounded = e.listed; rounding != nil && err == nil {
		e.rounded, err = rounding.Round(e.listed)
	}
	return e, err
}

// conversion is that of the base price or its table. The fixed prices of a list that has a currency are in it.
func (o listOffer) conversion(s *Snapshot) conversion {
	if o.isFixed() && o.list.Currency != nil {
		return conversion{}
	}
	return s.market.conversion
}
