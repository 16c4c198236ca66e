package change

import (
	"slices"

	"github.com/ratebook/ratebook/models"
)

// Collisions returns the fields in which two changes of one record collide: both set it, to
// different values, or one removes or archives what the other changes. An order never collides.
func (c Change) Collisions(other Change) (fields []Field) {
	theirFields := other.Fields()
	if len(theirFields) == 0 {
		return nil
	}
	ours, theirs := sides{sideOf(c.Before), sideOf(c.After)}, sides{sideOf(other.Before), sideOf(other.After)}
	setByThem := make(map[Field]bool, len(theirFields))
	for _, f := range theirFields {
		setByThem[f] = true
	}
	for _, f := range c.Fields() {
		if !ours.end(f.part) && (theirs.end(f.part) || (setByThem[f] || c.Kind.ReplacedWhole) && !same(ours.after.value(f), theirs.after.value(f))) {
			fields = append(fields, f)
		}
	}
	for _, f := range theirFields {
		if ours.end(f.part) && !theirs.end(f.part) {
			fields = append(fields, f)
		}
	}
	return slices.DeleteFunc(fields, Field.isOrder)
}

// Since returns what became of the record between the change's Before and now.
func (c Change) Since(current models.Record) Change { return Change{c.Kind, c.Before, current} }

// Lost returns the fields that no longer have the value that the change gave them.
func (c Change) Lost(current models.Record) []Field {
	if current == c.After {
		return nil
	}
	after, now := sideOf(c.After), sideOf(current)
	return slices.DeleteFunc(c.Fields(), func(f Field) bool { return f.isOrder() || same(after.value(f), now.value(f)) })
}

// Ends reports whether the change removes or archives the record or part that holds a field.
func (c Change) Ends(f Field) bool { return sides{sideOf(c.Before), sideOf(c.After)}.end(f.part) }

type sides struct{ before, after side }

// end reports whether the record is removed or archived, or else a part.
func (s sides) end(part string) bool {
	removed := s.before.has(part) && !s.after.has(part)
	return removed || s.after.archived(part) && !s.before.archived(part) || part != "" && s.end("")
}

type dated interface{ Metadata() *models.Meta }

func (s side) archived(part string) bool {
	if holder := s.holder(part); holder.IsValid() {
		model, ok := holder.Interface().(dated)
		return ok && model.Metadata().Archived()
	}
	return false
}
