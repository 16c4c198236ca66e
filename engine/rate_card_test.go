package engine_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const trencher = "4 hours=7000, 1 day=10000, 1 week=30000, 4 weeks=90000"

func TestRateCard(t *testing.T) {
	best, up := rental{card: trencher}, rental{card: trencher + ", day=3333", group: roundingUp}
	checkWorked(t, []worked{
		{"2 days", best, lasting(2 * day), 20_000, "2 days"},
		{"3 days tie with a week", best, lasting(3 * day), 30_000, "1 week"},
		{"a week and a day", best, lasting(8 * day), 40_000, "8 days"},
		{"4 weeks beat 3 and a day", best, lasting(22 * day), 90_000, "4 weeks"},
		{"4 weeks and 2 days", best, lasting(30 * day), 110_000, "30 days"},
		{"rounded up to a week", up, lasting(2 * day), 30_000, "1 week"},
		{"90000 + 2 × 3333", up, lasting(30 * day), 96_666, "30 days"},
		{"a rate is labelled as it was given", rental{card: "7 days=500"}, lasting(day), 500, "7 days"},
		{"extra rates alone", rental{card: "day=500, week=2000"}, lasting(8 * day), 2500, "8 days"},
		{"an extra rate of 0 is not set", rental{card: "1 day=500, day=0"}, lasting(2 * day), 1000, "2 days"},
		{"a calendar month", rental{card: "1 day=100, 1 month=2000"}, between("2030-02-01", "2030-03-03"), 2200, "30 days"},
		{"the largest amount", rental{card: "1 day=9007199254740991"}, lasting(day), money.MaxCents, "1 day"},
		{"no time costs nothing", best, lasting(0), 0, "0 days"},
		{"the group's minimum", rental{card: trencher, group: atLeast(day)}, lasting(hour), 10_000, "1 day"},
	})
	price := best.price(between("2030-07-01", "2030-07-08"))
	expect(t, "it has no tile and no structure", price.PriceTile() == nil && price.PriceStructure() == nil, true)
	expect(t, "its original price", *must(price.OriginalPriceEachInCents()), 30_000)
	for card, want := range map[string]string{"none": "NO_PRICE ", "day=0": "NO_PRICE ", "1 day=9007199254740991": "AMOUNT_TOO_LARGE "} {
		expect(t, card, refusalOf(rental{card: card}.snapshot(), "item", lasting(2*day)), want)
	}
}

func TestRateCardsInAGroup(t *testing.T) {
	withRates := func(id, entries string) *models.Product {
		return with(product(id, "g", 1), func(p *models.Product) { p.Rates = rates(entries) })
	}
	g := group("g", priced(models.PriceByRateCard))
	s := catalogOf(g, withRates("bare", ""), withRates("daily", "4 hours=60, 1 day=100"), withRates("weekly", "1 day=150, 1 week=300"), structure("flat", "1 year=1"))
	for days, want := range map[int]string{1: "daily 100", 3: "daily 300", 4: "weekly 300"} {
		price := must(pricerFor(s, lasting(days*day)).Group("g"))
		expect(t, fmt.Sprint("the cheapest for ", days), fmt.Sprint(price.ItemID(), " ", price.PriceEachInCents), want)
	}
	from := must(s.FromPrice(g, engine.Period{}))
	expect(t, "from each product's shortest rate", fmt.Sprint(from.Product.ID, " ", from.PriceInCents, " ", *from.ChargeLabel), "daily 60 4 hours")
	replaced := must(must(s.Pricer(engine.Request{Period: lasting(day), PriceStructureID: new("flat")})).Item("daily"))
	expect(t, "no structure replaces a rate card", replaced.PriceEachInCents, 100)
}

func TestMinutes(t *testing.T) {
	checkWorked(t, []worked{
		{"a tile covers its last second", rental{structure: "30 minutes=1, 1 hour=1.5"}, lasting(30 * minute), 1000, "tile 30 minutes"},
		{"and no more", rental{structure: "30 minutes=1, 1 hour=1.5"}, lasting(30*minute + 1), 1500, "tile 1 hour"},
		{"1.5 + 0.6", rental{structure: "cheapest, 15 minutes=0.6, 1 hour=1.5"}, lasting(70 * minute), 2100, "2 hours"},
		{"every minute of 3,659 days", rental{base: 1, structure: "cheapest, 1 minute=1, 3660 days=5270399"}, lasting(3659 * day), 5_268_960, "3659 days"},
	})
}

func TestChargeStep(t *testing.T) {
	quarters := rental{base: 2000, group: hourlyInStepsOf(15 * minute)}
	monthly := rental{base: 10_000, group: func(g *models.ProductGroup) { with(g, per(models.PerMonth), inStepsOf(day)) }}
	checkWorked(t, []worked{
		{"1 + 15/60", quarters, lasting(70 * minute), 2500, "75 minutes"},
		{"one step", quarters, lasting(1), 500, "15 minutes"},
		{"whole hours", quarters, lasting(110 * minute), 4000, "2 hours"},
		{"no time", quarters, lasting(0), 0, "0 days"},
		{"1000 × 20/60, rounded once", rental{group: hourlyInStepsOf(10 * minute)}, lasting(20 * minute), 333, "20 minutes"},
		{"3 × 25 minutes count as at most an hour", rental{group: hourlyInStepsOf(25 * minute)}, lasting(55 * minute), 1000, "75 minutes"},
		{"1 + 8/24, with the usual label", rental{base: 2400, group: inStepsOf(4 * hour)}, lasting(29 * hour), 3200, "29 hours"},
		{"3 months + 20/30", monthly, between("2030-01-01", "2030-04-21"), 36_667, "110 days"},
		{"30½ days of January are at most a month", monthly, between("2030-01-01", "2030-01-31 12:00"), 10_000, "732 hours"},
	})
	s := catalogOf(group("g", hourlyInStepsOf(15*minute)), product("item", "g", 2000), structure("daily", "day=1"))
	from := must(s.FromPrice(engine.Get[*models.ProductGroup](s, "g"), engine.Period{}))
	expect(t, "from one step", fmt.Sprint(from.PriceInCents, " ", *from.ChargeLabel), "500 15 minutes")
	replaced := must(must(s.Pricer(engine.Request{Period: lasting(minute), PriceStructureID: new("daily")})).Item("item"))
	expect(t, "a structure replaces the step too", replaced.PriceEachInCents, 2000)
}
