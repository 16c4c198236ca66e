package engine_test

import (
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file builds price lists, currencies and contexts.

type listChange = func(*models.PriceList)

func priceList(id string, changes ...listChange) *models.PriceList {
	return with(&models.PriceList{Meta: models.Meta{ID: id}, Name: id}, changes...)
}

func forGroups(groups ...string) listChange {
	return func(l *models.PriceList) { l.CustomerGroups = groups }
}
func ranked(priority int) listChange { return func(l *models.PriceList) { l.Priority = priority } }
func adding(percentage string) listChange {
	return func(l *models.PriceList) { l.Percentage = optional(percentage) }
}
func onlyIn(code string) listChange { return func(l *models.PriceList) { l.Currency = &code } }
func roundedBy(r *models.PriceRounding) listChange {
	return func(l *models.PriceList) { l.Rounding = r }
}

// valid takes times in UTC, of which either may be empty.
func valid(from, till string) listChange {
	instant := func(at models.DateTime) *models.Instant { return new(models.InstantOf(models.NewSettings().Time(at))) }
	return func(l *models.PriceList) {
		if from != "" {
			l.ValidFrom = instant(*at(from))
		}
		if till != "" {
			l.ValidTill = instant(at(till).AsEnd())
		}
	}
}

func steps(step, ending money.Cents, direction models.RoundingDirection) *models.PriceRounding {
	return &models.PriceRounding{StepInCents: step, EndingInCents: ending, Direction: direction}
}

// entry is for a product, or with "all ID" for a group. Its offer is cents, a percentage as text, rates or rows.
func entry(listID, subject string, least int, offer any) *models.PriceListEntry {
	e := &models.PriceListEntry{PriceListID: listID, ProductID: &subject, MinQuantity: least}
	if groupID, ofGroup := strings.CutPrefix(subject, "all "); ofGroup {
		e.ProductID, e.ProductGroupID = nil, &groupID
	}
	switch offer := offer.(type) {
	case int:
		e.BasePriceInCents = new(money.Cents(offer))
	case string:
		e.Percentage = new(dec(offer))
	case []*models.Rate:
		e.Rates = offer
	case []*models.QuantityPrice:
		e.QuantityPrices = offer
	}
	e.ID = e.Place().ID()
	return e
}

// abroad is in euros, with currencies of 0, 2 and 3 decimals.
func abroad() *models.Settings {
	settings := inZone("")
	settings.Currencies = &[]*models.Currency{
		{Code: "JPY", ExchangeRate: dec("163.25")},
		{Code: "CHF", ExchangeRate: dec("0.9412"), Rounding: steps(5, 0, models.RoundNearest)},
		{Code: "KWD", ExchangeRate: dec("0.333333")},
	}
	return settings
}

// buying reads a context such as "trade JPY @2030-01-01": groups, a currency in capitals, and a time.
func buying(text string) *models.PriceContext {
	context := &models.PriceContext{}
	for word := range strings.FieldsSeq(text) {
		switch time, isTime := strings.CutPrefix(word, "@"); {
		case isTime:
			context.At = at(time)
		case word == strings.ToUpper(word):
			context.Currency = &word
		default:
			context.CustomerGroups = append(context.CustomerGroups, word)
		}
	}
	return context
}

func in(s *engine.Snapshot, context string) *engine.Snapshot {
	return must(s.InContext(buying(context)))
}

func sumOfSteps(explanation []engine.PriceStep) (total money.Cents) {
	for _, step := range explanation {
		total += step.AmountInCents
	}
	return total
}

func winnerOf(list *models.AppliedPriceList) string {
	if list == nil {
		return ""
	}
	return list.Name
}

func reasonsOf(skipped []engine.SkippedPriceList) string {
	texts := make([]string, len(skipped))
	for i, list := range skipped {
		texts[i] = list.Name + " " + string(list.Reason)
	}
	return strings.Join(texts, ", ")
}
