package catalogfile_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const trencher = "sku,name,4 hours,1 day,1 week,4 weeks,extra day\nT,Trencher,70,100,300,900,30\n"

func (s *shop) reading(as pricelist.RateTables) *shop {
	return s.with(catalogfile.Options{RateTables: as})
}

func (s *shop) isPriced(sku, want string) {
	s.Helper()
	group := s.group(sku)
	got := fmt.Sprint(group.PriceType, " ", group.RateStrategyOrDefault())
	if structure := engine.Get[*models.PriceStructure](s.Snapshot(), group.StructureID()); structure != nil {
		got = fmt.Sprint(group.PriceType, " ", structure.TileStrategy)
	}
	if got != want {
		s.Errorf("%s is priced %s, want %s", sku, got, want)
	}
}

func TestWhatARateTableBecomes(t *testing.T) {
	const structure, card, best = "PRIVATE_STRUCTURE ROUND_UP", "RATE_CARD ROUND_UP", "RATE_CARD CHEAPEST"
	withPer := func(per string) string {
		return strings.Replace(strings.Replace(trencher, "day\n", "day,per\n", 1), "30\n", "30,"+per+"\n", 1)
	}
	for _, tc := range []struct {
		first      string
		flag       pricelist.RateTables
		file, want string
	}{
		{"", "", trencher, structure},
		{"", pricelist.AsStructure, trencher, structure},
		{"", pricelist.AsRateCard, trencher, card},
		{"", pricelist.AsBestRate, trencher, best},
		{"", "", withPer("Best-Rate"), best},
		{"", pricelist.AsBestRate, withPer("rate card"), card},
		{trencher, pricelist.AsBestRate, trencher, structure},
		{trencher, "", "sku,per\nT,best rate\n", best},
		{withPer("best rate"), pricelist.AsStructure, trencher, best},
		{withPer("best rate"), "", "sku,per\nT,rate card\n", card},
		{"sku,name,price\nT,Trencher,5\n", pricelist.AsBestRate, trencher, best},
	} {
		s := newShop(t)
		if tc.first != "" {
			s.load(tc.first)
		}
		s.reading(tc.flag).load(tc.file)
		s.has("T Trencher [Trencher] 4 hours=7000 1 day=10000 1 week=30000 4 weeks=90000 extra day=3000")
		s.isPriced("T", tc.want)
		s.costs(s.product("T").ID, lasting(2*day), map[bool]money.Cents{true: 20_000, false: 30_000}[tc.want == best])
	}
	s := newShop(t)
	s.reading("cheapest").refuse([]string{trencher}, `--rate-tables: "cheapest" must be best-rate, rate-card or structure`)
	s.refuse([]string{"sku,name,per\nT,Trencher,best rate\n"}, "add those prices to the row")
	s.refuse([]string{"name,group,per,1 day\nA,G,best rate,1\nB,G,rate card,1\n"}, "rows of one group must agree")
	s.load("sku,name,group,per,1 day\nA,A,G,,1\nB,B,G,best rate,2\n")
	s.isPriced("A", best)
	holds(t, s.reading(pricelist.AsRateCard).load("sku,1 day\nA,1\n").Warnings, `--rate-tables leaves those as they are priced; to change them, write "rate card"`)
	s.refuse([]string{"sku,price\nA,5\n"}, "would have no effect, since the product is priced at the best rate")
}

func TestRatesThatNoStructureGivesBecomeCards(t *testing.T) {
	const tents = "sku,name,group,1 day,1 week,extra day\nS,Small,Tent,10,20,2\nL,Large,Tent,20,40,4\n"
	const large = "L Large [Tent] 1 day=2000 1 week=4000 extra day=400"
	for file, want := range map[string][2]string{
		"sku,1 week\nS,19\n": {"1 day=1000 1 week=1900 extra day=200", `a, row 2: "Small" has rates that are not in proportion to those of "Large"`},
		"sku,2 days\nS,15\n": {"1 day=1000 2 days=1500 1 week=2000 extra day=200", `"Small" does not list the same lengths as "Large"`},
	} {
		s := newShop(t)
		s.load(tents)
		holds(t, s.load(file).Warnings, want[1])
		s.has("S Small [Tent] "+want[0], large)
		s.isPriced("L", "RATE_CARD ROUND_UP")
	}
	s := newShop(t)
	s.load(tents)
	holds(t, s.load("sku,per\nS,best rate\n").Warnings, `also changes 1 product with no row here, such as "Large"`)
	s.has("S Small [Tent] 1 day=1000 1 week=2000 extra day=200", large)
}

