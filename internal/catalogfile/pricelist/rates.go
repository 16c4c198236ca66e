package pricelist

import (
	"maps"
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// member is a product of a group with a rate table, and the prices that it is to have.
type member struct {
	product *models.Product
	stored  *models.Product // nil for a new one
	entry   *entry          // nil if no row is about it
	table   rates
	seasons []*models.SeasonPrice // as a sheet has them
	changed bool
}

// members lays each row's rates over the stored ones. Those that do not change come first.
func (im *importer) members(p *plan) (same, changed []member) {
	for _, e := range p.entries {
		m := member{product: e.product, stored: e.stored, entry: e, table: rates{}}
		m.changed = e.moves() || e.was.priceType != models.PriceByPrivateStructure
		if e.stored != nil {
			m.table = ratesOf(im.Catalog, e.stored).normal()
		}
		for i, v := range e.rates {
			l := v.column.length
			im.agree(&e.rates[slices.IndexFunc(e.rates[:i+1], func(other *value) bool { return other.column.length == l })], v)
			cents, had := m.table[l]
			if !had {
				im.warnOfLeap(v, im.priceFor(e.stored, l))
			}
			im.warnOfLeap(v, cents)
			m.table[l], m.changed = v.cents, m.changed || cents != v.cents || !had && !l.extra
		}
		if len(m.table) > 0 && (len(e.seasons) > 0 || len(e.product.SeasonPrices) > 0) {
			l := m.table.seasonLength()
			m.seasons = im.laySeasons(e, im.carrySeasons(e.stored, l, m.table[l]))
		}
		if m.changed = m.changed || !m.settleSeasons(); m.changed {
			changed = append(changed, m)
		} else {
			same = append(same, m)
		}
	}
	if len(changed) > 0 {
		for _, product := range im.bystanders(p) {
			same = append(same, member{product: new(*product), stored: product, table: ratesOf(im.Catalog, product), seasons: listedSeasons(im.Catalog, product)})
		}
	}
	// In a structure, an extra unit at 0 is one that is not set, unless another product pays for it.
	all, paid := slices.Concat(same, changed), map[length]bool{}
	for _, m := range all {
		for l, cents := range m.table {
			paid[l] = paid[l] || cents > 0
		}
	}
	for _, m := range all {
		maps.DeleteFunc(m.table, func(l length, _ money.Cents) bool { return l.extra && !paid[l] })
	}
	return same, changed
}

// applyRates gives a group the private structure, and its products the base prices, that give
// back every listed price. Where there is none, it gives them rate cards. It returns that way.
func (im *importer) applyRates(p *plan) (w way, ok bool) {
	same, changed := im.members(p)
	if len(changed) == 0 {
		return byRateTable, true
	}
	var stored *models.PriceStructure
	if id := p.group.PrivateStructureID; id != nil {
		stored = engine.Get[*models.PriceStructure](im.Catalog, *id)
	}
	strategy := im.tileStrategyFor(p, stored)
	if len(same) > 0 && stored != nil && joinStructure(multipliersOf(stored), changed) {
		return byRateTable, true
	}
	members := slices.Concat(same, changed)
	tables := make([]rates, len(members))
	for i, m := range members {
		if tables[i] = m.table; !maps.EqualFunc(m.table, tables[0], func(_, _ money.Cents) bool { return true }) {
			return im.fallBackOnCards(p, strategy, m, members[0], "does not list the same lengths as"), true
		}
	}
	found, odd := im.fit(p, members, tables)
	switch {
	case odd == 0:
		im.Errorf(p.Locate(nil), "is in a rate table whose prices are too large for a structure")
		return byRateTable, false
	case odd > 0:
		return im.fallBackOnCards(p, strategy, members[odd], members[0], "has rates that are not in proportion to those of"), true
	}
	if blamed := settle(members, found.bases); blamed != nil {
		if found, ok = im.fitForSeasons(p, members, tables, blamed); !ok {
			return byRateTable, false
		}
	}
	if p.stored != nil && wayOf(p.stored) == byRateTable && !multipliersOf(stored).keepsScale(found.multipliers) {
		// The grid keeps the scale where it can, since products may be added beside its draft.
		if depends := hasDependents(im.Catalog, p.stored); depends || p.entries[0].first.sheet.file.ofGrid {
			if kept, fits := fitOnStoredBases(members, tables); fits {
				found = kept
			} else if depends {
				return im.cardsForDependents(p, strategy), true
			}
			settle(members, found.bases) // either fit has passed that
		}
	}
	for _, m := range members {
		if m.entry == nil && !reflect.DeepEqual(m.product, m.stored) {
			im.Put(m.product, p)
		}
	}
	if strategy == models.TilesRoundUp {
		im.warnOfRoundingUp(changed[0].entry, changed[0].table)
	}
	im.putStructure(p, stored, strategy, found.multipliers)
	return byRateTable, true
}

// tileStrategyFor keeps that of the group's structure, or of the one that its products come from.
func (im *importer) tileStrategyFor(p *plan, stored *models.PriceStructure) models.TileStrategy {
	for _, e := range p.entries {
		if stored == nil && e.stored != nil {
			stored = privateStructure(im.Catalog, e.stored)
		}
	}
	if stored == nil {
		return models.TilesRoundUp
	}
	return stored.TileStrategy
}

// fit is [fitRates] with what the group's season prices and an export's rounding ask for.
func (im *importer) fit(p *plan, members []member, tables []rates) (found fit, odd int) {
	var lead length
	if slices.ContainsFunc(members, func(m member) bool { return len(m.seasons) > 0 }) && len(tables[0]) > 0 {
		lead = tables[0].seasonLength()
	}
	unit := money.Cents(1)
	for range im.Catalog.Settings().CurrencyDecimals() {
		unit *= 10
	}
	found, odd = fitRates(tables, lead, unit)
	if odd >= 0 && !slices.ContainsFunc(members, func(m member) bool { return m.changed && !m.entry.first.exported() }) {
		if rounded, fits := fitRounded(tables); fits {
			im.warnOfRounding(p, rounded, tables)
			return rounded, -1
		}
	}
	return found, odd
}

func (im *importer) warnOfRounding(p *plan, found fit, tables []rates) {
	for i, table := range tables {
		if !found.multipliers.giveBack(table, found.bases[i]) {
			im.Warnf(p.entries[0].first.place(), "the group %q has rounded prices for extra time, so a long rental may not cost exactly their sum", p.group.Name)
			return
		}
	}
}

// joinStructure finds base prices for products whose rates suit the structure that their group has.
func joinStructure(structure multipliers, members []member) bool {
	bases := make([]money.Cents, len(members))
	for i, m := range members {
		var found bool
		if bases[i], found = structure.baseFor(m.table); !found {
			return false
		}
	}
	return settle(members, bases) == nil
}

func (im *importer) putStructure(p *plan, stored *models.PriceStructure, strategy models.TileStrategy, found multipliers) {
	structure := models.NewPriceStructure(service.NewID())
	structure.Name, structure.PriceStructureType, structure.TileStrategy = p.group.Name, models.StructurePrivate, strategy
	tiles := map[length]*models.PriceTile{}
	if stored != nil {
		structure.Meta, structure.Name = stored.Meta, stored.Name
		for _, tile := range stored.PriceTiles {
			tiles[lengthOf(tile.Quantity, tile.Period)] = tile
		}
	}
	for _, l := range sortedLengths(found) {
		if l.extra {
			*extrasOf(structure)[l] = found[l]
			continue
		}
		tile := &models.PriceTile{Meta: models.Meta{ID: service.NewID()}, Name: l.String(), Quantity: l.count, Period: l.period}
		if tiles[l] != nil {
			tile = new(*tiles[l])
		}
		tile.Multiplier = found[l]
		structure.PriceTiles = append(structure.PriceTiles, tile)
	}
	p.group.PrivateStructureID = &structure.ID
	im.Put(structure, p)
}
