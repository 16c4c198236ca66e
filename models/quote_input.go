package models

import (
	"cmp"

	"github.com/ratebook/ratebook/money"
)

// DepositType says what a quote's deposit is based on.
type DepositType string

// The kinds of deposit.
const (
	DepositNone            DepositType = "NONE"
	DepositPercentage      DepositType = "PERCENTAGE"
	DepositPercentageTotal DepositType = "PERCENTAGE_TOTAL"
	DepositFixed           DepositType = "FIXED"
)

// QuoteInput is the lines and terms of a quote.
type QuoteInput struct {
	From               *DateTime         `json:"from,omitempty"`
	Till               *DateTime         `json:"till,omitempty"`
	Lines              []*QuoteLineInput `json:"lines"`
	DiscountPercentage *money.Decimal    `json:"discountPercentage,omitempty"`
	DiscountInCents    *money.Cents      `json:"discountInCents,omitempty"`
	CouponCode         *string           `json:"couponCode,omitempty"`
	TaxExempt          bool              `json:"taxExempt,omitempty"`
	DepositType        DepositType       `json:"depositType,omitempty"`  // empty means DepositPercentage
	DepositValue       *money.Decimal    `json:"depositValue,omitempty"` // a percentage, 100 if nil; cents for DepositFixed
	Context            *PriceContext     `json:"context,omitempty"`
	FeeIDs             []string          `json:"feeIds,omitempty"`
	DeclinedFeeIDs     []string          `json:"declinedFeeIds,omitempty"`
	WaivedFeeIDs       []string          `json:"waivedFeeIds,omitempty"`
	TaxRegion          *string           `json:"taxRegion,omitempty"`
	Instalments        []*InstalmentTerm `json:"instalments,omitzero"` // nil means those of the settings, and an empty list none
	QuoteDetails
}

// QuoteDetails are the parts of a quote's input that change no amount.
type QuoteDetails struct {
	CustomerName      *string   `json:"customerName,omitempty"`
	CustomerReference *string   `json:"customerReference,omitempty"`
	Note              *string   `json:"note,omitempty"`
	ValidUntil        *DateTime `json:"validUntil,omitempty"`
}

// QuoteLineInput is a product or bundle by ItemID, or else a custom line.
type QuoteLineInput struct {
	ItemID        *string              `json:"itemId,omitempty"`
	Quantity      int                  `json:"quantity"`
	OptionIDs     []string             `json:"optionIds,omitempty"`
	Measures      []*MeasureValueInput `json:"measures,omitempty"`
	BundleChoices []*BundleChoiceInput `json:"bundleChoices,omitempty"`
	From          *DateTime            `json:"from,omitempty"`
	Till          *DateTime            `json:"till,omitempty"`

	Description        *string        `json:"description,omitempty"`
	DiscountPercentage *money.Decimal `json:"discountPercentage,omitempty"`
	AgreedPriceInCents *money.Cents   `json:"agreedPriceInCents,omitempty"` // for the whole line

	// Only for custom lines.
	Name             *string        `json:"name,omitempty"`
	PriceEachInCents *money.Cents   `json:"priceEachInCents,omitempty"` // negative for a credit
	Discountable     *bool          `json:"discountable,omitempty"`
	Taxable          *bool          `json:"taxable,omitempty"`
	TaxCategoryID    *string        `json:"taxCategoryId,omitempty"`
	Units            *money.Decimal `json:"units,omitempty"`
	Unit             *string        `json:"unit,omitempty"`
}

// BundleChoiceInput picks the product for a bundle item that names only a group.
type BundleChoiceInput struct {
	BundleItemID string `json:"bundleItemId"`
	ProductID    string `json:"productId"`
}

