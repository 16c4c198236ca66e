package models

// OptionGroup is a set of options to choose among, for the products of one group.
type OptionGroup struct {
	Meta
	ProductGroupID string    `json:"productGroupId"`
	Name           string    `json:"name"`
	MinChoices     int       `json:"minChoices"`
	MaxChoices     int       `json:"maxChoices"`
	Options        []*Option `json:"options,omitempty" gorm:"serializer:json" is:"parts"`
}

// Option is something to add to a product. With no prices it is free.
type Option struct {
	ID     string           `json:"id"`
	Name   string           `json:"name"`
	Prices []*QuantityPrice `json:"prices,omitempty"`
}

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
		errs.Nest(problems.Err(), "options", i)
	}
	return errs.Err()
}
