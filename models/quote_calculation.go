package models

import (
	"time"

	"github.com/ratebook/ratebook/money"
)

// QuoteCalculation is every amount of a quote. It refers to nothing in the
// catalog but ids, so it can be kept as it is.
type QuoteCalculation struct {
	Currency           string         `json:"currency"`
	CustomerGroups     []string       `json:"customerGroups,omitempty"`
	At                 *time.Time     `json:"at,omitempty"` // the time of the order; nil in a quote from before price lists
	From               *time.Time     `json:"from,omitempty"`
	Till               *time.Time     `json:"till,omitempty"`
	DiscountPercentage *money.Decimal `json:"discountPercentage,omitempty"`
	CouponID           *string        `json:"couponId,omitempty"`
	CouponCode         *string        `json:"couponCode,omitempty"`
	TaxMode            TaxMode        `json:"taxMode"`
	TaxExempt          bool           `json:"taxExempt,omitempty"`
	DepositType        DepositType    `json:"depositType"`
	DepositValue       *money.Decimal `json:"depositValue,omitempty"`
	Lines              []*QuoteLine   `json:"lines"`
	SubtotalInCents    money.Cents    `json:"subtotalInCents"`
	DiscountInCents    money.Cents    `json:"discountInCents"`
	CouponInCents      money.Cents    `json:"couponInCents"`
	NetInCents         money.Cents    `json:"netInCents"`
	TaxValues          []TaxValue     `json:"taxValues,omitempty"`
	TaxInCents         money.Cents    `json:"taxInCents"`
	TotalInCents       money.Cents    `json:"totalInCents"`
	DepositInCents     money.Cents    `json:"depositInCents"`
	PayableInCents     money.Cents    `json:"payableInCents"`

	Promotion         *AppliedPromotion `json:"promotion,omitempty"`
	PromotionInCents  money.Cents       `json:"promotionInCents,omitempty"`
	MissedPromotions  []MissedPromotion `json:"missedPromotions,omitempty"`
	CouponPercentage  *money.Decimal    `json:"couponPercentage,omitempty"`
	CouponBaseInCents money.Cents       `json:"couponBaseInCents,omitempty"` // what was left of its lines
	Fees              []AppliedFee      `json:"fees,omitempty"`
	FeesInCents       money.Cents       `json:"feesInCents,omitempty"`
	TaxRegion         *string           `json:"taxRegion,omitempty"`
	ExemptedTaxes     []TaxValue        `json:"exemptedTaxes,omitempty"` // what an exemption took out of prices that include tax
	Instalments       []Instalment      `json:"instalments,omitempty"`
}

// CurrencyDecimals returns the decimals of the quote's currency.
func (c *QuoteCalculation) CurrencyDecimals() int { return decimalsOf(c.Currency) }

// QuoteLine is one priced line. A bundle's line shows the sums of its children.
type QuoteLine struct {
	ItemID            *string           `json:"itemId,omitempty"`
	BundleItemID      *string           `json:"bundleItemId,omitempty"`
	Name              string            `json:"name"`
	SKU               *string           `json:"sku,omitempty"`
	Quantity          int               `json:"quantity"`
	From              *time.Time        `json:"from,omitempty"`
	Till              *time.Time        `json:"till,omitempty"`
	Discountable      bool              `json:"discountable"`
	Taxable           bool              `json:"taxable"`
	TaxCategoryID     *string           `json:"taxCategoryId,omitempty"`
	ChargeLabel       *string           `json:"chargeLabel,omitempty"`
	FollowsLength     bool              `json:"followsLength,omitempty"` // false if ChargeLabel has no bearing on the price
	PriceRuleValues   *PriceRuleValues  `json:"priceRuleValues,omitempty"`
	PriceList         *AppliedPriceList `json:"priceList,omitempty"`
	ListChangeInCents money.Cents       `json:"listChangeInCents,omitempty"` // what the list's percentage added to the price of one, or of the run
	RoundingInCents   money.Cents       `json:"roundingInCents,omitempty"`   // what rounding then added
	BundleDiscount    *money.Decimal    `json:"bundleDiscount,omitempty"`    // the percentage already taken off a child's price
	Measures          []MeasureValue    `json:"measures,omitempty"`
	MeasureCharges    []MeasureCharge   `json:"measureCharges,omitempty"`
	Options           []ChosenOption    `json:"options,omitempty"`
	Children          []*QuoteLine      `json:"children,omitempty"`
	PriceEachInCents  *money.Cents      `json:"priceEachInCents,omitempty"`
	PriceInCents      money.Cents       `json:"priceInCents"`
	DiscountInCents   money.Cents       `json:"discountInCents"`
	CouponInCents     money.Cents       `json:"couponInCents"`

	Description        *string        `json:"description,omitempty"`
	Units              *money.Decimal `json:"units,omitempty"`
	Unit               *string        `json:"unit,omitempty"`
	DiscountPercentage *money.Decimal `json:"discountPercentage,omitempty"` // the line's own
	HasAgreedPrice     bool           `json:"hasAgreedPrice,omitempty"`
	AdjustmentInCents  money.Cents    `json:"adjustmentInCents,omitempty"` // what either of those added; it is in PriceInCents
	PromotionInCents   money.Cents    `json:"promotionInCents,omitempty"`
	DepositEachInCents money.Cents    `json:"depositEachInCents,omitempty"` // only where the quote's deposit is of the products'
	InFees             []int          `json:"inFees,omitempty"`             // the indexes of the quote's fees that have it in their scope, and not every line
}

// ChosenOption is an option and what it adds for the whole quantity.
type ChosenOption struct {
	OptionID     string      `json:"optionId"`
	Name         string      `json:"name"`
	PriceInCents money.Cents `json:"priceInCents"`
}

// TaxValue is one rate of one category.
type TaxValue struct {
	TaxCategoryID string        `json:"taxCategoryId"`
	Name          string        `json:"name"`
	Percentage    money.Decimal `json:"percentage"`
	BaseInCents   money.Cents   `json:"baseInCents"` // without tax, or for a compound rate with that of the rates that are not
	TaxInCents    money.Cents   `json:"taxInCents"`
	Compound      bool          `json:"compound,omitempty"`
}