func TestAnImportKeepsTheTileStrategy(t *testing.T) {
	for file, want := range map[string]string{
		"sku,1 week\nS,45\nL,90\n":    "PRIVATE_STRUCTURE CHEAPEST",
		"sku,1 day,1 week\nS,11,44\n": "PRIVATE_STRUCTURE CHEAPEST",
		"sku,group,1 day\nS,Own,11\n": "PRIVATE_STRUCTURE CHEAPEST",
		"sku,1 week\nS,45\n":          "RATE_CARD CHEAPEST",
	} {
		s := newShop(t)
		s.load("sku,name,group,1 day,1 week\nS,Small,Tent,10,40\nL,Large,Tent,20,80\n")
		structure := layout.Copy(engine.Get[*models.PriceStructure](s.Snapshot(), s.group("S").StructureID()))
		structure.TileStrategy = models.TilesCheapest
		s.put(structure)
		s.load(file)
		s.isPriced("S", want)
	}
}

func TestShortRatesNeedAskingFor(t *testing.T) {
	const file = "sku,name,30 min,Half day (USD),1 day,Weekend\nW,Washer,8,25,35,60\n"
	const all = "W Washer [Washer] 30 minutes=800 4 hours=2500 1 day=3500 3 days=6000"
	s := newShop(t)
	holds(t, s.load(file).Warnings, "any time past 1 day is free", "with --rate-tables it is a rate", "with --rate-tables", "with --rate-tables")
	s.has("W Washer [Washer] 1 day=3500")

	s = newShop(t)
	holds(t, s.reading(pricelist.AsBestRate).load(file).Warnings, `"Half day (USD)" is taken to be 4 hours`, `"Weekend" is taken to be 3 days`)
	s.has(all)
	s = newShop(t)
	s.load("sku,name,per,30 min,half-day,1 day,weekend rate\nW,Washer,best rate,8,25,35,60\n")
	s.has(all)
	s.reading(pricelist.AsBestRate).unchangedBy("sku,½ day\nW,25\n")
	holds(t, newShop(t).load("id,sku,name,group,price,per,deposit,structure,ruleset,tax category,run size,30 minutes,1½ days\n,A,A,,10,hour,,,,,,6,7\n").Warnings,
		`"30 minutes" is not a known column`, `"1½ days" is not a known column`)
	s = newShop(t)
	s.reading(pricelist.AsStructure).load(file)
	s.inEmptyCatalogs(all)
	s.reading(pricelist.AsBestRate).refuse([]string{"sku,4 hours,half day\nW,1,2\n"}, `"half day" means the same as the column "4 hours"`)
}

func TestRateCardsComeBackWhole(t *testing.T) {
	random, s := rand.New(rand.NewPCG(6, 6)), newShop(t)
	lengths := []models.Rate{
		{Quantity: 45, Period: models.Minutes}, {Quantity: 60, Period: models.Minutes}, {Quantity: 1, Period: models.Hours}, {Quantity: 24, Period: models.Hours},
		{Quantity: 1, Period: models.Days}, {Quantity: 7, Period: models.Days}, {Quantity: 1, Period: models.Weeks}, {Quantity: 12, Period: models.Months},
		{Quantity: 5_270_400, Period: models.Minutes}, {Quantity: 1, Period: models.Hours, Extra: true}, {Quantity: 1, Period: models.Years, Extra: true},
	}
	var records []models.Record
	for i := range 20 {
		group := groupNamed(fmt.Sprint("Group ", i), models.PriceByRateCard)
		group.RateStrategy = []models.TileStrategy{models.TilesRoundUp, models.TilesCheapest}[i%2]
		records = append(records, group)
		for member := range 1 + i%3 {
			product := productIn(group, fmt.Sprint("Product ", i, member), 0)
			product.SKU = new(fmt.Sprint("P", i, "-", member))
			for _, rate := range lengths {
				if rate.PriceInCents = money.Cents(random.IntN(3) * random.IntN(1e5)); random.IntN(2) == 0 && i > 0 {
					product.Rates = append(product.Rates, &rate)
				}
			}
			records = append(records, product)
		}
	}
	s.put(records...)
	s.inEmptyCatalogs(strings.Split(s.list(), "\n")...)
	exported, warnings := s.export(catalogfile.FormatCSV)
	other := newShop(t)
	if other.load(exported); len(warnings) > 0 {
		t.Errorf("got %q", warnings)
	}
	other.isPriced("P2-0", "RATE_CARD ROUND_UP")
	other.isPriced("P3-0", "RATE_CARD CHEAPEST")
}

