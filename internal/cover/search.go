package cover

import (
	"math"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/money"
)

// maxTries is reached by many pieces that cost nearly the same for their size.
const maxTries = 4000

// limitCounts rests on this: copies of a piece that are exactly as long as some
// copies of a better one can be swapped for those.
func (c *Cover) limitCounts() {
	var reach int64
	for i := len(c.pieces) - 1; i >= 0; i-- {
		p := &c.pieces[i]
		p.most = math.MaxInt32
		for _, better := range c.pieces[:i] {
			p.most = min(p.most, better.size/GCD(better.size, p.size)-1)
		}
		reach += p.most * p.size
		p.reach = reach
	}
}

// search tries counts from the best piece down, and gives up a branch that cannot beat the cheapest set so far.
type search struct {
	pieces        []piece
	least         money.Multiplier
	tries         int
	current, best []int64 // counts by piece; nil if nobody asks for them
}

func (c *Cover) search(steps int64, counts []int64, meter *budget.Meter) (cost money.Multiplier, finished bool) {
	s := search{pieces: c.pieces}
	if counts != nil {
		s.current, s.best = make([]int64, len(c.pieces)), make([]int64, len(c.pieces))
	}
	s.try(0, steps, money.Multiplier{})
	if meter.Spend(s.tries * budget.Step); s.tries > maxTries {
		return cost, false
	}
	for i, count := range s.best {
		counts[c.pieces[i].index] += count
	}
	return s.least, true
}

// try covers the steps that are left with the pieces from one on.
func (s *search) try(at int, left int64, spent money.Multiplier) {
	p := &s.pieces[at]
	enough := (left + p.size - 1) / p.size
	if cost := spent.Plus(p.price.Repeated(enough)); s.tries == 0 || cost.Less(s.least) {
		if s.least = cost; s.best != nil {
			clear(s.best[copy(s.best, s.current[:at]):])
			s.best[at] = enough
		}
	}
	if s.tries++; at+1 == len(s.pieces) {
		return
	}
	next := &s.pieces[at+1]
	for count := min(enough-1, p.most); count >= 0 && s.tries <= maxTries; count-- {
		rest, cost := left-count*p.size, spent.Plus(p.price.Repeated(count))
		// The rest costs at least its share of the next piece, and with fewer of this one only more.
		if rest > next.reach || !cost.Repeated(next.size).Plus(next.price.Repeated(rest)).Less(s.least.Repeated(next.size)) {
			return
		}
		if s.current != nil {
			s.current[at] = count
		}
		s.try(at+1, rest, cost)
	}
}
