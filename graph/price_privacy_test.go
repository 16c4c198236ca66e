package graph_test

import (
	"crypto/sha256"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/models"
)

// storefrontCalls has arguments for each root field that a storefront key may use. # stands for the context, and SECRET for a list's id.
var storefrontCalls = map[string][]string{
	"settings": {""}, "role": {""}, "knownCurrencies": {""}, "fees": {"", "archived: true"},
	"catalogRevision": nil, // it counts every write, of whatever kind
	"itemPrices": {
		`itemIds: ["city-bike-s", "city-bike-l", "helmet", "trencher", "party-tent", "party-pack", "camera-kit"], sort: PRICE_ASC, ` + mondayToThursday + `, #`,
		`productGroupIds: ["city-bikes", "lenses", "flyers"], skipUnpriced: true, sort: PRICE_DESC, chargeLength: 86400, #`,
		`itemIds: ["SECRET", "SECRET/helmet/1", "SECRET/helmet/7", "helmet"], skipUnpriced: true, #`, `productGroupId: "SECRET", #`, `bundleId: "SECRET", #`,
	},
	"bundleBreakdown": {`bundleId: "camera-kit", ` + fridayToMonday + `, #`, `bundleId: "SECRET", #`},
	"configuredPrice": {
		`productId: "cards-two-sided", quantity: 500, optionIds: ["rounded-corners", "next-day"], #`, `productId: "cards-two-sided", quantity: 777, #`,
		`productId: "helmet", quantity: 1000000000, chargeLength: 86400, #`, `productId: "helmet", quantity: 1, chargeLength: 86400, optionIds: ["SECRET"], #`,
	},
	"configurator":  {`productId: "cards-two-sided", #`, `productId: "flyers-a5", quantity: 800, #`},
	"optionPrices":  {`optionId: "next-day"`, `optionId: "SECRET"`},
	"priceCalendar": {`itemId: "city-bike-l", firstFrom: "2031-01-01", days: 2, length: 86400, #`, `itemId: "SECRET", firstFrom: "2031-01-01", days: 1, length: 1, #`},
	"priceByLength": {`itemId: "trencher", lengths: [3600, 864000], #`},
	"orderPrices": {
		`itemId: "party-pack", quantity: 9, periods: [{` + mondayToThursday + `}, {length: 86400}], #`, `itemId: "helmet", quantity: 7, periods: [{length: 86400}], #`,
		`itemId: "SECRET", periods: [{}], #`,
	},
	"calculateQuote": {
		`input: {` + mondayToThursday + `, couponCode: "WELCOME10", lines: [{itemId: "party-pack", quantity: 9}, {itemId: "helmet", quantity: 7}], #}`,
		`input: {feeIds: ["SECRET"], waivedFeeIds: null, lines: [{itemId: "memory-card"}], #}`,
		`input: {couponCode: "Secret 1", lines: [{itemId: "SECRET"}, {itemId: "camera-kit", bundleChoices: [{bundleItemId: "camera-kit-lens", productId: "SECRET"}]}], #}`,
	},
	"productGroup": {`id: "business-cards"`, `id: "SECRET"`}, "productGroups": {`page: {size: 100}`},
	"product": {`id: "helmet"`, `id: "SECRET"`, `id: "SECRET/helmet/1"`}, "products": {`sort: [{field: UPDATED_AT, descending: true}]`, `filter: {id: {eq: "SECRET"}}`},
	"bundle": {`id: "SECRET"`}, "bundles": {`page: {size: 100}`},
}

// openFields selects all below a type that a storefront key may ask for, each in the context if it takes one.
func openFields(typeName string, depth int) string {
	if schema.Types[typeName].IsLeafType() {
		return ""
	}
	selection := " { __typename "
	for _, field := range schema.Types[typeName].Fields {
		if field.Directives.ForName("requires") != nil || depth <= 1 && !schema.Types[field.Type.Name()].IsLeafType() {
			continue
		}
		if selection += field.Name; field.Arguments.ForName("context") != nil {
			selection += "(#)"
		}
		selection += openFields(field.Type.Name(), depth-1) + " "
	}
	return selection + "}"
}

