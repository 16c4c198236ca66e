package graph_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestASavedInputHasEveryFieldOfTheInput(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"QuoteInput", "QuoteLineInput", "MeasureValueInput", "BundleChoiceInput", "PriceContext"} {
		for _, field := range schema.Types[name].Fields {
			if given := "Given" + strings.TrimSuffix(name, "Input"); schema.Types[given].Fields.ForName(field.Name) == nil {
				t.Errorf("%s lacks %s", given, field.Name)
			}
		}
	}
}

func TestASavedInputIsWhatWasSent(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	const blank = `"optionIds": [], "measures": [], "bundleChoices": [], "from": null, "till": null, "name": null, "priceEachInCents": null, "discountable": null,
		"taxable": null, "taxCategoryId": null, "units": null, "unit": null, "description": null, "discountPercentage": null, "agreedPriceInCents": null`
	// Of two equal names in an object, the later counts.
	const sent = `{"from": "2030-06-10T09:00:00+02:00", "till": "2030-06-13T09:00:00+02:00", "discountPercentage": "7.5", "discountInCents": null,
		"couponCode": "welcome10", "taxExempt": true, "depositType": "FIXED", "depositValue": "5000", "taxRegion": "germany",
		"customerName": "Harbour", "customerReference": "PO-7", "note": "Side entrance.", "validUntil": "2030-05-31T23:59:59+02:00",
		"context": {"customerGroups": ["trade"], "currency": "GBP", "at": "2030-05-01T12:00:00+02:00"},
		"feeIds": ["site-delivery"], "declinedFeeIds": ["party-waiver"], "waivedFeeIds": ["site-delivery"],
		"instalments": [{"name": "Down", "percentage": "50", "amountInCents": null, "daysBeforePickup": 7}, {"name": "Rest", "percentage": null, "amountInCents": null, "daysBeforePickup": null}],
		"lines": [
			{` + blank + `, "itemId": "vinyl-banner", "quantity": 2, "optionIds": ["hem"], "measures": [{"name": "width", "value": "2.5"}, {"name": "height", "value": "1"}],
				"description": "Welcome", "discountPercentage": "5"},
			{` + blank + `, "itemId": "camera-kit", "quantity": 1, "bundleChoices": [{"bundleItemId": "camera-kit-lens", "productId": "zoom-lens"}],
				"from": "2030-06-11T09:00:00+02:00", "till": "2030-06-12T09:00:00+02:00", "agreedPriceInCents": 9000},
			{` + blank + `, "itemId": null, "quantity": 3, "name": "Crew", "priceEachInCents": 4000, "units": "1.5", "unit": "hours",
				"discountable": false, "taxable": true, "taxCategoryId": "standard-vat"}]}`
	var input any
	if err := json.Unmarshal([]byte(sent), &input); err != nil {
		t.Fatal(err)
	}
	fields := "input" + strings.ReplaceAll(allOf("GivenQuote", 3), "__typename", "")
	server.Do(`mutation ($input: QuoteInput!) { createQuote(input: $input) { `+fields+` } }`, apitest.Vars{"input": input}).Is("createQuote.input", sent)

	id := idOf(server.Client, `createQuote(input: {`+twoBikes+`, discountInCents: 100, validUntil: "2030-01-06"})`)
	idOf(server.Client, `updateQuoteDetails(id: "`+id+`", input: {note: "Corrected"})`)
	idOf(server.Client, `updateSettings(input: {timeZone: "Europe/London"})`)
	run(t, server, []step{
		{`{ quote(id: "` + id + `") { input { from validUntil note discountInCents instalments { name } context { currency customerGroups at } } } }`,
			`{"input": {"from": "2030-01-07T10:00:00+01:00", "validUntil": "2030-01-06T23:59:59+01:00", "note": "Corrected", "discountInCents": 100, "instalments": null,
			"context": {"currency": "EUR", "customerGroups": [], "at": null}}}`},
		{`mutation { createQuote(input: {` + twoBikes + `, instalments: []}) { input { instalments { name } } } }`, `{"input": {"instalments": []}}`},
	})
}

