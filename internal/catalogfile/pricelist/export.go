package pricelist

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// exported is a row before the columns that only some catalogs need are known.
type exported struct {
	cells   [fieldPriceEach]string
	each    string
	rates   rates
	seasons map[string]Price // by headerKey
}

// Export lists the live products so that importing the list changes nothing.
// The warnings name what its columns cannot hold.
func Export(catalog *engine.Snapshot) (columns []table.Column, rows [][]string, warnings []string) {
	var lines []exported
	firstNamed := map[string]*models.ProductGroup{}
	for _, group := range engine.All[*models.ProductGroup](catalog) {
		products := batch.LiveProducts(catalog, group.ID)
		named := len(products) > 1 || len(products) == 1 && products[0].Name != group.Name
		if key := table.Key(group.Name); named && firstNamed[key] == nil {
			firstNamed[key] = group
		} else if named && !pricedAlike(group, firstNamed[key]) {
			named = false // another catalog would take the two for one group
			warnings = append(warnings, fmt.Sprintf("several groups are called %q and priced in different ways; the name is left empty for all but the first", group.Name))
		}
		for _, product := range products {
			more, lost := exportProduct(catalog, group, product, named)
			lines = append(lines, more...)
			for _, what := range lost {
				warnings = append(warnings, fmt.Sprintf("%q has %s, which a price list cannot hold; those prices are left empty", product.Name, what))
			}
		}
	}
	columns, rows = layOut(lines, productFields, catalog.Settings().CurrencyDecimals())
	return columns, rows, append(warnings, leftOut(catalog)...)
}

// layOut starts with the columns of some fields, and adds those that the lines need.
func layOut(lines []exported, fields []field, decimals int) (columns []table.Column, rows [][]string) {
	all, hasEach, discountDecimals := rates{}, false, 0
	for _, line := range lines {
		maps.Copy(all, line.rates)
		hasEach = hasEach || line.each != ""
		_, fraction, _ := strings.Cut(line.cells[fieldDiscount], ".")
		discountDecimals = max(discountDecimals, len(fraction))
	}
	var cells []func(*exported) string
	for _, f := range fields {
		c := table.Column{Header: spellings[f][0], Numeric: f == fieldRunSize && !hasEach || f == fieldMinQuantity}
		switch f {
		case fieldPrice, fieldDeposit:
			c.Numeric, c.Decimals = true, decimals
		case fieldDiscount:
			c.Numeric, c.Decimals = true, discountDecimals
		}
		columns, cells = append(columns, c), append(cells, func(line *exported) string { return line.cells[f] })
	}
	add := func(header string, cell func(*exported) string) {
		columns, cells = append(columns, table.Column{Header: header, Numeric: true, Decimals: decimals}), append(cells, cell)
	}
	if hasEach {
		add(spellings[fieldPriceEach][0], func(line *exported) string { return line.each })
	}
	for _, l := range sortedLengths(all) {
		add(l.String(), func(line *exported) string {
			if cents, listed := line.rates[l]; listed {
				return cents.Units(decimals)
			}
			return ""
		})
	}
	for _, header := range seasonColumns(lines) {
		key := headerKey(header)
		add(header, func(line *exported) string {
			if season, listed := line.seasons[key]; listed {
				return season.Cents.Units(decimals)
			}
			return ""
		})
	}
	for i := range lines {
		row := make([]string, 0, len(columns))
		for _, cell := range cells {
			row = append(row, cell(&lines[i]))
		}
		rows = append(rows, row)
	}
	return columns, rows
}

func pricedAlike(a, b *models.ProductGroup) bool {
	return wayOf(a) == wayOf(b) && a.StructureID() == b.StructureID() &&
		reflect.DeepEqual(a.PriceRulesetID, b.PriceRulesetID) && reflect.DeepEqual(a.TaxCategoryID, b.TaxCategoryID)
}

