package catalogfile_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ratebook/ratebook/money"
)

func TestTheBasePriceOfARateTable(t *testing.T) {
	s := newShop(t)
	s.load("sku,name,3 days,4 hours,extra day\nA,Round,50,20,10\nB,Thirds,100,30,\nC,Dear,77777.77,29999.99,\nD,Drifts,290,145,99\nE,Free at first,5,0,1\n")
	for sku, want := range map[string]money.Cents{
		"A": 2000, // 2.5 and 0.5 are exact
		"B": 3000, // 30.00 × 3.333333 rounds to 100.00
		"C": 100,  // six places leave 77777.77 a cent off
		"D": 100,  // 145.00 × 0.682759 is 99.000055, which a year of days makes 2 cents
		"E": 100,  // nothing multiplies 0
	} {
		if got := s.product(sku).BasePriceInCents; got != want {
			t.Errorf("%s: got %d, want %d", sku, got, want)
		}
	}
}

func TestRateTablesGiveBackEveryPrice(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	file, tables := "sku,name,group,4 Hours,Daily rate,3 days,week,1 month,extra day\n", map[string][]money.Cents{}
	for i := range 200 {
		prices, top := make([]money.Cents, 6), int64(10)<<random.IntN(24)
		for j := range prices {
			prices[j] = money.Cents(1 + random.Int64N(top))
		}
		for member := range 1 + i%3 {
			sku, factor := fmt.Sprint("P", i, "-", member), money.Cents(1+random.IntN(9))
			file += fmt.Sprintf("%s,%[1]s,G%d", sku, i)
			for _, cents := range prices {
				tables[sku] = append(tables[sku], cents*factor)
				file += "," + (cents * factor).Units(2)
			}
			file += "\n"
		}
	}
	s := newShop(t)
	s.load(file)
	for sku, prices := range tables {
		id := s.product(sku).ID
		for j, length := range []int{4 * hour, day, 3 * day, 7 * day, 30 * day} {
			s.costs(id, lasting(length), prices[j])
		}
		for _, extra := range []int{1, 2, 100, 365} {
			s.costs(id, lasting((30+extra)*day), prices[4]+money.Cents(extra)*prices[5])
		}
	}
}

func TestRatesInProportionToTheCent(t *testing.T) {
	s := newShop(t)
	s.load("sku,name,group,1 day,3 days\nA,A,G,9.99,24.98\nB,B,G,19.99,49.98\nC,C,G,15.01,37.53\n") // each about × 2.5
	s.has("A A [G] 1 day=999 3 days=2498", "B B [G] 1 day=1999 3 days=4998", "C C [G] 1 day=1501 3 days=3753")
}

func TestChangingRates(t *testing.T) {
	const tents = "sku,name,group,1 day,1 week,extra day\nS,Small,Tent,10,40,5\nL,Large,Tent,20,80,10\n"
	const l = "L Large [Tent] 1 day=2000 1 week=8000 extra day=1000"
	for file, want := range map[string][]string{
		"sku,7 days\nS,45\nL,90\n":                   {"S Small [Tent] 1 day=1000 1 week=4500 extra day=500", "L Large [Tent] 1 day=2000 1 week=9000 extra day=1000"},
		"sku,day,week,extra day\nS,12,48,6\n":        {"S Small [Tent] 1 day=1200 1 week=4800 extra day=600", l},
		"sku,name,group,week\nM,Medium,Tent,60\n":    {"S Small [Tent] 1 day=1000 1 week=4000 extra day=500", l, "M Medium [Tent] 1 day=1500 1 week=6000 extra day=750"},
		"sku,group,1 day\nS,Own,11\n":                {"S Small [Own] 1 day=1100 1 week=4000 extra day=500", l},
		"sku,extra day\nS,0\nL,0\n":                  {"S Small [Tent] 1 day=1000 1 week=4000", "L Large [Tent] 1 day=2000 1 week=8000"},
		"sku,price,per\nS,3,hour\nL,4,hour\n":        {"S Small [Tent] per hour=300", "L Large [Tent] per hour=400"},
		"sku,run size,price\nS,10,3\nL,10,4\n":       {"S Small [Tent] run of 10=300", "L Large [Tent] run of 10=400"},
		"sku,Price/day,Price/week\nS,10,40\nL,20,\n": {"S Small [Tent] 1 day=1000 1 week=4000 extra day=500", l},
	} {
		s := newShop(t)
		s.load(tents)
		s.load(file)
		s.has(want...)
	}
}

func TestRatesWithNoExtraTimeAreWarnedOf(t *testing.T) {
	holds(t, newShop(t).load("name,daily rate,weekly rate\nA,10,20\nB,20,30\n").Warnings, "any time past 1 week is free")
}
