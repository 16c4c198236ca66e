package models

import (
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/money"
)

// PriceStructureType says who can use a structure.
type PriceStructureType string

// The types of structure.
const (
	StructureReusable PriceStructureType = "REUSABLE"
	StructurePrivate  PriceStructureType = "PRIVATE"
)

// TileStrategy says how a structure picks its tiles.
type TileStrategy string

// The tile strategies.
const (
	TilesRoundUp  TileStrategy = "ROUND_UP"
	TilesCheapest TileStrategy = "CHEAPEST"
)

// TilePeriod is the unit of a tile's length.
type TilePeriod string

// The units of a tile.
const (
	Minutes TilePeriod = "MINUTES"
	Hours   TilePeriod = "HOURS"
	Days    TilePeriod = "DAYS"
	Weeks   TilePeriod = "WEEKS"
	Months  TilePeriod = "MONTHS"
	Years   TilePeriod = "YEARS"
)

// Seconds returns the length of the unit without dates: 30 days to a month, 365 to a year.
func (p TilePeriod) Seconds() int {
	switch p {
	case Minutes:
		return wallclock.Minute
	case Hours:
		return wallclock.Hour
	case Days:
		return wallclock.Day
	case Weeks:
		return wallclock.Week
	case Months:
		return 30 * wallclock.Day
	case Years:
		return 365 * wallclock.Day
	}
	return 0
}

// PriceStructure turns a length of time into a multiplier of the base price.
type PriceStructure struct {
	Meta
	Name               string             `json:"name"`
	PriceStructureType PriceStructureType `json:"priceStructureType"`
	TileStrategy       TileStrategy       `json:"tileStrategy"`
	PriceTiles         []*PriceTile       `json:"priceTiles,omitempty" gorm:"serializer:json" is:"parts"`

	// The multipliers for each started unit beyond the longest tile. Zero means not set.
	Hour  money.Decimal `json:"hour,omitzero" is:"price"`
	Day   money.Decimal `json:"day,omitzero" is:"price"`
	Week  money.Decimal `json:"week,omitzero" is:"price"`
	Month money.Decimal `json:"month,omitzero" is:"price"`
	Year  money.Decimal `json:"year,omitzero" is:"price"`
}

// NewPriceStructure returns a reusable structure with the defaults.
func NewPriceStructure(id string) *PriceStructure {
	return &PriceStructure{Meta: Meta{ID: id}, PriceStructureType: StructureReusable, TileStrategy: TilesRoundUp}
}

// Validate reports every invalid field.
func (s *PriceStructure) Validate() error {
	var errs Errors
	errs.name("name", s.Name)
	oneOf(&errs, "priceStructureType", s.PriceStructureType, StructureReusable, StructurePrivate)
	oneOf(&errs, "tileStrategy", s.TileStrategy, TilesRoundUp, TilesCheapest)
	errs.notNegative("hour", s.Hour)
	errs.notNegative("day", s.Day)
	errs.notNegative("week", s.Week)
	errs.notNegative("month", s.Month)
	errs.notNegative("year", s.Year)
	if !errs.count("priceTiles", len(s.PriceTiles), MaxParts) {
		return errs
	}
	for i, tile := range s.PriceTiles {
		problems := tile.problems()
		for _, earlier := range s.PriceTiles[:i] {
			if tile.Length() > 0 && earlier.Quantity == tile.Quantity && earlier.Period == tile.Period {
				problems.Add(CodeInvalid, "quantity", "the tile %q already has this quantity and period", earlier.Name)
				break
			}
		}
		errs.Nest(problems.Err(), "priceTiles", i)
	}
	return errs.Err()
}

// PriceTile is one step of a structure, such as "3 days at 2.5 times the base price".
type PriceTile struct {
	Meta
	Name       string        `json:"name"`
	Quantity   int           `json:"quantity"` // of Period; it covers charges up to and including this length
	Period     TilePeriod    `json:"period"`
	Multiplier money.Decimal `json:"multiplier" is:"price"`
}

// Length returns the tile's seconds without dates.
func (t *PriceTile) Length() int { return t.Quantity * t.Period.Seconds() }

func (t *PriceTile) problems() Errors {
	var errs Errors
	errs.name("name", t.Name)
	errs.tileLength(t.Quantity, t.Period, "tile")
	errs.notNegative("multiplier", t.Multiplier)
	return errs
}

// tileLength checks the length of a tile or a rate.
func (e *Errors) tileLength(quantity int, period TilePeriod, noun string) {
	e.Check(quantity >= 1, "quantity", "must be at least 1")
	if oneOf(e, "period", period, Minutes, Hours, Days, Weeks, Months, Years) && quantity > maxPeriod/period.Seconds() {
		e.Add(CodeInvalid, "quantity", "makes the %s longer than %d days", noun, MaxPeriodDays)
	}
}
