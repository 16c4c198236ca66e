package graph_test

import (
	"fmt"
	"maps"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

// Two bikes at 3750 with a deposit of 5000 each.
const twoBikes = mondayToThursday + `, lines: [{itemId: "city-bike-m", quantity: 2}]`

func calculation(input, fields string) string {
	return "{ calculateQuote(input: {" + input + "}) { " + fields + " } }"
}

func TestCalculateQuote(t *testing.T) {
	t.Parallel()
	const totals = "netInCents taxInCents totalInCents depositInCents"
	run(t, apitest.StartDemo(t), []step{
		// 10000 - 750 - 675 is 8575, and 21% of that 1800.75.
		{calculation(mondayToThursday+`, discountPercentage: 10, couponCode: " welcome10 ",
			lines: [{itemId: "city-bike-m", quantity: 2}, {name: "Delivery", priceEachInCents: 2500, discountable: false}]`,
			"subtotalInCents discountInCents couponInCents couponCode payableInCents taxValues { baseInCents } "+totals),
			`{"subtotalInCents": 10000, "discountInCents": 750, "couponInCents": 675, "couponCode": "WELCOME10", "payableInCents": 20376,
			"taxValues": [{"baseInCents": 8575}], "netInCents": 8575, "taxInCents": 1801, "totalInCents": 10376, "depositInCents": 10000}`},
		{calculation(twoBikes+`, taxExempt: true, depositType: PERCENTAGE_TOTAL, depositValue: 10`, totals),
			`{"netInCents": 7500, "taxInCents": 0, "totalInCents": 7500, "depositInCents": 750}`},
		// A day of each, less 10%, 10% and 50%.
		{calculation(mondayToThursday+`, lines: [{itemId: "camera-kit", quantity: 2, from: "2030-01-08", till: "2030-01-09",
			bundleChoices: [{bundleItemId: "camera-kit-lens", productId: "zoom-lens"}]}]`, "lines { priceInCents children { itemId priceInCents } }"),
			`{"lines": [{"priceInCents": 16100, "children": [{"itemId": "mirrorless-camera", "priceInCents": 10800},
			{"itemId": "zoom-lens", "priceInCents": 4500}, {"itemId": "tripod", "priceInCents": 800}]}]}`},
		{calculation(mondayToThursday+`, discountPercentage: 5, discountInCents: 5, couponCode: "none",
			lines: [{itemId: "helmet"}, {itemId: "none"}, {itemId: "cards-one-sided", quantity: 3}, {name: "Work"}]`, totals),
			"INVALID input.discountInCents; COUPON_REJECTED input.couponCode; NOT_FOUND input.lines.1.itemId; NO_PRICE input.lines.2.quantity; INVALID input.lines.3.priceEachInCents"},
		{calculation(`lines: []`, totals), "INVALID input.lines"},
		{calculation(`lines: [`+strings.Repeat(`{itemId: "memory-card"}`, 501)+`]`, totals), "LIMIT_EXCEEDED input.lines"},

		{`mutation { createTaxCategory(input: {taxRates: [{name: "", percentage: -1}]}) { id } }`,
			"INVALID input.name; INVALID input.taxRates.0.name; INVALID input.taxRates.0.percentage"},
		{`mutation { createTaxCategory(input: {name: "Zero"}) { taxRates { name } } }`, `{"taxRates": []}`},
		{`mutation { updateTaxCategory(id: "standard-vat", input: {taxRates: [{name: "State", percentage: 20}, {name: "City", percentage: 5}]}) { name } }`, `{"name": "Standard VAT"}`},
		{`{ taxCategories { taxRates { name } } }`, `[{"taxRates": [{"name": "State"}, {"name": "City"}]}, {"taxRates": []}]`},
		{`mutation { updateSettings(input: {taxMode: INCLUSIVE}) { taxMode } }`, `{"taxMode": "INCLUSIVE"}`},
		{calculation(twoBikes+`, depositType: NONE`, "taxValues { taxInCents } "+totals),
			`{"taxValues": [{"taxInCents": 1200}, {"taxInCents": 300}], "netInCents": 6000, "taxInCents": 1500, "totalInCents": 7500, "depositInCents": 0}`},
	})
}

func TestCoupons(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.SetTime(time.Date(2030, 1, 31, 22, 59, 59, 0, time.UTC)) // the last second of January in Amsterdam
	run(t, server, []step{
		{`mutation { createCoupon(input: {code: " Welcome10", percentage: 101, validFrom: "2030-01-02", validTill: "2030-01-01"}) { id } }`,
			"CONFLICT input.code; INVALID input.percentage; INVALID input.validTill"},
		{`mutation { updateCoupon(id: "welcome-coupon", input: {amountInCents: 5}) { id } }`, "INVALID input.amountInCents"},
		{`mutation { updateCoupon(id: "welcome-coupon", input: {percentage: null, amountInCents: 9000, validTill: "2030-01-31"}) { validTill minimumInCents } }`,
			`{"validTill": "2030-01-31T23:59:59+01:00", "minimumInCents": 5000}`},
		{calculation(twoBikes+`, couponCode: "WELCOME10"`, "couponInCents totalInCents"), `{"couponInCents": 7500, "totalInCents": 0}`},
	})
	idOf(server.Client, `archiveCoupon(id: "`+idOf(server.Client, `createCoupon(input: {code: "ARCHIVED", percentage: 5})`)+`")`)
	for reason, terms := range map[string]string{
		"UNKNOWN": "", "ARCHIVED": "", "NOT_YET_VALID": `validFrom: "2030-02-01"`, "EXPIRED": `validTill: "2030-01-30"`,
		"USED_UP": "maxRedemptions: 0", "BELOW_MINIMUM": "minimumInCents: 7501",
	} {
		if terms != "" {
			idOf(server.Client, `createCoupon(input: {code: "`+reason+`", percentage: 5, `+terms+`})`)
		}
		answer := server.Try(calculation(twoBikes+`, couponCode: "`+reason+`"`, "currency"), nil).Fails("COUPON_REJECTED input.couponCode")
		if got := answer.Errors[0].Extensions.Reason; got != reason {
			t.Errorf("the reason is %s, want %s", got, reason)
		}
	}
}

func TestASavedQuoteIsFrozenUntilItIsRevised(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	id := idOf(server.Client, `createQuote(input: {`+fridayToMonday+`, customerName: "Dockside Films", lines: [{itemId: "e-bike-m", optionIds: ["e-bike-spare-battery"]}]})`)
	read := `{ quote(id: "` + id + `") { ...` + allOf("Quote", 2) + " calculation" + allOf("QuoteCalculation", 5) + " input" + allOf("GivenQuote", 3) + "} }"
	before := server.Do(read, nil).Is("quote.calculation.subtotalInCents", "10083") // 8750 + 583 + 750
	server.Do(`mutation { updateProduct(id: "e-bike-m", input: {name: "New", sku: "NEW", basePriceInCents: 1000}) { id }
		archivePriceRuleset(id: "outdoor-rules") { id } updateTaxCategory(id: "standard-vat", input: {taxRates: []}) { id }
		updateSettings(input: {currency: "GBP", currencies: [], timeZone: "Asia/Tokyo"}) { currency } }`, nil)
	if after := server.Do(read, nil); string(after.Body) != string(before.Body) {
		t.Errorf("the quote became\n%s\nbut was\n%s", after.Body, before.Body)
	}
	run(t, server, []step{
		{`mutation { reviseQuote(id: "` + id + `", input: {lines: [{itemId: "none"}]}) { id } }`, "NOT_FOUND input.lines.0.itemId"},
		{`mutation { reviseQuote(id: "` + id + `") { number status customerName previous { number status } calculation { currency totalInCents } } }`,
			`{"number": 3, "status": "OPEN", "customerName": "Dockside Films", "previous": {"number": 2, "status": "SUPERSEDED"},
			"calculation": {"currency": "GBP", "totalInCents": 3250}}`},
		{`mutation { reviseQuote(id: "` + id + `") { id } }`, "CONFLICT id"},
		{`mutation { acceptQuote(id: "` + id + `") { id } }`, "CONFLICT id"},
		{`mutation { acceptQuote(id: "none") { id } }`, "NOT_FOUND id"},
		{`{ quote(id: "no\u0000ne") { id } }`, "null"},
	})
}

func TestQuoteStatusesAndFilters(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	server.SetTime(time.Date(2030, 1, 1, 12, 0, 0, 0, time.UTC))
	create := func(details string) string {
		return `id: "` + idOf(server.Client, `createQuote(input: {lines: [{name: "Work", priceEachInCents: 100}], `+details+`})`) + `"`
	}
	first, second := create(`customerName: "Émile & Co"`), create(`customerReference: "PO_7"`)
	third := create(`validUntil: "2030-01-02", customerName: "Dockside Films", note: "Soon"`)
	numbers := func(arguments, want string) step {
		return step{"{ quotes(" + arguments + ") { nodes { number } } }", `{"nodes": [` + want + `]}`}
	}
	server.SetTime(time.Date(2030, 1, 2, 23, 59, 59, 0, time.UTC))
	run(t, server, []step{
		{`{ quote(` + third + `) { status validUntil } }`, `{"status": "OPEN", "validUntil": "2030-01-02T23:59:59Z"}`},
		{`mutation { acceptQuote(` + first + `) { status } }`, `{"status": "ACCEPTED"}`},
		{`mutation { declineQuote(` + second + `) { status } }`, `{"status": "DECLINED"}`},
	})
	server.SetTime(time.Date(2030, 1, 3, 0, 0, 0, 0, time.UTC))
	run(t, server, []step{
		{`mutation { acceptQuote(` + first + `) { decidedAt } }`, `{"decidedAt": "2030-01-02T23:59:59Z"}`},
		{`mutation { declineQuote(` + first + `) { id } }`, "CONFLICT id"},
		{`mutation { reviseQuote(` + first + `) { id } }`, "CONFLICT id"},
		{`mutation { updateQuoteDetails(` + first + `, input: {note: "Late"}) { id } }`, "CONFLICT id"},
		{`mutation { acceptQuote(` + third + `) { id } }`, "CONFLICT id"},
		numbers(`filter: {status: EXPIRED}`, `{"number": 3}`),
		numbers(`filter: {status: OPEN}`, ``),
		numbers(`filter: {customerName: {prefix: "éMILE"}}`, `{"number": 1}`),
		numbers(`filter: {customerReference: {match: "_"}}`, `{"number": 2}`),
		numbers(`filter: {number: 2, createdAt: {lt: "2030-01-02"}}`, `{"number": 2}`),
		{`{ quotes(page: {size: 2}) { nodes { number } totalCount pageCount } }`, `{"nodes": [{"number": 3}, {"number": 2}], "totalCount": 3, "pageCount": 2}`},
		{`mutation { updateQuoteDetails(` + third + `, input: {customerName: "` + strings.Repeat("n", 201) + `"}) { id } }`, "LIMIT_EXCEEDED input.customerName"},
		{`mutation { updateQuoteDetails(` + third + `, input: {validUntil: "2030-02-01", note: null}) { status note customerName } }`,
			`{"status": "OPEN", "note": null, "customerName": "Dockside Films"}`},
		{`mutation { reviseQuote(` + second + `, input: {lines: [{name: "Work", priceEachInCents: 90}]}) { number customerReference } }`, `{"number": 4, "customerReference": null}`},
	})
}

// together sends requests at once, and counts their outcomes: the text at a path, or the first error.
func together(t *testing.T, client apitest.Client, path string, queries []string) map[string]int {
	answers := make([]*apitest.Answer, len(queries))
	var sending sync.WaitGroup
	for i, query := range queries {
		sending.Go(func() {
			var err error
			if answers[i], err = client.Post(query, nil); err != nil {
				t.Error(err)
			}
		})
	}
	if sending.Wait(); t.Failed() {
		t.FailNow()
	}
	outcomes := map[string]int{}
	for _, answer := range answers {
		if len(answer.Errors) > 0 {
			outcomes[answer.Errors[0].String()]++
		} else {
			outcomes[answer.Text(path)]++
		}
	}
	return outcomes
}

func TestConcurrentQuotes(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t) // it has quote 1
	idOf(server.Client, `updateCoupon(id: "welcome-coupon", input: {maxRedemptions: 1})`)
	var creates, accepts []string
	for i := range 12 {
		creates = append(creates, fmt.Sprintf(`mutation { createQuote(idempotencyKey: "key-%d", input: {%s, couponCode: "WELCOME10"}) { number } }`, i%4, twoBikes))
	}
	if got, want := together(t, server.Client, "createQuote.number", creates), (map[string]int{"2": 3, "3": 3, "4": 3, "5": 3}); !maps.Equal(got, want) {
		t.Errorf("the numbers are %v, want %v", got, want)
	}
	server.Try(`mutation { createQuote(idempotencyKey: "key-0", input: {`+twoBikes+`}) { id } }`, nil).Fails("CONFLICT idempotencyKey")

	saved := server.Do(`{ quotes { nodes { id } } }`, nil)
	for i := range 4 {
		accepts = append(accepts, `mutation { acceptQuote(id: "`+saved.Text(fmt.Sprintf("quotes.nodes.%d.id", i))+`") { status } }`)
	}
	if got, want := together(t, server.Client, "acceptQuote.status", accepts), (map[string]int{"ACCEPTED": 1, "COUPON_REJECTED id": 3}); !maps.Equal(got, want) {
		t.Errorf("accepting gave %v, want %v", got, want)
	}
	server.Do(`{ coupons { nodes { redemptions } } }`, nil).Is("coupons.nodes.0.redemptions", "1")
}
