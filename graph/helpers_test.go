package graph_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/apitest"
)

// In the demo's zone, Europe/Amsterdam. 7 January 2030 is a Monday.
const (
	mondayToThursday = `from: "2030-01-07 10:00", till: "2030-01-10 10:00"`
	fridayToMonday   = `from: "2030-01-11", till: "2030-01-14"`
)

// step is a request with one root field. want is that field's JSON, or else
// all its errors, as in "INVALID input.name; NOT_FOUND id".
type step struct{ query, want string }

func (s step) fails() bool { return s.want[0] >= 'A' && s.want[0] <= 'Z' }

// run takes steps in order. One that fails must leave the catalog's revision alone.
func run(t *testing.T, server *apitest.Server, steps []step) {
	t.Helper()
	runAs(t, server, server.Client, steps)
}

func runAs(t *testing.T, server *apitest.Server, client apitest.Client, steps []step) {
	t.Helper()
	for i, s := range steps {
		t.Run(fmt.Sprintf("%d %.90s", i, strings.Join(strings.Fields(s.query), " ")), func(t *testing.T) {
			client.T = t
			if !s.fails() {
				answer := client.Do(s.query, nil)
				answer.Is(rootOf(t, answer), s.want)
				return
			}
			before := server.Service.Revision()
			client.Try(s.query, nil).Fails(strings.Split(s.want, "; ")...)
			if server.Service.Revision() != before {
				t.Error("a request that failed wrote something")
			}
		})
	}
}

func rootOf(t *testing.T, answer *apitest.Answer) (name string) {
	t.Helper()
	data := answer.Data.(map[string]any)
	if len(data) != 1 {
		t.Fatalf("want one root field in %s", answer.Body)
	}
	for name = range data {
		break
	}
	return name
}

// idOf runs a mutation field and returns the id of its result.
func idOf(client apitest.Client, field string) string {
	client.T.Helper()
	return client.Do("mutation { made: "+field+" { id } }", nil).Text("made.id")
}

// numbered repeats a text, with each # replaced by a number from 1.
func numbered(count int, text string) string {
	var all strings.Builder
	for n := 1; n <= count; n++ {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(n)) + " ")
	}
	return all.String()
}

var schema = generated.NewExecutableSchema(generated.Config{}).Schema()

// everyField selects a query's field with all that is below it, to a depth.
func everyField(root string, depth int) string {
	return root + allOf(schema.Query.Fields.ForName(root).Type.Name(), depth)
}

func allOf(typeName string, depth int) string {
	selection := " { __typename "
	for _, field := range schema.Types[typeName].Fields {
		if schema.Types[field.Type.Name()].IsLeafType() {
			selection += field.Name + " "
		} else if depth > 1 {
			selection += field.Name + allOf(field.Type.Name(), depth-1)
		}
	}
	return selection + "} "
}
