package pricelist

import (
	"maps"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// member is a product of a group with a rate table, and the prices that it is to have.
type member struct {
	product *models.Product
	entry   *entry // nil if no row is about it
	table   rates
	changed bool
}

// members lays each row's rates over the stored ones. Those that do not change come first.
func (im *importer) members(p *plan) (same, changed []member) {
	for _, e := range p.entries {
		m := member{product: e.product, entry: e, table: rates{}}
		m.changed = e.moves() || e.was.priceType != models.PriceByPrivateStructure
		if e.stored != nil {
			m.table = ratesOf(im.Catalog, e.stored)
		}
		for _, v := range e.rates {
			l := v.column.length
			cents, had := m.table[l]
			m.table[l], m.changed = v.cents, m.changed || cents != v.cents || !had && !l.extra
		}
		if m.changed {
			changed = append(changed, m)
		} else {
			same = append(same, m)
		}
	}
	if len(changed) > 0 {
		for _, product := range im.bystanders(p) {
			same = append(same, member{product: new(*product), table: ratesOf(im.Catalog, product)})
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

// applyRates gives a group the private structure, and its products the base
// prices, that give back every listed price.
func (im *importer) applyRates(p *plan) bool {
	same, changed := im.members(p)
	if len(changed) == 0 {
		return true
	}
	var stored *models.PriceStructure
	if id := p.group.PrivateStructureID; id != nil {
		stored = engine.Get[*models.PriceStructure](im.Catalog, *id)
	}
	if len(same) > 0 && stored != nil && stored.TileStrategy == models.TilesRoundUp && joinStructure(multipliersOf(stored), changed) {
		return true
	}
	members := append(same, changed...)
	tables := make([]rates, len(members))
	for i, m := range members {
		if tables[i] = m.table; !maps.EqualFunc(m.table, tables[0], func(_, _ money.Cents) bool { return true }) {
			im.refuseRates(p, m, members[0], changed[0], "does not list the same lengths as")
			return false
		}
	}
	unit := money.Cents(1)
	for range im.Catalog.Settings().CurrencyDecimals() {
		unit *= 10
	}
	found, odd := fitRates(tables, unit)
	if odd >= 0 && !slices.ContainsFunc(changed, func(m member) bool { return !m.entry.first.exported() }) {
		if rounded, fits := fitRounded(tables); fits {
			found, odd = rounded, -1
			im.warnOfRounding(p, found, tables)
		}
	}
	switch {
	case odd == 0:
		im.Errorf(p.Locate(nil), "is in a rate table whose prices are too large for a structure")
		return false
	case odd > 0:
		im.refuseRates(p, members[odd], members[0], changed[0], "has rates that are not in proportion to those of")
		return false
	}
	for i, m := range members {
		if m.product.BasePriceInCents != found.bases[i] && m.entry == nil {
			im.Put(m.product, p)
		}
		m.product.BasePriceInCents = found.bases[i]
	}
	im.putStructure(p, stored, found.multipliers)
	return true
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
	for _, m := range members {
		base, found := structure.baseFor(m.table)
		if !found {
			return false
		}
		m.product.BasePriceInCents = base
	}
	return true
}

func (im *importer) refuseRates(p *plan, odd, other, blamed member, fault string) {
	if odd.changed {
		blamed = odd
	}
	at := blamed.entry.first.place()
	if len(blamed.entry.rates) > 0 {
		at = blamed.entry.rates[0].place()
		at.Column, at.Value = "", ""
	}
	im.Errorf(at, "%q %s %q; the products of the group %q share one structure, so list matching rates for all of them, or give each a group of its own",
		odd.product.Name, fault, other.product.Name, p.group.Name)
}

func (im *importer) putStructure(p *plan, stored *models.PriceStructure, found multipliers) {
	structure := models.NewPriceStructure(service.NewID())
	structure.Name, structure.PriceStructureType = p.group.Name, models.StructurePrivate
	tiles := map[length]*models.PriceTile{}
	if stored != nil {
		structure.Meta, structure.Name = stored.Meta, stored.Name
		for _, tile := range stored.PriceTiles {
			tiles[lengthOf(tile.Quantity, tile.Period)] = tile
		}
		if stored.TileStrategy != models.TilesRoundUp {
			im.Warnf(p.Locate(nil), "changes the structure of %q from taking the cheapest tiles to rounding up, so that the listed prices hold", p.group.Name)
		}
	}
	lengths := sortedLengths(found)
	for _, l := range lengths {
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
	if len(lengths) > 0 && !lengths[len(lengths)-1].extra {
		first := p.entries[0].first.place()
		im.Warnf(report.Place{File: first.File, Sheet: first.Sheet},
			`has rates with no price for extra time, so any time past %s is free; add a column such as "extra day"`, lengths[len(lengths)-1])
	}
	p.group.PrivateStructureID = &structure.ID
	im.Put(structure, p)
}
