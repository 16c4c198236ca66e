package jsondoc

import (
	"bytes"
	"encoding/json"

	"github.com/klauspost/compress/zstd"
)

// shelf keeps the records of a file as compressed text, and reads one each time that it is asked for. They must stay
// until the write is checked, so that an error can quote them; as maps they would take many times what the catalog does.
type shelf struct {
	blocks  [][]byte
	last    []byte // the next block, not yet compressed
	opened  []byte // the text of the block with the number opening, which counts from 1
	opening int
	recent  [2]readValue // errors come record by record, and some compare two
}

type readValue struct {
	from  shelved
	value any
}

const blockSize = 64 << 10

// shelved is a value on a shelf.
type shelved struct {
	on                *shelf
	block, from, till int
}

// addList takes a valid array from a decoder.
func (s *shelf) addList(decoder *json.Decoder) []any {
	list := []any{}
	var raw json.RawMessage
	for _, _ = decoder.Token(); decoder.More(); {
		_ = decoder.Decode(&raw)
		list = append(list, shelved{s, len(s.blocks), len(s.last), len(s.last) + len(raw)})
		if s.last = append(s.last, raw...); len(s.last) >= blockSize {
			s.blocks, s.last = append(s.blocks, bytes.Clone(zstd.EncodeTo(nil, s.last))), s.last[:0]
		}
	}
	_, _ = decoder.Token()
	return list
}

func (v shelved) read() any {
	recent := &v.on.recent
	if recent[0].from != v {
		if recent[0], recent[1] = recent[1], recent[0]; recent[0].from != v {
			recent[0] = readValue{v, v.decode()}
		}
	}
	return recent[0].value
}

func (v shelved) decode() any {
	s, text := v.on, v.on.last
	if v.block < len(s.blocks) {
		if s.opening != v.block+1 {
			s.opened, _ = zstd.DecodeTo(s.opened[:0], s.blocks[v.block]) // this package encoded it
			s.opening = v.block + 1
		}
		text = s.opened
	}
	return readValid(bytes.NewReader(text[v.from:v.till]))
}
