package catalogfile_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/ratebook/ratebook/internal/catalogfile"
)

func TestEveryWayOfSavingGivesTheSameCatalog(t *testing.T) {
	const clean = "sku,name,price,per,deposit\n007,Café bar,1234.50,week,25\nMAT,Mat,2.40,hour,0\n"
	encoded := func(as encoding.Encoding, text string) string {
		saved, err := as.NewEncoder().String(text)
		must(t, err)
		return saved
	}
	replaced := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	header := func(names string) string { return replaced("sku,name,price,per,deposit", names) }
	for name, file := range map[string]string{
		"clean":                        clean,
		"semicolons":                   replaced(",", ";"),
		"tabs":                         replaced(",", "\t"),
		"a line for Excel":             "sep=;\n" + replaced(",", ";"),
		"byte order mark":              "\ufeff" + clean,
		"UTF-16 with tabs":             encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), replaced(",", "\t", "\n", "\r\n")),
		"UTF-16 big-endian":            encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), clean),
		"UTF-16 with no mark":          encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), clean),
		"a no-break space in a name":   replaced("Café bar", "Café\u00a0bar"),
		"decomposed accents":           replaced("é", "e\u0301"),
		"CRLF":                         replaced("\n", "\r\n"),
		"CR":                           replaced("\n", "\r"),
		"no last line end":             strings.TrimSpace(clean),
		"title rows":                   "[Draft] Prices; summer, 2030\nProduct,,Price\n\n" + clean,
		"a year in brackets":           "[2030]  Prices\n" + clean,
		"a title in braces":            "{Draft}\n" + clean,
		"a title like a shop's header": "Title,List price\n" + clean,
		"empty rows":                   replaced("\n", "\n,,,,\n  \n\n"),
		"a header on each page":        replaced("MAT,", "sku,name,price,per,deposit\nMAT,"),
		"trailing separators":          replaced("\n", ",\n"),
		"spaces around cells":          replaced(",", " , "),
		"letter case and spaces":       header(" SKU ,Name,PRICE, Per,Deposit "),
		"other spellings":              header("Code,Item,Base Price,Period,Security deposit"),
		"Booqable's headers":           header("sku,product,base_price_as_decimal,price_period,deposit_as_decimal"),
		"a currency in headers":        header("sku,name,Price (€),per,Deposit in EUR"),
		"cents":                        replaced("price,", "basePriceInCents,", "deposit", "Deposit in cents", "1234.50", "123450", "2.40", "240", ",25", ",2500"),
		"1,234.50":                     replaced("1234.50", `"1,234.50"`),
		"1.234,50 and 2,4":             replaced(",", ";", "1234.50", "1.234,50", "2.40", "2,4"),
		"1 234,50":                     replaced(",", ";", "1234.50", "1 234,50", "2.40", "2,40"),
		"a narrow no-break space":      replaced(",", ";", "1234.50", "1\u202f234,50\u00a0€", "2.40", "2,40"),
		"25 EUR":                       replaced(",25", ",25 EUR"),
		"periods in other words":       replaced("week", "Per week", "hour", "HOURLY"),
		"columns in any order":         "deposit,per,price,name,sku\n25,week,1234.50,Café bar,007\n0,hour,2.40,Mat,MAT\n",
	} {
		t.Run(name, func(t *testing.T) {
			s := newShop(t).with(catalogfile.Options{Currency: "eur"})
			holds(t, s.load(file).Warnings)
			s.has("007 Café bar [Café bar] per week=123450 deposit=2500", "MAT Mat [Mat] per hour=240")
		})
	}
}

// book builds a workbook. Its methods set the first sheet.
type book struct {
	testing.TB
	*excelize.File
}

const first = "Sheet1"

func newBook(t testing.TB, rows ...[]any) book {
	b := book{t, excelize.NewFile()}
	b.sheet(first, rows...)
	return b
}

func (b book) sheet(name string, rows ...[]any) {
	_, err := b.NewSheet(name)
	must(b, err)
	for i, row := range rows {
		cell, err := excelize.CoordinatesToCellName(1, i+1)
		must(b, err, b.SetSheetRow(name, cell, &row))
	}
}

func (b book) format(cell, code string) {
	style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &code})
	must(b, err, b.SetCellStyle(first, cell, cell, style))
}

func (b book) saved() string {
	content, err := b.WriteToBuffer()
	must(b, err)
	return content.String()
}

func TestWorkbook(t *testing.T) {
	b := newBook(t,
		[]any{"Price list"},
		[]any{},
		[]any{"SKU", "Name", "Group", "Price"},
		[]any{42, "Small", "Tent"},
		[]any{"0043", "Large", nil, "1.234,50"},
	)
	must(t, b.SetCellDefault(first, "D4", "18.499999999999996"), b.MergeCell(first, "A1", "D1"), b.MergeCell(first, "C4", "C5"))
	b.format("A4", "0000")
	b.format("D4", `"$"#,##0.00`)
	b.sheet("Print", []any{"name", "run size", "price"}, []any{"Flyer", 1000, 64})
	b.sheet("Notes", []any{"Ask about deposits"})
	b.sheet("Last year", []any{"sku", "price"}, []any{"0043", 1})
	must(t, b.SetSheetVisible("Last year", false))

	s := newShop(t)
	holds(t, s.load(b.saved()).Warnings, `sheet "Last year": is hidden`, `sheet "Notes": has no header`)
	s.has("0042 Small [Tent] per day=1850", "0043 Large [Tent] per day=123450", "- Flyer [Flyer] run of 1000=6400")
}

