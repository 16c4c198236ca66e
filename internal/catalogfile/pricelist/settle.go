package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
)

// A group's rows settle on one way, and each product then gets its price in that way.

// statedWay returns how an entry says that it is priced, and the cell that says so, which is nil if none does.
func (im *importer) statedWay(e *entry, ofRates way) (w way, cell *value, ok bool) {
	cells := append([]*value{e.fields[fieldRunSize], e.fields[fieldStructure], e.fields[fieldPer]}, e.rates[:min(1, len(e.rates))]...)
	cells = slices.DeleteFunc(cells, func(v *value) bool { return v == nil })
	if len(cells) == 0 {
		return w, nil, true
	}
	if cell = cells[0]; cell.column.field == fieldPer {
		if w, _ = parsePer(cell.text); w.isCard() {
			return w, cell, true // which says what the row's rates are
		}
	}
	if len(cells) > 1 {
		im.Errorf(cells[1].place(), `conflicts with the column %q; price the product in only one way: by run size, a rate table, "structure" or "per"`, cell.column.header)
		return w, cell, false
	}
	switch cell.column.field {
	case fieldRunSize:
		return way{priceType: models.PriceByRunSize}, cell, true
	case fieldRate:
		return ofRates, cell, true
	case fieldStructure:
		w = way{priceType: models.PriceByStructure, structureID: im.structureFor(e.plan.group, cell)}
		return w, cell, w.structureID != ""
	}
	if w, ok = parsePer(cell.text); !ok {
		im.Errorf(cell.place(), "must be hour, day, week, month, fixed, free, best rate or rate card")
	}
	return w, cell, ok
}

func (im *importer) structureFor(group *models.ProductGroup, name *value) string {
	if unchanged(nameOf(im.Catalog, group.PriceStructureID), name) && group.PriceType == models.PriceByStructure {
		return group.StructureID()
	}
	return linked(im.reader, &im.index.structures, name, "price structure", func(s *models.PriceStructure) string {
		if s.PriceStructureType == models.StructurePrivate {
			return ""
		}
		return s.Name
	})
}

// settleWay finds the one way on which a group's rows agree. If none states one, the group keeps its own.
func (im *importer) settleWay(p *plan) (w way, ok bool) {
	before := len(im.Errors)
	w, ok = wayOf(p.group), true
	var silent []*entry
	ofRates := im.wayOfRates(p)
	for _, e := range p.entries {
		switch stated, cell, valid := im.statedWay(e, ofRates); {
		case !valid:
			ok = false
		case cell == nil:
			silent = append(silent, e)
		case p.way == nil:
			w, p.way = stated, cell
		case stated != w:
			im.Errorf(cell.place(), "prices the product %s, but %s prices its group %q %s; rows of one group must agree",
				stated.words(im.Catalog), p.way.row.seenFrom(cell.row), p.group.Name, w.words(im.Catalog))
		}
	}
	if !ok {
		return w, false
	}
	for _, e := range silent {
		if e.moves() && e.was != w && !e.failed {
			im.Errorf(e.fields[fieldGroup].place(), "is priced %s, but the product is priced %s; say in its row how to price it", w.words(im.Catalog), e.was.words(im.Catalog))
		} else if e.stored != nil && e.was != w && !e.failed && (!w.hasTable() || w.keepsTableOf(e.was)) && p.way != nil {
			im.Warnf(e.first.place(), "does not say how to price %q, so it follows its group (see %s) and is now priced %s instead of %s",
				e.stored.Name, p.way.row.seenFrom(e.first), w.words(im.Catalog), e.was.words(im.Catalog))
		}
	}
	if p.stored != nil && wayOf(p.stored) != w {
		im.checkBystanders(p, wayOf(p.stored), w)
	}
	return w, len(im.Errors) == before
}

// checkBystanders tells of the products that a group's new way would price anew, though no row is about them.
func (im *importer) checkBystanders(p *plan, was, w way) {
	others := im.bystanders(p)
	if len(others) == 0 {
		return
	}
	const message = "prices the whole group %q %s instead of %s, which also changes %s with no row here, such as %q"
	tell, advice := im.Warnf, ""
	if (was.hasTable() || w.hasTable()) && !w.keepsTableOf(was) {
		tell, advice = im.Errorf, "; add a row for each"
	}
	tell(p.way.place(), message+advice, p.group.Name, w.words(im.Catalog), was.words(im.Catalog), report.Count(len(others), "product"), others[0].Name)
}

const notCharged = "is stored but not charged, since the product is free"

// price gives a product its price, or its run sizes. Rates are left to applyRates and applyCards.
func (im *importer) price(e *entry, w way) {
	price := e.fields[fieldPrice]
	hadTable := e.stored != nil && e.was.hasTable() && !im.basePriceCounts(e.stored)
	switch tabled := len(e.rates)+len(e.runs) > 0; {
	case tabled || w.keepsTableOf(e.was) && hadTable:
		im.checkPriceBesideTable(e, w)
		im.priceRuns(e, w)
	case w.isCard() && e.stored == nil && price == nil && e.first.exported():
		im.Warnf(e.first.place(), "has no rates, so %q has no price", e.product.Name)
	case w.hasTable() && e.was != w:
		im.Errorf(e.first.placeOf(fieldPrice), "is not enough: the group %q is priced %s; add those prices to the row", e.plan.group.Name, w.words(im.Catalog))
	case price != nil:
		if w.priceType == models.PriceNone && price.cents != e.product.BasePriceInCents && price.cents > 0 {
			im.Warnf(price.place(), notCharged)
		}
		if e.was == w {
			im.warnOfLeap(price, e.product.BasePriceInCents)
		} else {
			im.warnOfLeap(price, im.priceFor(e.stored, w.length()))
		}
		e.product.BasePriceInCents = price.cents
	case w.priceType == models.PriceNone && e.fields[fieldPer] != nil:
	case e.stored == nil:
		im.Errorf(e.first.placeOf(fieldPrice), `the new product %q has no price; give it one, or write "free" in the column "per"%s`, e.product.Name, im.suggestSKU(e))
	case e.was != w && (hadTable || e.was.priceType == models.PriceNone && e.stored.BasePriceInCents == 0):
		im.Errorf(e.first.placeOf(fieldPrice), "%q was priced %s, and needs a price to be priced %s", e.product.Name, e.was.words(im.Catalog), w.words(im.Catalog))
	}
}

// basePriceCounts is true of a product whose private structure is still empty.
func (im *importer) basePriceCounts(product *models.Product) bool {
	structure := privateStructure(im.Catalog, product)
	return structure != nil && len(multipliersOf(structure)) == 0
}

func (im *importer) suggestSKU(e *entry) string {
	if sku := e.fields[fieldSKU]; sku != nil {
		return im.Suggest(sku.text, im.SKUs)
	}
	return ""
}

// checkPriceBesideTable refuses a price that the table would leave without effect.
func (im *importer) checkPriceBesideTable(e *entry, w way) {
	switch price := e.fields[fieldPrice]; {
	case price == nil || e.stored != nil && price.cents == e.stored.BasePriceInCents:
	case len(e.rates) == 0:
		im.Errorf(price.place(), `would have no effect, since the product is priced %s; change those prices, or choose another way in the column "per"`, w.words(im.Catalog))
	case price.cents != slices.MinFunc(e.rates, func(a, b *value) int { return a.column.length.compare(b.column.length) }).cents:
		im.Errorf(price.place(), "differs from the first price of the row's rate table; leave it empty")
	}
}