// Validate reports what is wrong with the terms. Each line has a Validate of its own.
func (q *QuoteInput) Validate() error {
	var errs Errors
	errs.Check(len(q.Lines) > 0, "lines", "must have at least one line")
	errs.count("lines", len(q.Lines), MaxQuoteLines)
	errs.discount("discountPercentage", q.DiscountPercentage)
	errs.amount("discountInCents", q.DiscountInCents)
	errs.Check(q.DiscountPercentage == nil || q.DiscountInCents == nil, "discountInCents", "give the discount either as a percentage or as an amount, not both")
	errs.text("couponCode", q.CouponCode, maxNameLength)
	oneOf(&errs, "depositType", cmp.Or(q.DepositType, DepositPercentage), DepositNone, DepositPercentage, DepositPercentageTotal, DepositFixed)
	if q.DepositValue != nil {
		errs.notNegative("depositValue", *q.DepositValue)
	}
	if q.DepositType == DepositFixed {
		errs.Check(q.DepositValue != nil && q.DepositValue.Millionths()%1_000_000 == 0, "depositValue", "must be a whole number of cents for a FIXED deposit")
	}
	errs.count("feeIds", len(q.FeeIDs), MaxParts)
	errs.count("declinedFeeIds", len(q.DeclinedFeeIDs), MaxParts)
	errs.count("waivedFeeIds", len(q.WaivedFeeIDs), MaxParts)
	errs.text("taxRegion", q.TaxRegion, maxNameLength)
	errs.instalments(q.Instalments)
	errs.Nest(q.QuoteDetails.Validate())
	return errs.Err()
}

// Validate reports every invalid field.
func (d *QuoteDetails) Validate() error {
	var errs Errors
	errs.text("customerName", d.CustomerName, maxNameLength)
	errs.text("customerReference", d.CustomerReference, maxNameLength)
	errs.text("note", d.Note, maxTextLength)
	return errs.Err()
}

// Validate reports what is wrong with the line, whatever the catalog holds.
func (l *QuoteLineInput) Validate() error {
	var errs Errors
	errs.quantity("quantity", l.Quantity)
	errs.text("description", l.Description, maxTextLength)
	errs.discount("discountPercentage", l.DiscountPercentage)
	errs.amount("agreedPriceInCents", l.AgreedPriceInCents)
	errs.Check(l.DiscountPercentage == nil || l.AgreedPriceInCents == nil, "agreedPriceInCents", "give the line either a discount or an agreed price, not both")
	if l.ItemID != nil {
		const customOnly = "is only for a custom line; leave out either this or itemId"
		errs.Check(l.Name == nil, "name", customOnly)
		errs.Check(l.PriceEachInCents == nil, "priceEachInCents", customOnly)
		errs.Check(l.Discountable == nil, "discountable", customOnly)
		errs.Check(l.Taxable == nil, "taxable", customOnly)
		errs.Check(l.TaxCategoryID == nil, "taxCategoryId", customOnly)
		errs.Check(l.Units == nil, "units", customOnly)
		errs.Check(l.Unit == nil, "unit", customOnly)
		return errs.Err()
	}
	if !errs.Check(l.Name != nil || l.PriceEachInCents != nil, "itemId", "is required, unless the line has a name and priceEachInCents") {
		return errs
	}
	if errs.Check(l.Name != nil, "name", "is required for a custom line") {
		errs.name("name", *l.Name)
	}
	errs.Check(l.PriceEachInCents != nil, "priceEachInCents", "is required for a custom line")
	errs.signedAmount("priceEachInCents", l.PriceEachInCents)
	if l.PriceEachInCents != nil && *l.PriceEachInCents < 0 {
		const notForCredit = "is not for a credit; change its priceEachInCents instead"
		errs.Check(l.DiscountPercentage == nil, "discountPercentage", notForCredit)
		errs.Check(l.AgreedPriceInCents == nil, "agreedPriceInCents", notForCredit)
	}
	errs.positive("units", l.Units)
	errs.text("unit", l.Unit, maxNameLength)
	errs.Check(len(l.OptionIDs) == 0, "optionIds", "is only for a product's line")
	errs.Check(len(l.Measures) == 0, "measures", "is only for a product's line")
	errs.Check(len(l.BundleChoices) == 0, "bundleChoices", "is only for a bundle's line")
	return errs.Err()
}
