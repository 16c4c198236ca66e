package catalogfile_test

import (
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/money"
)

const shirts = "sku,name,run size,price each\nT,Shirt,24,7\nT,Shirt,48-71,6.10\nT,Shirt,72+,5.45\n"

func TestRunSizeRanges(t *testing.T) {
	const listed = "T Shirt [Shirt] each of 24=700 each of 48 to 71=610 each of 72+=545"
	s := newShop(t)
	s.load(shirts)
	s.inEmptyCatalogs(listed)
	pricer, err := s.Snapshot().Pricer(engine.Request{})
	must(t, err)
	for quantity, want := range map[int]money.Cents{24: 24 * 700, 48: 48 * 610, 71: 71 * 610, 72: 72 * 545} {
		if price, err := pricer.Configured(s.product("T").ID, quantity, nil); err != nil || price.PriceInCents != want {
			t.Errorf("%d: got %+v, %v; want %d", quantity, price, err, want)
		}
	}
	s.unchangedBy("SKU;Print run;Price per piece ($)\nT;48 – 71;6,10\nT;72 and up;5,45\n", "sku,run size,price each\nT,48 to 71,6.1\n")

	for file, want := range map[string]string{
		"sku,run size,price\nT,48-71,6.10\n":             `the price of a whole run, but the run size is a range`,
		"sku,run size,price each\nT,1-10,1\nT,10-20,1\n": `row 3, column "run size": "10-20" overlaps the range 1 to 10 of row 2`,
		"sku,run size,price each\nT,48-99,6\n":           "overlaps the stored range 72+, and leaves 100 without a price",
		"sku,run size,price each\nT,20-10,6\n":           "ends below its start",
		"sku,run size,price each\nT,10-Jan,6\n":          "or a range such as 48-71",
		"sku,run size,price each\nT,0-9,6\n":             `"0-9" must be at least 1`,
		"sku,run size,price each\nT,1-9,0.125\n":         "more decimals",
		"sku,name,price each\nN,New,5\n":                 "has no price",
	} {
		s.refuse([]string{file}, want)
	}
	s.load("sku,run size,price each\nT,\"48-1,499\",6\nT,\"1,500+\",5\n")
	s.has("T Shirt [Shirt] each of 24=700 each of 48 to 1499=600 each of 1500+=500")
}

func TestThePriceOfAWholeRunCountsBeforeThatOfAPiece(t *testing.T) {
	s := newShop(t)
	holds(t, s.load("sku,name,run size,price,price each\nC,Card,1000,45,0.045\n").Warnings, `"price each" is skipped`)
	s.load("sku,run size,price,price each\nC,500,29,0.058\nC,2000+,,0.04\n")
	holds(t, s.load("sku,run size,price each\nC,500,0.06\n").Warnings, "this run has a price as a whole")
	s.has("C Card [Card] run of 500=2900 run of 1000=4500 each of 2000+=4")
}
