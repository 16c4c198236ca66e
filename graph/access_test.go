package graph_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/web"
	"github.com/ratebook/ratebook/models"
)

var roles = []models.Role{models.RoleStorefront, models.RoleSales, models.RoleAdmin}

// leastRoles is written out, so that a wrong role in the schema fails a test.
var leastRoles = map[models.Role]string{
	models.RoleStorefront: `settings role itemPrices bundleBreakdown configuredPrice configurator optionPrices calculateQuote
		priceCalendar priceByLength productGroup productGroups product products bundle bundles catalogRevision fees orderPrices knownCurrencies`,
	models.RoleSales: `catalogFindings priceStructure priceStructures priceTile priceRule priceRuleset priceRulesets taxCategories coupons
		previewQuote quote quotes createQuote reviseQuote updateQuoteDetails acceptQuote declineQuote revision revisions sharedOptionGroups
		priceList priceLists promotions cancelQuote events optionGroup priceGrid adjustedAmounts recordNames coupon fee promotion priceListEntry`,
	models.RoleAdmin: `whatIf updateSettings restore importCatalog createPriceStructure updatePriceStructure archivePriceStructure
		createPriceTile updatePriceTile deletePriceTile createPriceRuleset updatePriceRuleset archivePriceRuleset
		createPriceRule updatePriceRule archivePriceRule createProductGroup updateProductGroup archiveProductGroup
		createProduct updateProduct archiveProduct createBundle updateBundle archiveBundle createOptionGroup updateOptionGroup deleteOptionGroup
		createTaxCategory updateTaxCategory createCoupon updateCoupon archiveCoupon createPriceList updatePriceList archivePriceList
		createFee updateFee archiveFee createPromotion updatePromotion archivePromotion
		adjustPrices undoRevision draft drafts createDraft publishDraft unscheduleDraft discardDraft dropFromDraft
		webhooks createWebhook deleteWebhook redeliver exportCatalog changeCatalog convertToRateCard`,
}

func noRateLimit(o *web.Options) { o.StorefrontRate = 0 }

// leastValue writes the least that a type accepts.
func leastValue(t *ast.Type) string {
	definition := schema.Types[t.Name()]
	switch {
	case t.Elem != nil:
		return "[]"
	case definition.Kind == ast.InputObject:
		fields := ""
		for _, field := range definition.Fields {
			if field.Type.NonNull && field.DefaultValue == nil {
				fields += field.Name + ": " + leastValue(field.Type) + " "
			}
		}
		return "{" + fields + "}"
	case definition.Kind == ast.Enum:
		return definition.EnumValues[0].Name
	case definition.Name == "Int":
		return "1"
	}
	return `"2030-01-01"`
}

func leastCall(field *ast.FieldDefinition) string {
	call := ""
	for _, argument := range field.Arguments {
		if argument.Type.NonNull && argument.DefaultValue == nil {
			call += argument.Name + ": " + leastValue(argument.Type) + " "
		}
	}
	if call != "" {
		call = "(" + call + ")"
	}
	if !schema.Types[field.Type.Name()].IsLeafType() {
		call += " { __typename }"
	}
	return field.Name + call
}

func TestEveryRootFieldWithEveryRole(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t, noRateLimit)
	clients := []apitest.Client{server.As(roles[0]), server.As(roles[1]), server.As(roles[2])}
	for operation, root := range map[string]*ast.Definition{"query": schema.Query, "mutation": schema.Mutation} {
		for _, field := range root.Fields {
			if strings.HasPrefix(field.Name, "__") {
				continue
			}
			least := slices.IndexFunc(roles, func(role models.Role) bool { return slices.Contains(strings.Fields(leastRoles[role]), field.Name) })
			if least < 0 {
				t.Errorf("add %s to leastRoles", field.Name)
				continue
			}
			if field.Directives.ForName("requires") == nil {
				t.Errorf("%s names no role; give it @requires", field.Name)
			}
			query := operation + " { ... { aliased: " + leastCall(field) + " } }"
			for rank, client := range clients {
				answer := client.Try(query, nil)
				if rank < least {
					answer.Fails("FORBIDDEN").Is("aliased", "null")
					continue
				}
				for _, err := range answer.Errors {
					if err.Path == nil || err.Extensions.Code == "FORBIDDEN" || err.Extensions.Code == "INTERNAL" {
						t.Errorf("%s as %s did not run: %s", query, roles[rank], answer.Body)
					}
				}
			}
		}
	}
	if revision := server.Service.Revision(); revision != 0 {
		t.Errorf("the calls were all empty, but the revision is %d", revision)
	}
}

