package change

import (
	"bytes"
	"encoding/json"
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// Field is one value of a record, or of one of its parts. A table is one field,
// and so is the order of parts that stand as they were given.
type Field struct {
	of   *layout.Field
	list *layout.Field // with part: the list that holds it, and its id
	part string
}

// Path names the field as the schema does: "name", or "priceTiles.ID.multiplier".
func (f Field) Path() string {
	if f.list == nil {
		return f.of.Name
	}
	return f.list.Name + "." + f.part + "." + f.of.Name
}

// top returns the name of the record's own field that this one is, or is in.
func (f Field) top() string {
	if f.list == nil {
		return f.of.Name
	}
	return f.list.Name
}

// isOrder is true of what only says where parts stand.
func (f Field) isOrder() bool { return f.of.Role == layout.Position || f.of.Role == layout.Parts }

func isListed(f *layout.Field) bool {
	return f.Name != "id" && f.Name != "createdAt" && f.Name != "updatedAt" && f.Role != layout.Count && f.Role != layout.Parts
}

// side is a record with its parts at hand. Whatever is missing is an invalid value.
type side struct {
	record reflect.Value
	ids    []string
	parts  []reflect.Value
}

func sideOf(record models.Record) side {
	s := side{record: reflect.ValueOf(record), parts: layout.PartsOf(record)}
	s.ids = make([]string, len(s.parts))
	for i, part := range s.parts {
		s.ids[i] = layout.ID(part).String()
	}
	return s
}

// setParts changes the record.
func (s *side) setParts(parts []reflect.Value) {
	list := layout.Of(s.record.Type()).Parts.In(s.record)
	list.Set(reflect.Append(reflect.Zero(list.Type()), parts...))
	*s = sideOf(s.record.Interface().(models.Record))
}

// holder returns the record, or the part with an id.
func (s side) holder(part string) reflect.Value {
	if part == "" {
		return s.record
	}
	if at := slices.Index(s.ids, part); at >= 0 {
		return s.parts[at]
	}
	return reflect.Value{}
}

func (s side) has(part string) bool { return s.holder(part).IsValid() }

func (s side) value(f Field) reflect.Value { return valueIn(s.holder(f.part), f.of) }

func valueIn(holder reflect.Value, field *layout.Field) reflect.Value {
	if holder.IsValid() {
		return field.In(holder)
	}
	return holder
}

// sharedIDs returns the parts that another side has too, in this one's order.
func (s side) sharedIDs(other side) []string {
	return slices.DeleteFunc(slices.Clone(s.ids), func(id string) bool { return !other.has(id) })
}

// Fields returns the fields that differ. Of what is new or removed, those are all that are not empty.
func (c Change) Fields() []Field { return slices.Collect(c.eachField) }

func (c Change) eachField(yield func(Field) bool) {
	if c.Before == c.After {
		return
	}
	before, after, list := sideOf(c.Before), sideOf(c.After), layout.Of(c.Kind.Type).Parts
	compare := func(like reflect.Type, list *layout.Field, part string) (goOn bool) {
		was, is := before.holder(part), after.holder(part)
		for _, field := range layout.Of(like).Fields {
			if isListed(field) && !same(valueIn(was, field), valueIn(is, field)) && !yield(Field{field, list, part}) {
				return false
			}
		}
		return true
	}
	if !compare(c.Kind.Type, nil, "") {
		return
	}
	for i, id := range after.ids {
		if !compare(after.parts[i].Type(), list, id) {
			return
		}
	}
	for i, id := range before.ids {
		if !after.has(id) && !compare(before.parts[i].Type(), list, id) {
			return
		}
	}
	if !c.Kind.Sorted && !slices.Equal(before.sharedIDs(after), after.sharedIDs(before)) {
		yield(Field{of: list})
	}
}

// IsEmpty reports whether no field differs. The record's times or its count still may.
func (c Change) IsEmpty() bool {
	if c.Before == nil || c.After == nil {
		return c.Before == c.After
	}
	for range c.eachField {
		return false
	}
	return true
}

func isEmpty(value reflect.Value) bool {
	return !value.IsValid() || value.Kind() == reflect.Pointer && value.IsNil() || value.Kind() == reflect.Slice && value.Len() == 0
}

// same compares two values of a field. The ids of a table's rows do not count: nobody gives them.
func same(a, b reflect.Value) bool {
	if isEmpty(a) || isEmpty(b) {
		return isEmpty(a) == isEmpty(b)
	}
	switch a.Kind() {
	case reflect.Pointer:
		return same(a.Elem(), b.Elem())
	case reflect.Slice:
		for i := range min(a.Len(), b.Len()) {
			if !same(a.Index(i), b.Index(i)) {
				return false
			}
		}
		return a.Len() == b.Len()
	case reflect.Struct:
		if fields := layout.Of(a.Type()).Fields; len(fields) > 0 {
			return !slices.ContainsFunc(fields, func(f *layout.Field) bool { return f.Name != "id" && !same(f.In(a), f.In(b)) })
		}
	case reflect.Map:
		return reflect.DeepEqual(a.Interface(), b.Interface())
	}
	return a.Equal(b)
}

// Value is a field before and after, as JSON text, or nil where it was empty.
type Value struct {
	Path   string  `json:"path"`
	Before *string `json:"before"`
	After  *string `json:"after"`
}

// Values returns some fields as the change has them.
func (c Change) Values(fields []Field) []Value {
	before, after, values := sideOf(c.Before), sideOf(c.After), make([]Value, len(fields))
	for i, f := range fields {
		values[i] = Value{f.Path(), before.text(f), after.text(f)}
	}
	return values
}

func (s side) text(f Field) *string {
	value := s.value(f)
	if f.of.Role == layout.Parts {
		value = reflect.ValueOf(s.ids)
	}
	if isEmpty(value) {
		return nil
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value.Interface()) // what was stored can be encoded
	return new(string(bytes.TrimSpace(text.Bytes())))
}
