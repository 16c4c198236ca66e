package engine

import (
	"fmt"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

func (in *inspector) inspectStructure(s *structure) {
	record := s.record
	example, used := in.users[record.ID]
	if !used && (record.Archived() || record.PriceStructureType == models.StructurePrivate) {
		return
	}
	in.meter.Spend(budget.Detail + len(s.tiles)*len(s.tiles)*budget.Step)
	report := func(kind FindingKind, lengths []int, format string, args ...any) {
		in.report(Finding{
			Kind: kind, SubjectID: record.ID, SubjectName: record.Name, ChargeLengths: lengths, Description: fmt.Sprintf(format, args...),
		}, example, nil)
	}

	if len(s.tiles)+len(s.units) == 0 {
		report(FindingEmptyStructure, nil,
			"“%s” has no tiles and no unit multipliers, so 1 hour and 365 days both cost the base price. Add a tile, or set a multiplier such as day.", record.Name)
	}
	if len(s.tiles) == 0 || s.cheapest != nil {
		return
	}
	if shorter, longer, found := s.firstDrop(); found {
		report(FindingLongerIsCheaper, []int{int(shorter.length), int(longer.length)},
			"In “%s”, %s costs %s, but %s costs only %s. Lower the tile “%s”, raise “%s”, or set the tile strategy to CHEAPEST.",
			record.Name, label(shorter.length), in.tileText(shorter, example), label(longer.length), in.tileText(longer, example), shorter.tile.Name, longer.tile.Name)
	}
	if len(s.units) == 0 {
		last := int64(s.tiles[len(s.tiles)-1].Length())
		shorter, longer := min(last, maxPeriod-1), min(2*last, maxPeriod)
		longest := s.charge(last, calendar{})
		report(FindingFreeExtraTime, []int{int(shorter), int(longer)},
			"In “%s”, time past the tile “%s” is free: %s and %s both cost %s. Set a multiplier for extra time, such as day, or set the tile strategy to CHEAPEST.",
			record.Name, longest.tile.Name, label(shorter), label(longer), in.tileText(longest, example))
	}
}

// firstDrop looks only at the tiles' lengths: between them the price is flat, and past them it only rises.
func (s *structure) firstDrop() (shorter, longer charge, found bool) {
	for _, t := range s.tiles {
		shorter, longer = longer, s.charge(int64(t.Length()), calendar{})
		if longer.multiplier.Less(shorter.multiplier) {
			return shorter, longer, true
		}
	}
	return shorter, longer, false
}

// tileText words the price of a charge that one tile covers.
func (in *inspector) tileText(c charge, example *terms) string {
	if example != nil && example.base > 0 {
		if price, err := c.multiplier.Of(example.base); err == nil {
			return fmt.Sprintf("%s for %s", in.amountText(price), example.product.Name)
		}
	}
	return fmt.Sprintf("%s × the base price", c.tile.Multiplier)
}
