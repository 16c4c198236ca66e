package service

import (
	"context"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
)

// Scope says who is calling, and on which catalog. The zero Scope is nobody, on the live one.
// Of the fields after CustomerGroups, one at most may be set.
type Scope struct {
	Author         *string
	CustomerGroups []string // of the caller's key, for a quote whose input gives none

	DraftID        *string
	NewDraft       *string // the name of a draft for a write to create, so that a failed write leaves none
	AsOfRevision   *int
	AsOfTime       *models.DateTime
	UnchangedSince *int
}

func (s *Scope) writesToDraft() bool { return s.DraftID != nil || s.NewDraft != nil }
func (s *Scope) isInPast() bool      { return s.AsOfRevision != nil || s.AsOfTime != nil }

// View is the catalog that a scope reads.
type View struct {
	Catalog  *engine.Snapshot
	Revision int             // under a draft, the live one
	At       *models.Instant // in the past: the time asked for, or else the revision's
}

// scopedContext is a scope as a context, so that no write can overlook it.
type scopedContext struct {
	context.Context
	Scope
	view View
	own  []int // the revisions that it has made
}

type scopeKey struct{}

func (s *scopedContext) Value(key any) any {
	if key == (scopeKey{}) {
		return s
	}
	return s.Context.Value(key)
}

func scopeOf(ctx context.Context) *scopedContext {
	if found, ok := ctx.Value(scopeKey{}).(*scopedContext); ok {
		return found
	}
	return &scopedContext{}
}

// Enter returns a context in which the service keeps to a scope. It is for one goroutine.
func (s *Service) Enter(ctx context.Context, scope Scope) (context.Context, error) {
	view, err := s.view(ctx, scope)
	if err != nil {
		return nil, err
	}
	return &scopedContext{Context: ctx, Scope: scope, view: view}, nil
}

// ViewOf returns the catalog as it was on [Service.Enter].
func ViewOf(ctx context.Context) View { return scopeOf(ctx).view }

// OrderTime returns the time against which a scope's lead times and coupons are held.
func (s *Service) OrderTime(ctx context.Context) time.Time {
	if at := ViewOf(ctx).At; at != nil {
		return at.Time()
	}
	return s.now()
}

func (s *Service) view(ctx context.Context, scope Scope) (View, error) {
	switch {
	case scope.DraftID != nil:
		draft, _, err := s.draftView(ctx, *scope.DraftID)
		if err != nil {
			return View{}, err
		}
		return View{Catalog: draft.catalog, Revision: draft.revision}, nil
	case scope.AsOfRevision != nil:
		return s.viewAtRevision(ctx, *scope.AsOfRevision)
	case scope.AsOfTime != nil:
		return s.viewAtTime(ctx, *scope.AsOfTime)
	case scope.UnchangedSince != nil:
		if _, err := s.knowing(ctx, *scope.UnchangedSince); err != nil {
			return View{}, err
		}
	}
	live := s.current.Load()
	return View{Catalog: live.snapshot, Revision: live.head.CatalogRevision}, nil
}

// allowance says in which scopes a write may be made. Each may be made live.
type allowance int

const (
	onlyLive allowance = iota
	alsoInDraft
	alsoInPast
)

func (s *Scope) admit(allowed allowance) error {
	switch {
	case s.writesToDraft() && allowed != alsoInDraft:
		return models.Errorf(models.CodeInvalid, "", "a draft holds only changes to the catalog; send this mutation without @inDraft")
	case s.isInPast() && allowed != alsoInPast:
		return models.Errorf(models.CodeInvalid, "", "the past cannot be changed; only createQuote and reviseQuote take @asOf")
	}
	return nil
}
