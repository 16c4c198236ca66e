package pricelist

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// sizes are the quantities from first to last. A last of [models.MaxQuantity] means no end.
type sizes struct{ first, last int }

func sizesOf(row *models.QuantityPrice) sizes { return sizes{row.StartQty, row.Last()} }

func (s sizes) isSizeOf(row *models.QuantityPrice) bool { return sizesOf(row) == s }

func (s sizes) isRange() bool { return s.first != s.last }

// clashes is true of two ranges that share a quantity. An exact size may lie in a range, and beats it.
func (s sizes) clashes(other sizes) bool {
	return s.isRange() && other.isRange() && s.first <= other.last && other.first <= s.last
}

// String does not write "1-10", which a spreadsheet takes for a date.
func (s sizes) String() string {
	switch first := strconv.Itoa(s.first); {
	case !s.isRange():
		return first
	case s.last == models.MaxQuantity:
		return first + "+"
	default:
		return first + " to " + strconv.Itoa(s.last)
	}
}

// run is a row of a sheet that prices some quantities.
type run struct {
	sizes
	cell, price *value // price may be nil, or the price of each piece
}

func isEach(price *value) bool { return price.column.field == fieldPriceEach }

var sizeRange = regexp.MustCompile(`(?i)^(\d.*?) ?(?:(?:[-–—]|to) ?(\d.*)|\+|and up|or more)$`)

func (rd *reader) readRunSize(v *value) (read sizes) {
	if v == nil {
		return sizes{}
	}
	first, err := rd.readWhole(v)
	last := first
	if ends := sizeRange.FindStringSubmatch(v.text); err != nil && ends != nil {
		if first, err = v.amounts().Whole(ends[1]); err == nil {
			last, err = v.amounts().Whole(cmp.Or(ends[2], strconv.Itoa(models.MaxQuantity)))
		}
	}
	switch {
	case errors.Is(err, amount.ErrNotAmount):
		rd.Errorf(v.place(), "is not a number of pieces such as 500, or a range such as 48-71 or 72+")
	case err != nil:
		rd.Fail(v.place(), err)
	case last < first:
		rd.Errorf(v.place(), "ends below its start")
	}
	return sizes{int(first), int(last)}
}

// choosePrice leaves a row at most one price. Beside that of a whole run, the price of each piece only says it again.
func (rd *reader) choosePrice(values *rowValues, size sizes) {
	price, each := values.fields[fieldPrice], values.fields[fieldPriceEach]
	values.fields[fieldPriceEach] = nil
	switch {
	case price != nil && size.isRange():
		rd.Errorf(price.place(), `is read as the price of a whole run, but the run size is a range; give the price of one piece in a column "price each", or say that this is one with --column %q`,
			price.column.header+"=price each")
	case each == nil || price != nil:
	case values.fields[fieldRunSize] == nil:
		rd.Warnf(each.place(), "is skipped, since the row has no run size")
	default:
		values.fields[fieldPrice] = each
	}
}

// needsPriceEach reports whether some run has no other price. Otherwise that column is only for the reader.
func (s *sheet) needsPriceEach(index int) bool {
	size, price := s.fields[fieldRunSize], s.fields[fieldPrice]
	return size != nil && slices.ContainsFunc(s.rows, func(row table.Row) bool {
		return row.Cell(index).Text != "" && row.Cell(size.index).Text != "" && (price == nil || row.Cell(price.index).Text == "")
	})
}

// addRun adds a row's run size to its entry.
func (rd *reader) addRun(e *gathered, this run) {
	r := this.cell.row
	switch at := slices.IndexFunc(e.runs, func(other run) bool { return other.sizes == this.sizes || other.clashes(this.sizes) }); {
	case len(e.runs) > models.MaxTableRows: // validation names the limit
	case at < 0:
		e.runs = append(e.runs, this)
	case e.runs[at].sizes != this.sizes:
		rd.Errorf(this.cell.place(), "overlaps the range %s of %s", e.runs[at].sizes, e.runs[at].cell.row.seenFrom(r))
	case e.runs[at].cell.row.sheet.file == r.sheet.file:
		rd.Errorf(this.cell.place(), "repeats the run size of %s for the same product", e.runs[at].cell.row.seenFrom(r))
	default:
		rd.agree(&e.runs[at].price, this.price)
	}
}

