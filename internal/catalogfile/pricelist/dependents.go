package pricelist

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// A private structure also multiplies amounts that no row shows: the base prices of archived products,
// and those that price lists fix. Fitting it anew must not put these dependents on another scale.

func hasDependents(catalog *engine.Snapshot, group *models.ProductGroup) bool {
	return slices.ContainsFunc(catalog.ProductsOf(group.ID), func(product *models.Product) bool {
		return product.Archived() || len(catalog.BasePriceEntriesOf(product.ID)) > 0
	})
}

// keepsScale is true if a base price costs the same for the shortest length under both.
func (m multipliers) keepsScale(next multipliers) bool {
	lengths := sortedLengths(m)
	return len(lengths) == 0 || m[lengths[0]].Cmp(next[lengths[0]]) == 0
}

// fitOnStoredBases changes the multipliers alone, as adjustPrices does. It reports whether they give every price.
func fitOnStoredBases(members []member, tables []rates) (fit, bool) {
	bases := make([]money.Cents, len(members))
	var ownTables []rates // of the members whose base price is one of this structure
	var ownBases []money.Cents
	for i, m := range members {
		if m.stored != nil && (m.entry == nil || !m.entry.moves()) {
			bases[i] = m.stored.BasePriceInCents
			ownTables, ownBases = append(ownTables, tables[i]), append(ownBases, bases[i])
		}
	}
	if len(ownTables) == 0 {
		return fit{}, false
	}
	found := fit{fitOnBases(ownTables, sortedLengths(tables[0]), ownBases).multipliers, bases}
	for i, table := range tables {
		if !found.multipliers.giveBack(table, bases[i]) {
			var fits bool
			if bases[i], fits = found.multipliers.baseFor(table); !fits {
				return fit{}, false
			}
		}
	}
	return found, settle(members, bases) == nil
}

// cardAt returns the rates that a structure gives for a base price.
func cardAt(structure *models.PriceStructure, base money.Cents) []*models.Rate {
	table := multipliersOf(structure).at(base)
	for _, tile := range structure.PriceTiles {
		// Without dates, 12 months are 5 days less than a year.
		written := length{count: tile.Quantity, period: tile.Period}
		if cents, listed := table[written.normal()]; listed && tile.Period == models.Months {
			delete(table, written.normal())
			table[written] = cents
		}
	}
	return table.card()
}

// entriesAsCards returns the entries for a group's products with rates in place of base prices. Its warnings name
// the products that get no card, as nothing archived can change, and those whose cards may be off by cents.
func entriesAsCards(catalog *engine.Snapshot, group *models.ProductGroup) (records []models.Record, warnings []string) {
	structure := engine.Get[*models.PriceStructure](catalog, group.StructureID())
	for _, stored := range catalog.ProductsOf(group.ID) {
		exact := cardIsExact(structure, stored.BasePriceInCents)
		for _, entry := range catalog.BasePriceEntriesOf(stored.ID) {
			exact = exact && cardIsExact(structure, *entry.BasePriceInCents)
			if entry.Rates = cardAt(structure, *entry.BasePriceInCents); len(entry.Rates) > 0 {
				entry.BasePriceInCents = nil
				records = append(records, entry)
			}
		}
		if stored.Archived() {
			warnings = append(warnings, fmt.Sprintf("%q is archived, so it gets no rate card; give it one if you restore it", stored.Name))
		} else if !exact {
			warnings = append(warnings, fmt.Sprintf("%q had rates with fractions of a cent, so a long rental may now cost some cents more or less", stored.Name))
		}
	}
	return records, warnings
}

// cardIsExact tries a year of each rate that a rental can repeat.
func cardIsExact(structure *models.PriceStructure, base money.Cents) bool {
	m := multipliersOf(structure)
	table := m.at(base)
	if structure.TileStrategy == models.TilesCheapest {
		for l, cents := range table {
			sum, tooLarge := cents.Times(l.inAYear())
			if got, err := m[l].Repeated(int64(l.inAYear())).Of(base); tooLarge != nil || err != nil || got != sum {
				return false
			}
		}
	}
	return m.giveBack(table, base)
}
