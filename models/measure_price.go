package models

import "github.com/ratebook/ratebook/money"

// MeasureBasis says how the units of one piece follow from measures.
type MeasureBasis string

// The bases.
const (
	BasisPieces    MeasureBasis = "PIECES"    // 1
	BasisValue     MeasureBasis = "VALUE"     // one measure
	BasisArea      MeasureBasis = "AREA"      // the product of two
	BasisPerimeter MeasureBasis = "PERIMETER" // twice the sum of two
)

// TierScope says whose units pick the tier.
type TierScope string

// The scopes.
const (
	TiersPerPiece TierScope = "PIECE"
	TiersPerLine  TierScope = "LINE"
)

// TierMode says which tiers are charged.
type TierMode string

// The modes.
const (
	TiersVolume    TierMode = "VOLUME"    // all units at the tier reached
	TiersGraduated TierMode = "GRADUATED" // each tier's own units
)

// MeasurePrice charges for a size, a distance or a number of pieces.
type MeasurePrice struct {
	Name            string         `json:"name"`
	Basis           MeasureBasis   `json:"basis"`
	Measures        []string       `json:"measures,omitempty"` // by name
	Per             money.Decimal  `json:"per"`
	FreeUnitsPerDay money.Decimal  `json:"freeUnitsPerDay,omitzero"`
	RoundUpTo       *money.Decimal `json:"roundUpTo,omitempty"`
	MinUnits        money.Decimal  `json:"minUnits,omitzero"`
	TierScope       TierScope      `json:"tierScope"`
	TierMode        TierMode       `json:"tierMode"`
	Tiers           []*Tier        `json:"tiers"`
}

// Tier prices the units above the tier before it.
type Tier struct {
	UpTo             *money.Decimal `json:"upTo,omitempty"` // included; nil means no end
	UnitPriceInCents money.Decimal  `json:"unitPriceInCents" is:"price"`
	FlatInCents      money.Cents    `json:"flatInCents,omitempty" is:"price"`
}

// MeasureCharge is what a measure price adds for the whole quantity.
type MeasureCharge struct {
	Name         string        `json:"name"`
	Units        money.Decimal `json:"units"`          // of one piece, rounded to six places
	Unit         *string       `json:"unit,omitempty"` // of Units, where the measures tell it
	PriceInCents money.Cents   `json:"priceInCents"`
}

func (e *Errors) measurePrices(field string, prices []*MeasurePrice) {
	if len(prices) > 0 && e.count(field, len(prices), MaxParts) {
		for i, price := range prices {
			e.Nest(price.problems().Err(), field, i)
		}
	}
}

func (p *MeasurePrice) problems() Errors {
	var errs Errors
	errs.name("name", p.Name)
	switch oneOf(&errs, "basis", p.Basis, BasisPieces, BasisValue, BasisArea, BasisPerimeter); p.Basis {
	case BasisPieces:
		errs.Check(len(p.Measures) == 0, "measures", "the basis PIECES takes no measure; leave them out")
	case BasisValue:
		errs.Check(len(p.Measures) == 1, "measures", "the basis VALUE needs the name of one measure")
	case BasisArea, BasisPerimeter:
		errs.Check(len(p.Measures) == 2, "measures", "the basis "+string(p.Basis)+" needs the names of two measures")
	}
	for i, name := range p.Measures[:min(len(p.Measures), 2)] {
		errs.Nest(ValidateName("", name), "measures", i)
	}
	errs.positive("per", &p.Per)
	errs.notNegative("freeUnitsPerDay", p.FreeUnitsPerDay)
	errs.positive("roundUpTo", p.RoundUpTo)
	errs.notNegative("minUnits", p.MinUnits)
	oneOf(&errs, "tierScope", p.TierScope, TiersPerPiece, TiersPerLine)
	oneOf(&errs, "tierMode", p.TierMode, TiersVolume, TiersGraduated)
	errs.tiers("tiers", p.Tiers)
	return errs
}

func (e *Errors) tiers(field string, tiers []*Tier) {
	if !e.Check(len(tiers) > 0, field, "must have at least one tier") || !e.count(field, len(tiers), MaxParts) {
		return
	}
	var reached money.Decimal
	for i, tier := range tiers {
		var problems Errors
		switch {
		case tier.UpTo == nil:
			problems.Check(i == len(tiers)-1, "upTo", "is required, since only the last tier may have no end")
		case tier.UpTo.Cmp(reached) <= 0:
			problems.Add(CodeInvalid, "upTo", "must be above %s, where this tier starts", reached)
		default:
			reached = *tier.UpTo
		}
		problems.notNegative("unitPriceInCents", tier.UnitPriceInCents)
		problems.amount("flatInCents", &tier.FlatInCents)
		e.Nest(problems.Err(), field, i)
	}
}
