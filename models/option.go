package models

import "slices"

// OptionGroup is a set of options to choose among, for the products of one group, or of any that lists it.
type OptionGroup struct {
	Meta
	ProductGroupID string    `json:"productGroupId,omitempty"` // empty if it is shared
	Name           string    `json:"name"`
	MinChoices     int       `json:"minChoices"`
	MaxChoices     int       `json:"maxChoices"`
	Options        []*Option `json:"options,omitempty" gorm:"serializer:json" is:"parts"`
}

// Option is something to add to a product. With no prices it is free.
type Option struct {
	ID            string           `json:"id"`
	Name          string           `json:"name"`
	Prices        []*QuantityPrice `json:"prices,omitempty"`
	MeasurePrices []*MeasurePrice  `json:"measurePrices,omitempty"`
	Excludes      []string         `json:"excludes,omitempty"`      // the ids of options that cannot be chosen with it
	RequiresOneOf []string         `json:"requiresOneOf,omitempty"` // the ids of options of which one must be chosen with it
}

// Shared reports whether it belongs to no product group, so that any may offer it.
func (g *OptionGroup) Shared() bool { return g.ProductGroupID == "" }

// Validate reports every invalid field.
func (g *OptionGroup) Validate() error {
	var errs Errors
	errs.name("name", g.Name)
	errs.Check(g.MinChoices >= 0, "minChoices", "must not be negative")
	if errs.Check(g.MaxChoices >= 1, "maxChoices", "must be at least 1") {
		errs.Check(g.MaxChoices >= g.MinChoices, "maxChoices", "must be at least minChoices")
	}
	if !errs.count("options", len(g.Options), MaxParts) {
		return errs
	}
	for i, option := range g.Options {
		var problems Errors
		problems.name("name", option.Name)
		problems.table("prices", option.Prices, nil)
		problems.measurePrices("measurePrices", option.MeasurePrices)
		problems.otherOptions("excludes", option.Excludes, option.ID)
		problems.otherOptions("requiresOneOf", option.RequiresOneOf, option.ID)
		errs.Nest(problems.Err(), "options", i)
	}
	return errs.Err()
}

func (e *Errors) otherOptions(field string, ids []string, ownID string) {
	e.distinct(field, ids)
	if at := slices.Index(ids, ownID); at >= 0 {
		e.Nest(Errorf(CodeInvalid, "", "is the option itself; name only others"), field, at)
	}
}
