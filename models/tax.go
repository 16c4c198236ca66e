package models

import "github.com/ratebook/ratebook/money"

// TaxCategory holds the rates that apply together to a kind of goods.
type TaxCategory struct {
	Meta
	Name     string     `json:"name"`
	TaxRates []*TaxRate `json:"taxRates,omitempty" gorm:"serializer:json"`
}

// TaxRate is one tax.
type TaxRate struct {
	Name       string        `json:"name"`
	Percentage money.Decimal `json:"percentage"`
}

// Validate reports every invalid field.
func (c *TaxCategory) Validate() error {
	var errs Errors
	errs.name("name", c.Name)
	if !errs.count("taxRates", len(c.TaxRates), MaxParts) {
		return errs
	}
	for i, rate := range c.TaxRates {
		var problems Errors
		problems.name("name", rate.Name)
		problems.notNegative("percentage", rate.Percentage)
		errs.Nest(problems.Err(), "taxRates", i)
	}
	return errs.Err()
}
