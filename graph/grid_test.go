package graph_test

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

// gridShop has a product of each way. The drills share a private structure.
func gridShop(t *testing.T) *apitest.Server {
	server := apitest.Start(t)
	server.Do(`mutation { changeCatalog(changes: {
		priceRulesets: [{id: "rules", create: true, input: {name: "Rules", priceRules: [
			{id: "high", create: true, name: "High season", ruleType: RANGE_OF_DATES, seasonal: true, from: "2030-07-01", till: "2030-07-31"}]}}]
		priceStructures: [{id: "tiles", create: true, input: {name: "Tiles", priceTiles: [{name: "Week", quantity: 7, period: DAYS, multiplier: 4}]}}]
		productGroups: [
			{id: "daily", create: true, input: {name: "Daily", priceRulesetId: "rules"}}
			{id: "cards", create: true, input: {name: "Cards", priceType: RATE_CARD}}
			{id: "drills", create: true, input: {name: "Drills", priceType: PRIVATE_STRUCTURE, priceStructure: {day: 8, priceTiles: [
				{name: "Day", quantity: 1, period: DAYS, multiplier: 10}, {name: "Week", quantity: 1, period: WEEKS, multiplier: 45}]}}}
			{id: "tiled", create: true, input: {name: "Tiled", priceType: STRUCTURE, priceStructureId: "tiles"}}
			{id: "print", create: true, input: {name: "Print", productType: SALES_ITEM, priceType: RUN_SIZE}}]
		products: [
			{id: "bike", create: true, productGroupId: "daily", input: {name: "Bike", basePriceInCents: 1500, depositInCents: 5000}}
			{id: "digger", create: true, productGroupId: "cards", input: {name: "Digger", rates: [{period: DAYS, priceInCents: 10000}, {quantity: 7, period: DAYS, priceInCents: 30000}]}}
			{id: "small", create: true, productGroupId: "drills", input: {name: "Small drill", basePriceInCents: 100}}
			{id: "large", create: true, productGroupId: "drills", input: {name: "Large drill", basePriceInCents: 200}}
			{id: "tent", create: true, productGroupId: "tiled", input: {name: "Tent", basePriceInCents: 2000}}
			{id: "flyer", create: true, productGroupId: "print", input: {name: "Flyer", quantityPrices: [{startQty: 500, endQty: 500, priceInCents: 4000}]}}]
		priceLists: [{id: "trade", create: true, input: {name: "Trade", customerGroups: ["trade"], entries: [{productId: "bike", percentage: -10}]}}]
	}) { warnings } }`, nil)
	return server
}

const gridColumns = `["price", "1 day", "1 week", "extra day", "run of 500", "in High season", "deposit"]`

// row wants a product's cells: an amount or a dash, with a * if it can be set.
func row(id, field, cells string) step {
	var want []string
	for cell := range strings.FieldsSeq(cells) {
		amount, editable := strings.CutSuffix(cell, "*")
		want = append(want, fmt.Sprintf(`{"amountInCents": %s, "editable": %t}`, strings.Replace(amount, "-", "null", 1), editable))
	}
	return step{
		fmt.Sprintf(`{ priceGrid(filter: {id: {eq: %q}}) { rows(columns: %s, priceListId: "trade") { %s { amountInCents editable } } } }`, id, gridColumns, field),
		fmt.Sprintf(`{"rows": [{%q: [%s]}]}`, field, strings.Join(want, ",")),
	}
}

func setCells(cells string) string {
	return `mutation { changeCatalog(changes: {cells: [` + cells + `]}) { warnings } }`
}

const noWarnings = `{"warnings": []}`

