package graph

import (
	"flag"
	"fmt"
	"log/slog"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

var updateStorefront = flag.Bool("update", false, "rewrite testdata/storefront.txt")

func openToStorefront(directives ast.DirectiveList) bool {
	requires := directives.ForName("requires")
	return requires == nil || requires.Arguments.ForName("role").Value.Raw == string(models.RoleStorefront)
}

// storefrontReach returns each field, argument and input field that a storefront key can use.
func storefrontReach() []string {
	reached, seen := map[string]bool{}, map[string]bool{}
	var enter func(typeName string)
	enter = func(typeName string) {
		if seen[typeName] {
			return
		}
		seen[typeName] = true
		for _, field := range schema.Types[typeName].Fields {
			if strings.HasPrefix(field.Name, "__") || !openToStorefront(field.Directives) {
				continue
			}
			reached[typeName+"."+field.Name] = true
			enter(field.Type.Name())
			for _, argument := range field.Arguments {
				if openToStorefront(argument.Directives) {
					reached[fmt.Sprintf("%s.%s(%s:)", typeName, field.Name, argument.Name)] = true
					enter(argument.Type.Name())
				}
			}
		}
		for _, possible := range schema.PossibleTypes[typeName] {
			enter(possible.Name)
		}
	}
	enter(schema.Query.Name)
	enter(schema.Mutation.Name)
	return slices.Sorted(maps.Keys(reached))
}

func TestAllThatAStorefrontKeyReachesIsListed(t *testing.T) {
	const path = "testdata/storefront.txt"
	reached := storefrontReach()
	if *updateStorefront {
		if err := os.WriteFile(path, []byte(strings.Join(reached, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	listed := strings.Fields(string(text))
	for _, name := range reached {
		if !slices.Contains(listed, name) {
			t.Errorf("a storefront key reaches %s; give it @requires, or if anyone may use it, add it to %s", name, path)
		}
	}
	for _, name := range listed {
		if !slices.Contains(reached, name) {
			t.Errorf("%s has %s, which a storefront key no longer reaches", path, name)
		}
	}
}

func TestNoPathLeadsAStorefrontToQuotesCouponsOrFindings(t *testing.T) {
	reached := storefrontReach()
	for name, want := range map[string]bool{"Option": true, "Quote": false, "Coupon": false, "Finding": false, "Mutation": false} {
		if got := slices.ContainsFunc(reached, func(field string) bool { return strings.HasPrefix(field, name+".") }); got != want {
			t.Errorf("reaching %s is %t, want %t", name, got, want)
		}
	}
}

// stricter runs the demo on the schema with more of it for sales keys only, and with no role on Query.bundles.
func stricter(t *testing.T) (*runner.Runner, *service.Service) {
	text, err := os.ReadFile("../schema.graphqls")
	if err != nil {
		t.Fatal(err)
	}
	changed := gqlparser.MustLoadSchema(&ast.Source{Input: string(text)})
	field := func(typeName, name string) *ast.FieldDefinition { return changed.Types[typeName].Fields.ForName(name) }
	sales, admin := field("Query", "quotes").Directives, field("Query", "whatIf").Directives
	field("Product", "sku").Directives, field("Bundle", "name").Directives, field("Item", "id").Directives = sales, sales, sales
	field("ProductGroup", "fromPrice").Arguments.ForName("chargeLength").Directives = sales
	field("BundleChoiceInput", "productId").Directives, field("Page", "size").Directives = sales, sales
	field("Quote", "documentPath").Directives, field("Query", "bundles").Directives = admin, nil

	svc, err := service.New(t.Context(), storetest.Open(t), time.Now)
	if err == nil {
		_, err = demo.Fill(t.Context(), svc)
	}
	if err != nil {
		t.Fatal(err)
	}
	return runner.New(generated.NewExecutableSchema(generated.Config{Schema: changed, Resolvers: resolver{svc}}), resolver{svc}.enter, slog.Default()), svc
}

func TestRequiresHoldsAtAnyDepth(t *testing.T) {
	t.Parallel()
	api, svc := stricter(t)
	problems := func(role models.Role, query string) string {
		var all []string
		for _, err := range api.Execute(t.Context(), runner.Request{Role: role, Query: query, Variables: map[string]any{"choice": map[string]any{"bundleItemId": "a", "productId": "b"}}}).Errors {
			if err.Extensions["code"] != models.CodeNotFound {
				all = append(all, fmt.Sprint(err.Extensions["code"], " ", strings.Fields(err.Message)[0]))
			}
		}
		return strings.Join(all, "; ")
	}
	const item = `{ itemPrices(itemIds: ["helmet"], chargeLength: 1) { nodes { item { %s } } } }`
	for query, want := range map[string]string{
		`{ productGroup(id: "tents") { products { name code: sku } } }`:                          "FORBIDDEN Product.sku",
		`{ product(id: "none") { ...F } } fragment F on Product { ... { sku } }`:                 "FORBIDDEN Product.sku",
		`{ product(id: "helmet") { name } product(id: "helmet") { sku } }`:                       "FORBIDDEN Product.sku",
		`{ product(id: "helmet") { name sku @skip(if: true) ... @include(if: false) { sku } } }`: "",
		fmt.Sprintf(item, "... on Product { sku }"):                                              "FORBIDDEN Product.sku",
		fmt.Sprintf(item, "name"):          "FORBIDDEN Item.name",
		`{ product(id: "helmet") { id } }`: "FORBIDDEN Product.id",
		`{ productGroup(id: "tents") { fromPrice(chargeLength: 1) { quantity } } }`:                                                                                 "FORBIDDEN chargeLength:",
		`{ productGroup(id: "tents") { fromPrice(chargeLength: null) { quantity } } }`:                                                                              "",
		`{ products(page: {size: 26}) { totalCount } }`:                                                                                                             "FORBIDDEN page.size:",
		`{ products(page: {size: 25, number: 2}) { totalCount } }`:                                                                                                  "",
		`query($choice: BundleChoiceInput!) { calculateQuote(input: {lines: [{itemId: "memory-card"}, {itemId: "none", bundleChoices: [$choice]}]}) { currency } }`: "FORBIDDEN input.lines[1].bundleChoices[0].productId:",
		// One object stands for a list of one.
		`{ calculateQuote(input: {lines: {name: "Gift", priceEachInCents: 0}}) { currency } }`: "FORBIDDEN input.lines[0].name:; FORBIDDEN input.lines[0].priceEachInCents:",
	} {
		if got := problems(models.RoleStorefront, query); got != want {
			t.Errorf("%s gives %q, want %q", query, got, want)
		}
		if got := problems(models.RoleSales, query); got != "" {
			t.Errorf("with a sales key, %s gives %q", query, got)
		}
	}
	if got := problems(models.RoleAdmin, `{ bundles { totalCount } }`); got != "FORBIDDEN bundles" {
		t.Errorf("a root field with no role gives %q", got)
	}

	got := problems(models.RoleSales, `mutation { createQuote(input: {lines: [{itemId: "memory-card"}]}) { documentPath } }`)
	if count, err := svc.CountQuotes(t.Context(), filter.Quotes{}); got != "FORBIDDEN Quote.documentPath" || count != 1 || err != nil {
		t.Errorf("a write whose answer is forbidden gives %q, and there are %d quotes, want the demo's one (%v)", got, count, err)
	}
}
