package service

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// Stale is the error of a write that [Scope.UnchangedSince] refuses, whatever its input.
type Stale struct{ error }

func (s Stale) Unwrap() error { return s.error }

func (t *transaction) checkUnchanged(changes []change.Change) error {
	return t.scope.checkUnchanged(t.tx, &t.version, changes)
}

// checkUnchanged refuses changes that collide with a revision after the scope's, its own aside.
func (s *scopedContext) checkUnchanged(tx *store.Tx, live *version, changes []change.Change) error {
	if s.UnchangedSince == nil || *s.UnchangedSince == live.head.CatalogRevision {
		return nil
	}
	if err := live.checkRevision(*s.UnchangedSince); err != nil {
		return Stale{err}
	}
	byID := change.ByID(changes)
	var refused refusals
	if err := tx.EachChangeAfter(*s.UnchangedSince, live.snapshot, change.IDs(changes), func(revision int, theirs change.Change) error {
		if ours := byID[theirs.ID()]; ours.Kind == theirs.Kind && !slices.Contains(s.own, revision) {
			if fields := ours.Collisions(theirs); len(fields) > 0 {
				refused.add(models.CodeConflict, whatHappened(live.snapshot, theirs, fields, fmt.Sprint("in revision ", revision))+"; read it again before you change it")
				delete(byID, theirs.ID())
			}
		}
		return nil
	}); err != nil || len(refused.errs) == 0 {
		return err
	}
	return Stale{refused.under()}
}

// ExplainRefusal is for a write that was refused. Under [Scope.UnchangedSince], what it names may have been
// removed or archived since. If it is sound on the catalog that its caller read, and collides, that is the better answer.
func (s *Service) ExplainRefusal(ctx context.Context, refusal error, build func(*Editor) error) error {
	scope := scopeOf(ctx)
	_, isStale := errors.AsType[Stale](refusal)
	if scope.UnchangedSince == nil || *scope.UnchangedSince == s.Revision() || isStale || models.Problems(refusal)[0].Code == models.CodeInternal {
		return refusal
	}
	read, err := s.viewAtRevision(ctx, *scope.UnchangedSince)
	if err != nil {
		return refusal
	}
	meant, err := s.Preview(read.Catalog, build)
	if err != nil {
		return refusal
	}
	err = s.readLatest(ctx, func(tx *store.Tx, live *version) error { return scope.checkUnchanged(tx, live, meant.Changes) })
	if _, isStale = errors.AsType[Stale](err); isStale {
		return err
	}
	return refusal
}
