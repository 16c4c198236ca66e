package graph_test

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/models"
)

// The demo is revision 1.

func under(directive, mutation string) string {
	return "mutation " + directive + " { " + mutation + " }"
}

func repricing(id string, cents int) string {
	return fmt.Sprintf(`updateProduct(id: %q, input: {basePriceInCents: %d}) { basePriceInCents }`, id, cents)
}

func reprice(directive, id string, cents int) step {
	return step{under(directive, repricing(id, cents)), fmt.Sprintf(`{"basePriceInCents": %d}`, cents)}
}

func priced(directive, id string, cents int) step {
	return step{fmt.Sprintf(`query %s { product(id: %q) { basePriceInCents } }`, directive, id), fmt.Sprintf(`{"basePriceInCents": %d}`, cents)}
}

// done is a mutation field, such as `archiveProduct(id: "canoe")`, that must succeed.
func done(directive, field string) step {
	return step{under(directive, field+" { done: __typename @skip(if: true) }"), `{}`}
}

func refused(directive, field, errors string) step {
	return step{under(directive, field+" { __typename }"), errors}
}

func undo(number int) step { return done("", fmt.Sprintf("undoRevision(number: %d)", number)) }

func changesOf(number int, want string) step {
	return step{fmt.Sprintf(`{ revision(number: %d) { changes { nodes { recordId action fields { path before after } } } } }`, number), `{"changes": {"nodes": ` + want + `}}`}
}

func importing(csv string) string {
	return fmt.Sprintf(`importCatalog(input: {files: [{name: "a.csv", contentBase64: %q}]})`, base64.StdEncoding.EncodeToString([]byte(csv)))
}

func TestARevisionListsEachField(t *testing.T) {
	t.Parallel()
	run(t, apitest.StartDemo(t), []step{
		done("", `updateProduct(id: "helmet", input: {name: "<Hat> & co", sku: null, depositInCents: 5})`),
		changesOf(2, `[{"recordId": "helmet", "action": "UPDATE", "fields": [{"path": "name", "before": "\"Helmet\"", "after": "\"<Hat> & co\""},
			{"path": "sku", "before": "\"HELMET\"", "after": null}, {"path": "depositInCents", "before": "0", "after": "5"}]}]`),
		done("", `updatePriceStructure(id: "tent-rates", input: {priceTiles: [{id: "tent-2-days", multiplier: 1.1}, {id: "tent-1-week", destroy: true}]})`),
		changesOf(3, `[{"recordId": "tent-rates", "action": "UPDATE", "fields": [{"path": "priceTiles.tent-2-days.multiplier", "before": "\"1\"", "after": "\"1.1\""},
			{"path": "priceTiles.tent-1-week.name", "before": "\"1 week\"", "after": null}, {"path": "priceTiles.tent-1-week.quantity", "before": "1", "after": null},
			{"path": "priceTiles.tent-1-week.period", "before": "\"WEEKS\"", "after": null}, {"path": "priceTiles.tent-1-week.multiplier", "before": "\"2.2\"", "after": null}]}]`),
		done("", `updateTaxCategory(id: "standard-vat", input: {taxRates: [{name: "VAT", percentage: 23}]})`),
		changesOf(4, `[{"recordId": "standard-vat", "action": "UPDATE", "fields": [{"path": "taxRates",
			"before": "[{\"name\":\"VAT\",\"percentage\":\"21\"}]", "after": "[{\"name\":\"VAT\",\"percentage\":\"23\"}]"}]}]`),
		{`mutation { deleteOptionGroup(id: "camera-cover") }`, `"camera-cover"`},
		done("", `updateProduct(id: "helmet", input: {depositInCents: 5})`), // changes nothing
		done("", `updateProduct(id: "helmet", input: {depositInCents: 6})`),
		{`{ catalogRevision }`, `6`},
		{`{ revision(number: 5) { summary changes { nodes { kind name action problem } } } }`,
			`{"summary": "Removed the option group \"Cover\"", "changes": {"nodes": [{"kind": "option group", "name": "Cover", "action": "DELETE", "problem": null}]}}`},
		{`{ revisions(page: {number: 2, size: 2}) { nodes { number } totalCount pageCount } }`, `{"nodes": [{"number": 4}, {"number": 3}], "totalCount": 6, "pageCount": 3}`},
		{`{ revisions(recordId: "helmet", page: {number: 1, size: 2}) { nodes { number author } totalCount } }`,
			`{"nodes": [{"number": 6, "author": null}, {"number": 2, "author": null}], "totalCount": 3}`},
		{`{ revisions(recordId: "\u0000") { totalCount } }`, `{"totalCount": 0}`},
		{`{ revision(number: 0) { number } }`, `null`},
	})
}

