package layout

import "reflect"

// Copy returns a model that shares no memory with the original.
func Copy[T any](model T) T {
	return CopyValue(reflect.ValueOf(model)).Interface().(T)
}

// CopyValue is [Copy] for any value in a model.
func CopyValue(value reflect.Value) reflect.Value {
	copied := reflect.New(value.Type()).Elem()
	copied.Set(value)
	unshare(copied)
	return copied
}

// unshare replaces all that a value points to by copies.
func unshare(value reflect.Value) {
	switch value.Kind() {
	case reflect.Pointer:
		if !value.IsNil() {
			own := reflect.New(value.Type().Elem())
			own.Elem().Set(value.Elem())
			unshare(own.Elem())
			value.Set(own)
		}
	case reflect.Slice:
		if !value.IsNil() {
			own := reflect.MakeSlice(value.Type(), value.Len(), value.Len())
			for i := range reflect.Copy(own, value) {
				unshare(own.Index(i))
			}
			value.Set(own)
		}
	case reflect.Map:
		if !value.IsNil() {
			own := reflect.MakeMapWithSize(value.Type(), value.Len())
			for key, entry := range value.Seq2() {
				own.SetMapIndex(key, CopyValue(entry))
			}
			value.Set(own)
		}
	case reflect.Struct:
		for i := range value.NumField() {
			if field := value.Field(i); field.CanSet() {
				unshare(field)
			}
		}
	}
}
