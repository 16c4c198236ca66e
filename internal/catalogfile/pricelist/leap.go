package pricelist

import (
	"github.com/ratebook/ratebook/money"
)

// warnOfLeap tells of a cell that may have a slipped decimal mark, or a zero too many or too few.
func (rd *reader) warnOfLeap(v *value, old money.Cents) {
	const tenfold = 10
	switch {
	case old == 0:
	case v.cents >= tenfold*old:
		rd.Warnf(v.place(), "makes the price at least ten times as much: %s in place of %s; check the amount", rd.amountText(v.cents), rd.amountText(old))
	case tenfold*v.cents <= old:
		rd.Warnf(v.place(), "makes the price a tenth or less: %s in place of %s; check the amount", rd.amountText(v.cents), rd.amountText(old))
	}
}