func TestTheGridShowsEveryWayInMoney(t *testing.T) {
	run(t, gridShop(t), []step{
		{`{ revision(number: 1) { changes(recordIds: ["bike"]) { nodes { prices { detail oldPriceInCents newPriceInCents } } } } }`, `{"changes": {"nodes": [{"prices": [
			{"detail": "per day", "oldPriceInCents": null, "newPriceInCents": 1500}, {"detail": "deposit", "oldPriceInCents": null, "newPriceInCents": 5000}]}]}}`},
		{`{ priceGrid { totalCount columns } }`, `{"totalCount": 6, "columns": ` + gridColumns + `}`},
		{`{ priceGrid(filter: {search: "flyer"}) { columns rows(columns: []) { way } } }`, `{"columns": ["run of 500", "deposit"], "rows": [{"way": "by run size"}]}`},
		row("bike", "cells", "1500* - - - - -* 5000*"),
		row("digger", "cells", "- 10000* 30000* -* - - -*"),
		row("large", "cells", "- 2000* 9000* 1600* - - -*"), // 2.00 × 10, 45 and 8
		row("tent", "cells", "2000* - 8000 - - - -*"),
		row("flyer", "cells", "- - - - 4000* - -*"),
		row("large", "listCells", "- - - - - - -"),
		{`{ priceGrid { rows(columns: ["colour", "run of 0"], priceListId: "none") { way } } }`, "INVALID columns.0; INVALID columns.1; NOT_FOUND priceListId"},
	})
}

func TestCellsAreSetAndEmptied(t *testing.T) {
	run(t, gridShop(t), []step{
		{setCells(`{productId: "bike", column: "price", amountInCents: 1600}, {productId: "bike", column: "in High season", amountInCents: 1900}, {productId: "bike", column: "deposit"}
			{productId: "digger", column: "1 week", amountInCents: 32000}, {productId: "digger", column: "1 day"}, {productId: "digger", column: "4 hours", amountInCents: 7000}
			{productId: "flyer", column: "run of 250", amountInCents: 2500}`), noWarnings},
		row("bike", "cells", "1600* - - - - 1900* -*"),
		{`{ product(id: "digger") { rates { quantity period priceInCents } } }`,
			`{"rates": [{"quantity": 4, "period": "HOURS", "priceInCents": 7000}, {"quantity": 7, "period": "DAYS", "priceInCents": 32000}]}`},
		{`{ configuredPrice(productId: "flyer", quantity: 250) { priceInCents } }`, `{"priceInCents": 2500}`},
		{setCells(`{productId: "bike", column: "price"}, {productId: "tent", column: "1 week", amountInCents: 1}, {productId: "small", column: "1 day"}
			{productId: "none", column: "price", amountInCents: -1}`),
			"INVALID changes.cells.0.amountInCents; INVALID changes.cells.1.column; INVALID changes.cells.2.amountInCents; " +
				"NOT_FOUND changes.cells.3.productId; INVALID changes.cells.3.amountInCents"},
	})
}

func TestACellThatOthersChangedIsAConflict(t *testing.T) {
	run(t, gridShop(t), []step{
		{setCells(`{productId: "bike", column: "price", wasInCents: 1400, amountInCents: 1600}`), "CONFLICT changes.cells.0.wasInCents"},
		{setCells(`{productId: "bike", column: "deposit", wasInCents: null, amountInCents: 1}`), "CONFLICT changes.cells.0.wasInCents"},
		{setCells(`{productId: "bike", column: "price", wasInCents: 1500, amountInCents: 1600}`), noWarnings},
		{setCells(`{productId: "bike", column: "price", wasInCents: 1500, amountInCents: 1600}`), noWarnings}, // as after a lost answer
	})
}

func TestAPrivateStructureIsEditedInMoney(t *testing.T) {
	priceType := func(want string) step {
		return step{`{ productGroup(id: "drills") { priceType } }`, `{"priceType": "` + want + `"}`}
	}
	run(t, gridShop(t), []step{
		{setCells(`{productId: "small", column: "1 week", amountInCents: 5000}, {productId: "large", column: "1 week", amountInCents: 10000}`), noWarnings},
		row("small", "cells", "- 1000* 5000* 800* - - -*"),
		row("large", "cells", "- 2000* 10000* 1600* - - -*"),
		priceType("PRIVATE_STRUCTURE"),
		{`{ revision(number: 2) { changes { nodes { prices { name detail oldPriceInCents newPriceInCents } } } } }`, `{"changes": {"nodes": [{"prices": [
			{"name": "Small drill", "detail": "1 week", "oldPriceInCents": 4500, "newPriceInCents": 5000},
			{"name": "Large drill", "detail": "1 week", "oldPriceInCents": 9000, "newPriceInCents": 10000}]}]}}`},
		// No one structure has these rates, and the other drill must keep its own.
		{`mutation { changeCatalog(changes: {cells: [{productId: "small", column: "1 day", amountInCents: 1100}]}) { revision { number } } }`, `{"revision": {"number": 3}}`},
		priceType("RATE_CARD"),
		row("small", "cells", "- 1100* 5000* 800* - - -*"),
		row("large", "cells", "- 2000* 10000* 1600* - - -*"),
	})
}

