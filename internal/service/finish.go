package service

import (
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// maxLinkErrors bounds the work on a write in which everything clashes with everything.
const maxLinkErrors = 1000

// Outcome is what a write does.
type Outcome struct {
	Before, After *engine.Snapshot
	Changes       []change.Change
	Revision      *store.Revision // nil unless it was saved live, and changed a field
	purpose       string
}

func (ed *Editor) run(build func(*Editor) error) (*Outcome, error) {
	if err := build(ed); err != nil {
		return nil, err
	}
	return ed.finish()
}

// finish completes and validates the editor's records, first each alone and then among the others.
func (ed *Editor) finish() (*Outcome, error) {
	reported := len(ed.errs)
	ed.takeBundlesAlong()
	unlinked := ed.releaseRemoved()
	ed.forgetRemovedOptions()
	changes := make([]change.Change, 0, len(ed.touched)+len(ed.deleted))
	clock := stamper{now: models.InstantOf(ed.Now), keepHistory: ed.keepHistory, keepCreation: ed.replay != nil}
	for _, record := range ed.touched {
		if ed.deleted[record.Metadata().ID] != nil {
			continue
		}
		kind, old := kinds.Of(record), ed.Base.Record(record.Metadata().ID)
		if old != nil && kinds.Of(old) != kind {
			ed.fail(record, models.Errorf(models.CodeConflict, "id", "the id %s belongs to another kind of record", record.Metadata().ID))
			continue
		}
		ed.complete(kind, record, old)
		ed.fail(record, record.Validate())
		kind.Order(record)
		if clock.stampRecord(record, old) {
			changes = append(changes, change.Change{Kind: kind, Before: old, After: record})
		}
	}
	for id := range ed.deleted {
		if old := ed.Base.Record(id); old != nil {
			changes = append(changes, change.Change{Kind: kinds.Of(old), Before: old})
		}
	}

	kept, removed := change.Split(changes)
	after, limit := ed.Base.With(kept, removed), len(ed.errs)+maxLinkErrors
	kinds.Write{Before: ed.Base, After: after, WithPast: ed.keepHistory, Replay: ed.replay, Unlinked: unlinked}.Check(kept, func(record models.Record, err error) bool {
		ed.fail(record, err)
		return len(ed.errs) < limit || ed.replay != nil // a draft lists all its conflicts
	})
	if len(ed.errs) > 0 {
		return nil, withoutEchoes(ed.errs, reported)
	}
	return &Outcome{Before: ed.Base, After: after, Changes: changes, purpose: ed.purpose}, nil
}

// complete fills in what a writer may leave out. old may be nil.
func (ed *Editor) complete(kind *kinds.Kind, record, old models.Record) {
	layout.DropEmpty(record)
	for _, part := range layout.PartsOf(record) {
		if id := layout.ID(part); id.String() == "" {
			id.SetString(NewID())
		}
	}
	kind.Complete(ed, record, old)
}

// withoutEchoes drops what validation found in fields that the caller had already reported.
func withoutEchoes(errs models.Errors, reported int) models.Errors {
	fields := map[string]bool{}
	for _, err := range errs[:reported] {
		fields[err.Field.String()] = true
	}
	found := slices.DeleteFunc(errs[reported:], func(err *models.Error) bool { return fields[err.Field.String()] })
	return errs[:reported+len(found)]
}
