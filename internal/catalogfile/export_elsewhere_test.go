package catalogfile_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// inEmptyCatalogs imports the price list in each format, and checks the products in any order.
func (s *shop) inEmptyCatalogs(want ...string) {
	s.Helper()
	for _, format := range []string{catalogfile.FormatCSV, catalogfile.FormatXLSX} {
		exported, _ := s.export(format)
		s.unchangedBy(exported)
		other := newShop(s.TB)
		other.load(exported)
		got := strings.Split(other.list(), "\n")
		if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
			s.Errorf("%s: got:\n%s\nwant:\n%s", format, strings.Join(got, "\n"), strings.Join(want, "\n"))
		}
	}
}

func groupNamed(name string, priceType models.PriceType) *models.ProductGroup {
	group := models.NewProductGroup(service.NewID())
	group.Name, group.PriceType = name, priceType
	return group
}

func productIn(group *models.ProductGroup, name string, cents money.Cents) *models.Product {
	return &models.Product{Meta: models.Meta{ID: service.NewID()}, ProductGroupID: group.ID, Name: name, BasePriceInCents: cents}
}

func TestNamesakesFillAnotherCatalog(t *testing.T) {
	s := newShop(t)
	s.load("sku,name,price\nT,Tent,1\n", "name,run size,price\nCard,50,5\nCard,100,8\n")
	tent, bike, card := groupNamed("Tent", models.PriceSimple), groupNamed("Bike", models.PriceSimple), groupNamed("Card", models.PriceByRunSize)
	cards := productIn(card, "Card", 0)
	cards.QuantityPrices = []*models.QuantityPrice{{StartQty: 10, EndQty: new(10), Qty: 1, PriceInCents: 200}}
	s.put(tent, bike, card, cards, productIn(tent, "Tent", 200), productIn(bike, "Small", 300), productIn(bike, "Small", 400), productIn(bike, "Total", 1000))
	s.inEmptyCatalogs(strings.Split(s.list(), "\n")...)
}

func TestGroupsOfOneNameKeepTheirPricesInAnotherCatalog(t *testing.T) {
	s := newShop(t)
	rented, sold := groupNamed("Tent", models.PriceSimple), groupNamed("Tent", models.PriceFixed)
	s.put(rented, sold, productIn(rented, "Small", 100), productIn(sold, "Large", 200))
	s.inEmptyCatalogs("- Small [Tent] per day=100", "- Large [Large] fixed=200")
	if _, warnings := s.export(catalogfile.FormatCSV); len(warnings) != 1 || !strings.Contains(warnings[0], `several groups are called "Tent"`) {
		t.Errorf("got %q", warnings)
	}
}

func TestRunSizesMayEachHaveANumber(t *testing.T) {
	s := newShop(t)
	s.load("id,name,run size,price\n1,Card,50,5\n2,Card,100,8\n")
	s.has("- Card [Card] run of 50=500 run of 100=800")
}

func TestAnExportedSKUMayLookLikeANumberCutShort(t *testing.T) {
	s := newShop(t)
	group := groupNamed("Pen", models.PriceSimple)
	pen := productIn(group, "Pen", 150)
	pen.SKU = new("1E+10")
	s.put(group, pen)
	s.inEmptyCatalogs("1E+10 Pen [Pen] per day=150")

	exported, _ := s.export(catalogfile.FormatCSV)
	const mangled = `"4.00638E+12" is a long number that a spreadsheet has cut short`
	s.refuse([]string{strings.Replace(exported, "1E+10", "4.00638E+12", 1)}, mangled)
	s.refuse([]string{exported + ",4.00638E+12,Ink,,1.00,day,0.00,,,,\n"}, mangled)
	newShop(t).refuse([]string{strings.NewReplacer("1E+10", "4.00638E+12", "1.50", "1.5", "0.00", "0").Replace(exported)}, mangled)
	newShop(t).refuse([]string{"id,sku,name,price\n7,4.00638E+12,Ink,1.00\n"}, mangled)
}

func TestAnyRateTableFillsAnotherCatalog(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	multiplier := func() money.Decimal {
		return money.MustDecimal([]string{"0", "1", fmt.Sprint(random.IntN(900), "e-2"), fmt.Sprint(random.IntN(40_000_000), "e-6")}[min(3, random.IntN(5))])
	}
	var records []models.Record
	for i := range 300 {
		group, structure := groupNamed(fmt.Sprint("G", i), models.PriceByPrivateStructure), models.NewPriceStructure(service.NewID())
		structure.Name, structure.PriceStructureType, group.PrivateStructureID = group.Name, models.StructurePrivate, &structure.ID
		periods := []models.TilePeriod{models.Hours, models.Days, models.Weeks, models.Months}
		for _, at := range random.Perm(len(periods) * 5)[:random.IntN(6)] {
			structure.PriceTiles = append(structure.PriceTiles, &models.PriceTile{
				Meta: models.Meta{ID: service.NewID()}, Name: "Tile", Quantity: []int{1, 3, 7, 24, 30}[at%5], Period: periods[at/5], Multiplier: multiplier(),
			})
		}
		if random.IntN(2) == 0 {
			structure.Hour, structure.Day = multiplier(), multiplier()
		}
		if len(structure.PriceTiles) == 0 {
			structure.Week = money.MustDecimal("1.5")
		}
		records = append(records, group, structure)
		for j := range []int{1, 2, 3, 12}[i%4] {
			records = append(records, productIn(group, fmt.Sprint("P", i, "-", j), money.Cents(random.Int64N(int64(2)<<random.IntN(20)))))
		}
	}
	s := newShop(t)
	s.put(records...)
	// An extra unit that costs nothing is the same as none.
	prices := strings.NewReplacer(" extra hour=0", "", " extra day=0", "", " extra week=0", "", " base price=0", "").Replace
	exported, _ := s.export(catalogfile.FormatCSV)
	other := newShop(t)
	other.load(exported)
	if got, want := prices(other.list()), prices(s.list()); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestAnEmptyPrivateStructureIsWarnedOf(t *testing.T) {
	s := newShop(t)
	group, structure := groupNamed("Tent", models.PriceByPrivateStructure), models.NewPriceStructure(service.NewID())
	structure.Name, structure.PriceStructureType, group.PrivateStructureID = group.Name, models.StructurePrivate, &structure.ID
	s.put(group, structure, productIn(group, "Tent", 500))
	if _, warnings := s.export(catalogfile.FormatCSV); len(warnings) != 1 || !strings.Contains(warnings[0], "no column for the empty private structure of 1 group") {
		t.Errorf("got %q", warnings)
	}
}
