package pricelist

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Price is one of the amounts that a price list shows for a product.
type Price struct {
	Label string // such as "per day", "3 days", "run of 500" or "deposit"
	Cents money.Cents
}

// Prices returns a product's prices, and last its deposit.
func Prices(catalog *engine.Snapshot, product *models.Product) []Price {
	var prices []Price
	w, listed := wayOf(groupOf(catalog, product)), ratesOf(catalog, product)
	switch {
	case w.priceType == models.PriceByRunSize:
		for _, row := range product.QuantityPrices {
			prices = append(prices, RowPrice("run of ", row))
		}
	case len(listed) > 0:
		for _, l := range sortedLengths(listed) {
			prices = append(prices, Price{l.String(), listed[l]})
		}
	case w.priceType == models.PriceNone:
		prices = append(prices, Price{"free", 0})
	case w.priceType == models.PriceFixed:
		prices = append(prices, Price{"fixed", product.BasePriceInCents})
	case w.priceType == models.PriceSimple:
		prices = append(prices, Price{w.words(catalog), product.BasePriceInCents})
	default:
		prices = append(prices, Price{"base price", product.BasePriceInCents})
	}
	return append(prices, Price{"deposit", product.DepositInCents})
}

// RowPrice returns the fixed amount of a row, labelled with its quantities and whatever else it charges.
func RowPrice(prefix string, row *models.QuantityPrice) Price {
	label := prefix + strconv.Itoa(row.StartQty)
	if row.EndQty == nil {
		label += " and up"
	} else if !row.IsExact() {
		label += " to " + strconv.Itoa(*row.EndQty)
	}
	if row.IsPercentage() {
		label += fmt.Sprintf(", plus %s%%", row.Percentage)
	} else if !row.IsFlatFee() {
		label += fmt.Sprintf(", plus %s cents per %d", row.PricePerQtyInCents, row.Qty)
	}
	return Price{label, row.PriceInCents}
}

// exported is a row before the rate columns are known.
type exported struct {
	cells [fieldCurrency]string
	rates rates
}

// Export lists the live products so that importing the list changes nothing.
// The warnings name what its columns cannot hold.
func Export(catalog *engine.Snapshot) (columns []table.Column, rows [][]string, warnings []string) {
	decimals := catalog.Settings().CurrencyDecimals()
	var lines []exported
	all, firstNamed := rates{}, map[string]*models.ProductGroup{}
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
			maps.Copy(all, more[0].rates)
			if lost != "" {
				warnings = append(warnings, fmt.Sprintf("%q has %s, which a price list cannot hold; those prices are left empty", product.Name, lost))
			}
		}
	}
	for f := range fieldCurrency {
		c := table.Column{Header: spellings[f][0], Numeric: f == fieldRunSize}
		if f == fieldPrice || f == fieldDeposit {
			c.Numeric, c.Decimals = true, decimals
		}
		columns = append(columns, c)
	}
	lengths := sortedLengths(all)
	for _, l := range lengths {
		columns = append(columns, table.Column{Header: l.String(), Numeric: true, Decimals: decimals})
	}
	for _, line := range lines {
		row := append(make([]string, 0, len(columns)), line.cells[:]...)
		for _, l := range lengths {
			if cents, listed := line.rates[l]; listed {
				row = append(row, cents.Units(decimals))
			} else {
				row = append(row, "")
			}
		}
		rows = append(rows, row)
	}
	return columns, rows, append(warnings, leftOut(catalog)...)
}

func pricedAlike(a, b *models.ProductGroup) bool {
	return wayOf(a) == wayOf(b) && a.StructureID() == b.StructureID() &&
		reflect.DeepEqual(a.PriceRulesetID, b.PriceRulesetID) && reflect.DeepEqual(a.TaxCategoryID, b.TaxCategoryID)
}

// exportProduct returns at least one row, and names the prices that it leaves empty.
func exportProduct(catalog *engine.Snapshot, group *models.ProductGroup, product *models.Product, named bool) (lines []exported, lost string) {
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

	switch structure := privateStructure(catalog, product); {
	case w.priceType == models.PriceByRunSize:
		for _, row := range product.QuantityPrices {
			if !row.IsExact() || !row.IsFlatFee() {
				lost = "prices for ranges of quantities or for each piece"
				continue
			}
			run := line
			run.cells[fieldRunSize], run.cells[fieldPrice] = strconv.Itoa(row.StartQty), row.PriceInCents.Units(decimals)
			lines = append(lines, run)
		}
	case structure == nil || len(multipliersOf(structure)) == 0:
		line.cells[fieldPrice] = product.BasePriceInCents.Units(decimals)
	case structure.TileStrategy != models.TilesRoundUp:
		line.rates, lost = nil, "a structure that takes the cheapest tiles"
	case len(line.rates) < len(multipliersOf(structure)):
		lost = "rates beyond the largest amount"
	}
	if len(lines) == 0 {
		lines = append(lines, line)
	}
	return lines, lost
}

// leftOut names the kinds of thing that have no column at all.
func leftOut(catalog *engine.Snapshot) (warnings []string) {
	special := func(g *models.ProductGroup) bool {
		return g.ProductType != models.ProductRental || g.MinChargeLength != nil || !g.Discountable || !g.Taxable || !g.ShowInStore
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
		{countLive(catalog, special), "group", "the product type, minimum length, or discount, tax or store setting of "},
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
