package whole

import (
	"encoding"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/suggest"
	"github.com/ratebook/ratebook/models"
)

// decode fills a record by its JSON tags. Unlike encoding/json it reports every
// error, each with its path, and takes no missing price for 0.
func decode(node *jsondoc.Node, target reflect.Value) {
	if reader, ok := target.Addr().Interface().(encoding.TextUnmarshaler); ok {
		if text, ok := node.Text(); ok {
			if err := reader.UnmarshalText([]byte(text)); err != nil {
				node.Errorf("%s", causeOf(err, target.Type(), text))
			}
		}
		return
	}
	switch target.Kind() {
	case reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		decode(node, target.Elem())
	case reflect.Struct:
		decodeStruct(node, target)
	case reflect.Slice:
		if !node.IsList() {
			node.Errorf("must be a list")
		}
		for i := 0; node.At(i).Present(); i++ {
			target.Set(reflect.Append(target, reflect.Zero(target.Type().Elem())))
			decode(node.At(i), target.Index(i))
		}
	case reflect.String:
		text, _ := node.Text()
		target.SetString(text)
	case reflect.Bool:
		value, _ := node.Bool()
		target.SetBool(value)
	default:
		number, ok := node.Cents()
		if !ok && strings.TrimSpace(node.String()) == "" {
			node.Errorf("must be a whole number")
		}
		target.SetInt(int64(number))
	}
}

func causeOf(err error, kind reflect.Type, text string) string {
	switch kind {
	case reflect.TypeFor[models.Instant]():
		return `is not a time such as "2030-01-31T12:00:00Z"`
	case reflect.TypeFor[models.LocalTime]():
		return `is not a local time such as "2030-01-31 12:00:00"`
	}
	return strings.TrimPrefix(err.Error(), `"`+text+`" `)
}

func decodeStruct(node *jsondoc.Node, target reflect.Value) {
	if !node.IsObject() {
		node.Errorf("must be an object")
		return
	}
	fields, known := fieldsOf(target.Type()), 0
	for _, f := range fields {
		member := node.Get(f.name)
		if member.Present() {
			known++
		}
		if member.Given() {
			decode(member, target.FieldByIndex(f.index))
		} else if f.required {
			member.Required()
		}
	}
	if known == node.Len() {
		return
	}
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.name
	}
	for _, key := range node.Keys() {
		if !slices.Contains(names, key) {
			node.Get(key).Errorf("stands in a field that Ratebook does not know%s", suggest.DidYouMean(key, slices.Values(names)))
		}
	}
}

type jsonField struct {
	name     string
	index    []int
	required bool
}

var fieldCache sync.Map // of reflect.Type to []jsonField

func fieldsOf(kind reflect.Type) []jsonField {
	if cached, ok := fieldCache.Load(kind); ok {
		return cached.([]jsonField)
	}
	var fields []jsonField
	for _, f := range reflect.VisibleFields(kind) {
		name, options, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name != "" && name != "-" {
			// What export always writes is required, but for the times of a record added by hand.
			fields = append(fields, jsonField{name, f.Index, options == "" && name != "createdAt" && name != "updatedAt"})
		}
	}
	fieldCache.Store(kind, fields)
	return fields
}
