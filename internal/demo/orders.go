package demo

import (
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func cents(amount money.Cents) *money.Cents { return &amount }

func groups(ids ...string) *models.LineScope { return &models.LineScope{ProductGroupIDs: ids} }

func vat(percentage string) []*models.TaxRate {
	return []*models.TaxRate{{Name: "VAT", Percentage: *decimal(percentage)}}
}

func taxRegions() []*models.RegionalRates {
	return []*models.RegionalRates{
		{Region: "Germany", TaxRates: vat("19")},
		{Region: "Outside the EU"},
		{Region: "Québec 2012", TaxRates: []*models.TaxRate{{Name: "GST", Percentage: *decimal("5")}, {Name: "QST", Percentage: *decimal("9.5"), Compound: true}}},
	}
}

func instalments() *[]*models.InstalmentTerm {
	return &[]*models.InstalmentTerm{{Name: "Down payment", Percentage: decimal("50")}, {Name: "Balance", DaysBeforePickup: new(7)}}
}

// orderTerms has nothing that is on every line, so that most items cost in a quote what they cost alone.
func orderTerms() []models.Record {
	party := func() *models.LineScope { return groups("tents", "party-gear") }
	return []models.Record{
		&models.Fee{Meta: id("party-waiver"), Name: "Party damage waiver", Mode: models.FeeOptOut, Scope: party(), BeforeDiscounts: true, Percentage: decimal("10"), Taxable: true},
		&models.Fee{
			Meta: id("site-delivery"), Name: "Delivery and collection", Mode: models.FeeOptIn, Percentage: decimal("25"),
			AtLeastInCents: cents(10000), AtMostInCents: cents(20000), WaivedFromInCents: cents(200000), TaxFollowsLines: true,
		},
		&models.Fee{
			Meta: id("cleaning"), Name: "Cleaning", Mode: models.FeeOptIn, Scope: groups("party-gear"), AmountInCents: cents(1500), PerPieceInCents: cents(25), Taxable: true,
		},
		&models.Fee{Meta: id("booklet-minimum"), Name: "Minimum order for booklets", Mode: models.FeeAlways, Scope: groups("booklets"), TopUpToInCents: cents(1500), Taxable: true},
		&models.Promotion{Meta: id("big-party"), Name: "Big party", Percentage: decimal("10"), Scope: party(), MinimumInCents: cents(50000)},
		&models.Promotion{Meta: id("group-ride"), Name: "Group ride", AmountInCents: cents(1000), Scope: groups("city-bikes", "e-bikes"), MinQuantity: new(4)},
		&models.Coupon{Meta: id("shop-coupon"), Code: "SHOP15", Percentage: decimal("15"), Scope: &models.LineScope{ProductTypes: []models.ProductType{models.ProductSalesItem}}},
	}
}