func TestAChangedMultiplierIsListedInMoney(t *testing.T) {
	run(t, gridShop(t), []step{
		{`mutation { updateProductGroup(id: "drills", input: {priceStructure: {day: 9}}) { name } }`, `{"name": "Drills"}`},
		{`{ revision(number: 2) { changes { nodes { pricedFields prices { name detail oldPriceInCents newPriceInCents } } } } }`, `{"changes": {"nodes": [{
			"pricedFields": ["priceTiles", "hour", "day", "week", "month", "year"], "prices": [
			{"name": "Small drill", "detail": "extra day", "oldPriceInCents": 800, "newPriceInCents": 900},
			{"name": "Large drill", "detail": "extra day", "oldPriceInCents": 1600, "newPriceInCents": 1800}]}]}}`},
	})
}

func TestARateCardKeepsThePricesOfThePrivateStructure(t *testing.T) {
	// An hour and a day are the day's 20.00; 2 days take the week; 9 days are the week and 2 × 16.00.
	prices := step{`{ priceByLength(itemId: "large", lengths: [3600, 86400, 172800, 777600]) { priceEachInCents } }`,
		`[{"priceEachInCents": 2000}, {"priceEachInCents": 2000}, {"priceEachInCents": 9000}, {"priceEachInCents": 12200}]`}
	run(t, gridShop(t), []step{
		prices,
		{`mutation { convertToRateCard(productGroupId: "drills") { warnings } }`, noWarnings},
		prices,
		{`{ productGroup(id: "drills") { priceType rateStrategy } }`, `{"priceType": "RATE_CARD", "rateStrategy": "ROUND_UP"}`},
		{`mutation { convertToRateCard(productGroupId: "drills") { warnings } }`, "INVALID productGroupId"},
	})
}

func TestAListsCellsAreItsEntries(t *testing.T) {
	entries := func(count string) step {
		return step{`{ priceList(id: "trade") { entries { totalCount } } }`, `{"entries": {"totalCount": ` + count + `}}`}
	}
	run(t, gridShop(t), []step{
		{`{ priceGrid { rows(columns: [], priceListId: "trade", page: {size: 1}) { listPercentage } } }`, `{"rows": [{"listPercentage": "-10"}]}`},
		{setCells(`{productId: "bike", column: "price", priceListId: "trade"}`), noWarnings},
		entries("1"),
		{setCells(`{productId: "bike", column: "price", priceListId: "trade", amountInCents: 1200}, {productId: "digger", column: "1 day", priceListId: "trade", amountInCents: 9000}`), noWarnings},
		row("bike", "listCells", "1200* - - - - - -"),
		row("digger", "listCells", "- 9000* 30000* -* - - -"),
		row("digger", "cells", "- 10000* 30000* -* - - -*"),
		{setCells(`{productId: "digger", column: "1 day", priceListId: "trade"}, {productId: "digger", column: "1 week", priceListId: "trade"}`), noWarnings},
		entries("1"),
		{`{ revision(number: 3) { changes { nodes { prices { detail oldPriceInCents newPriceInCents } } } } }`, `{"changes": {"nodes": [{"prices": [
			{"detail": "1 day", "oldPriceInCents": 9000, "newPriceInCents": null}, {"detail": "7 days", "oldPriceInCents": 30000, "newPriceInCents": null}]}]}}`},
	})
}

