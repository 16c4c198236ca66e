package graph_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// The demo's list "Trade" takes 15% off, and asks 95.00 for the tent. A helmet is 3.00 a day.

func changingTrade(input string) string {
	return `updatePriceList(id: "trade-prices", input: {` + input + `})`
}

func writingEntries(entries string) string { return changingTrade("entries: [" + entries + "]") }

func helmetCosts(directive, context string, cents int) step {
	return step{
		"query " + directive + ` { itemPrices(itemIds: ["helmet"], chargeLength: 86400, context: {` + context + `}) { nodes { priceEachInCents } } }`,
		fmt.Sprintf(`{"nodes": [{"priceEachInCents": %d}]}`, cents),
	}
}

func conflictSays(problem string) step {
	return step{`{ draft(id: "next-year") { conflicts { nodes { problem } } } }`, `{"conflicts": {"nodes": [{"problem": "` + problem + `"}]}}`}
}

const asTrade = `customerGroups: ["trade"]`

func TestWritingPriceLists(t *testing.T) {
	t.Parallel()
	const entries = `{ priceList(id: "trade-prices") { entries(page: {number: 2, size: 2}) { totalCount nodes { id basePriceInCents percentage product { name } productGroup { name } } } } }`
	runEach(t, map[string][]step{
		"a list's fields": {
			{`mutation { createPriceList(input: {name: "Club", customerGroups: [" Club ", "CLUB", "gold"], currency: " chf", validFrom: "2030-01-01", validTill: "2030-01-31",
				percentage: -5, rounding: {stepInCents: 5}}) { priority customerGroups currency validFrom validTill percentage rounding { endingInCents direction } archived } }`,
				`{"priority": 0, "customerGroups": ["Club", "gold"], "currency": "CHF", "validFrom": "2030-01-01T00:00:00+01:00", "validTill": "2030-01-31T23:59:59+01:00",
				"percentage": "-5", "rounding": {"endingInCents": 0, "direction": "NEAREST"}, "archived": false}`},
			{`{ priceLists(filter: {customerGroup: "GOLD "}) { nodes { name } } }`, `{"nodes": [{"name": "Club"}]}`},
			{"mutation { " + changingTrade(`priority: null, customerGroups: null, percentage: null, entries: null`) + " { customerGroups percentage entries { totalCount } } }",
				`{"customerGroups": ["trade"], "percentage": null, "entries": {"totalCount": 2}}`},
			refused("", `createPriceList(input: {name: " TRADE"})`, "CONFLICT input.name"),
			refused("", `createPriceList(input: {customerGroups: ["a", "A", " "], currency: "euro", validFrom: "2030-02-01", validTill: "2030-01-31", percentage: -101,
				rounding: {stepInCents: 5, endingInCents: 5}})`,
				"INVALID input.name; INVALID input.customerGroups.2; INVALID input.currency; INVALID input.validTill; INVALID input.percentage; INVALID input.rounding.endingInCents"),
		},
		"entries are replaced and removed": {
			done("", writingEntries(`{productId: "helmet", basePriceInCents: 200}, {productGroupId: "helmets", minQuantity: 5, percentage: -50}`)),
			helmetCosts("", asTrade, 200),
			done("", writingEntries(`{productId: "helmet", percentage: -10}`)),
			{entries, `{"entries": {"totalCount": 4, "nodes": [
				{"id": "trade-prices/helmet/1", "basePriceInCents": null, "percentage": "-10", "product": {"name": "Helmet"}, "productGroup": null},
				{"id": "trade-prices/helmets/5", "basePriceInCents": null, "percentage": "-50", "product": null, "productGroup": {"name": "Helmets"}}]}}`},
			done("", writingEntries(`{productId: "helmet", destroy: true}, {productId: "helmet", basePriceInCents: 1}, {productId: "helmet", basePriceInCents: 2}`)),
			helmetCosts("", asTrade, 2),
			done("", writingEntries(`{productId: "helmet", destroy: true}`)),
			helmetCosts("", asTrade, 255),
			refused("", writingEntries(`{productId: "helmet", destroy: true}, {destroy: true}`), "NOT_FOUND input.entries.0.destroy; INVALID input.entries.1.productId"),
			refused("", writingEntries(`{productId: "helmets", minQuantity: 5, destroy: true}`), "NOT_FOUND input.entries.0.destroy"),
		},
		"bad entries": {
			refused("", writingEntries(`{percentage: 1}, {productId: "helmet", productGroupId: "helmets", percentage: 1}, {productId: "canoe"},
				{productId: "tripod", minQuantity: 0, percentage: 1}, {productId: "speaker", basePriceInCents: 1, percentage: 1}, {productGroupId: "boats", basePriceInCents: 1}`),
				"INVALID input.entries.0.productId; INVALID input.entries.1.productGroupId; INVALID input.entries.2.percentage; "+
					"INVALID input.entries.3.minQuantity; INVALID input.entries.4.percentage; INVALID input.entries.5.basePriceInCents"),
			refused("", writingEntries(`{productId: "helmets", percentage: 1}, {productGroupId: "none", percentage: 1}, {productId: "helmet", minQuantity: 1000000001, percentage: -101}`),
				"NOT_FOUND input.entries.0.productId; NOT_FOUND input.entries.1.productGroupId; LIMIT_EXCEEDED input.entries.2.minQuantity; INVALID input.entries.2.percentage"),
			refused("", writingEntries(`{productId: "flyers-a5", basePriceInCents: 1}, {productId: "helmet", rates: [{period: DAYS, priceInCents: 1}]},
				{productId: "trencher", quantityPrices: [{startQty: 1, priceInCents: 1}]}, {productId: "cards-two-sided", quantityPrices: [{startQty: 1, percentage: 5}]}`),
				"INVALID input.entries.0.basePriceInCents; INVALID input.entries.1.rates; INVALID input.entries.2.quantityPrices; INVALID input.entries.3.quantityPrices.0.percentage"),
			refused("", writingEntries(numbered(10_001, `{minQuantity:#}`)), "LIMIT_EXCEEDED input.entries"),
		},
		"what is archived": {
			done("", writingEntries(`{productId: "canoe", percentage: -1}`)),
			done("", `archiveProduct(id: "canoe")`),
			refused("", writingEntries(`{productId: "canoe", minQuantity: 2, percentage: -1}`), "ARCHIVED input.entries.0.productId"),
			done("", writingEntries(`{productId: "canoe", destroy: true}`)),
			done("", `archivePriceList(id: "trade-prices")`),
			helmetCosts("", asTrade, 300),
			refused("", writingEntries(`{productId: "party-tent", destroy: true}`), "ARCHIVED id"),
			{`{ priceLists(filter: {archived: true}) { nodes { entries { totalCount } } } }`, `{"nodes": [{"entries": {"totalCount": 2}}]}`},
			{`mutation { restore(id: "trade-prices") }`, `"trade-prices"`},
			helmetCosts("", asTrade, 255),
		},
		"history": {
			done("", writingEntries(`{productId: "helmet", basePriceInCents: 200}`)),
			done("", writingEntries(`{productId: "helmet", basePriceInCents: 200}`)),
			{`{ revisions(recordId: "trade-prices/helmet/1") { nodes { number summary changes { nodes { kind name } } } } }`, `{"nodes": [{"number": 2,
				"summary": "Added the price list entry \"Trade: Helmet\"", "changes": {"nodes": [{"kind": "price list entry", "name": "Trade: Helmet"}]}}]}`},
			done("@ifUnchangedSince(revision: 1)", writingEntries(`{productId: "canoe", percentage: -1}`)),
			refused("@ifUnchangedSince(revision: 1)", writingEntries(`{productId: "helmet", basePriceInCents: 100}`), "CONFLICT"),
			undo(2), helmetCosts("", asTrade, 255), helmetCosts("@asOf(revision: 2)", asTrade, 200),
		},
		"a draft": {
			done(`@inDraft(id: "next-year")`, writingEntries(`{productId: "helmet", basePriceInCents: 200}`)),
			helmetCosts("", asTrade, 255), helmetCosts(`@inDraft(id: "next-year")`, asTrade, 200),
			done("", writingEntries(`{productId: "helmet", percentage: -10}`)),
			refused("", `publishDraft(id: "next-year")`, "CONFLICT id"),
			conflictSays(`percentage of the price list entry \"Trade: Helmet\" (trade-prices/helmet/1) was set to \"-10\" after the draft changed it`),
			helmetCosts(`@inDraft(id: "next-year")`, asTrade, 200),
			done("", `publishDraft(id: "next-year", overwrite: true)`),
			helmetCosts("", asTrade, 200),
		},
		"writing an entry again settles its collision": {
			done(`@inDraft(id: "next-year")`, writingEntries(`{productId: "party-tent", basePriceInCents: 200}`)),
			done("", writingEntries(`{productId: "party-tent", percentage: -10}`)),
			refused("", `publishDraft(id: "next-year")`, "CONFLICT id"),
			done(`@inDraft(id: "next-year")`, writingEntries(`{productId: "party-tent", basePriceInCents: 201}`)),
			done("", `publishDraft(id: "next-year")`),
		},
		"a draft's exchange rates are for the currency that it saw": {
			done("", `updateSettings(input: {currencies: []})`),
			done(`@inDraft(id: "next-year")`, `updateSettings(input: {currencies: [{code: "JPY", exchangeRate: 160}]})`),
			done("", `updateSettings(input: {currency: "GBP"})`),
			refused("", `publishDraft(id: "next-year", overwrite: true)`, "CONFLICT id"),
			done(`@inDraft(id: "next-year")`, `updateSettings(input: {currencies: [{code: "JPY", exchangeRate: 190}]})`),
			done("", `publishDraft(id: "next-year")`),
			helmetCosts("", `currency: "JPY"`, 570),
		},
		"adjustPrices leaves lists alone": {
			done("", writingEntries(`{productId: "helmet", basePriceInCents: 200}`)),
			done("", `adjustPrices(input: {percentage: 50})`),
			helmetCosts("", asTrade, 200), helmetCosts("", "", 450),
		},
		"currencies": {
			{`mutation { updateSettings(input: {currencies: [{code: "kwd", exchangeRate: "0.333333"}]}) { currencies { code decimals rounding { direction } } } }`,
				`{"currencies": [{"code": "KWD", "decimals": 3, "rounding": null}]}`},
			helmetCosts("", `currency: " kwd"`, 1000), helmetCosts("", `currency: "EUR"`, 300),
			{`mutation { updateSettings(input: {currencies: null}) { currencies { code } } }`, `{"currencies": [{"code": "KWD"}]}`},
			refused("", `updateSettings(input: {currency: "USD"})`, "CONFLICT input.currency"),
			refused("", `updateSettings(input: {currencies: [{code: "EUR", exchangeRate: 1}, {code: "X", exchangeRate: 0}, {code: "CHF", exchangeRate: 1}, {code: "chf", exchangeRate: 1}]})`,
				"INVALID input.currencies.0.code; INVALID input.currencies.1.code; INVALID input.currencies.1.exchangeRate; INVALID input.currencies.3.code"),
		},
	})
}

