package pricelist

import (
	"fmt"
	"strconv"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Price is one of the amounts that a price list shows for a product.
type Price struct {
	Label string // such as "per day", "3 days", "run of 500" or "deposit"
	Cents money.Cents
}

// Prices returns a product's prices, and last its deposit.
func Prices(catalog *engine.Snapshot, product *models.Product) []Price {
	prices := make([]Price, 0, 2+len(product.Rates))
	switch w := wayOf(groupOf(catalog, product)); w.priceType {
	case models.PriceByRunSize:
		prices = appendRuns(prices, product.QuantityPrices)
	case models.PriceByRateCard:
		prices = appendRates(prices, product.Rates)
	case models.PriceNone:
		prices = append(prices, Price{"free", 0})
	case models.PriceFixed:
		prices = append(prices, Price{"fixed", product.BasePriceInCents})
	case models.PriceSimple:
		prices = append(prices, Price{w.words(catalog), product.BasePriceInCents})
	default:
		listed := ratesOf(catalog, product)
		for _, l := range sortedLengths(listed) {
			prices = append(prices, Price{l.String(), listed[l]})
		}
		if len(listed) == 0 {
			prices = append(prices, Price{"base price", product.BasePriceInCents})
		}
	}
	if listed := listedSeasons(catalog, product); len(listed) > 0 {
		prices = appendSeasons(prices, seasonsOfGroup(catalog, groupOf(catalog, product)), listed)
	}
	return append(prices, Price{"deposit", product.DepositInCents})
}

// EntryPrices returns the fixed prices of a list's entry.
func EntryPrices(catalog *engine.Snapshot, entry *models.PriceListEntry) []Price {
	if entry.BasePriceInCents == nil {
		return appendRuns(appendRates(nil, entry.Rates), entry.QuantityPrices)
	}
	label := "base price"
	if product := engine.Get[*models.Product](catalog, entry.Place().SubjectID); product != nil {
		switch w := wayOf(groupOf(catalog, product)); w.priceType {
		case models.PriceFixed:
			label = w.per()
		case models.PriceSimple:
			label = w.words(catalog)
		}
	}
	return []Price{{label, *entry.BasePriceInCents}}
}

// PercentageInWords writes an entry's percentage, as in "25% off".
func PercentageInWords(percentage money.Decimal) string {
	if percentage.Sign() > 0 {
		return percentage.String() + "% more"
	}
	return opposite(percentage).String() + "% off"
}

func appendRuns(prices []Price, rows []*models.QuantityPrice) []Price {
	for _, row := range rows {
		price := RowPrice("run of ", row)
		if cents, each, _ := listedPrice(row); each {
			price = Price{"each of " + sizesOf(row).String(), cents}
		}
		prices = append(prices, price)
	}
	return prices
}

func appendRates(prices []Price, card []*models.Rate) []Price {
	for _, rate := range card {
		prices = append(prices, Price{lengthOfRate(rate).String(), rate.PriceInCents})
	}
	return prices
}

// appendSeasons numbers rules of one name, since a label names one price.
func appendSeasons(prices []Price, rules []*models.PriceRule, listed []*models.SeasonPrice) []Price {
	named := map[string]int{}
	for _, rule := range rules {
		label := "in " + rule.Name
		if named[rule.Name]++; named[rule.Name] > 1 {
			label += fmt.Sprintf(" (%d)", named[rule.Name])
		}
		if at := indexOfSeason(listed, rule.ID); at >= 0 {
			prices = append(prices, Price{label, listed[at].BasePriceInCents})
		}
	}
	return prices
}

// RowPrice returns the fixed amount of a row, labelled with its quantities and whatever else it charges.
func RowPrice(prefix string, row *models.QuantityPrice) Price {
	label := prefix + strconv.Itoa(row.StartQty)
	if row.EndQty == nil {
		label += " and up"
	} else if !row.IsExact() {
		label += " to " + strconv.Itoa(*row.EndQty)
	}
	if row.OfTotal {
		label += fmt.Sprintf(", plus %s%% of the total", row.Percentage)
	} else if row.IsPercentage() {
		label += fmt.Sprintf(", plus %s%%", row.Percentage)
	} else if !row.IsFlatFee() {
		label += fmt.Sprintf(", plus %s cents per %d", row.PricePerQtyInCents, row.Qty)
	}
	return Price{label, row.PriceInCents}
}
