package change

import (
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// Over returns a copy of a record, which may be nil, with the change's fields laid over it.
// What the change needs and the record no longer has comes back as the change has it.
func (c Change) Over(current models.Record) models.Record { return lay(c.Fields(), c.After, current) }

// Then adds a write to what a draft has changed of a record so far, which may be the zero Change.
// Before keeps the value that each field had live when the draft last set it.
func (c Change) Then(write Change, live models.Record) Change {
	before, after := live, live
	if c.Kind != nil {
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
	for _, id := range before.ids {
		if !before.archived(id) && after.archived(id) {
			for _, field := range layout.Of(before.parts[id].Type()).Fields {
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
		for _, id := range after.ids {
			if !before.parts[id].IsValid() {
				list.Set(reflect.Append(list, archived(after.parts[id].Interface())))
			}
		}
	}
	return reversed
}

// lay returns a copy of onto in which some fields are as from has them. Either may be nil, and so may the result.
func lay(fields []Field, from, onto models.Record) models.Record {
	switch {
	case len(fields) == 0:
		from = onto
		fallthrough
	case from == nil || onto == nil:
		if from == nil {
			return nil
		}
		return layout.Copy(from)
	}
	result := layout.Copy(onto)
	source, target := sideOf(from), sideOf(result)
	for _, f := range fields {
		switch has, wants := target.holder(f.part).IsValid(), source.holder(f.part).IsValid(); {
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
		list.SetZero()
		for _, id := range target.ids {
			list.Set(reflect.Append(list, target.parts[id]))
		}
	}
	return result
}

func (s *side) remove(part string) {
	delete(s.parts, part)
	s.ids = slices.DeleteFunc(s.ids, func(id string) bool { return id == part })
}

// insert puts a copy of a part before the next one that both sides have, or else last.
func (s *side) insert(part string, from side) {
	at := len(s.ids)
	for _, next := range from.ids[slices.Index(from.ids, part):] {
		if s.parts[next].IsValid() {
			at = slices.Index(s.ids, next)
			break
		}
	}
	if s.parts == nil {
		s.parts = map[string]reflect.Value{}
	}
	s.ids, s.parts[part] = slices.Insert(s.ids, at, part), layout.CopyValue(from.parts[part])
}

// follow gives the parts that both sides have the other's order.
func (s *side) follow(other side) {
	order := other.sharedIDs(*s)
	for i, id := range s.ids {
		if other.parts[id].IsValid() {
			s.ids[i], order = order[0], order[1:]
		}
	}
}
