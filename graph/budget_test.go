package graph_test

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

const tenYears = `from: "2030-01-01", till: "2040-01-01"`

var bikes = apitest.Vars{"ids": slices.Repeat([]string{"city-bike-m"}, 1000)}

func rows(period, fields string) string {
	return "query($ids: [ID!]) { itemPrices(itemIds: $ids, " + period + ") { nodes { " + fields + " } } }"
}

func longAliases(count int, field string) string {
	return numbered(count, strings.Repeat("a", 123)+"#: "+field)
}

// wideGroup adds a group of 5,000 products to the demo.
func wideGroup(server *apitest.Server) string {
	return idOf(server.Client, `createProductGroup(input: {name: "Wide", products: [`+strings.Repeat("{}", 5000)+`]})`)
}

func weeklyRules(count int) string {
	return numbered(count, `{name: "Rule #", ruleType: RANGE_OF_DAYS, fromDay: MONDAY, tillDay: MONDAY, value: 1}`)
}

// Each row spends the budget in one way alone.
func TestEachKindOfWorkDrawsOnTheBudget(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	wide := `{ productGroup(id: "` + wideGroup(server) + `") { products { %s } } }`
	idOf(server.Client, `updatePriceRuleset(id: "counter-rules", input: {priceRules: [`+weeklyRules(198)+`]})`)
	longQuote := apitest.Vars{"in": apitest.Vars{"from": "2030-01-01", "till": "2040-01-01", "lines": slices.Repeat([]apitest.Vars{{"itemId": "city-bike-m"}}, 500)}}
	for _, c := range []struct {
		name, query string
		variables   apitest.Vars
	}{
		{"bytes that a plan writes", rows("chargeLength: 1", "item {"+longAliases(948, "name")+"}"), bikes},
		{"bytes that no resolver sees", fmt.Sprintf(wide, longAliases(100, "__typename")), nil},
		{"stretches that nobody reads", "query($in: QuoteInput!) {" + numbered(14, "a#: calculateQuote(input: $in) { currency }") + "}", longQuote},
		{"windows", `{ priceCalendar(itemId: "tripod", firstFrom: "2030-01-01", days: 366, length: 315360000) { priceInCents } }`, nil},
		{"prices", fmt.Sprintf(wide, "productGroup { fromPrice { quantity } }"), nil},
		{"sorting", "{" + numbered(60, "a#: products(sort: {field: NAME}, page: {size: 1}) { totalCount }") + "}", nil},
		{"searching", "{" + numbered(1000, `a#: products(filter: {id: {eq: "none"}}) { totalCount }`) + "}", nil},
		{"a variable under many aliases", "query($s: String) {" + numbered(500, "a#: products(filter: {name: {eq: $s}}) { totalCount }") + "}",
			apitest.Vars{"s": strings.Repeat("x", 300_000)}},
		{"text that is slow to fold", "query($s: String) {" + numbered(30, "a#: products(filter: {name: {match: $s}}) { totalCount }") + "}",
			apitest.Vars{"s": strings.Repeat("ΐ", 150_000)}},
		{"a variable that cannot be read", "query($t: DateTime) " + fmt.Sprintf(wide, "productGroup { fromPrice(from: $t) { quantity } }"),
			apitest.Vars{"t": strings.Repeat("X", 100_000)}},
		{"database queries", "{ quotes(page: {size: 100}) {" + numbered(200, "a#: nodes { number }") + "} }", nil},
		{"validation", "{" + strings.Repeat("itemPrices("+numbered(300, "a#: 1")+") { totalCount }", 100) + "}", nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			client := server.Client
			client.T = t
			if answer := client.Try(c.query, c.variables).Fails("LIMIT_EXCEEDED"); answer.Data != nil || !strings.Contains(string(answer.Body), "cost limit") {
				t.Errorf("want no data and the cost limit in %.300s", answer.Body)
			}
		})
	}
}

