// Package service holds the current snapshot, and the one path by which the
// API, the command line and imports change the catalog and save quotes.
package service

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// Service is a catalog in memory, backed by a database.
type Service struct {
	store   *store.Store
	now     func() time.Time
	writing chan struct{} // a mutex that a waiting request can give up on
	current atomic.Pointer[version]
}

type version struct {
	snapshot *engine.Snapshot
	revision store.Revision
}

// New loads the catalog from a database. now is the clock, such as [time.Now].
func New(ctx context.Context, db *store.Store, now func() time.Time) (*Service, error) {
	s := &Service{store: db, now: now, writing: make(chan struct{}, 1)}
	s.current.Store(&version{snapshot: emptySnapshot()})
	return s, s.Refresh(ctx)
}

func emptySnapshot() *engine.Snapshot {
	return new(engine.Snapshot).With([]models.Record{models.NewSettings()}, nil)
}

// Snapshot returns the current catalog. It takes no lock.
func (s *Service) Snapshot() *engine.Snapshot { return s.current.Load().snapshot }

// Revision returns the number of the current catalog's revision.
func (s *Service) Revision() int64 { return s.current.Load().revision.Number }

// Now returns the time on the service's clock.
func (s *Service) Now() time.Time { return s.now() }

// CheckWrites returns why the database takes no writes, or nil.
func (s *Service) CheckWrites(ctx context.Context) error { return s.store.CheckWrites(ctx) }

// Refresh catches up with what other processes wrote.
func (s *Service) Refresh(ctx context.Context) error {
	before := s.current.Load()
	return s.store.Read(ctx, func(tx *store.Tx) error {
		after, err := before.caughtUp(tx)
		if err == nil {
			s.current.CompareAndSwap(before, after) // a write in between has caught up by itself
		}
		return err
	})
}

func (v *version) caughtUp(tx *store.Tx) (*version, error) {
	update, err := tx.Since(v.revision)
	if err != nil || update == nil {
		return v, err
	}
	base := v.snapshot
	if update.Whole {
		base = emptySnapshot()
	}
	return &version{base.With(update.Records, update.Deleted), update.Revision}, nil
}

// Write builds a change set on the latest catalog, validates it and saves it,
// all or nothing. It returns the catalog with the changes. If build returns an
// error, that is the answer; see [Editor.Report] for errors that validation should add to.
func (s *Service) Write(ctx context.Context, build func(*Editor) error) (*Outcome, error) {
	return s.write(ctx, func(_ *store.Tx, ed *Editor) error { return build(ed) })
}

// Preview is [Service.Write] on a given catalog, and saves nothing.
func (s *Service) Preview(base *engine.Snapshot, build func(*Editor) error) (*Outcome, error) {
	ed := newEditor(base, s.now())
	if err := build(ed); err != nil {
		return nil, err
	}
	return ed.finish()
}

func (s *Service) write(ctx context.Context, build func(*store.Tx, *Editor) error) (*Outcome, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	queued, err := s.awaitTurn(ctx)
	if err != nil {
		return nil, busyIfLate(ctx, err)
	}
	defer func() { <-s.writing }()
	var latest, next *version
	var outcome *Outcome
	err = s.store.Write(ctx, func(tx *store.Tx) (err error) {
		if latest, err = s.current.Load().caughtUp(tx); err != nil {
			return err
		}
		s.current.Store(latest)
		ed := newEditor(latest.snapshot, s.now())
		if err := build(tx, ed); err != nil {
			return err
		}
		outcome, err = ed.finish()
		if next = latest; err != nil || len(outcome.Changes) == 0 {
			return err
		}
		if ctx.Err() != nil {
			return budget.ErrTimeUp // the time went on checking, so the database is not to blame
		}
		next = &version{snapshot: outcome.After}
		next.revision, err = tx.Save(latest.revision, outcome.Changes)
		return err
	})
	if err != nil && queued && latest == nil {
		return nil, busyIfLate(ctx, err) // its turn came too late to begin
	}
	if err != nil {
		return nil, err
	}
	s.current.CompareAndSwap(latest, next) // a refresh since the commit has seen this write, and maybe later ones
	return outcome, nil
}

// awaitTurn takes the mutex, and reports whether another write had it.
func (s *Service) awaitTurn(ctx context.Context) (queued bool, _ error) {
	select {
	case s.writing <- struct{}{}:
		return false, nil
	default:
	}
	select {
	case s.writing <- struct{}{}:
		return true, nil
	case <-ctx.Done():
		return true, ctx.Err()
	}
}

// busyIfLate blames the writes ahead if the time limit has passed.
func busyIfLate(ctx context.Context, err error) error {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return store.ErrBusy
	}
	return err
}
