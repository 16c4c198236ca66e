package graph_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

func TestSettings(t *testing.T) {
	t.Parallel()
	run(t, apitest.Start(t), []step{
		{`{ settings { currency currencyDecimals timeZone locale taxMode defaultTaxCategory { id } } }`,
			`{"currency": "USD", "currencyDecimals": 2, "timeZone": "UTC", "locale": "en-US", "taxMode": "EXCLUSIVE", "defaultTaxCategory": null}`},
		{`mutation { updateSettings(input: {currency: "jpy", sellerName: "Harbour Events Ltd"}) { currency currencyDecimals timeZone } }`,
			`{"currency": "JPY", "currencyDecimals": 0, "timeZone": "UTC"}`},
		{`mutation { updateSettings(input: {currency: "ZZZ", timeZone: "Mars/Base", taxMode: null, defaultTaxCategoryId: "none"}) { currency } }`,
			"INVALID input.currency; INVALID input.timeZone; INVALID input.taxMode; NOT_FOUND input.defaultTaxCategoryId"},
		{`mutation { updateSettings(input: {taxMode: INCLUSIVE}) { taxMode sellerName } }`, `{"taxMode": "INCLUSIVE", "sellerName": "Harbour Events Ltd"}`},
		{`mutation { updateSettings(input: {sellerName: null}) { sellerName } }`, `{"sellerName": null}`},
		{`mutation { createProductGroup(input: {name: "Tents", products: [{}]}) { products { name } } }`, `{"products": [{"name": "Tents"}]}`},
		{`mutation { updateSettings(input: {currency: "EUR"}) { currency } }`, "CONFLICT input.currency"},
		{`mutation { updateSettings(input: {currency: "KRW"}) { currency } }`, `{"currency": "KRW"}`},
	})
}

func TestStructuresAndTiles(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		{`mutation { createPriceStructure(input: {name: "New", day: 0.50, priceTiles: [
			{name: "Month", quantity: 1, period: MONTHS, multiplier: 9}, {name: "Day", quantity: 1, period: DAYS, multiplier: "1.0"}]})
			{ priceStructureType tileStrategy day week archived priceTiles { length multiplier priceStructure { name } } } }`,
			`{"priceStructureType": "REUSABLE", "tileStrategy": "ROUND_UP", "day": "0.5", "week": "0", "archived": false, "priceTiles": [
			{"length": 86400, "multiplier": "1", "priceStructure": {"name": "New"}}, {"length": 2592000, "multiplier": "9", "priceStructure": {"name": "New"}}]}`},
		{`mutation { createPriceStructure(input: {name: " ", hour: -1, priceTiles: [{}, {name: "a", quantity: 0, period: DAYS, multiplier: -1},
			{name: "b", quantity: 2, period: DAYS, multiplier: 1}, {name: "c", quantity: 2, period: DAYS, multiplier: 2}]}) { id } }`,
			"INVALID input.name; INVALID input.hour; INVALID input.priceTiles.0.name; INVALID input.priceTiles.0.quantity; INVALID input.priceTiles.0.period; " +
				"INVALID input.priceTiles.0.multiplier; INVALID input.priceTiles.1.quantity; INVALID input.priceTiles.1.multiplier; INVALID input.priceTiles.3.quantity"},
		{`mutation { createPriceStructure(input: {name: "` + strings.Repeat("é", 201) + `", priceTiles: [` +
			numbered(201, `{name: "t", quantity: #, period: DAYS, multiplier: 1}`) + `]}) { id } }`, "LIMIT_EXCEEDED input.name; LIMIT_EXCEEDED input.priceTiles"},

		{`mutation { updatePriceStructure(id: "tent-rates", input: {priceTiles: [{id: "tent-5-days", destroy: true}, {id: "tent-1-week", multiplier: 3},
			{name: "1 day", quantity: 1, period: DAYS, multiplier: 0.7}]}) { name day priceTiles { name multiplier } } }`,
			`{"name": "Tent rates", "day": "0.5", "priceTiles": [
			{"name": "1 day", "multiplier": "0.7"}, {"name": "2 days", "multiplier": "1"}, {"name": "1 week", "multiplier": "3"}]}`},
		{`mutation { updatePriceStructure(id: "tent-rates", input: {name: null, priceTiles: [{id: "bike-1-day"}, {destroy: true},
			{id: "tent-1-week", quantity: 2, period: DAYS}]}) { id } }`,
			"INVALID input.name; NOT_FOUND input.priceTiles.0.id; INVALID input.priceTiles.1.destroy; INVALID input.priceTiles.2.quantity"},
		{`mutation { updatePriceStructure(id: "helmet", input: {}) { id } }`, "NOT_FOUND id"},

		{`mutation { createPriceTile(priceStructureId: "tent-rates", input: {name: "Year", quantity: 1, period: YEARS, multiplier: 40}) { length } }`, `{"length": 31536000}`},
		{`mutation { createPriceTile(priceStructureId: "tent-rates", input: {name: "Long", quantity: 3661, period: DAYS, multiplier: 1}) { id } }`, "INVALID input.quantity"},
		{`mutation { createPriceTile(priceStructureId: "none", input: {}) { id } }`, "NOT_FOUND priceStructureId"},
		{`mutation { updatePriceTile(id: "bike-1-day", input: {quantity: 2}) { id } }`, "INVALID input.quantity"},
		{`mutation { updatePriceTile(id: "bike-1-day", input: {id: "bike-2-days", destroy: true}) { id } }`, "INVALID input.id; INVALID input.destroy"},
		{`mutation { updatePriceTile(id: "bike-1-day", input: {multiplier: 1.1}) { name multiplier } }`, `{"name": "1 day", "multiplier": "1.1"}`},
		{`mutation { deletePriceTile(id: "bike-4-hours") }`, `"bike-4-hours"`},
		{`mutation { deletePriceTile(id: "bike-4-hours") }`, "NOT_FOUND id"},
		{`{ priceTile(id: "bike-4-hours") { id } }`, `null`},

		// An archived structure cannot be changed or newly linked, but still prices.
		{`mutation { archivePriceStructure(id: "bike-rates") { archived } }`, `{"archived": true}`},
		{`mutation { archivePriceStructure(id: "bike-rates") { archived } }`, `{"archived": true}`},
		{`mutation { updatePriceTile(id: "bike-1-day", input: {name: "Day"}) { id } }`, "ARCHIVED id"},
		{`mutation { updateProductGroup(id: "tents", input: {priceStructureId: "bike-rates"}) { id } }`, "ARCHIVED input.priceStructureId"},
		{`mutation { updateProductGroup(id: "e-bikes", input: {name: "E", priceStructureId: "bike-rates"}) { name } }`, `{"name": "E"}`},
		{`{ itemPrices(itemIds: ["city-bike-m"], chargeLength: 60) { nodes { priceEachInCents } } }`, `{"nodes": [{"priceEachInCents": 1650}]}`},
		{`mutation { restore(id: "bike-rates") }`, `"bike-rates"`},
		{`{ priceStructure(id: "bike-rates") { archived archivedAt } }`, `{"archived": false, "archivedAt": null}`},
		{`mutation { restore(id: "none") }`, "NOT_FOUND id"},
	})
}

