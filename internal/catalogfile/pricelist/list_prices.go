package pricelist

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// price gives an offer's record its percentage or its fixed price. It is false if there is nothing to write.
func (li *listImporter) price(o *offer) bool {
	li.dropUnpricedRuns(o)
	switch cells := o.waysOfPricing(); {
	case len(cells) == 0:
		if o.stored == noEntry && o.fields[fieldRunSize] == nil {
			li.noteUnpriced(o.first)
		}
	case len(cells) > 1:
		li.Errorf(cells[1].place(), "conflicts with the column %q%s; give an entry only one of a price, a discount, rates and run sizes",
			cells[0].column.header, elsewhere(cells[0], cells[1]))
	case o.fields[fieldDiscount] != nil && o.fields[fieldRunSize] != nil:
		li.Errorf(o.fields[fieldDiscount].place(), `cannot be for a run size; leave that empty, and say from how many pieces it holds in a column "min quantity"`)
	case o.fields[fieldDiscount] != nil:
		o.record.Percentage = &o.percentage
		return true
	case o.product == nil:
		li.Errorf(cells[0].place(), `is a fixed price, which is for one product; give the row a SKU, or give the group %q a discount`, o.group.Name)
	default:
		return li.fixPrice(o, cells[0])
	}
	return false
}

// waysOfPricing returns a cell for each way in which the rows price an entry.
func (o *offer) waysOfPricing() (cells []*value) {
	if len(o.runs) > 0 {
		cells = append(cells, o.runs[0].price)
	}
	cells = append(append(cells, o.rates[:min(1, len(o.rates))]...), o.fields[fieldPrice], o.fields[fieldDiscount])
	return slices.DeleteFunc(cells, func(v *value) bool { return v == nil })
}

func elsewhere(v, seenFrom *value) string {
	if v.row == seenFrom.row {
		return ""
	}
	return " in " + v.row.seenFrom(seenFrom.row)
}

func (li *listImporter) dropUnpricedRuns(o *offer) {
	o.runs = slices.DeleteFunc(o.runs, func(r run) bool {
		if r.price == nil && o.fields[fieldDiscount] == nil && !slices.ContainsFunc(o.stored.QuantityPrices, r.isSizeOf) {
			li.noteUnpriced(r.cell.row)
		}
		return r.price == nil
	})
}

// fixPrice lays the cells over the stored entry. cell is the first of them.
func (li *listImporter) fixPrice(o *offer, cell *value) bool {
	w, per := wayOf(li.groupOf(o.product)), o.fields[fieldPer]
	if cell.column == cell.row.sheet.perOnly && w.isCard() && len(o.runs) == 0 {
		o.rates, per = []*value{cell}, nil
	}
	if !li.checkFit(o, w, cell, per) {
		return false
	}
	own := o.product // whose prices a new one is held against
	if li.currency != li.Catalog.Settings().Currency {
		own = &models.Product{}
	}
	switch {
	case len(o.runs) > 0:
		o.record.QuantityPrices = li.layRunsOver(o.stored.QuantityPrices, &o.gathered)
	case len(o.rates) > 0:
		o.record.Rates, _ = li.layOver(o.stored.Rates, o.rates, func(l length) money.Cents { return ratesOfCard(own.Rates).normal()[l] })
	default:
		o.record.BasePriceInCents = &cell.cents
		li.warnOfLeap(cell, *cmp.Or(o.stored.BasePriceInCents, &own.BasePriceInCents))
		if o.stored.BasePriceInCents == nil || *o.stored.BasePriceInCents != cell.cents {
			li.warnIfNotCharged(o.product, w, cell)
		}
	}
	if len(o.stored.Rates)+len(o.stored.QuantityPrices) == 0 {
		li.warnOfGaps(o)
	}
	return true
}

// checkFit holds a fixed price against the way in which its product is priced. per may be nil.
func (li *listImporter) checkFit(o *offer, w way, cell, per *value) bool {
	fits, advice := len(o.rates)+len(o.runs) == 0, `its price in a column "price"`
	switch w.priceType {
	case models.PriceByRateCard:
		fits, advice = len(o.rates) > 0, `its rates in columns such as "1 day"`
	case models.PriceByRunSize:
		fits, advice = len(o.runs) > 0, `a row for each "run size"`
	case models.PriceByStructure, models.PriceByPrivateStructure:
		advice = `its base price, which is ` + o.product.BasePriceInCents.Format(li.Catalog.Settings().Currency) + ` outside the list, in a column "price"`
	}
	if fits && per != nil {
		stated, known := parsePer(per.text)
		if fits = known && (stated == w || stated.isCard() && w.isCard()); per.column != cell.column {
			cell = per
		}
	}
	if !fits {
		li.Errorf(cell.place(), "does not fit %q, which is priced %s; give %s, or a discount", o.product.Name, w.words(li.Catalog), advice)
	}
	return fits
}

// warnIfNotCharged tells of a base price that no customer pays as it stands.
func (li *listImporter) warnIfNotCharged(product *models.Product, w way, cell *value) {
	if w.priceType == models.PriceNone && cell.cents > 0 {
		li.Warnf(cell.place(), notCharged)
	}
	if listed := slices.Collect(maps.Values(ratesOf(li.Catalog, product))); len(listed) > 0 && !slices.Contains(listed, product.BasePriceInCents) {
		li.Warnf(cell.place(), "stands in for the base price of %s, which is none of the product's rates, and they all change in proportion; a discount may say better what you mean",
			product.BasePriceInCents.Format(li.Catalog.Settings().Currency))
	}
}

// warnOfGaps tells of a new table that is shorter than the product's own, which does not fill it up.
func (li *listImporter) warnOfGaps(o *offer) {
	var gaps []string
	if len(o.record.Rates) > 0 {
		listed := ratesOfCard(o.record.Rates).normal()
		for _, rate := range o.product.Rates {
			if _, found := listed[lengthOfRate(rate).normal()]; !found {
				gaps = append(gaps, lengthOfRate(rate).String())
			}
		}
	} else if len(o.record.QuantityPrices) > 0 {
		for _, row := range o.product.QuantityPrices {
			if !slices.ContainsFunc(o.record.QuantityPrices, sizesOf(row).isSizeOf) {
				gaps = append(gaps, sizesOf(row).String())
			}
		}
	}
	const mostNamed = 5
	if len(gaps) > mostNamed {
		gaps = append(gaps[:mostNamed], "…")
	}
	if len(gaps) > 0 {
		li.Warnf(o.first.place(), "stands in for all the prices of %q, and has none for %s, which the product has", o.product.Name, strings.Join(gaps, ", "))
	}
}
