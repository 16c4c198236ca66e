package models

import "github.com/ratebook/ratebook/money"

const maxTaxRegions = 2000

// TaxCategory holds the rates that apply together to a kind of goods.
type TaxCategory struct {
	Meta
	Name          string           `json:"name"`
	TaxRates      []*TaxRate       `json:"taxRates,omitempty" gorm:"serializer:json"`
	RegionalRates []*RegionalRates `json:"regionalRates,omitempty" gorm:"serializer:json"`
}

// TaxRate is one tax.
type TaxRate struct {
	Name       string        `json:"name"`
	Percentage money.Decimal `json:"percentage"`
	Compound   bool          `json:"compound,omitempty"` // it is also on the tax of the rates that are not
}

// RegionalRates stand in for a category's own on a quote for their region. With no rates, that region has no tax.
type RegionalRates struct {
	Region   string     `json:"region"`
	TaxRates []*TaxRate `json:"taxRates,omitempty"`
}

// Validate reports every invalid field.
func (c *TaxCategory) Validate() error {
	var errs Errors
	errs.name("name", c.Name)
	errs.taxRates(c.TaxRates)
	if !errs.count("regionalRates", len(c.RegionalRates), maxTaxRegions) {
		return errs
	}
	seen := make(map[string]bool, len(c.RegionalRates))
	for i, regional := range c.RegionalRates {
		var problems Errors
		key := NameKey(regional.Region)
		if problems.name("region", regional.Region); len(problems) == 0 && seen[key] {
			problems.Add(CodeInvalid, "region", "%q is listed twice (letter case does not count); keep one", regional.Region)
		}
		problems.taxRates(regional.TaxRates)
		errs.Nest(problems.Err(), "regionalRates", i)
		seen[key] = true
	}
	return errs.Err()
}

func (e *Errors) taxRates(rates []*TaxRate) {
	if !e.count("taxRates", len(rates), MaxParts) {
		return
	}
	for i, rate := range rates {
		var problems Errors
		problems.name("name", rate.Name)
		problems.notNegative("percentage", rate.Percentage)
		e.Nest(problems.Err(), "taxRates", i)
	}
}
