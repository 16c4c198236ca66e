package graph_test

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestFieldsOfTerms(t *testing.T) {
	t.Parallel()
	update := func(id, input, selection string) string {
		return fmt.Sprintf(`mutation { updatePriceRule(id: %q, input: {%s}) { %s } }`, id, input, selection)
	}
	group := func(id, input string) string {
		return fmt.Sprintf(`mutation { updateProductGroup(id: %q, input: {%s}) { chargeStep rateStrategy } }`, id, input)
	}
	run(t, apitest.StartDemo(t), []step{
		{`{ priceRule(id: "late-return") { period length matchStrategy adjustmentStrategy } }`, `{"period": "DAY", "length": 1800, "matchStrategy": "OVERLAP", "adjustmentStrategy": "CHARGE"}`},
		{update("late-return", `period: HOUR, length: 3600`, "id"), "INVALID input.length"},
		{update("late-return", `ruleType: MIN_CHARGE`, "period length"), `{"period": null, "length": 1800}`},
		{update("on-request", `minDuration: null`, "id"), "INVALID input.ruleType"},
		{update("summer", `seasonal: null, exclusive: null`, "seasonal exclusive adjustmentStrategy"), `{"seasonal": true, "exclusive": true, "adjustmentStrategy": "AMOUNT"}`},
		{update("summer", `value: 5`, "id"), "INVALID input.seasonal"},
		{update("first-night", `ruleType: RANGE_OF_DAYS, fromDay: MONDAY, tillDay: MONDAY, value: 1`, "matchStrategy"), `{"matchStrategy": "OVERLAP"}`},

		{group("studios", `chargeStep: 7200`), "INVALID input.chargeStep"},
		{group("studios", `priceType: FIXED, rateStrategy: null`), `{"chargeStep": null, "rateStrategy": "CHEAPEST"}`},
		{group("studios", `chargeStep: 900`), "INVALID input.chargeStep"},
		{group("tools", `rateStrategy: ROUND_UP`), `{"chargeStep": null, "rateStrategy": "ROUND_UP"}`},
		{group("tools", `rateStrategy: null`), `{"chargeStep": null, "rateStrategy": "ROUND_UP"}`},
		{group("campers", `priceType: RATE_CARD`), "INVALID input.priceType"},
		{group("campers", `priceType: RATE_CARD, products: [{id: "camper-van", seasonPrices: []}]`), `{"chargeStep": null, "rateStrategy": "CHEAPEST"}`},
	})
}

func TestWritingTheDefaultStrategyIsNoChange(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	before := server.Service.Revision()
	if idOf(server.Client, `updateProductGroup(id: "helmets", input: {rateStrategy: CHEAPEST})`); server.Service.Revision() != before {
		t.Error("it made a revision")
	}
}

func TestRatesAndSeasonPrices(t *testing.T) {
	t.Parallel()
	update := func(id, input string) string {
		return fmt.Sprintf(`mutation { updateProduct(id: %q, input: {%s}) { rates { quantity extra priceInCents } seasonPrices { basePriceInCents } } }`, id, input)
	}
	season := func(ids ...string) string {
		return `seasonPrices: [{basePriceInCents: 500, priceRuleId: "` + strings.Join(ids, `"}, {basePriceInCents: 500, priceRuleId: "`) + `"}]`
	}
	const card, seasons = `{"rates": [{"quantity": 1, "extra": false, "priceInCents": 100}], "seasonPrices": []}`, `{"rates": [], "seasonPrices": [{"basePriceInCents": 500}]}`
	run(t, apitest.StartDemo(t), []step{
		{update("trencher", `rates: [{period: DAYS, priceInCents: 100}]`), card},
		{update("trencher", `rates: null, seasonPrices: null`), card},
		{update("trencher", `rates: [{period: DAYS, priceInCents: 1}, {period: DAYS, priceInCents: 2}, {quantity: 2, period: DAYS, extra: true, priceInCents: 1}]`),
			"INVALID input.rates.1.quantity; INVALID input.rates.2.extra"},
		{update("trencher", `basePriceInCents: 1, `+season("summer")), "INVALID input.seasonPrices"},
		{update("trencher", `rates: []`), `{"rates": [], "seasonPrices": []}`},
		{`{ itemPrices(itemIds: ["trencher"], chargeLength: 60) { totalCount } }`, "NO_PRICE itemIds.0"},

		{update("helmet", season("none", "early-bird", "bike-1-day")),
			"NOT_FOUND input.seasonPrices.0.priceRuleId; INVALID input.seasonPrices.1.priceRuleId; NOT_FOUND input.seasonPrices.2.priceRuleId"},
		{update("camper-van", `basePriceInCents: 0`), "INVALID input.seasonPrices"},
		done("", `archivePriceRule(id: "summer")`),
		{update("helmet", season("summer")), "ARCHIVED input.seasonPrices.0.priceRuleId"},
		{update("camper-van", season("summer")), seasons}, // what it has, it may keep
	})
}

func TestAdjustPricesChangesRatesAndSeasonPrices(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		refused("", `adjustPrices(input: {productGroupIds: ["campers"], percentage: -99.999})`, "INVALID input.percentage"),
		adjusting(`productGroupIds: ["tools", "campers"], percentage: 10, rounding: {stepInCents: 100, direction: UP}`, 3),
		{`{ product(id: "pressure-washer") { rates { priceInCents } } }`, `{"rates": [{"priceInCents": 900}, {"priceInCents": 2800}, {"priceInCents": 3900}, {"priceInCents": 13200}]}`},
		{`{ product(id: "camper-van") { basePriceInCents seasonPrices { basePriceInCents } } }`,
			`{"basePriceInCents": 9900, "seasonPrices": [{"basePriceInCents": 14900}, {"basePriceInCents": 12100}]}`},
	})
}

