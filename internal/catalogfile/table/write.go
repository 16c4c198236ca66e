package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Column describes a column to write.
type Column struct {
	Header   string
	Numeric  bool // its cells are digits with an optional sign and decimal point
	Decimals int  // how many a workbook shows
}

// WriteCSV writes comma-separated UTF-8 in which no text can run as a formula.
func WriteCSV(w io.Writer, columns []Column, rows [][]string) error {
	var content bytes.Buffer
	writer := csv.NewWriter(&content)
	record := make([]string, len(columns))
	for number, row := range append([][]string{headers(columns)}, rows...) {
		for i, text := range row {
			if record[i] = text; number == 0 || !columns[i].Numeric {
				record[i] = escape(text)
			}
		}
		if err := writer.Write(record); err != nil {
			return err
		}
	}
	writer.Flush()
	// Excel takes a file without the mark for Windows-1252; ASCII needs none.
	if bytes.ContainsFunc(content.Bytes(), func(r rune) bool { return r > unicode.MaxASCII }) {
		if _, err := io.WriteString(w, byteOrderMark); err != nil {
			return err
		}
	}
	_, err := content.WriteTo(w)
	return err
}

func headers(columns []Column) []string {
	names := make([]string, len(columns))
	for i, column := range columns {
		names[i] = column.Header
	}
	return names
}

// WriteXLSX writes a workbook of one sheet. Text columns are formatted as text,
// so that a code typed there later keeps its leading zeros.
func WriteXLSX(w io.Writer, sheet string, columns []Column, rows [][]string) (err error) {
	file := excelize.NewFile()
	defer func() { err = errors.Join(err, file.Close()) }()
	if err := file.SetSheetName(file.GetSheetName(0), sheet); err != nil {
		return err
	}
	for i, column := range columns {
		if err := styleColumn(file, sheet, i, column, rows); err != nil {
			return err
		}
	}
	for number, row := range append([][]string{headers(columns)}, rows...) {
		for i, text := range row {
			if text == "" {
				continue
			}
			set := file.SetCellStr
			// A number with more digits than a spreadsheet keeps stays exact as text.
			if number > 0 && columns[i].Numeric && len(strings.Replace(text, ".", "", 1)) <= significantDigits {
				set = file.SetCellDefault
			}
			name, err := excelize.CoordinatesToCellName(i+1, number+1)
			if err != nil {
				return err
			}
			if err := set(sheet, name, escapeForXML(text)); err != nil {
				return err
			}
		}
	}
	if err := file.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return err
	}
	return file.Write(w)
}

// A workbook writes what XML cannot hold as _x0001_, and so must escape an underscore that starts such text.
var unsafeInXML = regexp.MustCompile(`[\x00-\x08\x0b-\x1f\x{fffe}\x{ffff}]|_x[[:xdigit:]]{4}`)

func escapeForXML(text string) string {
	return unsafeInXML.ReplaceAllStringFunc(text, func(found string) string {
		first, size := utf8.DecodeRuneInString(found)
		return fmt.Sprintf("_x%04X_%s", first, found[size:])
	})
}

func styleColumn(file *excelize.File, sheet string, index int, column Column, rows [][]string) error {
	code := "@"
	if column.Numeric {
		code = strings.TrimSuffix("0."+strings.Repeat("0", column.Decimals), ".")
	}
	style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &code})
	if err != nil {
		return err
	}
	const widest = 40
	width := len(column.Header)
	for _, row := range rows {
		width = max(width, min(utf8.RuneCountInString(row[index]), widest))
	}
	name := ColumnName(index)
	return errors.Join(file.SetColStyle(sheet, name, style), file.SetColWidth(sheet, name, name, float64(width+2)))
}
