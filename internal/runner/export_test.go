package runner

import (
	"testing"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// Written counts how often the fast path wrote each field that it covers, by type and name.
type Written map[[2]string]*int

// WatchFastPath changes the fast path's tables until the test ends, so that test must not be parallel.
func WatchFastPath(t *testing.T, schema *ast.Schema) Written {
	counts := Written{}
	watch(t, schema, counts, itemPriceFields)
	watch(t, schema, counts, productFields)
	watch(t, schema, counts, bundleFields)
	watch(t, schema, counts, tileFields)
	watch(t, schema, counts, stepFields)
	watch(t, schema, counts, ruleValuesFields)
	watch(t, schema, counts, chargeFields)
	watch(t, schema, counts, chargeAdjustmentFields)
	watch(t, schema, counts, priceValueFields)
	watch(t, schema, counts, priceAdjustmentFields)
	return counts
}

func watch[T any](t *testing.T, schema *ast.Schema, counts Written, fast *object[T]) {
	original := fast.fields
	t.Cleanup(func() { fast.fields = original })
	fast.fields = map[string]planner[T]{}
	for name, plan := range original {
		if schema.Types[fast.names[0]].Fields.ForName(name) == nil {
			t.Errorf("the fast path has %s.%s, which the schema lacks", fast.names[0], name)
		}
		count := new(int)
		counts[[2]string{fast.names[0], name}] = count
		fast.fields[name] = func(operation *graphql.OperationContext, selections ast.SelectionSet) writer[T] {
			write := plan(operation, selections)
			if write == nil {
				return nil
			}
			return func(o *output, value T) { *count++; write(o, value) }
		}
	}
}

// WithoutFastPath runs work with the generated code alone.
func WithoutFastPath(work func()) {
	defer func(original func(*graphql.OperationContext, ast.SelectionSet) writer[price]) { planPrices = original }(planPrices)
	planPrices = func(*graphql.OperationContext, ast.SelectionSet) writer[price] { return nil }
	work()
}
