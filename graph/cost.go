package graph

import (
	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// maxCost is in units of about one field in the answer.
const maxCost = 1_000_000

// estimate adds up what an operation may cost, before it runs.
type estimate struct {
	snapshot  *engine.Snapshot
	sizes     engine.Sizes
	variables map[string]any
}

// scope is what a field tells the lists below it.
type scope struct {
	rows     int // of the page or series
	weeks    int // in the longest period
	children int // of a quote line, on average
	options  int // chosen for one product, at the most
	parts    int // products priced for a row, on average
}

func checkCost(operation *graphql.OperationContext, snapshot *engine.Snapshot) (int, error) {
	e := estimate{snapshot, snapshot.Largest(), operation.Variables}
	cost := e.selections(operation.Operation.SelectionSet, scope{})
	if cost > maxCost {
		return 0, models.Errorf(models.CodeLimitExceeded, "",
			"the query is past the cost limit of %d; ask for fewer items, shorter periods or fewer nested lists", maxCost)
	}
	return cost, nil
}

// selections counts skipped fields too. The limit on fields has already bounded the walk.
func (e *estimate) selections(selections ast.SelectionSet, s scope) (cost int) {
	for _, selection := range selections {
		switch selected := selection.(type) {
		case *ast.Field:
			cost += e.field(selected, s)
		case *ast.InlineFragment:
			cost += e.selections(selected.SelectionSet, s)
		case *ast.FragmentSpread:
			cost += e.selections(selected.Definition.SelectionSet, s)
		}
		if cost > maxCost {
			return maxCost + 1
		}
	}
	return cost
}

func (e *estimate) field(field *ast.Field, s scope) int {
	own := 1 + len(field.Alias)/bytesPerUnit + argumentsSize(field.Arguments, e.variables) + e.readingWork(field, s)
	if len(field.SelectionSet) == 0 || own > maxCost {
		return own
	}
	name := fieldName{field.ObjectDefinition.Name, field.Name}
	work, count := 0, 1
	if measure := fieldWork[name]; measure != nil {
		work, s = measure(e, arguments{field.Arguments, e.variables})
	}
	if field.Definition.Type.Elem != nil {
		count = max(e.listSize(name, s), 1) // at least 1, so that the limit also bounds this walk
	}
	return own + work + product(count, 1+e.selections(field.SelectionSet, s))
}

type fieldName struct{ object, field string }

// product multiplies, and stops just past the limit so that nothing overflows.
func product(factors ...int) int {
	result := 1
	for _, factor := range factors {
		result = min(result*min(max(factor, 0), maxCost+1), maxCost+1)
	}
	return result
}

// listSize returns how long a list of objects can be. A list that is missing here is past every limit.
func (e *estimate) listSize(name fieldName, s scope) int {
	sizes := &e.sizes
	switch name.field {
	case "nodes", "unpriced", "lines", "priceCalendar", "priceByLength":
		return s.rows
	case "children":
		return s.children
	case "items", "bundleItems":
		return sizes.BundleItems
	case "products":
		return sizes.ProductsInGroup
	case "optionGroups":
		return sizes.OptionGroups
	case "quantityPrices", "runSizes":
		return sizes.ProductRows
	case "priceTiles":
		return sizes.Tiles
	case "priceRules", "skippedRules", "price":
		return sizes.Rules
	case "explanation", "newExplanation":
		const periodAndUnits = 8
		return periodAndUnits + max(sizes.Rules, sizes.BundleItems)
	case "chargedTime":
		return 1 + product(s.weeks, min(sizes.WeeklyRules, 7))
	case "taxCategories":
		return sizes.TaxCategories
	case "taxRates":
		return sizes.TaxRates
	case "taxValues":
		return product(min(sizes.TaxCategories, s.rows*(1+s.children)), sizes.TaxRates)
	case "catalogFindings", "newFindings":
		return min(sizes.Records, 10_000)
	case "changes", "warnings", "errors": // they follow the size of the file, which has its own limit
		return 1000
	case "types":
		return len(schema.Types)
	case "fields", "inputFields", "enumValues", "directives":
		return 12 // above the schema's average
	case "args", "interfaces", "possibleTypes":
		return 3
	}
	switch name {
	case fieldName{"ChargeValues", "adjustments"}:
		return sizes.Rules
	case fieldName{"PriceValue", "adjustments"}:
		return 1 + s.weeks/52 + s.weeks*min(sizes.WeeklyRules, 1)
	case fieldName{"OptionGroup", "options"}, fieldName{"OptionGroupOffer", "options"}:
		return sizes.Options
	case fieldName{"ConfiguredPrice", "options"}, fieldName{"QuoteLine", "options"}:
		return s.options
	case fieldName{"Option", "prices"}:
		return sizes.OptionRows
	case fieldName{"WhatIf", "prices"}:
		return s.rows
	}
	return maxCost
}
