package pricelist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// The exports of shop systems have rows that are no products, and name a product's variants in ways of their own.

// variant is one of the forms in which an item is sold.
type variant struct {
	item  string // becomes the group
	name  string // with its traits
	alone bool   // the sheet has no other of its item
}

// shopExport is a sheet that a shop system wrote.
type shopExport struct {
	*sheet
	log     *report.Log
	indexes map[string]int // of the columns, by headerKey
}

// readShopRows drops the rows of a shop system's export that are no products, and names its variants.
func (s *sheet) readShopRows(log *report.Log) {
	e := shopExport{s, log, map[string]int{}}
	for index, cell := range s.header.Cells {
		e.indexes[headerKey(cell.Text)] = index
	}
	var read func()
	switch {
	case e.has("handle", "urlhandle") && e.has("title"):
		read = e.readShopify
	case e.has("type") && e.has("regularprice"):
		read = e.readWooCommerce
	case e.has("variationname") && e.has("itemname"):
		read = e.readSquare
	case e.has(odooHeaders...) && (s.fields[fieldPrice] == nil || s.fields[fieldPrice].borrowed > 0 || e.has("variantvalues")):
		read = e.readOdoo
	default:
		s.warnOfBorrowed(log)
		return
	}
	s.variants = map[int]variant{}
	read()
}

// warnOfBorrowed is for a sheet that no shop system wrote, where "list price" or "title" may mean something else.
func (s *sheet) warnOfBorrowed(log *report.Log) {
	for _, c := range s.columns {
		if c.borrowed > 0 {
			log.Warnf(s.place(s.header, c.index), "is read as the %s; if it is not, leave it out with --column %q", spellings[c.field][0], c.header+"="+meaningSkip)
		}
	}
}

func (e shopExport) index(headers ...string) int {
	for _, header := range headers {
		if index, found := e.indexes[header]; found {
			return index
		}
	}
	return -1
}

func (e shopExport) has(headers ...string) bool { return e.index(headers...) >= 0 }

func (e shopExport) text(row table.Row, headers ...string) string {
	return row.Cell(e.index(headers...)).Shown()
}

// field returns a row's text for one of our own columns.
func (e shopExport) field(row table.Row, f field) string {
	if c := e.fields[f]; c != nil {
		return row.Cell(c.index).Shown()
	}
	return ""
}

// saysNothing is true of a row with no value in any column that is read.
func (e shopExport) saysNothing(row table.Row) bool {
	return !slices.ContainsFunc(e.columns, func(c *column) bool { return row.Cell(c.index).Text != "" })
}

// warnIfOff tells of each product whose state is one of those in which it is not on sale.
func (e shopExport) warnIfOff(header string, states ...string) {
	for _, row := range e.rows {
		if slices.Contains(states, strings.ToLower(e.text(row, header))) {
			e.log.Warnf(e.place(row, e.index(header)), "marks a product that is not on sale, but it is imported like the others; delete the row to leave it out")
		}
	}
}

// nameVariants names the rows that describe gives one key, as in "Tent - Green / Large".
// It does not if the names come from another column than the shop's own, as --column can say.
func (e shopExport) nameVariants(header string, describe func(table.Row) (key, item string, traits []string)) {
	if c := e.fields[fieldName]; c == nil || c.index != e.index(header) {
		return
	}
	counts := map[string]int{}
	for _, row := range e.rows {
		key, _, _ := describe(row)
		counts[key]++
	}
	for _, row := range e.rows {
		key, item, traits := describe(row)
		if key != "" && item != "" {
			e.variants[row.Number] = variant{item: item, name: variantName(item, traits), alone: counts[key] == 1}
		}
	}
}

func variantName(item string, traits []string) string {
	if traits = slices.DeleteFunc(traits, func(trait string) bool { return trait == "" }); len(traits) == 0 {
		return item
	}
	return item + " - " + strings.Join(traits, " / ")
}

// addVariant gives a row the name of its variant. It returns the group for a new product, or nil.
// An item's only variant has the item's name, unless an earlier import has named it as one of several.
func (im *importer) addVariant(r *row, values *rowValues) (group *value) {
	found, known := r.sheet.variants[r.Number]
	if !known {
		return nil
	}
	c, isStored := r.sheet.fields[fieldName], len(im.productsNamed(found.name)) > 0
	if found.alone && !isStored {
		values.fields[fieldName] = newValue(r, c, found.item)
		return nil
	}
	values.fields[fieldName] = newValue(r, c, found.name)
	if !isStored && slices.ContainsFunc(im.productsNamed(found.item), func(p *models.Product) bool { return p.SKU == nil }) {
		im.Warnf(r.placeOf(fieldName), "adds the variant %q, and the catalog already has the product %q; if the variants replace that product, archive it", found.name, found.item)
	}
	return newValue(r, c, found.item)
}

// warnOfPeriod tells that a shop's price, which is for a sale, becomes one for a day.
func (s *sheet) warnOfPeriod(log *report.Log) {
	if s.fields[fieldPrice] != nil && s.perOnly == nil && cmp.Or(s.fields[fieldPer], s.fields[fieldStructure], s.fields[fieldRunSize]) == nil {
		log.Warnf(s.whole(), `does not say what its prices are for, so new groups are priced per day; for a sale, add a column "per" that says "fixed"`)
	}
}
