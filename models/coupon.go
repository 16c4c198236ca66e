package models

import "github.com/ratebook/ratebook/money"

// CouponRejection says why a coupon cannot be used.
type CouponRejection string

// The reasons, as the API gives them in extensions.reason.
const (
	CouponUnknown        CouponRejection = "UNKNOWN"
	CouponArchived       CouponRejection = "ARCHIVED"
	CouponNotYetValid    CouponRejection = "NOT_YET_VALID"
	CouponExpired        CouponRejection = "EXPIRED"
	CouponUsedUp         CouponRejection = "USED_UP"
	CouponBelowMinimum   CouponRejection = "BELOW_MINIMUM"
	CouponNoMatchingLine CouponRejection = "NO_MATCHING_LINE"
)

// Coupon is a code that takes a percentage or an amount off a quote.
type Coupon struct {
	Meta
	Code           string         `json:"code"`
	Percentage     *money.Decimal `json:"percentage,omitempty"`
	AmountInCents  *money.Cents   `json:"amountInCents,omitempty"`
	MinimumInCents *money.Cents   `json:"minimumInCents,omitempty"`
	ValidFrom      *Instant       `json:"validFrom,omitempty"`
	ValidTill      *Instant       `json:"validTill,omitempty"`
	MaxRedemptions *int           `json:"maxRedemptions,omitempty"`
	Redemptions    int            `json:"redemptions" is:"count"`
	Scope          *LineScope     `json:"scope,omitempty" gorm:"serializer:json"`
}

// UsedUp reports whether no more quotes may be accepted with the coupon.
func (c *Coupon) UsedUp() bool { return c.MaxRedemptions != nil && c.Redemptions >= *c.MaxRedemptions }

// Validate reports every invalid field.
func (c *Coupon) Validate() error {
	var errs Errors
	errs.name("code", c.Code)
	errs.share("coupon", c.Percentage, c.AmountInCents)
	errs.scope(c.Scope)
	errs.amount("minimumInCents", c.MinimumInCents)
	errs.validity(c.ValidFrom, c.ValidTill)
	errs.Check(c.MaxRedemptions == nil || *c.MaxRedemptions >= 0, "maxRedemptions", "must not be negative")
	errs.Check(c.Redemptions >= 0, "redemptions", "must not be negative")
	return errs.Err()
}
