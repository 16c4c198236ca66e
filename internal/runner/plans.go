package runner

import (
	"slices"
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/plan"
	"github.com/ratebook/ratebook/models"
)

// maxKeptFields bounds the plans that one document keeps. Others are compiled for each request.
const maxKeptFields = 500

// coverageOf asks a method that internal/generate adds. It is a variable for the test that turns plans off.
var coverageOf = func(executable graphql.ExecutableSchema) plan.Coverage {
	return executable.(interface{ Coverage() plan.Coverage }).Coverage()
}

// document is a valid query, with the plans that requests have compiled of it.
type document struct {
	*ast.QueryDocument
	plans atomic.Pointer[[]*operationPlan]
}

// variant is all that a plan depends on.
type variant struct {
	operation *ast.OperationDefinition
	role      models.Role
	booleans  string // the values of the variables that @skip and @include can read
}

// operationPlan has an operation's root fields, in the order of the answer.
type operationPlan struct {
	variant
	fields   []rootField
	size     int  // in fields
	complete bool // each of them is compiled
}

type rootField struct {
	graphql.CollectedField
	compiled *plan.Root // nil leaves it to gqlgen; otherwise the role may ask all that is below it
}

// findPlan returns the plan for the running request, which it compiles unless the document has kept it.
func (e *execution) findPlan() *operationPlan {
	var booleans []byte
	for _, definition := range e.operation.VariableDefinitions {
		if definition.Type.NamedType == "Boolean" {
			if booleans = append(booleans, 'f'); e.variables[definition.Variable] == true {
				booleans[len(booleans)-1] = 't'
			}
		}
	}
	wanted, size := variant{e.operation, e.role, string(booleans)}, 0
	var kept []*operationPlan
	seen := e.document.plans.Load()
	if seen != nil {
		kept = *seen
	}
	for _, known := range kept {
		if known.variant == wanted {
			return known
		}
		size += known.size
	}
	compiled := e.compile(wanted)
	if size+compiled.size <= maxKeptFields {
		e.document.plans.CompareAndSwap(seen, new(append(slices.Clip(kept), compiled))) // if another request was first, a later one tries again
	}
	return compiled
}

func (e *execution) compile(v variant) *operationPlan {
	compiler := plan.Compiler{Schema: e.runner.schema, Operation: e.forGqlgen()}
	root := e.runner.schema.Mutation
	if !e.isMutation() {
		root, compiler.Coverage = e.runner.schema.Query, e.runner.coverage
	}
	p := &operationPlan{variant: v, size: 1, complete: !e.isMutation()}
	for _, collected := range graphql.CollectFields(compiler.Operation, v.operation.SelectionSet, []string{root.Name}) {
		field := rootField{collected, compiler.Compile(collected)}
		if field.compiled != nil && !e.runner.access.allowsAllBelow(e, collected) {
			field.compiled = nil
		}
		p.size += len(collected.Selections) // a copy, which the plan keeps
		p.fields, p.complete = append(p.fields, field), p.complete && field.compiled != nil
	}
	p.size += len(p.fields) + compiler.Visited
	e.meter.Spend(p.size * budget.Field)
	return p
}
