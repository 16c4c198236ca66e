package web

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/go-faster/jx"

	"github.com/ratebook/ratebook/internal/budget"
)

const maxJSONDepth = 100

var errTooDeep = fmt.Errorf("past the limit of %d levels of nesting", maxJSONDepth)

// decodeJSON gives what encoding/json does with UseNumber, so that no float
// holds money. It reads the text once, where that package reads it twice.
func decodeJSON(meter *budget.Meter, data []byte) (any, error) {
	meter.Spend(len(data) / 4 * budget.Byte)
	if !utf8.Valid(data) {
		return nil, errors.New("it is not UTF-8")
	}
	d := jx.DecodeBytes(data)
	value, err := decodeValue(meter, d, 0)
	if err == nil && d.Skip() != io.EOF { //nolint:errorlint // a wrapped EOF is a value that was cut short
		err = errors.New("there is extra text after the first value")
	}
	return value, err
}

func decodeValue(meter *budget.Meter, d *jx.Decoder, depth int) (any, error) {
	meter.Spend(budget.Value)
	if depth > maxJSONDepth {
		return nil, errTooDeep
	}
	switch d.Next() {
	case jx.String:
		return d.Str()
	case jx.Number:
		digits, err := d.Num()
		return json.Number(digits), err
	case jx.Bool:
		return d.Bool()
	case jx.Array:
		list := []any{}
		err := d.Arr(func(d *jx.Decoder) error {
			value, err := decodeValue(meter, d, depth+1)
			list = append(list, value)
			return err
		})
		return list, err
	case jx.Object:
		object := map[string]any{}
		return object, d.Obj(func(d *jx.Decoder, key string) (err error) {
			object[key], err = decodeValue(meter, d, depth+1)
			return err
		})
	case jx.Null:
		return nil, d.Null()
	}
	return nil, errors.New("a value is missing, or is not JSON")
}
