package catalogfile_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/money"
)

// withMembers adds members, such as `"meta":{}`, to a JSON object.
func withMembers(object, members string) string { return "{" + members + "," + object[1:] }

func pageOf(total int, rows ...string) string {
	return withMembers(entities(rows...), fmt.Sprintf(`"totalResults":"%d","currentPage":0,"maximumPages":20`, total))
}

func feedProduct(code, optionGroups string) string {
	return fmt.Sprintf(`"product_uuid":"uuid-%s","product_code":%q,"product_option_groups":[%s]`, code, code, optionGroups)
}

func basePrice(code, colorspec string, runSize, price int) string {
	return fmt.Sprintf(`"product_uuid":"uuid-%s","colorspec":%q,"runsize":%d,"product_baseprice":%d`, code, colorspec, runSize, price)
}

func foldPrice(start, end, price int) string {
	return fmt.Sprintf(`"option_name":"Fold","startqty":%d,"endqty":%d,"price":%d`, start, end, price)
}

func Test4overPagesCountTogether(t *testing.T) {
	a, b := feedProduct("A", ""), feedProduct("B", "")
	a100, a200, b100 := basePrice("A", "4/0", 100, 10), basePrice("A", "4/0", 200, 15), basePrice("B", "4/0", 100, 20)
	for _, tc := range []struct {
		name        string
		files, want []string
	}{
		{"maximumPages says nothing", []string{pageOf(1, a), pageOf(2, a100, a200)}, nil},
		{"one page of prices", []string{pageOf(1, a), pageOf(78, a100, a200)},
			[]string{"b, at totalResults: This answer has 2 of 78 prices. Import its other pages in the same call."}},
		{"all pages", []string{pageOf(2, a200), pageOf(2, a), pageOf(1, b100), pageOf(2, b), pageOf(2, a100)}, nil},
		{"a page without its total", []string{pageOf(1, a), pageOf(2, a100), entities(a200)}, nil},
		{"a page twice", []string{pageOf(1, a), pageOf(2, a100), pageOf(2, a100)}, []string{"has 1 of 2 prices"}},
		{"another product's prices", []string{pageOf(2, a, b), pageOf(2, a100), pageOf(1, b100)}, []string{"b, at totalResults: This answer has 1 of 2 prices"}},
		{"a page of the feed twice", []string{pageOf(2, a), pageOf(2, a), pageOf(1, a100)}, []string{"has 1 of 2 products"}},
	} {
		t.Run(tc.name, func(t *testing.T) { holds(t, newShop(t).load(tc.files...).Warnings, tc.want...) })
	}
	newShop(t).refuse([]string{pageOf(1, a), withMembers(entities(a100), `"totalResults":"many"`)}, `b, at totalResults: "many" is not a whole number`)
}

func Test4overPartialBasePricesRemoveNothing(t *testing.T) {
	s, feed := newShop(t), example(t, "4over-feed.json")
	s.load(feed, example(t, "4over-base-prices.json"))
	run := func(size, price int) string {
		return fmt.Sprintf(`"product_uuid":%q,"colorspec":"4/0","runsize":%d,"product_baseprice":%d`, s.group("BM-2X7-4/0").ID, size, price)
	}
	s.unchangedBy(feed, pageOf(4, run(250, 18)))

	s.load(feed, pageOf(5, run(500, 26), run(100, 12)))
	fourFour := "BM-2X7-4/4 2 x 7 bookmarks 4/4 [2 x 7 bookmarks] run of 250=2250 run of 500=3100"
	s.has("BM-2X7-4/0 2 x 7 bookmarks 4/0 [2 x 7 bookmarks] run of 100=1200 run of 250=1800 run of 500=2600", fourFour)
	s.runsCost([]money.Cents{s.configured("BM-2X7-4/4", 500, "Two days")}, 3100+1400)

	s.load(feed, pageOf(2, run(500, 26)), pageOf(2, run(100, 12)))
	s.has("BM-2X7-4/0 2 x 7 bookmarks 4/0 [2 x 7 bookmarks] run of 100=1200 run of 500=2600", fourFour)
}