// priceRuns sets the listed run sizes, and keeps the product's other rows.
func (im *importer) priceRuns(e *entry, w way) {
	if len(e.runs) == 0 {
		return
	}
	var old []*models.QuantityPrice
	if e.was == w {
		old = e.stored.QuantityPrices
	}
	e.product.QuantityPrices = im.layRunsOver(old, &e.gathered)
}

// layRunsOver returns a copy of stored rows with the listed run sizes.
func (rd *reader) layRunsOver(stored []*models.QuantityPrice, e *gathered) []*models.QuantityPrice {
	rows := slices.DeleteFunc(slices.Clone(stored), func(row *models.QuantityPrice) bool { return rd.replacesRange(e, sizesOf(row)) })
	for _, r := range e.runs {
		at := slices.IndexFunc(rows, r.isSizeOf)
		if r.price == nil {
			if at < 0 {
				rd.Errorf(r.cell.place(), "is a new run size with no price")
			}
			continue
		}
		if at < 0 {
			rows = insertRun(rows, rd.rowOf(r))
			continue
		}
		old, each, listed := listedPrice(rows[at])
		if listed && !each && isEach(r.price) && !r.cell.row.exported() {
			rd.Warnf(r.price.place(), `is skipped, since this run has a price as a whole; change that in a column "price"`)
			continue
		}
		if listed = listed && (each == isEach(r.price) || old == 0); listed {
			rd.warnOfLeap(r.price, old)
		}
		if !listed || old != r.price.cents {
			rows[at] = rd.rowOf(r)
		}
	}
	return rows
}

// replacesRange reports whether other ranges are listed for all of a stored one, as when the breaks have moved.
func (rd *reader) replacesRange(e *gathered, stored sizes) bool {
	clash := slices.IndexFunc(e.runs, func(r run) bool { return r.sizes != stored && r.clashes(stored) })
	if clash < 0 {
		return false
	}
	for next := stored.first; next <= stored.last; {
		at := slices.IndexFunc(e.runs, func(r run) bool { return r.isRange() && r.first <= next && next <= r.last })
		if at < 0 {
			rd.Errorf(e.runs[clash].cell.place(), "overlaps the stored range %s, and leaves %d without a price; list ranges for all of it", stored, next)
			break
		}
		next = e.runs[at].last + 1
	}
	return true
}

func (rd *reader) rowOf(r run) *models.QuantityPrice {
	row := &models.QuantityPrice{StartQty: r.first, Qty: 1}
	if r.last != models.MaxQuantity || !r.isRange() {
		row.EndQty = &r.last
	}
	var err error
	if isEach(r.price) {
		row.PricePerQtyInCents, err = r.price.cents.Per(1)
	} else {
		row.PriceInCents = r.price.cents
	}
	if err != nil {
		rd.Errorf(r.price.place(), "is too large for the price of one piece")
	}
	return row
}

// listedPrice returns a row's price as a sheet holds it, if one can: for a whole run of one size, or in whole cents for each piece.
func listedPrice(row *models.QuantityPrice) (cents money.Cents, each, listed bool) {
	const million = 1_000_000
	micros := row.PricePerQtyInCents.Millionths()
	switch {
	case row.IsFlatFee() && row.IsExact():
		return row.PriceInCents, false, true
	case row.IsPercentage() || row.PriceInCents != 0 || micros != 0 && (row.Qty != 1 || micros%million != 0):
		return 0, false, false
	}
	return money.Cents(micros / million), true, true
}

func insertRun(rows []*models.QuantityPrice, row *models.QuantityPrice) []*models.QuantityPrice {
	at := len(rows)
	for at > 0 && rows[at-1].StartQty > row.StartQty {
		at--
	}
	return slices.Insert(rows, at, row)
}
