package demo

import (
	"slices"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// madeToMeasure is print that is priced by size, page or quantity. All of it can be rushed.
func madeToMeasure() []models.Record {
	rushed := func(g *models.ProductGroup) { g.SharedOptionGroupIDs = &[]string{"rush"} }
	sameDay := percentage(1, "50")
	sameDay.OfTotal = true
	stickers := group("stickers", "Stickers", sold(models.PriceByRunSize), rushed, func(g *models.ProductGroup) { g.BetweenRuns = models.BetweenInterpolate }).
		with(printed("round-stickers", "Round stickers, 50 mm", exactly(100, 2400), exactly(500, 4900), exactly(1000, 6900)))
	return slices.Concat(banners(rushed), booklets(rushed), shirts(rushed), stickers,
		[]models.Record{optionGroup("rush", "", "Rush", 0, 1, option("same-day", "Same day", sameDay))})
}

func banners(rushed trait) []models.Record {
	side := func(name, most string) *models.Measure {
		return &models.Measure{Name: name, Unit: new("m"), Min: *decimal("0.5"), Max: decimal(most), Step: decimal("0.01")}
	}
	area := measurePrice("Print", models.BasisArea, []string{"width", "height"}, perUnit("", "1800"))
	area.MinUnits = *decimal("1")
	hem, eyelets, pockets := option("hem", "Hem"), option("eyelets", "Eyelets"), option("pole-pockets", "Pole pockets")
	hem.MeasurePrices = []*models.MeasurePrice{measurePrice("Hem", models.BasisPerimeter, area.Measures, perUnit("", "150"))}
	everyHalfMetre := measurePrice("Eyelets", models.BasisPerimeter, area.Measures, perUnit("", "40"))
	everyHalfMetre.Per, everyHalfMetre.RoundUpTo = *decimal("0.5"), decimal("1")
	eyelets.MeasurePrices, eyelets.RequiresOneOf = []*models.MeasurePrice{everyHalfMetre}, []string{hem.ID}
	pockets.Prices, pockets.Excludes = table(pockets.ID, []row{perPieces(1, "900", 1)}), []string{eyelets.ID}
	return append(
		group("banners", "Banners", sold(models.PriceFixed), rushed, measuredBy(side("width", "10"), side("height", "3"))).
			with(measured(product("vinyl-banner", "Vinyl banner", 0, 0), area)),
		optionGroup("banner-finishing", "banners", "Finishing", 0, 3, hem, eyelets, pockets))
}

func booklets(rushed trait) []models.Record {
	pages := &models.Measure{Name: "pages", Min: *decimal("8"), Max: decimal("96"), Step: decimal("4"), DefaultValue: decimal("16")}
	return group("booklets", "Booklets", sold(models.PriceFixed), rushed, measuredBy(pages)).
		with(measured(product("booklet-a5", "Booklet A5, stapled", 85, 0), measurePrice("Printing", models.BasisValue, []string{"pages"}, perUnit("", "4.5"))))
}

func shirts(rushed trait) []models.Record {
	byQuantity := measurePrice("Shirts", models.BasisPieces, nil, perUnit("5", "1400"), perUnit("10", "1300"), perUnit("", "1200"))
	byQuantity.TierScope = models.TiersPerLine
	return group("shirts", "Shirts", sold(models.PriceFixed), rushed).with(measured(product("printed-shirt", "Printed shirt", 0, 0), byQuantity))
}

// transport is priced by distance.
func transport() []models.Record {
	zone := func(upTo string, price money.Cents) *models.Tier {
		return &models.Tier{UpTo: decimal(upTo), FlatInCents: price}
	}
	zones := measurePrice("Zone", models.BasisValue, []string{"distance"}, zone("10", 2500), zone("30", 4500), zone("60", 8000))
	service := func(g *models.ProductGroup) {
		g.ProductType, g.PriceType, g.Discountable = models.ProductService, models.PriceFixed, false
	}
	extra := measurePrice("Extra distance", models.BasisValue, []string{"distance"}, perUnit("", "25"))
	extra.FreeUnitsPerDay = *decimal("100")
	return slices.Concat(
		group("deliveries", "Deliveries", service, measuredBy(&models.Measure{Name: "distance", Unit: new("km"), Min: *decimal("1")})).
			with(measured(product("delivery", "Delivery by zone", 0, 0), zones)),
		group("vans", "Vans", measuredBy(&models.Measure{Name: "distance", Unit: new("km"), DefaultValue: decimal("0")})).
			with(measured(product("cargo-van", "Cargo van", 5000, 30000), extra)))
}

func measuredBy(measures ...*models.Measure) trait {
	return func(g *models.ProductGroup) { g.Measures = &measures }
}

func measured(p *models.Product, prices ...*models.MeasurePrice) *models.Product {
	p.MeasurePrices = prices
	return p
}

func measurePrice(name string, basis models.MeasureBasis, measures []string, tiers ...*models.Tier) *models.MeasurePrice {
	return &models.MeasurePrice{
		Name: name, Basis: basis, Measures: measures, Per: *decimal("1"), TierScope: models.TiersPerPiece, TierMode: models.TiersVolume, Tiers: tiers,
	}
}

// perUnit has no end if upTo is empty.
func perUnit(upTo, cents string) *models.Tier {
	tier := &models.Tier{UnitPriceInCents: *decimal(cents)}
	if upTo != "" {
		tier.UpTo = decimal(upTo)
	}
	return tier
}
