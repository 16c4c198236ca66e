package graph_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func adjusting(input string, products int) step {
	return step{`mutation { adjustPrices(input: {` + input + `}) { productCount } }`, fmt.Sprintf(`{"productCount": %d}`, products)}
}

func TestAdjustPrices(t *testing.T) {
	t.Parallel()
	const folding = `{ optionPrices(optionId: "flyer-folding") { nodes { priceInCents pricePerQtyInCents } } }`
	server := apitest.StartDemo(t)
	run(t, server, []step{
		adjusting(`productGroupIds: ["flyers", "flyers"], percentage: 3.3333, rounding: {stepInCents: 50}`, 1),
		// 15.00 becomes 15.50, and 45.00 becomes 46.50. A price for each piece keeps six places.
		{`{ product(id: "flyers-a5") { quantityPrices { priceInCents pricePerQtyInCents } } }`,
			`{"quantityPrices": [{"priceInCents": 1550, "pricePerQtyInCents": "8.266664"}, {"priceInCents": 4650, "pricePerQtyInCents": "5.424998"}]}`},
		{folding, `{"nodes": [{"priceInCents": 1000, "pricePerQtyInCents": "12.5"}]}`},
		adjusting(`productGroupIds: ["flyers"], percentage: -10, options: true`, 1), {folding, `{"nodes": [{"priceInCents": 900, "pricePerQtyInCents": "11.25"}]}`},

		done("", `archiveProduct(id: "cinema-camera")`), adjusting(`productGroupIds: ["cameras"], percentage: 10, options: true`, 1), priced("", "cinema-camera", 14000),
		{`{ product(id: "mirrorless-camera") { basePriceInCents depositInCents } }`, `{"basePriceInCents": 6600, "depositInCents": 50000}`},
		{`{ revisions(page: {number: 1, size: 1}) { nodes { summary } } }`, `{"nodes": [{"summary": "Prices +10%: changed the product \"Mirrorless camera\" (basePriceInCents)"}]}`},

		adjusting(`productGroupIds: [], percentage: 10`, 0), adjusting(`percentage: 0`, 0),
		refused("", `adjustPrices(input: {percentage: -100, productGroupIds: ["none"], rounding: {stepInCents: 5, endingInCents: 5}})`,
			"INVALID input.percentage; INVALID input.rounding.endingInCents; NOT_FOUND input.productGroupIds.0"),
		refused("", `adjustPrices(input: {percentage: 1, rounding: {stepInCents: 0}})`, "INVALID input.rounding.stepInCents"),
		reprice("", "canoe", 1<<53-1), refused("", `adjustPrices(input: {percentage: 1})`, "AMOUNT_TOO_LARGE input.percentage"),
	})

	group := idOf(server.Client, `createProductGroup(input: {name: "Diggers", priceType: PRIVATE_STRUCTURE, products: [{basePriceInCents: 100}, {basePriceInCents: 0}],
		priceStructure: {day: 33.333333, priceTiles: [{name: "Day", quantity: 1, period: DAYS, multiplier: 70}]}})`)
	run(t, server, []step{
		adjusting(`productGroupIds: ["`+group+`"], percentage: 2.5, rounding: {stepInCents: 100, endingInCents: 95}`, 1),
		{`{ productGroup(id: "` + group + `") { products { basePriceInCents } priceStructure { day priceTiles { multiplier } } } }`,
			`{"products": [{"basePriceInCents": 100}, {"basePriceInCents": 0}], "priceStructure": {"day": "34.166666", "priceTiles": [{"multiplier": "71.75"}]}}`},
	})
}
