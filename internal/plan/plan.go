// Package plan compiles a root field of a query once, into steps that read its
// arguments, call its resolver and write the answer's bytes. gqlgen's executor
// would collect the fields again for each request, and make a context for each field of each row.
//
// The code for each type is generated, from the same bindings as gqlgen's. A plan
// words no error: whatever goes wrong, it leaves the field to gqlgen.
package plan

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

// Coverage is what the generated code can do for a plan.
type Coverage struct {
	Roots map[string]Code     // by the name of a field of Query
	Types map[string][]string // the fields of each type that need no resolver and no argument
}

// Code is the generated code of one root field.
type Code struct {
	// Resolve returns at once if an argument cannot be read.
	Resolve func(context.Context, *Arguments) (any, error)
	Write   func(o *Output, f *Field, result any)
}

// Root is a compiled root field. It never changes, so requests share it.
type Root struct {
	Code
	Field
	arguments []argument
}

// Field is a selected field.
type Field struct {
	Index int // among its type's in [Coverage.Types], or Typename
	// Below has the selection for each type that the value can have, in the order of their names.
	Below [][]Field
	key   string
}

// Typename is the index of __typename.
const Typename = -1

// Compiler makes the plans of one operation, for the values that its @skip and @include have.
type Compiler struct {
	Coverage
	Schema    *ast.Schema
	Operation *graphql.OperationContext
	Visited   int // fields
}

// Compile returns nil unless the generated code covers the field and all below it.
func (c *Compiler) Compile(field graphql.CollectedField) *Root {
	code, covered := c.Roots[field.Name]
	if !covered {
		return nil
	}
	root := &Root{Code: code, arguments: argumentsOf(field.Field)}
	if root.Below, covered = c.below(field); !covered {
		return nil
	}
	return root
}

func (c *Compiler) below(field graphql.CollectedField) (below [][]Field, covered bool) {
	if len(field.Selections) == 0 {
		return nil, true
	}
	for _, name := range PossibleTypes(c.Schema, field.Definition.Type.Name()) {
		fields, covered := c.selection(c.Schema.Types[name], field.Selections)
		if !covered {
			return nil, false
		}
		below = append(below, fields)
	}
	return below, true
}

func (c *Compiler) selection(of *ast.Definition, selections ast.SelectionSet) (fields []Field, covered bool) {
	names := []string{of.Name}
	for _, general := range c.Schema.GetImplements(of) {
		names = append(names, general.Name)
	}
	separator := ""
	for _, collected := range graphql.CollectFields(c.Operation, selections, names) {
		c.Visited++
		field := Field{Index: slices.Index(c.Types[of.Name], collected.Name), key: separator + `"` + collected.Alias + `":`}
		if field.Index == Typename && collected.Name != "__typename" {
			return nil, false
		}
		if field.Below, covered = c.below(collected); !covered {
			return nil, false
		}
		fields, separator = append(fields, field), ","
	}
	return fields, true
}

// PossibleTypes returns the object types that a type stands for, in the order of [Field.Below].
func PossibleTypes(schema *ast.Schema, name string) (names []string) {
	for _, possible := range schema.PossibleTypes[name] {
		names = append(names, possible.Name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
