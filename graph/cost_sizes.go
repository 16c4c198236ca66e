package graph

import "github.com/vektah/gqlparser/v2/ast"

const bytesPerUnit = 128

// argumentsSize counts the values in some arguments, and long texts by their length.
// A variable counts each time, since each field reads it anew.
func argumentsSize(arguments ast.ArgumentList, variables map[string]any) (size int) {
	for _, argument := range arguments {
		size += literalSize(argument.Value, variables)
	}
	return size
}

func literalSize(value *ast.Value, variables map[string]any) int {
	if value.Kind == ast.Variable {
		return valueSize(variables[value.Raw])
	}
	size := 1 + len(value.Raw)/bytesPerUnit
	for _, child := range value.Children {
		if size += literalSize(child.Value, variables); size > maxCost {
			break
		}
	}
	return size
}

func valueSize(value any) int {
	size := 1
	switch v := value.(type) {
	case string:
		size += len(v) / bytesPerUnit
	case []any:
		for _, element := range v {
			size += valueSize(element)
		}
	case map[string]any:
		for _, field := range v {
			size += valueSize(field)
		}
	}
	return size
}

// readingWork is for the fields that are worked out each time they are read, or that can be long.
func (e *estimate) readingWork(field *ast.Field, s scope) int {
	const weeksPerUnit, windowsPerUnit, longText = 64, 16, 10_000 / bytesPerUnit
	switch field.Name {
	case "originalChargeLength", "originalChargeLabel", "originalPriceEachInCents":
		return product(s.parts, 1+s.weeks/weeksPerUnit)
	case "priceRuleValues", "explanation":
		return product(s.parts, 1+(e.sizes.Rules+s.weeks*max(e.sizes.WeeklyRules, 1))/windowsPerUnit)
	case "note", "sellerAddress", "quoteTerms":
		return longText
	case "description":
		if field.ObjectDefinition.Name == "PriceRuleset" {
			return longText
		}
	case "nodes", "totalCount", "pageCount":
		if field.ObjectDefinition.Name == "QuotePage" {
			return product(workPerDBQuery, 10+s.rows)
		}
	}
	return 0
}
