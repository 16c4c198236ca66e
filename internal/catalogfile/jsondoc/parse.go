package jsondoc

import (
	"encoding/json"
	"errors"
	"io"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
)

// Parse reads one JSON document. It logs the error and returns nil if the text is none.
func Parse(name, text string, log *report.Log) *Node {
	root := &Node{present: true, file: &file{name, log}}
	if json.Valid([]byte(text)) {
		root.value = outline(text)
		return root
	}
	decoder := newDecoder(strings.NewReader(text))
	err := decoder.Decode(new(json.RawMessage))
	offset := int64(len(strings.TrimRight(text, " \t\r\n")))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if err == nil {
		offset, err = decoder.InputOffset(), errors.New("there is extra text after the document; save each answer in a file of its own")
	}
	line := 1 + strings.Count(text[:min(offset, int64(len(text)))], "\n")
	log.Errorf(report.Place{File: name}, "is not valid JSON at line %d: %v", line, err)
	return nil
}

func newDecoder(text io.Reader) *json.Decoder {
	decoder := json.NewDecoder(text)
	decoder.UseNumber()
	return decoder
}

func readValid(text io.Reader) (value any) {
	_ = newDecoder(text).Decode(&value)
	return value
}

// outline reads valid JSON, but shelves the elements of the lists in its top object.
func outline(text string) any {
	decoder := newDecoder(strings.NewReader(text))
	if opening, _ := decoder.Token(); opening != json.Delim('{') {
		return readValid(strings.NewReader(text))
	}
	object, elements := map[string]any{}, &shelf{}
	for decoder.More() {
		key, _ := decoder.Token()
		var value any
		if strings.HasPrefix(strings.TrimLeft(text[decoder.InputOffset():], ": \t\r\n"), "[") {
			value = elements.addList(decoder)
		} else {
			_ = decoder.Decode(&value)
		}
		object[key.(string)] = value
	}
	return object
}
