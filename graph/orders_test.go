package graph_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/models"
)

// Two speakers for 3 days are 15000, with the demo's waiver of 10%.
const twoSpeakers = mondayToThursday + `, lines: [{itemId: "speaker", quantity: 2}]`

func TestAFeeIsPatchedFieldByField(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	id := idOf(server.Client, `createFee(input: {name: "Levy", amountInCents: 100, mode: null, scope: {productTypes: [RENTAL]}})`)
	update := func(input string) string {
		return `mutation { updateFee(id: "` + id + `", input: {` + input + `}) { mode taxable amountInCents topUpToInCents scope { productGroupIds productTypes } } }`
	}
	fee := func(amount, topUp, groups, types string) string {
		return fmt.Sprintf(`{"mode": "ALWAYS", "taxable": true, "amountInCents": %s, "topUpToInCents": %s, "scope": {"productGroupIds": [%s], "productTypes": [%s]}}`, amount, topUp, groups, types)
	}
	run(t, server, []step{
		{update(`mode: null, taxable: null, scope: null`), fee("100", "null", "", `"RENTAL"`)},
		{update(`name: null, topUpToInCents: 5, taxCategoryId: "none", scope: {productGroupIds: ["tents", "helmet"]}`),
			"INVALID input.name; INVALID input.topUpToInCents; NOT_FOUND input.taxCategoryId; NOT_FOUND input.scope.productGroupIds.1"},
		{update(`amountInCents: null, topUpToInCents: 5, scope: {productGroupIds: ["boats"]}`), fee("null", "5", `"boats"`, "")},
		{`mutation { archiveProductGroup(id: "boats") { archived } }`, `{"archived": true}`},
		{update(`topUpToInCents: 6`), fee("null", "6", `"boats"`, "")},
		{update(`scope: {}`), fee("null", "6", "", "")},
		{update(`scope: {productGroupIds: ["boats"]}`), "ARCHIVED input.scope.productGroupIds.0"},
		{`mutation { archiveFee(id: "` + id + `") { archived } }`, `{"archived": true}`},
		{update(`name: "Other"`), "ARCHIVED id"},
		{`{ fees(archived: true) { name } }`, `[{"name": "Levy"}]`},
	})
}

func TestNullKeepsWhatAnOlderClientDoesNotKnow(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		{`mutation { updateCoupon(id: "shop-coupon", input: {scope: null}) { scope { productTypes } } }`, `{"scope": {"productTypes": ["SALES_ITEM"]}}`},
		{`mutation { updateTaxCategory(id: "standard-vat", input: {regionalRates: null}) { name } }`, `{"name": "Standard VAT"}`},
		{`mutation { updateSettings(input: {instalments: null}) { taxRegions instalments { name } } }`,
			`{"taxRegions": ["Germany", "Outside the EU", "Québec 2012"], "instalments": [{"name": "Down payment"}, {"name": "Balance"}]}`},
		{`mutation { updateTaxCategory(id: "standard-vat", input: {regionalRates: []}) { regionalRates { region } } }`, `{"regionalRates": []}`},
		{`mutation { updateSettings(input: {instalments: []}) { taxRegions instalments { name } } }`, `{"taxRegions": [], "instalments": []}`},
		{`mutation { updateSettings(input: {instalments: [{name: "Half", percentage: 50}]}) { id } }`, "INVALID input.instalments.0.percentage"},
	})
}

func TestTheLimitsOnLiveFeesAndPromotions(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	for _, kind := range []string{"Fee", "Promotion"} {
		create := `create` + kind + `(input: {name: "Same", amountInCents: 1})`
		first := idOf(server.Client, create)
		idOf(server.Client, `archive`+kind+`(id: "`+first+`")`)
		for range 4 {
			server.Do("mutation { "+numbered(50, "a#: "+create+" { id }")+" }", nil)
		}
		run(t, server, []step{{"mutation { " + create + " { id } }", "LIMIT_EXCEEDED input"}, {`mutation { restore(id: "` + first + `") }`, "LIMIT_EXCEEDED id"}})
	}
	// Each fee adds a cent, and one promotion takes one off.
	run(t, server, []step{{calculation(`lines: [{name: "A", priceEachInCents: 1000}]`, "totalInCents"), `{"totalInCents": 1199}`}})
}

