package graph_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/models"
)

const (
	twoByOne = `measures: [{name: "width", value: 2}, {name: "height", value: 1}]`
	aTier    = `tiers: [{unitPriceInCents: 1}]`
	byPiece  = `{name: "Each", basis: PIECES, ` + aTier + `}`
	byPage   = `{name: "Pages", basis: VALUE, measures: ["PAGES"], ` + aTier + `}`
)

func changeGroup(id, input string) string {
	return fmt.Sprintf(`updateProductGroup(id: %q, input: {%s})`, id, input)
}

func changeOptions(id, input string) string {
	return fmt.Sprintf(`updateOptionGroup(id: %q, input: {%s})`, id, input)
}

func chargeFor(productID, prices string) string {
	return fmt.Sprintf(`updateProduct(id: %q, input: {measurePrices: [%s]})`, productID, prices)
}

func restoring(id, want string) step {
	return step{fmt.Sprintf(`mutation { restore(id: %q) }`, id), want}
}

func runEach(t *testing.T, cases map[string][]step) {
	for name, steps := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			run(t, apitest.StartDemo(t), steps)
		})
	}
}

func TestMeasuredPrices(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		// 2 m² at 18.00; 6 m of hem at 1.50; 12 eyelets at 0.40; and half of all that.
		{`{ configuredPrice(productId: "vinyl-banner", quantity: 1, optionIds: ["same-day", "hem", "eyelets"], ` + twoByOne + `) {
			measures { name unit value } measureCharges { name units priceInCents } basePriceInCents options { priceInCents } priceInCents } }`,
			`{"measures": [{"name": "width", "unit": "m", "value": "2"}, {"name": "height", "unit": "m", "value": "1"}],
			"measureCharges": [{"name": "Print", "units": "2", "priceInCents": 3600}], "basePriceInCents": 3600,
			"options": [{"priceInCents": 2490}, {"priceInCents": 900}, {"priceInCents": 480}], "priceInCents": 7470}`},
		{`{ configuredPrice(productId: "vinyl-banner", quantity: 1, measures: [{name: "width", value: 11}, {name: "depth", value: 1}]) { priceInCents } }`,
			"INVALID measures.0.value; INVALID measures.1.name; INVALID measures"},
		{`{ itemPrices(itemIds: ["booklet-a5", "delivery"], skipUnpriced: true) { nodes { priceEachInCents } unpriced { itemId code } } }`,
			`{"nodes": [{"priceEachInCents": 85}], "unpriced": [{"itemId": "delivery", "code": "NO_PRICE"}]}`},
		{`{ calculateQuote(input: {` + mondayToThursday + `, lines: [{itemId: "cargo-van", measures: [{name: "Distance", value: 380}]}, {itemId: "booklet-a5", quantity: 3}]}) {
			lines { measures { value } measureCharges { units priceInCents } priceEachInCents priceInCents } } }`,
			`{"lines": [{"measures": [{"value": "380"}], "measureCharges": [{"units": "80", "priceInCents": 2000}], "priceEachInCents": 15000, "priceInCents": 17000},
			{"measures": [{"value": "16"}], "measureCharges": [{"units": "16", "priceInCents": 216}], "priceEachInCents": 85, "priceInCents": 471}]}`},
		{`{ calculateQuote(input: {` + mondayToThursday + `, lines: [{itemId: "camera-kit", ` + twoByOne + `}, {name: "Own", priceEachInCents: 1, ` + twoByOne + `},
			{itemId: "delivery"}, {itemId: "delivery", measures: [{name: "distance", value: 61}]}]}) { totalInCents } }`,
			"INVALID input.lines.0.measures; INVALID input.lines.1.measures; INVALID input.lines.2.measures; NO_PRICE input.lines.3.measures"},
	})
}

