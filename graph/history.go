package graph

import (
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
)

func (queryResolver) CatalogRevision(ctx context.Context) (int, error) {
	return service.ViewOf(ctx).Revision, nil
}

func (r queryResolver) Revision(ctx context.Context, number int) (*store.Revision, error) {
	return r.service.FindRevision(ctx, number)
}

func (r queryResolver) Revisions(ctx context.Context, recordID *string, page *generated.Page) (*generated.CatalogRevisionPage, error) {
	result, err := fetchPage(page, func(offset, size int) ([]*store.Revision, int, error) {
		return r.service.Revisions(ctx, recordID, offset, size)
	})
	return (*generated.CatalogRevisionPage)(result), err
}

func (r revisionResolver) Changes(ctx context.Context, revision *store.Revision, page *generated.Page) (*generated.RecordChangePage, error) {
	return resolver(r).changes(ctx, store.OfRevision(revision.Number), page)
}

func (r resolver) changes(ctx context.Context, list store.ChangeList, page *generated.Page) (*generated.RecordChangePage, error) {
	result, err := fetchPage(page, func(offset, size int) (rows []*generated.RecordChange, total int, err error) {
		changes, total, err := r.service.Changes(ctx, list, offset, size)
		for _, c := range changes {
			rows = append(rows, recordChange(ctx, c, func() []change.Value { return c.Values(c.Fields()) }))
		}
		return rows, total, err
	})
	return (*generated.RecordChangePage)(result), err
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
