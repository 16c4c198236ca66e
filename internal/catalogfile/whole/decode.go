package whole

import (
	"encoding"
	"reflect"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/layout"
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
	fields, known := layout.Of(target.Type()).Fields, 0
	for _, f := range fields {
		member := node.Get(f.Name)
		if member.Present() {
			known++
		}
		if member.Given() {
			decode(member, f.In(target))
		} else if !f.Optional && f.Name != "createdAt" && f.Name != "updatedAt" { // a record added by hand has no times
			member.Required()
		}
	}
	if known == node.Len() {
		return
	}
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.Name
	}
	for _, key := range node.Keys() {
		if !slices.Contains(names, key) {
			node.Get(key).Errorf("is in a field that Ratebook does not know%s", suggest.DidYouMean(key, slices.Values(names)))
		}
	}
}
