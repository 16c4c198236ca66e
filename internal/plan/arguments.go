package plan

import (
	"context"

	"github.com/vektah/gqlparser/v2/ast"
)

// argument is where the value of an argument comes from. Either may be nil.
type argument struct{ given, fallback *ast.Value }

// argumentsOf has one for each argument that the schema gives the field.
func argumentsOf(field *ast.Field) []argument {
	arguments := make([]argument, len(field.Definition.Arguments))
	for i, definition := range field.Definition.Arguments {
		arguments[i].fallback = definition.DefaultValue
		if given := field.Arguments.ForName(definition.Name); given != nil {
			arguments[i].given = given.Value
		}
	}
	return arguments
}

// Arguments are those of a root field in one request.
type Arguments struct {
	sources   []argument
	variables map[string]any
	Unread    bool // one of them could not be read
}

// Bind returns the field's arguments, given variables that are held to their types.
func (r *Root) Bind(variables map[string]any) Arguments {
	return Arguments{sources: r.arguments, variables: variables}
}

func (a *Arguments) value(index int) (value any, isGiven bool) {
	literal := a.sources[index].given
	if literal != nil && literal.Kind == ast.Variable {
		if value, isGiven = a.variables[literal.Raw]; isGiven {
			return value, true
		}
		literal = nil
	}
	if literal == nil {
		if literal = a.sources[index].fallback; literal == nil {
			return nil, false
		}
	}
	value, err := literal.Value(a.variables)
	a.Unread = a.Unread || err != nil
	return value, err == nil
}

// Read returns an argument by gqlgen's reader for its type, or the zero value if it is not given.
func Read[T any](ctx context.Context, a *Arguments, index int, read func(context.Context, any) (T, error)) (result T) {
	value, isGiven := a.value(index)
	if !isGiven {
		return result
	}
	if _, isTexts := value.([]string); isTexts {
		if result, isTexts = value.(T); isTexts { // the reader would make a context for each of a page's ids
			return result
		}
	}
	result, err := read(ctx, value)
	a.Unread = a.Unread || err != nil
	return result
}
