package models

import (
	"cmp"

	"github.com/ratebook/ratebook/money"
)

// FeeMode says who decides whether a fee is charged.
type FeeMode string

// The modes of a fee.
const (
	FeeAlways FeeMode = "ALWAYS"
	FeeOptOut FeeMode = "OPT_OUT"
	FeeOptIn  FeeMode = "OPT_IN"
)

// Fee is a charge on a whole order, such as delivery, a damage waiver or a minimum order.
type Fee struct {
	Meta
	Name            string     `json:"name"`
	Mode            FeeMode    `json:"mode"`
	Scope           *LineScope `json:"scope,omitempty" gorm:"serializer:json"`
	BeforeDiscounts bool       `json:"beforeDiscounts,omitempty"`

	AmountInCents     *money.Cents   `json:"amountInCents,omitempty"`
	PerPieceInCents   *money.Cents   `json:"perPieceInCents,omitempty"`
	Percentage        *money.Decimal `json:"percentage,omitempty"`
	AtLeastInCents    *money.Cents   `json:"atLeastInCents,omitempty"`
	AtMostInCents     *money.Cents   `json:"atMostInCents,omitempty"`
	WaivedFromInCents *money.Cents   `json:"waivedFromInCents,omitempty"`
	TopUpToInCents    *money.Cents   `json:"topUpToInCents,omitempty"` // in place of all the above

	Taxable         bool    `json:"taxable"`
	TaxCategoryID   *string `json:"taxCategoryId,omitempty"`
	TaxFollowsLines bool    `json:"taxFollowsLines,omitempty"` // in place of those two
}

// Validate reports every invalid field.
func (f *Fee) Validate() error {
	var errs Errors
	errs.name("name", f.Name)
	oneOf(&errs, "mode", f.Mode, FeeAlways, FeeOptOut, FeeOptIn)
	errs.scope(f.Scope)
	errs.amount("amountInCents", f.AmountInCents)
	errs.amount("perPieceInCents", f.PerPieceInCents)
	if f.Percentage != nil {
		errs.notNegative("percentage", *f.Percentage)
	}
	errs.amount("atLeastInCents", f.AtLeastInCents)
	errs.amount("atMostInCents", f.AtMostInCents)
	errs.Check(f.AtLeastInCents == nil || f.AtMostInCents == nil || *f.AtMostInCents >= *f.AtLeastInCents, "atMostInCents", "must not be below atLeastInCents")
	errs.amount("waivedFromInCents", f.WaivedFromInCents)
	errs.amount("topUpToInCents", f.TopUpToInCents)
	hasPrice := f.Percentage != nil || cmp.Or(f.AmountInCents, f.PerPieceInCents, f.AtLeastInCents, f.AtMostInCents, f.WaivedFromInCents) != nil
	errs.Check(f.TopUpToInCents == nil || !hasPrice, "topUpToInCents",
		"a minimum order costs what the order lacks, and has no other amount or percentage; set either this or those to null")
	return errs.Err()
}
