package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func must(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// workbookWith saves a workbook whose first sheet is this XML, with a style for each number format.
func workbookWith(t testing.TB, sheetXML string, formats ...excelize.Style) []byte {
	t.Helper()
	file := excelize.NewFile()
	for _, format := range formats {
		_, err := file.NewStyle(&format)
		must(t, err)
	}
	saved, err := file.WriteToBuffer()
	must(t, err)
	source, err := zip.NewReader(bytes.NewReader(saved.Bytes()), int64(saved.Len()))
	must(t, err)
	var result bytes.Buffer
	archive := zip.NewWriter(&result)
	for _, part := range source.File {
		if part.Name != "xl/worksheets/sheet1.xml" {
			must(t, archive.Copy(part))
			continue
		}
		w, err := archive.Create(part.Name)
		must(t, err)
		_, err = io.WriteString(w, `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">`+sheetXML+`</worksheet>`)
		must(t, err)
	}
	must(t, archive.Close())
	return result.Bytes()
}

func custom(code string) excelize.Style { return excelize.Style{CustomNumFmt: &code} }

func TestWorkbookCells(t *testing.T) {
	for _, tc := range []struct {
		xml          string
		format       excelize.Style
		kind         Kind
		shown, label string
	}{
		{xml: `><v>18.499999999999996</v>`, kind: Number, shown: "18.5"},
		{xml: `><v>0.30000000000000004</v>`, kind: Number, shown: "0.3"},
		{xml: `><v>18.4999999999999</v>`, kind: Number, shown: "18.4999999999999"},
		{xml: `><v>1.25E+3</v>`, kind: Number, shown: "1250"},
		{xml: `><v>7.0000000000000007E-2</v>`, kind: Number, shown: "0.07"},
		{xml: `><v>1.234</v>`, kind: Number, shown: "1.234"},
		{xml: ` t="inlineStr"><is><t> 1.234 </t></is>`, kind: Text, shown: "1.234"},
		{xml: ` t="inlineStr"><is><r><t>Big </t></r><r><rPr><b/></rPr><t>tent_x0021_</t></r><rPh><t>tento</t></rPh></is>`, kind: Text, shown: "Big tent!"},
		{xml: `><f>B1*2</f><v>37</v>`, kind: Number, shown: "37"},
		{xml: ` t="str"><f>B1</f><v>Tent</v>`, kind: Text, shown: "Tent"},
		{xml: ` t="str"><f>""</f><v></v>`, kind: Text},
		{xml: `><f>B1*2</f>`, kind: Unsaved, shown: "=B1*2"},
		{xml: `><f>B1*2</f><v/>`, kind: Unsaved, shown: "=B1*2"},
		{xml: ` t="str"><f>B1*2</f>`, kind: Unsaved, shown: "=B1*2"},
		{xml: ` t="e"><f>1/0</f><v>#DIV/0!</v>`, kind: Failure, shown: "#DIV/0!"},
		{xml: ` t="b"><v>1</v>`, kind: Text, shown: "TRUE"},
		{` s="1"><v>42</v>`, custom("0000"), Number, "0042", ""},
		{` s="1"><v>1042</v>`, custom(`00\-000`), Number, "01-042", "-"},
		{` s="1"><v>18.5</v>`, custom(`#,##0.00\ [$€-407]`), Number, "18.5", "€"},
		{` s="1"><v>18.5</v>`, custom(`_("$"* #,##0.00_);_("$"* \(#,##0.00\)`), Number, "18.5", "$"},
		{` s="1"><v>18.5</v>`, custom(`£#,##0.00`), Number, "18.5", "£"},
		{` s="1"><v>18.5</v>`, custom(`$#,##0.00`), Number, "18.5", "$"},
		{` s="1"><v>18.5</v>`, custom(`#,##0.00 "USD"`), Number, "18.5", "USD"},
		{` s="1"><v>18.5</v>`, custom(`#,##0.00 €`), Number, "18.5", "€"},
		{` s="1"><v>47575</v>`, custom(`dd\.mmm`), Date, "47575", "."},
		{` s="1"><v>47575</v>`, excelize.Style{NumFmt: 16}, Date, "47575", ""},
		{` s="1"><v>0.15</v>`, excelize.Style{NumFmt: 9}, Percentage, "0.15", ""},
	} {
		sheets, _, err := ReadXLSX(workbookWith(t, `<sheetData><row r="3"><c r="B3"`+tc.xml+`</c><c><v>1</v></c></row></sheetData>`, tc.format))
		must(t, err)
		row := sheets[0].Rows[0]
		if cell := row.Cell(1); row.Number != 3 || cell.Kind != tc.kind || cell.Shown() != tc.shown || cell.Label() != tc.label {
			t.Errorf("%s: got row %d, kind %d, %q, label %q; want %+v", tc.xml, row.Number, cell.Kind, cell.Shown(), cell.Label(), tc)
		}
	}
}

const mergedSheet = `<sheetData><row><c><v>1</v></c></row><row><c><v>2</v></c><c><v>3</v></c></row><row><c/><c><v>4</v></c></row></sheetData>
<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="A2:A4"/></mergeCells>`

func TestMergedCells(t *testing.T) {
	sheets, _, err := ReadXLSX(workbookWith(t, mergedSheet))
	must(t, err)
	if got := show(sheets[0]); got != "1:1|1 2:2|3 3:2|4" || sheets[0].Rows[0].Cell(1).Kind != Covered {
		t.Errorf("got %q, %+v", got, sheets[0].Rows[0])
	}
}

func TestHiddenSheetsAreNamedAndNotRead(t *testing.T) {
	file := excelize.NewFile()
	for _, name := range []string{"Old", "New"} {
		_, err := file.NewSheet(name)
		must(t, err, file.SetCellStr(name, "A1", name))
	}
	must(t, file.SetSheetVisible("Old", false))
	saved, err := file.WriteToBuffer()
	must(t, err)
	sheets, hidden, err := ReadXLSX(saved.Bytes())
	if err != nil || len(sheets) != 2 || show(sheets[1]) != "1:New" || strings.Join(hidden, ",") != "Old" {
		t.Errorf("got %+v, %v, %v", sheets, hidden, err)
	}
}

func TestWorkbooksRefused(t *testing.T) {
	archiveOf := func(size uint64) []byte {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		_, err := archive.CreateRaw(&zip.FileHeader{Name: "content.xml", Method: zip.Deflate, UncompressedSize64: size})
		must(t, err, archive.Close())
		return data.Bytes()
	}
	whole := workbookWith(t, mergedSheet)
	for _, tc := range []struct {
		data  []byte
		cause string
	}{
		{archiveOf(maxUnpacked + 1), "limit of 1 GB"},
		{archiveOf(0), "not an XLSX workbook"},
		{workbookWith(t, `<sheetData><row r="2"><c><v>1</v></c></row><row r="1"><c><v>2</v></c></row></sheetData>`), "out of order"},
		{workbookWith(t, `<sheetData><row r="2"><c t="s"><v>7</v></c></row></sheetData>`), "row 2: the text of a cell is missing"},
		{whole[:len(whole)/2], "damaged"},
		{workbookWith(t, `<sheetData><row><c><v>1</v></c></row><row><c><v>2`), "damaged"},
	} {
		if _, _, err := ReadXLSX(tc.data); err == nil || !strings.Contains(err.Error(), tc.cause) {
			t.Errorf("got %v, want %q", err, tc.cause)
		}
	}
}

func TestWriteXLSX(t *testing.T) {
	var file bytes.Buffer
	columns := []Column{{Header: "sku"}, {Header: "price", Numeric: true, Decimals: 2}}
	must(t, WriteXLSX(&file, "Prices", columns, [][]string{{"0042", "18.50"}, {"=1+1", "90071992547409.91"}}))
	sheets, _, err := ReadXLSX(file.Bytes())
	must(t, err)
	rows := sheets[0].Rows
	if got := show(sheets[0]); got != "1:sku|price 2:0042|18.5 3:=1+1|90071992547409.91" || rows[1].Cell(1).Kind != Number || rows[2].Cell(0).Kind != Text {
		t.Errorf("got %q: %+v", got, rows)
	}
}

func FuzzReadXLSX(f *testing.F) {
	f.Add(mergedSheet, "0000")
	f.Add(`<sheetData><row r="2"><c r="C2" s="1"><f>A1</f><v>1E-2</v></c><c t="s"><v>9</v></c></row></sheetData>`, `[$€-407]#,##0.00;[Red]-0`)
	f.Add(`<sheetData><row r="5"><c s="1"><v>7</v></c></row><row r="-1"><c s="99"><v>1</v></c></row></sheetData>`, `"`)
	f.Fuzz(func(t *testing.T, sheetXML, code string) {
		sheets, _, err := ReadXLSX(workbookWith(t, sheetXML, custom("0"+code)))
		if err != nil {
			return
		}
		for _, row := range sheets[0].Rows {
			for _, cell := range row.Cells {
				if cell.Kind == Number && (strings.Trim(cell.Text, "-.0123456789") != "" || cell.Shown() == "") {
					t.Fatalf("the number %q is shown as %q", cell.Text, cell.Shown())
				}
			}
		}
	})
}
