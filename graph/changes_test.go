package graph_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/models"
)

// wholeShop links every kind of record to others of the same write.
const wholeShop = `{
	settings: {currency: "EUR", defaultTaxCategoryId: "vat"}
	taxCategories: [{id: "vat", create: true, input: {name: "Standard", taxRates: [{name: "VAT", percentage: 20}]}}]
	priceStructures: [{id: "tiles", create: true, input: {name: "Tiles", priceTiles: [{id: "two", create: true, name: "Two", quantity: 2, period: DAYS, multiplier: 1.5}]}}]
	priceRulesets: [{id: "rules", create: true, input: {name: "Rules", priceRules: [
		{id: "high", create: true, name: "High", ruleType: RANGE_OF_DATES, seasonal: true, from: "2030-07-01", till: "2030-07-31"}
	]}}]
	productGroups: [{id: "tents", create: true, input: {name: "Tents", priceType: STRUCTURE, priceStructureId: "tiles", priceRulesetId: "rules"}}]
	products: [{id: "tent", create: true, productGroupId: "tents", input: {basePriceInCents: 1000, seasonPrices: [{priceRuleId: "high", basePriceInCents: 2000}]}}]
	optionGroups: [{id: "extras", create: true, productGroupId: "tents", input: {name: "Extras", maxChoices: 2, options: [
		{id: "pegs", create: true, name: "Pegs", prices: [{startQty: 1, priceInCents: 200}], excludes: ["sandbags"]}, {id: "sandbags", create: true, name: "Sandbags"}
	]}}]
	bundles: [{id: "camp", create: true, input: {name: "Camp", bundleItems: [{id: "part", create: true, productId: "tent", quantity: 2}]}}]
	priceLists: [{id: "trade", create: true, input: {name: "Trade", customerGroups: ["trade"], entries: [{productId: "tent", basePriceInCents: 800}]}}]
	coupons: [{id: "five", create: true, input: {code: "FIVE", amountInCents: 500}}]
	fees: [{id: "delivery", create: true, input: {name: "Delivery", amountInCents: 1000}}]
	promotions: [{id: "tenth", create: true, input: {name: "A tenth", percentage: 10, scope: {productGroupIds: ["tents"]}}}]
}`

// 1.5 × 20.00 in the high season and 2.00 of pegs; less 3.20 and 5.00; plus 10.00 of delivery; and 20% of tax on 33.80.
const (
	tentQuote = `{ calculateQuote(input: {from: "2030-07-01", till: "2030-07-03", couponCode: "FIVE", lines: [{itemId: "tent", optionIds: ["pegs"]}]}) { totalInCents } }`
	tentTotal = `{"totalInCents": 4056}`
)

func TestChangesOfEveryKindAreOneRevision(t *testing.T) {
	run(t, apitest.Start(t), []step{
		{`mutation { changeCatalog(changes: ` + wholeShop + `) { revision { number } warnings } }`, `{"revision": {"number": 1}, "warnings": []}`},
		{tentQuote, tentTotal},
		{`{ recordNames(ids: ["tent", "nothing", "high", "pegs", "extras", "five"]) { kind name ownerId } }`, `[
			{"kind": "product", "name": "Tents", "ownerId": "tents"}, {"kind": "rule", "name": "High", "ownerId": "rules"},
			{"kind": "option", "name": "Pegs", "ownerId": "extras"}, {"kind": "option group", "name": "Extras", "ownerId": "tents"},
			{"kind": "coupon", "name": "FIVE", "ownerId": null}]`},
		{`{ coupon(id: "five") { code } }`, `{"code": "FIVE"}`},
		{`{ fee(id: "delivery") { mode } }`, `{"mode": "ALWAYS"}`},
		{`{ promotion(id: "five") { name } }`, `null`},
		{`{ optionGroup(id: "extras") { shared } }`, `{"shared": false}`},
		{`{ priceListEntry(id: "trade/tent/1") { basePriceInCents } }`, `{"basePriceInCents": 800}`},
		{`mutation { changeCatalog(changes: {fees: [{id: "delivery", input: {amountInCents: 1000}}]}) { revision { number } } }`, `{"revision": null}`},
		{`mutation { changeCatalog(changes: {archiveIds: ["camp", "extras", "five"]}) { revision { summary } } }`,
			`{"revision": {"summary": "Archived 1 bundle, archived 1 coupon, removed 1 option group"}}`},
		{`mutation { changeCatalog(changes: {restoreIds: ["five"]}) { revision { number } } }`, `{"revision": {"number": 3}}`},
		{`{ revisions(recordIds: ["camp", "extras"], recordId: "tent") { totalCount nodes { number } } }`, `{"totalCount": 2, "nodes": [{"number": 2}, {"number": 1}]}`},
		{`{ revision(number: 1) { changes(recordIds: ["tent", "camp", "tent", "none", "\u0000"]) { totalCount nodes { kind } } } }`,
			`{"changes": {"totalCount": 2, "nodes": [{"kind": "bundle"}, {"kind": "product"}]}}`},
		{`{ revisions(recordIds: []) { totalCount } }`, `{"totalCount": 0}`},
	})
}

