package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"github.com/wlynxg/chardet/consts"
	"github.com/wlynxg/chardet/probe"
	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

var (
	errBinary   = errors.New("is not text: it holds a NUL byte; save it as CSV, XLSX or JSON")
	errOldExcel = errors.New("is an old Excel file (.xls) or has a password; save it as XLSX or CSV without one")
	errPDF      = errors.New("is a PDF; import the spreadsheet that it was made from")
	errEncoding = errors.New("is not a known encoding; give a name such as utf-8, utf-16le, windows-1250, iso-8859-2 or shift_jis")
)

const byteOrderMark = "\ufeff"

// CheckEncoding says what is wrong with the name of an encoding.
func CheckEncoding(name string) error {
	_, err := encodingNamed(name)
	return err
}

// encodingNamed knows the names that browsers know, and IANA's for the code pages of DOS.
func encodingNamed(name string) (encoding.Encoding, error) {
	if found, err := htmlindex.Get(name); err == nil && found != encoding.Replacement {
		return found, nil
	}
	if found, err := ianaindex.IANA.Encoding(name); err == nil && found != nil {
		return found, nil
	}
	return nil, errEncoding
}

// Decoded is the text of a file.
type Decoded struct {
	Text     string
	CodePage string // the name of its encoding, or "" for Unicode
}

// Decode reads text in the encoding of its byte order mark, else in the named one.
// With neither, text that is not Unicode is Windows-1252, as Excel saves it in the West.
func Decode(data []byte, name string) (Decoded, error) {
	switch {
	case bytes.HasPrefix(data, []byte{0xd0, 0xcf, 0x11, 0xe0}):
		return Decoded{}, errOldExcel
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return Decoded{}, errPDF
	}
	name = strings.ToLower(cmp.Or(markedAs(data), strings.TrimSpace(name), unicodeForm(data), "windows-1252"))
	from, err := encodingNamed(name)
	if err != nil {
		return Decoded{}, err
	}
	given := unsafe.String(unsafe.SliceData(data), len(data)) // an export may be hundreds of megabytes, and UTF-8 needs no copy
	content, err := from.NewDecoder().String(given)
	if err != nil {
		return Decoded{}, err
	}
	// Old Windows programs end a file with Ctrl-Z.
	found := Decoded{Text: strings.TrimSuffix(strings.TrimLeft(content, byteOrderMark), "\x1a")}
	if standard, _ := htmlindex.Name(from); !strings.HasPrefix(standard, "utf-") {
		found.CodePage = cmp.Or(standard, name)
	}
	// A decoder writes U+FFFD for bytes that mean nothing, but sound UTF-8 may hold one of its own.
	switch at := strings.IndexRune(found.Text, utf8.RuneError); {
	case strings.Contains(found.Text, "\x00"):
		return Decoded{}, errBinary
	case at >= 0 && content != given:
		return Decoded{}, fmt.Errorf("is not %s at %s; name its encoding with --encoding, or save it as UTF-8", name, wordAt(found.Text, at))
	}
	return found, nil
}

// markedAs names the encoding of a byte order mark, or is empty.
func markedAs(data []byte) string {
	if _, name, certain := charset.DetermineEncoding(data, ""); certain {
		return name
	}
	return ""
}

// unicodeForm names the form of Unicode that text without a byte order mark is in, or is empty.
func unicodeForm(data []byte) string {
	// The probe wrongly rules out little-endian text that has a letter such as Ø,
	// so a second one sees the text one byte out of step, which makes it big-endian.
	big, little := probe.NewUTF1632Probe(), probe.NewUTF1632Probe()
	little.Feed([]byte(" "))
	const leastASCII, head = 0.2, 4096 // among Greek or Chinese names, only digits and separators are ASCII
	big.ExpectedRatio, little.ExpectedRatio = leastASCII, leastASCII
	for chunk := range slices.Chunk(data[:min(len(data), head)], 128) {
		if big.Feed(chunk); big.CharSetName() == consts.UTF16Be {
			return "utf-16be"
		}
		if little.Feed(chunk); little.CharSetName() == consts.UTF16Be {
			return "utf-16le"
		}
	}
	if utf8.Valid(data) {
		return "utf-8"
	}
	return ""
}

// Sample shows how a code page was read: a word with a letter beyond ASCII, else one
// with such a sign, and its line. It is empty if the choice of code page changed nothing.
func (d Decoded) Sample() string {
	at := strings.IndexFunc(d.Text, func(r rune) bool { return r > unicode.MaxASCII && unicode.IsLetter(r) })
	if at < 0 {
		at = strings.IndexFunc(d.Text, func(r rune) bool { return r > unicode.MaxASCII })
	}
	if at < 0 {
		return ""
	}
	return wordAt(d.Text, at)
}

// wordAt quotes the word around an offset, as in `"Café" in line 3`.
func wordAt(text string, at int) string {
	const ends = " \t\r\n,;|\""
	start, end := strings.LastIndexAny(text[:at], ends)+1, len(text)
	if length := strings.IndexAny(text[at:], ends); length >= 0 {
		end = at + length
	}
	return fmt.Sprintf("%.60q in line %d", text[start:end], 1+strings.Count(lineEnds.Replace(text[:at]), "\n"))
}
