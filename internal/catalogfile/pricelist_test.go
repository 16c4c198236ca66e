package catalogfile_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/models"
)

const (
	bikes = "sku,name,group,price,deposit\n0042,Small,Bike,18.50,100\n0043,Large,Bike,19.50,100\n"
	small = "0042 Small [Bike] per day=1850 deposit=10000"
	large = "0043 Large [Bike] per day=1950 deposit=10000"
)

func TestRowsThatChangeStoredProducts(t *testing.T) {
	for _, tc := range []struct {
		name, file string
		want       []string
		warnings   []string
	}{
		{"what is left out stays", "SKU;Price;Deposit\n0042;2,4;\n", []string{"0042 Small [Bike] per day=240 deposit=10000", large}, nil},
		{"by name", "name,deposit\nLARGE,0\n", []string{small, "0043 LARGE [Bike] per day=1950"}, nil},
		{"an unknown id is passed over", "id,sku,name\nnone,0043,Huge\n", []string{small, "0043 Huge [Bike] per day=1950 deposit=10000"}, nil},
		{"a new product takes its group's name", "sku,group,price\nX,bike,5\n", []string{small, large, "X Bike [Bike] per day=500"}, nil},
		{"a new SKU is a new product", "sku,name,per\nX,Small,free\n", []string{small, large, "X Small [Small] free=0"}, nil},
		{"moving one product", "sku,group\n0043,Cargo\n", []string{small, "0043 Large [Cargo] per day=1950 deposit=10000"}, nil},
		{"a product may be called Total", "sku,name,price\nT,Total,1\n,Total station,2\n", []string{small, large, "T Total [Total] per day=100", "- Total station [Total station] per day=200"}, nil},
		{
			"a product may cost the sum of those above it", "sku,name,price\nA,Rod,1\nB,Level,2\nTOTAL-1,Total station,3\n",
			[]string{small, large, "A Rod [Rod] per day=100", "B Level [Level] per day=200", "TOTAL-1 Total station [Total station] per day=300"},
			nil,
		},
		{
			"an empty per follows the group", "sku,per\n0042,week\n0043,\n",
			[]string{strings.Replace(small, "day", "week", 1), strings.Replace(large, "day", "week", 1)},
			[]string{`row 3: does not say how to price "Large", so it follows its group (see row 2) and is now priced per week instead of per day`},
		},
		{"a lone price per hour", "name,Price per hour\nPump,2\n", []string{small, large, "- Pump [Pump] per hour=200"}, nil},
		{
			"per holds for the group", "sku,per\n0042,week\n",
			[]string{"0042 Small [Bike] per week=1850 deposit=10000", "0043 Large [Bike] per week=1950 deposit=10000"},
			[]string{`also changes 1 product with no row here, such as "Large"`},
		},
		{
			"unknown columns", "sku,quantity,prise,1-3 days,,deposit\n0042,12,1,2,3,\n", []string{small, large},
			[]string{`row 1, column "B": "quantity" is not a known column, and is skipped: it usually means stock`, `did you mean "price"?`, `"1-3 days" is not`, `column "E": has values but no header`},
		},
		{
			"a mark for decimals before three digits", "sku,price\n0042,1.250\n0043,19.50\n", []string{"0042 Small [Bike] per day=125 deposit=10000", large},
			[]string{`"1.250" is read as USD 1.25`, "a tenth"},
		},
		{
			"a mark that nothing explains", "sku;price\n0042;173,900\n", []string{"0042 Small [Bike] per day=17390000 deposit=10000", large},
			[]string{`row 2, column "price": "173,900" is read as USD 173900.00, since a mark before three digits usually separates thousands; nothing else`, "ten times"},
		},
		{"a mark that the other explains", "sku;price\n0042;1,900\n0043;19.50\n", []string{"0042 Small [Bike] per day=190000 deposit=10000", large}, []string{"ten times"}},
		{"a mark that groups elsewhere", "sku;price;deposit\n0042;1.900;1.000.000\n", []string{"0042 Small [Bike] per day=190000 deposit=100000000", large}, []string{"ten times"}},
		{"any space is a space", "name,group,price,per\nA\u202fb\u3000c,Big\u00a0tent,1,per\u00a0week\n", []string{small, large, "- A b c [Big tent] per week=100"}, nil},
		{"another currency in a title", "ALL prices in EUR\nsku,price\n0043,19.50\n", []string{small, large}, []string{"suggests that the list is in EUR"}},
	} {
		t.Run(tc.name, func(t *testing.T) {
			s := newShop(t)
			s.load(bikes)
			holds(t, s.load(tc.file).Warnings, tc.warnings...)
			s.has(tc.want...)
		})
	}
}

