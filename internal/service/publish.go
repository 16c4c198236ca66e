package service

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// PublishDraft writes a draft as one revision, or schedules that if at is in the future.
// With overwrite, the draft wins where it collides with what went live.
func (s *Service) PublishDraft(ctx context.Context, id string, at *models.DateTime, overwrite bool) (*store.Draft, error) {
	return s.changeDraft(ctx, id, func(t *transaction, draft *store.Draft) error {
		if err := checkUnfinished(draft); err != nil {
			return models.Under(err, "id")
		}
		outcome, refused, err := t.outcomeOf(draft, overwrite)
		if err != nil {
			return err
		}
		if len(refused.errs) > 0 {
			return refused.under("id")
		}
		if at == nil || !t.snapshot.Settings().Time(*at).After(t.now) {
			setStatus(draft, store.DraftPublished)
			return t.publish(draft, outcome, t.scope.Author)
		}
		setStatus(draft, store.DraftScheduled)
		draft.PublishAt, draft.Overwrite, draft.Publisher = new(models.InstantOf(t.snapshot.Settings().Time(*at))), overwrite, t.scope.Author
		return t.checkUnchanged(outcome.Changes)
	})
}

// outcomeOf returns what publishing a draft would do, and what stands in the way.
func (t *transaction) outcomeOf(draft *store.Draft, overwrite bool) (outcome *Outcome, refused refusals, err error) {
	changes, err := t.tx.Changes(draft.Changes(), t.snapshot)
	if err != nil {
		return nil, refused, err
	}
	outcome, conflicts := overlay(t.snapshot, changes, t.now)
	for _, conflict := range conflicts {
		if conflict.Invalid {
			refused.add(models.CodeConflict, conflict.Problem+"; mend it, or drop it from the draft")
		} else if !overwrite {
			refused.add(models.CodeConflict, conflict.Problem+"; drop it from the draft, or publish with overwrite")
		}
	}
	outcome.purpose = fmt.Sprintf("Draft %q", draft.Name)
	return outcome, refused, nil
}

// publish leaves it to the caller to save the draft.
func (t *transaction) publish(draft *store.Draft, outcome *Outcome, author *string) error {
	if err := t.save(outcome, author); err != nil {
		return err
	}
	if draft.Status = store.DraftPublished; outcome.Revision != nil {
		draft.RevisionNumber = &outcome.Revision.Number
	}
	t.views.drafts.Remove(draft.ID)
	return t.tx.DropAllChanges(store.OfDraft(draft.ID))
}

// PublishDue publishes the scheduled drafts whose time has come, or marks them as failed. Until then
// it reads nothing. Every server calls it: the write lock lets one publish, and the others find nothing due.
func (s *Service) PublishDue(ctx context.Context) error {
	for s.current.Load().isDue(s.now) {
		if err := s.transact(ctx, onlyLive, (*transaction).publishNext); err != nil {
			return fmt.Errorf("cannot publish a scheduled draft: %w", err)
		}
	}
	return nil
}

func (v *version) isDue(now func() time.Time) bool {
	return v.head.NextDue != 0 && v.head.NextDue <= models.InstantOf(now())
}

func (t *transaction) publishNext() error {
	if !t.isDue(func() time.Time { return t.now }) {
		return nil
	}
	draft, err := t.tx.NextScheduled()
	if err != nil || draft == nil {
		return cmp.Or(err, errors.New("a draft is due, but none is scheduled"))
	}
	outcome, refused, err := t.outcomeOf(draft, draft.Overwrite)
	if err != nil {
		return err
	}
	if len(refused.errs) > 0 {
		draft.Status, draft.Failure = store.DraftFailed, new(refused.under().Error())
		err = t.announce(draftFailed, draftData{draft.ID, draft.Name, draft.Failure})
	} else {
		err = t.publish(draft, outcome, draft.Publisher)
	}
	if err != nil {
		return err
	}
	return t.saveDraft(draft)
}
