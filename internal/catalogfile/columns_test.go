package catalogfile_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
)

// explaining takes headers and their meanings in turn.
func (s *shop) explaining(pairs ...string) *shop {
	var options catalogfile.Options
	for i := 0; i < len(pairs); i += 2 {
		options.Columns = append(options.Columns, catalogfile.Column{Header: pairs[i], Meaning: pairs[i+1]})
	}
	return s.with(options)
}

func TestExplainedColumns(t *testing.T) {
	for _, tc := range []struct {
		file    string
		columns []string
		want    string
	}{
		{"Prijzen\nArtikel;Naam;Dag prijs\nT;Tent;12,50\n", []string{"artikel", "SKU", "Naam", "name", "DAG_PRIJS", "price"}, "T Tent [Tent] per day=1250"},
		{"name,Code,price\nTent,x,5\n", []string{"Code", "skip"}, "- Tent [Tent] per day=500"},
		{"Item,Product,price\nT,Tent,5\n", []string{"Item", "sku"}, "T Tent [Tent] per day=500"},
		{"name,Weekend,Daarna\nTent,30,5\n", []string{"Weekend", "3 days", "Daarna", "extra day"}, "- Tent [Tent] 3 days=3000 extra day=500"},
		{"name,Uur\nTent,2\n", []string{"Uur", "price per hour"}, "- Tent [Tent] per hour=200"},
		{"name,Prijs in cents,Borg\nTent,250,100\n", []string{"Prijs in cents", "price", "Borg", "deposit in cents"}, "- Tent [Tent] per day=250 deposit=100"},
		{"name,prijs_cents,Borg (cents)\nTent,250,100\n", []string{"prijs_cents", "price", "Borg (cents)", "deposit"}, "- Tent [Tent] per day=250 deposit=100"},
		{"name,Sale price\nTent,5\n", []string{"Sale price", "price"}, "- Tent [Tent] per day=500"},
		{newBook(t, []any{"name", 1, "+"}, []any{"Tent", 5, 4}).saved(), []string{"1", "1 day", "+", "extra day"}, "- Tent [Tent] 1 day=500 extra day=400"},
	} {
		s := newShop(t).explaining(tc.columns...)
		holds(t, s.load(tc.file).Warnings)
		s.has(tc.want)
	}
}

func TestColumnsThatAreExplainedBadly(t *testing.T) {
	s := newShop(t)
	const file = "name,Dagprijs (€),Borg\nTent,5,1\n"
	s.explaining("Borg", "cost").refuse([]string{file}, `--column: "Borg=cost" has an unknown meaning; use one of id, sku, name`)
	s.explaining("Borg", "").refuse([]string{file}, "or skip")
	s.explaining(" ", "price").refuse([]string{file}, "has no header; say which column")
	s.explaining("Borg", "price", "borg", "deposit").refuse([]string{file}, `already means "price"`)
	s.explaining("Borg", "price", "Dagprijs", "skip").refuse([]string{file}, `"Dagprijs=skip" does not match any header in the files`)
	s.explaining("Brog", "price").refuse([]string{file}, `any header in the files; did you mean "Borg"?`, "has no header")
	s.explaining("Borg", "price").refuse([]string{"Naam;Borg\nTent;5\n"}, "has no header")
	s.explaining("Borg", "price").refuse([]string{example(t, "catalog.json")}, "any header in the files")
	s.explaining("Dagprijs (€)", "price").refuse([]string{file}, "is in €")
	s.explaining("Borg", "price").refuse([]string{"name,price,Borg\nTent,5,1\n"}, `leave it out with --column "Borg=skip"`)
}

func TestAHintIsOnlyForASlip(t *testing.T) {
	s := newShop(t)
	s.load(bikes)
	hint := func(file string) string {
		_, found, _ := strings.Cut(lines(s.with(catalogfile.Options{DryRun: true}).try(file).Warnings), "did you mean ")
		return found
	}
	for _, header := range []string{"Cost", "Date", "Note", "Mode", "Time", "Cost price", "Unit cost", "Rental date", "Product type", "Item note", "Barcode", "Prime", "Sale price"} {
		if got := hint("id,per," + header + "\n"); got != "" {
			t.Errorf("%q is taken for %s", header, got)
		}
	}
	for header, want := range map[string]string{"Namme": `"name"?`, "Unit prize": `"unit price"?`, "Depost": `"deposit"?`, "Periode": ""} {
		if got := hint("id,per," + header + "\n"); got != want {
			t.Errorf("%q: got %q, want %q", header, got, want)
		}
	}
}
