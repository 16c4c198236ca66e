package models

import "github.com/ratebook/ratebook/money"

// AppliedFee is a fee on a quote, with how it came about.
type AppliedFee struct {
	FeeID           string        `json:"feeId"`
	Name            string        `json:"name"`
	Currency        string        `json:"currency"`
	BaseInCents     money.Cents   `json:"baseInCents"`
	BeforeDiscounts bool          `json:"beforeDiscounts,omitempty"` // of the base
	Pieces          int           `json:"pieces"`
	Parts           []FeePart     `json:"parts,omitempty"` // they add up to the price
	PriceInCents    money.Cents   `json:"priceInCents"`
	Taxed           []TaxedAmount `json:"taxed"` // they add up to the price too
}

// FeePartKind names the field of a [Fee] that a [FeePart] comes from.
type FeePartKind string

// The kinds of part, in the order in which they are taken.
const (
	FeePartAmount     FeePartKind = "AMOUNT"
	FeePartPerPiece   FeePartKind = "PER_PIECE"
	FeePartPercentage FeePartKind = "PERCENTAGE"
	FeePartAtLeast    FeePartKind = "AT_LEAST"
	FeePartAtMost     FeePartKind = "AT_MOST"
	FeePartWaivedFrom FeePartKind = "WAIVED_FROM"
	FeePartTopUpTo    FeePartKind = "TOP_UP_TO"
)

// FeePart is what one of a fee's fields added to its price.
type FeePart struct {
	Kind          FeePartKind    `json:"kind"`
	Percentage    *money.Decimal `json:"percentage,omitempty"`
	StatedInCents money.Cents    `json:"statedInCents,omitempty"` // the field's amount, in the quote's currency
	AmountInCents money.Cents    `json:"amountInCents"`
}

// TaxedAmount is an amount and the category that it is taxed under, if any.
type TaxedAmount struct {
	TaxCategoryID *string     `json:"taxCategoryId,omitempty"`
	AmountInCents money.Cents `json:"amountInCents"`
}