// exportProduct returns at least one row, and names the prices that it leaves empty.
func exportProduct(catalog *engine.Snapshot, group *models.ProductGroup, product *models.Product, named bool) (lines []exported, lost []string) {
	decimals, w := catalog.Settings().CurrencyDecimals(), wayOf(group)
	line := exported{rates: ratesOf(catalog, product)}
	line.cells[fieldID], line.cells[fieldName] = product.ID, product.Name
	if product.SKU != nil {
		line.cells[fieldSKU] = *product.SKU
	}
	if named {
		line.cells[fieldGroup] = group.Name
	}
	line.cells[fieldPer] = w.per()
	line.cells[fieldDeposit] = product.DepositInCents.Units(decimals)
	line.cells[fieldStructure] = nameOf(catalog, &w.structureID)
	line.cells[fieldRuleset] = nameOf(catalog, group.PriceRulesetID)
	line.cells[fieldTaxCategory] = nameOf(catalog, group.TaxCategoryID)

	var whole bool
	if line.seasons, whole = seasonPricesOf(catalog, product); !whole {
		lost = append(lost, "season prices that no column can name")
	}

	switch structure := privateStructure(catalog, product); {
	case w.priceType == models.PriceByRunSize:
		if lines = exportRuns(line, product.QuantityPrices, decimals); len(lines) < len(product.QuantityPrices) {
			lost = append(lost, unlistedRuns)
		}
	case w.isCard():
	case structure == nil || len(multipliersOf(structure)) == 0:
		line.cells[fieldPrice] = product.BasePriceInCents.Units(decimals)
	case structure.TileStrategy != models.TilesRoundUp:
		line.rates, line.seasons, lost = nil, nil, append(lost, "a structure that takes the cheapest tiles")
	case len(line.rates) < len(multipliersOf(structure)):
		line.seasons, lost = nil, append(lost, "rates beyond the largest amount")
	}
	if len(lines) == 0 {
		lines = append(lines, line)
	}
	return lines, lost
}

// unlistedRuns names the rows that exportRuns leaves out.
const unlistedRuns = "quantity prices with a fixed part or a fraction of a cent"

func exportRuns(line exported, rows []*models.QuantityPrice, decimals int) (lines []exported) {
	for _, row := range rows {
		run := line
		run.cells[fieldRunSize] = sizesOf(row).String()
		switch cents, each, listed := listedPrice(row); {
		case !listed:
			continue
		case each:
			run.each = cents.Units(decimals)
		default:
			run.cells[fieldPrice] = cents.Units(decimals)
		}
		lines = append(lines, run)
	}
	return lines
}

// leftOut names the kinds of thing that have no column at all.
func leftOut(catalog *engine.Snapshot) (warnings []string) {
	special := func(g *models.ProductGroup) bool {
		return g.ProductType != models.ProductRental || g.MinChargeLength != nil || g.ChargeStep != nil || !g.Discountable || !g.Taxable || !g.ShowInStore
	}
	bare := func(g *models.ProductGroup) bool {
		structure := engine.Get[*models.PriceStructure](catalog, g.StructureID())
		return g.PriceType == models.PriceByPrivateStructure && structure != nil && len(multipliersOf(structure)) == 0
	}
	for _, kind := range []struct {
		count      int
		noun, rest string
	}{
		{countLive(catalog, func(*models.OptionGroup) bool { return true }), "option group", ""},
		{countLive(catalog, func(*models.Bundle) bool { return true }), "bundle", ""},
		{countLive(catalog, special), "group", "the product type, minimum length, charge step, or discount, tax or store setting of "},
		{countLive(catalog, func(g *models.ProductGroup) bool { return g.Measures != nil }), "group", "the measures of "},
		{countLive(catalog, func(p *models.Product) bool { return len(p.MeasurePrices) > 0 }), "product", "the measure prices of "},
		{countLive(catalog, func(g *models.ProductGroup) bool { return g.BetweenRuns != "" }), "group", "the prices between the runs of "},
		{countLive(catalog, bare), "group", "the empty private structure of "},
	} {
		if kind.count > 0 {
			warnings = append(warnings, "a price list has no column for "+kind.rest+report.Count(kind.count, kind.noun)+"; the JSON export holds everything")
		}
	}
	return warnings
}

func countLive[T models.Record](catalog *engine.Snapshot, counts func(T) bool) int {
	return len(slices.DeleteFunc(engine.All[T](catalog), func(record T) bool { return record.Metadata().Archived() || !counts(record) }))
}
