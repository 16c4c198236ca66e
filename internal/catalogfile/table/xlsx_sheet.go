package table

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

var errRowOrder = errors.New("its rows are out of order")

// storedCell is a cell as a sheet's XML has it.
type storedCell struct {
	column, style     int
	valueType         string
	value, formula    string
	hasFormula, saved bool // saved: it has a value element, be it empty
}

type area struct{ left, top, right, bottom int } // columns from 0, rows from 1, all included

// sheetReader collects the rows and merges of a sheet in one pass.
type sheetReader struct {
	*workbook
	rows   []Row
	merges []area

	row    Row
	stored storedCell
	inside string // the element whose text comes next
}

// UnmarshalXML walks the sheet without keeping its XML.
func (s *sheetReader) UnmarshalXML(decoder *xml.Decoder, _ xml.StartElement) error {
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = s.open(decoder, token)
		case xml.CharData:
			s.text(token)
		case xml.EndElement:
			err = s.close(token.Name.Local)
		}
		if err != nil {
			return err
		}
	}
}

func (s *sheetReader) open(decoder *xml.Decoder, element xml.StartElement) (err error) {
	attribute := func(name string) string {
		for _, found := range element.Attr {
			if found.Name.Local == name {
				return found.Value
			}
		}
		return ""
	}
	switch s.inside = element.Name.Local; s.inside {
	case "row":
		previous := s.row.Number
		s.row, s.stored.column = Row{Number: previous + 1}, -1
		if number := attribute("r"); number != "" {
			s.row.Number, err = strconv.Atoi(number)
		}
		if err == nil && s.row.Number <= previous {
			err = errRowOrder
		}
	case "c":
		s.stored = storedCell{column: s.stored.column + 1, valueType: attribute("t")}
		s.stored.style, _ = strconv.Atoi(attribute("s")) // absent means style 0
		if name := attribute("r"); name != "" {
			s.stored.column, _, err = excelize.CellNameToCoordinates(name)
			s.stored.column--
		}
	case "f":
		s.stored.hasFormula = true
	case "v":
		s.stored.saved = true
	case "is":
		var inline richText
		err = decoder.DecodeElement(&inline, &element)
		s.stored.value = inline.String()
	case "mergeCell":
		first, last, _ := strings.Cut(attribute("ref"), ":")
		left, top, firstErr := excelize.CellNameToCoordinates(first)
		right, bottom, lastErr := excelize.CellNameToCoordinates(cmp.Or(last, first))
		s.merges, err = append(s.merges, area{left - 1, top, right - 1, bottom}), cmp.Or(firstErr, lastErr)
	}
	return err
}

func (s *sheetReader) text(text xml.CharData) {
	switch s.inside {
	case "f":
		s.stored.formula += string(text)
	case "v":
		s.stored.value += string(text)
	}
}

func (s *sheetReader) close(name string) error {
	s.inside = ""
	if name == "row" && len(s.row.Cells) > 0 {
		s.rows = append(s.rows, s.row)
	}
	if name != "c" {
		return nil
	}
	cell, err := s.cell(s.stored)
	if err != nil {
		return fmt.Errorf("row %d: %w", s.row.Number, err)
	}
	if cell.Text == "" {
		return nil
	}
	missing := max(0, s.stored.column+1-len(s.row.Cells))
	if s.cells += missing; s.cells > maxCells {
		return errTooManyCells
	}
	s.row.Cells = append(s.row.Cells, make([]Cell, missing)...)
	s.row.Cells[s.stored.column] = cell
	return nil
}

// spreadMerges repeats each merged cell down the rows that have other values,
// and marks the cells that it covers to its right.
func (b *workbook) spreadMerges(rows []Row, merges []area) error {
	for _, merge := range merges {
		first, found := slices.BinarySearchFunc(rows, merge.top, func(row Row, number int) int { return row.Number - number })
		if !found || rows[first].Cell(merge.left).Text == "" || merge.right < merge.left {
			continue
		}
		source := rows[first].Cell(merge.left)
		for i := first; i < len(rows) && rows[i].Number <= merge.bottom; i++ {
			missing := max(0, merge.right+1-len(rows[i].Cells))
			if b.cells += missing + merge.right + 1 - merge.left; b.cells > maxCells {
				return errTooManyCells
			}
			rows[i].Cells = append(rows[i].Cells, make([]Cell, missing)...)
			rows[i].Cells[merge.left] = source
			for column := merge.left + 1; column <= merge.right; column++ {
				rows[i].Cells[column] = Cell{Text: source.Text, Kind: Covered}
			}
		}
	}
	return nil
}