func TestARefusalNamesItsRule(t *testing.T) {
	t.Parallel()
	const toSunday = `from: "2030-01-11 12:00", till: "2030-01-13 12:00"`
	server := apitest.StartDemo(t)
	for query, field := range map[string]string{
		`{ itemPrices(productGroupId: "tools", ` + toSunday + `) { totalCount } }`:                      "productGroupId",
		`{ configuredPrice(productId: "trencher", quantity: 1, ` + toSunday + `) { priceInCents } }`:    "productId",
		`{ calculateQuote(input: {` + toSunday + `, lines: [{itemId: "trencher"}]}) { totalInCents } }`: "input.lines.0.itemId",
		`{ whatIf(changes: {priceRulesets: [{id: "yard-rules", input: {priceRules: [{id: "no-sunday-returns", fromDay: SATURDAY}]}}]},
			itemIds: ["trencher"], periods: [{from: "2030-01-11 12:00", till: "2030-01-12 12:00"}]) { prices { name } } }`: "itemIds.0",
		`{ priceCalendar(itemId: "trencher", firstFrom: "2030-01-07 12:00", days: 7, length: 86400) { from } }`: "itemId",
	} {
		body := string(server.Try(query, nil).Fails("NO_PRICE " + field).Body)
		if !strings.Contains(body, `"priceRuleId":"no-sunday-returns"`) || !strings.Contains(body, "No returns on Sundays") {
			t.Errorf("%s gave %s", query, body)
		}
	}
	run(t, server, []step{
		{`{ itemPrices(itemIds: ["trencher"], skipUnpriced: true, ` + toSunday + `) { unpriced { priceRuleId } } }`, `{"unpriced": [{"priceRuleId": "no-sunday-returns"}]}`},
		{`{ priceByLength(itemId: "trencher", from: "2030-01-11 12:00", lengths: [86400, 172800], skipUnpriced: true) { till } }`, `[{"till": "2030-01-12T12:00:00+01:00"}]`},
		{`{ priceByLength(itemId: "none", lengths: [60], skipUnpriced: true) { till } }`, "NOT_FOUND itemId"},
	})
}

// A night costs 90.00, and 81.00 if it is ordered more than 90 days ahead.
func TestLeadTimesRunFromTheRequest(t *testing.T) {
	t.Parallel()
	const night = `from: "2130-04-02 12:00", till: "2130-04-03 10:00"`
	server := apitest.StartDemo(t)
	for ordered, want := range map[time.Time]string{time.Date(2130, 1, 1, 0, 0, 0, 0, time.UTC): "8100", time.Date(2130, 1, 3, 0, 0, 0, 0, time.UTC): "9000"} {
		server.SetTime(ordered)
		server.Do(`{
			itemPrices(itemIds: ["camper-van"], `+night+`) { nodes { priceInCents } }
			productGroup(id: "campers") { fromPrice(`+night+`) { priceInCents } }
			configuredPrice(productId: "camper-van", quantity: 1, `+night+`) { priceInCents }
			priceByLength(itemId: "camper-van", from: "2130-04-02 12:00", lengths: [86400]) { priceInCents }
			whatIf(changes: {}, itemIds: ["camper-van"], periods: [{`+night+`}]) { prices { newPriceInCents } }
		}`, nil).Is("itemPrices.nodes.0.priceInCents", want).Is("productGroup.fromPrice.priceInCents", want).Is("configuredPrice.priceInCents", want).
			Is("priceByLength.0.priceInCents", want).Is("whatIf.prices.0.newPriceInCents", want)
		server.Do(`mutation {
			updateProduct(id: "camper-van", input: {}) { productGroup { fromPrice(`+night+`) { priceInCents } } }
			createQuote(input: {`+night+`, lines: [{itemId: "camper-van"}]}) { calculation { subtotalInCents } }
		}`, nil).Is("updateProduct.productGroup.fromPrice.priceInCents", want).Is("createQuote.calculation.subtotalInCents", want)
	}
	server.SetTime(time.Date(2130, 3, 1, 0, 0, 0, 0, time.UTC))
	server.Do(`query @asOf(time: "2129-12-01") { itemPrices(itemIds: ["camper-van"], `+night+`) { nodes { priceInCents } } }`, nil).Is("itemPrices.nodes.0.priceInCents", "8100")
}

func TestImportingRateTables(t *testing.T) {
	t.Parallel()
	file := base64.StdEncoding.EncodeToString([]byte("name,1 day,1 week\nSaw,100,300\n"))
	for choice, want := range map[string]string{"null": "PRIVATE_STRUCTURE CHEAPEST", "STRUCTURE": "PRIVATE_STRUCTURE CHEAPEST", "RATE_CARD": "RATE_CARD ROUND_UP", "BEST_RATE": "RATE_CARD CHEAPEST"} {
		server := apitest.Start(t)
		server.Do(`mutation { importCatalog(input: {rateTables: `+choice+`, files: [{name: "a.csv", contentBase64: "`+file+`"}]}) { applied } }`, nil)
		answer := server.Do(`{ productGroups { nodes { priceType rateStrategy } } }`, nil)
		if got := answer.Text("productGroups.nodes.0.priceType") + " " + answer.Text("productGroups.nodes.0.rateStrategy"); got != want {
			t.Errorf("%s: got %s, want %s", choice, got, want)
		}
	}
}
