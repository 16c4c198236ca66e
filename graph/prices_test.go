package graph_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

// For three days a bike costs 2.5 times its base price, and a helmet 3 × 300.
func TestItemPrices(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	idOf(server.Client, `archiveProduct(id: "canoe")`)
	idOf(server.Client, `updateProduct(id: "speaker", input: {basePriceInCents: 9007199254740991})`)
	prices := func(arguments, fields string) string {
		return "{ itemPrices(" + arguments + ") { nodes { " + fields + " } } }"
	}
	run(t, server, []step{
		{prices(`itemIds: ["helmet", "city-bike-m", "helmet"], `+mondayToThursday, "itemId priceEachInCents chargeLabel"), `{"nodes": [
			{"itemId": "helmet", "priceEachInCents": 900, "chargeLabel": "3 days"}, {"itemId": "city-bike-m", "priceEachInCents": 3750, "chargeLabel": "3 days"},
			{"itemId": "helmet", "priceEachInCents": 900, "chargeLabel": "3 days"}]}`},
		// 10% more on two days of the three.
		{prices(`itemIds: ["city-bike-m"], `+fridayToMonday, `from originalPriceEachInCents periodPriceInCents priceEachInCents priceTile { id } chargedTime { till }
			priceRuleValues { price { name priceInCents adjustments { from chargeLabel } } } skippedRules { priceRuleId reason }`),
			`{"nodes": [{"from": "2030-01-11T00:00:00+01:00", "originalPriceEachInCents": 3750, "periodPriceInCents": 3750, "priceEachInCents": 4000,
			"priceTile": {"id": "bike-3-days"}, "chargedTime": [{"till": "2030-01-14T00:00:00+01:00"}], "priceRuleValues": {"price": [
			{"name": "Weekend rate", "priceInCents": 250, "adjustments": [{"from": "2030-01-12T00:00:00+01:00", "chargeLabel": "2 days"}]}]},
			"skippedRules": [{"priceRuleId": "high-season", "reason": "NO_MATCH"}]}]}`},
		{prices(`itemIds: ["helmet"], chargeLength: 90000`, "from priceEachInCents chargeLabel originalChargeLength originalPriceEachInCents"),
			`{"nodes": [{"from": null, "priceEachInCents": 600, "chargeLabel": "25 hours", "originalChargeLength": 90000, "originalPriceEachInCents": null}]}`},
		{prices(`itemIds: ["helmet"], chargeLength: 0, originalChargeLength: 1`, "priceEachInCents originalPriceEachInCents"),
			`{"nodes": [{"priceEachInCents": 0, "originalPriceEachInCents": 300}]}`},
		{prices(`itemIds: ["memory-card"]`, "priceEachInCents chargeLength"), `{"nodes": [{"priceEachInCents": 2495, "chargeLength": null}]}`},
		{prices(`itemIds: []`, "itemId"), `{"nodes": []}`},
		{prices(`itemIds: ["helmet"], priceStructureId: "bike-rates", priceRulesetId: "outdoor-rules", `+fridayToMonday, "priceEachInCents"),
			`{"nodes": [{"priceEachInCents": 800}]}`},
		{prices(`productGroupId: "city-bikes", `+mondayToThursday, "itemId"), `{"nodes": [{"itemId": "city-bike-s"}]}`},
		{prices(`productGroupIds: ["boats", "lenses"], chargeLength: 1`, "itemId"), `{"nodes": [{"itemId": "electric-sloop"}, {"itemId": "prime-lens"}]}`},

		{prices(`bundleId: "bikes-for-two", `+mondayToThursday, "bundleItemId quantity priceEachInCents priceInCents"), `{"nodes": [
			{"bundleItemId": "bikes-for-two-bikes", "quantity": 2, "priceEachInCents": 3375, "priceInCents": 6750},
			{"bundleItemId": "bikes-for-two-helmets", "quantity": 2, "priceEachInCents": 0, "priceInCents": 0}]}`},
		{prices(`itemIds: ["bikes-for-two"], ignoreDiscount: true, `+mondayToThursday, "item { __typename } priceEachInCents priceTile { id }"),
			`{"nodes": [{"item": {"__typename": "Bundle"}, "priceEachInCents": 9300, "priceTile": null}]}`},
		{`{ bundleBreakdown(bundleId: "bikes-for-two", ` + mondayToThursday + `) { discountInCents priceInCents items { itemId } } }`,
			`{"discountInCents": 2550, "priceInCents": 6750, "items": [{"itemId": "city-bike-m"}, {"itemId": "helmet"}]}`},
		{`{ bundleBreakdown(bundleId: "helmet", chargeLength: 1) { priceInCents } }`, "NOT_FOUND bundleId"},

		{`{ itemPrices(itemIds: ["helmet", "city-bike-l", "city-bike-s"], sort: PRICE_DESC, page: {number: 2, size: 2}, chargeLength: 1) { nodes { itemId } totalCount pageCount } }`,
			`{"nodes": [{"itemId": "helmet"}], "totalCount": 3, "pageCount": 2}`},
		{prices(`itemIds: ["city-bike-s", "helmet"], sort: PRICE_ASC, chargeLength: 1`, "itemId"), `{"nodes": [{"itemId": "helmet"}, {"itemId": "city-bike-s"}]}`},
		{prices(`itemIds: ["helmet", "canoe", "none", "flyers-a5", "speaker"], `+mondayToThursday, "itemId"),
			"ARCHIVED itemIds.1; NOT_FOUND itemIds.2; NO_PRICE itemIds.3; AMOUNT_TOO_LARGE itemIds.4"},
		{`{ itemPrices(itemIds: ["canoe", "helmet"], skipUnpriced: true, chargeLength: 1) { nodes { itemId } unpriced { itemId code } totalCount } }`,
			`{"nodes": [{"itemId": "helmet"}], "unpriced": [{"itemId": "canoe", "code": "ARCHIVED"}], "totalCount": 1}`},

		{prices(`chargeLength: 1`, "itemId"), "INVALID itemIds"},
		{prices(`itemIds: ["helmet"]`, "itemId"), "INVALID itemIds.0"},
		{prices(`itemIds: ["helmet"], bundleId: "camera-kit", from: "2030-01-01", priceRulesetId: "none", page: {size: 0}`, "itemId"),
			"INVALID bundleId; INVALID till; NOT_FOUND priceRulesetId; INVALID page.size"},
		{prices(`itemIds: ["helmet"], from: "2030-01-01", till: "2030-01-01"`, "itemId"), "INVALID till"},
		{prices(`itemIds: ["helmet"], chargeLength: 1, `+mondayToThursday, "itemId"), "INVALID chargeLength"},
		{prices(`itemIds: ["helmet"], from: "2030-01-01", till: "2041-01-01"`, "itemId"), "LIMIT_EXCEEDED till"},
		{prices(`chargeLength: 1, itemIds: [`+strings.Repeat(`"helmet" `, 1001)+`]`, "itemId"), "LIMIT_EXCEEDED itemIds"},
	})
	server.Try(`{ bad: itemPrices(itemIds: ["none"]) { totalCount } good: itemPrices(itemIds: ["memory-card"]) { totalCount } }`, nil).
		Fails("NOT_FOUND itemIds.0").Is("bad", "null").Is("good.totalCount", "1")
}

