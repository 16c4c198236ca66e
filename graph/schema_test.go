package graph

import (
	"strings"
	"testing"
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