func storefrontQueries(t *testing.T) (queries []string) {
	for _, field := range slices.Concat(schema.Query.Fields, schema.Mutation.Fields) {
		requires := field.Directives.ForName("requires")
		if requires == nil || requires.Arguments.ForName("role").Value.Raw != "STOREFRONT" {
			continue
		}
		calls, listed := storefrontCalls[field.Name]
		if !listed {
			t.Errorf("add %s to storefrontCalls", field.Name)
		}
		for _, arguments := range calls {
			queries = append(queries, inEachContext(field, arguments)...)
		}
	}
	return append(queries, `{ priceList(id: "SECRET") { id } }`, `{ priceLists { totalCount } }`, `{ catalogFindings { kind } }`,
		`{ itemPrices(itemIds: ["helmet"], chargeLength: 1) { nodes { skippedPriceLists { name } } } }`,
		`query @asOf(revision: 2) { role }`, `mutation { restore(id: "SECRET") }`)
}

func inEachContext(field *ast.FieldDefinition, arguments string) (queries []string) {
	if arguments != "" {
		arguments = "(" + arguments + ")"
	}
	query := "{ " + field.Name + arguments + openFields(field.Type.Name(), 3) + " }"
	for _, context := range []string{"", `currency: "GBP"`, `currency: "CHF"`, `customerGroups: ["rival"]`, `at: "2031-06-01"`} {
		queries = append(queries, strings.ReplaceAll(query, "#", "context: {"+context+"}"))
	}
	return slices.Compact(queries)
}

// Each of these would change every answer that has a price: its amounts, its order, its run sizes or its errors.
const secretPrices = `percentage: -90, rounding: {stepInCents: 77}, entries: [
	{productId: "city-bike-l", basePriceInCents: 1}, {productId: "zoom-lens", basePriceInCents: 1}, {productId: "helmet", basePriceInCents: 9007199254740991},
	{productId: "helmet", minQuantity: 7, percentage: -1}, {productGroupId: "party-gear", minQuantity: 3, percentage: -2}, {productGroupId: "flyers", minQuantity: 333, percentage: -99},
	{productId: "trencher", rates: [{period: HOURS, priceInCents: 1}]}, {productId: "cards-two-sided", quantityPrices: [{startQty: 777, priceInCents: 1}]}]`

// TestAStorefrontLearnsNothingOfOtherLists asks all that it can, before and after lists and promotions that do not price its answers are made.
func TestAStorefrontLearnsNothingOfOtherLists(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, noRateLimit)
	server.SetTime(time.Date(2030, time.January, 1, 12, 0, 0, 0, time.UTC))
	admin, keys := server.As(models.RoleAdmin), []apitest.Client{server.As(models.RoleStorefront), server.As(models.RoleStorefront, "trade")}
	secret := idOf(admin, `createPriceList(input: {name: "Secret", customerGroups: ["rival"]})`)
	const unknown = "00000000-0000-7000-8000-000000000000"
	queries := storefrontQueries(t)
	ask := func(id string) (answers []string) {
		for _, key := range keys {
			for _, query := range queries {
				answers = append(answers, strings.ReplaceAll(everyWay(t, key, strings.ReplaceAll(query, "SECRET", id)), id, "SECRET"))
			}
		}
		return answers
	}
	before := ask(unknown)
	if text := strings.Join(before, ""); strings.Contains(text, "Cannot query") || !strings.Contains(text, "Price list “Trade”") {
		t.Fatal("a query is invalid, or none was priced by the key's list")
	}

	idOf(admin, `updatePriceList(id: "`+secret+`", input: {priority: 99, `+secretPrices+`})`)
	const outranked, archived = `priority: -9, customerGroups: ["trade"]`, "priority: 9"
	for n, terms := range []string{
		`priority: 9, validFrom: "2031-01-01"`, `priority: 9, validTill: "2029-12-31"`, `priority: 9, currency: "JPY"`, `priority: 9, currency: "CHF"`, outranked, archived,
	} {
		id := idOf(admin, fmt.Sprintf(`createPriceList(input: {name: "Secret %d", %s %s})`, n, terms, secretPrices))
		if terms == archived {
			idOf(admin, `archivePriceList(id: "`+id+`")`)
		}
	}
	for _, terms := range []string{`customerGroups: ["rival"]`, `validFrom: "2031-01-01"`, `validTill: "2029-12-31"`} {
		idOf(admin, `createPromotion(input: {name: "Secret promotion", percentage: 99, `+terms+`})`)
	}
	for i, answer := range ask(secret) {
		if answer != before[i] {
			t.Errorf("%.300s\ngives %.3000s\ngave  %.3000s", queries[i%len(queries)], answer, before[i])
		}
	}
	keys = []apitest.Client{server.As(models.RoleStorefront, "rival")}
	if text := strings.Join(ask(secret), ""); !strings.Contains(text, "Price list “Secret”") || strings.Contains(text, "Secret 0") {
		t.Error("the rival's key should get its own list, and no other")
	}
}