func TestWorkbookCellsThatAreNoPrice(t *testing.T) {
	b := newBook(t, []any{"name", "price", "deposit"}, []any{"A", 1.234}, []any{"B", 47575}, []any{"C", 5}, []any{"D"}, []any{"E", 5}, []any{"F", true})
	b.format("B3", "d.m")
	b.format("B4", `#,##0.00\ [$€-407]`)
	must(t, b.SetCellFormula(first, "B5", "B4*2"), b.MergeCell(first, "B6", "C6"))
	newShop(t).refuse([]string{b.saved()},
		`a, sheet "Sheet1", row 2, column "price": "1.234" has more decimals than USD`,
		`row 3, column "price": "47575" is a date`,
		`row 4, column "price": "5" is in €`,
		`row 5, column "price": "=B4*2" is a formula with no saved value`,
		`row 6, column "deposit": "5" is merged`,
		`row 7, column "price": "TRUE" is not an amount`)
}

func TestFilesThatCannotBeRead(t *testing.T) {
	s := newShop(t)
	for content, want := range map[string]string{
		" \n":                                "a: is empty",
		"A,Tent,5\n":                         "a: has no header",
		"sku,cost\nA,5\n":                    "a: has no header",
		"{\n\"data\": [,]}":                  "a: is not valid JSON at line 2",
		`{"data":[]}{"data":[]}`:             "extra text after the document",
		`[{"sku":"A"}]`:                      `must be an object with "formatVersion"`,
		`["a", 1]`:                           "is JSON in an unknown format",
		`[[1], 2]`:                           "is JSON in an unknown format",
		`[null]`:                             "is JSON in an unknown format",
		`"sku,name"`:                         "is JSON in an unknown format",
		`["entities", [{"sku":"","name":"",`: "is not valid JSON",
		`{data: []}`:                         "is not valid JSON",
		"// May\n{\"data\": []}":             "line 1: invalid character '/'",
		"/* May\n*/ {\"data\": []}":          "line 1: invalid character '/'",
		"```json\n{\"data\": []}\n```":       "line 1: invalid character '`'",
		"// May\nsku,cost\nA,5\n":            "a: has no header",
		"/**/\nsku,cost\nA,5\n/**/":          "a: has no header",
		`{"errors":[]}`:                      "is an API's error message",
	} {
		s.refuse([]string{content}, want)
	}
	s.refuse(nil, "no file")
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestAFileOverTheLimitIsNotReadToItsEnd(t *testing.T) {
	sparse, err := os.Create(filepath.Join(t.TempDir(), "big.csv"))
	must(t, err, sparse.Truncate(100<<20+1))
	file, err := catalogfile.ReadFile("big.csv", sparse)
	piped, pipeErr := catalogfile.ReadFile("pipe", endless{})
	if must(t, err, pipeErr, sparse.Close()); len(file.Content) > 0 {
		t.Error("a file of known size was read")
	}
	result, err := catalogfile.Import(t.Context(), newShop(t).Service, []catalogfile.File{file, piped}, catalogfile.Options{})
	must(t, err)
	holds(t, result.Errors, "big.csv: is larger than the limit of 100 MB", "pipe: is larger than the limit of 100 MB")
}

func TestAJSONExportMayBeOverTheLimit(t *testing.T) {
	s := newShop(t)
	s.load(bikes)
	exported, _ := s.export(catalogfile.FormatJSON)
	path := filepath.Join(t.TempDir(), "big.json")
	// The padding stands before the records, so that a file cut at the limit would lose them.
	must(t, os.WriteFile(path, []byte(strings.Replace(exported, ",", ","+strings.Repeat(" ", 100<<20), 1)), 0o600))
	opened, err := os.Open(path)
	must(t, err)
	file, err := catalogfile.ReadFile("big.json", opened)
	must(t, err, opened.Close())
	other := newShop(t)
	result, err := catalogfile.Import(t.Context(), other.Service, []catalogfile.File{file}, catalogfile.Options{})
	must(t, err)
	holds(t, result.Errors)
	other.has(small, large)

	piped, err := catalogfile.ReadFile("pipe", bytes.NewReader(file.Content))
	if must(t, err); len(piped.Content) != len(file.Content) {
		t.Errorf("%d of %d bytes were read from a pipe", len(piped.Content), len(file.Content))
	}
}

func TestCodePages(t *testing.T) {
	const lodz = "sku,name,price\nL,\xa3\xf3d\xbf,3\n" // Łódż in Windows-1250
	s := newShop(t)
	holds(t, s.load(lodz).Warnings, `a: is read as windows-1252, which gives "£ód¿" in line 2; if that is wrong, name its encoding with --encoding`)
	holds(t, s.with(catalogfile.Options{Encoding: "windows-1250"}).load(lodz).Warnings, `a: is read as windows-1250, which gives "Łódż" in line 2`)
	s.has("L Łódż [£ód¿] per day=300")

	exported, _ := s.export(catalogfile.FormatJSON)
	s.with(catalogfile.Options{Encoding: "windows-1250"}).unchangedBy(exported)
	s.with(catalogfile.Options{Encoding: "polish"}).refuse([]string{lodz}, `--encoding: "polish" is not a known encoding`)
}
