package pricelist

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

var guardedNumber = regexp.MustCompile(`^'\d`)

// readShopify joins the rows of a product, which share a handle, while only the first has its title. Some only add an image.
func (e shopExport) readShopify() {
	handle := func(row table.Row) string { return e.text(row, "handle", "urlhandle") }
	options := func(row table.Row) []string {
		return []string{e.text(row, "option1value"), e.text(row, "option2value"), e.text(row, "option3value")}
	}
	e.rows = slices.DeleteFunc(e.rows, func(row table.Row) bool { return e.saysNothing(row) && strings.Join(options(row), "") == "" })
	titles := map[string]string{}
	for _, row := range e.rows {
		titles[handle(row)] = cmp.Or(titles[handle(row)], e.field(row, fieldName))
		// Shopify keeps spreadsheets from taking a SKU for a number.
		if guardedNumber.MatchString(e.field(row, fieldSKU)) {
			sku := &row.Cells[e.fields[fieldSKU].index]
			sku.Text = sku.Text[1:]
		}
	}
	e.nameVariants("title", func(row table.Row) (string, string, []string) { return handle(row), titles[handle(row)], options(row) })
	e.warnIfOff("status", "draft", "archived")
}

// readWooCommerce takes a variable product for a group. Its variations have the prices, and name it by its SKU or as "id:44".
func (e shopExport) readWooCommerce() {
	isType := func(row table.Row, kind string) bool {
		return strings.Contains(strings.ToLower(e.text(row, "type")), kind)
	}
	references := func(row table.Row) []string { return []string{"id:" + e.text(row, "id"), e.field(row, fieldSKU)} }
	parents, named := map[string]string{}, map[string]bool{}
	for _, row := range e.rows {
		if isType(row, "variable") {
			for _, reference := range references(row) {
				parents[reference] = e.field(row, fieldName)
			}
		}
	}
	delete(parents, "")
	for _, row := range e.rows {
		if parent := e.text(row, "parent"); isType(row, "variation") && parents[parent] != "" {
			found := variant{item: parents[parent], name: e.field(row, fieldName)}
			if found.name == "" || found.name == found.item { // as it is with three attributes or more
				found.name = variantName(found.item, e.wooAttributes(row))
			}
			e.variants[row.Number], named[parent] = found, true
		}
	}
	e.rows = slices.DeleteFunc(e.rows, func(row table.Row) bool {
		switch at := e.place(row, e.index("type")); {
		case isType(row, "variable") && slices.ContainsFunc(references(row), func(reference string) bool { return named[reference] }):
		case e.field(row, fieldPrice) == "" && (isType(row, "variable") || isType(row, "grouped")):
			e.log.Warnf(at, "marks a product with no price of its own, so the row is skipped")
		default:
			return false
		}
		return true
	})
	e.warnIfOff("published", "0", "-1")
}

func (e shopExport) wooAttributes(row table.Row) (values []string) {
	for n := 1; ; n++ {
		header := "attribute" + strconv.Itoa(n) + "value(s)"
		if !e.has(header) {
			return values
		}
		values = append(values, e.text(row, header))
	}
}

// readSquare tells apart the variations of an item, which all have its name.
func (e shopExport) readSquare() {
	e.nameVariants("itemname", func(row table.Row) (string, string, []string) {
		item := e.field(row, fieldName)
		return item, item, []string{e.text(row, "variationname")}
	})
	e.rows = slices.DeleteFunc(e.rows, func(row table.Row) bool {
		variable := strings.EqualFold(e.field(row, fieldPrice), "variable")
		if variable {
			e.log.Warnf(e.place(row, e.fields[fieldPrice].index), "is a price that is typed in at each sale, so the row is skipped; write an amount to import it")
		}
		return variable
	})
	e.warnIfOff("archived", "y")
}

var (
	odooHeaders = []string{"internalreference", "defaultcode", "externalid", "variantvalues"}
	odooHeading = regexp.MustCompile(` \(\d+\)$`)
)

const salePrice = "sale price"

// isOffer is true of a sale price anywhere but in Odoo, whose older versions call the usual price so.
func (s *sheet) isOffer(c column) bool {
	return c.borrowed == columnsByHeader[headerKey(salePrice)].borrowed &&
		!slices.ContainsFunc(s.header.Cells, func(cell table.Cell) bool { return slices.Contains(odooHeaders, headerKey(cell.Text)) })
}

// readOdoo gathers a variant's values, which continue in rows that are otherwise empty.
func (e shopExport) readOdoo() {
	traits, product := map[int][]string{}, 0
	for _, row := range e.rows {
		if !e.saysNothing(row) {
			product = row.Number
		}
		traits[product] = append(traits[product], e.text(row, "variantvalues", "attributevalues", "producttemplatevariantvalueids"))
	}
	e.rows = slices.DeleteFunc(e.rows, e.saysNothing)
	e.nameVariants("name", func(row table.Row) (string, string, []string) {
		if strings.Join(traits[row.Number], "") == "" {
			return "", "", nil
		}
		return e.field(row, fieldName), e.field(row, fieldName), slices.Clone(traits[row.Number])
	})
	for _, row := range e.rows {
		isText := func(cell table.Cell) bool { return cell.Text != "" && cell.Kind == table.Text }
		if row.Fields == 0 && odooHeading.MatchString(row.Cell(0).Text) && !slices.ContainsFunc(row.Cells[1:], isText) {
			e.log.Warnf(e.place(row, 0), "looks like the heading of a grouped list, not a product; export the list without grouping")
		}
	}
	e.warnIfOff("active", "false")
}
