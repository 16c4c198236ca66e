package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// heavyRequest is sent by all the heavy clients at once.
type heavyRequest struct {
	name  string
	body  []byte
	role  models.Role // storefront if empty
	large bool        // it needs the large catalog
	deaf  bool        // its clients never read the answer
}

// numbered repeats a text, with each # replaced by a number.
func numbered(count int, text string) string {
	var all strings.Builder
	for n := range count {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(n)) + " ")
	}
	return all.String()
}

func heavyRequests() []heavyRequest {
	const (
		tenYears  = `from: "2030-01-01", till: "2040-01-01"`
		stretches = "lines { priceRuleValues { price { adjustments { from till priceInCents } } } }"
	)
	type variables = map[string]any
	longAliases := func(count int, field string) string { return numbered(count, strings.Repeat("a", 123)+"#: "+field) }
	rows := func(id string, count int, period, fields string) []byte {
		return encode("query($ids: [ID!]) { itemPrices(itemIds: $ids, "+period+") { nodes { "+fields+" } } }", variables{"ids": slices.Repeat([]string{id}, count)})
	}
	quote := func(id string) variables {
		return variables{"in": variables{"from": "2030-01-01", "till": "2040-01-01", "lines": slices.Repeat([]variables{{"itemId": id}}, 500)}}
	}
	plain := func(query string) []byte { return encode(query, nil) }
	return []heavyRequest{
		{name: "1,000 items with 948 long aliases", body: rows("city-bike-m", 1000, "chargeLength: 1", "item {"+longAliases(948, "name")+"}")},
		{name: "The same with no plan", body: rows("city-bike-m", 1000, "chargeLength: 1", "item { ... on Product { productGroup { id } "+longAliases(948, "name")+"} }")},
		{name: "An answer of 30 MB", body: rows("city-bike-m", 1000, "chargeLength: 1", "item {"+longAliases(205, "name")+"}")},
		{name: "The same, never read", deaf: true, body: rows("city-bike-m", 1000, "chargeLength: 1", "item {"+longAliases(205, "name")+"}")},
		{name: "14 quotes of 500 lines over ten years", body: encode("query($in: QuoteInput!) {"+numbered(14, "a#: calculateQuote(input: $in) { from totalInCents }")+"}", quote("city-bike-m"))},
		{name: "500 bundles of 200 items, 200 weekly rules", body: encode("query($in: QuoteInput!) { calculateQuote(input: $in) { totalInCents } }", quote(wideBundle))},
		{name: "A calendar of ten-year rentals, 200 weekly rules", body: plain(`{ priceCalendar(itemId: "` + wideBundle + `", firstFrom: "2030-01-01", days: 366, length: 315360000) { priceInCents } }`)},
		{name: "Explanations with 200 rules", body: rows(wideBundle, 1000, tenYears, "explanation { amountInCents }")},
		{name: "fromPrice for each of a group's 5,000 products", body: plain(`{ productGroup(id: "` + wideGroup + `") { products { productGroup { fromPrice { priceInCents } } } } }`)},
		{name: "A cycle through 5,000 products", body: plain(`{ productGroup(id: "` + wideGroup + `") {` + strings.Repeat("products { productGroup {", 8) + "id" + strings.Repeat("} }", 8) + "} }")},
		{name: "2,400 aliases of __typename in each row", body: plain(`{ productGroup(id: "` + wideGroup + `") { products {` + numbered(2400, "a#: __typename") + "} } }")},
		{name: "An error in each field", body: plain(`{ productGroup(id: "` + wideGroup + `") { products { productGroup {` + numbered(1000, `a#: fromPrice(from: "never") { quantity }`) + "} } } }")},
		{name: "1,000 unknown ids under 1,000 aliases", body: encode("query($ids: [ID!]) {"+numbered(1000, "a#: itemPrices(itemIds: $ids) { totalCount }")+"}", variables{"ids": slices.Repeat([]string{"none"}, 1000)})},
		{name: "A filter that is slow to fold, under 400 aliases",
			body: encode("query($s: String) {"+numbered(400, "a#: products(filter: {name: {match: $s}}) { totalCount }")+"}", variables{"s": strings.Repeat("ΐ", 150_000)})},
		{name: "Introspection in a cycle", body: plain("{" + numbered(100, "a#: __schema { types { fields { description args { description } type { fields { name description } } } } }") + "}")},
		{name: "A query that is slow to validate", body: plain("{" + strings.Repeat("settings {"+numbered(23, "a#: currency")+"}", 100) + "}")},
		{name: "A query of 100,000 tokens", body: plain("{ itemPrices(itemIds: [" + strings.Repeat("1 ", 99_000) + "]) { totalCount } }")},
		{name: "A body of 1 MB of empty objects", body: encode("{ role }", variables{"unused": slices.Repeat([]variables{{}}, 340_000)})},
		{name: "The most that needs no slot", body: plain("{" + numbered(2, `a#: productGroup(id: "city-bikes") {`+strings.Repeat("products { productGroup {", 6)+"id"+strings.Repeat("} }", 6)+"}") + "}")},
		{name: "Saving 500 lines over ten years (sales key)", role: models.RoleSales,
			body: encode("mutation($in: QuoteInput!) { createQuote(input: $in) { calculation { "+stretches+" } } }", quote("city-bike-m"))},
		{name: "9 sorts by name, large catalog", large: true, body: plain("{" + numbered(9, "a#: products(sort: {field: NAME}, page: {size: 1}) { totalCount }") + "}")},
	}
}
