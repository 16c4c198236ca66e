// Package cover finds the cheapest set of pieces, each any number of times,
// that together reach an amount: the unbounded knapsack problem.
//
// A search needs no memory, and takes a few steps for the rates that shops
// publish. A table answers at once for any pieces, but has an entry for each
// step of the amount. Each call takes the same way whatever came before it.
package cover

import (
	"slices"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/money"
)

// Piece is a size at a price. One of size 0 is left out.
type Piece struct {
	Size  int64
	Price money.Multiplier
}

// Way says how a [Cover] answers.
type Way bool

// The ways.
const (
	ByTable  Way = true
	BySearch Way = false // and by a table where the search takes too long
)

// Cover holds some pieces. Goroutines can share it.
type Cover struct {
	step   int64   // the greatest common divisor of the sizes
	pieces []piece // the cheapest for its size first, and then the longest
	way    Way
	table  atomic.Pointer[table]
}

type piece struct {
	index int
	size  int64 // in steps
	price money.Multiplier
	most  int64 // some best set has no more of it
	reach int64 // of that many of this and of each later piece
}

// New takes up to 256 pieces, shortest first. It returns nil if none has a size.
func New(pieces []Piece, way Way) *Cover {
	c := &Cover{way: way, pieces: make([]piece, 0, len(pieces))}
	for i, p := range slices.Backward(pieces) {
		if p.Size > 0 {
			c.step, c.pieces = GCD(c.step, p.Size), append(c.pieces, piece{index: i, size: p.Size, price: p.Price})
		}
	}
	if len(c.pieces) == 0 {
		return nil
	}
	for i := range c.pieces {
		c.pieces[i].size /= c.step
	}
	slices.SortStableFunc(c.pieces, func(a, b piece) int {
		switch x, y := a.price.Repeated(b.size), b.price.Repeated(a.size); {
		case x == y:
			return 0
		case x.Less(y):
			return -1
		}
		return 1
	})
	if way == BySearch {
		c.limitCounts()
	}
	return c
}

// GCD returns the greatest common divisor. That of a number and 0 is the number.
func GCD[N ~int64](a, b N) N {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Cost returns the price of the cheapest set for an amount. If counts is not nil,
// it adds how often the set has each piece, by the index that [New] was given.
func (c *Cover) Cost(amount int64, counts []int64, meter *budget.Meter) money.Multiplier {
	steps := (amount + c.step - 1) / c.step
	if c.way == BySearch {
		if cost, finished := c.search(steps, counts, meter); finished {
			return cost
		}
	}
	return c.lookUp(steps, counts, meter)
}
