package quotedoc

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// mostNamed is how many fees or rates a line names. Past that they go by number, or the page would grow as lines × names.
const mostNamed = 5

// writer has what both the lines and the totals need to know of a quote.
type writer struct {
	*formatter
	quote      *models.QuoteCalculation
	leaves     []*models.QuoteLine // the lines, with a bundle's children in its place
	taxes      []models.TaxValue   // those that are charged, or that an exemption took out
	categories map[string]categoryTax
}

type categoryTax struct {
	rates    []template.HTML
	group    template.HTML // "Tax group 2", in place of the rates
	net, tax money.Cents
}

func newWriter(c *models.QuoteCalculation, f *formatter) *writer {
	w := &writer{formatter: f, quote: c, taxes: slices.Concat(c.TaxValues, c.ExemptedTaxes), categories: map[string]categoryTax{}}
	w.readCategories()
	for _, l := range c.Lines {
		if len(l.Children) > 0 {
			w.leaves = append(w.leaves, l.Children...)
		} else {
			w.leaves = append(w.leaves, l)
		}
	}
	return w
}

// readCategories numbers the tax categories where their rates do not tell them apart, or are too many to repeat.
func (w *writer) readCategories() {
	var ids []string
	for _, value := range w.taxes {
		category, known := w.categories[value.TaxCategoryID]
		if !known {
			ids = append(ids, value.TaxCategoryID)
		}
		if !known || !value.Compound { // a compound rate's base is the net only if all are compound
			category.net = value.BaseInCents
		}
		category.rates, category.tax = append(category.rates, isolated(value.Name)+" "+isolated(w.percent(value.Percentage))), category.tax+value.TaxInCents
		w.categories[value.TaxCategoryID] = category
	}
	distinct := map[string]bool{}
	for _, category := range w.categories {
		if len(category.rates) <= mostNamed {
			distinct[fmt.Sprint(category.rates)] = true
		}
	}
	if len(ids) < 2 || len(distinct) == len(ids) {
		return
	}
	for i, id := range ids {
		category := w.categories[id]
		category.group = w.markUp("taxGroup", "Number", i+1)
		w.categories[id] = category
	}
}

// taxed says how a category is taxed, or that what has none is not.
func (w *writer) taxed(categoryID *string) template.HTML {
	category := w.categories[text(categoryID)]
	return cmp.Or(category.group, joined(" · ", category.rates), w.markUp("notTaxed"))
}

// taxesOf is empty where that goes without saying: the quote has no tax, or only this one.
func (w *writer) taxesOf(categoryID *string) template.HTML {
	_, isTaxed := w.categories[text(categoryID)]
	if len(w.categories) == 0 || len(w.categories) == 1 && isTaxed {
		return ""
	}
	return w.taxed(categoryID)
}

// feeNumber is empty unless lines name the fees by number.
func (w *writer) feeNumber(index int) string {
	if len(w.quote.Fees) <= mostNamed {
		return ""
	}
	return fmt.Sprintf("(%d)", index+1)
}

// feesOf names the fees that are on a line, and not on every line.
func (w *writer) feesOf(l *models.QuoteLine) (names []string) {
	for _, i := range l.InFees {
		names = append(names, cmp.Or(w.feeNumber(i), w.quote.Fees[i].Name))
	}
	if len(names) > 0 && len(w.quote.Fees) > mostNamed {
		return []string{strings.Join(names, " ")}
	}
	return names
}

func (w *writer) isReduced() bool {
	return w.quote.PromotionInCents+w.quote.DiscountInCents+w.quote.CouponInCents > 0
}

// discountBase returns what the promotion leaves of the discountable lines.
func (w *writer) discountBase() (sum money.Cents) {
	for _, l := range w.leaves {
		if l.Discountable {
			sum += l.PriceInCents - l.PromotionInCents
		}
	}
	return sum
}

// depositBase returns what the deposit is a percentage of, or zero if that is nothing or was not kept.
func (w *writer) depositBase() (sum money.Cents) {
	if w.quote.DepositType == models.DepositPercentageTotal {
		return w.quote.TotalInCents
	}
	for _, l := range w.leaves {
		sum += l.DepositEachInCents * money.Cents(l.Quantity)
	}
	return sum
}