func TestAListsFirstFixedRateKeepsItsPercentageOnTheOthers(t *testing.T) {
	for _, offer := range []string{`percentage: -20`, `entries: [{productGroupId: "cards", percentage: -20}]`, `entries: [{productId: "digger", percentage: -20}]`} {
		run(t, gridShop(t), []step{
			{`mutation { updatePriceList(id: "trade", input: {` + offer + `}) { name } }`, `{"name": "Trade"}`},
			{setCells(`{productId: "digger", column: "1 day", priceListId: "trade", amountInCents: 7500}`), noWarnings},
			row("digger", "listCells", "- 7500* 24000* -* - - -"),
		})
	}
}

func TestAmountsAreAdjustedAsPricesAre(t *testing.T) {
	run(t, apitest.Start(t), []step{
		{`{ adjustedAmounts(amountsInCents: [1500, 0, 1010], percentage: 5) }`, `[1575, 0, 1061]`}, // 10.605 rounds up
		{`{ adjustedAmounts(amountsInCents: [1500], percentage: 5, rounding: {stepInCents: 100, endingInCents: 95, direction: UP}) }`, `[1595]`},
		{`{ adjustedAmounts(amountsInCents: [1], percentage: -100) }`, "INVALID percentage"},
		{`{ adjustedAmounts(amountsInCents: [-1, 9007199254740991], percentage: 1) }`, "INVALID amountsInCents.0; AMOUNT_TOO_LARGE amountsInCents.1"},
	})
}

func TestAnExportImportsWithNoChange(t *testing.T) {
	server := gridShop(t)
	for _, arguments := range []string{"format: JSON", "format: CSV", "format: XLSX"} {
		file := server.Do(`{ exportCatalog(`+arguments+`) { contentBase64 } }`, nil).Text("exportCatalog.contentBase64")
		run(t, server, []step{{`mutation { importCatalog(input: {files: [{name: "export", contentBase64: "` + file + `"}]}) { applied changes { name } revision { number } } }`,
			`{"applied": true, "changes": [], "revision": null}`}})
	}
	list := base64.StdEncoding.EncodeToString([]byte("id,sku,name,group,min quantity,price,discount\nbike,,Bike,,1,,10\n"))
	run(t, server, []step{
		{`{ exportCatalog(format: CSV, priceListId: "trade") { contentBase64 } }`, `{"contentBase64": "` + list + `"}`},
		{`{ exportCatalog(format: JSON, priceListId: "trade") { warnings } }`, "INVALID format"},
	})
}

func TestAnImportSaysWhatEachColumnWasTakenFor(t *testing.T) {
	readings := func(sheet, options string) string {
		return `mutation { importCatalog(input: {dryRun: true, ` + options + ` files: [{name: "a.csv", contentBase64: "` +
			base64.StdEncoding.EncodeToString([]byte(sheet)) + `"}]}) { columns { header meaning example } } }`
	}
	const dutch = "Onze prijzen\nArtikel;Dagprijs;Deposit\nZaag;12,50;\nBoor;9,00;50\n"
	run(t, gridShop(t), []step{
		{readings("Item code,Price per day,Colour,HIGH SEASON\nA,5,red,6\n", ""), `{"columns": [
			{"header": "Item code", "meaning": "sku", "example": "A"}, {"header": "Price per day", "meaning": "price per day", "example": "5"},
			{"header": "Colour", "meaning": null, "example": "red"}, {"header": "HIGH SEASON", "meaning": "HIGH SEASON", "example": "6"}]}`},
		{readings(dutch, ""), `{"columns": [{"header": "Artikel", "meaning": null, "example": "Zaag"},
			{"header": "Dagprijs", "meaning": null, "example": "12,50"}, {"header": "Deposit", "meaning": "deposit", "example": "50"}]}`},
		{readings(dutch, `columns: [{header: "Artikel", meaning: "name"}, {header: "Dagprijs", meaning: "1 day"}, {header: "Deposit", meaning: "skip"}]`),
			`{"columns": [{"header": "Artikel", "meaning": "name", "example": "Zaag"},
			{"header": "Dagprijs", "meaning": "1 day", "example": "12,50"}, {"header": "Deposit", "meaning": null, "example": "50"}]}`},
	})
}