func TestOnlyWhatWasShownIsSaved(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	shown := func() string {
		return server.Do(calculation(twoBikes, "fingerprint"), nil).Text("calculateQuote.fingerprint")
	}
	save := func(fingerprint string) string {
		return `mutation { createQuote(input: {` + twoBikes + `, note: "No amount"}, fingerprint: "` + fingerprint + `") { number calculation { fingerprint } } }`
	}
	first := shown()
	run(t, server, []step{{save(first), `{"number": 2, "calculation": {"fingerprint": "` + first + `"}}`}})
	id := server.Do(`{ quotes { nodes { id } } }`, nil).Text("quotes.nodes.0.id")
	for _, change := range []string{
		`updateProduct(id: "city-bike-m", input: {basePriceInCents: 1501})`,
		`updateProduct(id: "city-bike-m", input: {depositInCents: 1})`,
		`updateSettings(input: {instalments: [{name: "Down", percentage: 10}, {name: "Rest"}]})`,
		`updateSettings(input: {instalments: [{name: "Down", percentage: 10}, {name: "Rest", daysBeforePickup: 90}]})`,
	} {
		before := shown()
		idOf(server.Client, change)
		run(t, server, []step{
			{save(before), "CONFLICT fingerprint"},
			{`mutation { reviseQuote(id: "` + id + `", fingerprint: "` + before + `") { id } }`, "CONFLICT fingerprint"},
		})
	}
	run(t, server, []step{{`{ quotes { nodes { status } } }`, `{"nodes": [{"status": "OPEN"}, {"status": "OPEN"}]}`}})
}

func TestRevisingTwiceWithOneKey(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	first := idOf(server.Client, `createQuote(input: {`+twoBikes+`}, idempotencyKey: "first")`)
	other := idOf(server.Client, `createQuote(input: {`+twoBikes+`})`)
	revise := func(id, more string) string {
		return `mutation { reviseQuote(id: "` + id + `", ` + more + `) { number } }`
	}
	run(t, server, []step{
		{revise(first, `idempotencyKey: "first", input: {`+twoBikes+`}`), "CONFLICT idempotencyKey"},
		{revise(first, `idempotencyKey: "again"`), `{"number": 4}`},
		{revise(first, `idempotencyKey: "again"`), `{"number": 4}`},
		{revise(first, `idempotencyKey: "again", input: {`+twoBikes+`}`), "CONFLICT idempotencyKey"},
		{revise(other, `idempotencyKey: "again"`), "CONFLICT idempotencyKey"},
		{revise(other, `idempotencyKey: "more", input: {`+twoBikes+`}`), `{"number": 5}`},
		{revise(other, `idempotencyKey: "more", input: {`+twoBikes+`}`), `{"number": 5}`},
		{`mutation { createQuote(input: {` + twoBikes + `}, idempotencyKey: "more") { id } }`, "CONFLICT idempotencyKey"},
		{`{ quotes(filter: {idempotencyKey: "again"}) { nodes { number } } }`, `{"nodes": [{"number": 4}]}`},
		{`{ quotes(filter: {idempotencyKey: "again\u0000"}) { totalCount } }`, `{"totalCount": 0}`},
	})
}

func TestVersionsGoBothWays(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	ids := []string{idOf(server.Client, `createQuote(input: {`+twoBikes+`})`)}
	alone := idOf(server.Client, `createQuote(input: {`+twoBikes+`})`)
	for range 2 {
		ids = append(ids, idOf(server.Client, `reviseQuote(id: "`+ids[len(ids)-1]+`")`))
	}
	for _, id := range ids {
		server.Do(`{ quote(id: "`+id+`") { versions { number } } }`, nil).Is("quote.versions", `[{"number": 5}, {"number": 4}, {"number": 2}]`)
	}
	server.Do(`{ quote(id: "`+alone+`") { versions { number } } }`, nil).Is("quote.versions", `[{"number": 3}]`)
}