func TestARevisionNamesItsKey(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	_, secret, err := auth.Create(t.Context(), server.Store, models.RoleAdmin, "Office")
	if err != nil {
		t.Fatal(err)
	}
	sales := server.As(models.RoleSales)
	apitest.Client{T: t, URL: server.URL, Key: secret}.Do(under("", repricing("helmet", 1)), nil)
	sales.Do(`{ revisions { nodes { author } } }`, nil).Is("revisions.nodes", `[{"author": "Office"}, {"author": "command line"}]`)
}

func TestUndo(t *testing.T) {
	t.Parallel()
	const rules, options = `{ priceRuleset(id: "outdoor-rules") { priceRules { name position } } }`, `{ productGroup(id: "e-bikes") { optionGroups { options { id } } } }`
	for name, steps := range map[string][]step{
		"only its own fields, and only while they stand": {
			reprice("", "helmet", 400), done("", `updateProduct(id: "helmet", input: {name: "Hat"})`), undo(2),
			{`{ product(id: "helmet") { name basePriceInCents } }`, `{"name": "Hat", "basePriceInCents": 300}`},
			refused("", `undoRevision(number: 2)`, "CONFLICT number"), undo(4), priced("", "helmet", 400),
			refused("", `undoRevision(number: 0)`, "NOT_FOUND number"), refused("", `undoRevision(number: 9)`, "NOT_FOUND number"),
		},
		"not of what was archived since": {
			reprice("", "cinema-camera", 400), done("", `archiveProduct(id: "cinema-camera")`), refused("", `undoRevision(number: 2)`, "CONFLICT number"), undo(3), undo(2),
		},
		"validated like any write": {
			done("", `updateProduct(id: "helmet", input: {sku: "HAT"})`), done("", `updateProduct(id: "canoe", input: {sku: "helmet"})`),
			refused("", `undoRevision(number: 2)`, "CONFLICT number"),
			done("", `updateProductGroup(id: "boats", input: {priceRulesetId: null})`), done("", `archivePriceRuleset(id: "outdoor-rules")`),
			refused("", `undoRevision(number: 4)`, "ARCHIVED number"),
		},
		"an option comes back in its place": {
			done("", `updateOptionGroup(id: "e-bike-extras", input: {options: [{id: "e-bike-spare-battery", destroy: true}]})`), undo(2),
			{options, `{"optionGroups": [{"options": [{"id": "e-bike-spare-battery"}, {"id": "e-bike-phone-mount"}]}]}`},
		},
		"a new rule is archived, and the others are renumbered": {
			done("", `createPriceRule(priceRulesetId: "outdoor-rules", input: {name: "New", position: 1, ruleType: RANGE_OF_DAYS, value: 1, fromDay: MONDAY, tillDay: MONDAY})`),
			done("", `archivePriceRule(id: "high-season")`), undo(2),
			{rules, `{"priceRules": [{"name": "Weekend rate", "position": 1}]}`},
			{`{ priceRuleset(id: "outdoor-rules") { priceRules(archived: true) { name } } }`, `{"priceRules": [{"name": "High season"}, {"name": "New"}]}`},
		},
		"a later move stays": {
			done("", `createPriceRule(priceRulesetId: "outdoor-rules", input: {name: "New", position: 1, ruleType: RANGE_OF_DAYS, value: 1, fromDay: MONDAY, tillDay: MONDAY})`),
			done("", `updatePriceRule(id: "weekend-rate", input: {position: 1})`), undo(2),
			{rules, `{"priceRules": [{"name": "Weekend rate", "position": 1}, {"name": "High season", "position": 2}]}`},
		},
		"only once": {
			done("", `createProduct(productGroupId: "boats", input: {})`), undo(2), refused("", `undoRevision(number: 2)`, "CONFLICT number"), undo(3),
			done("", `updatePriceRule(id: "weekend-rate", input: {position: 1})`), undo(5), refused("", `undoRevision(number: 5)`, "CONFLICT number"),
		},
	} {
		t.Run(name, func(t *testing.T) { run(t, apitest.StartDemo(t), steps) })
	}
}

func TestUndoOfWhatOthersNeed(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	tax := idOf(server.Client, `createTaxCategory(input: {name: "VAT"})`)
	group := idOf(server.Client, `createProductGroup(input: {name: "Kites", taxCategoryId: "`+tax+`"})`)
	idOf(server.Client, `createProduct(productGroupId: "`+group+`", input: {})`)
	read := `{ productGroup(id: "` + group + `") { archived taxCategory { name } } }`
	run(t, server, []step{
		refused("", `undoRevision(number: 1)`, "CONFLICT number"), refused("", `undoRevision(number: 2)`, "CONFLICT number"),
		undo(3), undo(2), undo(1), {`{ taxCategories { id } }`, `[]`}, {read, `{"archived": true, "taxCategory": null}`},
		undo(6), undo(5), {read, `{"archived": false, "taxCategory": {"name": "VAT"}}`},
	})
}

