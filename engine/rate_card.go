package engine

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/cover"
	"github.com/ratebook/ratebook/models"
)

// rateCard prices as a structure whose multipliers are the rates, on a base price of one cent.
// That is made on first use, since a large catalog has a card for each product.
type rateCard struct {
	rates              []*models.Rate
	roundingUp, mixing atomic.Pointer[structure]
}

// structure returns nil for a card that can price nothing. c may be nil.
func (c *rateCard) structure(strategy models.TileStrategy) *structure {
	if c == nil {
		return nil
	}
	kept := &c.roundingUp
	if strategy == models.TilesCheapest {
		kept = &c.mixing
	}
	s := kept.Load()
	if s == nil {
		s = c.prepare(strategy)
		kept.Store(s)
	}
	if s.isEmpty() {
		return nil
	}
	return s
}

func (c *rateCard) prepare(strategy models.TileStrategy) *structure {
	s := &structure{tiles: make([]tile, 0, len(c.rates))}
	for _, rate := range c.rates {
		multiplier := one.Repeated(int64(rate.PriceInCents))
		switch {
		case !rate.Extra:
			s.tiles = append(s.tiles, tile{name: counted(int64(rate.Quantity), nounFor(rate.Period)), extent: extentOf(rate.Quantity, rate.Period), multiplier: multiplier})
		case rate.PriceInCents > 0: // as in a structure, zero means not set
			s.units = append(s.units, unitOf(rate.Period, multiplier))
		}
	}
	slices.SortFunc(s.units, func(a, b unit) int { return int(b.extent.undated() - a.extent.undated()) })
	s.arrange(strategy, cover.BySearch) // a table for each product would fill the memory
	return s
}

func nounFor(period models.TilePeriod) string {
	return strings.ToLower(strings.TrimSuffix(string(period), "S"))
}
