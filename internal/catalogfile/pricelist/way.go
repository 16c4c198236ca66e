package pricelist

import (
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// way is how a group is priced. Equal ways are ==.
type way struct {
	priceType   models.PriceType
	period      models.PricePeriod  // only for a simple price
	structureID string              // only for a reusable structure
	strategy    models.TileStrategy // only for a rate card
}

func wayOf(group *models.ProductGroup) way {
	w := way{priceType: group.PriceType}
	switch group.PriceType {
	case models.PriceSimple:
		w.period = group.PricePeriod
	case models.PriceByStructure:
		w.structureID = group.StructureID()
	case models.PriceByRateCard:
		w.strategy = group.RateStrategyOrDefault()
	}
	return w
}

func (w way) applyTo(group *models.ProductGroup) {
	switch group.PriceType = w.priceType; w.priceType {
	case models.PriceSimple:
		group.PricePeriod = w.period
	case models.PriceByStructure:
		group.PriceStructureID = &w.structureID
	case models.PriceByRateCard:
		group.RateStrategy = w.strategy
	}
	if w.priceType != models.PriceSimple {
		group.ChargeStep = nil
	}
}

// hasTable reports whether the prices stand in a table, so that the base price means nothing alone.
func (w way) hasTable() bool {
	return w.priceType == models.PriceByPrivateStructure || w.priceType == models.PriceByRunSize || w.isCard()
}

func (w way) isCard() bool { return w.priceType == models.PriceByRateCard }

// keepsTableOf reports whether a product that was priced another way needs no new prices for this one.
func (w way) keepsTableOf(was way) bool {
	return w == was && w.hasTable() || w.isCard() && (was.isCard() || was == byRateTable)
}

// length is what a simple price is for, and no length for any other.
func (w way) length() length {
	if w.priceType != models.PriceSimple {
		return length{}
	}
	return length{count: 1, period: models.TilePeriod(w.period + "S")}
}

// per is the way as the column per writes it, or "".
func (w way) per() string {
	switch w.priceType {
	case models.PriceFixed:
		return "fixed"
	case models.PriceNone:
		return "free"
	case models.PriceByRateCard:
		if w.strategy == models.TilesCheapest {
			return "best rate"
		}
		return "rate card"
	}
	return strings.ToLower(string(w.period))
}

// words completes "is priced …".
func (w way) words(catalog *engine.Snapshot) string {
	switch w.priceType {
	case models.PriceSimple:
		return "per " + w.per()
	case models.PriceByStructure:
		return `by the structure "` + nameOf(catalog, &w.structureID) + `"`
	case models.PriceByPrivateStructure:
		return "by a rate table"
	case models.PriceByRunSize:
		return "by run size"
	case models.PriceByRateCard:
		if w.strategy == models.TilesCheapest {
			return "at the best rate"
		}
		return "by a rate card that rounds up"
	}
	return "as " + w.per()
}

// nameOf returns the name of a linked structure, ruleset or tax category, or "".
func nameOf(catalog *engine.Snapshot, id *string) string {
	if id == nil {
		return ""
	}
	switch record := catalog.Record(*id).(type) {
	case *models.PriceStructure:
		return record.Name
	case *models.PriceRuleset:
		return record.Name
	case *models.TaxCategory:
		return record.Name
	}
	return ""
}