func TestMeasureWrites(t *testing.T) {
	t.Parallel()
	runEach(t, map[string][]step{
		"a measure alone": {
			refused("", changeGroup("studios", `measures: [{name: "a", min: -1}, {name: " A "}, {name: "b", min: 2, max: 1}, {name: "c", step: 0},
				{name: "d", min: 1, max: 3, step: 4}, {name: "e", step: 2, defaultValue: 3}, {name: ""}]`),
				"INVALID input.measures.0.min; INVALID input.measures.1.name; INVALID input.measures.2.max; INVALID input.measures.3.step; "+
					"INVALID input.measures.4.step; INVALID input.measures.5.defaultValue; INVALID input.measures.6.name"),
			refused("", changeGroup("studios", `measures: [`+numbered(201, `{name: "m#"}`)+`]`), "LIMIT_EXCEEDED input.measures"),
		},
		"a measure price alone": {
			refused("", chargeFor("booklet-a5", `{name: "A", basis: AREA, measures: ["pages"], per: 0, freeUnitsPerDay: -1, roundUpTo: 0, minUnits: -1, tiers: []}`),
				"INVALID input.measurePrices.0.measures; INVALID input.measurePrices.0.per; INVALID input.measurePrices.0.freeUnitsPerDay; "+
					"INVALID input.measurePrices.0.roundUpTo; INVALID input.measurePrices.0.minUnits; INVALID input.measurePrices.0.tiers"),
			refused("", chargeFor("photo-studio", `{name: "A", basis: PIECES, tiers: [{upTo: 5}, {upTo: 5, flatInCents: -1}, {}, {unitPriceInCents: -1}]}`),
				"INVALID input.measurePrices.0.tiers.1.upTo; INVALID input.measurePrices.0.tiers.1.flatInCents; "+
					"INVALID input.measurePrices.0.tiers.2.upTo; INVALID input.measurePrices.0.tiers.3.unitPriceInCents"),
			refused("", changeOptions("rush", `options: [{name: "A", prices: [{startQty: 1, ofTotal: true}]}]`), "INVALID input.options.0.prices.0.ofTotal"),
		},
		"null keeps what an empty list clears": {
			{under("", changeGroup("stickers", `measures: null, sharedOptionGroupIds: null, betweenRuns: null`)+` { betweenRuns optionGroups { id } }`),
				`{"betweenRuns": "INTERPOLATE", "optionGroups": [{"id": "rush"}]}`},
			done("", changeGroup("studios", `measures: [], sharedOptionGroupIds: [], betweenRuns: NO_PRICE`)), {`{ catalogRevision }`, `1`},
			{under("", changeGroup("booklets", `measures: [], products: [{id: "booklet-a5", measurePrices: []}]`)+` { measures { name } }`), `{"measures": []}`},
		},
		"whichever of a price and its group is written": {
			refused("", chargeFor("photo-studio", byPage), "INVALID input.measurePrices.0.measures.0"),
			refused("", changeGroup("booklets", `measures: [{name: "sheets"}]`), "INVALID input.measures"),
			refused("", changeGroup("banners", `measures: [{name: "height", min: 1}, {name: "WIDTH"}]`), "INVALID input.measures.1.min"),
			refused("", chargeFor("cargo-van", `{name: "A", basis: PERIMETER, measures: ["distance", "distance"], `+aTier+`}`),
				"INVALID input.measurePrices.0.measures.0; INVALID input.measurePrices.0.measures.1"),
			refused("", changeOptions("rush", `options: [{id: "same-day", measurePrices: [`+byPage+`]}]`), "INVALID input.options.0.measurePrices.0.measures.0"),
			done("", changeGroup("banners", `sharedOptionGroupIds: []`)), done("", changeGroup("shirts", `sharedOptionGroupIds: []`)),
			done("", `archiveProductGroup(id: "stickers")`), done("", changeOptions("rush", `options: [{id: "same-day", measurePrices: [`+byPage+`]}]`)),
			refused("", changeGroup("shirts", `sharedOptionGroupIds: ["rush"]`), "INVALID input.sharedOptionGroupIds.0"),
			restoring("stickers", "INVALID id"),
			done("", `archiveProduct(id: "cargo-van")`), done("", changeGroup("vans", `measures: []`)), restoring("cargo-van", "INVALID id"),
		},
		"a bundle holds none": {
			refused("", chargeFor("mirrorless-camera", byPiece), "INVALID input.measurePrices"),
			refused("", chargeFor("prime-lens", byPiece), "INVALID input.measurePrices"),
			refused("", `createBundle(input: {name: "B", bundleItems: [{productId: "printed-shirt"}, {productGroupId: "vans"}]})`,
				"INVALID input.bundleItems.0.productId; INVALID input.bundleItems.1.productGroupId"),
			done("", `archiveBundle(id: "camera-kit")`), done("", chargeFor("prime-lens", byPiece)), restoring("camera-kit", "INVALID id"),
		},
		"a draft cannot take away what a live price has come to need": {
			done("", changeGroup("studios", `measures: [{name: "pages"}]`)), done(inDraft, changeGroup("studios", `measures: []`)),
			done("", chargeFor("photo-studio", byPage)), publishRefused, refused("", `undoRevision(number: 2)`, "INVALID number"),
		},
		"adjustPrices raises tiers, and a shared option once": {
			done("", changeOptions("rush", `options: [{id: "same-day", measurePrices: [{name: "A", basis: PIECES, tiers: [{unitPriceInCents: "0.5", flatInCents: 100}]}]}]`)),
			{`mutation { adjustPrices(input: {percentage: 10, options: true, productGroupIds: ["banners", "shirts", "deliveries"]}) { productCount } }`, `{"productCount": 3}`},
			{`{ sharedOptionGroups { options { measurePrices { tiers { unitPriceInCents flatInCents } } } } }`,
				`[{"options": [{"measurePrices": [{"tiers": [{"unitPriceInCents": "0.55", "flatInCents": 110}]}]}]}]`},
			{`{ product(id: "printed-shirt") { measurePrices { tiers { upTo unitPriceInCents } } } }`,
				`{"measurePrices": [{"tiers": [{"upTo": "5", "unitPriceInCents": "1540"}, {"upTo": "10", "unitPriceInCents": "1430"}, {"upTo": null, "unitPriceInCents": "1320"}]}]}`},
		},
	})
}

