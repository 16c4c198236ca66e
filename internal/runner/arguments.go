package runner

import (
	"encoding/json"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/internal/budget"
)

// payForLiteral counts a variable at each use, since each field reads it anew.
func payForLiteral(meter *budget.Meter, value *ast.Value, variables map[string]any) {
	if value.Kind == ast.Variable {
		meter.Spend(costOfValue(variables[value.Raw]))
		return
	}
	meter.Spend(budget.Value + budget.Text(value.Raw))
	for _, child := range value.Children {
		payForLiteral(meter, child.Value, variables)
	}
}

func costOfValue(value any) int {
	cost := budget.Value
	switch v := value.(type) {
	case string:
		cost += budget.Text(v)
	case json.Number:
		cost += budget.Text(string(v))
	case []string:
		for _, element := range v {
			cost += budget.Value + budget.Text(element)
		}
	case []any:
		for _, element := range v {
			cost += costOfValue(element)
		}
	case map[string]any:
		for name, field := range v {
			cost += budget.Text(name) + costOfValue(field)
		}
	}
	return cost
}
