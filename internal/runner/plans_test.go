package runner_test

import (
	"encoding/json"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/plan"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

var schema = generated.NewExecutableSchema(generated.Config{}).Schema()

// selector makes random selections from the schema.
type selector struct {
	*rand.Rand
	only      map[string][]string // by type; nil for any field
	fragments []string
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func (s *selector) selections(of *ast.Definition, depth int) string {
	fields := slices.DeleteFunc(slices.Clone(of.Fields), func(field *ast.FieldDefinition) bool {
		uncovered := s.only != nil && of.Kind == ast.Object && !slices.Contains(s.only[of.Name], field.Name)
		needsArgument := slices.ContainsFunc(field.Arguments, func(a *ast.ArgumentDefinition) bool { return a.Type.NonNull })
		return uncovered || needsArgument || depth <= 0 && !schema.Types[field.Type.Name()].IsLeafType()
	})
	text := " {"
	for range 1 + s.IntN(7) {
		directive := pick(s.Rand, "", "", "", "", "", "", "", "", "", "", "", "", " @skip(if: true)", " @skip(if: $flag)", " @include(if: $flag)", " @include(if: true) @skip(if: false)")
		on := pick(s.Rand, slices.Concat([]*ast.Definition{of}, schema.GetPossibleTypes(of), schema.GetImplements(of))...)
		switch kind := s.IntN(12); {
		case kind == 0 || len(fields) == 0:
			text += pick(s.Rand, " ", " kind: ") + "__typename" + directive
		case kind == 1 && depth > 0:
			text += " ..." + directive + s.selections(of, depth-1)
		case (kind == 2 || kind < 7 && of.IsAbstractType()) && depth > 0:
			text += " ... on " + on.Name + directive + s.selections(on, depth-1)
		case kind == 3 && depth > 0:
			body := s.selections(on, depth-1)
			spread := fmt.Sprintf(" ...F%d", len(s.fragments))
			s.fragments = append(s.fragments, fmt.Sprintf(" fragment F%d on %s%s", len(s.fragments), on.Name, body))
			text += spread + directive + pick(s.Rand, "", spread)
		default:
			field := pick(s.Rand, fields...)
			text += " " + pick(s.Rand, "", of.Name+"_"+field.Name+": ", of.Name+"_"+field.Name+": ") + field.Name + directive
			if below := schema.Types[field.Type.Name()]; !below.IsLeafType() {
				text += s.selections(below, depth-1)
			}
		}
	}
	return text + " }"
}

// awkwardShop is the demo with names that need escaping, a rule with an amount,
// and a speaker whose price for two days is too large to give.
func awkwardShop(t *testing.T) *service.Service {
	svc, err := service.New(t.Context(), storetest.Open(t), func() time.Time { return time.Date(2030, 1, 15, 12, 0, 0, 0, time.UTC) })
	if err == nil {
		_, err = demo.Fill(t.Context(), svc)
	}
	if err != nil {
		t.Fatal(err)
	}
	if errs := graph.New(svc, slog.Default()).Execute(t.Context(), graph.Request{Role: models.RoleAdmin, Query: `mutation {
		a: updateProduct(id: "city-bike-m", input: {name: "\"Bike\" \\ \n\t\r\u0001", sku: null}) { id }
		b: updateProduct(id: "helmet", input: {name: "<é> & ⛑ 😀 \u007f \u2028 \ufffd"}) { id }
		c: updateProduct(id: "speaker", input: {basePriceInCents: 9007199254740991}) { id }
		d: updateProduct(id: "tripod", input: {name: "Tripod with a \"head\""}) { id }
		updatePriceTile(id: "bike-2-days", input: {name: "2 \\days"}) { id }
		updatePriceRule(id: "high-season", input: {name: "High\u001f", value: null, amountInCents: -5}) { id }
	}`}).Errors; len(errs) > 0 {
		t.Fatal(errs)
	}
	return svc
}

func errorLines(t *testing.T, response graph.Response) string {
	text, err := json.Marshal(response.Errors)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

const (
	items   = `itemIds: ["city-bike-m", "helmet", "mirrorless-camera", "memory-card", "bikes-for-two"]`
	weekend = `from: "2030-07-05 16:00", till: "2030-07-06 20:00"`
	banner  = `productId: "vinyl-banner", quantity: 2, optionIds: ["hem", "eyelets"], measures: [{name: "width", value: 2}, {name: "height", value: "1.5"}]`
)

// pricingFields are root fields with good and bad arguments, as literals and as variables.
var pricingFields = []string{
	`itemPrices(` + items + `, ` + weekend + `)`,
	`itemPrices(` + items + `, from: "2030-06-28", till: "2030-07-09", ignoreDiscount: true, sort: PRICE_DESC, page: {size: 4})`,
	`itemPrices(` + items + `, chargeLength: 90000, context: {customerGroups: ["nobody"]})`,
	`itemPrices(itemIds: $ids, from: $from, till: "2030-07-09", skipUnpriced: $flag)`,
	`itemPrices(itemIds: $ids, chargeLength: $length, context: $context)`,
	`itemPrices(itemIds: ["tripod", "speaker", "e-bike-m"], ` + weekend + `)`,
	`itemPrices(itemIds: ["memory-card", "helmet", "nothing", "canoe"], from: "2030-01-20", till: "2030-01-21", skipUnpriced: true)`,
	`itemPrices(itemIds: ["party-tent", "party-pack", "helmet", "cargo-van"], ` + weekend + `, context: {currency: "GBP"})`,
	`itemPrices(itemIds: ["trencher", "camper-van"], from: "2030-07-06 10:00", till: "2030-07-13 10:00")`,
	`itemPrices(itemIds: [])`,
	`itemPrices(productGroupIds: ["tents", "boats", "city-bikes"], from: "never")`,
	`itemPrices(productGroupIds: ["tents", "boats", "city-bikes"], ` + weekend + `)`,
	`bundleBreakdown(bundleId: "camera-kit", ` + weekend + `)`,
	`priceCalendar(itemId: "city-bike-m", firstFrom: "2030-03-29 10:00", days: 3, length: 172800)`,
	`priceByLength(itemId: "party-tent", lengths: [3600, $length], from: $from)`,
	`orderPrices(itemId: "e-bike-m", quantity: 2, periods: [{from: $from, length: $length}, {` + weekend + `}])`,
	`configuredPrice(` + banner + `)`,
	`configuredPrice(productId: "printed-shirt", quantity: 30, context: $context)`,
	`configuredPrice(productId: "flyers-a5", quantity: 500, optionIds: "flyer-folding", context: {customerGroups: ["trade"]})`,
	`configurator(` + banner + `)`,
	`configurator(productId: "cards-two-sided", quantity: 250, optionIds: ["next-day"], context: $context)`,
	`calculateQuote(input: $quote)`,
	`calculateQuote(input: {` + weekend + `, couponCode: "WELCOME10", feeIds: ["site-delivery"], lines: [
		{itemId: "party-pack", quantity: 9}, {itemId: "e-bike-m", optionIds: ["e-bike-spare-battery"]}, {itemId: "booklet-a5", quantity: 10}]})`,
}

// someVariables makes the same values for the same seed, since a request may change them.
func someVariables(seed uint64) map[string]any {
	type object = map[string]any
	random := rand.New(rand.NewPCG(seed, 1))
	variables := object{}
	for _, v := range []struct {
		name   string
		values []any
	}{
		{"flag", []any{true, false}},
		{"ids", []any{[]string{"helmet", "party-tent"}, []string{"canoe"}, []string{"helmet", "nothing"}, []any{"helmet", json.Number("7")}, "helmet", nil}},
		{"from", []any{"2030-07-01", "2030-07-01T10:00:00Z", "2030-07-01 09:30", "2030-02-30", []string{"2030-07-01"}, nil}},
		{"length", []any{json.Number("86400"), json.Number("1e6"), json.Number("-1")}},
		{"context", []any{object{"currency": "GBP"}, object{"customerGroups": []string{"trade"}}, object{"currency": "XXX"}, object{"at": "soon"}, nil}},
		{"quote", []any{
			object{"lines": []any{object{"itemId": "memory-card", "quantity": json.Number("3")}}, "couponCode": pick(random, "SHOP15", "GUESS")},
			object{"lines": object{"itemId": "nothing"}},
		}},
	} {
		if v.name == "quote" || random.IntN(8) > 0 {
			variables[v.name] = pick(random, v.values...)
		}
	}
	return variables
}

func (s *selector) query() string {
	var fields string
	for n := range pick(s.Rand, 1, 1, 1, 2, 3) {
		field := pick(s.Rand, pricingFields...)
		name, _, _ := strings.Cut(field, "(")
		fields += fmt.Sprintf(" field%d: %s%s", n, field, s.selections(schema.Types[schema.Query.Fields.ForName(name).Type.Name()], 6))
		fields += pick(s.Rand, "", "", "", "", " role", " __typename", " catalogRevision @skip(if: $flag)", " taxCategories { id }")
	}
	fields += " }" + strings.Join(s.fragments, "")
	var used []string
	for _, variable := range []string{"$flag: Boolean! = false", "$ids: [ID!]", "$from: DateTime", "$length: Int! = 7200", "$context: PriceContext", "$quote: QuoteInput!"} {
		if name, _, _ := strings.Cut(variable, ":"); strings.Contains(fields, name) {
			used = append(used, variable)
		}
	}
	head := "query"
	if len(used) > 0 {
		head += "(" + strings.Join(used, ", ") + ")"
	}
	return head + pick(s.Rand, "", "", "", "", "", "", "", " @asOf(revision: 1)", ` @withChanges(changes: {})`) + " {" + fields
}

// rejections counts the rejected coupons.
type rejections int

func (*rejections) MayTryCoupon() error { return nil }
func (r *rejections) CouponRejected()   { *r++ }

var aliasOfField = regexp.MustCompile(`"(\w+_\w+)":`)

func TestAPlanAnswersAsTheGeneratedCodeDoes(t *testing.T) {
	shop := awkwardShop(t)
	var planned, plain *graph.API
	var covered map[string][]string
	written, failedWrites := map[string]bool{}, 0
	runner.WithCoverage(func(c *plan.Coverage) { c.Roots = nil }, func() { plain = graph.New(shop, slog.Default()) })
	runner.WithCoverage(func(c *plan.Coverage) {
		covered = c.Types
		for typeName, fields := range covered {
			for _, field := range fields {
				written[typeName+"_"+field] = false
			}
		}
		for name, code := range c.Roots {
			written[name] = false
			c.Roots[name] = plan.Code{Resolve: code.Resolve, Write: func(o *plan.Output, f *plan.Field, result any) {
				start := len(o.JSON)
				if code.Write(o, f, result); o.Failed {
					failedWrites++
					return
				}
				written[name] = true
				for _, alias := range aliasOfField.FindAllSubmatch(o.JSON[start:], -1) {
					written[string(alias[1])] = true
				}
			}}
		}
	}, func() { planned = graph.New(shop, slog.Default()) })

	random, codes := rand.New(rand.NewPCG(8, 2030)), map[any]int{}
	compare := func(query string) {
		for range 3 { // the later ones meet the plans that the document has kept
			seed, role := random.Uint64(), pick(random, models.RoleStorefront, models.RoleSales, models.RoleAdmin, models.RoleAdmin)
			groups := pick(random, nil, []string{"trade"})
			ask := func(api *graph.API) (string, graph.Response) {
				var rejected rejections
				response := api.Execute(t.Context(), graph.Request{Query: query, Variables: someVariables(seed), Role: role, CustomerGroups: groups, Coupons: &rejected})
				defer runner.Response(response).Release()
				return fmt.Sprintf("%s %s, and %d rejected coupons", response.Data, errorLines(t, response), rejected), response
			}
			got, _ := ask(planned)
			want, response := ask(plain)
			if got != want {
				t.Fatalf("%s\nfor %s with %v\ngave %s\nwant %s", query, role, someVariables(seed), got, want)
			}
			for _, failure := range response.Errors {
				codes[failure.Extensions["code"]]++
			}
		}
	}
	for round := range 400 {
		s := selector{Rand: random}
		if round%4 > 0 { // one field that plans lack would hand over the whole selection
			s.only = covered
		}
		compare(s.query())
	}
	for _, field := range pricingFields {
		if name, _, _ := strings.Cut(field, "("); !strings.Contains(field, "$") {
			compare("{ " + field + everything(covered, schema.Types[schema.Query.Fields.ForName(name).Type.Name()], nil) + " }")
		}
	}

	for name, was := range written {
		if !was {
			t.Errorf("no plan wrote %s", name)
		}
	}
	for _, code := range []models.ErrorCode{models.CodeInvalid, models.CodeNotFound, models.CodeForbidden, models.CodeCouponRejected, models.CodeAmountTooLarge} {
		if codes[code] == 0 {
			t.Errorf("no answer had the error %s", code)
		}
	}
	if failedWrites == 0 || codes[models.CodeInternal] > 0 {
		t.Errorf("%d rows had an error, and the errors were %v", failedWrites, codes)
	}
}

// everything selects each covered field, and enters a type at most twice on one path.
func everything(covered map[string][]string, of *ast.Definition, above []string) string {
	text := " { __typename"
	for _, possible := range plan.PossibleTypes(schema, of.Name) {
		text += " ... on " + possible + " { __typename"
		for _, name := range covered[possible] {
			switch below := schema.Types[schema.Types[possible].Fields.ForName(name).Type.Name()]; {
			case below.IsLeafType():
				text += " " + possible + "_" + name + ": " + name
			case !slices.Contains(above, below.Name):
				text += " " + possible + "_" + name + ": " + name + everything(covered, below, append(slices.Clip(above), of.Name))
			}
		}
		text += " }"
	}
	return text + " }"
}

func TestADocumentKeepsOnlySoManyPlans(t *testing.T) {
	api := graph.New(awkwardShop(t), slog.Default())
	var fields strings.Builder
	for n := range 200 {
		fmt.Fprintf(&fields, " a%d: currency", n)
	}
	query := `query($a: Boolean!, $b: Boolean!) { role @skip(if: $a) catalogRevision @skip(if: $b) settings {` + fields.String() + `} }`
	// Compiling is paid for, so a request costs less the second time only if its plan was kept.
	isKept := func(a, b bool) bool {
		request := graph.Request{Query: query, Role: models.RoleStorefront, Variables: map[string]any{"a": a, "b": b}}
		first := api.Execute(t.Context(), request).Cost
		return api.Execute(t.Context(), request).Cost < first
	}
	if got := []bool{isKept(false, false), isKept(false, true), isKept(true, false)}; !slices.Equal(got, []bool{true, true, false}) {
		t.Errorf("with room for 500 fields, plans of 200 were kept: %v", got)
	}
}
