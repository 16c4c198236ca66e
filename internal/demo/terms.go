package demo

import (
	"time"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// toolHire is priced by rate cards, on the terms of a builders' yard.
func toolHire() []models.Record {
	rules := &models.PriceRuleset{
		Meta: id("yard-rules"), Name: "Yard", Description: new("A weekend counts as one day, and half an hour late is free."),
		PriceRules: []*models.PriceRule{
			{
				Meta: id("no-sunday-returns"), Name: "No returns on Sundays", RuleType: models.RuleNotOffered,
				MatchStrategy: models.MatchStopsWithin, FromDay: new(models.Sunday), TillDay: new(models.Sunday),
			},
			{Meta: id("on-request"), Name: "More than 12 weeks on request", RuleType: models.RuleNotOffered, MinDuration: new(12 * wallclock.Week)},
			{
				Meta: id("weekend-as-a-day"), Name: "Weekend as one day", RuleType: models.RuleExcludeWeekDays, ChargeAtMost: new(wallclock.Day),
				FromDay: new(models.Friday), FromTime: new(models.TimeOfDay(12 * 60)), TillDay: new(models.Monday), TillTime: new(models.TimeOfDay(10 * 60)),
			},
			{Meta: id("late-return"), Name: "Grace for a late return", RuleType: models.RuleGrace, Length: new(30 * wallclock.Minute)},
		},
	}
	rate := func(quantity int, period models.TilePeriod, price money.Cents) *models.Rate {
		return &models.Rate{Quantity: quantity, Period: period, PriceInCents: price}
	}
	trencher, washer := product("trencher", "Trencher", 0, 25000), product("pressure-washer", "Pressure washer", 0, 5000)
	trencher.Rates = []*models.Rate{rate(4, models.Hours, 7000), rate(1, models.Days, 10000), rate(1, models.Weeks, 30000), rate(4, models.Weeks, 90000)}
	washer.Rates = []*models.Rate{rate(30, models.Minutes, 800), rate(4, models.Hours, 2500), rate(1, models.Days, 3500), rate(1, models.Weeks, 12000)}
	return append([]models.Record{rules}, group("tools", "Site tools", func(g *models.ProductGroup) {
		g.PriceType, g.PriceRulesetID = models.PriceByRateCard, &rules.ID
	}).with(trencher, washer)...)
}

// camperHire is by the night, with a price for each season.
func camperHire() []models.Record {
	midnight := models.TimeOfDay(24 * 60)
	rules := &models.PriceRuleset{
		Meta: id("camper-rules"), Name: "Campers", Description: new("By the night, by the week in summer, and cheaper three months ahead."),
		PriceRules: []*models.PriceRule{
			{Meta: id("first-night"), Name: "First night", RuleType: models.RulePickupDay, Charge: new(true), Time: &midnight},
			{Meta: id("last-morning"), Name: "Last morning", RuleType: models.RuleReturnDay, Charge: new(false), Time: &midnight},
			{
				Meta: id("summer-week"), Name: "Summer week", RuleType: models.RuleMinCharge, Length: new(wallclock.Week),
				MatchStrategy: models.MatchStartsWithin, From: firstOf(time.July), Till: endOf(time.August), RepeatsYearly: true,
			},
			{
				Meta: id("summer"), Name: "Summer", RuleType: models.RuleRangeOfDates, Seasonal: true, Exclusive: true,
				From: firstOf(time.July), Till: endOf(time.August), RepeatsYearly: true,
			},
			{
				Meta: id("shoulder-season"), Name: "Shoulder season", RuleType: models.RuleRangeOfDates, Seasonal: true, Exclusive: true,
				From: firstOf(time.May), Till: endOf(time.September), RepeatsYearly: true,
			},
			{
				Meta: id("early-bird"), Name: "Early bird", RuleType: models.RuleRangeOfDays, Value: decimal("-10"), Stacked: true,
				FromDay: new(models.Monday), TillDay: new(models.Sunday), MinLeadTime: new(90 * wallclock.Day),
			},
		},
	}
	van := product("camper-van", "Camper van", 9000, 75000)
	van.SeasonPrices = []*models.SeasonPrice{{PriceRuleID: "summer", BasePriceInCents: 13500}, {PriceRuleID: "shoulder-season", BasePriceInCents: 11000}}
	return append([]models.Record{rules}, group("campers", "Campers", func(g *models.ProductGroup) {
		g.PriceRulesetID, g.MinChargeLength = &rules.ID, new(wallclock.Day)
	}).with(van)...)
}

// studioHire is by the hour, in quarters.
func studioHire() []models.Record {
	return group("studios", "Studios", hourly, func(g *models.ProductGroup) { g.ChargeStep = new(15 * wallclock.Minute) }).
		with(product("photo-studio", "Photo studio", 4000, 0))
}
