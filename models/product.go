package models

import (
	"cmp"

	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/money"
)

// ProductType says what kind of thing a product is.
type ProductType string

// The product types.
const (
	ProductRental    ProductType = "RENTAL"
	ProductSalesItem ProductType = "SALES_ITEM"
	ProductService   ProductType = "SERVICE"
)

// PriceType says how a base price becomes a price.
type PriceType string

// The price types.
const (
	PriceNone               PriceType = "NONE"
	PriceFixed              PriceType = "FIXED"
	PriceSimple             PriceType = "SIMPLE"
	PriceByStructure        PriceType = "STRUCTURE"
	PriceByPrivateStructure PriceType = "PRIVATE_STRUCTURE"
	PriceByRunSize          PriceType = "RUN_SIZE"
	PriceByRateCard         PriceType = "RATE_CARD"
)

// FollowsLength reports whether the price depends on the length of the rental.
func (t PriceType) FollowsLength() bool {
	return t == PriceSimple || t == PriceByStructure || t == PriceByPrivateStructure || t == PriceByRateCard
}

// PricePeriod is what a simple base price is for.
type PricePeriod string

// The price periods.
const (
	PerHour  PricePeriod = "HOUR"
	PerDay   PricePeriod = "DAY"
	PerWeek  PricePeriod = "WEEK"
	PerMonth PricePeriod = "MONTH"
)

var pricePeriods = map[PricePeriod]TilePeriod{PerHour: Hours, PerDay: Days, PerWeek: Weeks, PerMonth: Months}

// BetweenRuns says what a table gives for a quantity that none of its rows holds.
type BetweenRuns string

// The ways to price between runs.
const (
	BetweenNoPrice     BetweenRuns = "NO_PRICE"
	BetweenNextRun     BetweenRuns = "NEXT_RUN"
	BetweenInterpolate BetweenRuns = "INTERPOLATE"
)

// ProductGroup holds how its products are priced.
type ProductGroup struct {
	Meta
	Name               string       `json:"name"`
	ProductType        ProductType  `json:"productType"`
	PriceType          PriceType    `json:"priceType"`
	PricePeriod        PricePeriod  `json:"pricePeriod"`
	MinChargeLength    *int         `json:"minChargeLength,omitempty"`
	PriceStructureID   *string      `json:"priceStructureId,omitempty"`   // a reusable structure
	PrivateStructureID *string      `json:"privateStructureId,omitempty"` // its own, kept while it has another price type
	PriceRulesetID     *string      `json:"priceRulesetId,omitempty"`
	Discountable       bool         `json:"discountable"`
	Taxable            bool         `json:"taxable"`
	TaxCategoryID      *string      `json:"taxCategoryId,omitempty"`
	ShowInStore        bool         `json:"showInStore"`
	ChargeStep         *int         `json:"chargeStep,omitempty"`   // of a simple price: the seconds in which a started period is charged
	RateStrategy       TileStrategy `json:"rateStrategy,omitempty"` // empty means [TilesCheapest]
	BetweenRuns        BetweenRuns  `json:"betweenRuns,omitempty"`  // empty means [BetweenNoPrice]

	// These lists are behind pointers so that groups can be compared with ==.
	Measures             *[]*Measure `json:"measures,omitempty" gorm:"serializer:json"`
	SharedOptionGroupIDs *[]string   `json:"sharedOptionGroupIds,omitempty" gorm:"serializer:json"`
}

// NewProductGroup returns a group with the defaults: a rental, priced by the day.
func NewProductGroup(id string) *ProductGroup {
	return &ProductGroup{
		Meta: Meta{ID: id}, ProductType: ProductRental, PriceType: PriceSimple, PricePeriod: PerDay,
		Discountable: true, Taxable: true, ShowInStore: true,
	}
}

// RateStrategyOrDefault returns how the group's rate cards pick their rates.
func (g *ProductGroup) RateStrategyOrDefault() TileStrategy {
	return cmp.Or(g.RateStrategy, TilesCheapest)
}

// BetweenRunsOrDefault returns how the group's tables price a quantity without a row.
func (g *ProductGroup) BetweenRunsOrDefault() BetweenRuns {
	return cmp.Or(g.BetweenRuns, BetweenNoPrice)
}

// MeasureList returns the group's measures, if it has any.
func (g *ProductGroup) MeasureList() []*Measure { return listAt(g.Measures) }

// SharedOptionGroupList returns the ids of the shared option groups that it offers, if there are any.
func (g *ProductGroup) SharedOptionGroupList() []string { return listAt(g.SharedOptionGroupIDs) }

