package cover

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// table has the least cost for each number of steps, and one piece of the set that has it.
type table struct {
	pieces  []piece // longest first, so that a tie goes to the set with fewer
	costs   []money.Multiplier
	chosen  []uint8
	repeats bool // beyond the end, the best set only gains more of the best piece
}

func (t *table) reaches(steps int64) bool {
	return t != nil && (t.repeats || steps < int64(len(t.costs)))
}

// hourlySteps is the most that pieces of whole hours need.
const hourlySteps = models.MaxPeriodDays * 24

func (c *Cover) lookUp(steps int64, counts []int64, meter *budget.Meter) money.Multiplier {
	t, bargain := c.table.Load(), &c.pieces[0]
	if !t.reaches(steps) {
		// Further than asked, so that growing lengths do not solve again each time. Racing requests solve alike.
		t = c.solve(steps+min(steps, hourlySteps), meter)
		c.table.Store(t)
	}
	var bargains int64
	if beyond := steps - int64(len(t.costs)-1); beyond > 0 {
		bargains = (beyond + bargain.size - 1) / bargain.size
		steps -= bargains * bargain.size
	}
	if counts != nil {
		counts[bargain.index] += bargains
		for left := steps; left > 0; left -= t.pieces[t.chosen[left]].size {
			counts[t.pieces[t.chosen[left]].index]++
		}
	}
	return t.costs[steps].Plus(bargain.price.Repeated(bargains))
}

// solve works up to limit steps. It stops early once the best piece has been part
// of a best set for as long as the longest piece, since then it always is.
func (c *Cover) solve(limit int64, meter *budget.Meter) *table {
	t := &table{pieces: slices.Clone(c.pieces), costs: make([]money.Multiplier, 1), chosen: make([]uint8, 1)}
	slices.SortFunc(t.pieces, func(a, b piece) int { return b.index - a.index })
	bargain, longest := c.pieces[0], t.pieces[0].size
	for steps, run := int64(1), int64(0); steps <= limit && !t.repeats; steps++ {
		if steps%paidAtOnce == 1 {
			c.payFrom(steps, meter)
		}
		var least money.Multiplier
		var chosen uint8
		for i := range t.pieces {
			if cost := t.costs[max(0, steps-t.pieces[i].size)].Plus(t.pieces[i].price); i == 0 || cost.Less(least) {
				least, chosen = cost, uint8(i)
			}
		}
		t.costs, t.chosen = append(t.costs, least), append(t.chosen, chosen)
		if run++; steps < bargain.size || least != t.costs[steps-bargain.size].Plus(bargain.price) {
			run = 0
		}
		t.repeats = run >= longest
	}
	return t
}

const paidAtOnce = 64

// payFrom can make a request wait for a slot. A table serves all requests, so it
// counts against this one's budget only where it outgrows any for whole hours.
func (c *Cover) payFrom(step int64, meter *budget.Meter) {
	const bytesOfEntry = 17
	work := paidAtOnce * (1 + len(c.pieces)*budget.Step/8)
	if step <= 2*hourlySteps {
		meter.Extend(work)
	} else {
		work += paidAtOnce * bytesOfEntry * budget.Byte
	}
	meter.Spend(work)
}
