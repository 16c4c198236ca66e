package demo

import (
	"time"

	"github.com/ratebook/ratebook/models"
)

func currencies() *[]*models.Currency {
	return &[]*models.Currency{
		{Code: "GBP", ExchangeRate: *decimal("0.8642"), Rounding: &models.PriceRounding{StepInCents: 5, Direction: models.RoundNearest}},
		{Code: "JPY", ExchangeRate: *decimal("163.25")},
	}
}

// priceLists has none that holds for everybody today, so that a request without a context gets the products' own prices.
func priceLists() []models.Record {
	trade := &models.PriceList{Meta: id("trade-prices"), Name: "Trade", CustomerGroups: []string{"trade"}, Percentage: decimal("-15")}
	contract := &models.PriceList{Meta: id("harbour-contract"), Name: "Harbour Events contract", Priority: 10, CustomerGroups: []string{"customer-4711"}}
	sale := &models.PriceList{
		Meta: id("black-friday"), Name: "Black Friday 2025", Priority: -1,
		ValidFrom: winterTime(time.November, 28, 0, 0, 0), ValidTill: winterTime(time.December, 1, 23, 59, 59),
		Rounding: &models.PriceRounding{StepInCents: 100, EndingInCents: 95, Direction: models.RoundDown},
	}
	return []models.Record{
		trade, contract, sale,
		entry(trade, models.PriceListEntry{ProductID: new("party-tent"), BasePriceInCents: cents(9500)}),
		entry(trade, models.PriceListEntry{ProductGroupID: new("party-gear"), MinQuantity: 50, Percentage: decimal("-25")}),
		entry(contract, models.PriceListEntry{ProductID: new("party-tent"), BasePriceInCents: cents(9000)}),
		entry(sale, models.PriceListEntry{ProductGroupID: new("e-bikes"), Percentage: decimal("-30")}),
	}
}

func winterTime(month time.Month, day, hour, minute, second int) *models.Instant {
	return new(models.InstantOf(time.Date(2025, month, day, hour, minute, second, 0, time.FixedZone("CET", 3600))))
}

func entry(list *models.PriceList, e models.PriceListEntry) *models.PriceListEntry {
	e.PriceListID, e.MinQuantity = list.ID, max(e.MinQuantity, 1)
	e.ID = e.Place().ID()
	return &e
}
