package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/storetest"
)

// fileCommands runs import and export on one database.
type fileCommands struct {
	*testing.T
	database string
}

func newFileCommands(t *testing.T) fileCommands { return fileCommands{t, storetest.Location(t)} }

func (c fileCommands) run(wantStatus int, stdin string, args ...string) (stdout, stderr string) {
	c.Helper()
	var out, errs bytes.Buffer
	status := Run(c.Context(), append(args, "--db", c.database), Environment{Stdin: strings.NewReader(stdin), Stdout: &out, Stderr: &errs})
	if status != wantStatus {
		c.Fatalf("%q exits %d, want %d: %s", args, status, wantStatus, &errs)
	}
	return out.String(), errs.String()
}

func (c fileCommands) expect(got, want string) {
	c.Helper()
	if got != want {
		c.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestImportShowsADryRunAsATable(t *testing.T) {
	c := newFileCommands(t)
	out, errs := c.run(0, "", "import", filepath.Join("..", "..", "examples", "files", "price-list.csv"))
	c.expect(out+errs, "Imported: 1 new product group, 5 new products.\n")

	const raise = "sku,name,price,note\n0101,,45,\nSTAGE,,1250,\nX,\x1b[2JPump,2,\n"
	out, errs = c.run(0, raise, "import", "-", "--dry-run")
	c.expect(out, `CHANGE           SKU    NAME              WHAT          OLD      NEW
changed product  0101   Pavilion 3 x 3 m  per day     42.50    45.00
changed product  STAGE  Stage 6 x 4 m     per week  1180.00  1250.00
new product      X      \x1b[2JPump       per day               2.00

Dry run, so nothing was written: 2 changed products, 1 new product.
`)
	if !strings.HasPrefix(errs, `warning: standard input, row 1, column "D": "note" is not a known column`) {
		t.Errorf("got %s", errs)
	}
	out, _ = c.run(0, raise, "import", "-")
	c.expect(out, "Imported: 2 changed products, 1 new product.\n")
	out, _ = c.run(0, raise, "import", "-")
	c.expect(out, "Nothing to change.\n")
}

func TestImportReportsEveryError(t *testing.T) {
	c := newFileCommands(t)
	const bad = "name,price\nTent,twelve\nMat,-1\n"
	out, errs := c.run(1, bad, "import", "-")
	c.expect(out+errs, `error: standard input, row 2, column "price": "twelve" is not an amount such as 18.50
error: standard input, row 3, column "price": "-1" is negative
Nothing was written: 2 errors.
`)
	out, errs = c.run(1, bad, "import", "-", "--json")
	var result catalogfile.Result
	if err := json.Unmarshal([]byte(out), &result); err != nil || errs != "" || result.Applied || len(result.Errors) != 2 ||
		result.Errors[1].Row != 3 || result.Errors[1].Value != "-1" || result.Errors[1].Code != "INVALID" {
		t.Errorf("got %s%s, %v", out, errs, err)
	}
}

func TestImportNamesEachFileThatItCannotOpen(t *testing.T) {
	missing, folder := filepath.Join(t.TempDir(), "missing.csv"), t.TempDir()
	_, errs := newFileCommands(t).run(1, "", "import", missing, folder, "-", "-")
	for _, want := range []string{missing + " cannot be read", folder + " cannot be read", "- is named twice"} {
		if !strings.Contains(errs, want) {
			t.Errorf("no %q in %s", want, errs)
		}
	}
}

func TestImportProgressIsOnlyForATerminal(t *testing.T) {
	logFile, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	if bar := progressFor(logFile, []catalogfile.File{{Content: make([]byte, 1<<20)}}); bar.w != nil || logFile.Close() != nil {
		t.Error("a file gets a progress bar")
	}
	var screen bytes.Buffer
	bar := &progress{w: &screen}
	bar.show("Matching rows", 1, 4)
	if bar.clear(); !strings.Contains(screen.String(), "Matching rows") || !strings.HasSuffix(screen.String(), "\r") {
		t.Errorf("the bar was not drawn and cleared: %q", &screen)
	}
}

func TestImportTakesColumnsAndAnEncoding(t *testing.T) {
	c := newFileCommands(t)
	const file = "Towar;Cena, netto (1=1)\n\xa3\xf3d\x9f;12,50\n"
	out, _ := c.run(0, file, "import", "-", "--dry-run", "--encoding", "windows-1250", "--column", "Towar=name", "--column", "Cena, netto (1=1)=price")
	if !strings.Contains(out, "Łódź  per day       12.50") {
		t.Errorf("got %s", out)
	}
	_, errs := c.run(1, file, "import", "-", "--column", "Towar")
	c.expect(errs, `ratebook: --column: "Towar" must be HEADER=MEANING, as in "Dagprijs=price"`+"\n")
}

func TestImportIntoAPriceList(t *testing.T) {
	c := demoCommands(t)
	const sheet = "sku,group,price,discount\nPARTY-TENT,,92.50,\n,Boats,,20\n"
	out, errs := c.run(0, sheet, "import", "-", "--price-list", "TRADE", "--dry-run")
	c.expect(out+errs, `CHANGE                    SKU         NAME                       WHAT          OLD    NEW
changed price list entry  PARTY-TENT  Trade: Party tent 4 × 8 m  base price  95.00  92.50
new price list entry                  Trade: all of Boats        20% off

Dry run, so nothing was written: 1 changed price list entry, 1 new price list entry.
`)
	for _, flags := range [][]string{{"--draft", "Spring"}, nil} {
		args := append([]string{"import", "-", "--price-list", "trade-prices"}, flags...)
		if out, _ = c.run(0, sheet, args...); !strings.Contains(out, "1 changed price list entry, 1 new price list entry.") {
			t.Errorf("%q gives %s", flags, out)
		}
		out, _ = c.run(0, sheet, args...)
		c.expect(out, "Nothing to change.\n")
	}
	for name, want := range map[string]string{
		"Trde": `--price-list: no price list is named "Trde"; did you mean "Trade"?`, " ": "--price-list is empty; give it a value, or leave it out",
	} {
		for _, command := range [][]string{{"import", "-"}, {"export"}} {
			out, errs = c.run(1, sheet, append(command, "--price-list", name)...)
			c.expect(out+errs, "ratebook: "+want+"\n")
		}
	}
}

func TestImportIntoAPriceListOfADraft(t *testing.T) {
	c := demoCommands(t)
	const list = `{"formatVersion": 1, "priceLists": [{"id": "japan", "name": "Japan", "priority": 0, "currency": "JPY",
		"createdAt": "2025-01-01T00:00:00Z", "updatedAt": "2025-01-01T00:00:00Z"}]}`
	const sheet = "sku,price\nHELMET,¥450\n"
	c.run(0, list, "import", "-", "--draft", "Japan")
	c.run(1, sheet, "import", "-", "--price-list", "Japan")
	args := []string{"import", "-", "--price-list", "Japan", "--draft", "Japan"}
	if out, _ := c.run(0, sheet, append(args, "--dry-run")...); !strings.Contains(out, " JPY 450\n") {
		t.Errorf("got %s", out)
	}
	if out, _ := c.run(0, sheet, append(args, "--json")...); !strings.Contains(out, `"newPriceInCents": 450,`) || !strings.Contains(out, `"currency": "JPY"`) {
		t.Errorf("got %s", out)
	}
}