func TestACostFollowsWhatIsAskedAndNotWhatElseIsOrWasStored(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	api := graph.New(server.Service, slog.Default())
	cost := func() int {
		response := api.Execute(t.Context(), graph.Request{Role: models.RoleStorefront, Query: `{
			productGroup(id: "tents") { products { productGroup { products { id } priceStructure { priceTiles { name } } fromPrice { quantity } } } }
			itemPrices(itemIds: ["city-bike-m"], ` + tenYears + `) { nodes { explanation { description } } }
		}`})
		if len(response.Errors) > 0 {
			t.Fatal(response.Errors)
		}
		return response.Cost
	}
	cost() // only the first time is the query parsed
	before := cost()
	wideGroup(server)
	idOf(server.Client, `createPriceRuleset(input: {name: "Many", priceRules: [`+weeklyRules(200)+`]})`)
	const tiles = `mutation($tiles: [PriceTileInput!]) { updatePriceStructure(id: "tent-rates", input: {priceTiles: $tiles}) { priceTiles { id period } } }`
	var added, removed []apitest.Vars
	for hours := range 20 {
		added = append(added, apitest.Vars{"name": "Hours", "quantity": hours + 1, "period": "HOURS", "multiplier": 1})
	}
	for _, tile := range server.Do(tiles, apitest.Vars{"tiles": added}).At("updatePriceStructure.priceTiles").([]any)[:20] {
		removed = append(removed, apitest.Vars{"id": tile.(apitest.Vars)["id"], "destroy": true})
	}
	if grown := cost(); grown <= before {
		t.Errorf("with 20 more tiles to write, the cost went from %d to %d", before, grown)
	}
	server.Do(tiles, apitest.Vars{"tiles": removed})
	if after := cost(); after != before {
		t.Errorf("the cost was %d, and is %d", before, after)
	}
}

func outcomes(answer *apitest.Answer) (all []string) {
	for _, err := range answer.Errors {
		all = append(all, fmt.Sprint(err.Path[0], " ", err.Extensions.Code, " ", err.Extensions.Saved && strings.Contains(err.Message, "was saved")))
	}
	return all
}

func TestEachWriteIsMadeWholeAndSaysSoWhenItsAnswerIsStopped(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	answer := server.Try(`mutation {
		before: updateProduct(id: "helmet", input: {basePriceInCents: 1}) { basePriceInCents }
		unreadable: updateProductGroup(id: "boats", input: {name: "Ships"}) { fromPrice(from: "never") { quantity } }
		large: updateProductGroup(id: "`+wideGroup(server)+`", input: {name: "Wider"}) { products {`+longAliases(100, "__typename")+`} }
		after: updateProduct(id: "canoe", input: {basePriceInCents: 2}) { id }
		invalid: updateProduct(id: "tripod", input: {basePriceInCents: -1}) { id }
		dry: importCatalog(input: {dryRun: true, files: [{name: "a.csv", contentBase64: "bmFtZSxwcmljZQpUcmVzdGxlLDQuNTAK"}]}) { applied }
	}`, nil).Is("before.basePriceInCents", "1").Is("large", "null")
	want := []string{"unreadable INVALID true", "large LIMIT_EXCEEDED true", "after LIMIT_EXCEEDED true", "invalid INVALID false", "dry LIMIT_EXCEEDED false"}
	if got := outcomes(answer); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	server.Do(`{ productGroups(filter: {name: {eq: "Wider"}}) { totalCount } product(id: "canoe") { basePriceInCents productGroup { name } } }`, nil).
		Is("productGroups.totalCount", "1").Is("product", `{"basePriceInCents": 2, "productGroup": {"name": "Ships"}}`)
}

func TestAQuoteTooLargeToPriceIsNotSaved(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	idOf(server.Client, `updatePriceRuleset(id: "outdoor-rules", input: {priceRules: [`+weeklyRules(10)+`]})`)
	answer := server.Try(`mutation {
		large: createQuote(input: {`+tenYears+`, lines: [`+strings.Repeat(`{itemId: "city-bike-m"}`, 500)+`]}) { number }
		small: createQuote(input: {lines: [{itemId: "memory-card"}]}) { number }
	}`, nil).Is("small.number", "2") // the demo has the first
	if got, want := outcomes(answer), []string{"large LIMIT_EXCEEDED false"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAMutationGoesOnWhenItsCallerLeavesAfterTheFirstWrite(t *testing.T) {
	t.Parallel()
	ctx, hangUp := context.WithCancel(t.Context())
	readings := 0
	svc, err := service.New(ctx, storetest.Open(t), func() time.Time {
		if readings++; readings == 3 { // the request reads the clock once, and so does each write
			hangUp()
		}
		return time.Now()
	})
	if err != nil {
		t.Fatal(err)
	}
	query := "mutation {" + numbered(3, `a#: createTaxCategory(input: {name: "Tax #"}) { name }`) + "}"
	if errs := graph.New(svc, slog.Default()).Execute(ctx, graph.Request{Role: models.RoleAdmin, Query: query}).Errors; len(errs) > 0 || svc.Revision() != 3 || ctx.Err() == nil {
		t.Errorf("%d of 3 writes were made, with the errors %v", svc.Revision(), errs)
	}
}
