package graph

import (
	"strconv"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/validator"

	"github.com/ratebook/ratebook/models"
)

// keepNumbersExact turns into strings the literals that gqlparser would read
// as floats. A Decimal then gets every digit, and Cents refuses them by name.
func keepNumbersExact(document *ast.QueryDocument) {
	var events validator.Events
	events.OnValue(func(_ *validator.Walker, value *ast.Value) {
		if value.Definition == nil || !value.Definition.OneOf("Decimal", "Cents") {
			return
		}
		if _, err := strconv.ParseInt(value.Raw, 10, 64); value.Kind == ast.FloatValue || value.Kind == ast.IntValue && err != nil {
			value.Kind = ast.StringValue
		}
	})
	validator.Walk(schema, document, &events)
}

// eachArgumentValue visits every value in the arguments of a document's fields, with its path from the argument down.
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
	var inSelections func(ast.SelectionSet)
	inSelections = func(selections ast.SelectionSet) {
		for _, selection := range selections {
			switch s := selection.(type) {
			case *ast.Field:
				for _, argument := range s.Arguments {
					inValue(argument.Value, models.Path{argument.Name})
				}
				inSelections(s.SelectionSet)
			case *ast.InlineFragment:
				inSelections(s.SelectionSet)
			}
		}
	}
	for _, operation := range document.Operations {
		inSelections(operation.SelectionSet)
	}
	for _, fragment := range document.Fragments {
		inSelections(fragment.SelectionSet)
	}
}
