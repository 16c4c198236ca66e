package quotedoc

import (
	"slices"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// writer has what both the lines and the totals need to know of a quote.
type writer struct {
	*formatter
	quote      *models.QuoteCalculation
	leaves     []*models.QuoteLine // the lines, with a bundle's children in its place
	taxes      []models.TaxValue   // those that are charged, or that an exemption took out
	categories map[string]categoryTax
}

type categoryTax struct {
	rates    []effect
	net, tax money.Cents
}

func newWriter(c *models.QuoteCalculation, f *formatter) *writer {
	w := &writer{formatter: f, quote: c, taxes: slices.Concat(c.TaxValues, c.ExemptedTaxes), categories: map[string]categoryTax{}}
	for _, value := range w.taxes {
		category := w.categories[value.TaxCategoryID]
		if !value.Compound || category.rates == nil { // a compound rate's base is the net only if all are compound
			category.net = value.BaseInCents
		}
		category.rates, category.tax = append(category.rates, effect{Name: value.Name, Rate: w.percent(value.Percentage)}), category.tax+value.TaxInCents
		w.categories[value.TaxCategoryID] = category
	}
	for _, l := range c.Lines {
		if len(l.Children) > 0 {
			w.leaves = append(w.leaves, l.Children...)
		} else {
			w.leaves = append(w.leaves, l)
		}
	}
	return w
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

// taxed is how a line or a share of a fee is taxed. With no rates it is not.
type taxed struct {
	Amount string // of a share
	Rates  []effect
}

// taxesOf returns nil where that goes without saying: the quote has no tax, or only this one.
func (w *writer) taxesOf(categoryID *string) *taxed {
	rates := w.categories[text(categoryID)].rates
	if len(w.categories) == 0 || len(w.categories) == 1 && rates != nil {
		return nil
	}
	return &taxed{Rates: rates}
}
