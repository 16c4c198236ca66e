package pricelist

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// ExportList writes a list's entries, oldest first, so that importing them changes nothing.
// The warnings name what is left out.
func ExportList(catalog *engine.Snapshot, list *models.PriceList) (columns []table.Column, rows [][]string, warnings []string) {
	decimals, _ := money.CurrencyDecimals(currencyOf(catalog, list))
	entries, _ := catalog.PriceListEntries(list.ID, 0, math.MaxInt)
	lines := make([]exported, 0, len(entries))
	for _, entry := range entries {
		more, name, lost := exportEntry(catalog, list, entry, decimals)
		if lines = append(lines, more...); lost != "" {
			warnings = append(warnings, fmt.Sprintf("the entry for %q from a quantity of %d %s; it stays in the list, and the JSON export holds it", name, entry.MinQuantity, lost))
		}
	}
	fields := slices.Clone(listFields)
	for _, f := range [...]field{fieldRunSize, fieldCurrency} {
		if slices.ContainsFunc(lines, func(line exported) bool { return line.cells[f] != "" }) {
			fields = append(fields, f)
		}
	}
	columns, rows = layOut(lines, fields, decimals)
	return columns, rows, warnings
}

// exportEntry returns an entry's rows, the name of its product or group, and why any of it has no row.
func exportEntry(catalog *engine.Snapshot, list *models.PriceList, entry *models.PriceListEntry, decimals int) (lines []exported, name, lost string) {
	var line exported
	line.cells[fieldID], line.cells[fieldMinQuantity] = entry.Place().SubjectID, strconv.Itoa(entry.MinQuantity)
	switch about := catalog.Record(line.cells[fieldID]).(type) {
	case *models.ProductGroup:
		if name, line.cells[fieldGroup] = about.Name, about.Name; about.Archived() {
			return nil, name, "is left out, since the group is archived"
		}
	case *models.Product:
		if name, line.cells[fieldName] = about.Name, about.Name; about.Archived() {
			return nil, name, "is left out, since the product is archived"
		}
		if group := groupOf(catalog, about); !entry.Fits(group.PriceType) {
			return nil, name, "is left out, since it does not fit a product that is priced " + wayOf(group).words(catalog)
		}
		if about.SKU != nil {
			line.cells[fieldSKU] = *about.SKU
		}
	}
	if list.Currency != nil && entry.Percentage == nil {
		line.cells[fieldCurrency] = *list.Currency // so that a list in another currency refuses the sheet
	}
	switch {
	case entry.Percentage != nil:
		line.cells[fieldDiscount] = opposite(*entry.Percentage).String()
	case entry.BasePriceInCents != nil:
		line.cells[fieldPrice] = entry.BasePriceInCents.Units(decimals)
	case len(entry.Rates) > 0:
		line.rates = ratesOfCard(entry.Rates)
	default:
		if lines = exportRuns(line, entry.QuantityPrices, decimals); len(lines) < len(entry.QuantityPrices) {
			lost = "has " + unlistedRuns + ", which are left out"
		}
		return lines, name, lost
	}
	return []exported{line}, name, ""
}
