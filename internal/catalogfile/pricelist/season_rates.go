package pricelist

import (
	"cmp"
	"math/big"
	"reflect"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// A season price stands in for the base price, which behind a rate table may be no price that the
// shop knows. So beside a rate table, a sheet has the season's price for one of the table's lengths.

var oneDay = length{count: 1, period: models.Days}

// seasonLength is the length that season prices are for: a day, or else the shortest. table must not be empty.
func (table rates) seasonLength() length {
	if _, listed := table[oneDay]; listed {
		return oneDay
	}
	return sortedLengths(table)[0]
}

// seasonsAt returns what the engine charges in each season of a product for what otherwise costs regular.
func seasonsAt(product *models.Product, regular money.Cents) []*models.SeasonPrice {
	var prices []*models.SeasonPrice
	for _, season := range product.SeasonPrices {
		change, err := regular.ChangeOfShare(max(1, product.BasePriceInCents), season.BasePriceInCents, 1, 1)
		if err != nil {
			change = money.MaxCents // which validation refuses
		}
		prices = append(prices, &models.SeasonPrice{PriceRuleID: season.PriceRuleID, BasePriceInCents: regular + change})
	}
	return prices
}

// listedSeasons returns a product's season prices as a sheet has them.
func listedSeasons(catalog *engine.Snapshot, product *models.Product) []*models.SeasonPrice {
	if len(product.SeasonPrices) == 0 || groupOf(catalog, product).PriceType == models.PriceByRateCard {
		return nil
	}
	if table := ratesOf(catalog, product); len(table) > 0 {
		return seasonsAt(product, table[table.seasonLength()])
	}
	return product.SeasonPrices
}

// priceFor returns what a stored product lists for a length, or 0.
func (im *importer) priceFor(stored *models.Product, l length) money.Cents {
	if stored == nil || l == (length{}) {
		return 0
	}
	if wayOf(im.groupOf(stored)).length() == l {
		return stored.BasePriceInCents
	}
	return ratesOf(im.Catalog, stored).normal()[l]
}

// carrySeasons returns a stored product's season prices for a length. Where it had no price for that, they keep their ratio to the new one.
func (im *importer) carrySeasons(stored *models.Product, l length, price money.Cents) []*models.SeasonPrice {
	if stored == nil || len(stored.SeasonPrices) == 0 {
		return nil
	}
	return seasonsAt(stored, cmp.Or(im.priceFor(stored, l), price))
}

// settleSeasons gives the product the season prices that, at its base price, come to the listed ones. It reports whether there are such.
func (m member) settleSeasons() bool {
	if len(m.seasons) == 0 || len(m.table) == 0 {
		return true
	}
	base, regular := m.product.BasePriceInCents, m.table[m.table.seasonLength()]
	if m.stored != nil && m.stored.BasePriceInCents == base && reflect.DeepEqual(seasonsAt(m.stored, regular), m.seasons) {
		m.product.SeasonPrices = m.stored.SeasonPrices
		return true
	}
	if regular == 0 {
		return false
	}
	var prices []*models.SeasonPrice
	for _, listed := range m.seasons {
		exact := new(big.Rat).Mul(big.NewRat(int64(listed.BasePriceInCents), 1), big.NewRat(int64(base), int64(regular)))
		if !exact.IsInt() || !exact.Num().IsInt64() {
			return false
		}
		prices = append(prices, &models.SeasonPrice{PriceRuleID: listed.PriceRuleID, BasePriceInCents: money.Cents(exact.Num().Int64())})
	}
	m.product.SeasonPrices = prices
	return true
}

// settle gives each member its base price and its season prices, and returns one for which the latter fails, or nil.
func settle(members []member, bases []money.Cents) *member {
	for i, m := range members {
		if m.product.BasePriceInCents = bases[i]; !m.settleSeasons() {
			return &members[i]
		}
	}
	return nil
}

// fitForSeasons takes the prices that season prices are for as the base prices, though extra time may then drift by a cent.
func (im *importer) fitForSeasons(p *plan, members []member, tables []rates, blamed *member) (found fit, ok bool) {
	l := tables[0].seasonLength()
	found = fitOnBases(tables, sortedLengths(tables[0]), pricesFor(tables, l))
	if found.lists(tables) && settle(members, found.bases) == nil {
		im.warnOfRounding(p, found, tables)
		return found, true
	}
	at := p.Locate(nil)
	if blamed.entry != nil {
		at = blamed.entry.Locate(models.Path{"seasonPrices"})
	}
	im.Errorf(at, "cannot be used: the season prices of %q are for %s, and its other rates are not multiples of that price to the cent; "+
		"give the season a percentage in place of season prices", blamed.product.Name, l)
	return found, false
}
