package service

import (
	"slices"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// writeToDraft builds a write on the draft's catalog, and adds it to the draft's changes.
func (t *transaction) writeToDraft(build func(*Editor) error) (*Outcome, error) {
	draft, err := t.draftToWrite()
	if err != nil {
		return nil, err
	}
	view, err := t.viewOfDraft(draft)
	if err != nil {
		return nil, err
	}
	ed := newEditor(view.catalog, t.now)
	ed.invalid = view.invalid()
	outcome, err := ed.run(build)
	if err != nil || len(outcome.Changes)+len(ed.mended) == 0 && t.scope.NewDraft == nil {
		return outcome, err
	}
	writes := slices.DeleteFunc(slices.Clone(outcome.Changes), func(c change.Change) bool { return slices.Contains(ed.mended, c.ID()) })
	for _, id := range ed.mended {
		writes = append(writes, change.Change{Kind: kinds.Of(ed.invalid[id]), Before: ed.invalid[id], After: outcome.After.Record(id)})
	}
	if err := t.addToDraft(draft, writes); err != nil {
		return nil, err
	}
	if err := t.saveDraft(draft); err != nil {
		return nil, err
	}
	if len(view.conflicts) == 0 { // otherwise the write may have mended some, and the view is built anew
		view.catalog, view.stamp, view.draftsStamp = outcome.After, draft.Stamp, t.head.DraftsStamp
		t.committed = append(t.committed, func() { t.views.drafts.Add(draft.ID, view) })
	}
	return outcome, nil
}

func (t *transaction) draftToWrite() (*store.Draft, error) {
	if name := t.scope.NewDraft; name != nil {
		return t.newDraft(NewID(), *name)
	}
	return writableDraft(t.tx, *t.scope.DraftID)
}

func writableDraft(tx *store.Tx, id string) (*store.Draft, error) {
	draft, err := findDraft(tx, id)
	if err != nil {
		return nil, err
	}
	return draft, checkWritable(draft)
}

func (t *transaction) addToDraft(draft *store.Draft, writes []change.Change) error {
	earlier, err := t.tx.ChangesOf(draft.Changes(), t.snapshot, change.IDs(writes))
	if err != nil {
		return err
	}
	soFar := change.ByID(earlier)
	merged := make([]change.Change, 0, len(writes))
	for _, write := range writes {
		if c := soFar[write.ID()].Then(write, recordOf(t.snapshot, write)); !c.IsEmpty() {
			merged = append(merged, c)
		}
	}
	if err := t.tx.DropChanges(draft.Changes(), change.IDs(earlier)); err != nil {
		return err
	}
	return t.tx.AddChanges(draft.Changes(), merged)
}

// checkDraftsCurrency holds the products that wait in a draft to the rule for live ones: their amounts are never converted.
func (t *transaction) checkDraftsCurrency(outcome *Outcome) error {
	old, settings := outcome.Before.Settings(), outcome.After.Settings()
	if settings == old || settings.CurrencyDecimals() == old.CurrencyDecimals() {
		return nil
	}
	draft, err := t.tx.UnfinishedDraftWith(kinds.Products)
	if err != nil || draft == nil {
		return err
	}
	return models.Errorf(models.CodeConflict, "", "%s has other decimals than %s, so it would change the prices in the draft %q; discard the draft first",
		settings.Currency, old.Currency, draft.Name)
}
