// Package table reads CSV, TSV and XLSX files into rows of cells, and writes them.
//
// It knows how spreadsheets save, and nothing of what the columns mean. Rows
// carry the numbers that a spreadsheet shows beside them, and empty ones are
// left out.
package table

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/ratebook/ratebook/models"
)

// maxCells bounds the memory that a small file of far-flung cells can claim.
const maxCells = 20_000_000

var errTooManyCells = models.Errorf(models.CodeLimitExceeded, "", "has more than the limit of 20,000,000 cells")

// Sheet is a CSV file, or one visible sheet of a workbook.
type Sheet struct {
	Name      string // empty for CSV
	Separator rune   // 0 for a workbook
	Rows      []Row
}

// Row is a row with at least one value.
type Row struct {
	Number int
	Cells  []Cell // up to the last that is not empty
	Fields int    // in CSV, how many the line has, empty ones included
}

// Kind says what a cell holds.
type Kind uint8

// The kinds of cell. CSV has only Text.
const (
	Text       Kind = iota
	Number          // the text is digits with an optional sign and decimal point
	Date            // the text is the workbook's serial number
	Percentage      // the text is the fraction
	Failure         // such as #REF!
	Unsaved         // a formula with no saved value; the text is the formula
	Covered         // merged into the cell on its left; the text is that cell's
)

// Cell is one value, without the spaces around it.
type Cell struct {
	Text   string
	Kind   Kind
	format *numberFormat
}

// Cell returns the cell in a column, counted from 0. Past the row's end it is empty.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Fault says why the cell's text cannot be taken as its value, or is empty if it can.
func (c Cell) Fault() string {
	switch c.Kind {
	case Date:
		return "is a date or time, by the format of its cell; format the column as text or numbers and type the value again"
	case Percentage:
		return "is formatted as a percentage; format the column as text or numbers"
	case Failure:
		return "is a spreadsheet error; repair the formula"
	case Unsaved:
		return "is a formula with no saved value; open the workbook in a spreadsheet and save it"
	case Covered:
		return "is merged across several columns; give each column a cell of its own"
	default:
		return ""
	}
}

// Label is the text that the cell's number format shows beside a number, such as "€".
func (c Cell) Label() string {
	if c.format == nil {
		return ""
	}
	return c.format.label
}

// Shown is the cell as a name or code: 42 in the format 0000 is "0042".
func (c Cell) Shown() string {
	if c.Kind != Number || c.format == nil {
		return c.Text
	}
	return c.format.fill(c.Text)
}

// ColumnName is the spreadsheet's name for a column counted from 0: A, B, … AA.
func ColumnName(column int) string {
	name := string(rune('A' + column%26))
	if column >= 26 {
		return ColumnName(column/26-1) + name
	}
	return name
}

// RowError is a fault that keeps the rest of a file from being read.
type RowError struct {
	Row   int
	Value string
	Cause string
}

func (e *RowError) Error() string { return "row " + strconv.Itoa(e.Row) + ": " + e.Cause }

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Clean gives text as it reads from a cell: trimmed, composed (NFC), and with Unix line ends.
func Clean(text string) string {
	text = strings.TrimFunc(text, isBlank)
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return norm.NFC.String(text)
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// PlainSpaces writes each kind of space as the usual one. Line breaks stay.
func PlainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' || r > unicode.MaxASCII && unicode.Is(unicode.Zs, r) {
			return ' '
		}
		return r
	}, text)
}

func trimRight(cells []Cell) []Cell {
	for len(cells) > 0 && cells[len(cells)-1].Text == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// Key is the same for names that a person would take for the same, whatever their letter case, width or kind of space.
func Key(name string) string {
	return models.Fold(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return ' '
		}
		return cmp.Or(width.LookupRune(r).Folded(), r)
	}, Clean(name)))
}
