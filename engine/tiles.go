package engine

import (
	"cmp"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/cover"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

var one = money.MustDecimal("1")

// structure is a price structure or a rate card, ready to give multipliers.
type structure struct {
	record   *models.PriceStructure // nil for a rate card, and for the built-in ones of SIMPLE prices
	tiles    []tile                 // shortest first
	units    []unit                 // those that are set, largest first
	cheapest *tileSets              // nil unless the strategy is CHEAPEST
}

type tile struct {
	record     *models.PriceTile // nil for a rate
	name       string
	extent     extent
	multiplier money.Multiplier
}

type unit struct {
	period     models.TilePeriod
	extent     extent
	multiplier money.Multiplier
}

const maxUnits = 5

func unitOf(period models.TilePeriod, multiplier money.Multiplier) unit {
	return unit{period, extentOf(1, period), multiplier}
}

// simpleStructures price each started period once.
var simpleStructures = map[models.PricePeriod]*structure{
	models.PerHour:  {units: unitsOf(&models.PriceStructure{Hour: one})},
	models.PerDay:   {units: unitsOf(&models.PriceStructure{Day: one})},
	models.PerWeek:  {units: unitsOf(&models.PriceStructure{Week: one})},
	models.PerMonth: {units: unitsOf(&models.PriceStructure{Month: one})},
}

func unitsOf(s *models.PriceStructure) (units []unit) {
	periods := [maxUnits]models.TilePeriod{models.Years, models.Months, models.Weeks, models.Days, models.Hours}
	for i, multiplier := range [maxUnits]money.Decimal{s.Year, s.Month, s.Week, s.Day, s.Hour} {
		if multiplier.Sign() != 0 {
			units = append(units, unitOf(periods[i], multiplier.Repeated(1)))
		}
	}
	return units
}

func prepareStructure(record *models.PriceStructure) *structure {
	s := &structure{record: record, units: unitsOf(record), tiles: make([]tile, len(record.PriceTiles))}
	for i, t := range record.PriceTiles {
		s.tiles[i] = tile{t, t.Name, extentOf(t.Quantity, t.Period), t.Multiplier.Repeated(1)}
	}
	way := cover.ByTable
	if s.countsMinutes() {
		way = cover.BySearch // its table could have an entry for each minute of ten years
	}
	s.arrange(record.TileStrategy, way)
	return s
}

func (s *structure) arrange(strategy models.TileStrategy, way cover.Way) {
	slices.SortStableFunc(s.tiles, func(a, b tile) int { return cmp.Compare(a.extent.undated(), b.extent.undated()) })
	if strategy == models.TilesCheapest && len(s.tiles) > 0 {
		s.cheapest = newTileSets(s.tiles, way)
	}
}

func (s *structure) isEmpty() bool { return len(s.tiles)+len(s.units) == 0 }

func (s *structure) countsMinutes() bool {
	return slices.ContainsFunc(s.tiles, func(t tile) bool { return t.extent.seconds%hour != 0 })
}

// charge is a length with its multiplier, and how that came about.
type charge struct {
	length     int64
	multiplier money.Multiplier
	tile       *tile
	covers     bool // tile alone covers the length
	units      unitCounts
	step, rest int32 // with a charge step: its seconds, and those that are charged beyond multiplier
	set        tileSet
}

// unitCounts has a count for each of a structure's units.
type unitCounts [maxUnits]int32

// charge turns a length into a multiplier.
func (s *structure) charge(length int64, c calendar, meter *budget.Meter) charge {
	meter.Spend(len(s.tiles) * budget.Step)
	if length == 0 {
		return charge{}
	}
	roundedUp := s.roundUp(length, c)
	if s.cheapest == nil {
		return roundedUp
	}
	cheapest := s.cheapestTiles(length, c, meter)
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
		tileLength := t.extent.seconds
		if t.extent.months > 0 { // saves most tiles a call
			tileLength = c.length(t.extent)
		}
		switch {
		case best == nil,
			tileLength == bestLength && t.multiplier.Less(best.multiplier),
			tileLength > bestLength && bestLength < length,
			tileLength < bestLength && tileLength >= length:
			best, bestLength = t, tileLength
		}
	}

	result := charge{length: length}
	var covered extent
	switch {
	case best != nil:
		result.tile, result.covers, result.multiplier = best, bestLength >= length, best.multiplier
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
		if isSmallest || u.multiplier.Less(rest) {
			count, rest = count+1, money.Multiplier{}
			clear(counts[index+1:])
		}
	}
	counts[index] = int32(count)
	return u.multiplier.Repeated(count).Plus(rest)
}