func TestBadChangesNameTheirPlaceAndWriteNothing(t *testing.T) {
	server := apitest.Start(t)
	server.Do(`mutation { changeCatalog(changes: `+wholeShop+`) { warnings } }`, nil)
	var steps []step
	for changes, want := range map[string]string{
		`{fees: [{id: "delivery", input: {amountInCents: 5}}], coupons: [{id: "five", input: {code: " "}}]}`: "INVALID changes.coupons.0.input.code",
		`{fees: [{id: "tent", create: true, input: {name: "Twice", amountInCents: 1}}]}`:                     "CONFLICT changes.fees.0.id",
		`{fees: [{id: "unknown", input: {}}]}`:                                                               "NOT_FOUND changes.fees.0.id",
		`{products: [{id: "new", create: true, input: {}}]}`:                                                 "INVALID changes.products.0.productGroupId",
		`{products: [{id: "new", create: true, productGroupId: "none", input: {}}]}`:                         "NOT_FOUND changes.products.0.productGroupId",
		`{products: [{id: "tent", productGroupId: "tents", input: {}}]}`:                                     "INVALID changes.products.0.productGroupId",
		`{optionGroups: [{id: "extras", input: {options: [{id: "high", create: true, name: "Taken"}]}}]}`:    "CONFLICT changes.optionGroups.0.input.options.0.id",
		`{settings: {timeZone: "Mars/Base"}}`:                                                                "INVALID changes.settings.timeZone",
		`{promotions: [{id: "tenth", input: {percentage: "1.0000001"}}]}`:                                    "INVALID changes.promotions.0.input.percentage",
		`{archiveIds: ["vat", "none"], restoreIds: ["gone"]}`:                                                "INVALID changes.archiveIds.0; NOT_FOUND changes.archiveIds.1; NOT_FOUND changes.restoreIds.0",
		`{archiveIds: ["tent"]}`: "CONFLICT changes.archiveIds.0",
	} {
		steps = append(steps, step{`mutation { changeCatalog(changes: ` + changes + `) { warnings } }`, want}, step{`query @withChanges(changes: ` + changes + `) { role }`, want})
	}
	run(t, server, steps)
}

func TestAQueryWithChangesSavesNothing(t *testing.T) {
	server := apitest.Start(t)
	run(t, server, []step{
		{`query @withChanges(changes: ` + wholeShop + `) ` + tentQuote, tentTotal},
		{`query @withChanges(changes: null) { products { totalCount } }`, `{"totalCount": 0}`},
		{`{ catalogRevision }`, `0`},
	})
	runAs(t, server, server.As(models.RoleSales), []step{{`query @withChanges(changes: {}) { role }`, "FORBIDDEN"}})
}

func TestChangesLieOverADraft(t *testing.T) {
	run(t, apitest.StartDemo(t), []step{
		{`query @inDraft(id: "next-year") @withChanges(changes: {products: [{id: "e-bike-m", input: {depositInCents: 7}}]}) {
			product(id: "e-bike-m") { basePriceInCents depositInCents } }`, `{"basePriceInCents": 3695, "depositInCents": 7}`},
		{`{ draft(id: "next-year") { changes(page: {size: 1}) { nodes { pricedFields prices { name detail oldPriceInCents newPriceInCents } } } } }`,
			`{"changes": {"nodes": [{"pricedFields": ["basePriceInCents", "depositInCents", "quantityPrices", "rates", "seasonPrices"],
			"prices": [{"name": "E-bike, large", "detail": "base price", "oldPriceInCents": 3700, "newPriceInCents": 3895}]}]}}`},
	})
}

func TestADraftsVersionMovesWithEachWrite(t *testing.T) {
	server := apitest.StartDemo(t)
	version := func() string { return server.Do(`{ draft(id: "next-year") { version } }`, nil).Text("draft.version") }
	before := version()
	if version() != before {
		t.Error("the version changed with no write")
	}
	server.Do(`mutation @inDraft(id: "next-year") { updateProduct(id: "helmet", input: {basePriceInCents: 1}) { id } }`, nil)
	if version() == before {
		t.Error("the version stayed after a write")
	}
}

func TestKnownCurrenciesHaveTheDecimalsOfISO4217(t *testing.T) {
	body := string(apitest.Start(t).Do(`{ knownCurrencies { code decimals } }`, nil).Body)
	for _, want := range []string{`[{"code":"AED","decimals":2}`, `{"code":"IQD","decimals":3}`, `{"code":"JPY","decimals":0}`} {
		if !strings.Contains(body, want) {
			t.Errorf("%s is not in %s", want, body)
		}
	}
}

func TestChangesThatSayNothingClearAreRefused(t *testing.T) {
	run(t, apitest.StartDemo(t), []step{
		{`mutation { changeCatalog(changes: {archiveIds: ["canoe"], restoreIds: ["canoe"]}) { warnings } }`, "INVALID changes.restoreIds.0"},
		{`mutation { updatePriceStructure(id: "tent-rates", input: {priceTiles: [{id: "", create: true, name: "Day", quantity: 1, period: DAYS, multiplier: 1}]}) { id } }`,
			"INVALID input.priceTiles.0.id"},
	})
}