func TestAConflictNamesTheRecordAndTheField(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	run(t, server, []step{reprice("", "e-bike-m", 3600), reprice("", "e-bike-m", 3650)})
	for _, mutation := range []string{
		`mutation { undoRevision(number: 2) { number } }`, `mutation { publishDraft(id: "next-year") { id } }`, under("@ifUnchangedSince(revision: 2)", repricing("e-bike-m", 1)),
	} {
		if body := string(server.Try(mutation, nil).Body); !strings.Contains(body, `basePriceInCents of the product \"E-bike, medium\" (e-bike-m) was changed from`) {
			t.Errorf("%s gives %s", mutation, body)
		}
	}
}

func TestIfUnchangedSince(t *testing.T) {
	t.Parallel()
	const since = "@ifUnchangedSince(revision: 1)"
	server := apitest.StartDemo(t)
	run(t, server, []step{
		reprice("", "helmet", 400), reprice("", "canoe", 1), done("", `archiveProduct(id: "cinema-camera")`), {`mutation { deletePriceTile(id: "tent-1-week") }`, `"tent-1-week"`},
		done("", `updatePriceRule(id: "weekend-rate", input: {position: 1})`),

		{under(since, repricing("helmet", 500)), "CONFLICT"},
		{under(since, repricing("helmet", 300)), "CONFLICT"}, // a form sends back what it read
		{under(since, repricing("cinema-camera", 1)), "CONFLICT"},
		refused(since, `archiveProduct(id: "canoe")`, "CONFLICT"),
		refused(since, `updatePriceTile(id: "tent-1-week", input: {multiplier: 3})`, "CONFLICT"),
		refused(since, `adjustPrices(input: {percentage: 1, productGroupIds: ["helmets"]})`, "CONFLICT"),
		refused(since, importing("sku,price\nHELMET,9\n"), "CONFLICT"),
		refused(since, strings.Replace(importing("sku,price\nHELMET,9\n"), "files", "dryRun: true, files", 1), "CONFLICT"),
		refused(since, `undoRevision(number: 2)`, "CONFLICT"),
		refused(since, `updateProduct(id: "nothing", input: {})`, "NOT_FOUND id"),
		{under("@ifUnchangedSince(revision: 99)", repricing("tripod", 1)), "NOT_FOUND revision"},

		reprice(since, "helmet", 400), done(since, `updateProduct(id: "helmet", input: {name: "Hat"})`),
		done(since, `updatePriceTile(id: "tent-2-days", input: {multiplier: 1.1})`), done(since, `updatePriceRule(id: "high-season", input: {position: 1})`),
		reprice("@ifUnchangedSince(revision: 2)", "helmet", 500),
	})
	server.Do(under(since, "a: "+repricing("tripod", 1)+" b: "+repricing("tripod", 2)), nil).Is("b.basePriceInCents", "2")
}

func TestAsOf(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	for i, at := range []string{"2100-01-10T12:00:00.5+01:00", "2100-01-20T12:00:00+01:00"} {
		now, _ := time.Parse(time.RFC3339, at)
		server.SetTime(now)
		server.Do(under("", repricing("helmet", 400+100*i)), nil)
	}
	run(t, server, []step{
		priced(`@asOf(revision: 1)`, "helmet", 300), priced(`@asOf(revision: 2)`, "helmet", 400), priced(`@asOf(revision: 3)`, "helmet", 500),
		priced(`@asOf(time: "2100-01-10 11:59:59")`, "helmet", 300), priced(`@asOf(time: "2100-01-10 12:00")`, "helmet", 400),
		priced(`@asOf(time: "2100-01-20")`, "helmet", 400), priced(`@asOf(time: "2100-01-20 12:00")`, "helmet", 500),
		{`query @asOf(time: "2100-01-15") { catalogRevision }`, `2`},
		{`query @asOf(revision: 0) { products { totalCount } }`, `{"totalCount": 0}`},
		{`query @asOf(revision: 0) { settings { currency } }`, `{"currency": "USD"}`},
		{`query @asOf(revision: 4) { role }`, "NOT_FOUND revision"}, {`query @asOf(revision: -1) { role }`, "NOT_FOUND revision"},
		{`query @asOf(time: "2100-01-20 12:00:01") { role }`, "NOT_FOUND time"}, {`query @asOf(time: "2001-01-01") { role }`, "NOT_FOUND time"},
		{`query @asOf(time: "soon") { role }`, "INVALID time"}, {`query @asOf(revision: 1, time: "2100-01-15") { role }`, "INVALID time"},
		{`query @asOf(revision: 1) @inDraft(id: "next-year") { role }`, "INVALID"}, {`query @ifUnchangedSince(revision: 1) { role }`, "INVALID"},
		priced(`@asOf(revision: 1, time: null) @inDraft(id: null)`, "helmet", 300), priced(`@asOf`, "helmet", 500),
		{`query($r: Int) @asOf(revision: $r) { catalogRevision }`, `3`},
		{under("@asOf(revision: 3)", repricing("helmet", 1)), "INVALID"}, refused("@asOf(revision: 3)", `undoRevision(number: 3)`, "INVALID"),
		refused("@asOf(revision: 3)", `acceptQuote(id: "any")`, "INVALID"), refused("@asOf(revision: 3)", importing("sku,price\nHELMET,9\n"), "INVALID"),
	})

	if _, err := server.Service.TrimHistory(t.Context(), time.Date(2100, time.January, 15, 0, 0, 0, 0, time.UTC)); err != nil {
		t.Fatal(err)
	}
	run(t, server, []step{
		{`{ revisions { nodes { number } totalCount } }`, `{"nodes": [{"number": 3}], "totalCount": 1}`},
		{`query @asOf(revision: 1) { role }`, "NOT_FOUND revision"}, {`query @asOf(time: "2100-01-09") { role }`, "NOT_FOUND time"},
		priced(`@asOf(revision: 2)`, "helmet", 400), priced(`@asOf(time: "2100-01-11")`, "helmet", 400),
		refused("", `undoRevision(number: 2)`, "NOT_FOUND number"), undo(3), priced("", "helmet", 400),
	})
}

