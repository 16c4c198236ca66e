package catalogfile_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/models"
)

// Random bytes seldom stay JSON, so this swaps each value of each example for each of the wrong kind.
func TestAnyValueInJSONMayBeWrong(t *testing.T) {
	feed, prices := example(t, "4over-feed.json"), example(t, "4over-base-prices.json")
	pricing := newShop(t)
	pricing.load(example(t, "booqable.json"))
	exported, _ := pricing.export(catalogfile.FormatJSON)
	s := newShop(t)
	s.load(feed, prices)
	s = s.with(catalogfile.Options{DryRun: true, ProductSKU: "BM-2X7-4/0"})
	option := example(t, "4over-option-prices.json")
	for _, files := range [][]string{{feed, prices, option}, {prices, feed, option}, {option}, {example(t, "booqable.json"), option}, {exported, option, "sku,deposit\nPROJ-HD,1\n"}} {
		var document any
		decoder := json.NewDecoder(strings.NewReader(files[0]))
		decoder.UseNumber()
		must(t, decoder.Decode(&document))
		refused := 0
		eachDamage(document, func() {
			damaged, err := json.Marshal(document)
			must(t, err)
			result := s.try(append([]string{string(damaged)}, files[1:]...)...)
			checkResult(t, result)
			refused += min(1, len(result.Errors))
		})
		if refused == 0 {
			t.Errorf("no damage was refused in %.80s", files[0])
		}
	}
}

func eachDamage(value any, try func()) {
	damage := func(old any, set func(any)) {
		for _, wrong := range []any{nil, "", "x", -1, []any{nil}, map[string]any{}} {
			set(wrong)
			try()
		}
		set(old)
		eachDamage(old, try)
	}
	switch value := value.(type) {
	case map[string]any:
		for key, member := range value {
			damage(member, func(v any) { value[key] = v })
		}
	case []any:
		for i, element := range value {
			damage(element, func(v any) { value[i] = v })
		}
	}
}

// fuzzImport tries any file, with others beside it, on a catalog that has some stored.
func fuzzImport(f *testing.F, options catalogfile.Options, stored []string, beside ...string) {
	s := newShop(f)
	s.load(stored...)
	options.DryRun = true
	f.Fuzz(func(t *testing.T, content string) {
		checkResult(t, (&shop{t, s.Service, options}).try(append([]string{content}, beside...)...))
	})
}

// checkResult holds of any import: it is refused with a cause, or makes a valid catalog.
func checkResult(t *testing.T, result *catalogfile.Result) {
	t.Helper()
	if len(result.Errors) == 0 {
		_, err := engine.NewSnapshot(result.Catalog.Catalog())
		must(t, err)
	} else if len(result.Changes) > 0 {
		t.Fatalf("changes beside errors: %s", changeLines(result))
	}
	for _, problem := range result.Errors {
		if problem.Message == "" || problem.Code == "" || problem.Code == models.CodeInternal {
			t.Fatalf("an error with no cause: %+v", problem)
		}
	}
}