func TestCalendarAndLengths(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		// The clocks go forward on Sunday 31 March 2030.
		{`{ priceCalendar(itemId: "city-bike-m", firstFrom: "2030-03-29 10:00", days: 4, length: 3600) { from priceEachInCents } }`, `[
			{"from": "2030-03-29T10:00:00+01:00", "priceEachInCents": 900}, {"from": "2030-03-30T10:00:00+01:00", "priceEachInCents": 990},
			{"from": "2030-03-31T10:00:00+02:00", "priceEachInCents": 990}, {"from": "2030-04-01T10:00:00+02:00", "priceEachInCents": 900}]`},
		{`{ priceCalendar(itemId: "none", firstFrom: "2030-01-01", days: 367, length: 0) { from } }`, "NOT_FOUND itemId; LIMIT_EXCEEDED days; INVALID length"},
		{`{ priceByLength(itemId: "mirrorless-camera", lengths: [86400, 691200]) { priceEachInCents } }`, `[{"priceEachInCents": 6000}, {"priceEachInCents": 36000}]`},
		{`{ priceByLength(itemId: "helmet", lengths: [1, -1]) { from } }`, "INVALID lengths.1"},
	})
}

func TestFindingsAndWhatIf(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	before := server.Service.Revision()
	run(t, server, []step{
		{`{ catalogFindings { kind subjectId itemId } }`, `[{"kind": "LONGER_IS_CHEAPER", "subjectId": "tent-rates", "itemId": "party-tent"}]`},
		// 2000 × 2.5, and 30% more on two days of the three.
		{`{ whatIf(itemIds: ["city-bike-m", "helmet"], periods: [{` + fridayToMonday + `}, {chargeLength: 86400}], changes: {
			priceStructures: [{id: "bike-rates", input: {day: 0}}], products: [{id: "city-bike-m", input: {basePriceInCents: 2000}}],
			priceRulesets: [{id: "outdoor-rules", input: {priceRules: [{id: "weekend-rate", value: 30}]}}]})
			{ prices { oldPriceInCents differenceInCents } newFindings { kind subjectId } } }`,
			`{"prices": [{"oldPriceInCents": 4000, "differenceInCents": 2000}, {"oldPriceInCents": 1500, "differenceInCents": 500},
			{"oldPriceInCents": 900, "differenceInCents": 0}, {"oldPriceInCents": 300, "differenceInCents": 0}],
			"newFindings": [{"kind": "FREE_EXTRA_TIME", "subjectId": "bike-rates"}]}`},
		{`{ product(id: "city-bike-m") { basePriceInCents productGroup { priceStructure { day } } } }`,
			`{"basePriceInCents": 1500, "productGroup": {"priceStructure": {"day": "0.5"}}}`},
		{`{ whatIf(itemIds: [], periods: [], changes: {products: [{id: "none", input: {}}, {id: "helmet", input: {basePriceInCents: -1}}]}) { prices { name } } }`,
			"NOT_FOUND changes.products.0.id; INVALID changes.products.1.input.basePriceInCents"},
		{`{ whatIf(itemIds: ["none"], periods: [{chargeLength: 1}, {chargeLength: 2}, {chargeLength: -1}], changes: {}) { prices { name } } }`,
			"NOT_FOUND itemIds.0; INVALID periods.2.chargeLength"},
		{`{ whatIf(itemIds: [` + numbered(501, `"#"`) + `], periods: [{}, {}], changes: {}) { prices { name } } }`, "LIMIT_EXCEEDED periods"},
	})
	if server.Service.Revision() != before {
		t.Error("whatIf stored something")
	}
}
