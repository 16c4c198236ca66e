package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// gathered is what all the rows about one thing say.
type gathered struct {
	rowValues
	first, last *row
	runs        []run
	failed      bool // an error was logged, and more would only follow from it
}

// entry is all that the files say of one product.
type entry struct {
	gathered
	stored *models.Product // nil for a new product
	newID  string          // for a new product that has namesakes

	was     way // how the stored product is priced
	plan    *plan
	product *models.Product
}

// merge adds a row to its entry. A product has several rows only for its run
// sizes, or in several files, and then they must not contradict each other.
// It returns the earlier row if this one only repeats its subject.
func (rd *reader) merge(e *gathered, r *row, values *rowValues, size sizes) (repeated *row) {
	sizeCell, previous := values.fields[fieldRunSize], e.last
	e.last = r
	if previous != nil && previous.sheet.file == r.sheet.file && (sizeCell == nil || len(e.runs) == 0) {
		return previous
	}
	if sizeCell != nil {
		rd.addRun(e, run{size, sizeCell, values.fields[fieldPrice]})
		values.fields[fieldPrice] = nil
	}
	for f, v := range values.fields {
		if e.fields[f] == nil {
			e.fields[f] = v
		} else if f := field(f); f != fieldRunSize && f != fieldID && f != fieldCurrency {
			rd.agree(&e.fields[f], v)
		}
	}
	earlier := e.rates
	for _, v := range values.rates {
		if at := slices.IndexFunc(earlier, func(other *value) bool { return other.column.length == v.column.length }); at >= 0 {
			rd.agree(&earlier[at], v)
		} else {
			e.rates = append(e.rates, v)
		}
	}
	e.seasons = append(e.seasons, values.seasons...)
	return nil
}

func (im *importer) repeated(r *row, values *rowValues, previous *row) {
	switch {
	case values.fields[fieldSKU] != nil:
		im.Errorf(r.placeOf(fieldSKU), "repeats the SKU of %s; a product has one row, or one for each run size", previous.seenFrom(r))
	case values.fields[fieldName] != nil:
		im.Errorf(r.placeOf(fieldName), "repeats the product of %s; if they are two products, give each a SKU", previous.seenFrom(r))
	default:
		im.Errorf(r.placeOf(fieldID), "repeats the product of %s", previous.seenFrom(r))
	}
}

// agree keeps the first value given, and reports a later one that differs.
func (rd *reader) agree(first **value, next *value) {
	switch earlier := *first; {
	case earlier == nil:
		*first = next
	case next == nil:
	case next.column.holdsAmounts() && next.cents == earlier.cents && isEach(next) == isEach(earlier):
	case !next.column.holdsAmounts() && table.Key(next.text) == table.Key(earlier.text):
	default:
		rd.Errorf(next.place(), "differs from %q in %s; rows of one product or group must agree", earlier.text, earlier.row.seenFrom(next.row))
	}
}

var fieldsOfProduct = map[any]field{
	"name": fieldName, "sku": fieldSKU, "basePriceInCents": fieldPrice, "depositInCents": fieldDeposit,
	"productGroupId": fieldGroup, "measurePrices": fieldGroup, "quantityPrices": fieldRunSize,
}

// Locate finds the cell behind a field of the product.
func (e *entry) Locate(path models.Path) report.Place {
	if cell := e.runSizeAt(path, e.product.QuantityPrices); cell != nil {
		return cell.place()
	}
	if len(path) > 0 && path[0] == "seasonPrices" && len(e.seasons) > 0 {
		return e.seasons[0].place()
	}
	if len(path) > 0 {
		if f, known := fieldsOfProduct[path[0]]; known && e.fields[f] != nil {
			return e.fields[f].place()
		}
	}
	return e.first.place()
}

// runSizeAt returns the cell behind a path into a record's quantity prices, or nil.
func (e *gathered) runSizeAt(path models.Path, rows []*models.QuantityPrice) *value {
	if len(path) > 1 && path[0] == "quantityPrices" {
		index, _ := path[1].(int)
		for _, r := range e.runs {
			if index < len(rows) && r.sizes == sizesOf(rows[index]) {
				return r.cell
			}
		}
	}
	return nil
}
