package engine_test

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// This file builds the terms of an order from the JSON of their fields, and words what comes of them.

func filledWith[T any](model *T, fields string) *T {
	decoder := json.NewDecoder(strings.NewReader("{" + fields + "}"))
	decoder.DisallowUnknownFields()
	return must(model, decoder.Decode(model))
}

func fee(id, fields string) *models.Fee {
	return filledWith(&models.Fee{Meta: models.Meta{ID: id}, Name: id, Mode: models.FeeAlways, Taxable: true}, fields)
}

func promotion(id, fields string) *models.Promotion {
	return filledWith(&models.Promotion{Meta: models.Meta{ID: id}, Name: id}, fields)
}

func having(fields string) func(*models.QuoteLineInput) {
	return func(line *models.QuoteLineInput) { filledWith(line, fields) }
}

func item(id string, quantity int, fields string) *models.QuoteLineInput {
	return filledWith(itemLine(id, quantity), fields)
}

// taxRates reads rates such as "5 9.5c", where c is for compound.
func taxRates(text string) (rates []*models.TaxRate) {
	for word := range strings.FieldsSeq(text) {
		percentage, compound := strings.CutSuffix(word, "c")
		rates = append(rates, &models.TaxRate{Name: percentage + "%", Percentage: dec(percentage), Compound: compound})
	}
	return rates
}

// regional takes a category's own rates, and then each region with its rates.
func regional(id, own string, regions ...string) *models.TaxCategory {
	category := &models.TaxCategory{Meta: models.Meta{ID: id}, Name: id, TaxRates: taxRates(own)}
	for i := 0; i < len(regions); i += 2 {
		category.RegionalRates = append(category.RegionalRates, &models.RegionalRates{Region: regions[i], TaxRates: taxRates(regions[i+1])})
	}
	return category
}

// aDay is the period of a quote in which a bike costs 2500, and the tour 4500 for bikes and 500 for a map.
const aDay = `"from": "2030-06-03 09:00", "till": "2030-06-04 09:00"`

// order prices some lines for aDay, with more fields of the input.
func order(s *engine.Snapshot, fields string, all ...*models.QuoteLineInput) (*models.QuoteCalculation, error) {
	return s.Quote(filledWith(filledWith(&models.QuoteInput{Lines: all}, aDay), fields), now)
}

// each words the entries of a list, with commas between them.
func each[T any](list []T, word func(T) string) string {
	words := make([]string, len(list))
	for i, entry := range list {
		words[i] = word(entry)
	}
	return strings.Join(words, ", ")
}

func adjustments(list []*models.QuoteLine) string {
	return each(list, func(l *models.QuoteLine) string {
		return strings.TrimSuffix(fmt.Sprintf("%d %+d (%s)", l.PriceInCents, l.AdjustmentInCents, adjustments(l.Children)), " ()")
	})
}

func promotions(q *models.QuoteCalculation) string {
	won := "none"
	if q.Promotion != nil {
		won = fmt.Sprintf("%s %d of %d", q.Promotion.Name, q.PromotionInCents, q.Promotion.BaseInCents)
	}
	return strings.TrimSuffix(won+"; "+each(q.MissedPromotions, func(m models.MissedPromotion) string {
		return fmt.Sprint(m.Name, " ", m.Reason, " ", shown(m.MissingInCents), " ", shown(m.MissingQuantity))
	}), "; ")
}

func fees(q *models.QuoteCalculation) string {
	return each(q.Fees, func(f models.AppliedFee) string {
		return fmt.Sprintf("%s %d of %d", f.Name, f.PriceInCents, f.BaseInCents)
	})
}

func taxes(q *models.QuoteCalculation) string {
	return fmt.Sprintf("%d + [%s] = %d", q.NetInCents, each(q.TaxValues, func(v models.TaxValue) string {
		return fmt.Sprintf("%s of %d: %d", v.Name, v.BaseInCents, v.TaxInCents)
	}), q.TotalInCents)
}

func instalments(q *models.QuoteCalculation) string {
	return each(q.Instalments, func(i models.Instalment) string {
		return fmt.Sprint(i.AmountInCents, " ", strings.Trim(shown(i.DueAt), `"`))
	})
}

// outcome words a quote, or else its problems.
func outcome(word func(*models.QuoteCalculation) string, s *engine.Snapshot, fields string, all lines) string {
	q, err := order(s, fields, all...)
	if err != nil {
		return problems(err)
	}
	return word(q)
}
