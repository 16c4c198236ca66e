package pricelist

import (
	"errors"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/money"
)

var one, hundred = money.MustDecimal("1"), money.MustDecimal("100")

// opposite turns a discount into an entry's percentage, and back.
func opposite(d money.Decimal) money.Decimal {
	negated, _ := money.FromMillionths(-d.Millionths()) // the range is symmetric
	return negated
}

// readDiscount returns the percentage by which a cell changes prices. stored may be nil.
func (rd *reader) readDiscount(v *value, stored *money.Decimal) (percentage money.Decimal) {
	cell, read := v.row.Cell(v.column.index), amount.Percentage
	if cell.Kind == table.Percentage {
		read = amount.FractionAsPercentage
	}
	discount, err := read(cell.Text)
	percentage = opposite(discount)
	bare := cell.Kind != table.Percentage && !strings.ContainsAny(cell.Text+cell.Label(), "%％")
	switch {
	case err != nil:
		rd.Fail(v.place(), err)
	case currenciesIn(cell.Label(), headerWord) != "":
		rd.Errorf(v.place(), `is formatted as an amount in %s, but a discount is in percent; write a fixed price in the column "price"`, cell.Label())
	case discount.Cmp(hundred) > 0:
		rd.Errorf(v.place(), "is a discount of %s%%, and the most is 100%%", discount)
	case bare && discount.Sign() > 0 && discount.Cmp(one) < 0 && (stored == nil || *stored != percentage) && !v.row.exported():
		rd.Warnf(v.row.sheet.place(v.row.sheet.header, v.column.index), "has values below 1, which are read as less than one percent; for a quarter off, write 25 and not 0.25")
	}
	v.text = discount.String() // so that 25 and 25% agree
	return percentage
}

// readMinQuantity leaves it to validation to say that a quantity is out of range.
func (rd *reader) readMinQuantity(v *value) int {
	if v == nil {
		return 1
	}
	least, err := rd.readWhole(v)
	if ends := sizeRange.FindStringSubmatch(v.text); err != nil && ends != nil && ends[2] == "" {
		least, err = v.amounts().Whole(ends[1])
	}
	if errors.Is(err, amount.ErrNotAmount) {
		rd.Errorf(v.place(), "is not a number of pieces such as 10 or 10+")
	} else if err != nil {
		rd.Fail(v.place(), err)
	}
	return int(least)
}
