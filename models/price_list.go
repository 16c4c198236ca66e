package models

import "github.com/ratebook/ratebook/money"

// The limits on price lists. Past one, the code is [CodeLimitExceeded].
const (
	MaxPriceLists       = 10_000 // that are live
	MaxListsOfGroup     = 100    // live lists that share a customer group, or have none
	MaxPriceListEntries = 2_000_000
)

// PriceList gives other prices to some customers, for some time, or in some currency.
// Its entries are records of their own.
type PriceList struct {
	Meta
	Name           string         `json:"name"`
	Priority       int            `json:"priority"`
	CustomerGroups []string       `json:"customerGroups,omitempty" gorm:"serializer:json"` // none means everybody
	Currency       *string        `json:"currency,omitempty"`                              // nil means any
	ValidFrom      *Instant       `json:"validFrom,omitempty"`
	ValidTill      *Instant       `json:"validTill,omitempty"`
	Percentage     *money.Decimal `json:"percentage,omitempty"` // for each product that reaches no entry
	Rounding       *PriceRounding `json:"rounding,omitempty" gorm:"serializer:json"`
}

// Validate reports every invalid field.
func (l *PriceList) Validate() error {
	var errs Errors
	errs.name("name", l.Name)
	errs.customerGroups(l.CustomerGroups, MaxParts)
	errs.currency("currency", l.Currency)
	errs.validity(l.ValidFrom, l.ValidTill)
	errs.adjustment("percentage", l.Percentage)
	errs.rounding(l.Rounding)
	return errs.Err()
}

// AppliedPriceList names the list that gave a price.
type AppliedPriceList struct {
	PriceListID string         `json:"priceListId"`
	Name        string         `json:"name"`
	Percentage  *money.Decimal `json:"percentage,omitempty"` // nil for a fixed price
}
