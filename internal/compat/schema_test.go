package compat

import (
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"
)

func parse(t *testing.T, text string) *ast.Schema {
	t.Helper()
	schema, err := gqlparser.LoadSchema(&ast.Source{Input: text})
	check(t, err)
	return schema
}

// salesOnlyInCode is what 0.1.0 kept from a storefront key without saying so in its schema.
var salesOnlyInCode = strings.Fields(`Query.itemPrices.priceStructureId Query.itemPrices.priceRulesetId
	QuoteInput.discountPercentage QuoteInput.discountInCents QuoteInput.taxExempt QuoteInput.depositType QuoteInput.depositValue
	QuoteLineInput.name QuoteLineInput.priceEachInCents QuoteLineInput.discountable QuoteLineInput.taxable QuoteLineInput.taxCategoryId`)

func TestTheSchemaBreaksNoReleasesClients(t *testing.T) {
	now := parse(t, string(read(t, "../..", schemaFile)))
	eachRelease(t, func(t *testing.T, folder string) {
		for _, found := range breaksBetween(parse(t, string(read(t, folder, schemaFile))), now) {
			if !slices.Contains(salesOnlyInCode, strings.TrimSuffix(found, " now needs SALES")) {
				t.Error(found)
			}
		}
	})
}

func TestEachKindOfBreakIsCaught(t *testing.T) {
	const released = `
		schema { query: Query mutation: Mutation }
		directive @requires(role: Role!) on FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
		directive @trace(level: Int) on QUERY | FIELD
		enum Role { STOREFRONT SALES ADMIN }
		enum Period { DAY WEEK }
		scalar Spare
		interface Item { id: ID! }
		union Found = Product | Bundle
		type Product implements Item { id: ID! name: String! sku: String tags: [String!] }
		type Bundle { size: Int }
		input Filter { text: String limit: Int! = 25 ids: [ID!]! }
		input Pick { a: Int b: Int }
		type Query { products(filter: Filter, page: Int = 1, shop: ID!): [Product!]! @requires(role: SALES) }
		type Mutation { reset: ID }`
	for _, tc := range []struct{ old, now, want string }{
		{"scalar Spare", "", "Spare is gone"},
		{"scalar Spare", "enum Spare { A }", "Spare changed from SCALAR to ENUM"},
		{"mutation: Mutation", "", "Mutation is no longer a root"},
		{"sku: String", "", "Product.sku is gone"},
		{"sku: String", "sku: Int", "Product.sku changed from String to Int"},
		{"sku: String", "sku: [String]", "Product.sku changed from String to [String]"},
		{"name: String!", "name: String", "Product.name changed from String! to String"},
		{"tags: [String!]", "tags: [String]", "Product.tags changed from [String!] to [String]"},
		{"tags: [String!]", "tags: String", "Product.tags changed from [String!] to String"},
		{"implements Item", "", "Product lost Item"},
		{"| Bundle", "", "Found lost Bundle"},
		{"DAY WEEK", "DAY", "Period lost WEEK"},
		{"filter: Filter,", "", "Query.products.filter is gone"},
		{"filter: Filter", "filter: Filter!", "Query.products.filter changed from Filter to Filter!"},
		{"page: Int = 1", "page: Int = 0", "Query.products.page has another default"},
		{"shop: ID!", "shop: ID!, zone: ID!", "Query.products.zone is new and required"},
		{"text: String", "", "Filter.text is gone"},
		{"text: String", "text: ID", "Filter.text changed from String to ID"},
		{"text: String", `text: String = "a"`, "Filter.text has another default"},
		{"text: String", "text: String zone: ID!", "Filter.zone is new and required"},
		{"limit: Int! = 25", "limit: Int!", "Filter.limit has another default"},
		{"input Pick", "input Pick @oneOf", "Pick became @oneOf"},
		{"(role: SALES)", "(role: ADMIN)", "Query.products now needs ADMIN"},
		{"sku: String", "sku: String @requires(role: SALES)", "Product.sku now needs SALES"},
		{"page: Int = 1", "page: Int = 1 @requires(role: ADMIN)", "Query.products.page now needs ADMIN"},
		{"text: String", "text: String @requires(role: SALES)", "Filter.text now needs SALES"},
		{"directive @trace(level: Int) on QUERY | FIELD", "", "@trace is gone"},
		{"(level: Int)", "", "@trace.level is gone"},
		{"QUERY | FIELD", "QUERY", "@trace lost FIELD"},

		// These break nothing.
		{"scalar Spare", `"Described." scalar Spare scalar Extra`, ""},
		{"sku: String", "sku: String! @deprecated colour: String!", ""},
		{"DAY WEEK", "WEEK DAY MONTH", ""},
		{"shop: ID!", "shop: ID, zone: ID, size: Int! = 1", ""},
		{"shop: ID!", `shop: ID! = "main"`, ""},
		{"ids: [ID!]!", "ids: [ID] zone: ID", ""},
		{"(role: SALES)", "(role: STOREFRONT)", ""},
	} {
		if strings.Count(released, tc.old) != 1 {
			t.Fatalf("%q is not in the schema exactly once", tc.old)
		}
		found := breaksBetween(parse(t, released), parse(t, strings.Replace(released, tc.old, tc.now, 1)))
		if got := strings.Join(found, "; "); got != tc.want {
			t.Errorf("%q to %q: got %q, want %q", tc.old, tc.now, got, tc.want)
		}
	}
}
