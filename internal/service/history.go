package service

import (
	"context"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// summarise words a revision, as in "Import: added 2 products".
func (o *Outcome) summarise(changes []change.Change) string {
	summary := change.Summary(changes, o.After)
	if o.purpose != "" {
		return o.purpose + ": " + summary
	}
	return string(unicode.ToUpper(rune(summary[0]))) + summary[1:]
}

// FindRevision returns the revision with a number, or nil.
func (s *Service) FindRevision(ctx context.Context, number int) (*store.Revision, error) {
	return read(ctx, s, func(tx *store.Tx) (*store.Revision, error) { return tx.Revision(number) })
}

// Revisions returns some revisions, newest first, and how many there are: all if recordIDs is nil, or those that changed any of them.
func (s *Service) Revisions(ctx context.Context, recordIDs []string, offset, limit int) (page []*store.Revision, total int, err error) {
	page, err = read(ctx, s, func(tx *store.Tx) (page []*store.Revision, err error) {
		page, total, err = tx.Revisions(recordIDs, offset, limit)
		return page, err
	})
	budget.From(ctx).Spend(len(page) * budget.Change)
	if recordIDs != nil {
		budget.From(ctx).Spend(budget.Pass(total, budget.Record))
	}
	return page, total, err
}

// CatalogAt returns the catalog after a revision. Work on it is metered.
func (s *Service) CatalogAt(ctx context.Context, revision int) (*engine.Snapshot, error) {
	view, err := s.viewAtRevision(ctx, revision)
	if err != nil {
		return nil, err
	}
	return view.Catalog.Metered(budget.From(ctx)), nil
}

// Changes returns a stretch of the changes of a revision or a draft, and how many it has.
func (s *Service) Changes(ctx context.Context, list store.ChangeList, offset, limit int) (page []change.Change, total int, err error) {
	var rows []store.StoredChange
	var live *version
	meter := budget.From(ctx)
	meter.Spend(budget.Query)
	if err := s.readLatest(ctx, func(tx *store.Tx, latest *version) (err error) {
		if total, err = tx.CountChanges(list); err == nil {
			rows, err = tx.ChangePage(list, offset, limit)
		}
		live = latest
		return err
	}); err != nil {
		return nil, 0, err
	}
	meter.Spend(budget.Pass(total, budget.Record))
	for _, row := range rows {
		meter.Spend(budget.Change + row.Size()*budget.Byte)
		c, err := row.Decode(live.snapshot)
		if err != nil {
			return nil, 0, err
		}
		page = append(page, c)
	}
	return page, total, nil
}

// ChangesOf returns what a revision or a draft does to some records, in the order of their ids.
func (s *Service) ChangesOf(ctx context.Context, list store.ChangeList, recordIDs []string) (found []change.Change, _ error) {
	budget.From(ctx).Spend(budget.Query + len(recordIDs)*budget.Change)
	err := s.readLatest(ctx, func(tx *store.Tx, live *version) (err error) {
		found, err = tx.ChangesOf(list, live.snapshot, slices.Compact(slices.Sorted(slices.Values(recordIDs))))
		return err
	})
	slices.SortFunc(found, func(a, b change.Change) int { return strings.Compare(a.ID(), b.ID()) })
	return found, err
}

// TrimHistory forgets the revisions before a time, and returns how many there were.
func (s *Service) TrimHistory(ctx context.Context, before time.Time) (forgotten int, err error) {
	err = s.transact(ctx, onlyLive, func(t *transaction) (err error) {
		from := t.head.HistoryFrom
		t.head, err = t.tx.TrimHistory(t.head, models.InstantOf(before))
		forgotten = t.head.HistoryFrom - from
		return err
	})
	return forgotten, err
}
