package engine

import (
	"slices"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// tileSets finds the cheapest mix of a structure's tiles.
type tileSets struct {
	undated *cover // all tiles, in seconds
	fixed   *cover // with dates: hour, day and week tiles, in seconds
	monthly *cover // with dates: month and year tiles, in months
}

// tileSet names a cheapest set by what it has to cover.
type tileSet struct {
	months, seconds int64
	of              *cover // covers the seconds; nil if there are none, or no set
}

func newTileSets(tiles []tile) *tileSets {
	sets := &tileSets{
		fixed:   newCover(tiles, func(e extent) int64 { return e.seconds }),
		monthly: newCover(tiles, func(e extent) int64 { return e.months }),
	}
	sets.undated = sets.fixed
	if sets.monthly != nil {
		sets.undated = newCover(tiles, calendar{}.length)
	}
	return sets
}

// cheapestTiles returns the cheapest set of tiles that together are at least as long as length.
func (s *structure) cheapestTiles(length int64, c calendar) charge {
	best := s.cheapest.find(length, c)
	// One tile reads better than a set at the same price.
	for _, t := range s.tiles {
		multiplier := t.Multiplier.Repeated(1)
		if (multiplier.Less(best.multiplier) || multiplier == best.multiplier && !best.covers) && c.length(t.extent) >= length {
			best = charge{length: length, multiplier: multiplier, tile: t.PriceTile, covers: true}
		}
	}
	return best
}

// payForFind spends what [tileSets.find] will take. Solving is done once for
// all requests, so it can make one wait for a slot, but never keeps it from fitting.
func (sets *tileSets) payForFind(meter *budget.Meter, length int64, c calendar) {
	inSeconds := sets.undated
	if c.dated && sets.monthly != nil {
		inSeconds = sets.fixed
		meter.Spend(int(length/(28*day)) * budget.Window)
	}
	if inSeconds == nil {
		return
	}
	if steps := inSeconds.stepsIn(length); !inSeconds.solved.Load().reach(steps) {
		solving := int(steps) * len(inSeconds.pieces) * budget.Step / 4
		meter.Extend(solving)
		meter.Spend(solving)
	}
}

func (sets *tileSets) find(length int64, c calendar) charge {
	if !c.dated || sets.monthly == nil {
		return charge{length: length, multiplier: sets.undated.cost(length), set: tileSet{seconds: length, of: sets.undated}}
	}
	// The months come first, so try each number of them, with the other tiles for the rest.
	var best charge
	for months, left := int64(0), length; left > 0; months++ {
		left = length - c.length(extent{months: months})
		candidate := charge{length: length, multiplier: sets.monthly.cost(months), set: tileSet{months: months}}
		if left > 0 {
			if sets.fixed == nil {
				continue
			}
			candidate.multiplier = candidate.multiplier.Plus(sets.fixed.cost(left))
			candidate.set.seconds, candidate.set.of = left, sets.fixed
		}
		if best.length == 0 || !best.multiplier.Less(candidate.multiplier) {
			best = candidate
		}
	}
	return best
}

// counts returns how often a set uses each tile.
func (sets *tileSets) counts(set tileSet) map[*models.PriceTile]int64 {
	counts := map[*models.PriceTile]int64{}
	if set.months > 0 {
		sets.monthly.count(set.months, counts)
	}
	if set.of != nil {
		set.of.count(set.seconds, counts)
	}
	return counts
}

// cover solves the unbounded knapsack problem for some tiles: the least cost that reaches an amount.
type cover struct {
	step    int64   // the greatest common divisor of the tiles' sizes
	pieces  []piece // longest first
	bargain piece   // the cheapest for its size
	solved  atomic.Pointer[solutions]
}

type piece struct {
	tile *models.PriceTile
	size int64 // in steps
}

// solutions has the least cost for each number of steps, and one piece of the set that has it.
type solutions struct {
	costs   []money.Multiplier
	pieces  []uint8
	repeats bool // beyond the end, the best set only gains more of the bargain
}

// newCover uses the tiles that have a size. It returns nil if none has.
func newCover(tiles []tile, sizeOf func(extent) int64) *cover {
	c := &cover{}
	for _, t := range slices.Backward(tiles) {
		if size := sizeOf(t.extent); size > 0 {
			c.pieces = append(c.pieces, piece{t.PriceTile, size})
			for size != 0 {
				c.step, size = size, c.step%size
			}
		}
	}
	if len(c.pieces) == 0 {
		return nil
	}
	for i := range c.pieces {
		p := &c.pieces[i]
		p.size /= c.step
		if i == 0 || p.tile.Multiplier.Repeated(c.bargain.size).Less(c.bargain.tile.Multiplier.Repeated(p.size)) {
			c.bargain = *p
		}
	}
	return c
}

func (c *cover) cost(amount int64) money.Multiplier {
	solved, steps, bargains := c.reduce(amount)
	return solved.costs[steps].Plus(c.bargain.tile.Multiplier.Repeated(bargains))
}

func (c *cover) count(amount int64, counts map[*models.PriceTile]int64) {
	solved, steps, bargains := c.reduce(amount)
	counts[c.bargain.tile] += bargains
	for steps > 0 {
		p := c.pieces[solved.pieces[steps]]
		counts[p.tile]++
		steps -= p.size
	}
}

func (c *cover) stepsIn(amount int64) int64 { return (amount + c.step - 1) / c.step }

func (s *solutions) reach(steps int64) bool {
	return s != nil && (s.repeats || steps < int64(len(s.costs)))
}

// reduce splits an amount into a number of bargains and steps that are solved.
func (c *cover) reduce(amount int64) (solved *solutions, steps, bargains int64) {
	steps, solved = c.stepsIn(amount), c.solved.Load()
	if !solved.reach(steps) {
		// Twice as far, so that growing lengths do not solve again each time. Racing requests solve alike.
		solved = c.solve(2 * steps)
		c.solved.Store(solved)
	}
	if beyond := steps - int64(len(solved.costs)-1); beyond > 0 {
		bargains = (beyond + c.bargain.size - 1) / c.bargain.size
	}
	return solved, steps - bargains*c.bargain.size, bargains
}

// solve works up to limit steps. It stops early once the bargain has been part
// of a best set for as long as the longest piece, since then it always is.
func (c *cover) solve(limit int64) *solutions {
	solved := &solutions{costs: make([]money.Multiplier, 1), pieces: make([]uint8, 1)}
	prices, longest := make([]money.Multiplier, len(c.pieces)), int64(0)
	for i, p := range c.pieces {
		prices[i], longest = p.tile.Multiplier.Repeated(1), max(longest, p.size)
	}
	bargainPrice := c.bargain.tile.Multiplier.Repeated(1)
	for steps, run := int64(1), int64(0); steps <= limit && !solved.repeats; steps++ {
		var least money.Multiplier
		var chosen uint8
		for i, p := range c.pieces {
			if cost := solved.costs[max(0, steps-p.size)].Plus(prices[i]); i == 0 || cost.Less(least) {
				least, chosen = cost, uint8(i)
			}
		}
		solved.costs, solved.pieces = append(solved.costs, least), append(solved.pieces, chosen)
		if run++; steps < c.bargain.size || least != solved.costs[steps-c.bargain.size].Plus(bargainPrice) {
			run = 0
		}
		solved.repeats = run >= longest
	}
	return solved
}
