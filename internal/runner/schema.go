package runner

import (
	"fmt"
	"maps"

	"github.com/vektah/gqlparser/v2/ast"
)

// Served returns a schema as it is served. It leaves out @defer, which gqlgen
// adds but one answer cannot honour. It also writes each @requires into its
// description, since introspection leaves directives out; so call it once for a schema.
func Served(schema *ast.Schema) *ast.Schema {
	served := *schema
	served.Directives = maps.Clone(served.Directives)
	delete(served.Directives, "defer")
	for _, definition := range served.Types {
		for _, field := range definition.Fields {
			field.Description += describeRole(field.Directives)
			for _, argument := range field.Arguments {
				argument.Description += describeRole(argument.Directives)
			}
		}
	}
	for _, directive := range served.Directives {
		for _, argument := range directive.Arguments {
			argument.Description += describeRole(argument.Directives)
		}
	}
	return &served
}

func describeRole(directives ast.DirectiveList) string {
	switch needed := requirementOf(directives); {
	case needed.role == "":
		return ""
	case needed.unless != nil:
		return fmt.Sprintf("\n\nRole: %s, for any value but %s.", needed.role, needed.unless.Raw)
	default:
		return fmt.Sprintf("\n\nRole: %s.", needed.role)
	}
}
