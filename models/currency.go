package models

import (
	"strings"

	"github.com/ratebook/ratebook/money"
)

// Currency is one that is on offer beside the catalog's own.
type Currency struct {
	Code         string         `json:"code"`
	ExchangeRate money.Decimal  `json:"exchangeRate"` // its units for one unit of the catalog's
	Rounding     *PriceRounding `json:"rounding,omitempty"`
}

// Decimals returns 2 for EUR, and 0 for JPY.
func (c *Currency) Decimals() int { return decimalsOf(c.Code) }

func decimalsOf(code string) int {
	decimals, _ := money.CurrencyDecimals(code)
	return decimals
}

// CurrencyCode returns a code as it is stored: in capitals, with no spaces around it.
func CurrencyCode(typed string) string { return strings.ToUpper(strings.TrimSpace(typed)) }

func (e *Errors) currency(field string, code *string) {
	if code != nil {
		_, known := money.CurrencyDecimals(*code)
		e.Check(known, field, "must be an ISO 4217 code such as EUR")
	}
}

func (e *Errors) currencies(field string, currencies []*Currency) {
	if !e.count(field, len(currencies), MaxParts) {
		return
	}
	seen := map[string]bool{}
	for i, currency := range currencies {
		var problems Errors
		if problems.currency("code", &currency.Code); len(problems) == 0 {
			problems.Check(!seen[currency.Code], "code", currency.Code+" is listed twice; keep one")
		}
		problems.positive("exchangeRate", &currency.ExchangeRate)
		problems.rounding(currency.Rounding)
		e.Nest(problems.Err(), field, i)
		seen[currency.Code] = true
	}
}
