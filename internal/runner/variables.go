package runner

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/graph/scalar"
	"github.com/ratebook/ratebook/models"
)

const maxVariableErrors = 100

type coercer struct{ schema *ast.Schema }

// variables holds variables to their declared types. gqlparser's own
// check stops at the first error, and lets enums through in any letter case.
// Our own scalars are left to the fields that use them.
func (c coercer) variables(document *ast.QueryDocument, operation *ast.OperationDefinition, given map[string]any) (map[string]any, error) {
	variables, isCopy := given, false // most requests give them as they are needed
	var errs models.Errors
	uses := variableUses{document: document, operation: operation}
	for _, definition := range operation.VariableDefinitions {
		name := definition.Variable
		value, isGiven := given[name]
		coerced, err := value, error(nil)
		switch {
		case !isGiven && definition.DefaultValue != nil:
			coerced, err = definition.DefaultValue.Value(nil)
		case value == nil && definition.DefaultValue != nil && uses.of(name).required:
			err = models.Errorf(models.CodeInvalid, "", "cannot be null; leave $%s out to get its default", name)
		case isGiven || definition.Type.NonNull:
			coerced, err = c.coerce(value, definition.Type)
		}
		if err != nil && len(errs) < maxVariableErrors {
			errs.Nest(err, uses.of(name).first...)
		}
		if isGiven && reflect.TypeOf(coerced) == reflect.TypeOf(value) || !isGiven && definition.DefaultValue == nil {
			continue // lists and objects are coerced in place
		}
		if !isCopy {
			variables, isCopy = make(map[string]any, len(operation.VariableDefinitions)), true
			maps.Copy(variables, given)
		}
		variables[name] = coerced
	}
	return variables, errs.Err()
}

// variableUses finds where variables stand, in one walk that most requests never need.
type variableUses struct {
	document  *ast.QueryDocument
	operation *ast.OperationDefinition
	byName    map[string]variableUse
}

type variableUse struct {
	first    models.Path // from the argument down
	required bool        // somewhere it stands where null may not
}

func (u *variableUses) of(name string) variableUse {
	if u.byName == nil {
		u.byName = map[string]variableUse{}
		running := &ast.QueryDocument{Operations: ast.OperationList{u.operation}, Fragments: u.document.Fragments}
		eachArgumentValue(running, func(value *ast.Value, path models.Path) {
			if value.Kind != ast.Variable {
				return
			}
			use, seen := u.byName[value.Raw]
			if !seen {
				use.first = path
			}
			use.required = use.required || value.ExpectedType != nil && value.ExpectedType.NonNull
			u.byName[value.Raw] = use
		})
	}
	if use, seen := u.byName[name]; seen {
		return use
	}
	return variableUse{first: models.Path{name}}
}

func (c coercer) coerce(value any, t *ast.Type) (any, error) {
	switch {
	case value == nil && t.NonNull:
		return nil, models.Errorf(models.CodeInvalid, "", "is required; give a value of type %s", t)
	case value == nil:
		return nil, nil
	case t.Elem != nil:
		return c.coerceList(value, t.Elem)
	}
	_, isText := value.(string)
	switch t.NamedType {
	case "ID":
		if number, isNumber := value.(json.Number); !isText && (!isNumber || strings.ContainsAny(string(number), ".eE")) {
			return nil, scalar.Invalid(value, "is not an id")
		}
	case "String":
		if !isText {
			return nil, scalar.Invalid(value, "is not a string")
		}
	case "Boolean":
		if _, ok := value.(bool); !ok {
			return nil, scalar.Invalid(value, "is not true or false")
		}
	case "Int":
		n, err := scalar.UnmarshalInt(value)
		return int64(n), err
	default:
		return value, c.checkNamed(value, c.schema.Types[t.NamedType])
	}
	return value, nil
}

func (c coercer) coerceList(value any, element *ast.Type) (any, error) {
	if _, isTexts := value.([]string); isTexts && (element.NamedType == "ID" || element.NamedType == "String") {
		return value, nil
	}
	list := graphql.CoerceList(value)
	var errs models.Errors
	for i := 0; i < len(list) && len(errs) < maxVariableErrors; i++ {
		var err error
		if list[i], err = c.coerce(list[i], element); err != nil {
			errs.Nest(err, i)
		}
	}
	return list, errs.Err()
}

func (c coercer) checkNamed(value any, definition *ast.Definition) error {
	switch definition.Kind {
	case ast.Enum:
		if name, _ := value.(string); definition.EnumValues.ForName(name) == nil {
			names := make([]string, len(definition.EnumValues))
			for i, known := range definition.EnumValues {
				names[i] = known.Name
			}
			return scalar.Invalid(value, "is not one of "+strings.Join(names, ", "))
		}
	case ast.InputObject:
		object, ok := value.(map[string]any)
		if !ok {
			return scalar.Invalid(value, "is not a "+definition.Name+" object")
		}
		return c.coerceFields(object, definition)
	}
	return nil
}

func (c coercer) coerceFields(object map[string]any, definition *ast.Definition) error {
	var errs models.Errors
	known := 0
	for _, field := range definition.Fields {
		value, given := object[field.Name]
		if !given && (!field.Type.NonNull || field.DefaultValue != nil) {
			continue
		}
		var err error
		if object[field.Name], err = c.coerce(value, field.Type); err != nil {
			errs.Nest(err, field.Name)
		}
		known++
	}
	if known == len(object) {
		return errs.Err()
	}
	for _, name := range slices.Sorted(maps.Keys(object)) {
		if definition.Fields.ForName(name) == nil && len(errs) < maxVariableErrors {
			errs.Add(models.CodeInvalid, name[:min(len(name), maxNameLength)], "is not a field of %s", definition.Name)
		}
	}
	return errs.Err()
}