func TestDirectivesNeedTheirRoles(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	storefront, sales := server.As(models.RoleStorefront), server.As(models.RoleSales)
	runAs(t, server, storefront, []step{
		{`query @asOf(revision: 1) { role }`, "FORBIDDEN"}, {`query @asOf(time: "2001-01-01") { role }`, "FORBIDDEN"}, {`query @inDraft(id: "unknown") { role }`, "FORBIDDEN"},
		{`query @asOf(revision: null) @inDraft(id: null) { catalogRevision }`, `1`},
	})
	runAs(t, server, sales, []step{priced(`@asOf(revision: 1)`, "helmet", 300), {`query @inDraft(id: "next-year") { role }`, "FORBIDDEN"}})
}

func TestAQuoteKeepsTheAgreedPricesAndTodaysRedemptions(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	day := func(n int) { server.SetTime(time.Date(2100, time.January, n, 12, 0, 0, 0, time.UTC)) }
	const order = `{lines: [{itemId: "memory-card", quantity: 4}], couponCode: "WELCOME10"}`
	const answer, agreed = ` { catalogRevision calculation { netInCents } }`, `{"catalogRevision": 2, "calculation": {"netInCents": 8982}}` // 4 × 24.95, less 10%
	day(1)
	idOf(server.Client, `updateCoupon(id: "welcome-coupon", input: {validTill: "2100-01-05", maxRedemptions: 1})`)
	day(2)
	first, second := idOf(server.Client, `createQuote(input: `+order+`)`), idOf(server.Client, `createQuote(input: `+order+`)`)
	day(10)
	run(t, server, []step{
		reprice("", "memory-card", 9999), refused("", `reviseQuote(id: "`+first+`")`, "COUPON_REJECTED input.couponCode"),
		{under(`@asOf(revision: 2)`, `createQuote(input: `+order+`)`+answer), agreed},
		refused(`@asOf(time: "2100-01-07")`, `createQuote(input: `+order+`)`, "COUPON_REJECTED input.couponCode"),
		{`query @asOf(revision: 2) { calculateQuote(input: ` + order + `) { netInCents } }`, `{"netInCents": 8982}`},
	})
	// The time of the order is handed on from quote to quote.
	again := server.Do(under(`@asOf(time: "2100-01-07")`, `reviseQuote(id: "`+first+`") { id }`), nil).Text("reviseQuote.id")
	const count = ` { coupons(page: {size: 1}) { nodes { redemptions } } }`
	run(t, server, []step{
		{under(`@asOf(revision: 2)`, `reviseQuote(id: "`+again+`")`+answer), agreed},
		{`query @inDraft(id: "next-year")` + count, `{"nodes": [{"redemptions": 0}]}`},
		done("", `acceptQuote(id: "`+second+`")`), {`{ catalogRevision }`, `3`},
		{`query @asOf(revision: 2)` + count, `{"nodes": [{"redemptions": 1}]}`}, {`query @inDraft(id: "next-year")` + count, `{"nodes": [{"redemptions": 1}]}`},
		refused(`@asOf(revision: 2)`, `createQuote(input: `+order+`)`, "COUPON_REJECTED input.couponCode"),
		undo(2), {count, `{"nodes": [{"redemptions": 1}]}`},
	})
}
