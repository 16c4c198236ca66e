package graph_test

import (
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

// The demo's draft takes the e-bikes from 35.00 and 37.00 to 36.95 and 38.95.
const inDraft = `@inDraft(id: "next-year")`

func draftHas(selection, want string) step {
	return step{`{ draft(id: "next-year") { ` + selection + ` } }`, want}
}

func conflicts(want string) step {
	return draftHas(`conflicts { nodes { recordId fields { path before after } } }`, `{"conflicts": {"nodes": `+want+`}}`)
}

var (
	publish        = done("", `publishDraft(id: "next-year")`)
	overwrite      = done("", `publishDraft(id: "next-year", overwrite: true)`)
	publishRefused = refused("", `publishDraft(id: "next-year")`, "CONFLICT id")
)

func TestDrafts(t *testing.T) {
	t.Parallel()
	const tiles = ` { priceStructure(id: "tent-rates") { priceTiles { multiplier } } }`
	for name, steps := range map[string][]step{
		"it lies over the live catalog until it is published": {
			done(inDraft, importing("sku,price\nHELMET,4.00\n")), done("", `updateProduct(id: "e-bike-m", input: {name: "Pedelec"})`),
			{`query ` + inDraft + ` { product(id: "e-bike-m") { name basePriceInCents } }`, `{"name": "Pedelec", "basePriceInCents": 3695}`},
			{`query ` + inDraft + ` { catalogRevision }`, `2`}, priced("", "helmet", 300), priced(inDraft, "helmet", 400), conflicts(`[]`),
			publish, priced("", "helmet", 400), priced("", "e-bike-m", 3695),
			draftHas(`status revision { number summary } changes { totalCount } conflicts { totalCount }`,
				`{"status": "PUBLISHED", "revision": {"number": 3, "summary": "Draft \"Next year\": changed 3 products"}, "changes": {"totalCount": 3}, "conflicts": {"totalCount": 0}}`),
			publishRefused, {under(inDraft, repricing("helmet", 1)), "CONFLICT"}, refused("", `discardDraft(id: "next-year")`, "CONFLICT id"),
			refused(inDraft, importing("sku,price\nHELMET,5.00\n"), "CONFLICT"), reprice("", "helmet", 500), priced(inDraft, "helmet", 500),
		},
		"a field that is set back leaves it": {
			reprice(inDraft, "e-bike-m", 3500), reprice(inDraft, "e-bike-l", 3700), draftHas(`changes { totalCount }`, `{"changes": {"totalCount": 0}}`),
			publish, draftHas(`status revision { number }`, `{"status": "PUBLISHED", "revision": null}`),
		},
		"a collision is overwritten, dropped or set again": {
			reprice("", "e-bike-l", 3895), reprice("", "e-bike-m", 3600), priced(inDraft, "e-bike-m", 3695),
			conflicts(`[{"recordId": "e-bike-m", "fields": [{"path": "basePriceInCents", "before": "3600", "after": "3695"}]}]`), publishRefused,
			done(inDraft, `updateProduct(id: "e-bike-m", input: {name: "Pedelec"})`), publishRefused,
			reprice(inDraft, "e-bike-m", 3795), conflicts(`[]`), reprice("", "e-bike-m", 3650), publishRefused,
			done("", `dropFromDraft(id: "next-year", recordId: "e-bike-m")`), priced(inDraft, "e-bike-m", 3650), conflicts(`[]`),
			refused("", `dropFromDraft(id: "next-year", recordId: "e-bike-m")`, "NOT_FOUND recordId"),
			reprice("", "e-bike-l", 1), overwrite, priced("", "e-bike-l", 3895),
		},
		"one archives what the other changes": {
			done("", `archiveProduct(id: "e-bike-m")`), publishRefused, {`mutation { restore(id: "e-bike-m") }`, `"e-bike-m"`}, conflicts(`[]`),
			done(inDraft, `archivePriceRule(id: "high-season")`), done("", `updatePriceRule(id: "high-season", input: {value: 25})`),
			done(inDraft, `updatePriceRule(id: "weekend-rate", input: {value: 5})`),
			conflicts(`[{"recordId": "outdoor-rules", "fields": [{"path": "priceRules.high-season.value", "before": "\"25\"", "after": "\"20\""}]}]`),
		},
		"a removed tile comes back if the draft wins": {
			done(inDraft, `updatePriceTile(id: "tent-1-week", input: {multiplier: 3})`), {`mutation { deletePriceTile(id: "tent-1-week") }`, `"tent-1-week"`},
			done("", `updatePriceTile(id: "tent-2-days", input: {multiplier: 1.1})`), publishRefused, overwrite,
			{tiles, `{"priceTiles": [{"multiplier": "1.1"}, {"multiplier": "2.4"}, {"multiplier": "3"}]}`},
		},
		"positions never collide": {
			done(inDraft, `updatePriceRule(id: "weekend-rate", input: {position: 1})`),
			done("", `createPriceRule(priceRulesetId: "outdoor-rules", input: {name: "New", ruleType: RANGE_OF_DAYS, value: 1, fromDay: MONDAY, tillDay: MONDAY})`),
			done("", `archivePriceRule(id: "high-season")`), publish,
			{`{ priceRuleset(id: "outdoor-rules") { priceRules { name position } } }`, `{"priceRules": [{"name": "Weekend rate", "position": 1}, {"name": "New", "position": 2}]}`},
		},
		"a record that would be invalid reads as it is live": {
			done(inDraft, `updateProduct(id: "e-bike-m", input: {sku: "NEW"})`), done("", `updateProduct(id: "helmet", input: {sku: "new"})`),
			priced(inDraft, "e-bike-m", 3500), priced(inDraft, "e-bike-l", 3895),
			conflicts(`[{"recordId": "e-bike-m", "fields": [{"path": "sku", "before": "\"E-BIKE-M\"", "after": "\"NEW\""}, {"path": "basePriceInCents", "before": "3500", "after": "3695"}]}]`),
			refused("", `publishDraft(id: "next-year", overwrite: true)`, "CONFLICT id"),
			{under(inDraft, repricing("e-bike-m", 1)), "CONFLICT input.sku"},
			{under(inDraft, `updateProduct(id: "e-bike-m", input: {sku: "E-BIKE-M"}) { basePriceInCents }`), `{"basePriceInCents": 3695}`}, conflicts(`[]`), publish,
		},
		"a part that only the live record has is not the draft's to change": {
			done(inDraft, `updatePriceStructure(id: "tent-rates", input: {priceTiles: [{id: "tent-1-week", destroy: true}, {id: "tent-2-days", quantity: 3}]})`),
			done("", `updatePriceTile(id: "tent-5-days", input: {quantity: 3})`), refused(inDraft, `updatePriceTile(id: "tent-1-week", input: {multiplier: 3})`, "NOT_FOUND id"),
			done(inDraft, `updatePriceTile(id: "tent-2-days", input: {quantity: 2})`), publish, {tiles, `{"priceTiles": [{"multiplier": "1"}, {"multiplier": "2.4"}]}`},
		},
		"a removed option stays in conflict": {
			done(inDraft, `updateOptionGroup(id: "e-bike-extras", input: {options: [{id: "e-bike-phone-mount", destroy: true}]})`),
			done("", `updateOptionGroup(id: "e-bike-extras", input: {options: [{id: "e-bike-phone-mount", prices: [{startQty: 1, priceInCents: 1}]}]})`),
			done(inDraft, `updateOptionGroup(id: "e-bike-extras", input: {name: "More"})`), publishRefused,
		},
		"a deleted option group stays in conflict": {
			done(inDraft, `updateOptionGroup(id: "e-bike-extras", input: {name: "More"})`), {`mutation { deleteOptionGroup(id: "e-bike-extras") }`, `"e-bike-extras"`},
			done(inDraft, `updateOptionGroup(id: "e-bike-extras", input: {maxChoices: 1})`), publishRefused,
		},
		"an archived rule stays in conflict": {
			done(inDraft, `updatePriceRule(id: "high-season", input: {value: 25})`), done("", `archivePriceRule(id: "high-season")`),
			done(inDraft, `updatePriceRule(id: "weekend-rate", input: {value: 5})`), publishRefused,
		},
		"a field that went live with the same value is still the draft's": {
			reprice("", "e-bike-m", 3695), done(inDraft, `updateProduct(id: "e-bike-m", input: {name: "Pedelec"})`), reprice("", "e-bike-m", 1), publishRefused,
		},
		"a rule that is added last stays last": {
			done(inDraft, `createPriceRule(priceRulesetId: "outdoor-rules", input: {name: "Last", ruleType: RANGE_OF_DAYS, value: 1, fromDay: MONDAY, tillDay: MONDAY})`),
			done("", `updatePriceRuleset(id: "outdoor-rules", input: {priceRules: [`+numbered(2, `{name: "#", position: #, ruleType: RANGE_OF_DAYS, value: 1, fromDay: MONDAY, tillDay: MONDAY}`)+`]})`),
			publish, {`{ priceRuleset(id: "outdoor-rules") { priceRules { name } } }`, `{"priceRules": [{"name": "1"}, {"name": "2"}, {"name": "High season"}, {"name": "Weekend rate"}, {"name": "Last"}]}`},
		},
		"a private structure needs its group": {
			done(inDraft, `updateProductGroup(id: "helmets", input: {priceType: PRIVATE_STRUCTURE})`), done("", `dropFromDraft(id: "next-year", recordId: "helmets")`), publishRefused,
		},
		"it holds only the catalog": {
			refused(inDraft, `createQuote(input: {lines: [{itemId: "memory-card"}]})`, "INVALID"), refused(inDraft, `undoRevision(number: 1)`, "INVALID"),
			refused(inDraft, `publishDraft(id: "next-year")`, "INVALID"), refused(inDraft, `createDraft(input: {name: "Other"})`, "INVALID"),
			{`query @inDraft(id: "") { role }`, "NOT_FOUND id"}, refused("", `createDraft(input: {name: " "})`, "INVALID input.name"),
			done("", `discardDraft(id: "next-year")`), done("", `discardDraft(id: "next-year")`), publishRefused, {under(inDraft, repricing("helmet", 1)), "CONFLICT"},
			{`{ drafts(status: OPEN) { totalCount } }`, `{"totalCount": 0}`}, {`{ drafts { nodes { status } } }`, `{"nodes": [{"status": "DISCARDED"}]}`},
		},
		"new findings": {
			done(inDraft, `updatePriceTile(id: "bike-1-week", input: {multiplier: 2})`),
			draftHas(`newFindings { kind subjectId }`, `{"newFindings": [{"kind": "LONGER_IS_CHEAPER", "subjectId": "bike-rates"}]}`),
		},
		"effects on quotes": { // 21% VAT on an hour at 65.00, on 4 × 24.95 and on 4 × 25.00
			done("", `createQuote(input: {lines: [{itemId: "memory-card", quantity: 4}], couponCode: "WELCOME10"})`), reprice(inDraft, "memory-card", 2500),
			done("", `createQuote(input: {lines: [{itemId: "electric-sloop"}], from: "2030-01-01 10:00", till: "2030-01-01 11:00"})`),
			done(inDraft, `archiveProduct(id: "electric-sloop")`),
			draftHas(`quoteEffects(last: 2) { quote { number } liveTotalInCents draftTotalInCents problem }`, `{"quoteEffects": [
				{"quote": {"number": 3}, "liveTotalInCents": 7865, "draftTotalInCents": null, "problem": "lines[0].itemId: the product \"Electric sloop\" is archived; restore it first"},
				{"quote": {"number": 2}, "liveTotalInCents": 12076, "draftTotalInCents": 12100, "problem": null}]}`),
			draftHas(`quoteEffects(last: 101) { problem }`, "LIMIT_EXCEEDED last"), draftHas(`quoteEffects(last: 0) { problem }`, "INVALID last"),
		},
	} {
		t.Run(name, func(t *testing.T) { run(t, apitest.StartDemo(t), steps) })
	}
}

func TestScheduling(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	reach := func(day int) {
		server.SetTime(time.Date(2100, time.January, day, 0, 0, 0, 0, time.FixedZone("Amsterdam", 3600)))
		if err := server.Service.PublishDue(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	const state = `status publishAt`
	reach(1)
	run(t, server, []step{
		done("", `publishDraft(id: "next-year", at: "2100-01-02")`), draftHas(state, `{"status": "SCHEDULED", "publishAt": "2100-01-02T00:00:00+01:00"}`),
		{under(inDraft, repricing("helmet", 1)), "CONFLICT"}, refused("", `dropFromDraft(id: "next-year", recordId: "e-bike-m")`, "CONFLICT id"),
		done("", `unscheduleDraft(id: "next-year")`), draftHas(state, `{"status": "OPEN", "publishAt": null}`),
	})
	reach(2)
	run(t, server, []step{priced("", "e-bike-l", 3700), done("", `publishDraft(id: "next-year", at: "2100-01-04")`), reprice("", "e-bike-m", 3600)})
	reach(4)
	run(t, server, []step{
		priced("", "e-bike-l", 3700),
		draftHas(`status failure`, `{"status": "FAILED", "failure": "basePriceInCents of the product \"E-bike, medium\" (e-bike-m) was changed from 3500 to 3600 `+
			`after the draft changed it; drop it from the draft, or publish with overwrite"}`),
		refused("", `publishDraft(id: "next-year", at: "2100-01-06")`, "CONFLICT id"), reprice(inDraft, "helmet", 400),
		done("", `publishDraft(id: "next-year", at: "2100-01-06", overwrite: true)`), draftHas(`status failure`, `{"status": "SCHEDULED", "failure": null}`),
	})
	reach(5)
	run(t, server, []step{priced("", "helmet", 300)})
	reach(6)
	reach(7)
	run(t, server, []step{
		priced("", "e-bike-m", 3695), priced(`@asOf(time: "2100-01-06")`, "helmet", 400), {`{ catalogRevision }`, `3`},
		draftHas(state, `{"status": "PUBLISHED", "publishAt": "2100-01-06T00:00:00+01:00"}`),
	})
}

func TestTheCurrencysDecimalsHoldForProductsInADraft(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	draft := idOf(server.Client, `createDraft(input: {name: "First prices"})`)
	run(t, server, []step{
		done(`@inDraft(id: "`+draft+`")`, importing("sku,name,price\nA,Tent,10\n")), refused("", `updateSettings(input: {currency: "JPY"})`, "CONFLICT"),
		done("", `updateSettings(input: {currency: "EUR"})`), done("", `discardDraft(id: "`+draft+`")`), done("", `updateSettings(input: {currency: "JPY"})`),
	})
}

func TestQuoteEffectsAreInTheQuotesOwnCurrency(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.Do(`mutation {
		createQuote(input: {lines: [{itemId: "memory-card"}]}) { id }
		dollars: updateSettings(input: {currency: "USD", currencies: []}) { id }
		euros: updateSettings(input: {currencies: [{code: "EUR", exchangeRate: 0.5}]}) { id }
	}`, nil)
	// USD 24.95 is EUR 12.48, and 21% VAT on that is 2.62.
	server.Do(`{ draft(id: "`+idOf(server.Client, `createDraft(input: {name: "Empty"})`)+`") { quoteEffects(last: 1) { liveTotalInCents draftTotalInCents } } }`, nil).
		Is("draft.quoteEffects.0.liveTotalInCents", "1510").Is("draft.quoteEffects.0.draftTotalInCents", "1510")
}
