package table

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func likeHeader(row Row) (score int) {
	for _, cell := range row.Cells {
		if cell.Text == "name" || cell.Text == "price" {
			score++
		}
	}
	return score
}

// show writes rows as "1:a|b 2:c|d".
func show(sheet Sheet) string {
	var rows []string
	for _, row := range sheet.Rows {
		var texts []string
		for _, cell := range row.Cells {
			texts = append(texts, cell.Text)
		}
		rows = append(rows, fmt.Sprint(row.Number, ":", strings.Join(texts, "|")))
	}
	return strings.Join(rows, " ")
}

func TestReadCSV(t *testing.T) {
	for text, want := range map[string]string{
		"name,price\nTent,5":                       "1:name|price 2:Tent|5",
		"name;price\r\nTent, big, red;2,4\r\n":     "1:name|price 2:Tent, big, red|2,4",
		"name\tsku\tprice\rTent\t\t5\r":            "1:name|sku|price 2:Tent||5",
		"Tents, mats, poles\n\nname;price\n;\nA;5": "1:Tents, mats, poles 3:name|price 5:A|5",
		"sep=;\nname;price\nTent;5\n":              "1:name|price 2:Tent|5",
		"name,price\n\"Two\r\nlines\",5\n\nB,6\n":  "1:name|price 2:Two\nlines|5 4:B|6",
		"name, price\n\"A, b\" , \"5\"  \n":        "1:name|price 2:A, b|5",
		"name,price\n12\" speaker,5\nB,6\n":        "1:name|price 2:12\" speaker|5 3:B|6",
		"name,price\n'=1+1,5\n'tis,6\n":            "1:name|price 2:=1+1|5 3:'tis|6",
		"name,price\nCafe\u0301\u00a0,5\n":         "1:name|price 2:Café|5",
	} {
		if sheet, err := ReadCSV(text, likeHeader); show(sheet) != want || err != nil {
			t.Errorf("%q: got %q, %v; want %q", text, show(sheet), err, want)
		}
	}
}

func TestAnOpenQuoteSwallowsNoRows(t *testing.T) {
	for _, rest := range []string{"\"Tent,5\nMat,6\n", "\"Tent,5\n\"Mat\",6\n", "\"Big\" tent,5\n", "\"Big\" tent,5,\"x\"\n"} {
		var fault *RowError
		if sheet, err := ReadCSV("name,price\n\n"+rest, likeHeader); !errors.As(err, &fault) || fault.Row != 3 {
			t.Errorf("%q: got %q, %v; want an error in row 3", rest, show(sheet), err)
		}
	}
}

func FuzzReadCSV(f *testing.F) {
	for _, seed := range []string{"name,price\nA,5\n", "sep=;\nname;price\r\n\"a\"\"b\";1", "\xff\xfen\x00", "a\"b,\"c\n", "\n\n,\n\t"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		decoded, err := Decode(data, "")
		if err != nil {
			return
		}
		sheet, _ := ReadCSV(decoded.Text, likeHeader)
		last := 0
		for _, row := range sheet.Rows {
			if row.Number <= last || row.Cell(len(row.Cells)-1).Text == "" {
				t.Fatalf("row %d after %d in %q", row.Number, last, show(sheet))
			}
			last = row.Number
		}
	})
}

// Any text that is written comes back, and none starts a formula.
func FuzzWriteCSV(f *testing.F) {
	for _, seed := range []string{"=1+1", "+1", "-", "@A1", "'=1", "''@", "'tis", "\t=1", "' =1", " '+", "a,\"b\"\n", "Größe"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var file bytes.Buffer
		if err := WriteCSV(&file, []Column{{Header: "name"}, {Header: "price"}}, [][]string{{text, "1"}}); err != nil {
			t.Fatal(err)
		}
		if written := Clean(escape(text)); written != "" && strings.ContainsRune("=+-@", rune(written[0])) {
			t.Fatalf("%q is written as a formula", text)
		}
		sheet, err := ReadCSV(strings.TrimPrefix(file.String(), byteOrderMark), likeHeader)
		if err != nil || len(sheet.Rows) != 2 || sheet.Rows[1].Cell(0).Text != Clean(text) {
			t.Fatalf("%q came back as %q, %v", text, show(sheet), err)
		}
	})
}