func (e *Errors) productType(field string, value ProductType) {
	oneOf(e, field, value, ProductRental, ProductSalesItem, ProductService)
}

func listAt[T any](list *[]T) []T {
	if list == nil {
		return nil
	}
	return *list
}

// StructureID returns the id of the structure that prices the group, or "" if none does.
func (g *ProductGroup) StructureID() string {
	switch {
	case g.PriceType == PriceByStructure && g.PriceStructureID != nil:
		return *g.PriceStructureID
	case g.PriceType == PriceByPrivateStructure && g.PrivateStructureID != nil:
		return *g.PrivateStructureID
	}
	return ""
}

// Validate reports every invalid field.
func (g *ProductGroup) Validate() error {
	var errs Errors
	errs.name("name", g.Name)
	errs.productType("productType", g.ProductType)
	oneOf(&errs, "priceType", g.PriceType, PriceNone, PriceFixed, PriceSimple, PriceByStructure, PriceByPrivateStructure, PriceByRunSize, PriceByRateCard)
	oneOf(&errs, "pricePeriod", g.PricePeriod, PerHour, PerDay, PerWeek, PerMonth)
	errs.length("minChargeLength", g.MinChargeLength)
	if errs.Check(g.ProductType != ProductSalesItem || !g.PriceType.FollowsLength(), "priceType", "must be NONE, FIXED or RUN_SIZE for a SALES_ITEM") {
		errs.Check(g.PriceType != PriceByStructure || g.PriceStructureID != nil, "priceStructureId", "is required for the price type STRUCTURE")
		errs.Check(g.PriceType != PriceByPrivateStructure || g.PrivateStructureID != nil, "privateStructureId", "is required for the price type PRIVATE_STRUCTURE")
	}
	if g.ChargeStep != nil {
		g.checkChargeStep(&errs)
	}
	oneOf(&errs, "rateStrategy", g.RateStrategyOrDefault(), TilesRoundUp, TilesCheapest)
	errs.measures("measures", g.MeasureList())
	errs.distinct("sharedOptionGroupIds", g.SharedOptionGroupList())
	oneOf(&errs, "betweenRuns", g.BetweenRunsOrDefault(), BetweenNoPrice, BetweenNextRun, BetweenInterpolate)
	return errs.Err()
}

func (g *ProductGroup) checkChargeStep(errs *Errors) {
	switch step, period := *g.ChargeStep, pricePeriods[g.PricePeriod].Seconds(); {
	case g.PriceType != PriceSimple:
		errs.Add(CodeInvalid, "chargeStep", "is only for the price type SIMPLE; leave it out")
	case step < 1 || step%wallclock.Minute != 0:
		errs.Add(CodeInvalid, "chargeStep", "must be whole minutes in seconds, such as 900 for 15 minutes")
	case period > 0 && step > period:
		errs.Add(CodeInvalid, "chargeStep", "a charge step of %d seconds is longer than the price period %s", step, g.PricePeriod)
	}
}

// Product is one thing to rent or buy.
type Product struct {
	Meta
	ProductGroupID   string           `json:"productGroupId"`
	Name             string           `json:"name"`
	SKU              *string          `json:"sku,omitempty"`
	BasePriceInCents money.Cents      `json:"basePriceInCents" is:"base price"`
	DepositInCents   money.Cents      `json:"depositInCents,omitempty"`
	QuantityPrices   []*QuantityPrice `json:"quantityPrices,omitempty" gorm:"serializer:json"`
	Rates            []*Rate          `json:"rates,omitempty" gorm:"serializer:json"`
	SeasonPrices     []*SeasonPrice   `json:"seasonPrices,omitempty" gorm:"serializer:json"`
	MeasurePrices    []*MeasurePrice  `json:"measurePrices,omitempty" gorm:"serializer:json"`
}

// ItemName returns the product's name.
func (p *Product) ItemName() string { return p.Name }

// Validate reports every invalid field.
func (p *Product) Validate() error {
	var errs Errors
	errs.name("name", p.Name)
	if p.SKU != nil {
		errs.name("sku", *p.SKU)
	}
	errs.amount("basePriceInCents", &p.BasePriceInCents)
	errs.amount("depositInCents", &p.DepositInCents)
	errs.runSizes("quantityPrices", p.QuantityPrices)
	errs.rates("rates", p.Rates)
	errs.seasonPrices("seasonPrices", p.SeasonPrices, p.BasePriceInCents)
	errs.measurePrices("measurePrices", p.MeasurePrices)
	return errs.Err()
}
