package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// taxable is one of the amounts on which a quote's steps work: a line, a bundle's child, or what a fee puts in one tax category.
type taxable struct {
	models.TaxedAmount // what the steps so far have left

	// A fee has none of these.
	line, bundle *models.QuoteLine    // bundle is the line that has it as a child
	group        *models.ProductGroup // nil for a custom line
	isCredit     bool
	isAdjusted   bool // it, or its bundle, has an agreed price or a discount of its own
	isForGroups  bool // a list for customer groups priced it
}

// scope is a [models.LineScope], ready for asking. A nil one has every line.
type scope struct {
	groups map[string]bool
	types  []models.ProductType
}

func prepareScope(given *models.LineScope) *scope {
	if given.IsEmpty() {
		return nil
	}
	s := &scope{make(map[string]bool, len(given.ProductGroupIDs)), slices.Compact(slices.Sorted(slices.Values(given.ProductTypes)))}
	for _, id := range given.ProductGroupIDs {
		s.groups[id] = true
	}
	return s
}

func (s *scope) has(t *taxable) bool {
	return s == nil || t.group != nil &&
		(len(s.types) == 0 || slices.Contains(s.types, t.group.ProductType)) && (len(s.groups) == 0 || s.groups[t.group.ID])
}

// lineSet is some of a quote's lines, with what is left of them.
type lineSet struct {
	at     []int // in the quote's amounts
	left   money.Cents
	pieces int
}

// pick fills a set, whose memory it uses again, with the lines in a scope that pass a test.
func (q *quoter) pick(into *lineSet, in *scope, passes func(*taxable) bool) {
	q.snapshot.meter.Spend(budget.Record + len(q.amounts)*budget.Step)
	*into = lineSet{at: slices.Grow(into.at[:0], len(q.amounts))}
	for i := range q.amounts {
		if t := &q.amounts[i]; t.line != nil && passes(t) && in.has(t) {
			into.at, into.pieces = append(into.at, i), into.pieces+t.line.Quantity
			into.left += t.AmountInCents // 500 lines cannot wrap it around
		}
	}
	into.left = q.of(into.left.Plus(0))
}

func anyLine(*taxable) bool          { return true }
func isDiscountable(t *taxable) bool { return t.line.Discountable }

// addByCategory adds an amount to the sum of its tax category. The sums stand in the order in which their categories first came.
func (q *quoter) addByCategory(sums []models.TaxedAmount, amount models.TaxedAmount) []models.TaxedAmount {
	q.snapshot.meter.Spend(len(sums) * budget.Step)
	for i := range sums {
		if valueOr(sums[i].TaxCategoryID, "") == valueOr(amount.TaxCategoryID, "") {
			q.add(&sums[i].AmountInCents, amount.AmountInCents)
			return sums
		}
	}
	return append(sums, amount)
}

// categoryOf returns the category that something is taxed under, or nil.
func (q *quoter) categoryOf(isTaxable bool, own *string) *string {
	if !isTaxable {
		return nil
	}
	return cmp.Or(own, q.snapshot.settings.DefaultTaxCategoryID)
}
