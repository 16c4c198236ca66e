package engine_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file builds the records of the tests. A record's name is its id.

const (
	minute = 60
	hour   = 60 * minute
	day    = 24 * hour
	week   = 7 * day
)

var dec = money.MustDecimal

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// with returns a record after some changes.
func with[T any](record *T, changes ...func(*T)) *T {
	for _, change := range changes {
		change(record)
	}
	return record
}

func archived[T interface{ Metadata() *models.Meta }](record T) T {
	record.Metadata().ArchivedAt = new(models.Instant(1))
	return record
}

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// shown writes a value with its pointers followed.
func shown(value any) string { return string(must(json.Marshal(value))) }

// problems lists each problem's code and field.
func problems(err error) string {
	var list []string
	for _, problem := range models.Problems(err) {
		list = append(list, strings.TrimSpace(fmt.Sprintf("%s %s", problem.Code, problem.Field)))
	}
	return strings.Join(list, ", ")
}

func expect[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

// catalogOf makes a snapshot in which the records are as old as their order says.
func catalogOf(records ...models.Record) *engine.Snapshot {
	var catalog models.Catalog
	for i, record := range records {
		record.Metadata().CreatedAt = models.Instant(i)
		catalog.Add(record)
	}
	return must(engine.NewSnapshot(catalog))
}

func inZone(zone string) *models.Settings {
	settings := models.NewSettings()
	settings.Currency, settings.TimeZone = "EUR", cmp.Or(zone, "UTC")
	return settings
}

type groupChange = func(*models.ProductGroup)

func group(id string, changes ...groupChange) *models.ProductGroup {
	g := models.NewProductGroup(id)
	g.Name = id
	return with(g, changes...)
}

func per(period models.PricePeriod) groupChange {
	return func(g *models.ProductGroup) { g.PricePeriod = period }
}

func priced(priceType models.PriceType) groupChange {
	return func(g *models.ProductGroup) { g.PriceType = priceType }
}

func byStructure(id string) groupChange {
	return func(g *models.ProductGroup) { g.PriceType, g.PriceStructureID = models.PriceByStructure, &id }
}

func ruledBy(id string) groupChange { return func(g *models.ProductGroup) { g.PriceRulesetID = &id } }

func atLeast(length int) groupChange {
	return func(g *models.ProductGroup) { g.MinChargeLength = &length }
}

func forSale(g *models.ProductGroup) {
	g.ProductType, g.PriceType = models.ProductSalesItem, models.PriceFixed
}

func hidden(g *models.ProductGroup) { g.ShowInStore = false }

var hourly, byRunSize = per(models.PerHour), priced(models.PriceByRunSize)

func product(id, groupID string, base money.Cents, rows ...*models.QuantityPrice) *models.Product {
	return &models.Product{Meta: models.Meta{ID: id}, Name: id, ProductGroupID: groupID, BasePriceInCents: base, QuantityPrices: rows}
}

func bundle(id string, items ...*models.BundleItem) *models.Bundle {
	for i, item := range items {
		item.ID = fmt.Sprintf("%s/%d", id, i)
	}
	return &models.Bundle{Meta: models.Meta{ID: id}, Name: id, BundleItems: items, ShowInStore: true}
}

// part is a bundle item; with no productID, it is for the group's cheapest.
func part(groupID, productID string, quantity int, discount string) *models.BundleItem {
	item := &models.BundleItem{ProductGroupID: groupID, Quantity: quantity, DiscountPercentage: dec(discount)}
	if productID != "" {
		item.ProductID = &productID
	}
	return item
}

// structure reads entries such as "3 days=2.5" for a tile, "day=0.5" for a unit, and "cheapest".
func structure(id, entries string) *models.PriceStructure {
	s := models.NewPriceStructure(id)
	s.Name = id
	units := map[string]*money.Decimal{"hour": &s.Hour, "day": &s.Day, "week": &s.Week, "month": &s.Month, "year": &s.Year}
	for entry := range strings.SplitSeq(entries, ", ") {
		name, multiplier, _ := strings.Cut(entry, "=")
		switch quantity, period, isTile := strings.Cut(name, " "); {
		case isTile:
			s.PriceTiles = append(s.PriceTiles, &models.PriceTile{
				Meta: models.Meta{ID: id + "/" + name}, Name: "tile " + name, Quantity: must(strconv.Atoi(quantity)),
				Period: models.TilePeriod(strings.ToUpper(strings.TrimSuffix(period, "s")) + "S"), Multiplier: dec(multiplier),
			})
		case name == "cheapest":
			s.TileStrategy = models.TilesCheapest
		case name != "":
			*units[name] = dec(multiplier)
		}
	}
	return s
}

type (
	rules      = []*models.PriceRule
	ruleChange = func(*models.PriceRule)
)

// ruleset numbers its rules r1, r2 and so on.
func ruleset(id string, list ...*models.PriceRule) *models.PriceRuleset {
	set := &models.PriceRuleset{Meta: models.Meta{ID: id}, Name: id}
	for i, original := range list {
		r := *original
		r.ID, r.Position = fmt.Sprint("r", i+1), cmp.Or(r.Position, i+1)
		r.Name = cmp.Or(r.Name, r.ID)
		set.PriceRules = append(set.PriceRules, &r)
	}
	return set
}

// weekly is an exclusion, until a change gives it a value or an amount. An end reads "Fri" or "Fri 15:00".
func weekly(from, till string, changes ...ruleChange) *models.PriceRule {
	read := func(text string) (weekday *models.Weekday, at *models.TimeOfDay) {
		for _, candidate := range models.Weekdays() {
			if strings.EqualFold(string(candidate[:3]), text[:3]) {
				weekday = &candidate
			}
		}
		if len(text) > 3 {
			at = new(must(models.ParseTimeOfDay(text[3:])))
		}
		return weekday, at
	}
	r := &models.PriceRule{RuleType: models.RuleExcludeWeekDays}
	r.FromDay, r.FromTime = read(from)
	r.TillDay, r.TillTime = read(till)
	if with(r, changes...); r.Value != nil || r.AmountInCents != nil || r.Seasonal {
		r.RuleType = models.RuleRangeOfDays
	}
	return r
}

// dated is an exclusion, until a change gives it a value or an amount.
func dated(from, till string, changes ...ruleChange) *models.PriceRule {
	local := models.NewSettings().LocalTime
	r := &models.PriceRule{RuleType: models.RuleExcludeDateRange, From: new(local(*at(from))), Till: new(local(at(till).AsEnd()))}
	if with(r, changes...); r.Value != nil || r.AmountInCents != nil || r.Seasonal {
		r.RuleType = models.RuleRangeOfDates
	}
	return r
}

const charged, free = true, false

func pickup(charge bool, cutOff string, changes ...ruleChange) *models.PriceRule {
	return with(&models.PriceRule{RuleType: models.RulePickupDay, Charge: &charge, Time: new(must(models.ParseTimeOfDay(cutOff)))}, changes...)
}

func giveBack(charge bool, cutOff string, changes ...ruleChange) *models.PriceRule {
	r := pickup(charge, cutOff, changes...)
	r.RuleType = models.RuleReturnDay
	return r
}

func percent(value string) ruleChange { return func(r *models.PriceRule) { r.Value = new(dec(value)) } }
func amount(cents money.Cents) ruleChange {
	return func(r *models.PriceRule) { r.AmountInCents = &cents }
}
func named(name string) ruleChange      { return func(r *models.PriceRule) { r.Name = name } }
func position(place int) ruleChange     { return func(r *models.PriceRule) { r.Position = place } }
func longerThan(length int) ruleChange  { return func(r *models.PriceRule) { r.MinDuration = &length } }
func shorterThan(length int) ruleChange { return func(r *models.PriceRule) { r.MaxDuration = &length } }
func stacked(r *models.PriceRule)       { r.Stacked = true }
func yearly(r *models.PriceRule)        { r.RepeatsYearly = true }
func overlap(r *models.PriceRule)       { r.MatchStrategy = models.MatchOverlap }
func within(r *models.PriceRule)        { r.MatchStrategy = models.MatchWithin }
func spanning(r *models.PriceRule)      { r.MatchStrategy = models.MatchSpan }
func before(r *models.PriceRule)        { r.AppliesWhen = new(models.Before) }
func after(r *models.PriceRule)         { r.AppliesWhen = new(models.After) }

func starting(r *models.PriceRule)    { r.MatchStrategy = models.MatchStartsWithin }
func stopping(r *models.PriceRule)    { r.MatchStrategy = models.MatchStopsWithin }
func exclusive(r *models.PriceRule)   { r.Exclusive = true }
func seasonal(r *models.PriceRule)    { r.Seasonal = true }
func byTheHour(r *models.PriceRule)   { r.Period = new(models.PerHour) }
func keeping(length int) ruleChange   { return func(r *models.PriceRule) { r.ChargeAtMost = &length } }
func earlierThan(lead int) ruleChange { return func(r *models.PriceRule) { r.MinLeadTime = &lead } }
func laterThan(lead int) ruleChange   { return func(r *models.PriceRule) { r.MaxLeadTime = &lead } }

// anyTime stands for the window of a rule that has none.
func anyTime(changes ...ruleChange) *models.PriceRule { return with(&models.PriceRule{}, changes...) }

func grace(length int, changes ...ruleChange) *models.PriceRule {
	return with(&models.PriceRule{RuleType: models.RuleGrace, Length: &length}, changes...)
}

func minimum(length int, when *models.PriceRule) *models.PriceRule {
	when.RuleType, when.Length = models.RuleMinCharge, &length
	return when
}

func notOffered(when *models.PriceRule) *models.PriceRule {
	when.RuleType = models.RuleNotOffered
	return when
}

// rates reads entries such as "3 days=2500", and "day=500" for an extra rate.
func rates(entries string) (card []*models.Rate) {
	for entry := range strings.SplitSeq(entries, ", ") {
		length, price, isRate := strings.Cut(entry, "=")
		if !isRate {
			continue
		}
		extra := !strings.Contains(length, " ")
		if extra {
			length = "1 " + length
		}
		tile := structure("", length+"=1").PriceTiles[0]
		card = append(card, &models.Rate{Quantity: tile.Quantity, Period: tile.Period, Extra: extra, PriceInCents: money.Cents(must(strconv.Atoi(price)))})
	}
	return card
}

func inStepsOf(length int) groupChange {
	return func(g *models.ProductGroup) { g.ChargeStep = &length }
}

func hourlyInStepsOf(length int) groupChange {
	return func(g *models.ProductGroup) { with(g, hourly, inStepsOf(length)) }
}

func roundingUp(g *models.ProductGroup) { g.RateStrategy = models.TilesRoundUp }

func always(changes ...ruleChange) *models.PriceRule {
	return dated("2000-01-01", "2099-12-31", changes...)
}

// rental is a catalog of one product, "item": by the day and at 1000 cents, unless it says otherwise.
type rental struct {
	zone      string
	base      money.Cents
	group     groupChange
	structure string
	card      string
	seasons   map[string]money.Cents // by rule id
	rules     rules
}

func (r rental) snapshot() *engine.Snapshot {
	g := group("group", ruledBy("rules"))
	item := product("item", "group", cmp.Or(r.base, 1000))
	records := []models.Record{inZone(r.zone), ruleset("rules", r.rules...), g, item}
	for id, price := range r.seasons {
		item.SeasonPrices = append(item.SeasonPrices, &models.SeasonPrice{PriceRuleID: id, BasePriceInCents: price})
	}
	if r.card != "" {
		g.PriceType, item.Rates = models.PriceByRateCard, rates(r.card)
	}
	if r.structure != "" {
		records = append(records, structure("structure", r.structure))
		with(g, byStructure("structure"))
	}
	if r.group != nil {
		r.group(g)
	}
	return catalogOf(records...)
}

func (r rental) price(period engine.Period) *engine.ItemPrice {
	return priceOf(r.snapshot(), "item", period)
}

func at(text string) *models.DateTime { return new(must(models.ParseDateTime(text))) }

func between(from, till string) engine.Period { return engine.Period{From: at(from), Till: at(till)} }
func lasting(seconds int) engine.Period       { return engine.Period{ChargeLength: &seconds} }

func pricerFor(s *engine.Snapshot, period engine.Period) *engine.Pricer {
	return must(s.Pricer(engine.Request{Period: period}))
}

func priceOf(s *engine.Snapshot, itemID string, period engine.Period) *engine.ItemPrice {
	return must(pricerFor(s, period).Item(itemID))
}

type rowChange = func(*models.QuantityPrice)

// row is a row of a price table. An end of 0 means none.
func row(start, end int, cents money.Cents, changes ...rowChange) *models.QuantityPrice {
	r := &models.QuantityPrice{StartQty: start, PriceInCents: cents, Qty: 1}
	if end > 0 {
		r.EndQty = &end
	}
	return with(r, changes...)
}

func forEvery(pieces int, cents string) rowChange {
	return func(r *models.QuantityPrice) { r.Qty, r.PricePerQtyInCents = pieces, dec(cents) }
}

func only(productID string) rowChange {
	return func(r *models.QuantityPrice) { r.ProductID = &productID }
}

func ofBase(percentage string) *models.QuantityPrice {
	return &models.QuantityPrice{StartQty: 1, Percentage: new(dec(percentage))}
}

func option(id string, rows ...*models.QuantityPrice) *models.Option {
	return &models.Option{ID: id, Name: id, Prices: rows}
}

func choice(id, groupID string, fewest, most int, options ...*models.Option) *models.OptionGroup {
	return &models.OptionGroup{Meta: models.Meta{ID: id}, Name: id, ProductGroupID: groupID, MinChoices: fewest, MaxChoices: most, Options: options}
}
