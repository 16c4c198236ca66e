package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/models"
)

const maxUnpacked = 1 << 30

var errUnpackedSize = models.Errorf(models.CodeLimitExceeded, "", "unpacks to more than the limit of 1 GB")

// IsWorkbook reports whether data is a ZIP archive, as every XLSX file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

type workbook struct {
	parts   parts
	strings []richText
	formats []*numberFormat // by style
	cells   int
}

// ReadXLSX reads the visible sheets of a workbook, and names the hidden ones.
// Numbers are read to 15 significant digits and formulas by their saved values.
// A cell merged downwards repeats in each of its rows.
func ReadXLSX(data []byte) (sheets []Sheet, hidden []string, err error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, nil, damaged(err)
	}
	// archive/zip refuses a part that outgrows its declared size, so these sizes can be trusted.
	var unpacked uint64
	book := &workbook{parts: parts{}}
	for _, part := range archive.File {
		book.parts[partName(part.Name)] = part
		if unpacked += min(part.UncompressedSize64, maxUnpacked+1); unpacked > maxUnpacked {
			return nil, nil, errUnpackedSize
		}
	}
	found, err := book.parts.contents()
	if err != nil {
		return nil, nil, err
	}
	var shared struct {
		Items []richText `xml:"si"`
	}
	var styles styleSheet
	if err := cmp.Or(book.parts.decodeIfPresent(found.strings, &shared), book.parts.decodeIfPresent(found.styles, &styles)); err != nil {
		return nil, nil, damaged(err)
	}
	book.strings, book.formats = shared.Items, styles.formats()
	for _, part := range found.sheets {
		if part.hidden {
			hidden = append(hidden, part.name)
			continue
		}
		sheet, err := book.read(part)
		if errors.Is(err, errTooManyCells) {
			return nil, nil, err
		} else if err != nil {
			return nil, nil, damaged(fmt.Errorf("sheet %q: %w", part.name, err))
		}
		sheets = append(sheets, sheet)
	}
	return sheets, hidden, nil
}

func damaged(cause error) error { return fmt.Errorf("is a damaged workbook: %w", cause) }

func (b *workbook) read(part sheetPart) (Sheet, error) {
	found := &sheetReader{workbook: b}
	if err := b.parts.decode(part.path, found); err != nil {
		return Sheet{}, err
	}
	return Sheet{Name: part.name, Rows: found.rows}, b.spreadMerges(found.rows, found.merges)
}

// richText is a workbook's text, in one piece or in runs of several fonts.
type richText struct {
	Plain string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

var escapedInXML = regexp.MustCompile(`_x[[:xdigit:]]{4}_`)

// String undoes escapeForXML.
func (t richText) String() string {
	text := t.Plain + strings.Join(t.Runs, "")
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedInXML.ReplaceAllStringFunc(text, func(found string) string {
		character, _ := strconv.Unquote(`"\u` + found[2:6] + `"`) // half of a surrogate pair is left out
		return character
	})
}

func (b *workbook) cell(stored storedCell) (Cell, error) {
	value := Clean(stored.value)
	switch {
	// A formula that gives "" has an empty value, of the type str.
	case stored.hasFormula && stored.value == "" && (!stored.saved || stored.valueType != "str"):
		return Cell{Text: "=" + stored.formula, Kind: Unsaved}, nil
	case value == "":
		return Cell{}, nil
	}
	switch stored.valueType {
	case "s":
		index, err := strconv.Atoi(value)
		if err != nil || index < 0 || index >= len(b.strings) {
			return Cell{}, errors.New("the text of a cell is missing")
		}
		value = Clean(b.strings[index].String())
	case "e":
		return Cell{Text: value, Kind: Failure}, nil
	case "d":
		return Cell{Text: value, Kind: Date}, nil
	case "b":
		value = strings.ToUpper(strconv.FormatBool(value != "0"))
	case "", "n":
		if number, ok := significant(value); ok {
			format := b.format(stored.style)
			return Cell{Text: number, Kind: format.kind, format: format}, nil
		}
	}
	return Cell{Text: value}, nil
}

func (b *workbook) format(style int) *numberFormat {
	if style < 0 || style >= len(b.formats) {
		return plainNumber
	}
	return b.formats[style]
}

var storedNumber = regexp.MustCompile(`^[-+]?(\d{1,40}\.?\d{0,60}|\.\d{1,60})([eE][-+]?\d{1,3})?$`)

const significantDigits = 15

// significant rounds a stored number to the digits that a spreadsheet shows, so
// that the binary fraction 18.499999999999996 is 18.5 again.
func significant(stored string) (string, bool) {
	if !storedNumber.MatchString(stored) {
		return "", false
	}
	if len(stored) <= significantDigits && stored[0] > '0' && !strings.ContainsAny(stored, ".eE") {
		return stored, true
	}
	exact, ok := new(big.Rat).SetString(stored)
	if !ok {
		return "", false
	}
	places, _ := exact.FloatPrec()
	digits := strings.TrimLeft(strings.Replace(exact.FloatString(places), ".", "", 1), "-0")
	text := exact.FloatString(max(0, places-max(0, len(digits)-significantDigits)))
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text, true
}
