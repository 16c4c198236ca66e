package runner

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// Directive is a directive on an operation, with those of its arguments that are not null.
type Directive struct {
	Name      string
	Arguments map[string]any
}

// enter holds the operation's directives to the caller's role, and moves to the context and catalog that they ask for.
// A directive whose arguments are all null is left out.
func (e *execution) enter() error {
	var directives []Directive
	for _, directive := range e.operation.Directives {
		given := map[string]any{}
		for _, argument := range directive.Arguments {
			payForLiteral(e.meter, argument.Value, e.variables)
			value, err := argument.Value.Value(e.variables)
			switch needed := requirementOf(directive.Definition.Arguments.ForName(argument.Name).Directives); {
			case err != nil:
				return models.Errorf(models.CodeInvalid, argument.Name, "%v", err)
			case value == nil:
			case needed.role == "":
				return models.Errorf(models.CodeForbidden, "", "@%s names no role, so no key may use it", directive.Name)
			case needed.bars(e.role):
				return models.Errorf(models.CodeForbidden, "", "@%s %s", directive.Name, needed)
			default:
				given[argument.Name] = value
			}
		}
		if len(given) > 0 {
			directives = append(directives, Directive{directive.Name, given})
		}
	}
	ctx, start, err := e.runner.enter(e.Context, e.caller, directives)
	if err == nil {
		e.Context, e.orderedAt, e.overlay = ctx, start.OrderedAt, start.Overlay
		e.see(start.Catalog)
	}
	return err
}

// layOver moves on to the overlay's catalog, or ends the query with its error.
func (e *execution) layOver(ctx context.Context) {
	catalog, err := e.overlay(ctx)
	if err != nil {
		budget.Stop(err)
	}
	e.overlay = nil
	e.see(catalog)
}

// ReadInput reads a directive's argument of an input type, as a field's would be read.
func ReadInput(ctx context.Context, typeName string, given, into any) error {
	if err := graphql.UnmarshalNamedInputFromContext(ctx, typeName, given, into); err != nil {
		return placeError(graphql.DefaultErrorPresenter(ctx, err), graphql.GetFieldContext(ctx)).Err
	}
	return nil
}
