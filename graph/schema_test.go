package graph

import (
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"
)

func TestEverythingHasADescription(t *testing.T) {
	check := func(description string, name ...string) {
		if description == "" || strings.HasPrefix(description, "\n\nRole:") {
			t.Errorf("%s has no description", strings.Join(name, "."))
		}
	}
	for _, definition := range schema.Types {
		if definition.BuiltIn {
			continue
		}
		check(definition.Description, definition.Name)
		for _, value := range definition.EnumValues {
			check(value.Description, definition.Name, value.Name)
		}
		for _, field := range definition.Fields {
			if strings.HasPrefix(field.Name, "__") {
				continue
			}
			check(field.Description, definition.Name, field.Name)
			for _, argument := range field.Arguments {
				check(argument.Description, definition.Name, field.Name, argument.Name)
			}
		}
	}
}

func TestEveryListOfObjectsHasASizeInTheCost(t *testing.T) {
	var e estimate
	for _, definition := range schema.Types {
		for _, field := range definition.Fields {
			isList := definition.Kind == ast.Object && field.Type.Elem != nil && !schema.Types[field.Type.Name()].IsLeafType()
			if isList && e.listSize(fieldName{definition.Name, field.Name}, scope{}) >= maxCost {
				t.Errorf("add %s.%s to listSize", definition.Name, field.Name)
			}
		}
	}
	for name := range fieldWork {
		if definition := schema.Types[name.object]; definition == nil || definition.Fields.ForName(name.field) == nil {
			t.Errorf("fieldWork has %v, which the schema lacks", name)
		}
	}
}