func dependencies(directive, want string) step {
	return step{`query ` + directive + ` { productGroup(id: "banners") { optionGroups { options { excludes requiresOneOf } } } }`, `{"optionGroups": ` + want + `}`}
}

func TestSharedAndDependentOptions(t *testing.T) {
	t.Parallel()
	const none, needsHem = `{"excludes": [], "requiresOneOf": []}`, `{"excludes": [], "requiresOneOf": ["hem"]}`
	const noEyelets = `{"excludes": ["eyelets"], "requiresOneOf": []}`
	finishing := func(options string) string { return changeOptions("banner-finishing", `options: [`+options+`]`) }
	runEach(t, map[string][]step{
		"a shared group follows the group's own, and stays while it is offered": {
			{`{ productGroup(id: "banners") { optionGroups { id shared } } }`, `{"optionGroups": [{"id": "banner-finishing", "shared": false}, {"id": "rush", "shared": true}]}`},
			refused("", changeGroup("studios", `sharedOptionGroupIds: ["rush", "rush", "card-paper", "none"]`),
				"INVALID input.sharedOptionGroupIds.1; INVALID input.sharedOptionGroupIds.2; NOT_FOUND input.sharedOptionGroupIds.3"),
			refused("", `createOptionGroup(productGroupId: "", input: {name: "A"})`, "NOT_FOUND productGroupId"),
			{`mutation { deleteOptionGroup(id: "rush") }`, "CONFLICT id"},
			done("", `archiveProductGroup(id: "banners")`), done("", `archiveProductGroup(id: "booklets")`),
			done("", `archiveProductGroup(id: "shirts")`), done("", `archiveProductGroup(id: "stickers")`),
			{`mutation { deleteOptionGroup(id: "rush") }`, `"rush"`}, restoring("shirts", `"shirts"`),
			{`{ productGroup(id: "shirts") { optionGroups { id } } }`, `{"optionGroups": []}`},
		},
		"ids must be of other options that can be offered beside it": {
			refused("", finishing(`{id: "hem", excludes: ["hem", "same-day", "same-day"], requiresOneOf: ["none", "next-day", "rush"]}`),
				"INVALID input.options.0.excludes.0; INVALID input.options.0.excludes.2; NOT_FOUND input.options.0.requiresOneOf.0; "+
					"NOT_FOUND input.options.0.requiresOneOf.1; NOT_FOUND input.options.0.requiresOneOf.2"),
		},
		"an option that could never be chosen is refused": {
			refused("", finishing(`{id: "eyelets", excludes: ["hem"]}`), "INVALID input.options.0.excludes"),
			refused("", finishing(`{id: "hem", excludes: ["eyelets"]}`), "INVALID input.options.0.excludes"),
			refused("", finishing(`{id: "hem", requiresOneOf: ["pole-pockets"]}`), "INVALID input.options.0.requiresOneOf"),
			refused("", changeOptions("banner-finishing", `maxChoices: 1`), "INVALID input.maxChoices"),
			refused("", changeOptions("banner-finishing", `minChoices: 3`), "INVALID input.minChoices"),
			refused("", changeOptions("rush", `options: [{name: "Late", requiresOneOf: ["same-day"]}]`), "INVALID input.options.0.requiresOneOf"),
			refused("", `createOptionGroup(input: {name: "A", options: [{name: "B", excludes: ["hem"], requiresOneOf: ["eyelets"]}]})`, "INVALID input.options.0.requiresOneOf"),
			done("", changeOptions("rush", `options: [{id: "same-day", excludes: ["pole-pockets"]}]`)),
			refused("", changeOptions("rush", `minChoices: 1`), "INVALID input.minChoices"),
			done("", finishing(`{id: "hem", requiresOneOf: ["same-day"]}`)),
			refused("", changeGroup("banners", `sharedOptionGroupIds: []`), "INVALID input.sharedOptionGroupIds"),
		},
		"a shared option need not be of use in every group": {
			done("", changeOptions("rush", `options: [{id: "same-day", requiresOneOf: ["hem"]}]`)),
			{`{ configurator(productId: "printed-shirt", quantity: 1) { optionGroups { options { available } } } }`, `{"optionGroups": [{"options": [{"available": false}]}]}`},
			refused("", changeOptions("rush", `options: [{id: "same-day", requiresOneOf: ["next-day"]}]`), "INVALID input.options.0.requiresOneOf"),
		},
		"but each group must have something to sell": {
			done("", changeOptions("rush", `options: [{id: "same-day", requiresOneOf: ["hem"]}]`)),
			refused("", changeOptions("rush", `minChoices: 1`), "INVALID input.minChoices"),
			done("", changeGroup("booklets", `sharedOptionGroupIds: []`)), done("", changeGroup("shirts", `sharedOptionGroupIds: []`)),
			done("", changeGroup("stickers", `sharedOptionGroupIds: []`)), done("", changeOptions("rush", `minChoices: 1`)),
			refused("", changeGroup("shirts", `sharedOptionGroupIds: ["rush"]`), "INVALID input.sharedOptionGroupIds"),
			refused("", `createProductGroup(input: {name: "A", sharedOptionGroupIds: ["rush"]})`, "INVALID input.sharedOptionGroupIds"),
		},
		"a removed option leaves the lists, and undo puts it back": {
			done("", changeOptions("rush", `options: [{id: "same-day", excludes: ["eyelets"]}]`)), done("", finishing(`{id: "eyelets", destroy: true}`)),
			dependencies("", `[{"options": [`+none+`,`+none+`]}, {"options": [`+none+`]}]`), undo(3),
			dependencies("", `[{"options": [`+none+`,`+needsHem+`,`+noEyelets+`]}, {"options": [`+noEyelets+`]}]`),
			{`mutation { deleteOptionGroup(id: "banner-finishing") }`, `"banner-finishing"`}, dependencies("", `[{"options": [`+none+`]}]`),
		},
		"also where a draft removed it first": {
			done(inDraft, finishing(`{id: "pole-pockets", destroy: true}`)), done("", changeOptions("rush", `options: [{id: "same-day", excludes: ["pole-pockets"]}]`)),
			dependencies(inDraft, `[{"options": [`+none+`,`+needsHem+`]}, {"options": [`+none+`]}]`), publish,
			dependencies("", `[{"options": [`+none+`,`+needsHem+`]}, {"options": [`+none+`]}]`),
		},
	})
}

