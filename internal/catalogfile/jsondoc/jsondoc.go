// Package jsondoc reads JSON whose every value knows its path, so that an error can name it.
//
// Numbers stay text until they are read exactly. A value of the wrong type is
// logged and reads as absent, so that one pass finds every error.
package jsondoc

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Node is a value in a document, or the place where one is missing.
type Node struct {
	value   any
	present bool
	parent  *Node
	step    any
	file    *file
}

type file struct {
	name string
	log  *report.Log
}

// Get returns a member of an object. Of anything else, every member is missing.
func (n *Node) Get(key string) *Node {
	object, _ := n.value.(map[string]any)
	value, present := object[key]
	return &Node{value, present, n, key, n.file}
}

// Present reports whether the value is there, be it null.
func (n *Node) Present() bool { return n.present }

// Given reports whether the value is there and not null.
func (n *Node) Given() bool { return n.value != nil }

// IsList reports whether the value is an array.
func (n *Node) IsList() bool {
	_, is := n.value.([]any)
	return is
}

// IsObject reports whether the value is an object.
func (n *Node) IsObject() bool {
	_, is := n.value.(map[string]any)
	return is
}

// Keys returns the names of an object's members, sorted.
func (n *Node) Keys() []string {
	object, _ := n.value.(map[string]any)
	return slices.Sorted(maps.Keys(object))
}

// Len returns the number of an object's members.
func (n *Node) Len() int {
	object, _ := n.value.(map[string]any)
	return len(object)
}

// At returns an element of an array. Of anything else, every element is missing.
func (n *Node) At(index int) *Node {
	element := &Node{parent: n, step: index, file: n.file}
	if list, _ := n.value.([]any); index >= 0 && index < len(list) {
		element.value, element.present = list[index], true
		if text, isShelved := element.value.(shelved); isShelved {
			element.value = text.read()
		}
	}
	return element
}

// Objects returns the elements of an array of objects. Null has none.
func (n *Node) Objects() []*Node {
	list, _ := n.value.([]any)
	if n.Given() && !n.IsList() {
		n.Errorf("must be a list")
	}
	objects := make([]*Node, 0, len(list))
	for i := range list {
		if element := n.At(i); element.IsObject() {
			objects = append(objects, element)
		} else {
			element.Errorf("must be an object")
		}
	}
	return objects
}

// Place returns where the value stands.
func (n *Node) Place() report.Place {
	var path models.Path
	for at := n; at.parent != nil; at = at.parent {
		path = append(path, at.step)
	}
	slices.Reverse(path)
	return report.Place{File: n.file.name, Path: path.String(), Value: n.String()}
}

// Locate follows a path whose names are the document's own.
func (n *Node) Locate(field models.Path) report.Place {
	for _, step := range field {
		switch step := step.(type) {
		case string:
			n = n.Get(step)
		case int:
			n = n.At(step)
		}
	}
	return n.Place()
}

// Errorf logs an error about the value.
func (n *Node) Errorf(format string, values ...any) { n.file.log.Errorf(n.Place(), format, values...) }

// Warnf logs a warning about the value.
func (n *Node) Warnf(format string, values ...any) { n.file.log.Warnf(n.Place(), format, values...) }

// Or returns the value if it is given, and else the other.
func (n *Node) Or(other *Node) *Node {
	if n.Given() || !other.Given() {
		return n
	}
	return other
}

// Required logs an error if the value is missing or null.
func (n *Node) Required() *Node {
	if !n.Given() {
		n.Errorf("is required")
	}
	return n
}

// String returns a string, number or boolean as it is written, and "" for anything else.
func (n *Node) String() string {
	switch value := n.value.(type) {
	case string:
		return value
	case json.Number:
		return value.String()
	case bool:
		return strconv.FormatBool(value)
	}
	return ""
}

// Text reads a string, or a number as it is written.
func (n *Node) Text() (string, bool) {
	if _, isBool := n.value.(bool); isBool || n.IsList() || n.IsObject() {
		n.Errorf("must be text")
		return "", false
	}
	return n.String(), n.Given()
}

// Parsed reads text through parse, whose error continues a sentence about the value.
// An empty string is no value.
func Parsed[T any](n *Node, parse func(string) (T, error)) (value T, ok bool) {
	text, _ := n.Text()
	if text = strings.TrimSpace(text); text == "" {
		return value, false
	}
	value, err := parse(text)
	if err != nil {
		n.Errorf("%v", err)
	}
	return value, err == nil
}

// Bool reads true or false, also as a string or as 1 and 0.
func (n *Node) Bool() (value, ok bool) {
	if !n.Given() {
		return false, false
	}
	value, err := strconv.ParseBool(n.String())
	if err != nil {
		n.Errorf("must be true or false")
	}
	return value, err == nil
}

// Int reads a whole number, also from a string.
func (n *Node) Int() (int, bool) {
	cents, ok := n.Cents()
	return int(cents), ok
}

// Cents reads a whole number of cents, also from a string.
func (n *Node) Cents() (money.Cents, bool) {
	return Parsed(n, func(text string) (money.Cents, error) {
		unsigned, negative := strings.CutPrefix(WithoutExponent(text), "-")
		count, err := amount.ExactWhole(unsigned)
		if errors.Is(err, amount.ErrNotAmount) {
			return 0, errors.New("is not a whole number")
		}
		if negative {
			count = -count
		}
		return money.Cents(count), err
	})
}

// Decimal reads an exact number, also from a string.
func (n *Node) Decimal() (money.Decimal, bool) { return Parsed(n, money.ParseDecimal) }

// WithoutExponent writes 1.5e3 as 1500, and leaves other text as it is.
func WithoutExponent(text string) string {
	if strings.ContainsAny(text, "eE") {
		if number, err := money.ParseDecimal(text); err == nil {
			return number.String()
		}
	}
	return text
}

// Set overwrites a field if a value was read.
func Set[T any](field *T, n *Node, read func(*Node) (T, bool)) {
	if value, ok := read(n); ok {
		*field = value
	}
}

// SetOrClear overwrites a field if a value was read, and clears it on null.
func SetOrClear[T any](field **T, n *Node, read func(*Node) (T, bool)) {
	if value, ok := read(n); ok {
		*field = &value
	} else if n.Present() {
		*field = nil
	}
}
