package table

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Excelize's row stream gives values only, and ends quietly at broken XML. Its
// other way loads a whole sheet, and searches every merged range for each cell.
// So one pass here collects the rest: types, styles, unsaved formulas and merges.

var (
	errNoWorkbook = errors.New("is a ZIP archive but not an XLSX workbook; save it as XLSX or CSV")
	errRowOrder   = errors.New("its rows are out of order")
)

type sheetPart struct {
	name   string
	hidden bool
	file   *zip.File
}

type relationships struct {
	Links []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

// sheetParts finds the worksheets of a workbook, in the order of their tabs.
func sheetParts(archive *zip.Reader) ([]sheetPart, error) {
	files := map[string]*zip.File{}
	for _, file := range archive.File {
		files[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	var links relationships
	var book struct {
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			Link  string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	bookFile, linksFile := files["xl/workbook.xml"], files["xl/_rels/workbook.xml.rels"]
	if bookFile == nil || linksFile == nil {
		return nil, errNoWorkbook
	}
	if err := cmp.Or(decodePart(bookFile, &book), decodePart(linksFile, &links)); err != nil {
		return nil, damaged(err)
	}
	targets, charts := map[string]*zip.File{}, map[string]bool{}
	for _, link := range links.Links {
		target, absolute := strings.CutPrefix(strings.ReplaceAll(link.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		targets[link.ID], charts[link.ID] = files[strings.ToLower(target)], path.Base(link.Type) != "worksheet"
	}
	var parts []sheetPart
	for _, sheet := range book.Sheets {
		if charts[sheet.Link] {
			continue
		}
		if targets[sheet.Link] == nil {
			return nil, damaged(errors.New("sheet " + strconv.Quote(sheet.Name) + " is missing"))
		}
		parts = append(parts, sheetPart{sheet.Name, sheet.State != "" && sheet.State != "visible", targets[sheet.Link]})
		delete(targets, sheet.Link)
	}
	return parts, nil
}

func decodePart(file *zip.File, into any) error {
	content, err := file.Open()
	if err != nil {
		return err
	}
	return errors.Join(xml.NewDecoder(content).Decode(into), content.Close())
}

type cellFacts struct {
	column, style int
	valueType     string
	formula       string // only if it has no saved value
}

type area struct{ left, top, right, bottom int } // columns from 0, rows from 1, all included

type layout struct {
	rows   map[int][]cellFacts // the cells that hold something
	merges []area

	row, cells int
	cell       cellFacts
	hasFormula bool
	hasValue   bool
	saved      bool   // the cell has a value element, be it empty
	inside     string // the element whose text comes next
}

func scanLayout(file *zip.File) (*layout, error) {
	found := &layout{rows: map[int][]cellFacts{}}
	return found, decodePart(file, found)
}

// UnmarshalXML walks the sheet without keeping it.
func (l *layout) UnmarshalXML(decoder *xml.Decoder, _ xml.StartElement) error {
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = l.open(token)
		case xml.CharData:
			l.text(token)
		case xml.EndElement:
			err = l.close(token.Name.Local)
		}
		if err != nil {
			return err
		}
	}
}

func (l *layout) open(element xml.StartElement) (err error) {
	attribute := func(name string) string {
		for _, found := range element.Attr {
			if found.Name.Local == name {
				return found.Value
			}
		}
		return ""
	}
	switch l.inside = element.Name.Local; l.inside {
	case "row":
		previous := l.row
		l.row, l.cell.column = l.row+1, -1
		if number := attribute("r"); number != "" {
			l.row, err = strconv.Atoi(number)
		}
		if err == nil && l.row <= previous {
			err = errRowOrder
		}
	case "c":
		l.cell = cellFacts{column: l.cell.column + 1, valueType: attribute("t")}
		l.hasFormula, l.hasValue, l.saved = false, false, false
		l.cell.style, _ = strconv.Atoi(attribute("s")) // absent means style 0
		if name := attribute("r"); name != "" {
			l.cell.column, _, err = excelize.CellNameToCoordinates(name)
			l.cell.column--
		}
	case "f":
		l.hasFormula = true
	case "v":
		l.saved = true
	case "mergeCell":
		first, last, _ := strings.Cut(attribute("ref"), ":")
		left, top, firstErr := excelize.CellNameToCoordinates(first)
		right, bottom, lastErr := excelize.CellNameToCoordinates(cmp.Or(last, first))
		l.merges, err = append(l.merges, area{left - 1, top, right - 1, bottom}), cmp.Or(firstErr, lastErr)
	}
	return err
}

func (l *layout) text(text xml.CharData) {
	switch l.inside {
	case "f":
		l.cell.formula = string(text)
	case "v":
		l.hasValue = true
	case "t":
		l.hasValue = l.hasValue || len(text) > 0
	}
}

func (l *layout) close(name string) error {
	l.inside = ""
	if name != "c" {
		return nil
	}
	// A formula that gives "" has an empty value, of the type str.
	if l.hasFormula && !l.hasValue && (!l.saved || l.cell.valueType != "str") {
		l.cell.formula = "=" + l.cell.formula
	} else if l.cell.formula = ""; !l.hasValue {
		return nil
	}
	if l.cells++; l.cells > maxCells {
		return errTooManyCells
	}
	l.rows[l.row] = append(l.rows[l.row], l.cell)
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
