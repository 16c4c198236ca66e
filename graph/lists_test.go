package graph_test

import (
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestFiltersSortingAndPaging(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	ids := map[string]string{}
	day := func(n int) { server.SetTime(time.Date(2030, 1, n, 12, 0, 0, 0, time.UTC)) }
	for i, name := range []string{"zebra", "Éclair", "apple 100%", "Mango", "old"} {
		day(1 + i)
		ids[name] = idOf(server.Client, `createPriceStructure(input: {name: "`+name+`"})`)
	}
	day(10)
	idOf(server.Client, `updatePriceStructure(id: "`+ids["zebra"]+`", input: {day: 1})`)
	idOf(server.Client, `updatePriceStructure(id: "`+ids["Éclair"]+`", input: {name: "Éclair"})`) // changes nothing
	idOf(server.Client, `archivePriceStructure(id: "`+ids["old"]+`")`)

	lists := func(arguments string, names ...string) step {
		nodes := ""
		for _, name := range names {
			nodes += `,{"name": "` + name + `"}`
		}
		return step{"{ priceStructures(" + arguments + ") { nodes { name } } }", `{"nodes": [` + nodes[min(1, len(nodes)):] + "]}"}
	}
	run(t, server, []step{
		lists(`filter: {}`, "zebra", "Éclair", "apple 100%", "Mango"),
		lists(`sort: {field: NAME}`, "apple 100%", "Éclair", "Mango", "zebra"),
		lists(`sort: [{field: CREATED_AT, descending: true}, {field: NAME}]`, "Mango", "apple 100%", "Éclair", "zebra"),
		lists(`sort: [{field: UPDATED_AT}]`, "Éclair", "apple 100%", "Mango", "zebra"),
		lists(`filter: {name: {eq: "éCLAIR"}}`, "Éclair"),
		lists(`filter: {name: {eql: "mango"}}`),
		lists(`filter: {name: {match: "%"}}`, "apple 100%"),
		lists(`filter: {name: {notPrefix: "Z", notSuffix: "GO", notMatch: "_"}}`, "Éclair", "apple 100%"),
		lists(`filter: {id: {eq: "`+ids["Mango"]+`"}}`, "Mango"),
		lists(`filter: {id: {notEq: "`+ids["Mango"]+`"}, createdAt: {gte: "2030-01-03 12:00"}}`, "apple 100%"),
		lists(`filter: {createdAt: {gt: "2030-01-01 12:00", lt: "2030-01-03"}}`, "Éclair"),
		lists(`filter: {updatedAt: {eq: "2030-01-10T13:00:00+01:00"}}`, "zebra"),
		lists(`filter: {archived: true}`, "old"),
		lists(`filter: {archivedAt: {lte: "2030-01-11"}}`, "old"),
		lists(`filter: {priceStructureType: PRIVATE}`),
		lists(`sort: {field: NAME}, page: {number: 2, size: 3}`, "zebra"),
		{`{ priceStructures(page: {number: 2147483647, size: 3}) { nodes { id } totalCount pageCount } }`, `{"nodes": [], "totalCount": 4, "pageCount": 2}`},
		{`{ priceStructures(page: {number: 0, size: 101}) { totalCount } }`, "INVALID page.number; LIMIT_EXCEEDED page.size"},
		{`{ quotes(page: {size: 0}) { totalCount } }`, "INVALID page.size"},
		{`{ bundles { totalCount pageCount } }`, `{"totalCount": 0, "pageCount": 0}`},
	})
}

func TestEachListHasItsOwnFilters(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	idOf(server.Client, `updateBundle(id: "party-pack", input: {showInStore: false})`)
	idOf(server.Client, `updateProductGroup(id: "supplies", input: {showInStore: false, products: [`+numbered(9, `{name: "Card #"}`)+`]})`)
	run(t, server, []step{
		{`{ products(filter: {sku: {prefix: "e-bike"}, name: {suffix: "LARGE"}}) { nodes { id } } }`, `{"nodes": [{"id": "e-bike-l"}]}`},
		{`{ products { totalCount pageCount } }`, `{"totalCount": 40, "pageCount": 2}`},
		{`{ productGroups(filter: {productType: SALES_ITEM, showInStore: true}) { nodes { id } } }`, `{"nodes": [{"id": "business-cards"}, {"id": "flyers"}, {"id": "banners"}, {"id": "booklets"}, {"id": "shirts"}, {"id": "stickers"}]}`},
		{`{ bundles(filter: {showInStore: false}) { nodes { id } } }`, `{"nodes": [{"id": "party-pack"}]}`},
		{`{ priceRulesets(filter: {name: {notEq: "outdoor"}}) { nodes { id } } }`, `{"nodes": [{"id": "counter-rules"}, {"id": "yard-rules"}, {"id": "camper-rules"}]}`},
		{`{ coupons(filter: {code: {prefix: "welcome"}}) { totalCount } }`, `{"totalCount": 1}`},
		{`{ coupons(filter: {archived: true}) { totalCount } }`, `{"totalCount": 0}`},
	})
}
