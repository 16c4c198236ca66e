package graph

import (
	"context"
	"slices"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

const maxEntriesInWrite = 10_000

func (queryResolver) PriceList(ctx context.Context, id string) (*models.PriceList, error) {
	return shown[*models.PriceList](ctx, &id), nil
}

func (queryResolver) PriceListEntry(ctx context.Context, id string) (*models.PriceListEntry, error) {
	return shown[*models.PriceListEntry](ctx, &id), nil
}

func (queryResolver) PriceLists(ctx context.Context, f *generated.PriceListFilter, page *generated.Page) (*generated.PriceListPage, error) {
	f = orEmpty(f)
	var also func(*models.PriceList) bool
	if group := f.CustomerGroup.Value(); group != nil {
		key := models.NameKey(*group)
		also = func(list *models.PriceList) bool {
			budget.From(ctx).Spend(len(list.CustomerGroups) * budget.Record)
			return slices.ContainsFunc(list.CustomerGroups, func(own string) bool { return models.NameKey(own) == key })
		}
	}
	result, err := listing[*models.PriceList]{
		recordFilter: recordFilter{name: f.Name.Value(), archived: f.Archived.Value()},
		nameOf:       func(l *models.PriceList) string { return l.Name }, also: also,
	}.page(ctx, page)
	return (*generated.PriceListPage)(result), err
}

func (priceListResolver) Entries(ctx context.Context, list *models.PriceList, page *generated.Page) (*generated.PriceListEntryPage, error) {
	result, err := fetchPage(page, func(offset, size int) ([]*models.PriceListEntry, int, error) {
		if !runner.Selects(ctx, "PriceListEntryPage", "nodes") {
			size = 0 // a count needs no order
		}
		entries, total := runner.Snapshot(ctx).PriceListEntries(list.ID, offset, size)
		return entries, total, nil
	})
	return (*generated.PriceListEntryPage)(result), err
}

func (entryResolver) Product(ctx context.Context, entry *models.PriceListEntry) (*models.Product, error) {
	return shown[*models.Product](ctx, entry.ProductID), nil
}

func (entryResolver) ProductGroup(ctx context.Context, entry *models.PriceListEntry) (*models.ProductGroup, error) {
	return shown[*models.ProductGroup](ctx, entry.ProductGroupID), nil
}

func (r mutationResolver) CreatePriceList(ctx context.Context, input generated.PriceListInput) (*models.PriceList, error) {
	return create(ctx, r, &models.PriceList{Meta: newMeta()}, input, patchPriceList)
}

func (r mutationResolver) UpdatePriceList(ctx context.Context, id string, input generated.PriceListInput) (*models.PriceList, error) {
	return update(ctx, r, id, input, patchPriceList)
}

func (r mutationResolver) ArchivePriceList(ctx context.Context, id string) (*models.PriceList, error) {
	return archive[*models.PriceList](ctx, r, id)
}

func patchPriceList(p patcher, list *models.PriceList, in *generated.PriceListInput) {
	set(p, "name", &list.Name, in.Name)
	setIfGiven(&list.Priority, in.Priority)
	setListIfGiven(&list.CustomerGroups, in.CustomerGroups)
	setOrClear(&list.Currency, in.Currency)
	p.setValidity(&list.ValidFrom, &list.ValidTill, in.ValidFrom, in.ValidTill)
	setOrClear(&list.Percentage, in.Percentage)
	setOrClear(&list.Rounding, in.Rounding)
	writeEntries(p, list, in.Entries.Value())
}

// writeEntries lets the last of two inputs for one entry count, as if each were a write of its own.
func writeEntries(p patcher, list *models.PriceList, inputs []*generated.PriceListEntryInput) {
	if !p.fitsOneWrite("entries", len(inputs), maxEntriesInWrite) {
		return
	}
	for i, in := range inputs {
		entry := &models.PriceListEntry{
			PriceListID: list.ID, ProductID: in.ProductID.Value(), ProductGroupID: in.ProductGroupID.Value(), MinQuantity: in.MinQuantity,
		}
		entry.ID = entry.Place().ID()
		at := p.at.With("entries", i)
		if valueOf(in.Destroy) {
			removeEntry(p, entry, at)
			continue
		}
		entry.BasePriceInCents, entry.Percentage = in.BasePriceInCents.Value(), in.Percentage.Value()
		entry.Rates, entry.QuantityPrices = in.Rates.Value(), in.QuantityPrices.Value()
		p.Replace(entry, at...)
	}
}

func removeEntry(p patcher, named *models.PriceListEntry, at models.Path) {
	if err := named.ValidatePlace(); err != nil {
		p.Report(err, at...)
	} else if entry := service.Get[*models.PriceListEntry](p.Editor, named.ID); entry != nil && (entry.ProductID == nil) == (named.ProductID == nil) {
		p.Delete(entry, at...)
	} else {
		p.Report(models.Errorf(models.CodeNotFound, "destroy", "the list has no entry for %.100q with a minQuantity of %d", named.Place().SubjectID, named.MinQuantity), at...)
	}
}
