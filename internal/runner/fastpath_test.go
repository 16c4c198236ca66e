package runner_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

var schema = generated.NewExecutableSchema(generated.Config{}).Schema()

// selector makes random selections from the schema.
type selector struct {
	*rand.Rand
	only      runner.Written // nil for any field
	fragments []string
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func (s *selector) selections(of *ast.Definition, depth int) string {
	fields := slices.DeleteFunc(slices.Clone(of.Fields), func(field *ast.FieldDefinition) bool {
		uncovered := s.only != nil && of.Kind == ast.Object && s.only[[2]string{of.Name, field.Name}] == nil
		return uncovered || depth <= 0 && !schema.Types[field.Type.Name()].IsLeafType()
	})
	text := " {"
	for range 1 + s.IntN(5) {
		directive := pick(s.Rand, "", "", "", "", "", "", " @skip(if: true)", " @skip(if: $no)", " @include(if: $no)", " @include(if: true) @skip(if: false)")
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
			text += " " + pick(s.Rand, "", "", field.Name+"_2: ") + field.Name + directive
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
	svc, err := service.New(t.Context(), storetest.Open(t), time.Now)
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

func TestTheFastPathWritesWhatTheGeneratedCodeDoes(t *testing.T) {
	counts, api := runner.WatchFastPath(t, schema), graph.New(awkwardShop(t), slog.Default())
	const (
		items   = `itemIds: ["city-bike-m", "helmet", "mirrorless-camera", "memory-card", "bikes-for-two"]`
		weekend = `from: "2030-07-05 16:00", till: "2030-07-06 20:00"`
	)
	random, withErrors := rand.New(rand.NewPCG(8, 2030)), 0
	for round := range 1500 {
		s := selector{Rand: random}
		if round%4 > 0 { // one field that it lacks would hand over the whole selection
			s.only = counts
		}
		root := fmt.Sprintf(pick(random,
			`itemPrices(`+items+`, `+weekend+`) { nodes %s }`,
			`itemPrices(`+items+`, from: "2030-06-28", till: "2030-07-09", ignoreDiscount: true) { nodes %s }`,
			`itemPrices(`+items+`, chargeLength: 90000) { nodes %s }`,
			`itemPrices(itemIds: ["tripod", "speaker", "e-bike-m"], `+weekend+`) { nodes %s }`,
			`itemPrices(itemIds: ["memory-card", "helmet"], skipUnpriced: true) { nodes %s }`,
			`itemPrices(itemIds: ["party-tent", "party-pack", "helmet"], `+weekend+`, context: {currency: "GBP"}) { nodes %s }`,
			`itemPrices(itemIds: []) { nodes %s }`,
			`bundleBreakdown(bundleId: "camera-kit", `+weekend+`) { items %s }`,
			`priceCalendar(itemId: "city-bike-m", firstFrom: "2030-03-29 10:00", days: 3, length: 172800) %s`,
		), s.selections(schema.Types["ItemPrice"], 5))
		request := graph.Request{
			Query: "query($no: Boolean!) { role @skip(if: $no) " + root + " }" + strings.Join(s.fragments, ""),
			Role:  pick(random, models.RoleStorefront, models.RoleAdmin), Variables: map[string]any{"no": false},
			CustomerGroups: pick(random, nil, []string{"trade"}),
		}
		if strings.Contains(request.Query, "skippedPriceLists") {
			request.Role = models.RoleSales
		}
		var want graph.Response
		got := api.Execute(t.Context(), request)
		runner.WithoutFastPath(func() { want = api.Execute(t.Context(), request) })
		if !bytes.Equal(got.Data, want.Data) || errorLines(t, got) != errorLines(t, want) {
			t.Fatalf("%s\ngave %s %s\nwant %s %s", request.Query, got.Data, errorLines(t, got), want.Data, errorLines(t, want))
		}
		for _, failure := range want.Errors {
			switch failure.Extensions["code"] {
			case models.CodeAmountTooLarge:
				withErrors++
			default:
				t.Fatalf("%s\ngave %v", request.Query, failure)
			}
		}
	}
	for name, count := range counts {
		if *count == 0 {
			t.Errorf("the fast path never wrote %v", name)
		}
	}
	if withErrors == 0 {
		t.Error("no row had an error")
	}
}
