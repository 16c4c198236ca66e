package graph_test

import (
	"encoding/base64"
	"fmt"
	"testing"
)

// dayAndWeek wants what a day and a week cost for the trade.
func dayAndWeek(id string, day, week int) step {
	return step{
		fmt.Sprintf(`{ priceByLength(itemId: %q, lengths: [86400, 604800], context: {customerGroups: ["trade"]}) { priceEachInCents } }`, id),
		fmt.Sprintf(`[{"priceEachInCents": %d}, {"priceEachInCents": %d}]`, day, week),
	}
}

func importSheet(sheet string) string {
	return `mutation { importCatalog(input: {files: [{name: "a.csv", contentBase64: "` + base64.StdEncoding.EncodeToString([]byte(sheet)) + `"}]}) { applied } }`
}

// The drills cost 10 times their base price for a day, and 45 times for a week. The trade's base is 0.90, and the old drill's 3.00.
func TestListsAndArchivedProductsOutliveAChangedRateTable(t *testing.T) {
	const applied, revised = `{"applied": true}`, `{"revision": {"number": 4}}`
	cells := func(cells string) string {
		return `mutation { changeCatalog(changes: {cells: [` + cells + `]}) { revision { number } } }`
	}
	for name, c := range map[string]struct {
		write     step
		priceType string
		weekTimes int
	}{
		"cells in proportion": {step{cells(`{productId: "small", column: "1 week", amountInCents: 5000}, {productId: "large", column: "1 week", amountInCents: 10000}`), revised}, "PRIVATE_STRUCTURE", 50},
		"rows in proportion":  {step{importSheet("id,1 week\nsmall,50\nlarge,100\n"), applied}, "PRIVATE_STRUCTURE", 50},
		"an odd cell":         {step{cells(`{productId: "large", column: "1 day", amountInCents: 2100}`), revised}, "RATE_CARD", 45},
		"a row's per":         {step{importSheet("id,per\nlarge,rate card\n"), applied}, "RATE_CARD", 45},
		"a conversion": {step{`mutation { convertToRateCard(productGroupId: "drills") { warnings } }`,
			`{"warnings": ["\"Old drill\" is archived, so it gets no rate card; give it one if you restore it"]}`}, "RATE_CARD", 45},
	} {
		t.Run(name, func(t *testing.T) {
			old := dayAndWeek("old", 3000, 300*c.weekTimes)
			if c.priceType == "RATE_CARD" {
				old = step{`{ orderPrices(itemId: "old", periods: [{length: 86400}]) { priceInCents } }`, `[{"priceInCents": null}]`}
			}
			run(t, gridShop(t), []step{
				{`mutation { changeCatalog(changes: {
					products: [{id: "old", create: true, productGroupId: "drills", input: {name: "Old drill", basePriceInCents: 300}}]
					priceLists: [{id: "trade", input: {entries: [{productId: "small", basePriceInCents: 90}]}}]}) { warnings } }`, noWarnings},
				{`mutation { changeCatalog(changes: {archiveIds: ["old"]}) { warnings } }`, noWarnings},
				c.write,
				{`{ productGroup(id: "drills") { priceType } }`, `{"priceType": "` + c.priceType + `"}`},
				dayAndWeek("small", 900, 90*c.weekTimes),
				{`mutation { restore(id: "old") }`, `"old"`},
				old,
			})
		})
	}
}

// No multiplier of six places takes a base of 7,000,000.00 to 70,000,000.01.
func TestARateTableThatCannotKeepItsScaleBecomesCards(t *testing.T) {
	run(t, gridShop(t), []step{
		{`mutation { changeCatalog(changes: {
			products: [{id: "small", input: {basePriceInCents: 700000000}}, {id: "large", input: {basePriceInCents: 700000000}}]
			priceLists: [{id: "trade", input: {entries: [{productId: "large", basePriceInCents: 200}]}}]}) { warnings } }`, noWarnings},
		{`mutation { changeCatalog(changes: {archiveIds: ["trade"]}) { warnings } }`, noWarnings},
		{setCells(`{productId: "small", column: "1 day", amountInCents: 7000000001}, {productId: "large", column: "1 day", amountInCents: 7000000001}`),
			`{"warnings": ["Small drill, 1 day: the group \"Drills\" is now priced by a rate card that rounds up, since a new table would have changed the prices of lists or of archived products"]}`},
		{`mutation { restore(id: "trade") }`, `"trade"`},
		dayAndWeek("large", 2000, 9000),
	})
}

func TestTheGridLeavesBasePricesAlone(t *testing.T) {
	run(t, gridShop(t), []step{
		{setCells(`{productId: "small", column: "1 week", amountInCents: 5000}, {productId: "large", column: "1 week", amountInCents: 10000}`), noWarnings},
		{`{ product(id: "large") { basePriceInCents } }`, `{"basePriceInCents": 200}`},
	})
}

func TestAConversionKeepsMonthsAndTellsOfFractions(t *testing.T) {
	retile := func(input string) step {
		return step{`mutation { updateProductGroup(id: "drills", input: {priceStructure: {` + input + `}}) { name } }`, `{"name": "Drills"}`}
	}
	const convert = `mutation { convertToRateCard(productGroupId: "drills") { warnings } }`
	// Without dates, 365 days are 12 months of 30 days and 5 more days: 1.00 × (900 + 5 × 8).
	year := step{`{ priceByLength(itemId: "small", lengths: [31536000]) { priceEachInCents } }`, `[{"priceEachInCents": 94000}]`}
	run(t, gridShop(t), []step{retile(`priceTiles: [{name: "Year", quantity: 12, period: MONTHS, multiplier: 900}]`), year, {convert, noWarnings}, year})
	// 1.00 × 0.605 is half a cent over 0.60, which adds up where the tile repeats; 2.00 × 0.605 is whole.
	run(t, gridShop(t), []step{
		retile(`tileStrategy: CHEAPEST, priceTiles: [{name: "Hour", quantity: 1, period: HOURS, multiplier: 0.605}]`),
		{convert, `{"warnings": ["\"Small drill\" had rates with fractions of a cent, so a long rental may now cost some cents more or less"]}`},
	})
}
