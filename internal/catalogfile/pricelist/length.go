package pricelist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// length heads a column of a rate table: a tile, or each unit beyond the last tile.
// A structure's are kept in their largest unit, so that "7 days" == "1 week", and a rate card's as they are written.
type length struct {
	count  int
	period models.TilePeriod
	extra  bool
}

func lengthOf(count int, period models.TilePeriod) length {
	switch {
	case period == models.Minutes && count%60 == 0 && count > 0:
		return lengthOf(count/60, models.Hours)
	case period == models.Hours && count%24 == 0 && count > 0:
		return lengthOf(count/24, models.Days)
	case period == models.Days && count%7 == 0:
		return length{count: count / 7, period: models.Weeks}
	case period == models.Months && count%12 == 0:
		return length{count: count / 12, period: models.Years}
	}
	return length{count: count, period: period}
}

// normal returns l in its largest unit.
func (l length) normal() length {
	normal := lengthOf(l.count, l.period)
	normal.extra = l.extra
	return normal
}

func lengthOfRate(r *models.Rate) length { return length{r.Quantity, r.Period, r.Extra} }

func (l length) rate(price money.Cents) *models.Rate {
	return &models.Rate{Quantity: l.count, Period: l.period, Extra: l.extra, PriceInCents: price}
}

func (l length) seconds() int { return l.count * l.period.Seconds() }

// inAYear returns how many of l are more than a year.
func (l length) inAYear() int { return models.Years.Seconds()/l.seconds() + 1 }

// compare puts tiles first, and the shorter before the longer.
func (l length) compare(other length) int {
	if l.extra != other.extra {
		if l.extra {
			return 1
		}
		return -1
	}
	return cmp.Or(l.seconds()-other.seconds(), other.count-l.count)
}

func (l length) unit() string { return strings.TrimSuffix(strings.ToLower(string(l.period)), "s") }

func (l length) String() string {
	if l.extra {
		return "extra " + l.unit()
	}
	return report.Count(l.count, l.unit())
}

func sortedLengths[T any](table map[length]T) []length {
	lengths := make([]length, 0, len(table))
	for l := range table {
		lengths = append(lengths, l)
	}
	slices.SortFunc(lengths, length.compare)
	return lengths
}

// rates is one product's row of a rate table.
type rates map[length]money.Cents

// multipliers is a structure in the same shape.
type multipliers map[length]money.Decimal

// extrasOf gives access to a structure's multipliers for the time beyond its tiles.
func extrasOf(s *models.PriceStructure) map[length]*money.Decimal {
	return map[length]*money.Decimal{
		{1, models.Hours, true}: &s.Hour, {1, models.Days, true}: &s.Day, {1, models.Weeks, true}: &s.Week,
		{1, models.Months, true}: &s.Month, {1, models.Years, true}: &s.Year,
	}
}

func multipliersOf(s *models.PriceStructure) multipliers {
	found := multipliers{}
	for _, tile := range s.PriceTiles {
		// Of equally long tiles, the cheapest prices the rental.
		l := lengthOf(tile.Quantity, tile.Period)
		if other, seen := found[l]; !seen || tile.Multiplier.Cmp(other) < 0 {
			found[l] = tile.Multiplier
		}
	}
	for l, multiplier := range extrasOf(s) {
		if multiplier.Sign() > 0 {
			found[l] = *multiplier
		}
	}
	return found
}

// privateStructure returns the structure behind a product's rate table, or nil if it is priced another way.
func privateStructure(catalog *engine.Snapshot, product *models.Product) *models.PriceStructure {
	if group := groupOf(catalog, product); group.PriceType == models.PriceByPrivateStructure {
		return engine.Get[*models.PriceStructure](catalog, group.StructureID())
	}
	return nil
}

func ratesOfCard(card []*models.Rate) rates {
	table := make(rates, len(card))
	for _, rate := range card {
		table[lengthOfRate(rate)] = rate.PriceInCents
	}
	return table
}

func (table rates) card() (card []*models.Rate) {
	for _, l := range sortedLengths(table) {
		card = append(card, l.rate(table[l]))
	}
	return card
}

// normal returns the table with each length in its largest unit. Of equally long rates, the cheapest prices the rental.
func (table rates) normal() rates {
	normal := make(rates, len(table))
	for l, cents := range table {
		if other, seen := normal[l.normal()]; !seen || cents < other {
			normal[l.normal()] = cents
		}
	}
	return normal
}

// ratesOf returns a product's rate card or rate table, less any price too large to charge.
func ratesOf(catalog *engine.Snapshot, product *models.Product) rates {
	if groupOf(catalog, product).PriceType == models.PriceByRateCard {
		return ratesOfCard(product.Rates)
	}
	if structure := privateStructure(catalog, product); structure != nil {
		return multipliersOf(structure).at(product.BasePriceInCents)
	}
	return rates{}
}

func (m multipliers) at(base money.Cents) rates {
	table := make(rates, len(m))
	for l, multiplier := range m {
		if cents, err := multiplier.Repeated(1).Of(base); err == nil {
			table[l] = cents
		}
	}
	return table
}