func TestRowsThatAreRefused(t *testing.T) {
	s := newShop(t)
	s.load(bikes, "sku,name,price\nH1,Helmet,1\nH2,Helmet,2\n", example(t, "rate-table.csv"), example(t, "run-sizes.csv"))
	for file, want := range map[string]string{
		"sku,name,price\nA,Good,1\n\nB,Bad,twelve\n":           `a, row 4, column "price": "twelve" is not an amount`,
		"sku,name,price\nA,Tent,\n":                            `row 2, column "price": the new product "Tent" has no price`,
		"sku,name,remarks\nA,Tent,3.00\n":                      `row 2: the new product "Tent" has no price`,
		"sku,price\nSANDR,5\n":                                 `"SANDR" does not match any product's SKU, and a new product needs a name; did you mean "SANDER"?`,
		"sku,name,price\n42,Small,5\n":                         `"42" differs from the stored SKU "0042" only by leading zeros`,
		"sku,name,price\n4.00638E+12,Pen,5\n":                  "cut short",
		"name,price\nhelmet,3\n":                               `"helmet" is the name of 2 products`,
		"sku,name,price\nA,Tent,5\na,Tent,5\n":                 `row 3, column "sku": "a" repeats the SKU of row 2`,
		"name,price\nTent,5\nTent,6\n":                         "repeats the product of row 2",
		"name,price\nTent,5\nTotal:,5\n":                       `row 3, column "name": "Total:" marks a totals row`,
		"name,price\nTent,5\nGrand\u00a0total,6\n":             "marks a totals row",
		"sku,name,price\nA,Tent,5\nGrand total,,5\n":           "marks a totals row",
		"name,price\nTent,5\nMat,2\nAll in total,7\n":          `"All in total" marks a totals row`,
		"sku,name,price\nA,Tent,5\nTOTAL,1 item,5\n":           `row 3, column "sku": "TOTAL" marks a totals row`,
		"sku,name,price\nA,a,5\nB,b,2\nC,Total,7\n":            `row 4, column "name": "Total" marks a totals row`,
		"sku,name,price\nA,Tent,5\n,,5\n":                      "row 3: has no id, SKU or name",
		"name,price\nTent,25 EUR\n":                            "set the currency with --currency EUR",
		"name,Price (€)\nTent,25\n":                            `row 1, column "B": "Price (€)" is in €`,
		"name,price,currency\nTent,25,GBP\n":                   `"GBP" is in GBP`,
		"name,price\nTent,0.125\n":                             "more decimals than USD",
		"name,price in cents\nTent,18.50\n":                    "not a whole number",
		"name,price\nTent,-5\n":                                "is negative",
		"name,price\nTent,18,50\n":                             `"18,50" looks like one amount`,
		"name,price,deposit\nTent,1,234.50,\n":                 `"1,234.50" looks like one amount`,
		"price,name\n5,Tent, big\n":                            `"big" is past the last column`,
		"name,price,rate\nTent,1,2\n":                          `"rate" means the same as the column "price"`,
		"name,7 days,week\nTent,1,2\n":                         `"week" means the same as the column "7 days"`,
		"name,price,per\nTent,1,night\n":                       `"night" must be hour, day, week, month, fixed, free, best rate or rate card`,
		"name,per,1 day\nTent,day,5\n":                         `column "1 day": "5" conflicts with the column "per"`,
		"name,run size,price,per\nCard,50,5,fixed\n":           "in only one way",
		"name,price,1 day\nTent,400,5\n":                       `"400" differs from the first price`,
		"name,group,price,per\nA,G,1,day\nB,G,1,hour\n":        "rows of one group must agree",
		"name,price,structure\nTent,1,Days\n":                  `"Days" is not the name of a price structure`,
		"sku,price\nSANDER,25\n":                               "would have no effect, since the product is priced by a rate table",
		"sku,price\nMENU-A4,25\n":                              "would have no effect, since the product is priced by run size",
		"sku,per\nLIFT,day\n":                                  "needs a price to be priced per day",
		"sku,group\nH1,Floor sander\n":                         "say in its row how to price it",
		"name,group,price\nEdger,Floor sander,5\n":             "add those prices to the row",
		"sku,1 day\n0042,5\n":                                  `such as "Large"; add a row for each`,
		"sku,run size,price\nMENU-A4,75,\n":                    "new run size with no price",
		"sku,run size,price\nMENU-A4,0,5\n":                    `column "run size": "0" must be at least 1`,
		"sku,run size,price\nMENU-A4,5,1\nMENU-A4,5,2\n":       "repeats the run size of row 2",
		"sku,name,run size,price\nC,Card,5,1\nC,Letter,9,2\n":  `"Letter" differs from "Card" in row 2`,
		"sku,name,price\nA," + strings.Repeat("x", 201) + ",1": "limit of 200 characters",
	} {
		s.refuse([]string{file}, want)
	}
}

func TestAllErrorsShowAtOnce(t *testing.T) {
	newShop(t).refuse([]string{
		"name,price,deposit\nA,one,two\n" + strings.Repeat("x", 201) + ",1,\nC,,\n",
		"name,price\nD,1.234\nE,\"1,234\"\n",
	}, `a, row 2, column "price"`, `a, row 2, column "deposit"`, `a, row 3, column "name"`, `a, row 4, column "price"`,
		`b, row 2, column "price": "1.234" is ambiguous`, `b, row 3, column "price": "1,234" is ambiguous`)
}

