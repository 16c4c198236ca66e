package service

import (
	"reflect"

	"github.com/ratebook/ratebook/models"
)

// Copy returns a record that can be changed, its lists and their entries too,
// without touching the snapshot. Optional fields are shared: replace them, and
// do not write through them.
func Copy[T models.Record](record T) T { return copyOf(reflect.ValueOf(record)).Interface().(T) }

// copyOf copies the struct behind a pointer. Every list in a record is a list of such pointers.
func copyOf(pointer reflect.Value) reflect.Value {
	copied := reflect.New(pointer.Type().Elem())
	copied.Elem().Set(pointer.Elem())
	for _, field := range copied.Elem().Fields() {
		if field.Kind() != reflect.Slice || field.Len() == 0 {
			continue
		}
		list := reflect.MakeSlice(field.Type(), field.Len(), field.Len())
		for i := range field.Len() {
			list.Index(i).Set(copyOf(field.Index(i)))
		}
		field.Set(list)
	}
	return copied
}

// dropEmptyLists makes empty lists nil, as they are when read back, so that equal records compare equal.
// It also drops nil entries, which a file can hold.
func dropEmptyLists(pointer reflect.Value) {
	for _, field := range pointer.Elem().Fields() {
		if field.Kind() != reflect.Slice {
			continue
		}
		kept := 0
		for i := range field.Len() {
			if entry := field.Index(i); !entry.IsNil() {
				dropEmptyLists(entry)
				field.Index(kept).Set(entry)
				kept++
			}
		}
		if field.SetLen(kept); kept == 0 {
			field.SetZero()
		}
	}
}

func sameKind(a, b models.Record) bool { return reflect.TypeOf(a) == reflect.TypeOf(b) }
