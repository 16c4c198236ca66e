// Package layout reads the fields of the models from their tags, so that
// copying, comparing and storing a record need no code for each field.
package layout

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// Role is a field's `is` tag. Most fields have none.
type Role string

// The roles.
const (
	Parts     Role = "parts"      // a list of entries with ids, each with fields of its own
	Position  Role = "position"   // renumbered after every write, so it never collides
	Count     Role = "count"      // kept up by quotes: always today's, and no part of history or drafts
	Price     Role = "price"      // an amount or multiplier that adjustPrices changes
	BasePrice Role = "base price" // the same, unless a private structure's multipliers change in its place
)

// Field is a field of a model, under its name in the schema and the JSON export.
type Field struct {
	Name     string
	Role     Role
	Optional bool // the export leaves it out when it is empty
	index    []int
}

// In returns the field of a struct, or of the struct behind a pointer.
func (f *Field) In(model reflect.Value) reflect.Value {
	return reflect.Indirect(model).FieldByIndex(f.index)
}

// Struct is the fields of one model, with those of what it embeds.
type Struct struct {
	Fields []*Field
	Parts  *Field // or nil
	id     *Field
}

var structs sync.Map // of reflect.Type to *Struct

// Of returns the layout of a struct, or of a pointer to one.
func Of(model reflect.Type) *Struct {
	if known, ok := structs.Load(model); ok {
		return known.(*Struct)
	}
	if model.Kind() == reflect.Pointer {
		s := Of(model.Elem())
		structs.Store(model, s)
		return s
	}
	s := &Struct{}
	for _, f := range reflect.VisibleFields(model) {
		if name, options, _ := strings.Cut(f.Tag.Get("json"), ","); name != "" && name != "-" {
			field := &Field{name, Role(f.Tag.Get("is")), options != "", f.Index}
			if s.Fields = append(s.Fields, field); field.Role == Parts {
				s.Parts = field
			}
		}
	}
	s.id = s.Field("id")
	known, _ := structs.LoadOrStore(model, s)
	return known.(*Struct)
}

// Field returns the field with a name, or nil.
func (s *Struct) Field(name string) *Field {
	if at := slices.IndexFunc(s.Fields, func(f *Field) bool { return f.Name == name }); at >= 0 {
		return s.Fields[at]
	}
	return nil
}

// ID returns the id field of a record or a part.
func ID(model reflect.Value) reflect.Value { return Of(model.Type()).id.In(model) }

// PartsOf returns a pointer to each part of a record, which may be nil.
func PartsOf(record any) []reflect.Value {
	model := reflect.ValueOf(record)
	if !model.IsValid() || model.Kind() != reflect.Pointer || model.IsNil() || Of(model.Type()).Parts == nil {
		return nil
	}
	list := Of(model.Type()).Parts.In(model)
	parts := make([]reflect.Value, list.Len())
	for i := range parts {
		parts[i] = list.Index(i)
	}
	return parts
}

// Walk visits each field of a model, and of all that it holds.
func Walk(model reflect.Value, visit func(*Field, reflect.Value)) {
	switch model.Kind() {
	case reflect.Pointer:
		Walk(model.Elem(), visit)
	case reflect.Slice:
		for i := range model.Len() {
			Walk(model.Index(i), visit)
		}
	case reflect.Struct:
		for _, field := range Of(model.Type()).Fields {
			value := field.In(model)
			visit(field, value)
			Walk(value, visit)
		}
	}
}

// DropEmpty makes empty lists nil, as they are when read back, so that equal records compare equal.
// It also drops nil entries, which a file can hold.
func DropEmpty(model any) {
	Walk(reflect.ValueOf(model), func(_ *Field, field reflect.Value) {
		list := reflect.Indirect(field)
		if list.Kind() != reflect.Slice {
			return
		}
		kept := 0
		for i := range list.Len() {
			if entry := list.Index(i); entry.Kind() != reflect.Pointer || !entry.IsNil() {
				list.Index(kept).Set(entry)
				kept++
			}
		}
		if list.SetLen(kept); kept == 0 {
			field.SetZero()
		}
	})
}
