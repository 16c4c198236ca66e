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
	if c.After != nil && !hasCount && reflect.DeepEqual(c.Before, current) { // as for most records, and much quicker
		return layout.Copy(c.After)
	}
	return lay(c.Fields(), c.After, current)
}

// Then adds a write to what a draft has changed of a record so far, which may be the zero Change.
// Before keeps the value that each field had live when the draft last set it.
func (c Change) Then(write Change, live models.Record) Change {
	if c.Kind != write.Kind && write.Before == live {
		return write
	}
	before, after := live, live
	if c.Kind == write.Kind {
		claimed := c.claimed()
		before = lay(claimed, c.Before, live)
		if after = lay(claimed, c.After, live); after != nil {
			c.Kind.Order(after) // as the writer saw it
		}
	}
	claimed := write.claimed()
	return Change{write.Kind, lay(claimed, live, before), lay(claimed, write.After, after)}
}

// claimed adds to the fields all those of a part that is archived, since any change to it collides.
func (c Change) claimed() []Field {
	fields, before, after := c.Fields(), sideOf(c.Before), sideOf(c.After)
	for i, id := range before.ids {
		if !before.archived(id) && after.archived(id) {
			for _, field := range layout.Of(before.parts[i].Type()).Fields {
				if isListed(field) {
					fields = append(fields, Field{field, layout.Of(c.Kind.Type).Parts, id})
				}
			}
		}
	}
	return fields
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
		before, after, list := sideOf(c.Before), sideOf(c.After), layout.Of(c.Kind.Type).Parts.In(reflect.ValueOf(reversed.After))
		for i, id := range after.ids {
			if !before.has(id) {
				list.Set(reflect.Append(list, archived(after.parts[i].Interface())))
			}
		}
	}
	return reversed
}

// lay returns a copy of onto in which some fields are as from has them. Either may be nil, and so may the result.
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
		case f.of.Role == layout.Parts:
			target.follow(source)
		case has && wants:
			target.value(f).Set(layout.CopyValue(source.value(f)))
		case f.isOrder():
		case has:
			target.remove(f.part)
		case wants:
			target.insert(f.part, source)
		}
	}
	if parts := layout.Of(target.record.Type()).Parts; parts != nil {
		list := parts.In(target.record)
		list.Set(reflect.Append(reflect.Zero(list.Type()), target.parts...))
	}
	return result
}

func (s *side) remove(part string) {
	at := slices.Index(s.ids, part)
	s.ids, s.parts = slices.Delete(s.ids, at, at+1), slices.Delete(s.parts, at, at+1)
}

// insert puts a copy of a part before the next one that both sides have, or else last.
func (s *side) insert(part string, from side) {
	at, rest := len(s.ids), from.ids[slices.Index(from.ids, part):]
	if next := slices.IndexFunc(rest, s.has); next >= 0 {
		at = slices.Index(s.ids, rest[next])
	}
	s.ids, s.parts = slices.Insert(s.ids, at, part), slices.Insert(s.parts, at, layout.CopyValue(from.holder(part)))
}

// follow gives the parts that both sides have the other's order.
func (s *side) follow(other side) {
	order, old := other.sharedIDs(*s), side{ids: slices.Clone(s.ids), parts: slices.Clone(s.parts)}
	for i, id := range old.ids {
		if other.has(id) {
			s.ids[i], s.parts[i], order = order[0], old.holder(order[0]), order[1:]
		}
	}
}
