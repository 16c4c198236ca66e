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
	parts  map[string]reflect.Value
}

func sideOf(record models.Record) side {
	s := side{record: reflect.ValueOf(record)}
	if parts := layout.PartsOf(record); len(parts) > 0 {
		s.parts = make(map[string]reflect.Value, len(parts))
		for _, part := range parts {
			id := layout.ID(part).String()
			s.ids, s.parts[id] = append(s.ids, id), part
		}
	}
	return s
}

// holder returns the record, or the part with an id.
func (s side) holder(part string) reflect.Value {
	if part == "" {
		return s.record
	}
	return s.parts[part]
}

func (s side) value(f Field) reflect.Value {
	if holder := s.holder(f.part); holder.IsValid() {
		return f.of.In(holder)
	}
	return reflect.Value{}
}

// sharedIDs returns the parts that another side has too, in this one's order.
func (s side) sharedIDs(other side) []string {
	return slices.DeleteFunc(slices.Clone(s.ids), func(id string) bool { return !other.parts[id].IsValid() })
}

// Fields returns the fields that differ. Of what is new or removed, those are all that are not empty.
func (c Change) Fields() (fields []Field) {
	before, after, record := sideOf(c.Before), sideOf(c.After), layout.Of(c.Kind.Type)
	compare := func(of *layout.Struct, list *layout.Field, part string) {
		for _, field := range of.Fields {
			if f := (Field{field, list, part}); isListed(field) && !same(before.value(f), after.value(f)) {
				fields = append(fields, f)
			}
		}
	}
	compare(record, nil, "")
	for _, id := range after.ids {
		compare(layout.Of(after.parts[id].Type()), record.Parts, id)
	}
	for _, id := range before.ids {
		if !after.parts[id].IsValid() {
			compare(layout.Of(before.parts[id].Type()), record.Parts, id)
		}
	}
	if !c.Kind.Sorted && !slices.Equal(before.sharedIDs(after), after.sharedIDs(before)) {
		fields = append(fields, Field{of: record.Parts})
	}
	return fields
}

// IsEmpty reports whether no field differs. The record's times or its count still may.
func (c Change) IsEmpty() bool {
	if c.Before == nil || c.After == nil {
		return c.Before == c.After
	}
	return len(c.Fields()) == 0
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
