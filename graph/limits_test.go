package graph_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/99designs/gqlgen/graphql/introspection"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/web"
)

// fragmentChain spreads each fragment in the one before it, some number of times.
func fragmentChain(length, spreads int) string {
	query := "{ ...F0 }"
	for i := range length {
		query += fmt.Sprintf(" fragment F%d on Query { %s }", i, strings.Repeat(fmt.Sprintf("...F%d ", i+1), spreads))
	}
	return query + fmt.Sprintf(" fragment F%d on Query { role }", length)
}

func cycle(turns int) string {
	return "{ products { nodes { " + strings.Repeat("productGroup { products { ", turns) + "id" + strings.Repeat(" } }", turns) + " } } }"
}

func TestARequestPastALimitIsRefusedByName(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	for _, c := range []struct {
		name, query string
		limit       string
	}{
		{"5,000 aliases", "{" + numbered(5000, "a#: role") + "}", "2500 fields"},
		{"100,000 levels", strings.Repeat("{a", 100_000) + strings.Repeat("}", 100_000), "64 levels"},
		{"a nested literal", "{ product(id: " + strings.Repeat("[", 100_000), "64 levels"},
		{"3,000 copies", "{" + strings.Repeat("settings { currency } ", 3000) + "}", "100 copies"},
		{"fragments that double 40 times", fragmentChain(40, 2), "16 fragments"},
		{"fragments that double 10 times", fragmentChain(10, 2), "100 copies"},
		{"many fragments", "{ role }" + numbered(501, "fragment F# on Query { role }"), "500 fragments"},
		{"unused fragments", "{ role } fragment F on Query {" + numbered(2500, "a#: role") + "}", "2500 fields"},
		{"tokens", "{ product(id: [" + strings.Repeat("1 ", 100_000), "100000 tokens"},
		{"a long name", "{" + strings.Repeat("a", 129) + ": role }", "128 characters"},
		{"variables", "query(" + numbered(1001, "$v#: ID") + ") { role }", "1000 variables"},
		{"one fragment in many operations", numbered(200, "query q# { ...F }") + "fragment F on Query { product(id: [" + strings.Repeat("1 ", 1000) + "]) { id } }", "100000 values"},
		{"a deep cycle", cycle(10), "20 levels of field depth"},
	} {
		t.Run(c.name, func(t *testing.T) {
			client := server.Client
			client.T = t
			answer := client.Try(c.query, nil).Fails("LIMIT_EXCEEDED")
			if answer.Data != nil || !strings.Contains(string(answer.Body), c.limit) {
				t.Errorf("want no data and %q in %.300s", c.limit, answer.Body)
			}
		})
	}
}

func TestRealClientsFitTheLimits(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.Do(introspection.Query, nil).Is("__schema.mutationType.name", `"Mutation"`)

	ids := slices.Repeat([]string{"city-bike-m", "mirrorless-camera", "camera-kit", "helmet"}, 250)
	server.Do("query($ids: [ID!]) { itemPrices(itemIds: $ids, "+fridayToMonday+") { nodes { ...Row priceRuleValues"+allOf("PriceRuleValues", 3)+"} } }"+
		"fragment Row on ItemPrice"+allOf("ItemPrice", 2), apitest.Vars{"ids": ids}).Is("itemPrices.nodes.996.priceEachInCents", "4000")

	lines := strings.Repeat(`{itemId: "city-bike-m"} {itemId: "bikes-for-two"}`, 250)
	server.Do("mutation { createQuote(input: {"+mondayToThursday+", lines: ["+lines+"]})"+allOf("Quote", 4)+"}", nil).
		Is("createQuote.calculation.subtotalInCents", "2625000") // 250 × (3750 + 6750)
	server.Do(calculation(mondayToThursday+", lines: ["+lines+"]", "...All")+"fragment All on QuoteCalculation"+allOf("QuoteCalculation", 4), nil).
		Is("calculateQuote.lines.499.priceInCents", "6750")

	server.Do(calculation(tenYears+", lines: ["+lines+"]", "lines { quantity }"), nil).Is("calculateQuote.lines.499.quantity", "1")

	server.Do(`{ priceCalendar(itemId: "camera-kit", firstFrom: "2030-01-01", days: 366, length: 604800)`+allOf("ItemPrice", 2)+"}", nil).
		Is("priceCalendar.365.from", `"2031-01-01T00:00:00+01:00"`)
	server.Do("{ quotes(page: {size: 100})"+allOf("QuotePage", 4)+"}", nil).Is("quotes.totalCount", "2")
}

func TestTheTimeLimitStopsARequest(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, func(o *web.Options) { o.Timeout = -time.Second }) // over before it starts
	run(t, server, []step{
		{`{ a: products { totalCount } b: quotes { totalCount } }`, "LIMIT_EXCEEDED"},
		{`mutation { archiveProduct(id: "canoe") { id } }`, "LIMIT_EXCEEDED"},
	})
}
