package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"path"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// layout is where a workbook keeps its parts, and how its links spell them.
type layout struct {
	book, sheet, strings, styles             string
	bookLink, sheetLink, textLink, styleLink string
}

var usualLayout = layout{
	"xl/workbook.xml", "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml",
	"xl/workbook.xml", "worksheets/sheet1.xml", "sharedStrings.xml", "styles.xml",
}

func linkTo(kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="%s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%[1]s" Target="%s"/>`, kind, target)
}

// files returns a workbook with "Café" in A1, and in B1 the number 42 in a format with this id and code.
func (l layout) files(formatID int, code string) map[string]string {
	return map[string]string{
		"_rels/.rels": "<Relationships>" + linkTo("officeDocument", l.bookLink) + "</Relationships>",
		path.Join(path.Dir(l.book), "_rels", path.Base(l.book)+".rels"): "<Relationships>" +
			linkTo("worksheet", l.sheetLink) + linkTo("sharedStrings", l.textLink) + linkTo("styles", l.styleLink) + "</Relationships>",
		l.book:    `<workbook xmlns:r="r"><sheets><sheet name="Prices" r:id="worksheet"/></sheets></workbook>`,
		l.sheet:   `<worksheet><sheetData><row><c t="s"><v>0</v></c><c s="1"><v>42</v></c></row></sheetData></worksheet>`,
		l.strings: `<sst><si><t>Café</t></si></sst>`,
		l.styles: fmt.Sprintf(`<styleSheet><numFmts><numFmt numFmtId="%d" formatCode='%s'/></numFmts>`+
			`<cellXfs><xf/><xf numFmtId="%[1]d"/></cellXfs></styleSheet>`, formatID, code),
	}
}

func packed(t *testing.T, files map[string]string, as encoding.Encoding, declared string) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range files {
		w, err := archive.Create(name)
		must(t, err)
		_, err = w.Write(encoded(t, as, `<?xml version="1.0" encoding="`+declared+`"?>`+content))
		must(t, err)
	}
	must(t, archive.Close())
	return data.Bytes()
}

func TestAFormatDefinedUnderABuiltInID(t *testing.T) {
	for _, tc := range []struct {
		id           int
		code         string
		kind         Kind
		shown, label string
	}{
		{59, "yyyy", Date, "42", ""},
		{2, "0.0%", Percentage, "42", ""},
		{44, `_-"£"* #,##0.00_-`, Number, "42", "£"},
		{1, "00000", Number, "00042", ""},
		{14, "0.00", Number, "42", ""},
		{9, "General", Number, "42", ""},
		{0, "Standard", Number, "42", ""},
		{0, "G/標準", Number, "42", ""},
		{71, "", Date, "42", ""}, // not defined, and built in as a Thai date
	} {
		sheets, _, err := ReadXLSX(packed(t, usualLayout.files(tc.id, tc.code), unicode.UTF8, "UTF-8"))
		must(t, err)
		if cell := sheets[0].Rows[0].Cell(1); cell.Kind != tc.kind || cell.Shown() != tc.shown || cell.Label() != tc.label {
			t.Errorf("got kind %d, %q, label %q; want %+v", cell.Kind, cell.Shown(), cell.Label(), tc)
		}
	}
}

func TestPartsAnywhereAndInAnyEncoding(t *testing.T) {
	check := func(name string, data []byte) {
		sheets, _, err := ReadXLSX(data)
		if err != nil || len(sheets) != 1 || show(sheets[0]) != "1:Café|42" || sheets[0].Rows[0].Cell(1).Shown() != "0042" {
			t.Errorf("%s: got %+v, %v", name, sheets, err)
		}
	}
	for _, l := range []layout{
		usualLayout,
		{"book.xml", "one.xml", "text.xml", "looks.xml", "/book.xml", "one.xml", "./text.xml", "/looks.xml"},
		{"a/b/Main.xml", "a/first sheet.xml", "Text.xml", "a/b/c/s%20t.xml", "A/B/main.xml", "../first%20sheet.xml", `\text.xml`, "c/s%20t.xml"},
	} {
		files := l.files(164, "0000")
		check(l.book, packed(t, files, unicode.UTF8, "UTF-8"))
		check(l.book+" with a BOM", packed(t, files, unicode.UTF8BOM, "utf-8"))
		check(l.book+" in Latin-1", packed(t, files, charmap.ISO8859_1, "ISO-8859-1"))
		for name, form := range utf16Forms {
			check(l.book+" in "+name, packed(t, files, form, "UTF-16"))
		}
	}
}

func TestAnotherKindOfDocumentIsNoWorkbook(t *testing.T) {
	files := usualLayout.files(0, "")
	files[usualLayout.book] = "<document/>"
	if _, _, err := ReadXLSX(packed(t, files, unicode.UTF8, "UTF-8")); !errors.Is(err, errNoWorkbook) {
		t.Errorf("got %v", err)
	}
}
