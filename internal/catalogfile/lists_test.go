package catalogfile_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// listShop has a catalog in EUR, and imports into the list "Trade", which is in a currency if one is given.
func listShop(t testing.TB, currency string) *shop {
	s := newShop(t)
	s.with(catalogfile.Options{Currency: "EUR"}).load(
		"sku,name,group,price\nA,Tent,Camping,10.00\nB,Table,Camping,4.00\n007,Torch,,3.00\n,Peg,,1.00\n",
		"sku,name,per,1 day,1 week\nCARD,Digger,best rate,100,300\n",
		"sku,name,run size,price\nRUN,Flyer,100,20\nRUN,Flyer,500,60\n",
		"sku,name,1 day,1 week\nTABLE,Sander,20,60\n")
	list := &models.PriceList{Meta: models.Meta{ID: "trade"}, Name: "Trade"}
	if currency != "" {
		settings := *s.Snapshot().Settings()
		settings.Currencies, list.Currency = &[]*models.Currency{{Code: currency, ExchangeRate: money.MustDecimal("2")}}, &currency
		s.put(&settings)
	}
	s.put(list)
	return s.with(catalogfile.Options{PriceListID: &list.ID})
}

// offers checks the list's entries, as in "Tent from 10 per day=850" and "all of Camping -25%".
func (s *shop) offers(want ...string) {
	s.Helper()
	catalog := s.Snapshot()
	entries, _ := catalog.PriceListEntries("trade", 0, math.MaxInt)
	var got []string
	for _, entry := range entries {
		text := strings.TrimPrefix(kinds.PriceListEntries.LabelIn(catalog, entry), "Trade: ")
		for _, price := range pricelist.EntryPrices(catalog, entry) {
			text += fmt.Sprintf(" %s=%d", price.Label, price.Cents)
		}
		if entry.Percentage != nil {
			text += fmt.Sprintf(" %s%%", entry.Percentage)
		}
		got = append(got, text)
	}
	if got, want := strings.Join(got, "\n"), strings.Join(want, "\n"); got != want {
		s.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestSheetsForAList(t *testing.T) {
	for sheet, want := range map[string][]string{
		"SKU;Price;Discount\nA;8,50;\nB;;25\n":                                      {"Tent per day=850", "Table -25%"},
		"code\tDiscount (%)\na\t25%\nb\t12,5\n007\t−10 %\nCARD\t100\nRUN\t0\n":      {"Tent -25%", "Table -12.5%", "Torch 10%", "Digger -100%", "Flyer 0%"},
		"Trade prices\n\nGroup,Min. Qty,% off\ncamping,,5\nCAMPING,50+,12.125\n":    {"all of Camping -5%", "all of Camping from 50 -12.125%"},
		"sku,name,group,MOQ,price\nA,Marquee,Other,1,9\nA,,,10,€ 8\n,Peg,,,0.90\n":  {"Tent per day=900", "Tent from 10 per day=800", "Peg per day=90"},
		"sku,price in cents\nA,850\nTABLE,1800\n":                                   {"Tent per day=850", "Sander base price=1800"},
		"sku,30 minutes,1 day,week,extra day\nCARD,10,90,250,30\n":                  {"Digger 30 minutes=1000 1 day=9000 1 week=25000 extra day=3000"},
		"sku,run size,price,price each\nRUN,500,50,\nRUN,100,18,\nRUN,501+,,0.09\n": {"Flyer run of 100=1800 run of 500=5000 each of 501+=9"},
	} {
		s := listShop(t, "")
		products := s.list()
		holds(t, s.load(sheet).Warnings)
		s.offers(want...)
		s.has(products)
	}
}

func TestFaultsInASheetForAList(t *testing.T) {
	s := listShop(t, "")
	s.put(groupNamed("Twin", models.PriceSimple), groupNamed("twin", models.PriceSimple))
	tent, camping := s.product("A").ID, s.group("A").ID
	for sheet, want := range map[string]string{
		"sku,price,discount\nB,3,\nA,8,25\n":           `a, row 3, column "discount": "25" conflicts with the column "price"`,
		"sku,price,1 day\nCARD,8,9\n":                  `column "price": "8" conflicts with the column "1 day"`,
		"sku,run size,discount\nRUN,100,5\n":           `column "discount": "5" cannot be for a run size`,
		"group,price\nCamping,8\n":                     `column "price": "8" is a fixed price, which is for one product`,
		"sku,price\nCARD,80\n":                         `column "price": "80" does not fit "Digger", which is priced at the best rate`,
		"sku,price\nRUN,8\n":                           `does not fit "Flyer", which is priced by run size`,
		"sku,1 day\nTABLE,18\n":                        `column "1 day": "18" does not fit "Sander", which is priced by a rate table; give its base price, which is EUR 20.00`,
		"sku,run size,price\nA,5,8\n":                  `does not fit "Tent", which is priced per day`,
		"sku,price,per\nA,50,week\n":                   `column "per": "week" does not fit "Tent"`,
		"sku,price per week\nA,50\n":                   `column "price per week": "50" does not fit "Tent"`,
		"sku,min quantity,price\nA,,8\na,1,7\n":        `row 3, column "sku": "a" repeats row 2`,
		"sku,run size,price\nRUN,100,8\nRUN,100,7\n":   `row 3, column "run size": "100" repeats the run size of row 2`,
		"sku,min quantity,price\nA,0,8\n":              `column "min quantity": "0" must be at least 1`,
		"sku,min quantity,price\nA,10-20,8\n":          `"10-20" is not a number of pieces`,
		"sku,min quantity,price\nA,99999999999,8\n":    `"99999999999" is above the limit`,
		"sku,price\nCARDS,8\n":                         `column "sku": "CARDS" does not match any product's SKU; did you mean "CARD"?`,
		"sku,price\n7,2\n":                             `"7" differs from the stored SKU "007" only by leading zeros`,
		"name,price\nTabel,2\n":                        `"Tabel" does not match any product's name; did you mean "Table"?`,
		"group,discount\nCampng,5\n":                   `"Campng" is not the name of a group in the catalog; did you mean "Camping"?`,
		"group,discount\nTwin,5\n":                     `"Twin" is the name of 2 groups`,
		"id,price\nnothing,5\n":                        `"nothing" does not match the id of any product or group`,
		"id,sku,price\n" + tent + ",B,5\n":             `"B" is not the SKU of "Tent", whose id the row has`,
		"id,sku,discount\n" + camping + ",B,5\n":       `"B" stands beside the id of the group "Camping"`,
		"id,group,discount\n" + camping + ",Torch,5\n": `"Torch" is not the name of the group "Camping"`,
		"sku,price\nA,8\nTotal,8\n":                    `row 3, column "sku": "Total" marks a totals row`,
		"group,discount\nCamping,8\nSum,8\n":           `"Sum" marks a totals row`,
		"sku,price\nA,8\n,8\n":                         `row 3: has no SKU, group, name or id`,
		"sku,discount\nA,100.5\n":                      `"100.5" is a discount of 100.5%, and the most is 100%`,
		"sku,discount\nA,€5\n":                         `"€5" is not a percentage`,
		"sku,discount,min quantity\nA,12,5,\n":         `"12,5" looks like one amount, split into two cells`,
		"sku,price\nA,$8\n":                            `"$8" is in $, but the price list's amounts are in EUR`,
		"price,discount\n1,2\n":                        `has no header: it needs a row that names a sku, group, name or id column`,
		example(t, "catalog.json"):                     "a: is JSON, but only a sheet",
		example(t, "booqable.json"):                    "a: is JSON, but only a sheet",
	} {
		s.refuse([]string{sheet}, want)
	}
	s.refuse([]string{"sku,discount\nA,25\n", "sku,discount\nA,20\n"}, `b, row 2, column "discount": "20" differs from "25" in a, row 2`)
	s.refuse([]string{"sku,discount\nA,25\n", "sku,price\nA,8\n"}, `conflicts with the column "price" in b, row 2`)
	s.load("sku,discount\nA,25\n", "name,discount\nTent,25.0%\n")

	s.options.Currency = "USD"
	s.refuse([]string{"sku,price\nA,8\n"}, `--currency: "USD" would change the catalog's settings`)
	s.options.PriceListID = new(tent)
	_, err := catalogfile.Import(t.Context(), s.Service, nil, s.options)
	if _, unusable := errors.AsType[catalogfile.UnusableList](err); !unusable {
		t.Errorf("a product's id gives %v", err)
	}
}

func TestASheetKeepsWhatItDoesNotName(t *testing.T) {
	s := listShop(t, "")
	s.load("sku,price,discount,1 day,1 week,run size\nA,8,,,,\nB,,25,,,\nCARD,,,90,250,\nRUN,18,,,,100\nRUN,50,,,,500\n")
	result := s.load("sku,price,discount,1 day,7 days,run size\nA,,,,,\n007,,,,,\nCARD,,,,240,\nRUN,,,,,100\nRUN,45,,,,500\nRUN,,,,,900\n")
	holds(t, result.Warnings, "row 3: has no price and no discount, so it adds nothing to the list; the same goes for 1 more row")
	s.offers("Tent per day=800", "Table -25%", "Digger 1 day=9000 1 week=24000", "Flyer run of 100=1800 run of 500=4500")
}

func TestWarningsOfASheetForAList(t *testing.T) {
	for sheet, want := range map[string][]string{
		"sku,price,deposit,per,note\nA,8,50,day,x\n":   {`"deposit" is skipped, since a price list has no deposit`, `"per" changes no product`, `"note" is not a known column`},
		"sku,price,quantity,discont\nA,8,5,\n":         {`name it "min quantity"`, `did you mean "discount"?`},
		"sku,discount\nA,0.25\nB,0.1\n007,0.5%\n":      {`"discount" has values below 1`},
		"sku,price\nA,850\n":                           {"at least ten times as much: EUR 850.00 in place of EUR 10.00"},
		"sku,price per day\nA,8\nCARD,90\n":            {`row 3: stands in for all the prices of "Digger", and has none for 1 week`},
		"sku,run size,price\nRUN,100,18\nRUN,200,30\n": {"has none for 500"},
	} {
		s := listShop(t, "")
		products := s.list()
		holds(t, s.load(sheet).Warnings, want...)
		s.has(products)
	}
	holds(t, newShop(t).load("name,price,discount\nTent,8,25\n").Warnings, `"discount" is not a known column, and is skipped; it counts only with --price-list`)
}

func TestABasePriceThatNobodyPaysAsItStands(t *testing.T) {
	s := listShop(t, "")
	// No six-place multiple of 3.00 gives a year of extra hours at 0.50 exactly, so the base price is one currency unit.
	s.with(catalogfile.Options{}).load("sku,name,per,1 day,extra hour\nFREE,Map,free,,\nODD,Saw,,3,0.50\n")
	holds(t, s.load("sku,price\nFREE,2\nODD,2.50\n").Warnings, "is stored but not charged", "stands in for the base price of EUR 1.00, which is none of the product's rates")
}

func TestExplainedHeadersOfASheetForAList(t *testing.T) {
	s := listShop(t, "")
	s.options.Columns = []catalogfile.Column{{Header: "Artikel", Meaning: "sku"}, {Header: "Korting", Meaning: "discount"}, {Header: "Vanaf", Meaning: "min quantity"}}
	s.load("Artikel;Vanaf;Korting\nA;5;7,5\n")
	s.offers("Tent from 5 -7.5%")
}

func TestDiscountsInAWorkbook(t *testing.T) {
	b := newBook(t, []any{"sku", "discount", "price"}, []any{"A", 0.25}, []any{"B", 25}, []any{"007", 0.07}, []any{"CARD", 12.5}, []any{"RUN", "5%"})
	b.format("B2", "0%")
	b.format("B4", "0.0%")
	b.format("B5", `0.0"%"`)
	s := listShop(t, "")
	s.load(b.saved())
	s.offers("Tent -25%", "Table -25%", "Torch -7%", "Digger -12.5%", "Flyer -5%")

	b.format("B3", "0%")
	b.format("B5", `0.00 "€"`)
	s.refuse([]string{b.saved()}, "is a discount of 2500%", "is formatted as an amount in €")
}

func TestAmountsAreInTheListsCurrency(t *testing.T) {
	for _, tc := range []struct{ currency, typed, want, wrong, fault string }{
		{"JPY", "¥1,500", "1500", "8.5", "has more decimals than JPY, which has 0"},
		{"GBP", "8.50 GBP", "850", "€ 8", "is in €, but the price list's amounts are in GBP"},
		{"KWD", "0.125", "125", "1.250", "is ambiguous"},
	} {
		s := listShop(t, tc.currency)
		result := s.load("sku;price\nA;" + tc.typed + "\n")
		if s.offers("Tent per day=" + tc.want); show(result.Changes[0].Currency) != tc.currency {
			t.Errorf("the change is in %s, want %s", show(result.Changes[0].Currency), tc.currency)
		}
		s.refuse([]string{"sku;price\nA;" + tc.wrong + "\n"}, tc.fault)
	}
}

func TestChangesOfEntries(t *testing.T) {
	s := listShop(t, "")
	s.load("sku,price,discount\nA,8,\nB,,25\n007,2,\nTABLE,,10\n")
	before, _ := s.export(catalogfile.FormatJSON)
	const want = `UPDATE price list entry Trade: Tent, per day: 800 to 750
UPDATE price list entry Trade: Table, 5% more, was 25% off: - to -
UPDATE price list entry Trade: Torch, 12.5% off: - to -
UPDATE price list entry Trade: Torch, per day: 200 to -
UPDATE price list entry Trade: Sander, no longer 10% off: - to -
UPDATE price list entry Trade: Sander, base price: - to 1800
CREATE price list entry Trade: all of Camping, 20% off: - to -`
	if got := changeLines(s.load("sku,group,price,discount\nA,,7.50,\nB,,,-5\n007,,,12.5\nTABLE,,18,\n,Camping,,20\n")); got != want {
		t.Errorf("by a sheet:\n%s", got)
	}
	after, _ := s.export(catalogfile.FormatJSON)
	other := newShop(t)
	other.load(before)
	if got := changeLines(other.load(after)); got != want {
		t.Errorf("by an export:\n%s", got)
	}
}

func TestASheetMayHaveMoreEntriesThanAMutation(t *testing.T) {
	var sheet strings.Builder
	sheet.WriteString("sku,min quantity,discount\n")
	for least := range 10_001 {
		fmt.Fprintf(&sheet, "A,%d,5\n", least+1)
	}
	s := listShop(t, "")
	if s.options.DryRun = true; len(s.try(sheet.String()).Changes) != 10_001 {
		t.Error("not every row is a new entry")
	}
}
