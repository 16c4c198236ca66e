package compat

import (
	"fmt"
	"slices"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/models"
)

// breaks lists the changes that could fail a request that used to work, or give its client what it cannot expect.
type breaks []string

func breaksBetween(old, now *ast.Schema) (found breaks) {
	for _, root := range [][2]*ast.Definition{{old.Query, now.Query}, {old.Mutation, now.Mutation}, {old.Subscription, now.Subscription}} {
		if root[0] != nil && (root[1] == nil || root[1].Name != root[0].Name) {
			found.add(root[0].Name, "is no longer a root")
		}
	}
	for name, definition := range old.Types {
		found.compareTypes(definition, now.Types[name])
	}
	for name, directive := range old.Directives {
		current := now.Directives[name]
		if current == nil {
			found.add("@"+name, "is gone")
			continue
		}
		found.compareInputs("@"+name, arguments(directive.Arguments), arguments(current.Arguments))
		keeps(&found, "@"+name, directive.Locations, current.Locations)
	}
	slices.Sort(found)
	return found
}

func (b *breaks) add(subject, format string, args ...any) {
	*b = append(*b, subject+" "+fmt.Sprintf(format, args...))
}

func keeps[T ~string](b *breaks, subject string, old, now []T) {
	for _, member := range old {
		if !slices.Contains(now, member) {
			b.add(subject, "lost %s", member)
		}
	}
}

func (b *breaks) compareTypes(old, now *ast.Definition) {
	switch {
	case now == nil:
		b.add(old.Name, "is gone")
	case now.Kind != old.Kind:
		b.add(old.Name, "changed from %s to %s", old.Kind, now.Kind)
	case old.Kind == ast.InputObject:
		b.compareInputs(old.Name, old.Fields, now.Fields)
		if old.Directives.ForName("oneOf") == nil && now.Directives.ForName("oneOf") != nil {
			b.add(old.Name, "became @oneOf")
		}
	default:
		keeps(b, old.Name, old.Interfaces, now.Interfaces)
		keeps(b, old.Name, old.Types, now.Types)
		for _, value := range old.EnumValues {
			if now.EnumValues.ForName(value.Name) == nil {
				b.add(old.Name, "lost %s", value.Name)
			}
		}
		for _, field := range old.Fields {
			b.compareOutputs(old.Name+"."+field.Name, field, now.Fields.ForName(field.Name))
		}
	}
}

func (b *breaks) compareOutputs(subject string, old, now *ast.FieldDefinition) {
	if now == nil {
		b.add(subject, "is gone")
		return
	}
	if !fits(now.Type, old.Type) {
		b.add(subject, "changed from %s to %s", old.Type, now.Type)
	}
	if !roleOf(old).Includes(roleOf(now)) {
		b.add(subject, "now needs %s", roleOf(now))
	}
	b.compareInputs(subject, arguments(old.Arguments), arguments(now.Arguments))
}

func (b *breaks) compareInputs(parent string, old, now ast.FieldList) {
	for _, input := range old {
		switch subject, current := parent+"."+input.Name, now.ForName(input.Name); {
		case current == nil:
			b.add(subject, "is gone")
		case !fits(input.Type, current.Type):
			b.add(subject, "changed from %s to %s", input.Type, current.Type)
		case !required(input) && current.DefaultValue.String() != input.DefaultValue.String():
			b.add(subject, "has another default")
		case !roleOf(input).Includes(roleOf(current)):
			b.add(subject, "now needs %s", roleOf(current))
		}
	}
	for _, input := range now {
		if old.ForName(input.Name) == nil && required(input) {
			b.add(parent+"."+input.Name, "is new and required")
		}
	}
}

func required(input *ast.FieldDefinition) bool {
	return input.Type.NonNull && input.DefaultValue == nil
}

// arguments lets arguments be compared like the fields of an input.
func arguments(list ast.ArgumentDefinitionList) (fields ast.FieldList) {
	for _, argument := range list {
		fields = append(fields, &ast.FieldDefinition{Name: argument.Name, Type: argument.Type, DefaultValue: argument.DefaultValue, Directives: argument.Directives})
	}
	return fields
}

// fits reports whether every value of one type is also a value of another.
func fits(given, expected *ast.Type) bool {
	if expected.NonNull && !given.NonNull || given.NamedType != expected.NamedType {
		return false
	}
	return given.Elem == nil || fits(given.Elem, expected.Elem)
}

func roleOf(field *ast.FieldDefinition) models.Role {
	if requires := field.Directives.ForName("requires"); requires != nil {
		return models.Role(requires.Arguments.ForName("role").Value.Raw)
	}
	return models.RoleStorefront
}