func TestEachMutationFieldStandsAloneAndSeesTheOneBefore(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.Try(`mutation {
		a: updateProduct(id: "helmet", input: {basePriceInCents: 400}) { productGroup { name } }
		b: updateProductGroup(id: "helmets", input: {name: "Lost", products: [{id: "helmet", basePriceInCents: -1}]}) { name }
		c: updateProductGroup(id: "helmets", input: {taxable: false}) { name products { basePriceInCents } }
	}`, nil).Fails("INVALID input.products.0.basePriceInCents").
		Is("a.productGroup.name", `"Helmets"`).Is("b", "null").Is("c", `{"name": "Helmets", "products": [{"basePriceInCents": 400}]}`)
}

func TestWritesSurviveReopening(t *testing.T) {
	t.Parallel()
	location := storetest.Location(t)
	server := apitest.StartOn(t, storetest.OpenAt(t, location))
	ruleset := idOf(server.Client, `createPriceRuleset(input: {name: "Rules", priceRules: [
		{name: "Late", ruleType: PICKUP_DAY, charge: false, time: "0:00", minDuration: 0},
		{name: "May", ruleType: RANGE_OF_DATES, from: "2030-05-01", till: "2030-05-31", value: -0.000001}]})`)
	group := idOf(server.Client, `createProductGroup(input: {name: "Tents ⛺", priceType: PRIVATE_STRUCTURE, priceRulesetId: "`+ruleset+`",
		taxable: false, discountable: false, showInStore: false, priceStructure: {day: 999999999999.999999},
		products: [{sku: "T", basePriceInCents: 9007199254740991}, {name: "Free"}]})`)
	idOf(server.Client, `createOptionGroup(productGroupId: "`+group+`", input: {name: "Extras", options: [{name: "Pegs", prices: [{startQty: 1, percentage: 0}]}]})`)
	idOf(server.Client, `createBundle(input: {name: "Camp", bundleItems: [{productGroupId: "`+group+`", quantity: 2}]})`)
	idOf(server.Client, `createCoupon(input: {code: "NONE", amountInCents: 0, maxRedemptions: 0, validTill: "2030-01-01"})`)
	idOf(server.Client, `createQuote(input: {lines: [{name: "Work", priceEachInCents: 5}], note: "<b>"})`)

	everything := "{" + everyField("productGroups", 3) + everyField("priceRulesets", 3) + everyField("priceStructures", 2) +
		everyField("bundles", 3) + everyField("coupons", 2) + everyField("quotes", 4) +
		"options: productGroups { nodes { optionGroups { options { prices { id endQty percentage } } } } } }"
	before := server.Do(everything, nil).Is("priceStructures.nodes.0.day", `"999999999999.999999"`)
	after := apitest.StartOn(t, storetest.OpenAt(t, location)).Do(everything, nil)
	if string(after.Body) != string(before.Body) {
		t.Errorf("read back as\n%s\nbut was\n%s", after.Body, before.Body)
	}
}
