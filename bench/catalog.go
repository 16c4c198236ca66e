package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const (
	structures      = 50
	rulesets        = 20
	productsInGroup = 4
)

// The catalog follows from these functions of a number, which is how expectedPrice knows it too.
var tileDays = [...]int{1, 3, 7, 10, 14}

func tileHundredths(structure, tile int) int { return 100 + 60*(tileDays[tile]-1) + structure }
func weekendPercent(ruleset int) int         { return 10 + ruleset }
func seasonPercent(ruleset int) int          { return 30 - ruleset }
func basePrice(product int) int              { return 500 + product*37%9500 }
func structureOf(product int) int            { return product / productsInGroup % structures }
func rulesetOf(product int) int              { return product / productsInGroup % rulesets }

// size says what a catalog holds.
type size struct {
	products  int
	withLists bool
}

// build writes the shop's database, and notes the products' ids and an admin key.
func (s *shop) build(ctx context.Context, path string) (err error) {
	db, err := store.Open(ctx, path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	svc, err := service.New(ctx, db, time.Now)
	if err != nil {
		return err
	}
	if _, err = svc.Write(ctx, func(ed *service.Editor) error {
		s.ids, s.printed = fill(ed, s.products), addPrintedProduct(ed)
		return nil
	}); err != nil {
		return err
	}
	if s.withLists {
		if s.listID, err = addLists(ctx, svc, s.ids); err != nil {
			return err
		}
	}
	s.lists, s.entries = svc.Snapshot().PriceListCounts()
	_, s.key, err = auth.Create(ctx, db, models.RoleAdmin, "bench")
	return err
}

func fill(ed *service.Editor, products int) (ids []string) {
	settings := models.NewSettings()
	settings.Currency, settings.TimeZone = "EUR", "Europe/Amsterdam"
	ed.Put(settings)
	var structureIDs, rulesetIDs []string
	for n := range structures {
		structure := newStructure(n)
		ed.Put(structure)
		structureIDs = append(structureIDs, structure.ID)
	}
	for n := range rulesets {
		ruleset := newRuleset(n)
		ed.Put(ruleset)
		rulesetIDs = append(rulesetIDs, ruleset.ID)
	}
	var group *models.ProductGroup
	for n := range products {
		if n%productsInGroup == 0 {
			group = models.NewProductGroup(service.NewID())
			group.Name, group.PriceType = fmt.Sprint("Group ", n/productsInGroup), models.PriceByStructure
			group.PriceStructureID, group.PriceRulesetID = &structureIDs[structureOf(n)], &rulesetIDs[rulesetOf(n)]
			ed.Put(group)
		}
		ids = append(ids, service.NewID())
		ed.Put(&models.Product{
			Meta: models.Meta{ID: ids[n]}, ProductGroupID: group.ID, Name: fmt.Sprint("Product ", n),
			SKU: new(fmt.Sprintf("SKU-%06d", n)), BasePriceInCents: money.Cents(basePrice(n)),
		})
	}
	return ids
}

func newStructure(n int) *models.PriceStructure {
	structure := models.NewPriceStructure(service.NewID())
	structure.Name, structure.Day = fmt.Sprint("Structure ", n), money.MustDecimal("0.5")
	for tile, days := range tileDays {
		structure.PriceTiles = append(structure.PriceTiles, &models.PriceTile{
			Name: tileName(tile), Quantity: days, Period: models.Days, Multiplier: money.MustDecimal(fmt.Sprint(tileHundredths(n, tile), "e-2")),
		})
	}
	return structure
}

func tileName(tile int) string { return fmt.Sprintf("%d-day rate", tileDays[tile]) }

func percent(value int) *money.Decimal { return new(money.MustDecimal(fmt.Sprint(value))) }

func newRuleset(n int) *models.PriceRuleset {
	return &models.PriceRuleset{
		Meta: models.Meta{ID: service.NewID()}, Name: fmt.Sprint("Ruleset ", n),
		PriceRules: []*models.PriceRule{
			{Name: "Free pickup day", RuleType: models.RulePickupDay, Charge: new(false), Time: new(models.TimeOfDay(9 * 60))},
			{Name: "Weekend", RuleType: models.RuleRangeOfDays, Value: percent(weekendPercent(n)), FromDay: new(models.Saturday), TillDay: new(models.Sunday)},
			{
				Name: "Season", RuleType: models.RuleRangeOfDates, Value: percent(seasonPercent(n)), RepeatsYearly: true,
				From: new(models.LocalTime(seasonStart.Unix())), Till: new(models.LocalTime(seasonEnd.Unix())),
			},
		},
	}
}

// Times here are on the wall clock, and kept in UTC. The season holds both clock changes.
var (
	seasonStart = time.Date(2030, time.March, 10, 0, 0, 0, 0, time.UTC)
	seasonEnd   = time.Date(2030, time.November, 5, 0, 0, 0, 0, time.UTC)
)

// expectedPrice walks a rental hour by hour, with none of the engine's code.
// It is for pickups after 09:00 and rentals of 7 to 14 days, in whole hours.
func expectedPrice(product int, buyer *customer, from, till time.Time) priceRow {
	var hours, weekend, season int
	for at := from.Truncate(24*time.Hour).AddDate(0, 0, 1); at.Before(till); at = at.Add(time.Hour) {
		hours++
		if at.Weekday() == time.Saturday || at.Weekday() == time.Sunday {
			weekend++
		}
		if !at.Before(seasonStart) && at.Before(seasonEnd) {
			season++
		}
	}
	tile := 0
	for tileDays[tile]*24 < hours {
		tile++
	}
	rounded := func(dividend, divisor int) int { return (2*dividend + divisor) / (2 * divisor) }
	base, listPercent := buyer.terms(product)
	price, ruleset := rounded(base*tileHundredths(structureOf(product), tile), 100), rulesetOf(product)
	price += rounded(price*weekendPercent(ruleset)*weekend, 100*hours) + rounded(price*seasonPercent(ruleset)*season, 100*hours)
	return priceRow{PriceEachInCents: rounded(price*(100+listPercent), 100), ChargeLength: hours * 3600, ChargeLabel: tileName(tile)}
}
