package graph

import (
	"context"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

const maxRecordsInHistory = 200

func (queryResolver) CatalogRevision(ctx context.Context) (int, error) {
	return service.ViewOf(ctx).Revision, nil
}

func (r queryResolver) Revision(ctx context.Context, number int) (*store.Revision, error) {
	return r.service.FindRevision(ctx, number)
}

func (r queryResolver) Revisions(ctx context.Context, recordID *string, recordIDs []string, page *generated.Page) (*generated.CatalogRevisionPage, error) {
	if recordID != nil {
		recordIDs = append(recordIDs, *recordID)
	}
	if err := checkCount("recordIds", len(recordIDs), maxRecordsInHistory); err != nil {
		return nil, err
	}
	result, err := fetchPage(page, func(offset, size int) ([]*store.Revision, int, error) {
		return r.service.Revisions(ctx, recordIDs, offset, size)
	})
	return (*generated.CatalogRevisionPage)(result), err
}

func (r revisionResolver) Changes(ctx context.Context, revision *store.Revision, recordIDs []string, page *generated.Page) (*generated.RecordChangePage, error) {
	if err := checkCount("recordIds", len(recordIDs), maxRecordsInHistory); err != nil {
		return nil, err
	}
	return resolver(r).changes(ctx, store.OfRevision(revision.Number), recordIDs, page, resolver(r).around(ctx, revision.Number))
}

// catalogsAround gives the catalogs before and after some changes.
type catalogsAround func([]*generated.RecordChange) (service.Outcome, error)

func (r resolver) around(ctx context.Context, revision int) catalogsAround {
	return func(rows []*generated.RecordChange) (catalogs service.Outcome, err error) {
		if catalogs.After, err = r.service.CatalogAt(ctx, revision); err != nil {
			return catalogs, err
		}
		// New records had no prices, and going back past a large import takes seconds.
		if !slices.ContainsFunc(rows, func(row *generated.RecordChange) bool { return row.Action != change.Create }) {
			catalogs.Before, err = engine.NewSnapshot(models.Catalog{})
			return catalogs, err
		}
		catalogs.Before, err = r.service.CatalogAt(ctx, revision-1)
		return catalogs, err
	}
}

// changes asks for the catalogs around the list only if prices are selected.
func (r resolver) changes(ctx context.Context, list store.ChangeList, recordIDs []string, page *generated.Page, around catalogsAround) (*generated.RecordChangePage, error) {
	result, err := fetchPage(page, func(offset, size int) (rows []*generated.RecordChange, total int, err error) {
		var changes []change.Change
		if recordIDs == nil {
			changes, total, err = r.service.Changes(ctx, list, offset, size)
		} else {
			changes, err = r.service.ChangesOf(ctx, list, recordIDs)
			changes, total = stretch(changes, offset, size), len(changes)
		}
		for _, c := range changes {
			rows = append(rows, recordChange(ctx, c, func() []change.Value { return c.Values(c.Fields()) }))
		}
		if err == nil {
			err = addPrices(ctx, rows, around)
		}
		return rows, total, err
	})
	return (*generated.RecordChangePage)(result), err
}

func addPrices(ctx context.Context, rows []*generated.RecordChange, around catalogsAround) error {
	if len(rows) == 0 || !runner.Selects(ctx, "RecordChange", "prices") && !runner.Selects(ctx, "RecordChange", "pricedFields") {
		return nil
	}
	catalogs, err := around(rows)
	if err != nil {
		return err
	}
	for _, row := range rows {
		prices, fields := catalogfile.PriceChanges(catalogs.Before, catalogs.After, row.RecordID)
		budget.From(ctx).Spend(budget.Change + len(prices)*budget.Detail)
		row.Prices, row.PricedFields = pointers(prices), fields
	}
	return nil
}

// recordChange writes out the values only if they are asked for.
func recordChange(ctx context.Context, c change.Change, values func() []change.Value) *generated.RecordChange {
	row := &generated.RecordChange{RecordID: c.ID(), Kind: c.Kind.Name, Name: c.Name(runner.Snapshot(ctx)), Action: c.Action()}
	if runner.Selects(ctx, "RecordChange", "fields") {
		row.Fields = pointers(values())
	}
	for _, field := range row.Fields {
		budget.From(ctx).Spend(budget.Field + (len(*orEmpty(field.Before))+len(*orEmpty(field.After)))*budget.Byte)
	}
	return row
}

func (r mutationResolver) UndoRevision(ctx context.Context, number int) (*store.Revision, error) {
	outcome, err := r.service.Undo(ctx, number)
	if err != nil {
		return nil, err
	}
	runner.MoveOn(ctx, outcome.After)
	return outcome.Revision, nil
}