func TestWhatAStorefrontSees(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, noRateLimit)
	server.Do(`mutation {
		a: updateProductGroup(id: "flyers", input: {showInStore: false}) { id }
		b: updateProductGroup(id: "cameras", input: {showInStore: false}) { id }
		c: updateBundle(id: "party-pack", input: {showInStore: false}) { id }
		d: archiveProduct(id: "cards-two-sided") { id }
		e: archiveProduct(id: "city-bike-s") { id }
		f: archiveProductGroup(id: "boats") { id }
		g: archivePriceStructure(id: "bike-rates") { id }
		h: archivePriceRule(id: "high-season") { id }
		i: archivePriceRuleset(id: "counter-rules") { id }
	}`, nil)
	shop := server.As(models.RoleStorefront)
	runAs(t, server, shop, []step{
		{`{ role }`, `"STOREFRONT"`},
		{`{ product(id: "flyers-a5") { id } }`, `null`},
		{`{ product(id: "city-bike-s") { id } }`, `null`},
		{`{ productGroup(id: "boats") { id } }`, `null`},
		{`{ bundle(id: "party-pack") { id } }`, `null`},
		{`{ bundles { totalCount } }`, `{"totalCount": 2}`},
		{`{ products { totalCount } }`, `{"totalCount": 24}`},
		{`{ products(filter: {archived: true}) { totalCount } }`, `{"totalCount": 0}`},
		{`{ productGroups(filter: {showInStore: false}) { totalCount } }`, `{"totalCount": 0}`},
		{`{ productGroup(id: "city-bikes") { products { id } priceStructure { id } priceRuleset { priceRules { id } gone: priceRules(archived: true) { id } } } }`,
			`{"products": [{"id": "city-bike-m"}, {"id": "city-bike-l"}], "priceStructure": {"id": "bike-rates"},
			"priceRuleset": {"priceRules": [{"id": "weekend-rate"}], "gone": []}}`},
		{`{ productGroup(id: "tripods") { priceRuleset { id } } }`, `{"priceRuleset": null}`},
		{`{ optionPrices(optionId: "next-day") { nodes { productId } } }`, `{"nodes": [{"productId": null}]}`},
		// A hidden product shows as the part of a bundle, but leads to nothing else of its group.
		{`{ itemPrices(bundleId: "camera-kit", chargeLength: 1, page: {size: 1}) { nodes { bundleItem { productGroup {
			products { id } optionGroups { id } fromPrice { quantity } } } } } }`,
			`{"nodes": [{"bundleItem": {"productGroup": {"products": [{"id": "mirrorless-camera"}], "optionGroups": [], "fromPrice": null}}}]}`},
	})

	for query, hiddenIDs := range map[string]string{
		`{ itemPrices(itemIds: ["#"], chargeLength: 1) { totalCount } }`:                                    "flyers-a5 mirrorless-camera canoe party-pack",
		`{ itemPrices(itemIds: ["#"], chargeLength: 1, skipUnpriced: true) { unpriced { code message } } }`: "flyers-a5 canoe party-pack",
		`{ itemPrices(productGroupId: "#", chargeLength: 1) { totalCount } }`:                               "cameras boats",
		`{ bundleBreakdown(bundleId: "#", chargeLength: 1) { priceInCents } }`:                              "party-pack",
		`{ priceCalendar(itemId: "#", firstFrom: "2030-01-01", days: 1, length: 1) { itemId } }`:            "cinema-camera canoe",
		`{ configurator(productId: "#") { product { id } } }`:                                               "flyers-a5 cards-two-sided",
		`{ configuredPrice(productId: "memory-card", quantity: 1, optionIds: ["#"]) { priceInCents } }`:     "flyer-folding",
		`{ optionPrices(optionId: "#") { totalCount } }`:                                                    "flyer-folding",
		calculation(mondayToThursday+`, lines: [{itemId: "#"}]`, "currency"):                                "mirrorless-camera canoe party-pack",
	} {
		ask := func(id string) string {
			answer := shop.Try(strings.Replace(query, "#", id, 1), nil)
			return strings.ReplaceAll(string(answer.Body), id, "#")
		}
		unknown := ask("never-made")
		for id := range strings.FieldsSeq(hiddenIDs) {
			if got := ask(id); got != unknown || !strings.Contains(got, "NOT_FOUND") {
				t.Errorf("%s gives\n%s\nbut an unknown id gives\n%s", id, got, unknown)
			}
		}
	}
}

