package service

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// An undo and a draft both replay stored changes on the live catalog, through an editor like any write.

// recordOf returns the record that a change is about, as a catalog has it, or nil.
func recordOf(catalog *engine.Snapshot, c change.Change) models.Record {
	if record := catalog.Record(c.ID()); record != nil && kinds.Of(record) == c.Kind {
		return record
	}
	return nil
}

// replace puts next in the place of current. Either may be nil. The paths of errors start with the id.
func (ed *Editor) replace(current, next models.Record) {
	if next != nil {
		ed.Put(next, next.Metadata().ID)
	} else if current != nil {
		ed.Delete(current, current.Metadata().ID)
	}
}

// blamed returns the id of the record that a problem of a replay is about, and a message that names it.
func (ed *Editor) blamed(problem *models.Error) (id, message string) {
	id, inRecord := problem.Field[0].(string), *problem
	inRecord.Field = problem.Field[1:]
	record := ed.Record(id)
	return id, kinds.Of(record).MentionIn(ed, record) + ": " + inRecord.Error()
}

// whatHappened says what a change did to the first of some fields, and when, as in
// `basePriceInCents of the product "Tent" (ID) was changed from 1000 to 1050 in revision 7`.
func whatHappened(in kinds.Records, c change.Change, fields []change.Field, when string) string {
	if own := c.Fields(); c.Kind.ReplacedWhole && len(own) > 0 {
		fields = own[len(own)-1:] // the first ones only name it
	}
	first, subject := c.Values(fields[:1])[0], c.Kind.MentionIn(in, c.Record())
	if c.Kind != kinds.Settings {
		subject += " (" + c.ID() + ")"
	}
	before, after := first.Brief()
	switch verb := c.Verb(); {
	case verb == "removed" || verb == "archived":
		return fmt.Sprintf("%s was %s %s, which collides with a change of %s", subject, verb, when, first.Path)
	case c.Ends(fields[0]):
		return fmt.Sprintf("a part of %s was removed or archived %s, which collides with a change of %s", subject, when, first.Path)
	case first.Before == nil:
		return fmt.Sprintf("%s of %s was set to %s %s", first.Path, subject, after, when)
	}
	return fmt.Sprintf("%s of %s was changed from %s to %s %s", first.Path, subject, before, after, when)
}

// refusals keeps the first few of many problems, and counts the rest.
type refusals struct {
	errs models.Errors
	more int
}

func (r *refusals) add(code models.ErrorCode, message string) {
	const shown = 20
	if len(r.errs) == shown {
		r.more++
		return
	}
	r.errs.Add(code, "", "%s", message)
}

// under returns the problems below a path, or nil if there are none.
func (r *refusals) under(at ...any) error {
	errs := r.errs
	if r.more > 0 {
		errs = append(slices.Clip(errs), models.Errorf(errs[0].Code, "", "and %d more like these", r.more))
	}
	return models.Under(errs.Err(), at...)
}
