package change

import (
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// Over returns a copy of a record, which may be nil, with the change's fields laid over it.
// What the change needs and the record no longer has comes back as the change has it.
func (c Change) Over(current models.Record) models.Record {
	hasCount := slices.ContainsFunc(layout.Of(c.Kind.Type).Fields, func(f *layout.Field) bool { return f.Role == layout.Count })
	// Most records are as the change found them, and copying is much quicker.
	if c.After != nil && (c.Kind.ReplacedWhole || !hasCount && reflect.DeepEqual(c.Before, current)) {
		return layout.Copy(c.After)
	}
	ours, now := sides{sideOf(c.Before), sideOf(c.After)}, sideOf(current)
	result := lay(slices.DeleteFunc(c.Fields(), func(f Field) bool {
		return f.of.Name == "archivedAt" && ours.end(f.part) && now.archived(f.part) // it keeps its first time
	}), c.After, current)
	if result != nil {
		sideOf(result).arrange(ours)
	}
	return result
}

// Then adds a write to what a draft has changed of a record so far, which may be the zero Change.
// Before keeps the value that each field had live when the draft last set it.
func (c Change) Then(write Change, live models.Record) Change {
	if c.Kind != write.Kind {
		return write
	}
	if c.Kind.ReplacedWhole {
		return Change{c.Kind, live, write.After}
	}
	written, was, now := write.Fields(), sideOf(c.Before), sideOf(live)
	if len(c.Collisions(c.Since(live))) == 0 {
		// Start again from the live record, but for the fields that the draft set earlier.
		earlier := slices.DeleteFunc(c.Fields(), func(f Field) bool { return !was.has(f.part) || !now.has(f.part) || slices.Contains(written, f) })
		return Change{c.Kind, lay(earlier, c.Before, live), write.Over(c.Over(live))}
	}
	// A collision lasts until its field is set again, so all else stays as it is.
	own := sideOf(c.After)
	again := slices.DeleteFunc(written, func(f Field) bool { return !now.has(f.part) || !was.has(f.part) && own.has(f.part) })
	return Change{c.Kind, lay(again, live, c.Before), write.Over(c.After)}
}

// Reversed returns the change that puts the fields back. What was created is archived at a time, if it can be.
func (c Change) Reversed(now models.Instant) Change {
	archived := func(model any) reflect.Value {
		copied := layout.Copy(model)
		if meta := copied.(dated).Metadata(); !meta.Archived() {
			meta.ArchivedAt = &now
		}
		return reflect.ValueOf(copied)
	}
	reversed := Change{c.Kind, c.After, c.Before}
	switch {
	case c.Before == nil && c.Kind.Archives:
		reversed.After = archived(c.After).Interface().(models.Record)
	case c.Before != nil && c.Kind.ArchivesParts:
		reversed.After = layout.Copy(c.Before)
		after, back := sideOf(c.After), sideOf(reversed.After)
		for i, id := range after.ids {
			if !back.has(id) {
				back.setParts(append(back.parts, archived(after.parts[i].Interface())))
			}
		}
	}
	return reversed
}

// lay returns a copy of onto in which some fields are as from has them. Either may be nil, and so may the result.
// It leaves the order of parts to [side.arrange].
func lay(fields []Field, from, onto models.Record) models.Record {
	if len(fields) == 0 {
		from = onto
	}
	if from == nil {
		return nil
	}
	if onto == nil {
		return layout.Copy(from)
	}
	result := layout.Copy(onto)
	source, target := sideOf(from), sideOf(result)
	for _, f := range fields {
		switch has, wants := target.has(f.part), source.has(f.part); {
		case f.isOrder():
		case has && wants:
			target.value(f).Set(layout.CopyValue(source.value(f)))
		case has:
			at := slices.Index(target.ids, f.part)
			target.setParts(slices.Delete(target.parts, at, at+1))
		case wants:
			at := placeBefore(target.ids, source.ids, f.part)
			target.setParts(slices.Insert(target.parts, at, layout.CopyValue(source.holder(f.part))))
		}
	}
	return result
}