func TestAStorefrontSeesASharedOptionOnlyThroughAShownGroup(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t, noRateLimit)
	admin := server.As(models.RoleAdmin)
	hide := func(id string) { admin.Do(under("", changeGroup(id, `showInStore: false`)+` { id }`), nil) }
	admin.Do(under("", changeOptions("rush", `options: [{id: "same-day", requiresOneOf: ["hem"], excludes: ["pole-pockets"]}]`)+` { id }`), nil)
	hide("banners")
	shop := server.As(models.RoleStorefront)
	runAs(t, server, shop, []step{
		{`{ sharedOptionGroups { id } }`, "FORBIDDEN"},
		{`{ optionPrices(optionId: "same-day") { totalCount } }`, `{"totalCount": 1}`},
		{`{ productGroup(id: "shirts") { optionGroups { options { excludes requiresOneOf } } } }`, `{"optionGroups": [{"options": [{"excludes": [], "requiresOneOf": []}]}]}`},
	})
	answer := shop.Try(`{ configuredPrice(productId: "printed-shirt", quantity: 1, optionIds: ["same-day"]) { priceInCents } }`, nil).Fails("INVALID optionIds.0")
	if strings.Contains(answer.Errors[0].Message, "Hem") {
		t.Errorf("it names an option of a hidden group: %s", answer.Body)
	}
	for _, id := range []string{"booklets", "shirts", "stickers"} {
		hide(id)
	}
	runAs(t, server, shop, []step{
		{`{ optionPrices(optionId: "same-day") { totalCount } }`, "NOT_FOUND optionId"},
		{`{ configuredPrice(productId: "flyers-a5", quantity: 50, optionIds: ["same-day"]) { priceInCents } }`, "NOT_FOUND optionIds.0"},
	})
}
