package table

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"github.com/ratebook/ratebook/models"
)

const maxUnpacked = 1 << 30

var errUnpackedSize = models.Errorf(models.CodeLimitExceeded, "", "unpacks to more than the limit of 1 GB")

// IsWorkbook reports whether data is a ZIP archive, as every XLSX file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

type workbook struct {
	file    *excelize.File
	formats map[int]*numberFormat // by style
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
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, maxUnpacked+1); unpacked > maxUnpacked {
			return nil, nil, errUnpackedSize
		}
	}
	parts, err := sheetParts(archive)
	if err != nil {
		return nil, nil, err
	}
	// With both limits equal, nothing is unpacked to a temporary file.
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnpacked, UnzipXMLSizeLimit: maxUnpacked})
	if err != nil {
		return nil, nil, damaged(err)
	}
	defer func() { err = errors.Join(err, file.Close()) }()

	book := workbook{file: file, formats: map[int]*numberFormat{}}
	for _, part := range parts {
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
	var found *layout
	var layoutErr error
	var scan sync.WaitGroup
	scan.Go(func() { found, layoutErr = scanLayout(part.file) })
	rows, err := b.values(part.name)
	if scan.Wait(); layoutErr != nil || err != nil {
		return Sheet{}, cmp.Or(layoutErr, err)
	}
	sheet := Sheet{Name: part.name}
	for i, values := range rows {
		cells := make([]Cell, len(values))
		for _, facts := range found.rows[i+1] {
			if facts.column >= 0 && facts.column < len(values) { // the stream leaves out empty text at the end
				cells[facts.column] = b.cell(values[facts.column], facts)
			}
		}
		delete(found.rows, i+1)
		if cells = trimRight(cells); len(cells) > 0 {
			sheet.Rows = append(sheet.Rows, Row{Number: i + 1, Cells: cells})
		}
	}
	if len(found.rows) > 0 {
		return Sheet{}, errRowOrder
	}
	return sheet, b.spreadMerges(sheet.Rows, found.merges)
}

// values returns a sheet's values as they are stored, from its first row on.
func (b *workbook) values(sheet string) (values [][]string, err error) {
	rows, err := b.file.Rows(sheet)
	if err != nil {
		return nil, err
	}
	for rows.Next() {
		row, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if b.cells += 1 + len(row); b.cells > maxCells {
			return nil, errTooManyCells
		}
		values = append(values, row)
	}
	return values, rows.Close()
}

func (b *workbook) cell(value string, facts cellFacts) Cell {
	value = Clean(value)
	switch {
	case facts.formula != "":
		return Cell{Text: facts.formula, Kind: Unsaved}
	case value == "":
		return Cell{}
	case facts.valueType == "e":
		return Cell{Text: value, Kind: Failure}
	case facts.valueType == "d":
		return Cell{Text: value, Kind: Date}
	case facts.valueType == "b" && value == "0":
		return Cell{Text: "FALSE"}
	case facts.valueType == "b":
		return Cell{Text: "TRUE"}
	case facts.valueType != "" && facts.valueType != "n":
		return Cell{Text: value}
	}
	number, ok := significant(value)
	if !ok {
		return Cell{Text: value}
	}
	format := b.format(facts.style)
	return Cell{Text: number, Kind: format.kind, format: format}
}

func (b *workbook) format(style int) *numberFormat {
	if b.formats[style] == nil {
		b.formats[style] = &numberFormat{kind: Number}
		// A workbook with no styles shows plain numbers.
		if found, err := b.file.GetStyle(style); err == nil {
			b.formats[style] = formatOf(found)
		}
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