func TestLimitsOnPriceLists(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	if _, err := server.Service.Write(t.Context(), func(ed *service.Editor) error {
		for n := range models.MaxPriceLists - 1 {
			list := &models.PriceList{Meta: models.Meta{ID: fmt.Sprint(n)}, Name: fmt.Sprint(n), CustomerGroups: []string{fmt.Sprint("group-", n/100)}}
			if ed.Put(list); n < 100 {
				list.CustomerGroups = nil
			}
		}
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	run(t, server, []step{
		refused("", `createPriceList(input: {name: "New"})`, "LIMIT_EXCEEDED input.customerGroups"),
		refused("", `createPriceList(input: {name: "New", customerGroups: ["new", "GROUP-1"]})`, "LIMIT_EXCEEDED input.customerGroups.1"),
		done("", `createPriceList(input: {name: "New", customerGroups: ["group-99"]})`),
		refused("", `createPriceList(input: {name: "Newer", customerGroups: ["new"]})`, "LIMIT_EXCEEDED input"),
		done("", `archivePriceList(id: "0")`),
		done("", `createPriceList(input: {name: "Newer"})`),
		{`mutation { restore(id: "0") }`, "LIMIT_EXCEEDED id; LIMIT_EXCEEDED id"},
		{`{ itemPrices(itemIds: [], context: {customerGroups: [` + numbered(20, `"group-#"`) + `]}) { totalCount } }`, `{"totalCount": 0}`},
		{`{ itemPrices(itemIds: [], context: {customerGroups: [` + numbered(21, `"group-#"`) + `]}) { totalCount } }`, "LIMIT_EXCEEDED context.customerGroups"},
	})
}

// In yen, a day of the helmet is 489.75, so 490, and with 15% off 416.5, so 417.
func TestEveryFieldThatPricesTakesTheContext(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	idOf(server.Client, `updateBundle(id: "bikes-for-two", input: {bundleItems: [{id: "bikes-for-two-bikes", destroy: true}]})`)
	for path, call := range map[string]string{
		"itemPrices.nodes.0.priceEachInCents":      `itemPrices(productGroupId: "helmets", chargeLength: 86400, #) { nodes { priceEachInCents } }`,
		"bundleBreakdown.items.0.priceEachInCents": `bundleBreakdown(bundleId: "bikes-for-two", chargeLength: 86400, ignoreDiscount: true, #) { items { priceEachInCents } }`,
		"configuredPrice.priceInCents":             `configuredPrice(productId: "helmet", quantity: 1, chargeLength: 86400, #) { priceInCents }`,
		"configurator.price.priceInCents":          `configurator(productId: "helmet", quantity: 1, chargeLength: 86400, #) { price { priceInCents } }`,
		"priceCalendar.0.priceInCents":             `priceCalendar(itemId: "helmet", firstFrom: "2030-01-07", days: 1, length: 86400, #) { priceInCents }`,
		"priceByLength.0.priceInCents":             `priceByLength(itemId: "helmet", lengths: [86400], #) { priceInCents }`,
		"productGroup.fromPrice.priceInCents":      `productGroup(id: "helmets") { fromPrice(#) { priceInCents } }`,
		"calculateQuote.subtotalInCents":           `calculateQuote(input: {from: "2030-01-07", till: "2030-01-08", lines: [{itemId: "helmet"}], #}) { subtotalInCents }`,
		"whatIf.prices.0.newPriceInCents": `whatIf(changes: {products: [{id: "helmet", input: {name: "Hat"}}]}, itemIds: ["helmet"], periods: [{chargeLength: 86400}], #) {
			prices { newPriceInCents } }`,
	} {
		in := func(context string) string {
			return "{ " + strings.Replace(call, "#", "context: {"+context+"}", 1) + " }"
		}
		server.Do(in(asTrade+`, currency: "JPY"`), nil).Is(path, "417")
		want := "NO_PRICE context.currency"
		if strings.HasPrefix(path, "calculateQuote") {
			want = "NO_PRICE input.context.currency"
		}
		server.Try(in(`currency: "USD"`), nil).Fails(want)
	}
	// The tent is 120.00 a day, or 95.00 for trade, and the cinema camera 140.00, or 119.00.
	idOf(server.Client, changingTrade(`entries: [{productId: "cinema-camera", basePriceInCents: 9000}]`))
	const sorted = `itemPrices(itemIds: ["party-tent", "cinema-camera"], chargeLength: 86400, sort: PRICE_ASC, context: {%s}) { nodes { itemId } }`
	server.Do(fmt.Sprintf("{ a: "+sorted+" b: "+sorted+" }", asTrade, ""), nil).Is("a.nodes.0.itemId", `"cinema-camera"`).Is("b.nodes.0.itemId", `"party-tent"`)
}

func TestTheTimeOfTheOrder(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.SetTime(time.Date(2030, time.January, 15, 12, 0, 0, 0, time.UTC))
	idOf(server.Client, `createCoupon(input: {code: "OLD", amountInCents: 100, minimumInCents: 1000, validTill: "2029-12-31"})`)
	const cart = `couponCode: "OLD", lines: [{name: "Advice", priceEachInCents: %d}], context: {at: "2029-12-31 23:59", currency: "JPY"}`
	old := idOf(server.Client, `createQuote(input: {validUntil: "2030-01-15", `+fmt.Sprintf(cart, 1633)+`})`)
	run(t, server, []step{
		{calculation(fmt.Sprintf(cart, 1632), "at"), "COUPON_REJECTED input.couponCode"},
		{calculation(`couponCode: "OLD", lines: [{name: "Advice", priceEachInCents: 5000}]`, "at"), "COUPON_REJECTED input.couponCode"},
		{calculation(`lines: [{itemId: "none"}], context: {currency: "USD"}`, "at"), "NO_PRICE input.context.currency; NOT_FOUND input.lines.0.itemId"},
		done("", `createQuote(input: {lines: [{itemId: "memory-card"}], context: {at: "9999-12-31T23:59:59Z"}})`),
		done("", `createQuote(input: {lines: [{itemId: "memory-card"}], context: {at: "0001-01-01"}})`),
		{`{ quotes { nodes { calculation { subtotalInCents @skip(if: true) } } } }`, `{"nodes": [{"calculation": {}}, {"calculation": {}}, {"calculation": {}}, {"calculation": {}}]}`},
		{calculation(`lines: [{itemId: "memory-card"}]`, "at"), `{"at": "2030-01-15T13:00:00+01:00"}`},
		{`mutation { acceptQuote(id: "` + old + `") { status calculation { at couponInCents } } }`,
			`{"status": "ACCEPTED", "calculation": {"at": "2029-12-31T23:59:00+01:00", "couponInCents": 163}}`},
		// 35.00 less 30% is 24.50, and the sale rounds down to .95.
		{`{ itemPrices(itemIds: ["e-bike-m"], chargeLength: 86400, context: {at: "2025-12-01 23:59:30"}) { nodes { priceEachInCents } } }`, `{"nodes": [{"priceEachInCents": 2395}]}`},
		// The camper's early booking takes 10% off two nights at 135.00, raised to seven.
		{`{ configuredPrice(productId: "camper-van", quantity: 1, from: "2030-07-10 15:00", till: "2030-07-12 10:00", context: {at: "2030-07-09"}) { priceInCents } }`, `{"priceInCents": 94500}`},
		{`{ configuredPrice(productId: "camper-van", quantity: 1, from: "2030-07-10 15:00", till: "2030-07-12 10:00", context: {at: "2029-07-09"}) { priceInCents } }`, `{"priceInCents": 85050}`},
	})
}

// A memory card is 24.95: 21.21 for trade, and 4073 yen less 15% is 3462.
func TestAQuoteKeepsItsContext(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.SetTime(time.Date(2030, time.January, 15, 12, 0, 0, 0, time.UTC))
	plain, trade := server.As(models.RoleAdmin), server.As(models.RoleSales, " Trade")
	const fields = ` { id calculation { currency currencyDecimals customerGroups at subtotalInCents lines { priceList { name } } } } }`
	create := func(by apitest.Client, context string) *apitest.Answer {
		return by.Do(`mutation { q: createQuote(idempotencyKey: "`+strings.ReplaceAll(context, `"`, "")+`.", input: {lines: [{itemId: "memory-card"}], context: {`+context+`}})`+fields, nil)
	}
	revise := func(by apitest.Client, old *apitest.Answer, input string) *apitest.Answer {
		return by.Do(`mutation { q: reviseQuote(id: "`+old.Text("q.id")+`"`+input+`)`+fields, nil)
	}
	const inYen = `{"currency": "JPY", "currencyDecimals": 0, "customerGroups": ["Trade"], "at": "2030-01-%dT13:00:00+01:00", "subtotalInCents": 3462, "lines": [{"priceList": {"name": "%s"}}]}`
	first := create(trade, `currency: "JPY"`).Is("q.calculation", fmt.Sprintf(inYen, 15, "Trade"))
	public, dated := create(plain, "").Is("q.calculation.subtotalInCents", "2495"), create(trade, `at: "2029-01-01", customerGroups: ["other"]`)

	server.SetTime(time.Date(2030, time.January, 16, 12, 0, 0, 0, time.UTC))
	idOf(plain, changingTrade(`name: "Pro"`))
	create(plain, `currency: "JPY"`).Is("q.id", `"`+first.Text("q.id")+`"`).Is("q.calculation", fmt.Sprintf(inYen, 15, "Trade"))
	second := revise(plain, first, "").Is("q.calculation", fmt.Sprintf(inYen, 16, "Pro"))
	revise(trade, public, "").Is("q.calculation.subtotalInCents", "2495")
	idOf(plain, `updateSettings(input: {timeZone: "Asia/Tokyo"})`)
	revise(trade, dated, "").Is("q.calculation.at", `"2029-01-01T08:00:00+09:00"`).Is("q.calculation.customerGroups", `["other"]`)
	plain.Do(`{ draft(id: "next-year") { quoteEffects(last: 3) { liveTotalInCents } } }`, nil).Is("draft.quoteEffects.2.liveTotalInCents", "4189") // with 21% VAT
	revise(trade, second, `, input: {lines: [{itemId: "memory-card"}]}`).Is("q.calculation.currency", `"EUR"`).Is("q.calculation.subtotalInCents", "2121")
}
