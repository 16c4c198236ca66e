package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func (r queryResolver) Draft(ctx context.Context, id string) (*store.Draft, error) {
	return r.service.Draft(ctx, id)
}

func (r queryResolver) Drafts(ctx context.Context, status *store.DraftStatus, page *generated.Page) (*generated.DraftPage, error) {
	var statuses []store.DraftStatus
	if status != nil {
		statuses = append(statuses, *status)
	}
	result, err := fetchPage(page, func(offset, size int) ([]*store.Draft, int, error) {
		return r.service.Drafts(ctx, statuses, offset, size)
	})
	return (*generated.DraftPage)(result), err
}

func (r draftResolver) Revision(ctx context.Context, draft *store.Draft) (*store.Revision, error) {
	if draft.RevisionNumber == nil {
		return nil, nil
	}
	return r.service.FindRevision(ctx, *draft.RevisionNumber)
}

func (r draftResolver) Changes(ctx context.Context, draft *store.Draft, page *generated.Page) (*generated.RecordChangePage, error) {
	return resolver(r).changes(ctx, draft.Changes(), nil, page, func(rows []*generated.RecordChange) (service.Outcome, error) {
		if draft.RevisionNumber != nil {
			return resolver(r).around(ctx, *draft.RevisionNumber)(rows)
		}
		review, err := r.service.ReviewDraft(ctx, draft)
		return review.Outcome, err
	})
}

func (r draftResolver) Conflicts(ctx context.Context, draft *store.Draft, page *generated.Page) (*generated.RecordChangePage, error) {
	result, err := fetchPage(page, func(offset, size int) (rows []*generated.RecordChange, total int, err error) {
		review, err := r.service.ReviewDraft(ctx, draft)
		for _, conflict := range stretch(review.Conflicts, offset, size) {
			row := recordChange(ctx, conflict.Change, conflict.Values)
			row.Problem, rows = &conflict.Problem, append(rows, row)
		}
		if err == nil {
			err = addPrices(ctx, rows, func([]*generated.RecordChange) (service.Outcome, error) { return review.Outcome, nil })
		}
		return rows, len(review.Conflicts), err
	})
	return (*generated.RecordChangePage)(result), err
}

func (r draftResolver) NewFindings(ctx context.Context, draft *store.Draft) ([]*engine.Finding, error) {
	review, err := r.service.ReviewDraft(ctx, draft)
	if err != nil {
		return nil, err
	}
	return pointers(review.NewFindings(r.service.Now())), nil
}

func (r draftResolver) QuoteEffects(ctx context.Context, draft *store.Draft, last int) ([]*service.QuoteEffect, error) {
	return r.service.QuoteEffects(ctx, draft, last)
}

func (r mutationResolver) CreateDraft(ctx context.Context, input generated.DraftInput) (*store.Draft, error) {
	return r.service.CreateDraft(ctx, service.NewID(), input.Name)
}

func (r mutationResolver) PublishDraft(ctx context.Context, id string, at *models.DateTime, overwrite bool) (*store.Draft, error) {
	draft, err := r.service.PublishDraft(ctx, id, at, overwrite)
	if err == nil {
		runner.MoveOn(ctx, r.service.Snapshot())
	}
	return draft, err
}

func (r mutationResolver) UnscheduleDraft(ctx context.Context, id string) (*store.Draft, error) {
	return r.service.UnscheduleDraft(ctx, id)
}

func (r mutationResolver) DiscardDraft(ctx context.Context, id string) (*store.Draft, error) {
	return r.service.DiscardDraft(ctx, id)
}

func (r mutationResolver) DropFromDraft(ctx context.Context, id, recordID string) (*store.Draft, error) {
	return r.service.DropFromDraft(ctx, id, recordID)
}
