package engine

import (
	"slices"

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
	product                *models.Product
	group                  *models.ProductGroup
	productHash, groupHash uint64 // the group's is 0 until it is needed
	pieces, ofGroup        int
	meter                  *budget.Meter
}

func (s *Snapshot) wanting(item *baseTerms) wanted {
	w := wanted{product: item.product, group: item.group, productHash: hashOf(item.product.ID), pieces: int(item.pieces), meter: s.meter}
	if w.ofGroup = w.pieces; s.market.quoted != nil {
		w.ofGroup = max(w.pieces, s.market.quoted[item.group.ID])
	}
	return w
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

// offerOf takes the product's entry, or else its group's, or else the list's percentage.
func (w *wanted) offerOf(l listedPrices) listOffer {
	w.meter.Spend(budget.Step)
	entry := w.highestReached(w.productEntries(l), w.pieces)
	if entry == nil {
		entry = w.highestReached(w.groupEntries(l), w.ofGroup)
	}
	if entry != nil || l.Percentage != nil && (w.group.Discountable || l.Percentage.Sign() >= 0) {
		return listOffer{l.PriceList, entry}
	}
	return listOffer{}
}

func (w *wanted) productEntries(l listedPrices) []listEntry {
	return l.entries.of(w.productHash, w.product.ID)
}

func (w *wanted) groupEntries(l listedPrices) []listEntry {
	if l.entries == nil || l.entries.ofGroups == 0 {
		return nil
	}
	if w.groupHash == 0 {
		w.groupHash = hashOf(w.group.ID)
	}
	return l.entries.of(w.groupHash, w.group.ID)
}

// highestReached passes over the entries that no longer fit the group's way of pricing.
func (w *wanted) highestReached(entries []listEntry, quantity int) *listEntry {
	if len(entries) == 0 {
		return nil
	}
	for i := reached(entries, quantity) - 1; i >= 0; i-- {
		if entries[i].fits(w.group.PriceType) {
			return &entries[i]
		}
		w.meter.Spend(budget.Step)
	}
	return nil
}

func (o listOffer) isFixed() bool { return o.entry != nil && !o.entry.isPercentage }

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

// band is the quantities for which a product has the same terms.
type band struct {
	first, last int
	terms
}

// bandsOf parts all quantities where the winning offer changes. The breaks of a list that loses leave no trace.
func (s *Snapshot) bandsOf(item *baseTerms) []band {
	starts, w := []int{1}, s.wanting(item)
	for _, l := range s.market.holding {
		for _, entries := range [...][]listEntry{w.productEntries(l), w.groupEntries(l)} {
			s.meter.Spend(budget.Step + len(entries)*budget.Record)
			for i := range entries {
				starts = append(starts, int(entries[i].minQuantity))
			}
		}
	}
	slices.Sort(starts)
	var bands []band
	for _, first := range slices.Compact(starts) {
		next := band{first, models.MaxQuantity, s.termsOf(item.product, item.group, first)}
		if len(bands) == 0 {
			bands = append(bands, next)
		} else if last := &bands[len(bands)-1]; last.listOffer != next.listOffer {
			last.last = first - 1
			bands = append(bands, next)
		}
	}
	return bands
}
