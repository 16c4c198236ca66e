package catalogfile_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// fullShop has every kind of record, and products that a price list holds badly.
func fullShop(t testing.TB) *shop {
	s := newShop(t)
	_, err := demo.Fill(t.Context(), s.Service)
	must(t, err)
	var files []string
	for _, name := range []string{"price-list.csv", "rate-table.csv", "run-sizes.csv", "booqable.json", "4over-feed.json", "4over-base-prices.json"} {
		files = append(files, example(t, name))
	}
	s.load(files...)
	odd := models.NewProductGroup("odd")
	odd.Name = "@odd\u00a0one "
	records := []models.Record{odd}
	for i, name := range []string{"=1+1", "'=2", " -3\r\nthree ", "Cafe\u0301", "Party\u00a0tent", "Total", "name", "a_x0041_\x01b", "Total"} {
		product := &models.Product{Meta: models.Meta{ID: service.NewID()}, ProductGroupID: "odd", Name: name, BasePriceInCents: money.MaxCents - 1}
		if i < 3 {
			product.SKU = new([]string{"+1", "1.5E+10", "101"}[i])
		}
		records = append(records, product)
	}
	ranged := layout.Copy(s.product("MENU-A4"))
	ranged.QuantityPrices = append(ranged.QuantityPrices, &models.QuantityPrice{StartQty: 300, PricePerQtyInCents: money.MustDecimal("15"), Qty: 1})
	cheapest := layout.Copy(engine.Get[*models.PriceStructure](s.Snapshot(), s.group("LIFT").StructureID()))
	cheapest.TileStrategy = models.TilesCheapest
	s.put(append(records, ranged, cheapest)...)
	_, err = s.Write(t.Context(), func(ed *service.Editor) error {
		ed.Archive(s.group("SANDER"))
		return nil
	})
	must(t, err)
	return s
}

func TestJSONComesBackByteForByte(t *testing.T) {
	for name, s := range map[string]*shop{"full": fullShop(t), "empty": newShop(t)} {
		exported, _ := s.export(catalogfile.FormatJSON)
		s.unchangedBy(exported)
		other := newShop(t)
		other.load(exported)
		if again, _ := other.export(catalogfile.FormatJSON); again != exported {
			t.Errorf("%s: got:\n%s\nwant:\n%s", name, again, exported)
		}
	}
}

func TestAPriceListImportsAgainWithNoChange(t *testing.T) {
	s := fullShop(t)
	for _, format := range []string{catalogfile.FormatCSV, catalogfile.FormatXLSX} {
		exported, warnings := s.export(format)
		s.unchangedBy(exported)
		for _, want := range []string{`"Flyers A5" has quantity prices with a fixed part`, `"Scissor lift" has a structure that takes the cheapest tiles`, "bundles", "option groups"} {
			if !strings.Contains(strings.Join(warnings, "\n"), want) {
				t.Errorf("%s: no warning of %q in %q", format, want, warnings)
			}
		}
	}
	if exported, _ := s.export(catalogfile.FormatCSV); regexp.MustCompile(`,"? ?[-=+@]`).MatchString(exported) {
		t.Errorf("a cell starts a formula:\n%s", exported)
	}
}

func TestAPriceListFillsAnotherCatalog(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "price-list.csv"), example(t, "rate-table.csv"), example(t, "run-sizes.csv"), "sku,name,price\n'+1,'=SUM(A1),1\n")
	for _, format := range []string{catalogfile.FormatCSV, catalogfile.FormatXLSX} {
		exported, warnings := s.export(format)
		other := newShop(t)
		other.load(exported)
		if other.has(s.list()); len(warnings) > 0 || other.product("+1").Name != "=SUM(A1)" {
			t.Errorf("%s: %q, %s", format, warnings, other.list())
		}
	}
}

func TestThreeDecimalsAsExportedAreNotAmbiguous(t *testing.T) {
	s := newShop(t).with(catalogfile.Options{Currency: "KWD"})
	s.load("sku,name,price in cents,deposit in cents\nA,Tent,1250,20000\n")
	exported, _ := s.export(catalogfile.FormatCSV)
	s.unchangedBy(exported)
	edited := strings.Replace(exported, "1.250", "1.350", 1)
	s.refuse([]string{strings.ReplaceAll(edited, ",", ";")}, `"1.350" is ambiguous`)
	for _, target := range []*shop{s, newShop(t).with(s.options)} {
		target.load(edited)
		target.has("A Tent [Tent] per day=1350 deposit=20000")
	}
}

func TestAnExportEditedByHand(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "catalog.json"))
	exported, _ := s.export(catalogfile.FormatJSON)
	edited := func(pairs ...string) []string { return []string{strings.NewReplacer(pairs...).Replace(exported)} }
	const price = `"basePriceInCents": 4250`

	s.refuse(edited(`"formatVersion": 1`, `"formatVersion": 2, "news": 1`), `at formatVersion: "2" is a newer format`)
	s.refuse(edited(price, `"basePriceInCent": 1`), "products[0].basePriceInCents: is required", `did you mean "basePriceInCents"?`)
	s.refuse(edited(price, `"basePriceInCents": 42.5`), `products[0].basePriceInCents: "42.5" is not a whole number`)
	s.refuse(edited(price, `"basePriceInCents": -1`), `products[0].basePriceInCents: "-1" must not be negative`)
	s.refuse(edited(`"USD"`, `"EUR"`), "set the currency with --currency EUR")
	s.with(catalogfile.Options{Currency: "EUR"}).refuse(edited(), `"USD" is not EUR`)

	before := s.product("0101").UpdatedAt
	s.load(edited(price, `"basePriceInCents": 4400`)...)
	if after := s.product("0101"); after.BasePriceInCents != 4400 || after.UpdatedAt <= before {
		t.Errorf("got %+v", after)
	}
}

func TestAnOldExportKeepsACouponsRedemptions(t *testing.T) {
	s := newShop(t)
	coupon := models.Coupon{Meta: models.Meta{ID: "c"}, Code: "ONCE", Percentage: new(money.MustDecimal("5"))}
	s.put(new(coupon))
	exported, _ := s.export(catalogfile.FormatJSON)
	coupon.Redemptions = 1
	s.put(&coupon)
	s.unchangedBy(exported)
}

func TestTheExampleWorkbookIsTheExamplePriceList(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "price-list.csv"))
	s.unchangedBy(example(t, "price-list.xlsx"))
}

func FuzzExportedJSON(f *testing.F) {
	f.Add(example(f, "catalog.json"))
	f.Add(`{"formatVersion":1,"products":[null,{"id":"settings","quantityPrices":[null]}],"priceRulesets":[{"priceRules":[{"ruleType":"RANGE_OF_DAYS","from":"x"}]}]}`)
	fuzzImport(f, catalogfile.Options{}, []string{example(f, "catalog.json")}, example(f, "price-list.csv"))
}
