package service

import (
	"context"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// MaxDrafts is how many drafts may be neither published nor discarded.
const MaxDrafts = 1000

// Draft returns the draft with an id, or nil.
func (s *Service) Draft(ctx context.Context, id string) (*store.Draft, error) {
	return read(ctx, s, func(tx *store.Tx) (*store.Draft, error) { return tx.Draft(id) })
}

// Drafts returns some drafts, newest first, and how many there are: all, or those with one of the statuses.
func (s *Service) Drafts(ctx context.Context, statuses []store.DraftStatus, offset, limit int) (page []*store.Draft, total int, err error) {
	page, err = read(ctx, s, func(tx *store.Tx) (page []*store.Draft, err error) {
		page, total, err = tx.Drafts(statuses, offset, limit)
		return page, err
	})
	budget.From(ctx).Spend(len(page)*budget.Change + budget.Pass(total, budget.Record))
	return page, total, err
}

// CreateDraft saves an empty draft. id is a [NewID].
func (s *Service) CreateDraft(ctx context.Context, id, name string) (draft *store.Draft, err error) {
	err = s.transact(ctx, onlyLive, func(t *transaction) (err error) {
		if draft, err = t.newDraft(id, name); err != nil {
			return err
		}
		return t.saveDraft(draft)
	})
	if err != nil {
		return nil, err
	}
	return draft, nil
}

func (t *transaction) newDraft(id, name string) (*store.Draft, error) {
	if err := models.ValidateName("name", name); err != nil {
		return nil, models.Under(err, "input")
	}
	_, unfinished, err := t.tx.Drafts(store.Unfinished(), 0, 1)
	if err == nil && unfinished >= MaxDrafts {
		err = models.Errorf(models.CodeLimitExceeded, "", "there are %d drafts, which is the limit; publish or discard one first", unfinished)
	}
	return &store.Draft{ID: id, Name: name, Status: store.DraftOpen, CreatedAt: models.InstantOf(t.now)}, err
}

func (t *transaction) saveDraft(draft *store.Draft) (err error) {
	draft.UpdatedAt = models.InstantOf(t.now)
	t.head, err = t.tx.SaveDraft(t.head, draft)
	return err
}

// findDraft returns the draft that the id argument names.
func findDraft(tx *store.Tx, id string) (*store.Draft, error) {
	draft, err := tx.Draft(id)
	if err == nil && draft == nil {
		err = models.Under(kinds.NotFound("draft", id), "id")
	}
	return draft, err
}

func (s *Service) changeDraft(ctx context.Context, id string, edit func(*transaction, *store.Draft) error) (draft *store.Draft, err error) {
	err = s.transact(ctx, onlyLive, func(t *transaction) (err error) {
		if draft, err = findDraft(t.tx, id); err != nil {
			return err
		}
		if err := edit(t, draft); err != nil {
			return err
		}
		return t.saveDraft(draft)
	})
	if err != nil {
		return nil, err
	}
	return draft, nil
}

func checkUnfinished(draft *store.Draft) error {
	if !draft.IsFinished() {
		return nil
	}
	return models.Errorf(models.CodeConflict, "", "the draft %q is already %s; start a new one", draft.Name, strings.ToLower(string(draft.Status)))
}

func checkWritable(draft *store.Draft) error {
	if draft.Status == store.DraftScheduled {
		return models.Errorf(models.CodeConflict, "", "the draft %q is scheduled; unschedule it before you change it", draft.Name)
	}
	return checkUnfinished(draft)
}

// setStatus also clears what belonged to the status before.
func setStatus(draft *store.Draft, status store.DraftStatus) {
	draft.Status, draft.PublishAt, draft.Overwrite, draft.Publisher, draft.Failure = status, nil, false, nil, nil
}

// UnscheduleDraft makes a draft open again. Doing it again changes nothing.
func (s *Service) UnscheduleDraft(ctx context.Context, id string) (*store.Draft, error) {
	return s.changeDraft(ctx, id, func(_ *transaction, draft *store.Draft) error {
		err := checkUnfinished(draft)
		setStatus(draft, store.DraftOpen)
		return models.Under(err, "id")
	})
}

// DiscardDraft ends a draft without publishing it. Doing it again changes nothing.
func (s *Service) DiscardDraft(ctx context.Context, id string) (*store.Draft, error) {
	return s.changeDraft(ctx, id, func(t *transaction, draft *store.Draft) error {
		if draft.Status == store.DraftPublished {
			return models.Under(checkUnfinished(draft), "id")
		}
		setStatus(draft, store.DraftDiscarded)
		t.views.drafts.Remove(id)
		return nil
	})
}

// DropFromDraft takes one record's changes out of a draft.
func (s *Service) DropFromDraft(ctx context.Context, id, recordID string) (*store.Draft, error) {
	return s.changeDraft(ctx, id, func(t *transaction, draft *store.Draft) error {
		if err := checkWritable(draft); err != nil {
			return models.Under(err, "id")
		}
		found, err := t.tx.ChangesOf(draft.Changes(), t.snapshot, []string{recordID})
		if err == nil && len(found) == 0 {
			err = models.Errorf(models.CodeNotFound, "recordId", "the draft %q changes no record with the id %.100q", draft.Name, recordID)
		}
		if err != nil {
			return err
		}
		return t.tx.DropChanges(draft.Changes(), []string{recordID})
	})
}
