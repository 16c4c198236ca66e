package graph_test

import (
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

// The clocks go back on 27 October 2030, and forward on 31 March. The canoe costs 12.00 an hour, and 10% more at the weekend.
func TestAnOrderIsPricedForEachPeriod(t *testing.T) {
	run(t, apitest.StartDemo(t), []step{
		{`{ orderPrices(itemId: "canoe", quantity: 2, periods: [
			{from: "2030-10-26 22:00", till: "2030-10-27 06:00"}, {from: "2030-10-26 22:00", length: 28800}, {length: 28800}, {from: "2030-03-31 02:30", till: "2030-03-31 03:00"}
		]) { till length priceInCents reason } }`, `[
			{"till": "2030-10-27T06:00:00+01:00", "length": 32400, "priceInCents": 23760, "reason": null},
			{"till": "2030-10-27T05:00:00+01:00", "length": 28800, "priceInCents": 21120, "reason": null},
			{"till": null, "length": 28800, "priceInCents": 19200, "reason": null},
			{"till": null, "length": null, "priceInCents": null, "reason": "till: must be after from"}]`},
		{`{ orderPrices(itemId: "canoe", optionIds: ["none"], periods: [{length: 60}]) { length } }`, "NOT_FOUND optionIds.0"},
		{`{ orderPrices(itemId: "none", quantity: 0, periods: []) { length } }`, "INVALID periods; INVALID quantity; NOT_FOUND itemId"},
		{`{ orderPrices(itemId: "canoe", periods: [{}]) { length } }`, "INVALID itemId"},
	})
}

func TestAnOrdersPiecesReachAListsBreakAndItsRulesRefuseIt(t *testing.T) {
	server := apitest.Start(t)
	server.Do(`mutation { changeCatalog(changes: {
		priceRulesets: [{id: "rules", create: true, input: {name: "Rules", priceRules: [
			{name: "Sunday is free", ruleType: EXCLUDE_WEEK_DAYS, fromDay: SUNDAY, tillDay: SUNDAY}, {name: "Ask us", ruleType: NOT_OFFERED, minDuration: 604800}]}}]
		productGroups: [{id: "chairs", create: true, input: {name: "Chairs", priceRulesetId: "rules"}}]
		products: [{id: "chair", create: true, productGroupId: "chairs", input: {basePriceInCents: 200}}]
		optionGroups: [
			{id: "cover", create: true, productGroupId: "chairs", input: {name: "Cover", minChoices: 1, options: [
				{id: "silk", create: true, name: "Silk", prices: [{startQty: 50}]}, {id: "linen", create: true, name: "Linen"}, {id: "cotton", create: true, name: "Cotton"}]}}
			{id: "trim", create: true, productGroupId: "chairs", input: {name: "Trim", options: [{id: "bow", create: true, name: "Bow", excludes: ["linen"]}]}}]
	}) { warnings } }`, nil)
	server.Do(`mutation { changeCatalog(changes: {
		productGroups: [{id: "tables", create: true, input: {name: "Tables", priceRulesetId: "rules"}}]
		products: [{id: "table", create: true, productGroupId: "tables", input: {basePriceInCents: 1000}}]
		bundles: [{id: "pair", create: true, input: {name: "Pair", bundleItems: [{productId: "table", quantity: 2}]}}]
		priceLists: [{id: "many", create: true, input: {name: "Many", entries: [{productGroupId: "tables", minQuantity: 6, percentage: -10}]}}]
	}) { warnings } }`, nil)
	run(t, server, []step{
		{`{ orderPrices(itemId: "pair", quantity: 3, periods: [{from: "2030-01-07", length: 86400}, {from: "2030-01-07", till: "2030-01-20"}]) {
			priceInCents regularPriceInCents priceLists { name } } }`,
			`[{"priceInCents": 5400, "regularPriceInCents": 6000, "priceLists": [{"name": "Many"}]}, {"priceInCents": null, "regularPriceInCents": null, "priceLists": []}]`},
		{`{ orderPrices(itemId: "pair", quantity: 3, periods: [{length: 86400}, {length: -1}]) { priceInCents } }`, `[{"priceInCents": 5400}, {"priceInCents": null}]`},
		{`{ orderPrices(itemId: "pair", optionIds: ["bow"], periods: [{length: 60}]) { length } }`, "INVALID optionIds"},
		{`{ itemPrices(itemIds: ["table"], from: "2030-01-12 10:00", till: "2030-01-14 10:00") { nodes { stretches { length charged } } } }`,
			`{"nodes": [{"stretches": [{"length": 50400, "charged": true}, {"length": 86400, "charged": false}, {"length": 36000, "charged": true}]}]}`},
		// Silk has no price for one, and the bow rules out linen.
		{`{ configurator(productId: "chair", quantity: 1, chargeLength: 60) { suggestedOptionIds } }`, `{"suggestedOptionIds": ["linen"]}`},
		{`{ configurator(productId: "chair", quantity: 1, chargeLength: 60, optionIds: ["bow"]) { suggestedOptionIds } }`, `{"suggestedOptionIds": ["bow", "cotton"]}`},
	})
}
