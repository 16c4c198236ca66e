package graph

import (
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/scalar"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// arguments reads a field's arguments before they are checked, so any may be missing or wrong.
// A count past its own limit is cut to it: the resolver's error names that limit better.
type arguments struct {
	given     ast.ArgumentList
	variables map[string]any
}

func (a arguments) get(name string) any {
	argument := a.given.ForName(name)
	if argument == nil {
		return nil
	}
	value, _ := argument.Value.Value(a.variables)
	return value
}

func asList(value any) []any {
	if list, ok := value.([]any); ok || value == nil {
		return list
	}
	return []any{value}
}

func fieldsOf(value any) func(string) any {
	object, _ := value.(map[string]any)
	return func(name string) any { return object[name] }
}

func asCount(value any, fallback, limit int) int {
	if value == nil {
		return fallback
	}
	n, _ := scalar.UnmarshalInt(value)
	return min(max(n, 0), limit)
}

const (
	maxWeeks       = models.MaxPeriodDays/7 + 1
	maxSeriesRows  = 366
	workPerDBQuery = 200
)

type workFunc func(*estimate, arguments) (work int, below scope)

// fieldWork has the fields that compute or search, or that set the size of the lists below them.
var fieldWork = map[fieldName]workFunc{
	{"Query", "itemPrices"}:      (*estimate).itemPrices,
	{"Query", "bundleBreakdown"}: (*estimate).itemPrices,
	{"Query", "configuredPrice"}: (*estimate).configuredPrice,
	{"Query", "configurator"}:    (*estimate).configurator,
	{"Query", "priceCalendar"}:   (*estimate).calendar,
	{"Query", "priceByLength"}:   (*estimate).byLength,
	{"Query", "whatIf"}:          (*estimate).whatIf,
	{"Query", "catalogFindings"}: func(e *estimate, _ arguments) (int, scope) { return e.scan(), scope{} },
	{"Query", "optionPrices"}:    func(_ *estimate, a arguments) (int, scope) { return 0, scope{rows: pageRows(a)} },
	{"Query", "priceStructures"}: (*estimate).list,
	{"Query", "priceRulesets"}:   (*estimate).list,
	{"Query", "productGroups"}:   (*estimate).list,
	{"Query", "products"}:        (*estimate).list,
	{"Query", "bundles"}:         (*estimate).list,
	{"Query", "coupons"}:         (*estimate).list,
	{"Query", "calculateQuote"}:  (*estimate).quote,
	{"Query", "quote"}:           (*estimate).savedQuote,
	{"Query", "quotes"}:          func(_ *estimate, a arguments) (int, scope) { return 0, scope{rows: pageRows(a)} },

	{"Mutation", "createQuote"}: (*estimate).quote,
	{"Mutation", "reviseQuote"}: (*estimate).quote,

	{"Quote", "previous"}:         (*estimate).savedQuote,
	{"Quote", "calculation"}:      (*estimate).savedCalculation,
	{"ProductGroup", "fromPrice"}: (*estimate).fromPrice,
}

// weeks measures a period that is given by from and till. Without dates there are no windows.
func (e *estimate) weeks(get func(string) any) int {
	if e.sizes.Rules == 0 || get("from") == nil || get("till") == nil {
		return 0
	}
	from, _ := scalar.UnmarshalDateTime(get("from"))
	till, _ := scalar.UnmarshalDateTime(get("till"))
	settings := e.snapshot.Settings()
	return weeksIn(int(settings.LocalTime(till) - settings.LocalTime(from)))
}

func weeksIn(seconds int) int { return min(max(seconds, 0)/wallclock.Week+1, maxWeeks) }

// pricing is the work of pricing so many products for one period. They share each ruleset's windows.
func (e *estimate) pricing(products, weeks int) int {
	const rulesPerUnit, windowsPerUnit, sharedRulesets = 16, 8, 50
	windows := e.sizes.Rules + e.sizes.WeeklyRules*weeks
	return product(products, 1+(e.sizes.Rules+e.sizes.Tiles)/rulesPerUnit) + product(min(products, sharedRulesets), windows/windowsPerUnit)
}

// productsIn returns how many products are priced for an item, and how many parts it has.
func (e *estimate) productsIn(itemID any) (products, parts int) {
	id, _ := itemID.(string)
	if e.sizes.BundleItems == 0 {
		return 1, 0
	}
	bundle := engine.Get[*models.Bundle](e.snapshot, id)
	if bundle == nil {
		return 1, 0
	}
	for _, item := range bundle.BundleItems {
		if products++; item.ProductID == nil {
			products += e.sizes.ProductsInGroup / 4 // they share all but the last step
		}
	}
	return products, len(bundle.BundleItems)
}

func (e *estimate) productsInAll(itemIDs []any) (products int) {
	for _, id := range itemIDs[:min(len(itemIDs), maxItems)] {
		count, _ := e.productsIn(id)
		products += count
	}
	return products
}

func (e *estimate) itemPrices(a arguments) (int, scope) {
	items := asList(a.get("itemIds"))
	groups := min(len(asList(a.get("productGroupIds")))+len(asList(a.get("productGroupId"))), maxItems)
	s := scope{rows: min(len(items), maxItems) + groups, weeks: e.weeks(a.get)}
	products := e.productsInAll(items) + product(groups, 1+e.sizes.ProductsInGroup/4)
	if id := a.get("bundleId"); id != nil {
		products, s.rows = e.productsIn(id)
	}
	s.parts = products / max(s.rows, 1)
	if a.get("page") != nil && a.get("skipUnpriced") != true {
		s.rows = min(s.rows, pageRows(a))
	}
	return e.pricing(products, s.weeks), s
}

func (e *estimate) configuredPrice(a arguments) (int, scope) {
	s := scope{weeks: e.weeks(a.get), options: len(asList(a.get("optionIds")))}
	return e.pricing(1, s.weeks) + e.choosing(s.options), s
}

// choosing is the work of holding chosen options to their groups.
func (e *estimate) choosing(options int) int {
	return product(1+options, 1+(options+e.sizes.OptionGroups)/64)
}

func (e *estimate) configurator(a arguments) (int, scope) {
	work, s := e.configuredPrice(a)
	return work + product(e.sizes.ProductRows, 1+s.options) + product(e.sizes.OptionGroups, e.sizes.Options), s
}

func (e *estimate) fromPrice(a arguments) (int, scope) {
	const lookupsPerUnit = 32 // most groups are far smaller than the largest in all four ways at once
	lookups := min(e.sizes.ProductsInGroup*max(e.sizes.ProductRows, 1), maxCost) * (1 + e.sizes.OptionGroups*e.sizes.Options)
	return e.pricing(1, e.weeks(a.get)) + lookups/lookupsPerUnit, scope{}
}

func (e *estimate) series(itemID any, rows, weeks int) (int, scope) {
	products, _ := e.productsIn(itemID)
	return product(rows, 2+e.pricing(products, weeks)), scope{rows: rows, weeks: weeks, parts: products}
}

func (e *estimate) calendar(a arguments) (int, scope) {
	return e.series(a.get("itemId"), asCount(a.get("days"), 0, maxSeriesRows), weeksIn(asCount(a.get("length"), 0, maxWeeks*wallclock.Week)))
}

func (e *estimate) byLength(a arguments) (int, scope) {
	lengths, longest := asList(a.get("lengths")), 0
	for _, length := range lengths {
		longest = max(longest, asCount(length, 0, maxWeeks*wallclock.Week))
	}
	return e.series(a.get("itemId"), min(len(lengths), maxSeriesRows), weeksIn(longest))
}

func (e *estimate) whatIf(a arguments) (int, scope) {
	items, periods := asList(a.get("itemIds")), asList(a.get("periods"))
	s := scope{rows: min(len(items)*len(periods), maxItems)}
	work, products := 2*e.scan(), e.productsInAll(items)
	for _, period := range periods[:min(len(periods), maxItems/max(len(items), 1))] {
		work += 2 * e.pricing(products, e.weeks(fieldsOf(period)))
	}
	return work, s
}

// scan is the work of going through the catalog. It is capped, so that any catalog can be listed.
func (e *estimate) scan() int { return min(e.sizes.Records/2, maxCost/8) }

func (e *estimate) list(a arguments) (int, scope) { return e.scan(), scope{rows: pageRows(a)} }

func pageRows(a arguments) int {
	return asCount(fieldsOf(a.get("page"))("size"), defaultPageSize, maxPageSize)
}

func (e *estimate) quote(a arguments) (int, scope) {
	input := fieldsOf(a.get("input"))
	lines := asList(input("lines"))
	s := scope{rows: min(len(lines), models.MaxQuoteLines), weeks: e.weeks(input)}
	work, allParts := 0, 0
	for _, value := range lines[:s.rows] {
		line := fieldsOf(value)
		products, parts := e.productsIn(line("itemId"))
		options := len(asList(line("optionIds")))
		s.weeks, s.options, allParts = max(s.weeks, e.weeks(line)), max(s.options, options), allParts+parts
		// Each line keeps its rules' effects, window by window.
		work += e.pricing(products, s.weeks) + product(max(parts, 1), 1+e.sizes.WeeklyRules*s.weeks/8) + e.choosing(options)
	}
	s.children = (allParts + s.rows - 1) / max(s.rows, 1)
	return work, s
}

func (*estimate) savedQuote(arguments) (int, scope) { return workPerDBQuery, scope{} }

// savedCalculation takes a typical size, since a saved quote's is not known before it is read.
func (*estimate) savedCalculation(arguments) (int, scope) {
	return 0, scope{rows: 20, weeks: 1, children: 1, options: 2}
}
