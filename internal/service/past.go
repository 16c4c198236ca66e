package service

import (
	"context"
	"time"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// pastView is the catalog as it stood after one revision.
type pastView struct {
	sideCatalog
	revision    int
	from, until models.Instant // when it was live
}

func (s *Service) viewAtRevision(ctx context.Context, revision int) (View, error) {
	live, err := s.knowing(ctx, revision)
	if err != nil {
		return View{}, err
	}
	past, kept := live.pastAt(revision)
	if !kept {
		err = s.buildView(ctx, func() (records int, err error) {
			err = s.readLatest(ctx, func(tx *store.Tx, live *version) (err error) {
				past, records, err = live.readPast(tx, revision)
				return err
			})
			return records, err
		})
	}
	return View{Catalog: past.catalog, Revision: revision, At: &past.from}, err
}

// knowing returns a version whose history has a revision, which another server may just have made.
func (s *Service) knowing(ctx context.Context, revision int) (*version, error) {
	live := s.current.Load()
	if revision > live.head.CatalogRevision {
		budget.From(ctx).Spend(budget.Query)
		if err := s.readLatest(ctx, func(_ *store.Tx, latest *version) error { live = latest; return nil }); err != nil {
			return nil, err
		}
	}
	return live, live.checkRevision(revision)
}

func (v *version) checkRevision(revision int) error {
	if revision < v.head.HistoryFrom || revision > v.head.CatalogRevision {
		return models.Errorf(models.CodeNotFound, "revision", "there is no revision %d; the history goes from %d to %d", revision, v.head.HistoryFrom, v.head.CatalogRevision)
	}
	return nil
}

// pastAt returns a view if it needs no reading.
func (v *version) pastAt(revision int) (pastView, bool) {
	if revision == v.head.CatalogRevision {
		return pastView{sideCatalog: sideCatalog{catalog: v.snapshot}, revision: revision, from: v.head.RevisedAt}, true
	}
	past, kept := v.views.past.Get(revision)
	if kept && past.recount(v) {
		v.views.past.Add(revision, past)
	}
	return past, kept
}

// readPast takes the live catalog back, so it costs what has changed since. tx must be at v.
func (v *version) readPast(tx *store.Tx, revision int) (past pastView, read int, err error) {
	if err := v.checkRevision(revision); err != nil {
		return past, 0, err
	}
	if past, kept := v.pastAt(revision); kept {
		return past, 0, nil
	}
	past = pastView{revision: revision, from: v.head.HistorySince}
	for number, at := range map[int]*models.Instant{revision: &past.from, revision + 1: &past.until} {
		if found, err := tx.Revision(number); err != nil {
			return past, 0, err
		} else if found != nil {
			*at = found.CreatedAt
		}
	}
	records, absent, err := tx.RecordsAt(revision, v.snapshot)
	if err != nil {
		return past, 0, err
	}
	past.catalog = v.snapshot.With(records, absent)
	past.recount(v)
	v.views.past.Add(revision, past)
	return past, len(records) + len(absent), nil
}

func (s *Service) viewAtTime(ctx context.Context, asked models.DateTime) (View, error) {
	live := s.current.Load()
	settings := live.snapshot.Settings()
	at := settings.Time(asked)
	// Times are shown to the second, so one includes all of its second: a revision's own time leads to it.
	end := models.InstantOf(at.Add(time.Second)) - 1
	switch {
	case at.After(s.now()):
		return View{}, models.Errorf(models.CodeNotFound, "time", "is in the future; give a time that has passed")
	case end < live.head.HistorySince:
		return View{}, models.Errorf(models.CodeNotFound, "time", "is before the history starts, at %s", settings.TimeOfInstant(live.head.HistorySince).Format(time.RFC3339))
	}
	revision, known := live.revisionAt(end)
	if !known {
		found, err := read(ctx, s, func(tx *store.Tx) (*store.Revision, error) { return tx.RevisionAt(end) })
		if err != nil {
			return View{}, err
		}
		if revision = live.head.HistoryFrom; found != nil {
			revision = found.Number
		}
	}
	view, err := s.viewAtRevision(ctx, revision)
	view.At = new(models.InstantOf(at))
	return view, err
}

// revisionAt returns the revision that was live at a time, if that needs no reading.
func (v *version) revisionAt(at models.Instant) (int, bool) {
	if at >= v.head.RevisedAt {
		return v.head.CatalogRevision, true
	}
	for _, past := range v.views.past.Values() {
		if past.from <= at && at < past.until {
			return past.revision, true
		}
	}
	return 0, false
}