func TestSeveralFilesMayAddToAProductButNotDisagree(t *testing.T) {
	s := newShop(t)
	s.load("sku,name,price\nA,Tent,5\n", "sku,price,deposit\nA,5.00,20\n")
	s.has("A Tent [Tent] per day=500 deposit=2000")
	s.refuse([]string{"sku,price\nA,6\n", "sku,price\nA,7\n"}, `b, row 2, column "price": "7" differs from "6" in a, row 2`)
}

func TestAnIDOutranksTheSKU(t *testing.T) {
	s := newShop(t)
	s.load(bikes)
	id := s.product("0042").ID
	s.refuse([]string{"id,sku\n" + id + ",0043\n"}, `column "sku": "0043"`)
	s.load("id,sku\n" + id + ",S\n")
	s.has("S Small [Bike] per day=1850 deposit=10000", large)
}

func TestANewGroupNameForAllItsProductsRenamesIt(t *testing.T) {
	s := newShop(t)
	s.load(bikes)
	id := s.group("0042").ID
	s.load("sku,group\n0042,City bike\n0043,City bike\n")
	if group := s.group("0043"); group.ID != id || group.Name != "City bike" {
		t.Errorf("got %+v", group)
	}
}

func TestLinksByName(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "booqable.json"))
	s.put(&models.TaxCategory{Meta: models.Meta{ID: "low"}, Name: "Reduced"})
	s.load("sku,name,price,structure,ruleset,tax category\nS,Screen,20,conference,Trade\u00a0Fairs,Reduced\n")
	s.costs(s.product("S").ID, lasting(2*day), 3500) // 20.00 × 1.75
	if group := s.group("S"); show(group.TaxCategoryID) != "low" || show(group.PriceRulesetID) != show(s.group("PROJ-HD").PriceRulesetID) {
		t.Errorf("got %+v", group)
	}
	s.refuse([]string{"sku,ruleset\nS,Trade fair\n"}, `did you mean "Trade fairs"?`)
}

func TestRunSizesAddToTheStoredOnes(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "run-sizes.csv"))
	s.load("sku;print run;price\nMENU-A4;1.000;99,5\nMENU-A4;100;30\nMENU-A4;25;15\n")
	s.has("MENU-A4 Menu card A4 [Menu card A4] run of 25=1500 run of 50=2150 run of 100=3000 run of 250=4780 run of 1000=9950")
}

func TestDryRunShowsOldAndNewAndWritesNothing(t *testing.T) {
	s := newShop(t)
	s.load(bikes, example(t, "rate-table.csv"))
	before := s.list()
	result := s.with(catalogfile.Options{DryRun: true, Currency: "EUR"}).try("sku,name,price,3 days\n0042,Tiny,20,\n0043,,19.50,\nLIFT,,,320\nP,Pump,2,\n")
	want := `UPDATE settings Settings, currency: - to -
UPDATE product Tiny, per day: 1850 to 2000
UPDATE product Tiny, name: - to -
UPDATE product Scissor lift, 3 days: 31000 to 32000
CREATE product Pump, per day: - to 200`
	if got := changeLines(result); got != want || result.Applied || s.list() != before || s.Snapshot().Settings().Currency != "USD" {
		t.Errorf("got:\n%s\n%s", got, lines(result.Errors))
	}
}

func TestSettingsChangeOnlyWithTheRest(t *testing.T) {
	s := newShop(t)
	s.with(catalogfile.Options{Currency: "EUR"}).refuse([]string{"name,price\nA,x\n"}, "not an amount")
	s.with(catalogfile.Options{Currency: "Euro", TimeZone: "Mars"}).refuse([]string{bikes}, `--currency: "Euro" must be`, `--time-zone: "Mars" must be`)
	s.with(catalogfile.Options{Currency: "JPY", TimeZone: "Asia/Tokyo"}).load("name,price\nMat,\"¥1,500\"\n")
	s.has("- Mat [Mat] per day=1500")
	s.with(catalogfile.Options{Currency: "EUR"}).refuse([]string{bikes}, "never converted")
}

func FuzzPriceList(f *testing.F) {
	for _, name := range []string{"price-list.csv", "rate-table.csv", "run-sizes.csv"} {
		f.Add(example(f, name))
	}
	f.Add("sku;group;1 day;extra hour;per;price\n0101;G;1,5;0;;\n0102;G;3;0;;\nLIFT;;;;fixed;4\n")
	f.Add("sku,group,run size,price\nSANDER,Pavilion,,\nMENU-A4,New,50,\n")
	fuzzImport(f, catalogfile.Options{}, []string{example(f, "price-list.csv"), example(f, "rate-table.csv"), example(f, "run-sizes.csv")})
}

func TestAGroupTellsNamesakesApart(t *testing.T) {
	s := newShop(t)
	s.load("name,group,price\nSmall,Tent,5\nSmall,Bike,6\n")
	s.load("name,group,price\nSmall,bike,7\n")
	s.has("- Small [Tent] per day=500", "- Small [Bike] per day=700")
}
