package demo

import (
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func rentals() []models.Record {
	return slices.Concat(structures(), rulesets(),
		group("city-bikes", "City bikes", byStructure("bike-rates"), outdoor).with(
			product("city-bike-s", "City bike, small", 1400, 5000),
			product("city-bike-m", "City bike, medium", 1500, 5000),
			product("city-bike-l", "City bike, large", 1600, 5000)),
		group("e-bikes", "E-bikes", byStructure("bike-rates"), outdoor).with(
			product("e-bike-m", "E-bike, medium", 3500, 15000),
			product("e-bike-l", "E-bike, large", 3700, 15000)),
		group("helmets", "Helmets").with(
			product("helmet", "Helmet", 300, 0)),
		group("boats", "Boats", hourly, outdoor).with(
			product("canoe", "Canoe for two", 1200, 5000),
			product("electric-sloop", "Electric sloop", 6500, 25000)),
		group("cameras", "Cameras", byStructure("camera-rates"), atCounter).with(
			product("mirrorless-camera", "Mirrorless camera", 6000, 50000),
			product("cinema-camera", "Cinema camera", 14000, 150000)),
		group("lenses", "Lenses", byStructure("camera-rates"), atCounter).with(
			product("zoom-lens", "Zoom lens 24-70 mm", 2500, 20000),
			product("prime-lens", "Prime lens 50 mm", 1500, 10000)),
		group("tripods", "Tripods", atCounter).with(
			product("tripod", "Video tripod", 800, 2500)),
		group("tents", "Party tents", byStructure("tent-rates")).with(
			product("party-tent", "Party tent 4 × 8 m", 12000, 20000)),
		group("party-gear", "Party gear", atCounter).with(
			product("folding-table", "Folding table", 600, 0),
			product("folding-chair", "Folding chair", 150, 0),
			product("speaker", "Battery speaker", 2500, 10000)),
		group("supplies", "Supplies", sold(models.PriceFixed)).with(
			product("memory-card", "Memory card 128 GB", 2495, 0)),
		[]models.Record{
			optionGroup("camera-cover", "cameras", "Cover", 0, 1,
				option("damage-waiver", "Damage waiver", percentage(1, "10"))),
			optionGroup("e-bike-extras", "e-bikes", "Extras", 0, 2,
				option("e-bike-spare-battery", "Spare battery", perPieces(1, "750", 1)),
				option("e-bike-phone-mount", "Phone mount")),
		})
}

func bundles() []models.Record {
	item := func(itemID, productID string, quantity int, discount string) *models.BundleItem {
		return &models.BundleItem{ID: itemID, ProductID: &productID, Quantity: quantity, DiscountPercentage: money.MustDecimal(discount)}
	}
	bundle := func(bundleID, name string, items ...*models.BundleItem) models.Record {
		return &models.Bundle{Meta: id(bundleID), Name: name, BundleItems: items, ShowInStore: true}
	}
	return []models.Record{
		bundle("camera-kit", "Camera kit",
			item("camera-kit-body", "mirrorless-camera", 1, "10"),
			// Only a group: its cheapest lens, unless a quote picks another.
			&models.BundleItem{ID: "camera-kit-lens", ProductGroupID: "lenses", Quantity: 1, DiscountPercentage: money.MustDecimal("10")},
			item("camera-kit-tripod", "tripod", 1, "50")),
		bundle("bikes-for-two", "Bikes for two",
			item("bikes-for-two-bikes", "city-bike-m", 2, "10"),
			item("bikes-for-two-helmets", "helmet", 2, "100")),
		bundle("party-pack", "Party pack for 24",
			item("party-pack-tent", "party-tent", 1, "0"),
			item("party-pack-tables", "folding-table", 4, "15"),
			item("party-pack-chairs", "folding-chair", 24, "15")),
	}
}

type family struct{ *models.ProductGroup }

type trait func(*models.ProductGroup)

// group is a rental by the day, unless its traits say otherwise.
func group(groupID, name string, traits ...trait) family {
	g := models.NewProductGroup(groupID)
	g.Name = name
	for _, apply := range traits {
		apply(g)
	}
	return family{g}
}

func (f family) with(products ...*models.Product) []models.Record {
	records := []models.Record{f.ProductGroup}
	for _, p := range products {
		p.ProductGroupID = f.ID
		records = append(records, p)
	}
	return records
}

func byStructure(structureID string) trait {
	return func(g *models.ProductGroup) { g.PriceType, g.PriceStructureID = models.PriceByStructure, &structureID }
}

func sold(priceType models.PriceType) trait {
	return func(g *models.ProductGroup) { g.ProductType, g.PriceType = models.ProductSalesItem, priceType }
}

func hourly(g *models.ProductGroup) { g.PricePeriod = models.PerHour }

func outdoor(g *models.ProductGroup) { g.PriceRulesetID = new("outdoor-rules") }

// atCounter has a minimum, or a rental on a Sunday would be free.
func atCounter(g *models.ProductGroup) {
	g.PriceRulesetID, g.MinChargeLength = new("counter-rules"), new(int(wallclock.Day))
}

func product(productID, name string, price, deposit money.Cents) *models.Product {
	return &models.Product{Meta: id(productID), Name: name, SKU: new(strings.ToUpper(productID)), BasePriceInCents: price, DepositInCents: deposit}
}
