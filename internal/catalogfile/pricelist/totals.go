package pricelist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/money"
)

const totalsRow = "marks a totals row, not a product; delete the row"

var totalsWord = regexp.MustCompile(`(?i)\b((sub)?totals?|sum|summe|gesamt\w*|totaal)\b`)

var totals = regexp.MustCompile(`(?i)^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|gesamtsumme|totaal|totale|totalt)` +
	`( (price|prices|amount|value|all|(excl|incl|net|gross)\b.*))?\s*(\(.*\))?\s*[:.]?$`)

// totalsLabel returns the column that marks a totals row, or -1. A product may
// be called Total if it has an id or a SKU.
func totalsLabel(r *row, values *rowValues) int {
	for _, f := range [...]field{fieldID, fieldSKU, fieldName} {
		if v := values.fields[f]; v != nil {
			if totals.MatchString(v.text) && (f != fieldSKU || values.fields[fieldName] == nil || totals.MatchString(values.fields[fieldName].text)) {
				return v.column.index
			}
			return -1
		}
	}
	return slices.IndexFunc(r.Cells, func(cell table.Cell) bool { return totals.MatchString(cell.Text) })
}

// checkSum catches a totals row in other words, such as "Total of all tents":
// a new product with such a word, at the sum of the amounts above it.
func (im *importer) checkSum(v *value, e *entry) {
	c := v.column
	if e.stored == nil && v.cents == c.sum && v.cents > 0 && !v.row.exported() {
		if label := sumLabel(v.row, c.addends); label >= 0 {
			im.Errorf(v.row.sheet.place(v.row.Row, label), totalsRow)
		}
	}
	c.sum, c.addends = min(c.sum+v.cents, money.MaxCents+1), c.addends+1
}

// sumLabel returns the column that calls a row the sum of those above it, or -1.
// Beside a SKU of its own, a name such as "Total station" is a product's at any price.
func sumLabel(r *row, addends int) int {
	label := totalsWord
	if c := r.sheet.fields[fieldSKU]; c != nil {
		switch sku := r.Cell(c.index).Text; {
		case totals.MatchString(sku):
			return c.index
		case sku != "" && (!totalsWord.MatchString(sku) || !strings.Contains(sku, " ")):
			label = totals
		}
	}
	if addends < 2 {
		return -1
	}
	return slices.IndexFunc(r.Cells, func(cell table.Cell) bool { return label.MatchString(cell.Text) })
}
