package pricelist

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listImporter holds the state of one import into a [models.PriceList].
type listImporter struct {
	*reader
	list     *models.PriceList
	offers   []*offer
	byPlace  map[models.EntryPlace]*offer
	unpriced map[*sheet]*unpriced
}

// offer is all that the files say of one entry of the list.
type offer struct {
	gathered
	subject
	percentage money.Decimal          // by the discount, if there is one
	stored     *models.PriceListEntry // noEntry if the list has none
	record     *models.PriceListEntry
}

// unpriced counts a sheet's rows that name something new, and give it no price.
type unpriced struct {
	first *row
	count int
}

// ImportIntoList puts the entries of sheets in a batch, and no other record. It calls progress after each row.
func ImportIntoList(b *batch.Batch, files []*File, list *models.PriceList, progress func(done, total int)) {
	li := &listImporter{
		reader: newReader(b, currencyOf(b.Catalog, list)), list: list,
		byPlace: map[models.EntryPlace]*offer{}, unpriced: map[*sheet]*unpriced{},
	}
	li.eachRow(files, nil, li.readRow, progress)
	for _, o := range li.offers {
		if !o.failed && li.price(o) {
			li.Put(o.record, o)
		}
	}
	for _, rows := range li.unpriced {
		others := ""
		if rows.count > 1 {
			others = "; the same goes for " + report.Count(rows.count-1, "more row")
		}
		li.Warnf(rows.first.place(), "has no price and no discount, so it adds nothing to the list%s", others)
	}
}

// currencyOf returns the currency of a list's fixed prices.
func currencyOf(catalog *engine.Snapshot, list *models.PriceList) string {
	return *cmp.Or(list.Currency, &catalog.Settings().Currency)
}

func (li *listImporter) readRow(r *row) {
	before := len(li.Errors)
	values := li.readCells(r)
	var about subject
	if len(li.Errors) == before {
		about = li.subjectOf(r, &values)
	}
	least := li.readMinQuantity(values.fields[fieldMinQuantity])
	o := &offer{stored: noEntry} // after an error its amounts are still read, so that all errors show at once
	if len(li.Errors) == before {
		o = li.offerFor(r, about, least)
	}

	size := li.readRunSize(values.fields[fieldRunSize])
	li.choosePrice(&values, size)
	for _, v := range append(values.rates, values.fields[fieldPrice]) {
		if v != nil {
			li.readCents(v, func() []Price { return EntryPrices(li.Catalog, o.stored) })
		}
	}
	if v := values.fields[fieldDiscount]; v != nil {
		o.percentage = li.readDiscount(v, o.stored.Percentage)
	}
	li.checkCurrency(values.fields[fieldCurrency])

	// The cells that found the entry need not agree from row to row.
	for _, f := range [...]field{fieldSKU, fieldName, fieldGroup, fieldMinQuantity} {
		values.fields[f] = nil
	}
	if previous := li.merge(&o.gathered, r, &values, size); previous != nil {
		li.Errorf(about.cell.place(), "repeats %s, from the same min quantity of %d; an entry has one row, or one for each run size", previous.seenFrom(r), least)
	}
	o.failed = o.failed || len(li.Errors) > before
}

func (li *listImporter) offerFor(r *row, about subject, minQuantity int) *offer {
	record := &models.PriceListEntry{PriceListID: li.list.ID, MinQuantity: minQuantity}
	if about.product != nil {
		record.ProductID = &about.product.ID
	} else {
		record.ProductGroupID = &about.group.ID
	}
	place := record.Place()
	if li.byPlace[place] == nil {
		record.ID = place.ID()
		stored, _ := li.Catalog.Record(record.ID).(*models.PriceListEntry)
		li.byPlace[place] = &offer{gathered: gathered{first: r}, subject: about, stored: cmp.Or(stored, noEntry), record: record}
		li.offers = append(li.offers, li.byPlace[place])
	}
	return li.byPlace[place]
}

var noEntry = &models.PriceListEntry{}

func (li *listImporter) noteUnpriced(r *row) {
	rows := cmp.Or(li.unpriced[r.sheet], &unpriced{first: r})
	rows.count++
	li.unpriced[r.sheet] = rows
}

var fieldsOfEntry = map[any]field{"minQuantity": fieldMinQuantity, "basePriceInCents": fieldPrice, "percentage": fieldDiscount}

// Locate finds the cell behind a field of the entry.
func (o *offer) Locate(path models.Path) report.Place {
	if cell := o.runSizeAt(path, o.record.QuantityPrices); cell != nil {
		return cell.place()
	}
	if len(path) > 1 && path[0] == "rates" {
		index, _ := path[1].(int)
		if at := slices.IndexFunc(o.rates, func(v *value) bool { return v.column.written == lengthOfRate(o.record.Rates[index]) }); at >= 0 {
			return o.rates[at].place()
		}
	}
	if len(path) > 0 {
		if f, known := fieldsOfEntry[path[0]]; known {
			return o.first.placeOf(f)
		}
	}
	return o.first.place()
}
