package pricelist

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// CellChange is a new amount for one cell of the grid.
type CellChange struct {
	ProductID, Column string
	PriceListID       *string
	AmountInCents     *money.Cents // nil empties the cell
	// With Compare, the change is refused unless the cell holds WasInCents, or the new amount.
	WasInCents *money.Cents
	Compare    bool
}

// cellEdit is a change that fits its cell.
type cellEdit struct {
	CellChange
	Heading
	product gridProduct
	list    *models.PriceList // may be nil
	at      models.Path
}

// SetCells must be the first to write to the editor. It reports each change's problems below at and its index, and returns warnings.
func SetCells(ed *service.Editor, changes []CellChange, at ...any) (warnings []string) {
	var tabled, plain []cellEdit
	for i, change := range changes {
		edit := cellEdit{CellChange: change, at: models.Path(at).With(i)}
		if err := edit.check(ed.Base); err != nil {
			ed.Report(err, edit.at...)
		} else if edit.list == nil && edit.AmountInCents != nil && edit.field != fieldDeposit && edit.product.hasRateTable() {
			tabled = append(tabled, edit)
		} else {
			plain = append(plain, edit)
		}
	}
	warnings = setRateTables(ed, tabled)
	entries := map[string]*models.PriceListEntry{}
	for _, edit := range plain {
		if edit.list == nil {
			edit.setOwn(ed)
		} else {
			edit.setListed(ed, entries)
		}
	}
	return warnings
}

func (e *cellEdit) check(catalog *engine.Snapshot) error {
	var errs models.Errors
	product, err := engine.Live[*models.Product](catalog, e.ProductID)
	errs.Nest(err, "productId")
	e.Heading, err = ParseHeading(e.Column)
	errs.Nest(err, "column")
	if e.PriceListID != nil {
		e.list, err = engine.Live[*models.PriceList](catalog, *e.PriceListID)
		errs.Nest(err, "priceListId")
	}
	if errs.Check(e.AmountInCents == nil || *e.AmountInCents >= 0, "amountInCents", "must not be negative"); len(errs) > 0 {
		return errs
	}
	e.product = gridProductOf(catalog, product)
	cell, currency := e.product.cell(e.Heading), catalog.Settings().Currency
	if e.list != nil {
		cell, currency = e.product.listCell(e.product.entryIn(e.list), e.Heading), currencyOf(catalog, e.list)
	}
	switch emptied := e.AmountInCents == nil && cell.AmountInCents != nil && e.list == nil; {
	case !cell.Editable:
		errs.Add(models.CodeInvalid, "column", "%q cannot be set for %q, which is priced %s", e.Column, product.Name, wayOf(e.product.group).words(catalog))
	case e.Compare && !sameAmount(cell.AmountInCents, e.WasInCents) && !sameAmount(cell.AmountInCents, e.AmountInCents):
		now := "nothing"
		if cell.AmountInCents != nil {
			now = cell.AmountInCents.Format(currency)
		}
		errs.Add(models.CodeConflict, "wasInCents", "someone else has changed it to %s", now)
	case emptied && e.field == fieldPrice && len(product.MeasurePrices) == 0:
		errs.Add(models.CodeInvalid, "amountInCents", "cannot be empty; enter 0 if the product is free")
	case emptied && e.field == fieldRate && e.product.hasRateTable():
		errs.Add(models.CodeInvalid, "amountInCents", "cannot be empty in a rate table; turn it into a rate card first")
	}
	return errs.Err()
}

func (e *cellEdit) setOwn(ed *service.Editor) {
	product, _ := service.Edit[*models.Product](ed, e.ProductID) // it was found live
	ed.Blame(product.ID, e.at...)
	amount := *cmp.Or(e.AmountInCents, new(money.Cents(0)))
	switch e.field {
	case fieldPrice:
		product.BasePriceInCents = amount
	case fieldDeposit:
		product.DepositInCents = amount
	case fieldRate:
		product.Rates = e.setRate(product.Rates)
	case fieldRunSize:
		product.QuantityPrices = e.setRun(product.QuantityPrices)
	default:
		for _, rule := range e.product.seasonRules(e.Heading) {
			product.SeasonPrices = setRow(product.SeasonPrices, indexOfSeason(product.SeasonPrices, rule.ID), e.AmountInCents,
				func(cents money.Cents) *models.SeasonPrice {
					return &models.SeasonPrice{PriceRuleID: rule.ID, BasePriceInCents: cents}
				})
		}
	}
}

