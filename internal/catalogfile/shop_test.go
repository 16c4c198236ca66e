package catalogfile_test

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const (
	hour = 3600
	day  = 24 * hour
)

// shop is a catalog under test. Its options go with each import.
type shop struct {
	testing.TB
	*service.Service
	options catalogfile.Options
}

func must(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func newShop(t testing.TB) *shop {
	t.Helper()
	svc, err := service.New(t.Context(), storetest.Open(t), time.Now)
	must(t, err)
	return &shop{TB: t, Service: svc}
}

func (s *shop) with(options catalogfile.Options) *shop { return &shop{s.TB, s.Service, options} }

func example(t testing.TB, name string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("..", "..", "examples", "files", name))
	must(t, err)
	return string(content)
}

// try imports files, which it names a, b and so on.
func (s *shop) try(contents ...string) *catalogfile.Result {
	s.Helper()
	var files []catalogfile.File
	for i, content := range contents {
		files = append(files, catalogfile.File{Name: string(rune('a' + i)), Content: []byte(content)})
	}
	result, err := catalogfile.Import(s.Context(), s.Service, files, s.options)
	must(s, err)
	return result
}

// load imports files, and then checks that doing so again changes nothing.
func (s *shop) load(contents ...string) *catalogfile.Result {
	s.Helper()
	result := s.try(contents...)
	if !result.Applied {
		s.Fatalf("not imported:\n%s", lines(result.Errors))
	}
	s.unchangedBy(contents...)
	return result
}

func (s *shop) unchangedBy(contents ...string) {
	s.Helper()
	revision := s.Revision()
	if again := s.try(contents...); !again.Applied || len(again.Changes) > 0 || s.Revision() != revision {
		s.Fatalf("importing again changed %s\n%s", changeLines(again), lines(again.Errors))
	}
}

// refuse checks that nothing is written, and that there is one error for each of wanted, holding that text.
func (s *shop) refuse(contents []string, wanted ...string) {
	s.Helper()
	revision := s.Revision()
	result := s.try(contents...)
	if result.Applied || s.Revision() != revision || len(result.Changes) > 0 {
		s.Errorf("%q was imported:\n%s", contents, s.list())
		return
	}
	holds(s, result.Errors, wanted...)
}

func holds(t testing.TB, problems []report.Problem, wanted ...string) {
	t.Helper()
	if !slices.EqualFunc(problems, wanted, func(p report.Problem, part string) bool { return strings.Contains(p.String(), part) }) {
		t.Errorf("got:\n%s\nwant:\n%s", lines(problems), strings.Join(wanted, "\n"))
	}
}

func lines(problems []report.Problem) string {
	var texts []string
	for _, problem := range problems {
		texts = append(texts, problem.String())
	}
	return strings.Join(texts, "\n")
}

func show[T any](p *T) string {
	if p == nil {
		return "-"
	}
	return fmt.Sprint(*p)
}

func changeLines(result *catalogfile.Result) string {
	var texts []string
	for _, c := range result.Changes {
		texts = append(texts, fmt.Sprintf("%s %s %s, %s: %s to %s", c.Action, c.Kind, c.Name, show(c.Detail), show(c.OldPriceInCents), show(c.NewPriceInCents)))
	}
	return strings.Join(texts, "\n")
}

// list writes a line for each product: "SKU name [group] per day=1850 deposit=100".
func (s *shop) list() string {
	catalog := s.Snapshot()
	var texts []string
	for _, p := range engine.All[*models.Product](catalog) {
		text := fmt.Sprintf("%s %s [%s]", show(p.SKU), p.Name, engine.Get[*models.ProductGroup](catalog, p.ProductGroupID).Name)
		for _, price := range pricelist.Prices(catalog, p) {
			if price.Label != "deposit" || price.Cents != 0 {
				text += fmt.Sprintf(" %s=%d", price.Label, price.Cents)
			}
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, "\n")
}

func (s *shop) has(products ...string) {
	s.Helper()
	if got, want := s.list(), strings.Join(products, "\n"); got != want {
		s.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func (s *shop) product(sku string) *models.Product {
	s.Helper()
	found := s.Snapshot().ProductsBySKU(sku)
	if len(found) != 1 {
		s.Fatalf("%d products have the SKU %s", len(found), sku)
	}
	return found[0]
}

func (s *shop) group(sku string) *models.ProductGroup {
	return engine.Get[*models.ProductGroup](s.Snapshot(), s.product(sku).ProductGroupID)
}

func (s *shop) costs(id string, period engine.Period, want money.Cents) {
	s.Helper()
	pricer, err := s.Snapshot().Pricer(engine.Request{Period: period})
	must(s, err)
	price, err := pricer.Item(id)
	must(s, err)
	if price.PriceEachInCents != want {
		s.Errorf("%s for %s seconds costs %d, want %d", price.Item.ItemName(), show(price.ChargeLength()), price.PriceEachInCents, want)
	}
}

func lasting(seconds int) engine.Period { return engine.Period{ChargeLength: &seconds} }

func (s *shop) export(format string) (content string, warnings []string) {
	s.Helper()
	var file bytes.Buffer
	warnings, err := catalogfile.Export(&file, s.Snapshot(), format)
	must(s, err)
	return file.String(), warnings
}

func (s *shop) put(records ...models.Record) {
	s.Helper()
	_, err := s.Write(s.Context(), func(ed *service.Editor) error {
		for _, record := range records {
			ed.Put(record)
		}
		return nil
	})
	must(s, err)
}
