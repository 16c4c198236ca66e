package models

import "github.com/ratebook/ratebook/money"

// Rate is one line of a product's rate card, such as "1 week for 300.00".
type Rate struct {
	Quantity     int         `json:"quantity"` // of Period
	Period       TilePeriod  `json:"period"`
	Extra        bool        `json:"extra,omitempty"` // for each started unit beyond the longest other rate
	PriceInCents money.Cents `json:"priceInCents" is:"price"`
}

func (e *Errors) rates(field string, rates []*Rate) {
	if !e.count(field, len(rates), MaxParts) {
		return
	}
	for i, rate := range rates {
		var problems Errors
		if problems.tileLength(rate.Quantity, rate.Period, "rate"); rate.Extra && len(problems) == 0 {
			problems.Check(rate.Quantity == 1 && rate.Period != Minutes, "extra", "an extra rate is for one hour, day, week, month or year")
		}
		for j, earlier := range rates[:i] {
			if len(problems) == 0 && earlier.Quantity == rate.Quantity && earlier.Period == rate.Period && earlier.Extra == rate.Extra {
				problems.Add(CodeInvalid, "quantity", "rate %d already has this quantity and period", j)
			}
		}
		if problems.amount("priceInCents", &rate.PriceInCents); len(problems) > 0 {
			e.Nest(problems, field, i)
		}
	}
}

// SeasonPrice is a product's base price for the time that a seasonal rule matches.
type SeasonPrice struct {
	PriceRuleID      string      `json:"priceRuleId"`
	BasePriceInCents money.Cents `json:"basePriceInCents" is:"base price"`
}

func (e *Errors) seasonPrices(field string, prices []*SeasonPrice, base money.Cents) {
	if len(prices) == 0 || !e.count(field, len(prices), MaxParts) {
		return
	}
	e.Check(base != 0, field, "a product with season prices needs a base price above zero")
	seen := map[string]bool{}
	for i, price := range prices {
		var problems Errors
		problems.Check(!seen[price.PriceRuleID], "priceRuleId", "this rule has two season prices; keep one")
		problems.amount("basePriceInCents", &price.BasePriceInCents)
		e.Nest(problems.Err(), field, i)
		seen[price.PriceRuleID] = true
	}
}
