package service

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// Write builds a write on the latest catalog, validates it and saves it, all or
// nothing: live, or in the draft of the caller's [Scope]. If build returns an error,
// that is the answer; see [Editor.Report] for errors that validation should add to.
func (s *Service) Write(ctx context.Context, build func(*Editor) error) (outcome *Outcome, err error) {
	err = s.transact(ctx, alsoInDraft, func(t *transaction) (err error) {
		if t.scope.writesToDraft() {
			outcome, err = t.writeToDraft(build)
			return err
		}
		if outcome, err = newEditor(t.snapshot, t.now).run(build); err != nil {
			return err
		}
		if err := t.checkDraftsCurrency(outcome); err != nil {
			return err
		}
		return t.save(outcome, t.scope.Author)
	})
	if err != nil {
		return nil, err
	}
	return outcome, nil
}

// DryRun is [Service.Write], and saves nothing.
func (s *Service) DryRun(ctx context.Context, build func(*Editor) error) (*Outcome, error) {
	scope := scopeOf(ctx)
	if err := scope.admit(alsoInDraft); err != nil {
		return nil, err
	}
	view, err := s.view(ctx, scope.Scope)
	if err != nil {
		return nil, err
	}
	outcome, err := s.Preview(view.Catalog, build)
	if err != nil || scope.DraftID == nil && scope.UnchangedSince == nil {
		return outcome, err
	}
	return outcome, s.readLatest(ctx, func(tx *store.Tx, live *version) error {
		if scope.DraftID == nil {
			return scope.checkUnchanged(tx, live, outcome.Changes)
		}
		_, err := writableDraft(tx, *scope.DraftID)
		return err
	})
}

// Preview returns what a write would do to a given catalog.
func (s *Service) Preview(base *engine.Snapshot, build func(*Editor) error) (*Outcome, error) {
	return newEditor(base, s.now()).run(build)
}

// transaction is the only writer in any process. Its version moves on as it saves.
type transaction struct {
	version
	tx        *store.Tx
	ctx       context.Context
	scope     *scopedContext
	now       time.Time
	committed []func()
}

func (s *Service) transact(ctx context.Context, allowed allowance, work func(*transaction) error) error {
	t := &transaction{ctx: ctx, scope: scopeOf(ctx)}
	if err := cmp.Or(t.scope.admit(allowed), ctx.Err()); err != nil {
		return err
	}
	queued, err := awaitTurn(ctx, s.writing)
	if err != nil {
		return busyIfLate(ctx, err)
	}
	defer func() { <-s.writing }()
	defer s.committing.Store(nil)
	var latest *version
	err = s.store.Write(ctx, func(tx *store.Tx) (err error) {
		if latest, err = s.current.Load().caughtUp(tx); err != nil {
			return err
		}
		s.current.Store(latest)
		t.version, t.tx, t.now = *latest, tx, s.now()
		if err = work(t); err == nil && t.head != latest.head {
			s.committing.Store(new(t.version))
		}
		return err
	})
	if err != nil && queued && latest == nil {
		return busyIfLate(ctx, err) // its turn came too late to begin
	}
	if err != nil {
		return err
	}
	for _, follow := range t.committed {
		follow()
	}
	if t.head != latest.head {
		s.current.CompareAndSwap(latest, s.committing.Load()) // a refresh since the commit has seen this write, and maybe later ones
	}
	return nil
}

// save makes a validated write live, and enters it in the history unless no field differs.
func (t *transaction) save(outcome *Outcome, author *string) (err error) {
	if len(outcome.Changes) == 0 {
		return nil
	}
	if t.ctx.Err() != nil {
		return budget.ErrTimeUp // the time went on checking, so the database is not to blame
	}
	if revised := slices.DeleteFunc(slices.Clone(outcome.Changes), change.Change.IsEmpty); len(revised) > 0 {
		if err := t.checkUnchanged(revised); err != nil {
			return err
		}
		revision := &store.Revision{CreatedAt: models.InstantOf(t.now), Author: author, Summary: outcome.summarise(revised)}
		if t.head, err = t.tx.AddRevision(t.head, revision, revised); err != nil {
			return err
		}
		outcome.Revision = revision
		t.committed = append(t.committed, func() { t.scope.own = append(t.scope.own, revision.Number) })
	}
	t.snapshot = outcome.After
	if t.head, err = t.tx.Save(t.head, outcome.Changes); err != nil || outcome.Revision == nil {
		return err
	}
	return t.announce(catalogChanged, catalogData{outcome.Revision.Number})
}

// awaitTurn takes a mutex, and reports whether another had it.
func awaitTurn(ctx context.Context, mutex chan<- struct{}) (queued bool, _ error) {
	select {
	case mutex <- struct{}{}:
		return false, nil
	default:
	}
	select {
	case mutex <- struct{}{}:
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
