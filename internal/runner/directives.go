package runner

import "github.com/ratebook/ratebook/models"

// Directive is a directive on an operation, with those of its arguments that are not null.
type Directive struct {
	Name      string
	Arguments map[string]any
}

// enter holds the operation's directives to the caller's role, and moves to the context and catalog that they ask for.
// A directive whose arguments are all null is left out.
func (e *execution) enter() error {
	var directives []Directive
	for _, directive := range e.operation.Operation.Directives {
		given := map[string]any{}
		for _, argument := range directive.Arguments {
			payForLiteral(e.meter, argument.Value, e.operation.Variables)
			value, err := argument.Value.Value(e.operation.Variables)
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
	ctx, catalog, orderedAt, err := e.runner.enter(e.Context, e.caller, directives)
	if err == nil {
		e.Context, e.orderedAt = ctx, orderedAt
		e.see(catalog)
	}
	return err
}