func TestChangingAnAcceptedQuoteAtTheAgreedPrices(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	idOf(server.Client, `updateCoupon(id: "welcome-coupon", input: {maxRedemptions: 1})`)
	const input = `input: {` + twoBikes + `, couponCode: "WELCOME10"}`
	id, rival := idOf(server.Client, `createQuote(`+input+`)`), idOf(server.Client, `createQuote(`+input+`)`)
	agreed, _ := json.Marshal(server.Do(`{ catalogRevision }`, nil).At("catalogRevision"))
	asAgreed := `@asOf(revision: ` + string(agreed) + `)`
	standing := func(id string) string { return `{ quote(id: "` + id + `") { status acceptedBy whyNotAcceptable } }` }
	run(t, server, []step{
		{standing(rival), `{"status": "OPEN", "acceptedBy": null, "whyNotAcceptable": null}`},
		{`mutation { acceptQuote(id: "` + id + `", acceptedBy: " The buyer ") { acceptedBy } }`, `{"acceptedBy": "The buyer"}`},
		{standing(rival), `{"status": "OPEN", "acceptedBy": null, "whyNotAcceptable": "the quote's coupon \"WELCOME10\" is used up; revise the quote without it"}`},
		{`mutation { updateProduct(id: "city-bike-m", input: {basePriceInCents: 3000}) { id } }`, `{"id": "city-bike-m"}`},

		// The coupon's one use is the accepted quote's own. 7500 or 15000, less 10%, and 21%.
		{`{ previewQuote(` + input + `) { document } }`, "COUPON_REJECTED input.couponCode"},
		{`{ previewQuote(` + input + `, revises: "none") { document } }`, "NOT_FOUND revises"},
		{`{ previewQuote(` + input + `, revises: "` + id + `") { calculation { totalInCents } } }`, `{"calculation": {"totalInCents": 16335}}`},
		{`query ` + asAgreed + ` { previewQuote(` + input + `, revises: "` + id + `") { calculation { totalInCents } } }`, `{"calculation": {"totalInCents": 8168}}`},

		{`mutation { reviseQuote(id: "` + id + `") { id } }`, "CONFLICT id"},
		{`mutation { reviseQuote(id: "` + id + `", input: {lines: []}, cancelAccepted: true) { id } }`, "INVALID input.lines"},
		{standing(id), `{"status": "ACCEPTED", "acceptedBy": "The buyer", "whyNotAcceptable": "quote 2 is accepted"}`},
		{`{ coupon(id: "welcome-coupon") { redemptions } }`, `{"redemptions": 1}`},
		{`mutation ` + asAgreed + ` { reviseQuote(id: "` + id + `", cancelAccepted: true) { whyNotAcceptable calculation { totalInCents } previous { status acceptedBy } } }`,
			`{"whyNotAcceptable": null, "calculation": {"totalInCents": 8168}, "previous": {"status": "SUPERSEDED", "acceptedBy": "The buyer"}}`},
		{`{ coupon(id: "welcome-coupon") { redemptions } }`, `{"redemptions": 0}`},
	})
}

func TestDetailsThatChangedMeanwhile(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	id := idOf(server.Client, `createQuote(input: {`+twoBikes+`})`)
	arguments := func() string {
		return `id: "` + id + `", detailsVersion: "` + server.Do(`{ quote(id: "`+id+`") { detailsVersion } }`, nil).Text("quote.detailsVersion") + `"`
	}
	stale := arguments()
	run(t, server, []step{
		{`mutation { updateQuoteDetails(` + stale + `, input: {note: ""}) { note } }`, `{"note": ""}`}, // which reads as none did
		{`mutation { updateQuoteDetails(` + stale + `, input: {note: "First"}) { note } }`, `{"note": "First"}`},
		{`mutation { updateQuoteDetails(` + stale + `, input: {note: "Second"}) { note } }`, "CONFLICT detailsVersion"},
		{`mutation { reviseQuote(` + stale + `) { id } }`, "CONFLICT detailsVersion"},
		{`mutation { acceptQuote(` + stale + `) { id } }`, "CONFLICT detailsVersion"},
		{`mutation { declineQuote(` + stale + `) { id } }`, "CONFLICT detailsVersion"},
		{`mutation { acceptQuote(id: "` + id + `", acceptedBy: "` + strings.Repeat("n", 201) + `") { id } }`, "LIMIT_EXCEEDED acceptedBy"},
	})
	run(t, server, []step{{`mutation { declineQuote(` + arguments() + `, declineReason: "Too dear") { status declineReason } }`, `{"status": "DECLINED", "declineReason": "Too dear"}`}})
}

func TestDocumentsInTheAPI(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	const input = `input: {` + twoBikes + `, customerName: "<Harbour>"}`
	for title, page := range map[string]string{
		"<h1>Quote</h1>":   server.Do(`{ previewQuote(`+input+`) { document } }`, nil).Text("previewQuote.document"),
		"<h1>Quote 2</h1>": server.Do(`mutation { createQuote(`+input+`) { document } }`, nil).Text("createQuote.document"),
	} {
		if !strings.Contains(page, title) || !strings.Contains(page, "&lt;Harbour&gt;") || !strings.Contains(page, "€90.75") || strings.Contains(page, "<form") {
			t.Errorf("want %s, the customer as text, the total and no form in %s", title, page)
		}
	}
}

func TestExemptedTax(t *testing.T) {
	t.Parallel()
	advice := func(exempt string) string {
		return calculation(`lines: [{name: "Advice", priceEachInCents: 12100}], taxExempt: `+exempt, "exemptedTaxInCents")
	}
	run(t, apitest.StartDemo(t), []step{
		{advice("true"), `{"exemptedTaxInCents": 0}`},
		{`mutation { updateSettings(input: {taxMode: INCLUSIVE}) { taxMode } }`, `{"taxMode": "INCLUSIVE"}`},
		{advice("false"), `{"exemptedTaxInCents": 0}`},
		{advice("true"), `{"exemptedTaxInCents": 2100}`},
	})
}
