package runner

import (
	"strconv"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/validator"

	"github.com/ratebook/ratebook/models"
)

// keepNumbersExact turns into strings the literals that gqlparser would read
// as floats, or fail on. A Decimal then gets every digit, and our other scalars refuse them by name.
func keepNumbersExact(schema *ast.Schema, document *ast.QueryDocument) {
	var events validator.Events
	events.OnValue(func(_ *validator.Walker, value *ast.Value) {
		// A value has no definition inside a list or an object that stands in a scalar's place.
		if value.Definition != nil && !value.Definition.OneOf("Decimal", "Cents", "DateTime", "TimeOfDay") {
			return
		}
		if _, err := strconv.ParseInt(value.Raw, 10, 64); value.Kind == ast.FloatValue || value.Kind == ast.IntValue && err != nil {
			value.Kind = ast.StringValue
		}
	})
	validator.Walk(schema, document, &events)
}

// eachArgumentValue visits every value in the arguments of a document's fields and directives, with its path from the argument down.
func eachArgumentValue(document *ast.QueryDocument, visit func(*ast.Value, models.Path)) {
	var inValue func(*ast.Value, models.Path)
	inValue = func(value *ast.Value, path models.Path) {
		visit(value, path)
		for i, child := range value.Children {
			if value.Kind == ast.ListValue {
				inValue(child.Value, path.With(i))
			} else {
				inValue(child.Value, path.With(child.Name))
			}
		}
	}
	inArguments := func(arguments ast.ArgumentList) {
		for _, argument := range arguments {
			inValue(argument.Value, models.Path{argument.Name})
		}
	}
	var inSelections func(ast.SelectionSet)
	inSelections = func(selections ast.SelectionSet) {
		for _, selection := range selections {
			for _, directive := range directivesOf(selection) {
				inArguments(directive.Arguments)
			}
			switch s := selection.(type) {
			case *ast.Field:
				inArguments(s.Arguments)
				inSelections(s.SelectionSet)
			case *ast.InlineFragment:
				inSelections(s.SelectionSet)
			}
		}
	}
	for _, operation := range document.Operations {
		for _, directive := range operation.Directives {
			inArguments(directive.Arguments)
		}
		inSelections(operation.SelectionSet)
	}
	for _, fragment := range document.Fragments {
		inSelections(fragment.SelectionSet)
	}
}

func directivesOf(selection ast.Selection) ast.DirectiveList {
	switch s := selection.(type) {
	case *ast.Field:
		return s.Directives
	case *ast.InlineFragment:
		return s.Directives
	}
	return selection.(*ast.FragmentSpread).Directives
}