// setListed keeps the entries that it has touched, since one that is emptied may be filled again.
func (e *cellEdit) setListed(ed *service.Editor, entries map[string]*models.PriceListEntry) {
	stored := e.product.entryIn(e.list)
	entry := entries[stored.ID]
	if entry == nil {
		if e.AmountInCents == nil && e.product.listCell(stored, e.Heading).AmountInCents == nil {
			return
		}
		entry = e.startEntry(stored)
		entries[entry.ID] = entry
	}
	switch e.field {
	case fieldRate:
		entry.Rates = e.setRate(entry.Rates)
	case fieldRunSize:
		entry.QuantityPrices = e.setRun(entry.QuantityPrices)
	default:
		entry.BasePriceInCents = e.AmountInCents
	}
	if entry.Fits(e.product.group.PriceType) {
		ed.Replace(entry)
		ed.Blame(entry.ID, e.at...)
	} else {
		ed.Delete(entry, e.at...)
	}
}

// startEntry gives an entry without a table what the list charges so far, since a table with one row would stand in for all of it.
func (e *cellEdit) startEntry(stored *models.PriceListEntry) *models.PriceListEntry {
	if stored.Percentage == nil && stored.Fits(e.product.group.PriceType) {
		return layout.Copy(stored)
	}
	entry := &models.PriceListEntry{Meta: stored.Meta, PriceListID: stored.PriceListID, ProductID: stored.ProductID, MinQuantity: 1}
	if catalog := e.product.catalog; currencyOf(catalog, e.list) == catalog.Settings().Currency {
		switch own := layout.Copy(e.product.Product); e.field {
		case fieldRate:
			entry.Rates = own.Rates
		case fieldRunSize:
			entry.QuantityPrices = own.QuantityPrices
			for _, row := range entry.QuantityPrices {
				row.ID = ""
			}
		}
		if percentage := e.percentageOf(stored); percentage != nil {
			service.Adjustment{Percentage: *percentage}.Apply(entry, false) // validation refuses what gets too large
		}
	}
	return entry
}

// percentageOf returns what the list adds to one piece of the product, which has no fixed price in it.
func (e *cellEdit) percentageOf(stored *models.PriceListEntry) *money.Decimal {
	percentage, group := stored.Percentage, e.product.group
	place := models.EntryPlace{PriceListID: e.list.ID, SubjectID: group.ID, MinQuantity: 1}
	if ofGroup := engine.Get[*models.PriceListEntry](e.product.catalog, place.ID()); percentage == nil && ofGroup != nil {
		return ofGroup.Percentage
	}
	if all := e.list.Percentage; percentage == nil && all != nil && (group.Discountable || all.Sign() >= 0) {
		return all
	}
	return percentage
}

func (e *cellEdit) setRate(card []*models.Rate) []*models.Rate {
	at, written := slices.IndexFunc(card, e.isRate), e.length
	if at >= 0 {
		written = lengthOfRate(card[at])
	}
	if card = setRow(card, at, e.AmountInCents, written.rate); at < 0 {
		slices.SortStableFunc(card, func(a, b *models.Rate) int { return lengthOfRate(a).compare(lengthOfRate(b)) })
	}
	return card
}

func (e *cellEdit) setRun(rows []*models.QuantityPrice) []*models.QuantityPrice {
	at := slices.IndexFunc(rows, e.isRun)
	if rows = setRow(rows, at, e.AmountInCents, func(cents money.Cents) *models.QuantityPrice {
		row := batch.RunSize(e.run)
		row.PriceInCents = cents
		return row
	}); at < 0 {
		slices.SortStableFunc(rows, func(a, b *models.QuantityPrice) int { return a.StartQty - b.StartQty })
	}
	return rows
}

// setRow replaces the row at an index, or adds one if that is -1. Without an amount it removes the row.
func setRow[T any](rows []T, at int, amount *money.Cents, row func(money.Cents) T) []T {
	switch {
	case amount != nil && at < 0:
		return append(rows, row(*amount))
	case amount != nil:
		rows[at] = row(*amount)
	case at >= 0:
		return slices.Delete(rows, at, at+1)
	}
	return rows
}
