package service

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// Undo puts back the fields that a revision changed, as a new revision. There is none if they are as they were.
func (s *Service) Undo(ctx context.Context, number int) (outcome *Outcome, err error) {
	err = s.transact(ctx, onlyLive, func(t *transaction) (err error) {
		if outcome, err = t.undo(number); err != nil {
			return err
		}
		return t.save(outcome, t.scope.Author)
	})
	if err != nil {
		return nil, err
	}
	return outcome, nil
}

func (t *transaction) undo(number int) (*Outcome, error) {
	revision, err := t.tx.Revision(number)
	if err != nil {
		return nil, err
	}
	if revision == nil {
		return nil, models.Errorf(models.CodeNotFound, "number", "the history has no revision %d", number)
	}
	changes, err := t.tx.Changes(store.OfRevision(number), t.snapshot)
	if err != nil {
		return nil, err
	}

	ed := newEditor(t.snapshot, t.now)
	ed.Describe(fmt.Sprint("Undo of revision ", number))
	ed.replay = func(record models.Record) bool {
		meta := record.Metadata()
		return ed.holds(meta.ID) || *cmp.Or(meta.ArchivedAt, &meta.CreatedAt) <= revision.CreatedAt
	}
	var refused refusals
	overtaken := false
	for i, done := range changes {
		changes[i] = change.Change{} // so that a large undo does not hold each record twice
		current, back := recordOf(t.snapshot, done), done.Reversed(models.InstantOf(t.now))
		since := back.Since(current)
		overtaken = overtaken || !since.IsEmpty()
		if fields := slices.Concat(done.Lost(current), back.Collisions(since)); len(fields) > 0 {
			refused.add(models.CodeConflict, whatHappened(t.snapshot, since, fields, fmt.Sprint("after revision ", number))+"; undo that change first")
		} else {
			ed.replace(current, back.Over(current))
		}
	}
	if len(refused.errs) > 0 {
		return nil, refused.under("number")
	}
	outcome, err := ed.finish()
	for _, problem := range models.Problems(err) {
		_, message := ed.blamed(problem)
		refused.add(problem.Code, message)
	}
	if err == nil && len(outcome.Changes) == 0 && overtaken {
		refused.add(models.CodeConflict, fmt.Sprintf("revision %d has been undone already", number))
	}
	return outcome, refused.under("number")
}
