package catalogfile_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/money"
)

// configured returns the price of a run with options, or -1 if it has none.
func (s *shop) configured(sku string, quantity int, names ...string) money.Cents {
	s.Helper()
	var ids []string
	for _, group := range s.Snapshot().OptionGroupsOf(s.group(sku).ID) {
		for _, option := range group.Options {
			if slices.Contains(names, option.Name) {
				ids = append(ids, option.ID)
			}
		}
	}
	pricer, err := s.Snapshot().Pricer(engine.Request{})
	if must(s, err); len(ids) != len(names) {
		s.Fatalf("%d options are named %q", len(ids), names)
	}
	price, err := pricer.Configured(s.product(sku).ID, quantity, ids)
	if err != nil {
		return -1
	}
	return price.PriceInCents
}

func (s *shop) runsCost(got []money.Cents, want ...money.Cents) {
	s.Helper()
	if !slices.Equal(got, want) {
		s.Errorf("got %d, want %d", got, want)
	}
}

func entities(rows ...string) string { return `{"entities":[{` + strings.Join(rows, "},{") + `}]}` }

func Test4overFeed(t *testing.T) {
	s, feed, prices := newShop(t), example(t, "4over-feed.json"), example(t, "4over-base-prices.json")
	s.refuse([]string{feed}, "has no base prices")
	s.refuse([]string{prices}, "together with the products feed")
	holds(t, s.load(prices, feed).Warnings)
	s.has("BM-2X7-4/0 2 x 7 bookmarks 4/0 [2 x 7 bookmarks] run of 250=1800 run of 500=2440",
		"BM-2X7-4/4 2 x 7 bookmarks 4/4 [2 x 7 bookmarks] run of 250=2250 run of 500=3100")
	s.runsCost([]money.Cents{
		s.configured("BM-2X7-4/0", 250, "Two days"),
		s.configured("BM-2X7-4/4", 500, "Two days", "One hole"),
		s.configured("BM-2X7-4/4", 500), // a turnaround must be chosen
	}, 1800+900, 3100+1400+750, -1)
	if groups := s.Snapshot().OptionGroupsOf(s.group("BM-2X7-4/0").ID); len(groups) != 2 || len(groups[1].Options) != 1 {
		t.Errorf("got %+v", groups)
	}

	// Beside another product, an option's prices are for the named one alone.
	s.with(catalogfile.Options{ProductSKU: "bm-2x7-4/4"}).load(entities(`"option_name":"One hole","startqty":1,"price":2`))
	s.runsCost([]money.Cents{s.configured("BM-2X7-4/4", 250, "Two days", "One hole"), s.configured("BM-2X7-4/0", 250, "Two days", "One hole")},
		2250+1100+200, 1800+900+750)
}

func Test4overRowsThatRepeatOrLackAPrice(t *testing.T) {
	feed := entities(`"product_uuid":"u","product_code":"C","product_option_groups":[{"product_option_group_name":"Extras","maxoccurs":"2","options":[
		{"option_name":"Proof","option_prices_list":[{"option_price_uuid":"1","startqty":0,"endqty":99,"price":"4"},{"option_price_uuid":"2","startqty":1,"endqty":"99","price":4.0}]},
		{"option_name":"Free","option_prices_list":[{"startqty":1,"endqty":99,"price":null}]},
		{"option_name":"Rush","runsize":"50","colorspec":"4/4","option_prices_list":[{"price":"9"}]}]}]`,
		`"product_uuid":"v","product_code":"Unpriced"`)
	prices := entities(`"product_uuid":"u","runsize":50,"colorspec":"4/0","product_baseprice":"10.000000"`)
	s := newShop(t)
	holds(t, s.load(feed, prices).Warnings, `their colorspec "4/4" has no base prices`, `"Unpriced" has no base prices`)
	s.runsCost([]money.Cents{s.configured("C-4/0", 50, "Proof", "Free")}, 1400)
	if options := s.Snapshot().OptionGroupsOf("u")[0].Options; len(options) != 2 {
		t.Errorf("an option for another colorspec is offered: %+v", options)
	}
}

func Test4overOptionPrices(t *testing.T) {
	s, file := newShop(t), example(t, "4over-option-prices.json")
	menu := s.with(catalogfile.Options{ProductSKU: "MENU-A4", OptionGroup: "Finish"})
	menu.load(file, example(t, "run-sizes.csv"))
	s.runsCost([]money.Cents{s.configured("MENU-A4", 50, "Gloss laminate"), s.configured("MENU-A4", 100, "Gloss laminate"), s.configured("MENU-A4", 250, "Gloss laminate")},
		2150+600, 2900+300+4*210, 4780+1195)
	s.with(catalogfile.Options{ProductSKU: "MENU-A4"}).unchangedBy(file)
	menu.load(entities(`"option_name":"Fold","startqty":1,"price_per_qty":"0.00125"`))
	s.runsCost([]money.Cents{s.configured("MENU-A4", 100, "Fold")}, 2900+13) // 12.5 cents

	s.refuse([]string{file}, "--product SKU")
	s.with(catalogfile.Options{ProductSKU: "MENU-A5"}).refuse([]string{file}, `did you mean "MENU-A4"?`)
	menu.refuse([]string{example(t, "run-sizes.csv")}, "leave them out")
	menu.refuse([]string{entities(
		`"option_name":"A","startqty":1,"endqty":9,"qty":0,"price_per_qty":"1"`,
		`"option_name":"A","startqty":10,"endqty":19,"price":"1.005"`,
		`"option_name":"A","startqty":15,"endqty":29,"price":"2"`,
	)}, `entities[0].qty: "0" must be at least 1 where price_per_qty`, `entities[1].price: "1.005" has more decimals`, `entities[2].startqty: "15" row 2 (15 to 29) overlaps`)
}

func Fuzz4over(f *testing.F) {
	for _, name := range []string{"4over-feed.json", "4over-base-prices.json", "4over-option-prices.json"} {
		f.Add(example(f, name))
	}
	f.Add(entities(`"option_name":1,"startqty":-1,"endqty":[],"price":"1e2","is_percentage":"1"`))
	base, feed := example(f, "4over-base-prices.json"), example(f, "4over-feed.json")
	fuzzImport(f, catalogfile.Options{ProductSKU: "BM-2X7-4/0"}, []string{base, feed}, base, feed, example(f, "4over-option-prices.json"))
}