func TestAColumnFindsARateOfItsLength(t *testing.T) {
	s := newShop(t)
	s.load("sku,name,per,7 days\nT,Tent,best rate,40\n")
	s.load("sku,week,1 day\nT,45,10\n")
	s.has("T Tent [Tent] 1 day=1000 7 days=4500")
}

func TestRoundingUpPastShorterRatesIsWarnedOf(t *testing.T) {
	for prices, want := range map[string][]string{
		"70,100,300,900,30": {`a, row 2: "T" rounds up, so a rental of 2 days costs USD 300.00, though its shorter rates together cost USD 200.00; to charge the cheapest mix, import new groups with --rate-tables best-rate`},
		"70,100,190,380,10": {"28 hours costs USD 190.00, though its shorter rates together cost USD 170.00"},
		"70,100,170,240,10": {"56 days costs USD 520.00, though its shorter rates together cost USD 480.00"},
		"70,100,170,240,8":  nil,
	} {
		file := "name,4 hours,1 day,1 week,4 weeks,extra day\nT," + prices + "\n"
		holds(t, newShop(t).load(file).Warnings, want...)
		holds(t, newShop(t).reading(pricelist.AsRateCard).load(file).Warnings, want...)
		holds(t, newShop(t).reading(pricelist.AsBestRate).load(file).Warnings)
	}
	many := "name,1 day,1 week,extra day\n"
	for i := range 8 {
		many += fmt.Sprint("P", i, ",10,40,1\n")
	}
	holds(t, newShop(t).load(many).Warnings, "has 3 more rate tables", "P0", "P1", "P2", "P3", "P4")
}

func TestALongerRateBelowAShorterOneIsWarnedOf(t *testing.T) {
	const file = "sku,name,per,1 day,1 week,extra day\nE,Edger,best rate,25,7.50,5\nS,Saw,best rate,25,75,5\n"
	holds(t, newShop(t).load(file).Warnings, `7.50 for 1 week, which is less than its`)
}

func TestATenfoldPriceIsWarnedOf(t *testing.T) {
	s := newShop(t)
	s.load(bikes, "sku,name,per,1 day\nC,Card,best rate,10\n", "sku,name,1 day,extra day\nT,Table,10,1\n", "sku,name,run size,price each\nR,Run,5+,2\n")
	for _, tc := range []struct{ file, want string }{
		{"sku,price\n0042,184.99\n0043,1.96\n", ""},
		{"sku,price\n0042,1849.90\n", `a, row 2, column "price": "1849.90" makes the price at least ten times as much: USD 1849.90 in place of USD 184.99`},
		{"sku,price,per\n0042,18,hour\n0043,200,hour\n", ""},
		{"sku,price\n0043,20\n", "a tenth or less: USD 20.00 in place of USD 200.00"},
		{"sku,1 day\nC,100\n", "ten times"},
		{"sku,per,price\nC,day,10\n", "a tenth"},
		{"sku,per,1 day\nC,best rate,100\n", "ten times"},
		{"sku,extra day\nT,0.10\n", "a tenth"},
		{"sku,run size,price each\nR,5+,20\n", "ten times"},
	} {
		holds(t, s.load(tc.file).Warnings, strings.FieldsFunc(tc.want, func(r rune) bool { return r == '\n' })...)
	}
}
