package graph_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

// listed is a step whose list has exactly these values of a field, in order.
func listed(list, field string, values ...any) step {
	nodes := make([]map[string]any, len(values))
	for i, value := range values {
		nodes[i] = map[string]any{field: value}
	}
	want, _ := json.Marshal(map[string]any{"nodes": nodes, "totalCount": len(values)})
	return step{fmt.Sprintf("{ %s { nodes { %s } totalCount } }", list, field), string(want)}
}

func TestSearchOfTheCatalog(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	bikes := idOf(server.Client, `createProductGroup(input: {name: "Vélos", products: [
		{name: "Bike, medium", sku: "B-10"}, {name: "Élite bike, large", sku: "B-11"}, {name: "Bell", sku: "B-1"}]})`)
	tents := idOf(server.Client, `createProductGroup(input: {name: "Tents", showInStore: false, products: [{name: "Medium tent"}]})`)
	idOf(server.Client, `createBundle(input: {name: "Fête à deux", bundleItems: [{productGroupId: "`+tents+`"}]})`)
	products := func(arguments string, names ...any) step { return listed("products("+arguments+")", "name", names...) }
	run(t, server, []step{
		products(`filter: {search: "MEDIUM bike"}`, "Bike, medium"),
		products(`filter: {search: "elite"}`, "Élite bike, large"),
		products(`filter: {search: "velos -11"}`, "Élite bike, large"),
		products(`filter: {search: " ", name: {match: "medium"}}`, "Bike, medium", "Medium tent"),
		products(`filter: {search: null, productGroupId: {eq: "`+tents+`"}}`, "Medium tent"),
		products(`filter: {search: "medium", productGroupId: {notEq: "`+tents+`"}}`, "Bike, medium"),
		products(`filter: {productGroupId: {eq: "unknown"}}`),
		products(`filter: {search: "b-1 "}`, "Bell", "Bike, medium", "Élite bike, large"),
		products(`filter: {search: "B-1"}, sort: {field: NAME, descending: true}`, "Élite bike, large", "Bike, medium", "Bell"),
		{`{ products(filter: {search: "B-1"}, page: {size: 1}) { nodes { name } } }`, `{"nodes": [{"name": "Bell"}]}`},
		listed(`productGroups(filter: {search: "VELO"})`, "name", "Vélos"),
		listed(`bundles(filter: {search: "deux fete"})`, "name", "Fête à deux"),
		listed(`bundles(filter: {search: "trois"})`, "name"),
		done("", `updateProductGroup(id: "`+bikes+`", input: {name: "Cycles"})`),
		products(`filter: {search: "velos"}`), products(`filter: {search: "cycles bell"}`, "Bell"),
	})
	for _, list := range []string{"products", "productGroups", "bundles", "quotes"} {
		run(t, server, []step{{`{ ` + list + `(filter: {search: "` + strings.Repeat("a ", 51) + `"}) { totalCount pageCount } }`, "LIMIT_EXCEEDED filter.search"}})
	}
}

func TestSearchOfQuotesAndTheTimeOfADecision(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	day := func(n int) { server.SetTime(time.Date(2030, 1, n, 12, 0, 0, 0, time.UTC)) }
	create := func(details string) string {
		return `id: "` + idOf(server.Client, `createQuote(input: {lines: [{name: "Work", priceEachInCents: 100}], `+details+`})`) + `"`
	}
	day(1)
	first, second := create(`customerName: "Müller & Söhne", customerReference: "PO_7"`), create(`customerName: "100% Événements!"`)
	third := create(`customerReference: "POX1", note: "Müller"`)
	day(2)
	idOf(server.Client, `acceptQuote(`+first+`)`)
	day(4)
	idOf(server.Client, `declineQuote(`+second+`)`)
	quotes := func(filter string, numbers ...any) step {
		return listed("quotes(filter: {"+filter+"})", "number", numbers...)
	}
	run(t, server, []step{
		quotes(`search: "sohne MULLER"`, 1), quotes(`search: "müller po_7"`, 1), quotes(`search: "po"`, 3, 1), quotes(`search: ""`, 3, 2, 1),
		quotes(`search: "2"`, 2), quotes(`search: "1"`, 3, 2, 1), quotes(`search: "1", status: OPEN`, 3), quotes(`search: "sohnepo"`),
		quotes(`search: "po_"`, 1), quotes(`search: "%"`, 2), quotes(`search: "s!"`, 2), quotes(`search: "\\"`), quotes(`search: "po\u0000"`),
		done("", `updateQuoteDetails(`+third+`, input: {customerName: "Café Noir", customerReference: null})`),
		quotes(`search: "cafe"`, 3), quotes(`search: "pox"`),
		quotes(`decidedAt: {gte: "2030-01-02"}`, 2, 1), quotes(`decidedAt: {lt: "2030-01-04"}`, 1), quotes(`decidedAt: {eq: "2030-01-04 12:00"}`, 2),
	})
}
