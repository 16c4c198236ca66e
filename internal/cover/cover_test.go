package cover

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/money"
)

func priced(units int64) money.Multiplier { return money.MustDecimal("1").Repeated(units) }

// leastFor fills in every amount up to one, with no shortcut.
func leastFor(sizes, prices []int64, amount int64) int64 {
	least := make([]int64, amount+1)
	for n := int64(1); n <= amount; n++ {
		least[n] = 1 << 60
		for i, size := range sizes {
			least[n] = min(least[n], prices[i]+least[max(0, n-size)])
		}
	}
	return least[amount]
}

func TestBothWaysFindTheCheapestSet(t *testing.T) {
	random, gaveUp := rand.New(rand.NewPCG(1, 1)), 0
	for range 1000 {
		sizes, spread, step := make([]int64, 1+random.IntN(14)), 1+random.Int64N(40), 1+random.Int64N(3)
		for i := range sizes {
			sizes[i] = step * (1 + random.Int64N(90))
		}
		slices.Sort(sizes)
		prices, pieces := make([]int64, len(sizes)), make([]Piece, len(sizes))
		for i, size := range sizes {
			prices[i] = size*random.Int64N(2)*40 + size*(40-spread) + random.Int64N(spread)
			if spread < 10 { // nearly the same for their size, which is hard to search
				prices[i] = size*1000 + random.Int64N(spread)
			}
			pieces[i] = Piece{size, priced(prices[i])}
		}
		amount := random.Int64N(2000)
		want := leastFor(sizes, prices, amount)
		for _, way := range []Way{ByTable, BySearch} {
			c, counts := New(pieces, way), make([]int64, len(pieces))
			got := c.Cost(amount, counts, nil)
			var reached, paid int64
			for i, count := range counts {
				reached, paid = reached+count*sizes[i], paid+count*prices[i]
			}
			if got != priced(want) || paid != want || reached < amount || c.Cost(amount, nil, nil) != got {
				t.Fatalf("%v at %v for %d, by table %t: got %s with %v, want %d", sizes, prices, amount, way, got, counts, want)
			}
			if way == BySearch && c.table.Load() != nil {
				gaveUp++
			}
		}
	}
	if gaveUp == 0 || gaveUp > 100 {
		t.Errorf("%d searches fell back on the table; want some, and few", gaveUp)
	}
}

func TestATableForEveryMinuteOfYearsIsPastTheBudget(t *testing.T) {
	var pieces []Piece
	for size := int64(10_000); size < 10_024; size += 2 {
		pieces = append(pieces, Piece{size, priced(size)})
	}
	c := New(append(pieces, Piece{5_000_001, priced(5_000_002)}), BySearch)
	err := budget.Catch(func() { c.Cost(4_000_001, nil, budget.New(t.Context(), nil)) })
	if !errors.Is(err, budget.ErrSpent) || c.table.Load() != nil {
		t.Errorf("got %v, want that it is stopped with no table kept", err)
	}
}
