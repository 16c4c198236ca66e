package graph_test

import (
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestGroupsAndProducts(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	run(t, server, []step{
		{`mutation { createProductGroup(input: {name: "Kites"}) { productType priceType pricePeriod discountable taxable showInStore products { id } } }`,
			`{"productType": "RENTAL", "priceType": "SIMPLE", "pricePeriod": "DAY", "discountable": true, "taxable": true, "showInStore": true, "products": []}`},
		{`mutation { createProductGroup(input: {name: "Tape", productType: SALES_ITEM}) { priceType } }`, `{"priceType": "FIXED"}`},
		{`mutation { createProductGroup(input: {name: "Tape", productType: SALES_ITEM, priceType: SIMPLE}) { id } }`, "INVALID input.priceType"},
		{`mutation { createProductGroup(input: {priceType: STRUCTURE, priceRulesetId: "none", taxCategoryId: "helmet", minChargeLength: -1,
			products: [{sku: "helmet"}, {sku: "É", depositInCents: -1}, {sku: " é "}]}) { id } }`,
			"INVALID input.name; INVALID input.priceStructureId; NOT_FOUND input.priceRulesetId; NOT_FOUND input.taxCategoryId; INVALID input.minChargeLength; " +
				"CONFLICT input.products.0.sku; INVALID input.products.1.depositInCents; CONFLICT input.products.2.sku"},

		{`mutation { updateProductGroup(id: "city-bikes", input: {priceRulesetId: null, products: [{id: "city-bike-s", destroy: true},
			{id: "city-bike-l", sku: null}, {name: "XL", sku: "CITY-BIKE-S"}]}) { priceRuleset { id } priceStructure { id } products { name sku } } }`,
			`{"priceRuleset": null, "priceStructure": {"id": "bike-rates"}, "products": [
			{"name": "City bike, medium", "sku": "CITY-BIKE-M"}, {"name": "City bike, large", "sku": null}, {"name": "XL", "sku": "CITY-BIKE-S"}]}`},
		{`mutation { restore(id: "city-bike-s") }`, "CONFLICT id"},
		{`mutation { updateProductGroup(id: "city-bikes", input: {products: [{id: "helmet"}, {id: "city-bike-s"}, {id: "city-bike-m", destroy: true}]}) { id } }`,
			"NOT_FOUND input.products.0.id; ARCHIVED input.products.1.id; CONFLICT input.products.2.destroy"},
		{`mutation { updateProductGroup(id: "e-bikes", input: {products: [{id: "e-bike-m", sku: "E-BIKE-L"}, {id: "e-bike-l", sku: "E-BIKE-M"}]}) { products { sku } } }`,
			`{"products": [{"sku": "E-BIKE-L"}, {"sku": "E-BIKE-M"}]}`},
		{`mutation { createProduct(productGroupId: "boats", input: {basePriceInCents: 1}) { name sku depositInCents productGroup { id } } }`,
			`{"name": "Boats", "sku": null, "depositInCents": 0, "productGroup": {"id": "boats"}}`},
		{`mutation { createProduct(productGroupId: "none", input: {}) { id } }`, "NOT_FOUND productGroupId"},
		{`mutation { updateProduct(id: "canoe", input: {name: null, basePriceInCents: null, sku: "tripod"}) { id } }`,
			"INVALID input.name; INVALID input.basePriceInCents; CONFLICT input.sku"},
		{`{ product(id: "boats") { id } }`, `null`},
	})

	const setSKU = `mutation($sku: String) { updateProduct(id: "canoe", input: {sku: $sku}) { sku } }`
	server.Do(setSKU, nil).Is("updateProduct.sku", `"CANOE"`)
	server.Do(setSKU, apitest.Vars{"sku": nil}).Is("updateProduct.sku", `null`)
}

func TestAGroupIsArchivedAndRestoredWithItsProductsAndPrivateStructure(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	own := server.Do(`mutation { updateProductGroup(id: "boats", input: {priceType: PRIVATE_STRUCTURE, priceStructure: {hour: 2}})
		{ priceStructure { id name priceStructureType } } }`, nil).
		Is("updateProductGroup.priceStructure.priceStructureType", `"PRIVATE"`).Is("updateProductGroup.priceStructure.name", `"Boats"`).
		Text("updateProductGroup.priceStructure.id")
	run(t, server, []step{
		{`mutation { updateProductGroup(id: "boats", input: {priceType: SIMPLE}) { priceStructure { id } } }`, `{"priceStructure": null}`},
		{`mutation { updateProductGroup(id: "boats", input: {priceStructure: {hour: 3}}) { id } }`, "INVALID input.priceStructure"},
		{`mutation { updateProductGroup(id: "boats", input: {priceType: PRIVATE_STRUCTURE, priceStructureId: "` + own + `"}) { priceStructure { id hour } } }`,
			`{"priceStructure": {"id": "` + own + `", "hour": "2"}}`},
		{`mutation { updateProductGroup(id: "boats", input: {priceStructure: {day: -1}}) { id } }`, "INVALID input.priceStructure.day"},
		{`mutation { updateProductGroup(id: "tents", input: {priceStructureId: "` + own + `"}) { id } }`, "INVALID input.priceStructureId"},
		{`mutation { archivePriceStructure(id: "` + own + `") { id } }`, "INVALID id"},

		{`mutation { archiveProduct(id: "canoe") { archived } }`, `{"archived": true}`},
		{`mutation { archiveProductGroup(id: "boats") { archived priceStructure { archived } products { id archived } } }`,
			`{"archived": true, "priceStructure": {"archived": true}, "products": [{"id": "electric-sloop", "archived": true}]}`},
		{`mutation { updateProductGroup(id: "boats", input: {name: "B"}) { id } }`, "ARCHIVED id"},
		{`mutation { createProduct(productGroupId: "boats", input: {}) { id } }`, "ARCHIVED productGroupId"},
		{`mutation { createOptionGroup(productGroupId: "boats", input: {name: "Oars"}) { id } }`, "ARCHIVED productGroupId"},
		{`mutation { restore(id: "electric-sloop") }`, "ARCHIVED id"},
		{`mutation { restore(id: "` + own + `") }`, "ARCHIVED id"},
		{`mutation { restore(id: "boats") }`, `"boats"`},
		{`{ productGroup(id: "boats") { archived priceStructure { archived } products { id } } }`,
			`{"archived": false, "priceStructure": {"archived": false}, "products": [{"id": "electric-sloop"}]}`},
	})
}

func TestBundles(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		{`mutation { createBundle(input: {name: "Trip", bundleItems: [{productId: "e-bike-m"}, {productGroupId: "boats", quantity: 2, discountPercentage: 12.5}]})
			{ showInStore bundleItems { product { id } productGroup { id } quantity discountPercentage } } }`,
			`{"showInStore": true, "bundleItems": [{"product": {"id": "e-bike-m"}, "productGroup": {"id": "e-bikes"}, "quantity": 1, "discountPercentage": "0"},
			{"product": null, "productGroup": {"id": "boats"}, "quantity": 2, "discountPercentage": "12.5"}]}`},
		{`mutation { createBundle(input: {name: "Bad", bundleItems: [{productId: "none"}, {productId: "flyers-a5"},
			{productId: "canoe", productGroupId: "tents"}, {productId: "canoe", quantity: 0, discountPercentage: 100.5}]}) { id } }`,
			"NOT_FOUND input.bundleItems.0.productId; INVALID input.bundleItems.1.productId; INVALID input.bundleItems.2.productGroupId; " +
				"INVALID input.bundleItems.3.quantity; INVALID input.bundleItems.3.discountPercentage"},
		{`mutation { updateBundle(id: "party-pack", input: {bundleItems: [{id: "party-pack-tent", productId: "canoe"}, {id: "party-pack-tables", destroy: true},
			{id: "party-pack-chairs", productId: null}]}) { bundleItems { product { id } productGroup { id } quantity } } }`,
			`{"bundleItems": [{"product": {"id": "canoe"}, "productGroup": {"id": "boats"}, "quantity": 1}, {"product": null, "productGroup": {"id": "party-gear"}, "quantity": 24}]}`},
		{`mutation { updateBundle(id: "party-pack", input: {bundleItems: [{id: "camera-kit-body"}]}) { id } }`, "NOT_FOUND input.bundleItems.0.id"},

		// The camera kit needs the tripod, and any one lens.
		{`mutation { updateProductGroup(id: "tripods", input: {priceType: RUN_SIZE}) { id } }`, "INVALID input.priceType"},
		{`mutation { archiveProduct(id: "tripod") { id } }`, "CONFLICT id"},
		{`mutation { archiveProductGroup(id: "tripods") { id } }`, "CONFLICT id"},
		{`mutation { archiveProductGroup(id: "lenses") { id } }`, "CONFLICT id"},
		{`mutation { archiveProduct(id: "prime-lens") { archived } }`, `{"archived": true}`},
		{`mutation { archiveProduct(id: "zoom-lens") { id } }`, "CONFLICT id"},
		{`mutation { archiveBundle(id: "camera-kit") { archived } }`, `{"archived": true}`},
		{`mutation { updateBundle(id: "camera-kit", input: {name: "Kit"}) { id } }`, "ARCHIVED id"},
		{`mutation { archiveProduct(id: "tripod") { archived } }`, `{"archived": true}`},
		{`mutation { restore(id: "camera-kit") }`, "ARCHIVED id"},
		{`mutation { restore(id: "tripod") }`, `"tripod"`},
		{`mutation { restore(id: "camera-kit") }`, `"camera-kit"`},
		{`{ bundle(id: "camera-kit") { archived } }`, `{"archived": false}`},
	})
}
