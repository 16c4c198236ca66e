package table

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"
)

// HeaderDepth is how many rows with values may come before the end of a header.
const HeaderDepth = 100

var (
	separatorLine    = regexp.MustCompile(`^"?(?i:sep)=([,;\t|])"?[,;\t ]*\n`)
	spacesAfterQuote = regexp.MustCompile(`" +([,;\t|\n])`)
)

// ReadCSV reads decoded text. Its separator is the one under which some row is
// most like a header, as likeHeader scores it: counting marks would be misled by
// decimal commas and by titles.
func ReadCSV(text string, likeHeader func(Row) int) (Sheet, error) {
	text = lineEnds.Replace(text) + "\n"
	if line := separatorLine.FindStringSubmatch(text); line != nil {
		// Spreadsheets obey this line and do not number it.
		return readRows(text[len(line[0]):], rune(line[1][0]), -1)
	}
	chosen, best := ',', 0
	for _, separator := range ",;\t|" {
		head, _ := readRows(text, separator, HeaderDepth) // a fault shows again below
		for _, row := range head.Rows {
			if score := likeHeader(row); score > best {
				chosen, best = separator, score
			}
		}
	}
	return readRows(text, chosen, -1)
}

func newReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma = separator
	reader.FieldsPerRecord = -1
	reader.TrimLeadingSpace = separator != '\t' // it would swallow empty cells
	reader.ReuseRecord = true
	return reader
}

// readRows reads until it has limit rows, or with -1 to the end.
func readRows(text string, separator rune, limit int) (Sheet, error) {
	sheet := Sheet{Separator: separator}
	reader := newReader(text, separator)
	for number, cells := 0, 0; len(sheet.Rows) != limit; {
		start := reader.InputOffset()
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		consumed := text[start:reader.InputOffset()]
		line := strings.TrimLeft(consumed, "\n")
		number += 1 + len(consumed) - len(line)
		if err != nil {
			if fields = readLoosely(line, separator); fields == nil {
				first, _, _ := strings.Cut(line, "\n")
				return sheet, &RowError{number, first, `has a quotation mark that does not close its cell; inside a quoted cell, write it twice ("")`}
			}
		}
		if cells += len(fields); cells > maxCells {
			return sheet, errTooManyCells
		}
		if row := textRow(number, fields); len(row.Cells) > 0 {
			sheet.Rows = append(sheet.Rows, row)
		}
	}
	return sheet, nil
}

// readLoosely reads a typed line such as `12" speaker,5`. It gives nil if a
// quote stays open, since that would swallow the cells and rows after it.
func readLoosely(line string, separator rune) []string {
	reader := newReader(spacesAfterQuote.ReplaceAllString(line, `"$1`), separator)
	reader.LazyQuotes = true
	fields, err := reader.Read()
	if err != nil || strings.Contains(strings.Join(fields, ""), "\n") {
		return nil
	}
	for _, field := range fields {
		if strings.Contains(field, `"`) && strings.ContainsRune(field, separator) {
			return nil
		}
	}
	return fields
}

func textRow(number int, fields []string) Row {
	cells := make([]Cell, len(fields))
	for i, field := range fields {
		cells[i].Text = Unescape(Clean(field))
	}
	return Row{Number: number, Cells: trimRight(cells), Fields: len(fields)}
}

// escape puts an apostrophe before text that a spreadsheet would run as a
// formula, and before text that would otherwise lose one to Unescape.
func escape(text string) string {
	if likeFormula(text) {
		return "'" + text
	}
	return text
}

// Unescape takes off the apostrophe that keeps a spreadsheet from running text as a formula.
func Unescape(text string) string {
	if strings.HasPrefix(text, "'") && likeFormula(text) {
		return Clean(text[1:])
	}
	return text
}

func likeFormula(text string) bool {
	text = strings.TrimLeftFunc(text, func(r rune) bool { return r == '\'' || isBlank(r) })
	return text != "" && strings.ContainsRune("=+-@", rune(text[0]))
}