// everyWay sends a query in full, and then by its hash, which all keys share.
func everyWay(t *testing.T, client apitest.Client, query string) (answers string) {
	extensions := fmt.Sprintf(`{"persistedQuery": {"version": 1, "sha256Hash": "%x"}}`, sha256.Sum256([]byte(query)))
	full, err := client.Send(http.MethodPost, "/graphql", fmt.Appendf(nil, `{"query": %q, "extensions": %s}`, query, extensions), "Content-Type", "application/json")
	if err != nil {
		t.Fatal(err)
	}
	byHash, err := client.Send(http.MethodGet, "/graphql?extensions="+url.QueryEscape(extensions), nil)
	if err != nil || byHash.Header.Get("Cache-Control") != "no-store" {
		t.Fatalf("%v, or a shared cache could hand the answer to another key: %v", err, byHash)
	}
	return fmt.Sprintf("%d %s %d %s", full.Status, full.Body, byHash.Status, byHash.Body)
}

func TestAPersistedQueryKeepsNoKeysPrices(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	public := server.As(models.RoleStorefront)
	for _, tc := range []struct {
		by                    apitest.Client
		context, its, publics string
	}{
		{server.As(models.RoleStorefront, "trade"), "", `"priceEachInCents":255`, `"priceEachInCents":300`},
		{server.As(models.RoleSales), asTrade, `"priceEachInCents":255`, "FORBIDDEN"},
	} {
		query := helmetCosts("", tc.context, 0).query
		if its, publics := everyWay(t, tc.by, query), everyWay(t, public, query); strings.Count(its, tc.its) != 2 || strings.Count(publics, tc.publics) != 2 {
			t.Errorf("%s gave %s, and then %s", query, its, publics)
		}
	}
}

// A key's rate limit goes by the cost, so that must not tell of them either.
func TestOtherCustomersListsCostNothing(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	api := graph.New(server.Service, slog.Default())
	costs := func() (costs []int) {
		for _, query := range storefrontQueries(t) {
			costs = append(costs, api.Execute(t.Context(), graph.Request{Query: query, Role: models.RoleStorefront, CustomerGroups: []string{"trade"}}).Cost)
		}
		return costs
	}
	costs() // parsing is paid for once
	before := costs()
	server.Do("mutation { "+numbered(50, `l#: createPriceList(input: {name: "#", customerGroups: ["rival"], `+secretPrices+`}) { id }
		p#: createPromotion(input: {name: "#", customerGroups: ["rival"], percentage: 5}) { id }`)+" }", nil)
	if after := costs(); !slices.Equal(before, after) {
		t.Errorf("the costs were %v, and are %v", before, after)
	}
}
