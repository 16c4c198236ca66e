package runner

import (
	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type price = *engine.ItemPrice

var itemPriceFields = &object[price]{[]string{"ItemPrice"}, map[string]planner[price]{
	"itemId":               leaf(func(o *output, p price) { writeString(o, p.ItemID()) }),
	"item":                 planItem,
	"bundleId":             leaf(func(o *output, p price) { writeOptional(o, p.BundleID(), writeString) }),
	"bundleItemId":         leaf(func(o *output, p price) { writeOptional(o, p.BundleItemID(), writeString) }),
	"ignoreDiscount":       leaf(func(o *output, p price) { writeBool(o, p.IgnoreDiscount()) }),
	"productGroupId":       leaf(func(o *output, p price) { writeOptional(o, p.ProductGroupID(), writeString) }),
	"from":                 leaf(func(o *output, p price) { writeOptional(o, p.From(), writeTime) }),
	"till":                 leaf(func(o *output, p price) { writeOptional(o, p.Till(), writeTime) }),
	"originalChargeLength": leaf(func(o *output, p price) { writeOptional(o, p.OriginalChargeLength(), writeInt) }),
	"originalChargeLabel":  leaf(func(o *output, p price) { writeOptional(o, p.OriginalChargeLabel(), writeString) }),
	"originalPriceEachInCents": leaf(func(o *output, p price) {
		original, err := p.OriginalPriceEachInCents()
		o.failed = o.failed || err != nil
		writeOptional(o, original, writeInt)
	}),
	"chargeLength":            leaf(func(o *output, p price) { writeOptional(o, p.ChargeLength(), writeInt) }),
	"chargeLabel":             leaf(func(o *output, p price) { writeOptional(o, p.ChargeLabel(), writeString) }),
	"periodPriceInCents":      leaf(func(o *output, p price) { writeInt(o, p.PeriodPriceInCents) }),
	"priceEachInCents":        leaf(func(o *output, p price) { writeInt(o, p.PriceEachInCents) }),
	"quantity":                leaf(func(o *output, p price) { writeInt(o, p.Quantity) }),
	"priceInCents":            leaf(func(o *output, p price) { writeInt(o, p.PriceInCents) }),
	"currency":                leaf(func(o *output, p price) { writeString(o, p.Currency()) }),
	"regularPriceEachInCents": leaf(func(o *output, p price) { writeOptional(o, p.RegularPriceEachInCents(), writeInt) }),
	"priceList":               one(appliedListFields, price.PriceList),
	"priceRuleValues":         one(ruleValuesFields, price.PriceRuleValues),
	"priceTile":               one(tileFields, price.PriceTile),
	"explanation":             many(stepFields, price.Explanation),
}}

func planItem(operation *graphql.OperationContext, selections ast.SelectionSet) writer[price] {
	product, bundle := productFields.plan(operation, selections), bundleFields.plan(operation, selections)
	if product == nil || bundle == nil {
		return nil
	}
	return func(o *output, p price) {
		if item, ok := p.Item.(*models.Product); ok {
			product(o, item)
		} else {
			bundle(o, p.Item.(*models.Bundle))
		}
	}
}

var productFields = &object[*models.Product]{[]string{"Product", "Item"}, map[string]planner[*models.Product]{
	"id":             leaf(func(o *output, p *models.Product) { writeString(o, p.ID) }),
	"name":           leaf(func(o *output, p *models.Product) { writeString(o, p.Name) }),
	"sku":            leaf(func(o *output, p *models.Product) { writeOptional(o, p.SKU, writeString) }),
	"depositInCents": leaf(func(o *output, p *models.Product) { writeInt(o, p.DepositInCents) }),
}}

var bundleFields = &object[*models.Bundle]{[]string{"Bundle", "Item"}, map[string]planner[*models.Bundle]{
	"id":   leaf(func(o *output, b *models.Bundle) { writeString(o, b.ID) }),
	"name": leaf(func(o *output, b *models.Bundle) { writeString(o, b.Name) }),
}}

var tileFields = &object[*models.PriceTile]{[]string{"PriceTile"}, map[string]planner[*models.PriceTile]{
	"id":         leaf(func(o *output, t *models.PriceTile) { writeString(o, t.ID) }),
	"name":       leaf(func(o *output, t *models.PriceTile) { writeString(o, t.Name) }),
	"quantity":   leaf(func(o *output, t *models.PriceTile) { writeInt(o, t.Quantity) }),
	"period":     leaf(func(o *output, t *models.PriceTile) { writeString(o, string(t.Period)) }),
	"length":     leaf(func(o *output, t *models.PriceTile) { writeInt(o, t.Length()) }),
	"multiplier": leaf(func(o *output, t *models.PriceTile) { writeDecimal(o, t.Multiplier) }),
}}

func writeDecimal(o *output, d money.Decimal) { writeString(o, d.String()) }

var appliedListFields = &object[*models.AppliedPriceList]{[]string{"AppliedPriceList"}, map[string]planner[*models.AppliedPriceList]{
	"priceListId": leaf(func(o *output, l *models.AppliedPriceList) { writeString(o, l.PriceListID) }),
	"name":        leaf(func(o *output, l *models.AppliedPriceList) { writeString(o, l.Name) }),
	"percentage":  leaf(func(o *output, l *models.AppliedPriceList) { writeOptional(o, l.Percentage, writeDecimal) }),
}}

var stepFields = &object[*engine.PriceStep]{[]string{"PriceStep"}, map[string]planner[*engine.PriceStep]{
	"description":   leaf(func(o *output, s *engine.PriceStep) { writeString(o, s.Description) }),
	"amountInCents": leaf(func(o *output, s *engine.PriceStep) { writeInt(o, s.AmountInCents) }),
}}

var ruleValuesFields = &object[*models.PriceRuleValues]{[]string{"PriceRuleValues"}, map[string]planner[*models.PriceRuleValues]{
	"charge": one(chargeFields, func(v *models.PriceRuleValues) *models.ChargeValues { return &v.Charge }),
	"price":  many(priceValueFields, func(v *models.PriceRuleValues) []models.PriceValue { return v.Price }),
}}

var chargeFields = &object[*models.ChargeValues]{[]string{"ChargeValues"}, map[string]planner[*models.ChargeValues]{
	"from":        leaf(func(o *output, c *models.ChargeValues) { writeTime(o, c.From) }),
	"till":        leaf(func(o *output, c *models.ChargeValues) { writeTime(o, c.Till) }),
	"adjustments": many(chargeAdjustmentFields, func(c *models.ChargeValues) []models.ChargeAdjustment { return c.Adjustments }),
}}

var chargeAdjustmentFields = &object[*models.ChargeAdjustment]{[]string{"ChargeAdjustment"}, map[string]planner[*models.ChargeAdjustment]{
	"priceRuleId": leaf(func(o *output, a *models.ChargeAdjustment) { writeString(o, a.PriceRuleID) }),
	"name":        leaf(func(o *output, a *models.ChargeAdjustment) { writeString(o, a.Name) }),
}}

var priceValueFields = &object[*models.PriceValue]{[]string{"PriceValue"}, map[string]planner[*models.PriceValue]{
	"priceRuleId":  leaf(func(o *output, v *models.PriceValue) { writeString(o, v.PriceRuleID) }),
	"name":         leaf(func(o *output, v *models.PriceValue) { writeString(o, v.Name) }),
	"value":        leaf(func(o *output, v *models.PriceValue) { writeOptional(o, v.Value, writeDecimal) }),
	"stacked":      leaf(func(o *output, v *models.PriceValue) { writeBool(o, v.Stacked) }),
	"chargeLength": leaf(func(o *output, v *models.PriceValue) { writeInt(o, v.ChargeLength) }),
	"priceInCents": leaf(func(o *output, v *models.PriceValue) { writeInt(o, v.PriceInCents) }),
	"adjustments":  many(priceAdjustmentFields, func(v *models.PriceValue) []models.PriceAdjustment { return v.Adjustments }),
}}

var priceAdjustmentFields = &object[*models.PriceAdjustment]{[]string{"PriceAdjustment"}, map[string]planner[*models.PriceAdjustment]{
	"from":         leaf(func(o *output, a *models.PriceAdjustment) { writeTime(o, a.From) }),
	"till":         leaf(func(o *output, a *models.PriceAdjustment) { writeTime(o, a.Till) }),
	"chargeLength": leaf(func(o *output, a *models.PriceAdjustment) { writeInt(o, a.ChargeLength) }),
	"chargeLabel":  leaf(func(o *output, a *models.PriceAdjustment) { writeString(o, a.ChargeLabel) }),
	"priceInCents": leaf(func(o *output, a *models.PriceAdjustment) { writeInt(o, a.PriceInCents) }),
}}
