package graph_test

import (
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestConfiguredPrices(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	run(t, server, []step{
		// Corners are 500 + 5 × 75, and next day is 40% for this product.
		{`{ configuredPrice(productId: "cards-two-sided", quantity: 500, optionIds: ["rounded-corners", "next-day"]) { basePriceInCents options { priceInCents } priceInCents } }`,
			`{"basePriceInCents": 4900, "options": [{"priceInCents": 875}, {"priceInCents": 1960}], "priceInCents": 7735}`},
		{`{ configuredPrice(productId: "mirrorless-camera", quantity: 2, optionIds: ["damage-waiver"], chargeLength: 86400) { priceInCents } }`, `{"priceInCents": 13200}`},
		{`{ configuredPrice(productId: "cards-one-sided", quantity: 100, optionIds: ["none", "damage-waiver", "next-day", "next-day", "three-days"]) { priceInCents } }`,
			"NOT_FOUND optionIds.0; INVALID optionIds.1; INVALID optionIds.3; INVALID optionIds"},
		{`{ configuredPrice(productId: "flyers-a5", quantity: 1000000001) { priceInCents } }`, "LIMIT_EXCEEDED quantity"},
		{`{ configurator(productId: "flyers-a5", quantity: 100) { runSizes { quantity endQuantity priceInCents pricePerPieceInCents }
			optionGroups { complete options { chosen priceInCents } } price { priceInCents } } }`,
			`{"runSizes": [{"quantity": 50, "endQuantity": 999, "priceInCents": 1900, "pricePerPieceInCents": "38"},
			{"quantity": 1000, "endQuantity": null, "priceInCents": 9750, "pricePerPieceInCents": "9.75"}],
			"optionGroups": [{"complete": true, "options": [{"chosen": false, "priceInCents": 1125}]}], "price": {"priceInCents": 2300}}`},
		{`{ productGroup(id: "business-cards") { fromPrice { product { id } quantity priceInCents } } }`,
			`{"fromPrice": {"product": {"id": "cards-one-sided"}, "quantity": 100, "priceInCents": 1900}}`},
		{`{ productGroup(id: "city-bikes") { fromPrice { chargeLabel priceInCents } dated: fromPrice(` + mondayToThursday + `) { priceInCents } } }`,
			`{"fromPrice": {"chargeLabel": "4 hours", "priceInCents": 840}, "dated": {"priceInCents": 3500}}`},
		{`{ optionPrices(optionId: "cotton-paper", page: {number: 2, size: 3}) { nodes { startQty isFlatFee } totalCount pageCount } }`,
			`{"nodes": [{"startQty": 1000, "isFlatFee": true}], "totalCount": 4, "pageCount": 2}`},
		{`{ optionPrices(optionId: "card-paper") { totalCount } }`, "NOT_FOUND optionId"},
	})

	answer := server.Try(`{ configuredPrice(productId: "cards-one-sided", quantity: 1001) { priceInCents } }`, nil).Fails("NO_PRICE quantity")
	if nearest := answer.Errors[0].Extensions.Nearest; nearest == nil || nearest.Above != nil || nearest.Below == nil || *nearest.Below != 1000 {
		t.Errorf("want 1000 below and nothing above in %s", answer.Body)
	}
}

func TestOptionWrites(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		{`mutation { createOptionGroup(productGroupId: "flyers", input: {name: "Paper", options: [{name: "Gloss", prices: [{startQty: 1}]}]})
			{ minChoices maxChoices options { prices { endQty priceInCents pricePerQtyInCents qty } } } }`,
			`{"minChoices": 0, "maxChoices": 1, "options": [{"prices": [{"endQty": null, "priceInCents": 0, "pricePerQtyInCents": "0", "qty": 1}]}]}`},
		{`mutation { createOptionGroup(productGroupId: "flyers", input: {name: "Bad", minChoices: 2, options: [{prices: [{startQty: 5, endQty: 4}]},
			{name: "Other", prices: [{startQty: 1, productId: "helmet"}]}]}) { id } }`,
			"INVALID input.maxChoices; INVALID input.options.0.name; INVALID input.options.0.prices.0.endQty; NOT_FOUND input.options.1.prices.0.productId"},
		{`mutation { updateProduct(id: "flyers-a5", input: {quantityPrices: [{startQty: 1, endQty: 10}, {startQty: 10}]}) { id } }`, "INVALID input.quantityPrices.1.startQty"},
		{`mutation { updateProduct(id: "flyers-a5", input: {quantityPrices: [{startQty: 1, percentage: 5}]}) { id } }`, "INVALID input.quantityPrices.0.percentage"},
		{`mutation { updateProduct(id: "flyers-a5", input: {quantityPrices: [` + numbered(2001, "{startQty: #, endQty: #}") + `]}) { id } }`, "LIMIT_EXCEEDED input.quantityPrices"},
		{`mutation { updateProduct(id: "flyers-a5", input: {quantityPrices: [{startQty: 7}]}) { quantityPrices { startQty } } }`, `{"quantityPrices": [{"startQty": 7}]}`},

		{`mutation { updateOptionGroup(id: "card-turnaround", input: {minChoices: 1, options: [{id: "three-days", destroy: true},
			{id: "next-day", prices: [{startQty: 1, priceInCents: 100}]}, {name: "Slow", prices: [{startQty: 250}]}]}) { options { name prices { startQty } } } }`,
			`{"options": [{"name": "Next day", "prices": [{"startQty": 1}]}, {"name": "Slow", "prices": [{"startQty": 250}]}]}`},
		{`{ configuredPrice(productId: "cards-one-sided", quantity: 100) { priceInCents } }`, "INVALID optionIds"},
		{`{ configurator(productId: "cards-one-sided", quantity: 100) { price { priceInCents } } }`, `{"price": null}`},
		{`{ productGroup(id: "business-cards") { fromPrice { priceInCents } } }`, `{"fromPrice": {"priceInCents": 2000}}`},
		{`mutation { deleteOptionGroup(id: "card-turnaround") }`, `"card-turnaround"`},
		{`mutation { deleteOptionGroup(id: "card-turnaround") }`, "NOT_FOUND id"},
		{`{ configuredPrice(productId: "cards-one-sided", quantity: 100, optionIds: ["next-day"]) { priceInCents } }`, "NOT_FOUND optionIds.0"},
		{`mutation { archiveProductGroup(id: "business-cards") { archived } }`, `{"archived": true}`},
		{`mutation { updateOptionGroup(id: "card-paper", input: {name: "Card"}) { id } }`, "ARCHIVED id"},
	})
}