func TestWhatAStorefrontKnowsOfFees(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, noRateLimit)
	server.Do(`mutation { updateProductGroup(id: "tents", input: {showInStore: false}) { id } archiveFee(id: "cleaning") { id } }`, nil)
	runAs(t, server, server.As(models.RoleStorefront), []step{
		{`{ fees { id scope { productGroupIds } } }`, `[{"id": "party-waiver", "scope": {"productGroupIds": ["party-gear"]}},
			{"id": "site-delivery", "scope": {"productGroupIds": []}}, {"id": "booklet-minimum", "scope": {"productGroupIds": ["booklets"]}}]`},
		{`{ fees(archived: true) { id } }`, `[]`},
		{calculation(twoSpeakers+`, feeIds: ["cleaning"], declinedFeeIds: ["booklet-minimum"]`, "feesInCents"), "NOT_FOUND input.feeIds.0; INVALID input.declinedFeeIds.0"},
		{calculation(twoSpeakers+`, feeIds: ["site-delivery"], declinedFeeIds: ["party-waiver"], taxRegion: "germany"`, "feesInCents taxInCents missedPromotions { missingInCents }"),
			`{"feesInCents": 10000, "taxInCents": 4750, "missedPromotions": [{"missingInCents": 35000}]}`},
	})
}

func TestOrderTermsInADraftAndInThePast(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	const inDraft = `@inDraft(id: "next-year")`
	server.Do(`mutation `+inDraft+` {
		updateFee(id: "party-waiver", input: {percentage: 20}) { id }
		updatePromotion(id: "big-party", input: {minimumInCents: null}) { id }
		updateTaxCategory(id: "standard-vat", input: {regionalRates: [{region: "Germany", taxRates: [{name: "VAT", percentage: 10}]}]}) { id }
		updateSettings(input: {instalments: [{name: "All"}]}) { id }
	}`, nil)
	const input = twoSpeakers + `, taxRegion: "Germany"`
	const fields = "promotionInCents feesInCents taxInCents instalments { amountInCents }"
	// 16500 with 19%; and 15000 - 1500 + 3000 with 10%.
	const old = `{"promotionInCents": 0, "feesInCents": 1500, "taxInCents": 3135, "instalments": [{"amountInCents": 9818}, {"amountInCents": 9817}]}`
	const changed = `{"promotionInCents": 1500, "feesInCents": 3000, "taxInCents": 1650, "instalments": [{"amountInCents": 18150}]}`
	agreed := idOf(server.Client, `createQuote(input: {`+input+`})`)
	run(t, server, []step{
		{calculation(input, fields), old}, {"query " + inDraft + calculation(input, fields), changed},
		{`{ draft(id: "next-year") { quoteEffects(last: 1) { liveTotalInCents draftTotalInCents } } }`, `{"quoteEffects": [{"liveTotalInCents": 19635, "draftTotalInCents": 18150}]}`},
		{`mutation { publishDraft(id: "next-year") { status } }`, `{"status": "PUBLISHED"}`},
		{calculation(input, fields), changed}, {"query @asOf(revision: 1)" + calculation(input, fields), old},
		{`mutation @asOf(revision: 1) { reviseQuote(id: "` + agreed + `") { calculation { ` + fields + ` } } }`, `{"calculation": ` + old + `}`},
		{`mutation { undoRevision(number: 2) { number } }`, `{"number": 3}`}, {calculation(input, fields), old},
	})
}

func TestARevisionKeepsTheQuotesOwnTerms(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	id := idOf(server.Client, `createQuote(input: {`+twoSpeakers+`, instalments: [], declinedFeeIds: ["party-waiver"], waivedFeeIds: ["cleaning"], feeIds: ["site-delivery"]})`)
	// The quote's choices are no obstacle once the catalog has made them too.
	server.Do(`mutation {
		a: updateFee(id: "party-waiver", input: {mode: OPT_IN}) { id } b: archiveFee(id: "cleaning") { id } c: updateFee(id: "site-delivery", input: {mode: ALWAYS}) { id }
	}`, nil)
	run(t, server, []step{
		{`{ draft(id: "next-year") { quoteEffects(last: 1) { liveTotalInCents } } }`, `{"quoteEffects": [{"liveTotalInCents": 30250}]}`},
		{`mutation { reviseQuote(id: "` + id + `") { calculation { feesInCents instalments { name } } } }`, `{"calculation": {"feesInCents": 10000, "instalments": []}}`},
		{`mutation { a: createQuote(idempotencyKey: "k", input: {` + twoSpeakers + `}) { number } }`, `{"number": 4}`},
		{`mutation { createQuote(idempotencyKey: "k", input: {` + twoSpeakers + `, instalments: []}) { number } }`, "CONFLICT idempotencyKey"},
	})
}