func Test4overPartialFeedRemovesNothing(t *testing.T) {
	folded := func(rows string) string {
		return feedProduct("A", `{"name":"Finish","options":[{"option_name":"Fold","option_prices_list":[`+rows+`]}]}`)
	}
	s, prices := newShop(t), pageOf(2, basePrice("A", "4/0", 100, 10), basePrice("A", "4/0", 200, 15))
	folds := func() []money.Cents {
		return []money.Cents{s.configured("A-4/0", 100, "Fold"), s.configured("A-4/0", 200, "Fold")}
	}
	s.load(pageOf(1, folded(`{"runsize":100,"price":1},{"runsize":200,"price":2}`)), prices)
	s.load(pageOf(40, folded(`{"runsize":100,"price":3}`)), prices)
	s.runsCost(folds(), 1000+300, 1500+200)
	s.load(pageOf(1, folded(`{"runsize":100,"price":3}`)), prices)
	s.runsCost(folds(), 1000+300, -1)
}

func Test4overPartialOptionPricesRemoveNothing(t *testing.T) {
	// The product is free, so a run costs what its fold does.
	stored := pageOf(3, foldPrice(1, 100, 1), foldPrice(50, 50, 2), foldPrice(101, 200, 3))
	for _, tc := range []struct {
		name  string
		files []string
		want  []money.Cents // for 1, 50, 99, 100, 101 and 200 pieces
	}{
		{"a row is replaced", []string{pageOf(3, foldPrice(101, 200, 7))}, []money.Cents{100, 200, 100, 100, 700, 700}},
		{"ranges keep what is not covered", []string{pageOf(9, foldPrice(99, 101, 7))}, []money.Cents{100, 200, 700, 700, 700, 300}},
		{"a range is split", []string{pageOf(9, foldPrice(51, 99, 7))}, []money.Cents{100, 200, 700, 100, 300, 300}},
		{"two ranges share one", []string{pageOf(9, foldPrice(1, 99, 7), foldPrice(100, 150, 8))}, []money.Cents{700, 200, 700, 800, 800, 300}},
		{"an exact row still wins", []string{pageOf(9, foldPrice(1, 49, 7), foldPrice(51, 100, 8))}, []money.Cents{700, 200, 800, 800, 300, 300}},
		{"all pages replace the table", []string{pageOf(2, foldPrice(1, 99, 7)), pageOf(2, foldPrice(200, 200, 8))}, []money.Cents{700, 700, 700, -1, -1, 800}},
		{"rows alike count in the total", []string{pageOf(2, foldPrice(1, 99, 7), foldPrice(1, 99, 7))}, []money.Cents{700, 700, 700, -1, -1, -1}},
	} {
		t.Run(tc.name, func(t *testing.T) {
			s := newShop(t).with(catalogfile.Options{ProductSKU: "A"})
			s.load("sku,name,price,per\nA,Leaflet,0,fixed\n", stored)
			s.load(tc.files...)
			var got []money.Cents
			for _, quantity := range []int{1, 50, 99, 100, 101, 200} {
				got = append(got, s.configured("A", quantity, "Fold"))
			}
			s.runsCost(got, tc.want...)
		})
	}
}

func Test4overPartialOptionPricesReplaceTheProductsOwnRows(t *testing.T) {
	s := newShop(t)
	s.load(entities(feedProduct("A", `{"name":"Finish","options":[{"option_name":"Fold","colorspec":"4/0","option_prices_list":[{"runsize":100,"price":1},{"runsize":200,"price":2}]}]}`)),
		entities(basePrice("A", "4/0", 100, 10), basePrice("A", "4/0", 200, 15)))
	s = s.with(catalogfile.Options{ProductSKU: "A-4/0"})
	holds(t, s.load(pageOf(2, foldPrice(100, 100, 5))).Warnings, "This answer has 1 of 2 prices.")
	s.runsCost([]money.Cents{s.configured("A-4/0", 100, "Fold"), s.configured("A-4/0", 200, "Fold")}, 1000+500, 1500+200)
	s.refuse([]string{pageOf(9, foldPrice(100, 100, 5), foldPrice(100, 100, 6))}, `at entities[1].startqty: "100" row 2 (100) overlaps`)
}
