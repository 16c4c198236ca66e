package models

import "strings"

// MaxCustomerGroups is the most customer groups of a request or a key.
const MaxCustomerGroups = 20

// PriceContext says who is buying, in which currency, and when.
type PriceContext struct {
	CustomerGroups []string  `json:"customerGroups,omitempty"`
	Currency       *string   `json:"currency,omitempty"` // nil or blank means the catalog's
	At             *DateTime `json:"at,omitempty"`       // the time of the order
}

// IsEmpty reports whether the context, which may be nil, gives nothing.
func (c *PriceContext) IsEmpty() bool {
	return c == nil || len(c.CustomerGroups) == 0 && c.Currency == nil && c.At == nil
}

// OrGroups returns the context, which may be nil, with some customer groups if it gives none.
func (c *PriceContext) OrGroups(groups []string) *PriceContext {
	switch {
	case len(groups) == 0 || c != nil && len(c.CustomerGroups) > 0:
		return c
	case c == nil:
		return &PriceContext{CustomerGroups: groups}
	}
	return &PriceContext{groups, c.Currency, c.At}
}

// Validate reports what is wrong with the customer groups.
func (c *PriceContext) Validate() error {
	var errs Errors
	errs.customerGroups(c.CustomerGroups, MaxCustomerGroups)
	return errs.Err()
}

func (e *Errors) customerGroups(groups []string, limit int) {
	if e.count("customerGroups", len(groups), limit) {
		for i, group := range groups {
			if err := ValidateName("", strings.TrimSpace(group)); err != nil {
				e.Nest(err, "customerGroups", i)
			}
		}
	}
}

// TidyGroups returns customer groups without their surrounding spaces, and each once.
func TidyGroups(groups []string) (tidy []string) {
	seen := make(map[string]bool, len(groups))
	for _, group := range groups {
		if key := NameKey(group); !seen[key] {
			tidy, seen[key] = append(tidy, strings.TrimSpace(group)), true
		}
	}
	return tidy
}
