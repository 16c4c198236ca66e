package models

import "github.com/ratebook/ratebook/money"

// Promotion takes a percentage or an amount off an order, with no code. Of those that an order earns, the best one counts.
type Promotion struct {
	Meta
	Name           string         `json:"name"`
	Percentage     *money.Decimal `json:"percentage,omitempty"`
	AmountInCents  *money.Cents   `json:"amountInCents,omitempty"`
	Scope          *LineScope     `json:"scope,omitempty" gorm:"serializer:json"`
	MinimumInCents *money.Cents   `json:"minimumInCents,omitempty"`
	MinQuantity    *int           `json:"minQuantity,omitempty"`
	CustomerGroups []string       `json:"customerGroups,omitempty" gorm:"serializer:json"` // none means everybody
	ValidFrom      *Instant       `json:"validFrom,omitempty"`
	ValidTill      *Instant       `json:"validTill,omitempty"`
}

// Validate reports every invalid field.
func (p *Promotion) Validate() error {
	var errs Errors
	errs.name("name", p.Name)
	errs.share("promotion", p.Percentage, p.AmountInCents)
	errs.scope(p.Scope)
	errs.amount("minimumInCents", p.MinimumInCents)
	if p.MinQuantity != nil {
		errs.quantity("minQuantity", *p.MinQuantity)
	}
	errs.customerGroups(p.CustomerGroups, MaxParts)
	errs.validity(p.ValidFrom, p.ValidTill)
	return errs.Err()
}

// AppliedPromotion is the promotion that a quote got.
type AppliedPromotion struct {
	PromotionID string         `json:"promotionId"`
	Name        string         `json:"name"`
	Percentage  *money.Decimal `json:"percentage,omitempty"` // nil for an amount
	BaseInCents money.Cents    `json:"baseInCents"`          // the sum of its lines
}

// MissReason says why a quote did not get a promotion that holds for it.
type MissReason string

// The reasons, of which the first that is true is given.
const (
	MissBelowMinimum MissReason = "BELOW_MINIMUM"
	MissTooFew       MissReason = "TOO_FEW"
	MissOutdone      MissReason = "OUTDONE"
)

// MissedPromotion is a promotion that holds for a quote, which did not get it.
type MissedPromotion struct {
	PromotionID     string       `json:"promotionId"`
	Name            string       `json:"name"`
	Reason          MissReason   `json:"reason"`
	MissingInCents  *money.Cents `json:"missingInCents,omitempty"`  // with MissBelowMinimum
	MissingQuantity *int         `json:"missingQuantity,omitempty"` // if it has too few pieces, whatever the reason
}
