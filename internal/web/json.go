package web

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"sync"
	"unicode/utf8"

	"github.com/go-faster/jx"

	"github.com/ratebook/ratebook/internal/budget"
)

const maxJSONDepth = 100

var errTooDeep = fmt.Errorf("past the limit of %d levels of nesting", maxJSONDepth)

// decodeJSON gives what encoding/json does with UseNumber, so that no float holds money, but
// a list of only strings is a []string. It reads the text once, where that package reads it twice.
func decodeJSON(meter *budget.Meter, data []byte) (value any, err error) {
	err = readJSON(meter, data, func(r *jsonReader) (err error) {
		value, err = r.value(0)
		return err
	})
	return value, err
}

// readJSON lets read take the one value that a text must hold.
func readJSON(meter *budget.Meter, data []byte, read func(*jsonReader) error) error {
	meter.Spend(len(data) / 4 * budget.Byte)
	if !utf8.Valid(data) {
		return errors.New("it is not UTF-8")
	}
	r := jsonReaders.Get().(*jsonReader)
	r.meter = meter
	r.ResetBytes(data)
	err := read(r)
	if err == nil && r.Skip() != io.EOF { //nolint:errorlint // a wrapped EOF is a value that was cut short
		err = errors.New("there is extra text after the first value")
	}
	if len(data) <= freeTransfer {
		r.ResetBytes(nil)
		r.meter = nil
		jsonReaders.Put(r)
	}
	return err
}

type jsonReader struct {
	jx.Decoder
	meter *budget.Meter
	// The strings with which the current list begins, end to end.
	joined []byte
	ends   []int
}

var jsonReaders = sync.Pool{New: func() any { return new(jsonReader) }}

func (r *jsonReader) value(depth int) (any, error) {
	r.meter.Spend(budget.Value)
	if depth > maxJSONDepth {
		return nil, errTooDeep
	}
	switch r.Next() {
	case jx.String:
		return r.Str()
	case jx.Number:
		digits, err := r.Num()
		return json.Number(digits), err
	case jx.Bool:
		return r.Bool()
	case jx.Array:
		return r.list(depth + 1)
	case jx.Object:
		object := map[string]any{}
		return object, r.Obj(func(_ *jx.Decoder, key string) (err error) {
			object[key], err = r.value(depth + 1)
			return err
		})
	case jx.Null:
		return nil, r.Null()
	}
	return nil, errors.New("a value is missing, or is not JSON")
}

// list allocates twice for all the ids of a page, and not twice for each.
func (r *jsonReader) list(depth int) (any, error) {
	r.joined, r.ends = r.joined[:0], r.ends[:0]
	mixed := []any{}
	err := r.Arr(func(*jx.Decoder) (err error) {
		if len(mixed) == 0 && depth <= maxJSONDepth && r.Next() == jx.String {
			r.meter.Spend(budget.Value)
			r.joined, err = r.StrAppend(r.joined)
			r.ends = append(r.ends, len(r.joined))
			return err
		}
		if len(mixed) == 0 {
			for _, text := range r.texts() {
				mixed = append(mixed, text)
			}
		}
		value, err := r.value(depth)
		mixed = append(mixed, value)
		return err
	})
	if len(mixed) == 0 && len(r.ends) > 0 {
		return r.texts(), err
	}
	return mixed, err
}

func (r *jsonReader) texts() []string {
	all, texts, start := string(r.joined), make([]string, len(r.ends)), 0
	for i, end := range r.ends {
		texts[i], start = all[start:end], end
	}
	return texts
}
