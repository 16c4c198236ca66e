package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

var one = money.MustDecimal("1")

// structure is a price structure, ready to give multipliers.
type structure struct {
	record   *models.PriceStructure // nil for the built-in ones of SIMPLE prices
	tiles    []tile                 // shortest first
	units    []unit                 // those that are set, largest first
	cheapest *tileSets              // nil unless the strategy is CHEAPEST
}

type tile struct {
	*models.PriceTile
	extent extent
}

type unit struct {
	name       string
	extent     extent
	multiplier money.Decimal
}

const maxUnits = 5

// simpleStructures price each started period once.
var simpleStructures = map[models.PricePeriod]*structure{
	models.PerHour:  {units: unitsOf(&models.PriceStructure{Hour: one})},
	models.PerDay:   {units: unitsOf(&models.PriceStructure{Day: one})},
	models.PerWeek:  {units: unitsOf(&models.PriceStructure{Week: one})},
	models.PerMonth: {units: unitsOf(&models.PriceStructure{Month: one})},
}

func unitsOf(s *models.PriceStructure) []unit {
	all := [maxUnits]unit{
		{"year", extentOf(1, models.Years), s.Year},
		{"month", extentOf(1, models.Months), s.Month},
		{"week", extentOf(1, models.Weeks), s.Week},
		{"day", extentOf(1, models.Days), s.Day},
		{"hour", extentOf(1, models.Hours), s.Hour},
	}
	return slices.Clone(slices.DeleteFunc(all[:], func(u unit) bool { return u.multiplier.Sign() == 0 }))
}

func prepareStructure(record *models.PriceStructure) *structure {
	s := &structure{record: record, units: unitsOf(record), tiles: make([]tile, len(record.PriceTiles))}
	for i, t := range record.PriceTiles {
		s.tiles[i] = tile{t, extentOf(t.Quantity, t.Period)}
	}
	slices.SortStableFunc(s.tiles, func(a, b tile) int { return cmp.Compare(a.Length(), b.Length()) })
	if record.TileStrategy == models.TilesCheapest && len(s.tiles) > 0 {
		s.cheapest = newTileSets(s.tiles)
	}
	return s
}

// charge is a length with its multiplier, and how that came about.
type charge struct {
	length     int64
	multiplier money.Multiplier
	tile       *models.PriceTile
	covers     bool // tile alone covers the length
	units      unitCounts
	set        tileSet
}

// unitCounts has a count for each of a structure's units.
type unitCounts [maxUnits]int32

// payForCharge spends what [structure.charge] will take.
func (s *structure) payForCharge(meter *budget.Meter, length int64, c calendar) {
	meter.Spend(len(s.tiles) * budget.Step)
	if s.cheapest != nil {
		s.cheapest.payForFind(meter, length, c)
	}
}

// charge is step 3: the length gives a multiplier.
func (s *structure) charge(length int64, c calendar) charge {
	if length == 0 {
		return charge{}
	}
	roundedUp := s.roundUp(length, c)
	if s.cheapest == nil {
		return roundedUp
	}
	cheapest := s.cheapestTiles(length, c)
	stayedAtLongest := !roundedUp.covers && len(s.units) == 0
	if stayedAtLongest || cheapest.multiplier.Less(roundedUp.multiplier) {
		return cheapest
	}
	return roundedUp
}

// roundUp takes the shortest tile that covers the length, or else the longest and units for the rest.
func (s *structure) roundUp(length int64, c calendar) charge {
	var best *tile
	var bestLength int64
	for i := range s.tiles {
		t := &s.tiles[i]
		tileLength := c.length(t.extent)
		switch {
		case best == nil,
			tileLength == bestLength && t.Multiplier.Cmp(best.Multiplier) < 0,
			tileLength > bestLength && bestLength < length,
			tileLength < bestLength && tileLength >= length:
			best, bestLength = t, tileLength
		}
	}

	result := charge{length: length}
	var covered extent
	switch {
	case best != nil:
		result.tile, result.covers, result.multiplier = best.PriceTile, bestLength >= length, best.Multiplier.Repeated(1)
		covered = best.extent
	case len(s.units) == 0:
		result.multiplier = one.Repeated(1)
	}
	if !result.covers && len(s.units) > 0 {
		result.multiplier = result.multiplier.Plus(s.addUnits(0, covered, length, c, &result.units))
	}
	return result
}

// addUnits takes whole units from the largest down, and rounds the smallest up.
// What is left after a unit never costs more than one more of that unit.
func (s *structure) addUnits(index int, covered extent, length int64, c calendar, counts *unitCounts) money.Multiplier {
	u := s.units[index]
	count, exact := c.fit(covered, u.extent, length)
	var rest money.Multiplier
	if !exact {
		isSmallest := index == len(s.units)-1
		if !isSmallest {
			rest = s.addUnits(index+1, covered.plus(count, u.extent), length, c, counts)
		}
		if isSmallest || u.multiplier.Repeated(1).Less(rest) {
			count, rest = count+1, money.Multiplier{}
			clear(counts[index+1:])
		}
	}
	counts[index] = int32(count)
	return u.multiplier.Repeated(count).Plus(rest)
}
