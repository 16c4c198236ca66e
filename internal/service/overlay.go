package service

import (
	"context"
	"slices"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// draftView is the live catalog of one revision, with a draft laid over it.
type draftView struct {
	sideCatalog
	conflicts   []Conflict
	revision    int
	stamp       string // of the draft
	draftsStamp string // of the last head at which the draft was seen to have that stamp
}

// Conflict is a record that keeps a draft from being published.
type Conflict struct {
	change.Change                // the draft's
	Live          models.Record  // nil if there is none
	Fields        []change.Field // those that collide, or else all that the draft sets
	Problem       string
	Invalid       bool // with the draft's fields, so that overwriting does not help
}

// Values returns the fields, with the live value before and the draft's after.
func (c Conflict) Values() []change.Value {
	return change.Change{Kind: c.Kind, Before: c.Live, After: c.After}.Values(c.Fields)
}

// invalid returns the records that the view leaves out, as the draft has them.
func (v draftView) invalid() map[string]models.Record {
	records := map[string]models.Record{}
	for _, conflict := range v.conflicts {
		if conflict.Invalid {
			records[conflict.ID()] = conflict.Over(conflict.Live)
		}
	}
	return records
}

// draftView returns a draft's view, and the live version that it lies over.
func (s *Service) draftView(ctx context.Context, id string) (view draftView, live *version, err error) {
	live = s.current.Load()
	if view, kept := live.keptDraft(id, func(v draftView) bool { return v.draftsStamp == live.head.DraftsStamp }); kept {
		return view, live, nil
	}
	err = s.buildView(ctx, func() (int, error) {
		var source draftSource
		if err := s.readLatest(ctx, func(tx *store.Tx, latest *version) error {
			draft, err := findDraft(tx, id)
			if live = latest; err == nil {
				source, err = live.readDraft(tx, draft)
			}
			return err
		}); err != nil {
			return 0, err
		}
		view = source.view(live) // the connection is given back first
		live.views.drafts.Add(id, view)
		return len(source.changes), nil
	})
	return view, live, err
}

func (t *transaction) viewOfDraft(draft *store.Draft) (draftView, error) {
	source, err := t.readDraft(t.tx, draft)
	if err != nil {
		return draftView{}, err
	}
	return source.view(&t.version), nil
}

// keptDraft returns a draft's view if it is in memory, lies over this version, and is fresh.
func (v *version) keptDraft(id string, fresh func(draftView) bool) (draftView, bool) {
	view, kept := v.views.drafts.Get(id)
	if !kept || view.revision != v.head.CatalogRevision || !fresh(view) {
		return view, false
	}
	if view.recount(v) {
		v.views.drafts.Add(id, view)
	}
	return view, true
}

// draftSource is a draft's kept view, or else the changes to build one from.
type draftSource struct {
	draft   *store.Draft
	kept    *draftView
	changes []change.Change
}

func (v *version) readDraft(tx *store.Tx, draft *store.Draft) (source draftSource, err error) {
	source.draft = draft
	if view, kept := v.keptDraft(draft.ID, func(view draftView) bool { return view.stamp == draft.Stamp }); kept {
		source.kept = &view
	} else {
		source.changes, err = tx.Changes(store.OfDraft(draft.ID), v.snapshot) // none once it is published
	}
	return source, err
}

func (d draftSource) view(live *version) (view draftView) {
	if d.kept != nil {
		view = *d.kept
	} else {
		outcome, conflicts := overlay(live.snapshot, d.changes, d.draft.UpdatedAt.Time())
		view = draftView{sideCatalog: sideCatalog{outcome.After, live.head.Number}, conflicts: conflicts, revision: live.head.CatalogRevision, stamp: d.draft.Stamp}
	}
	view.draftsStamp = live.head.DraftsStamp
	return view
}

// overlay lays a draft's changes over a catalog, but for those that would leave a record invalid.
func overlay(live *engine.Snapshot, changes []change.Change, now time.Time) (*Outcome, []Conflict) {
	outcome, invalid := validPart(live, changes, now)
	var conflicts []Conflict
	for _, c := range changes {
		conflict := Conflict{Change: c, Live: recordOf(live, c), Problem: invalid[c.ID()]}
		since := c.Since(conflict.Live)
		conflict.Fields, conflict.Invalid = c.Collisions(since), conflict.Problem != ""
		switch {
		case conflict.Invalid && len(conflict.Fields) == 0:
			conflict.Fields = c.Fields()
		case len(conflict.Fields) == 0:
			continue
		case !conflict.Invalid:
			conflict.Problem = whatHappened(outcome.After, since, conflict.Fields, "after the draft changed it")
		}
		conflicts = append(conflicts, conflict)
	}
	return outcome, conflicts
}

// validPart leaves out the invalid records, then those that needed them, and so on. It returns why, by id.
func validPart(live *engine.Snapshot, changes []change.Change, now time.Time) (*Outcome, map[string]string) {
	const maxRounds = 10 // a long chain, each record taking the next one's SKU, would need one for each
	invalid := map[string]string{}
	for round := 0; ; round++ {
		ed := newEditor(live, now)
		ed.replay = func(record models.Record) bool { return ed.holds(record.Metadata().ID) }
		for _, c := range changes {
			switch current := recordOf(live, c); {
			case invalid[c.ID()] != "":
			case hasStaleRates(c, live.Settings()):
				invalid[c.ID()] = "the settings: currencies: the exchange rates were set for another currency than " + live.Settings().Currency
			case round == maxRounds:
				invalid[c.ID()] = c.Kind.MentionIn(ed, c.Record()) + ": is held back by the draft's other conflicts"
			default:
				ed.replace(current, c.Over(current))
			}
		}
		outcome, err := ed.finish()
		if err == nil {
			return outcome, invalid
		}
		for _, problem := range models.Problems(err) {
			if id, message := ed.blamed(problem); invalid[id] == "" {
				invalid[id] = message
			}
		}
	}
}

// hasStaleRates reports whether a draft lists other currencies, and the catalog's own has changed under it.
func hasStaleRates(c change.Change, live *models.Settings) bool {
	before, _ := c.Before.(*models.Settings)
	after, _ := c.After.(*models.Settings)
	return before != nil && after != nil && len(after.CurrencyList()) > 0 && slices.Contains(c.FieldNames(), "currencies") &&
		after.Currency == before.Currency && after.Currency != live.Currency
}