func TestAStorefrontCannotLowerItsPrice(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, noRateLimit)
	lowering := []step{
		{`{ itemPrices(itemIds: ["helmet"], chargeLength: 1, priceStructureId: "bike-rates", priceRulesetId: "counter-rules") { totalCount } }`,
			"FORBIDDEN priceStructureId; FORBIDDEN priceRulesetId"},
		{calculation(twoBikes+", discountPercentage: 1, taxExempt: true", "currency"), "FORBIDDEN input.discountPercentage; FORBIDDEN input.taxExempt"},
		{calculation(twoBikes+", discountInCents: 1, depositType: NONE", "currency"), "FORBIDDEN input.discountInCents; FORBIDDEN input.depositType"},
		{calculation(twoBikes+", depositValue: 99", "currency"), "FORBIDDEN input.depositValue"},
		{calculation(`lines: [{itemId: "memory-card"}, {name: "Gift", priceEachInCents: 0, taxable: false, discountable: true, taxCategoryId: "standard-vat"}]`, "currency"),
			"FORBIDDEN input.lines.1.name; FORBIDDEN input.lines.1.priceEachInCents; FORBIDDEN input.lines.1.taxable; " +
				"FORBIDDEN input.lines.1.discountable; FORBIDDEN input.lines.1.taxCategoryId"},
		{calculation(twoBikes+`, waivedFeeIds: ["booklet-minimum"], instalments: []`, "currency"), "FORBIDDEN input.waivedFeeIds; FORBIDDEN input.instalments"},
		{calculation(`lines: [{itemId: "memory-card", agreedPriceInCents: 1, description: "Paid"}, {itemId: "memory-card", discountPercentage: 1}]`, "currency"),
			"FORBIDDEN input.lines.0.agreedPriceInCents; FORBIDDEN input.lines.0.description; FORBIDDEN input.lines.1.discountPercentage"},
		{calculation(`lines: [{name: "Crew", priceEachInCents: 1, units: "0.5", unit: "hours"}]`, "currency"),
			"FORBIDDEN input.lines.0.name; FORBIDDEN input.lines.0.priceEachInCents; FORBIDDEN input.lines.0.units; FORBIDDEN input.lines.0.unit"},
	}
	runAs(t, server, server.As(models.RoleStorefront), append(lowering, step{
		calculation(twoBikes+`, taxExempt: false, depositType: PERCENTAGE, depositValue: "100.0", discountInCents: null, couponCode: "WELCOME10"`, "couponInCents"),
		`{"couponInCents": 750}`,
	}))
	sales := server.As(models.RoleSales)
	for _, s := range lowering {
		sales.Do(s.query, nil)
	}
}

func TestAStorefrontCannotHuntForCoupons(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, func(o *web.Options) { o.StorefrontRate = 2 })
	idOf(server.Client, `archiveCoupon(id: "`+idOf(server.Client, `createCoupon(input: {code: "GONE", percentage: 5})`)+`")`)
	shop := server.As(models.RoleStorefront)
	archived := shop.Try(calculation(twoBikes+`, couponCode: "GONE"`, "currency"), nil).Fails("COUPON_REJECTED input.couponCode")
	unknown := shop.Try(calculation(twoBikes+`, couponCode: "NONE"`, "currency"), nil)
	if strings.ReplaceAll(string(archived.Body), "GONE", "NONE") != string(unknown.Body) {
		t.Errorf("an archived code gives\n%s\nbut an unknown one\n%s", archived.Body, unknown.Body)
	}

	// The allowance is 20, and grows by 2 a second, so it cannot last for all of these.
	answer := shop.Try("{"+numbered(300, `a#: calculateQuote(input: {lines: [{itemId: "memory-card"}], couponCode: "GUESS#"}) { currency }`)+"}", nil)
	codes := map[string]int{}
	for _, err := range answer.Errors {
		codes[err.String()]++
	}
	if len(codes) != 2 || codes["COUPON_REJECTED input.couponCode"] == 0 || codes["LIMIT_EXCEEDED input.couponCode"] == 0 {
		t.Errorf("300 guesses in one request gave %v", codes)
	}
}
