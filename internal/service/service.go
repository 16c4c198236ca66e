// Package service holds the current snapshot, and the one path by which the
// API, the command line and imports change the catalog and save quotes.
package service

import (
	"context"
	"sync/atomic"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// Service is a catalog in memory, backed by a database.
type Service struct {
	store *store.Store
	now   func() time.Time
	// Mutexes that a waiting request can give up on. One view is built at a time, which bounds their memory.
	writing, building chan struct{}
	current           atomic.Pointer[version]
	// What a write of this process makes, until that is current. A reader that sees its commit first need not load it again.
	committing atomic.Pointer[version]
}

// version is the live catalog at one head.
type version struct {
	snapshot *engine.Snapshot
	head     store.Head
	views    *views
}

// New loads the catalog from a database, and publishes the drafts that are due. now is the clock, such as [time.Now].
func New(ctx context.Context, db *store.Store, now func() time.Time) (*Service, error) {
	s := &Service{store: db, now: now, writing: make(chan struct{}, 1), building: make(chan struct{}, 1)}
	s.current.Store(emptyVersion())
	if err := s.Refresh(ctx); err != nil {
		return nil, err
	}
	return s, s.PublishDue(ctx)
}

func emptyVersion() *version {
	return &version{snapshot: new(engine.Snapshot).With([]models.Record{models.NewSettings()}, nil), views: newViews()}
}

// Snapshot returns the live catalog. It takes no lock.
func (s *Service) Snapshot() *engine.Snapshot { return s.current.Load().snapshot }

// Revision returns the number of the live catalog's revision.
func (s *Service) Revision() int { return s.current.Load().head.CatalogRevision }

// Now returns the time on the service's clock.
func (s *Service) Now() time.Time { return s.now() }

// CheckWrites returns why the database takes no writes, or nil.
func (s *Service) CheckWrites(ctx context.Context) error { return s.store.CheckWrites(ctx) }

// Refresh catches up with what other processes wrote.
func (s *Service) Refresh(ctx context.Context) error {
	return s.readLatest(ctx, func(*store.Tx, *version) error { return nil })
}

// readLatest catches up, and reads more from the same state of the database.
func (s *Service) readLatest(ctx context.Context, query func(*store.Tx, *version) error) error {
	before := s.current.Load()
	return s.store.Read(ctx, func(tx *store.Tx) error {
		known := before
		if own := s.committing.Load(); own != nil {
			if head, err := tx.Head(); err == nil && head == own.head {
				known = own
			}
		}
		after, err := known.caughtUp(tx)
		if err != nil {
			return err
		}
		s.current.CompareAndSwap(before, after) // a write in between has caught up by itself
		return query(tx, after)
	})
}

func read[T any](ctx context.Context, s *Service, query func(*store.Tx) (T, error)) (result T, err error) {
	budget.From(ctx).Spend(budget.Query)
	err = s.store.Read(ctx, func(tx *store.Tx) (err error) {
		result, err = query(tx)
		return err
	})
	return result, err
}

func (v *version) caughtUp(tx *store.Tx) (*version, error) {
	update, err := tx.Since(v.head)
	if err != nil || update == nil {
		return v, err
	}
	if update.Whole {
		v = emptyVersion() // the database may be a restored one, with another past
	}
	snapshot := v.snapshot.With(update.Records, update.Deleted)
	if update.Whole {
		snapshot = snapshot.WithEach(func(yield func(models.Record) bool) { err = tx.EachEntry(yield) })
	}
	if err != nil {
		return nil, err
	}
	return &version{snapshot, update.Head, v.views}, nil
}
