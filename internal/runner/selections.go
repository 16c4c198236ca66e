package runner

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/internal/budget"
)

// Selects reports whether a field of a type is asked for, at any depth below a resolver's field.
func Selects(ctx context.Context, typeName, fieldName string) (selected bool) {
	executionOf(ctx).eachField(graphql.GetFieldContext(ctx).Field.Selections, func(field *ast.Field) {
		selected = selected || field.Name == fieldName && field.ObjectDefinition.Name == typeName
	})
	return selected
}

// eachField visits the fields at any depth that no @skip or @include leaves out.
func (e *execution) eachField(selections ast.SelectionSet, visit func(*ast.Field)) {
	e.meter.Spend(len(selections) * budget.Step)
	for _, selection := range selections {
		if e.skips(directivesOf(selection)) {
			continue
		}
		switch s := selection.(type) {
		case *ast.Field:
			visit(s)
			e.eachField(s.SelectionSet, visit)
		case *ast.InlineFragment:
			e.eachField(s.SelectionSet, visit)
		case *ast.FragmentSpread:
			e.eachField(s.Definition.SelectionSet, visit)
		}
	}
}

func (e *execution) skips(directives ast.DirectiveList) bool {
	for _, directive := range directives {
		if directive.Name == "skip" || directive.Name == "include" {
			if directive.ArgumentMap(e.variables)["if"] == (directive.Name == "skip") {
				return true
			}
		}
	}
	return false
}
