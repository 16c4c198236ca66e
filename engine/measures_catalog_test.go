package engine_test

import (
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file builds measures and their prices.

func optional(text string) *money.Decimal {
	if text == "" {
		return nil
	}
	return new(dec(text))
}

// measure reads "name,unit,min,max,step,default", of which any but the name may be empty.
func measure(text string) *models.Measure {
	fields := append(strings.Split(text, ","), "", "", "", "", "")
	m := &models.Measure{Name: fields[0], Min: dec("0" + fields[2]), Max: optional(fields[3]), Step: optional(fields[4]), DefaultValue: optional(fields[5])}
	if fields[1] != "" {
		m.Unit = &fields[1]
	}
	return m
}

func measuredBy(texts ...string) groupChange {
	var list []*models.Measure
	for _, text := range texts {
		list = append(list, measure(text))
	}
	return func(g *models.ProductGroup) { g.Measures = &list }
}

func offering(ids ...string) groupChange {
	return func(g *models.ProductGroup) { g.SharedOptionGroupIDs = &ids }
}

func betweenRuns(how models.BetweenRuns) groupChange {
	return func(g *models.ProductGroup) { g.BetweenRuns = how }
}

type priceChange = func(*models.MeasurePrice)

// charge reads a basis with its measures, such as "AREA width height", and tiers such as "5=700 10=650+100 =600".
func charge(basis, tiers string, changes ...priceChange) *models.MeasurePrice {
	words := strings.Fields(basis)
	price := &models.MeasurePrice{
		Name: strings.ToLower(words[0]), Basis: models.MeasureBasis(words[0]), Measures: words[1:], Per: dec("1"),
		TierScope: models.TiersPerPiece, TierMode: models.TiersVolume,
	}
	for tier := range strings.FieldsSeq(tiers) {
		upTo, amounts, _ := strings.Cut(tier, "=")
		unit, flat, _ := strings.Cut(amounts, "+")
		price.Tiers = append(price.Tiers, &models.Tier{UpTo: optional(upTo), UnitPriceInCents: dec("0" + unit), FlatInCents: money.Cents(must(strconv.Atoi("0" + flat)))})
	}
	return with(price, changes...)
}

func dividedBy(text string) priceChange { return func(p *models.MeasurePrice) { p.Per = dec(text) } }
func freeADay(text string) priceChange {
	return func(p *models.MeasurePrice) { p.FreeUnitsPerDay = dec(text) }
}
func roundedTo(text string) priceChange {
	return func(p *models.MeasurePrice) { p.RoundUpTo = optional(text) }
}
func raisedTo(text string) priceChange {
	return func(p *models.MeasurePrice) { p.MinUnits = dec(text) }
}
func byLine(p *models.MeasurePrice)    { p.TierScope = models.TiersPerLine }
func graduated(p *models.MeasurePrice) { p.TierMode = models.TiersGraduated }

func charging(p *models.Product, prices ...*models.MeasurePrice) *models.Product {
	p.MeasurePrices = prices
	return p
}

func measuredOption(id string, prices ...*models.MeasurePrice) *models.Option {
	return &models.Option{ID: id, Name: id, MeasurePrices: prices}
}

func ofTotal(percentage string) *models.QuantityPrice {
	return with(ofBase(percentage), func(r *models.QuantityPrice) { r.OfTotal = true })
}

func excluding(o *models.Option, ids ...string) *models.Option {
	o.Excludes = ids
	return o
}

func requiring(o *models.Option, ids ...string) *models.Option {
	o.RequiresOneOf = ids
	return o
}

// given reads values such as "width=2.5 height=5".
func given(text string) (values []*models.MeasureValueInput) {
	for entry := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(entry, "=")
		values = append(values, &models.MeasureValueInput{Name: name, Value: dec(value)})
	}
	return values
}

// signShop is in dollars, and has the rules' worked examples.
func signShop() *engine.Snapshot {
	const steps = "5=700 10=650 =600"
	runs := []*models.QuantityPrice{row(500, 500, 4900), row(1000, 1000, 6900)}
	return catalogOf(
		group("banners", forSale, measuredBy("width,ft,1,16,0.5", "height,ft,1"), offering("speed")),
		charging(product("banner", "banners", 0), charge("AREA width height", "=300")),
		product("stand", "banners", 2000),
		choice("finish", "banners", 0, 4, measuredOption("hem", charge("PERIMETER width height", "=50")), option("gloss", ofBase("10")),
			excluding(option("matt", row(1, 0, 400)), "gloss"), requiring(option("eyelets", row(1, 0, 300)), "hem", "matt")),
		choice("speed", "", 0, 1, option("rush", ofTotal("50")), option("soon", row(1, 0, 1000)), requiring(option("boxed"), "fold")),
		group("posters", forSale, measuredBy("width,in,1", "Höhe,in,1")),
		charging(product("poster", "posters", 0), charge("AREA WIDTH höhe", "=300", dividedBy("144"), raisedTo("6"))),
		charging(product("tiles", "posters", 0), charge("AREA width Höhe", "2=100+50 =80", dividedBy("144"), roundedTo("0.5"), byLine, graduated)),
		group("books", forSale, measuredBy("pages,,23,828,2")), charging(product("book", "books", 85), charge("VALUE pages", "=1.2")),
		group("copies", forSale, measuredBy("pages")), charging(product("copy", "copies", 85), charge("VALUE pages", "=1.2")),
		group("shirts", forSale), charging(product("shirt", "shirts", 0), charge("PIECES", steps, byLine)),
		charging(product("cap", "shirts", 0), charge("PIECES", steps, byLine, graduated)), charging(product("sample", "shirts", 0), charge("PIECES", "3=100", byLine)),
		group("trips", forSale, measuredBy("distance,km")), charging(product("delivery", "trips", 0), charge("VALUE distance", "10=+2500 30=+4500")),
		group("vans", measuredBy("distance,km,,,,0")), charging(product("van", "vans", 5000), charge("VALUE distance", "=25", freeADay("100"))),
		group("jobs", forSale, offering("speed")), product("job", "jobs", 30000), choice("folding", "jobs", 0, 2, option("fold", row(1, 0, 5500)), option("trade", ofBase("-20"))),
		group("next", forSale, byRunSize, betweenRuns(models.BetweenNextRun)), product("card", "next", 0, runs...),
		group("line", forSale, byRunSize, betweenRuns(models.BetweenInterpolate)), product("leaflet", "line", 0, runs...),
		choice("coat", "line", 0, 2, option("varnish", row(500, 500, 0, forEvery(1000, "1")), row(1000, 1000, 1, forEvery(3000, "1"))),
			option("foil", row(500, 500, 100), with(ofBase("10"), func(r *models.QuantityPrice) { r.StartQty = 1000 }))),
	)
}
