package engine

import (
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/cover"
)

// tileSets finds the cheapest mix of a structure's tiles.
type tileSets struct {
	undated *cover.Cover // all tiles, in seconds
	fixed   *cover.Cover // with dates: minute, hour, day and week tiles, in seconds
	monthly *cover.Cover // with dates: month and year tiles, in months
}

// tileSet names a cheapest set by what it has to cover.
type tileSet struct {
	months, seconds int32
	of              *cover.Cover // covers the seconds; nil if there are none, or no set
}

func newTileSets(tiles []tile, way cover.Way) *tileSets {
	pieces := make([]cover.Piece, len(tiles))
	measuredBy := func(sizeOf func(extent) int64) *cover.Cover {
		for i, t := range tiles {
			pieces[i] = cover.Piece{Size: sizeOf(t.extent), Price: t.multiplier}
		}
		return cover.New(pieces, way)
	}
	sets := &tileSets{
		fixed:   measuredBy(func(e extent) int64 { return e.seconds }),
		monthly: measuredBy(func(e extent) int64 { return e.months }),
	}
	sets.undated = sets.fixed
	if sets.monthly != nil {
		sets.undated = measuredBy(calendar{}.length)
	}
	return sets
}

// cheapestTiles returns the cheapest set of tiles that together are at least as long as length.
func (s *structure) cheapestTiles(length int64, c calendar, meter *budget.Meter) charge {
	best := s.cheapest.find(length, c, meter)
	// One tile reads better than a set at the same price.
	for i := range s.tiles {
		t := &s.tiles[i]
		if (t.multiplier.Less(best.multiplier) || t.multiplier == best.multiplier && !best.covers) && c.length(t.extent) >= length {
			best = charge{length: length, multiplier: t.multiplier, tile: t, covers: true}
		}
	}
	return best
}

func (sets *tileSets) find(length int64, c calendar, meter *budget.Meter) charge {
	if !c.dated || sets.monthly == nil {
		return charge{length: length, multiplier: sets.undated.Cost(length, nil, meter), set: tileSet{seconds: int32(length), of: sets.undated}}
	}
	// The months come first, so try each number of them, with the other tiles for the rest.
	meter.Spend(int(length/(28*day)) * budget.Window)
	var best charge
	for months, left := int64(0), length; left > 0; months++ {
		left = length - c.length(extent{months: months})
		multiplier, set := sets.monthly.Cost(months, nil, meter), tileSet{months: int32(months)}
		if left > 0 {
			if sets.fixed == nil {
				continue
			}
			multiplier = multiplier.Plus(sets.fixed.Cost(left, nil, meter))
			set.seconds, set.of = int32(left), sets.fixed
		}
		if best.length == 0 || !best.multiplier.Less(multiplier) {
			best.length, best.multiplier, best.set = length, multiplier, set
		}
	}
	return best
}

// tileCounts returns how often a set uses each tile.
func (s *structure) tileCounts(set tileSet, meter *budget.Meter) []int64 {
	counts := make([]int64, len(s.tiles))
	if set.months > 0 {
		s.cheapest.monthly.Cost(int64(set.months), counts, meter)
	}
	if set.of != nil {
		set.of.Cost(int64(set.seconds), counts, meter)
	}
	return counts
}
