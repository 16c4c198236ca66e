package pricelist

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type row struct {
	sheet *sheet
	table.Row
}

// place is the row as a whole.
func (r *row) place() report.Place {
	return report.Place{File: r.sheet.file.name, Sheet: r.sheet.name, Row: r.Number}
}

// placeOf is the row's cell for a field, or the whole row if there is no such column.
func (r *row) placeOf(f field) report.Place {
	if c := r.sheet.fields[f]; c != nil {
		return r.sheet.place(r.Row, c.index)
	}
	return r.place()
}

// seenFrom names the row in a message about another.
func (r *row) seenFrom(other *row) string {
	if r.sheet == other.sheet {
		return "row " + strconv.Itoa(r.Number)
	}
	return r.place().String()
}

// value is a cell that is not empty.
type value struct {
	row    *row
	column *column
	typed  string
	text   string // as typed, but in all except codes any kind of space is a space
	cents  money.Cents
}

func newValue(r *row, c *column, typed string) *value {
	v := &value{row: r, column: c, typed: typed, text: typed}
	if c.field > fieldSKU {
		v.text = table.PlainSpaces(typed)
	}
	return v
}

func (v *value) place() report.Place { return v.row.sheet.place(v.row.Row, v.column.index) }

func (v *value) amounts() *amount.Reader { return v.row.sheet.file.amounts }

// rowValues is what one row says.
type rowValues struct {
	fields  [fieldRate]*value
	rates   []*value
	seasons []*value // their amounts are read once the ruleset is known
}

func (im *importer) readRow(r *row) {
	before := len(im.Errors)
	values := im.readCells(r)
	item := im.addVariant(r, &values)
	if label := totalsLabel(r, &values); label >= 0 {
		im.Errorf(r.sheet.place(r.Row, label), totalsRow)
		return
	}
	readable := len(im.Errors) == before
	var e *entry
	if readable {
		e = im.entryFor(r, &values)
	}
	if e == nil {
		e = &entry{gathered: gathered{first: r}} // its amounts are still read, so that all errors show at once
	}
	if e.stored == nil && r.sheet.variants != nil {
		values.fields[fieldGroup] = cmp.Or(values.fields[fieldGroup], item)
		r.sheet.warnOfPeriod(im.Log)
	}
	size := im.readRunSize(values.fields[fieldRunSize])
	im.choosePrice(&values, size)
	for _, v := range append(values.rates, values.fields[fieldPrice], values.fields[fieldDeposit]) {
		if v != nil {
			im.readAmount(v, e.stored)
			im.checkSum(v, e)
		}
	}
	im.checkCurrency(values.fields[fieldCurrency])
	if previous := im.merge(&e.gathered, r, &values, size); previous != nil {
		im.repeated(r, &values, previous)
	}
	e.failed = e.failed || len(im.Errors) > before
}

func (rd *reader) checkCurrency(v *value) {
	if v != nil {
		if err := v.amounts().CheckLabel(v.text); err != nil {
			rd.Fail(v.place(), err)
		}
	}
}

func (rd *reader) readCells(r *row) rowValues {
	var values rowValues
	for _, c := range r.sheet.columns {
		cell := r.Cell(c.index)
		if cell.Text == "" {
			continue
		}
		switch v := newValue(r, c, cell.Shown()); {
		case cell.Fault() != "" && (c.field != fieldDiscount || cell.Kind != table.Percentage):
			rd.Errorf(v.place(), "%s", cell.Fault())
		case c.season != "":
			values.seasons = append(values.seasons, v)
		case c.field == fieldRate:
			values.rates = append(values.rates, v)
		default:
			values.fields[c.field] = v
		}
	}
	if price := values.fields[fieldPrice]; price != nil && r.sheet.perOnly != nil {
		values.fields[fieldPer] = newValue(r, price.column, price.column.length.String())
	}
	return values
}

func (rd *reader) readWhole(v *value) (int64, error) {
	if cell := v.row.Cell(v.column.index); cell.Kind == table.Number {
		return amount.ExactWhole(cell.Text)
	}
	return v.amounts().Whole(v.text)
}

func (im *importer) readAmount(v *value, stored *models.Product) {
	im.readCents(v, func() []Price {
		if stored == nil {
			return nil
		}
		return append(Prices(im.Catalog, stored), Price{Cents: stored.BasePriceInCents})
	})
}

// readCents asks for the stored prices of the row's subject only where they may settle an amount.
func (rd *reader) readCents(v *value, stored func() []Price) {
	cell := v.row.Cell(v.column.index)
	var err error
	switch {
	case v.column.cents:
		var count int64
		count, err = rd.readWhole(v)
		v.cents = money.Cents(count)
	case cell.Kind == table.Number || rd.asExported(cell.Text, stored):
		v.cents, err = v.amounts().Exact(cell.Text)
	default:
		v.cents, err = v.amounts().Units(cell.Text)
		if doubt := v.amounts().Doubt(cell.Text); err == nil && doubt != "" {
			rd.Warnf(v.place(), "is read as %s, since %s", rd.amountText(v.cents), doubt)
		}
	}
	if err == nil {
		err = v.amounts().CheckNote(cell.Label())
	}
	if err != nil {
		rd.Fail(v.place(), err)
	}
}

// asExported reports whether text is how export writes one of the stored
// amounts. With three decimals, a file may not show that by itself.
func (rd *reader) asExported(text string, stored func() []Price) bool {
	decimals, _ := money.CurrencyDecimals(rd.currency)
	return decimals == 3 && strings.Contains(text, ".") && slices.ContainsFunc(stored(), func(p Price) bool { return text == p.Cents.Units(decimals) })
}
