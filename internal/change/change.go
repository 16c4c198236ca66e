// Package change is what a write does: a list of records, each before and after.
// History, undo, drafts, collisions and an import's report all read that list.
package change

import (
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// Change is one record before and after a write. Before is nil if it is new,
// and After if it is removed. Both are shared, and must not be written to.
type Change struct {
	Kind          *kinds.Kind
	Before, After models.Record
}

// Action says what became of a record. Archiving is an update.
type Action string

// The actions.
const (
	Create Action = "CREATE"
	Update Action = "UPDATE"
	Delete Action = "DELETE"
)

// Action returns what became of the record.
func (c Change) Action() Action {
	switch {
	case c.Before == nil:
		return Create
	case c.After == nil:
		return Delete
	}
	return Update
}

// Record returns the record as it was last.
func (c Change) Record() models.Record {
	if c.After == nil {
		return c.Before
	}
	return c.After
}

// ID returns the record's id.
func (c Change) ID() string { return c.Record().Metadata().ID }

// Name returns the record's name, or its code. The catalog names what has neither.
func (c Change) Name(catalog kinds.Records) string { return c.Kind.LabelIn(catalog, c.Record()) }

// IDs returns the id of each change's record.
func IDs(changes []Change) []string {
	ids := make([]string, len(changes))
	for i, c := range changes {
		ids[i] = c.ID()
	}
	return ids
}

// ByID returns changes under their records' ids.
func ByID(changes []Change) map[string]Change {
	byID := make(map[string]Change, len(changes))
	for _, c := range changes {
		byID[c.ID()] = c
	}
	return byID
}

// Split returns the records that some changes leave, and the ids of those that they remove.
func Split(changes []Change) (kept []models.Record, removed []string) {
	kept = make([]models.Record, 0, len(changes))
	for _, c := range changes {
		if c.After == nil {
			removed = append(removed, c.ID())
		} else {
			kept = append(kept, c.After)
		}
	}
	return kept, removed
}
