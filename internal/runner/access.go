package runner

import (
	"fmt"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/graph/scalar"
	"github.com/ratebook/ratebook/models"
)

// requirement is a @requires directive. Its role is empty where there is none.
type requirement struct {
	role   models.Role
	unless *ast.Value
}

func requirementOf(directives ast.DirectiveList) (needed requirement) {
	if directive := directives.ForName("requires"); directive != nil {
		needed.role = models.Role(directive.Arguments.ForName("role").Value.Raw)
		if unless := directive.Arguments.ForName("unless"); unless != nil {
			needed.unless = unless.Value
		}
	}
	return needed
}

func (r requirement) bars(role models.Role) bool { return r.role != "" && !role.Includes(r.role) }

func (r requirement) String() string {
	return "needs a key with the role " + strings.ToLower(string(r.role))
}

// access holds requests to the schema's @requires.
type access struct {
	schema *ast.Schema
	// A field of an interface and those that implement it: a role on one holds for all.
	twins map[*ast.FieldDefinition][]*ast.FieldDefinition
	// The input types with a @requires anywhere inside. Values of others need no walk.
	guarded map[string]bool
}

func newAccess(schema *ast.Schema) *access {
	a := &access{schema, map[*ast.FieldDefinition][]*ast.FieldDefinition{}, map[string]bool{}}
	for _, definition := range schema.Types {
		for _, parent := range schema.GetImplements(definition) {
			for _, general := range parent.Fields {
				own := definition.Fields.ForName(general.Name)
				a.twins[own], a.twins[general] = append(a.twins[own], general), append(a.twins[general], own)
			}
		}
	}
	guards := func(field *ast.FieldDefinition) bool {
		return requirementOf(field.Directives).role != "" || a.guarded[field.Type.Name()]
	}
	for known := -1; known < len(a.guarded); {
		known = len(a.guarded)
		for _, definition := range schema.Types {
			if definition.Kind == ast.InputObject && slices.ContainsFunc(definition.Fields, guards) {
				a.guarded[definition.Name] = true
			}
		}
	}
	return a
}

// check returns all that a root field, or anything below it, asks for beyond the caller's role.
func (a *access) check(e *execution, root *rootField) error {
	if strings.HasPrefix(root.Name, "__") {
		return nil
	}
	switch needed := requirementOf(root.Definition.Directives); {
	case needed.role == "":
		return models.Errorf(models.CodeForbidden, "", "%s names no role, so no key may use it", root.Name)
	case needed.bars(e.role):
		return models.Errorf(models.CodeForbidden, "", "%s %s", root.Name, needed)
	case e.role == models.RoleAdmin:
		return nil
	}
	c := accessCheck{access: a, execution: e}
	if c.field(root.Field); root.compiled == nil {
		e.eachField(root.Selections, c.field)
	}
	return c.errs.Err()
}

// allowsAllBelow is for a field with no arguments below it, whose verdict then holds for any variables.
func (a *access) allowsAllBelow(e *execution, root graphql.CollectedField) bool {
	c := accessCheck{access: a, execution: e}
	e.eachField(root.Selections, c.field)
	return len(c.errs) == 0
}

type accessCheck struct {
	*access
	*execution
	errs models.Errors
}

func (c *accessCheck) field(field *ast.Field) {
	before := len(c.errs)
	c.fieldAs(field, field.Definition)
	for _, twin := range c.twins[field.Definition] {
		if len(c.errs) == before {
			c.fieldAs(field, twin)
		}
	}
}

func (c *accessCheck) fieldAs(field *ast.Field, definition *ast.FieldDefinition) {
	if needed := requirementOf(definition.Directives); needed.bars(c.role) {
		c.errs.Add(models.CodeForbidden, "", "%s.%s %s", field.ObjectDefinition.Name, field.Name, needed)
		return
	}
	for _, argument := range field.Arguments {
		known := definition.Arguments.ForName(argument.Name)
		if known == nil || len(known.Directives) == 0 && !c.guarded[known.Type.Name()] {
			continue
		}
		payForLiteral(c.meter, argument.Value, c.variables)
		value, err := argument.Value.Value(c.variables)
		if err != nil {
			c.errs.Add(models.CodeInvalid, argument.Name, "%v", err)
			continue
		}
		c.input(value, &ast.FieldDefinition{Type: known.Type, DefaultValue: known.DefaultValue, Directives: known.Directives}, models.Path{argument.Name})
	}
}

// input checks an argument or a field of an input. Null and its default count as not given.
func (c *accessCheck) input(value any, definition *ast.FieldDefinition, at models.Path) {
	switch needed := requirementOf(definition.Directives); {
	case value == nil:
	case !needed.bars(c.role):
		c.inside(value, definition.Type, at)
	case !isLiteral(value, definition.DefaultValue, definition.Type) && !isLiteral(value, needed.unless, definition.Type) && len(c.errs) < maxErrors:
		c.errs.Nest(models.Errorf(models.CodeForbidden, "", "%s", needed), at...)
	}
}

func (c *accessCheck) inside(value any, t *ast.Type, at models.Path) {
	switch {
	case !c.guarded[t.Name()]:
	case t.Elem != nil:
		for i, element := range graphql.CoerceList(value) {
			c.inside(element, t.Elem, at.With(i))
		}
	default:
		object, _ := value.(map[string]any)
		for _, field := range c.schema.Types[t.NamedType].Fields {
			if given := object[field.Name]; given != nil && (len(field.Directives) > 0 || c.guarded[field.Type.Name()]) {
				c.input(given, field, at.With(field.Name))
			}
		}
	}
}

// isLiteral reports whether a value is the scalar or enum value that the schema has, if it has one.
func isLiteral(value any, literal *ast.Value, t *ast.Type) bool {
	switch {
	case literal == nil || literal.Kind == ast.ListValue || literal.Kind == ast.ObjectValue:
		return false
	case t.NamedType == "Decimal":
		given, err := scalar.UnmarshalDecimal(value)
		return err == nil && given.String() == literal.Raw
	}
	return fmt.Sprint(value) == literal.Raw
}
