package engine

import (
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listOffer is what a price list offers for a product. Its zero value is no list.
type listOffer struct {
	list  *models.PriceList
	entry *listEntry // nil for the list's own percentage
}

func (o listOffer) isFixed() bool { return o.entry != nil && o.entry.offers != offersPercentage }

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
	case o.conversion(s).to != nil:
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
