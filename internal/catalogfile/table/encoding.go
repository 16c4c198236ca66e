package table

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var (
	errBinary   = errors.New("is not text: it holds a NUL byte; save it as CSV, XLSX or JSON")
	errEncoding = errors.New("is not in UTF-8, UTF-16 or Windows-1252 throughout; save it as UTF-8")
	errOldExcel = errors.New("is an old Excel file (.xls) or has a password; save it as XLSX or CSV without one")
	errPDF      = errors.New("is a PDF; import the spreadsheet that it was made from")
)

const byteOrderMark = "\ufeff"

// Decode reads UTF-8, UTF-16 or Windows-1252, with or without a byte order mark.
func Decode(data []byte) (string, error) {
	switch {
	case bytes.HasPrefix(data, []byte{0xd0, 0xcf, 0x11, 0xe0}):
		return "", errOldExcel
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return "", errPDF
	}
	var text string
	var err error
	switch order, wide := utf16Order(data); {
	case wide:
		text, err = decodeWith(unicode.UTF16(order, unicode.IgnoreBOM), data)
	case utf8.Valid(data):
		text = string(data)
	case isWestern(data):
		text, err = decodeWith(charmap.Windows1252, data)
	default:
		err = errEncoding
	}
	if err != nil {
		return "", err
	}
	if strings.Contains(text, "\x00") {
		return "", errBinary
	}
	// Old Windows programs end a file with Ctrl-Z.
	return strings.TrimSuffix(strings.TrimLeft(text, byteOrderMark), "\x1a"), nil
}

func decodeWith(from encoding.Encoding, data []byte) (string, error) {
	text, err := from.NewDecoder().Bytes(data)
	if err != nil || bytes.ContainsRune(text, utf8.RuneError) {
		return "", errEncoding
	}
	return string(text), nil
}

// utf16Order recognises UTF-16 by its mark, or by the zero in every other byte of Latin text.
func utf16Order(data []byte) (order unicode.Endianness, found bool) {
	head := data[:min(len(data), 256)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}):
		return unicode.BigEndian, true
	case zeros[0] > zeros[1]:
		return unicode.BigEndian, zeros[0] > len(head)/8
	default:
		return unicode.LittleEndian, zeros[1] > len(head)/8
	}
}

// isWestern tells Windows-1252 from what would decode as it into nonsense: damaged
// UTF-8, and the code pages of other scripts, whose words are all high bytes.
func isWestern(data []byte) bool {
	const longestRun = 4
	run := 0
	for i, b := range data {
		if b == 0xc3 || b == 0xe2 || b == 0xef {
			if _, size := utf8.DecodeRune(data[i:]); size > 1 {
				return false
			}
		}
		switch {
		case b < 0x80 || b == 0xa0:
			run = 0
		case i == 0 || b != data[i-1]:
			run++
		}
		if run > longestRun {
			return false
		}
	}
	return true
}
