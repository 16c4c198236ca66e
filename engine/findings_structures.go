package engine

import (
	"fmt"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// lengthPricing is a structure or a product's rate card, with the words for it.
type lengthPricing struct {
	*structure
	id, name string
	example  *terms // may be nil
	part     string // what a tile is called
	addExtra string // how to charge for extra time
}

func (in *inspector) inspectStructure(s *structure) {
	record := s.record
	example, used := in.users[record.ID]
	if !used && (record.Archived() || record.PriceStructureType == models.StructurePrivate) {
		return
	}
	p := lengthPricing{s, record.ID, record.Name, example, "tile", "Set a multiplier for extra time, such as day"}
	if s.isEmpty() {
		in.reportLengths(p, FindingEmptyStructure, nil,
			"“%s” has no tiles and no unit multipliers, so 1 hour and 365 days both cost the base price. Add a tile, or set a multiplier such as day.", p.name)
	}
	in.inspectTiles(p)
}

func (in *inspector) inspectRateCard(item *terms) {
	p := lengthPricing{item.card, item.product.ID, item.product.Name, item, "rate", "Add an extra rate, such as one for a day"}
	if item.card == nil {
		in.reportLengths(p, FindingEmptyStructure, nil, "“%s” has no rates, so it has no price for any length. Add a rate, such as one for a day.", p.name)
		return
	}
	in.inspectTiles(p)
}

func (in *inspector) reportLengths(p lengthPricing, kind FindingKind, lengths []int, format string, args ...any) {
	in.report(Finding{Kind: kind, SubjectID: p.id, SubjectName: p.name, ChargeLengths: lengths, Description: fmt.Sprintf(format, args...)}, p.example, nil)
}

func (in *inspector) inspectTiles(p lengthPricing) {
	in.meter.Spend(budget.Detail)
	if len(p.tiles) == 0 || p.cheapest != nil {
		return
	}
	if shorter, longer, found := p.firstDrop(in.meter); found {
		in.reportLengths(p, FindingLongerIsCheaper, []int{int(shorter.length), int(longer.length)},
			"In “%s”, %s costs %s, but %s costs only %s. Lower the %s “%s”, raise “%s”, or set the %[6]s strategy to CHEAPEST.",
			p.name, exactLength(shorter.length), in.tileText(shorter, p), exactLength(longer.length), in.tileText(longer, p), p.part, shorter.tile.name, longer.tile.name)
	}
	if len(p.units) == 0 {
		last := p.tiles[len(p.tiles)-1].extent.undated()
		shorter, longer := min(last, maxPeriod-1), min(2*last, maxPeriod)
		longest := p.charge(last, calendar{}, in.meter)
		in.reportLengths(p, FindingFreeExtraTime, []int{int(shorter), int(longer)},
			"In “%s”, time past the %s “%s” is free: %s and %s both cost %s. %s, or set the %[2]s strategy to CHEAPEST.",
			p.name, p.part, longest.tile.name, exactLength(inSteps(shorter, minute)), exactLength(longer), in.tileText(longest, p), p.addExtra)
	}
}

// firstDrop looks only at the tiles' lengths: between them the price is flat, and past them it only rises.
func (s *structure) firstDrop(meter *budget.Meter) (shorter, longer charge, found bool) {
	for _, t := range s.tiles {
		shorter, longer = longer, s.charge(t.extent.undated(), calendar{}, meter)
		if longer.multiplier.Less(shorter.multiplier) {
			return shorter, longer, true
		}
	}
	return shorter, longer, false
}

// tileText words the price of a charge that one tile covers.
func (in *inspector) tileText(c charge, p lengthPricing) string {
	if p.example != nil && p.example.base > 0 {
		switch price, err := c.multiplier.Of(p.example.base); {
		case err == nil && p.record == nil:
			return in.amountText(price)
		case err == nil:
			return fmt.Sprintf("%s for %s", in.amountText(price), p.example.product.Name)
		}
	}
	return fmt.Sprintf("%s × the base price", c.multiplier)
}
