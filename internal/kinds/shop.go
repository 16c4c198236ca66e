package kinds

import (
	"strings"

	"github.com/ratebook/ratebook/models"
)

// Settings describes the one record of settings.
var Settings = describe(descriptor[*models.Settings]{
	name: "settings", plural: "settings",
	label:    func(*models.Settings) string { return "Settings" },
	links:    []link{linkTo[*models.TaxCategory]("defaultTaxCategoryId", liveWhenSet)},
	public:   everyone[*models.Settings],
	complete: func(_ Writer, s, _ *models.Settings) { s.Currency = strings.ToUpper(strings.TrimSpace(s.Currency)) },
	check:    checkCurrency,
})

func checkCurrency(c *Checker, settings, _ *models.Settings) {
	old := c.Before.Settings()
	if settings.Validate() != nil || settings.CurrencyDecimals() == old.CurrencyDecimals() {
		return
	}
	for _, product := range c.Before.Catalog().Products {
		// An undo cannot remove the products that were made in the other currency, and archives them.
		if c.Replay == nil || !get[*models.Product](c.After, &product.ID).Archived() {
			c.problems.Add(models.CodeConflict, "currency", "%q has %d decimals and %s has %d, so it would change every price; amounts are never converted",
				settings.Currency, settings.CurrencyDecimals(), old.Currency, old.CurrencyDecimals())
			return
		}
	}
}

// TaxCategories describes tax categories.
var TaxCategories = describe(descriptor[*models.TaxCategory]{
	name: "tax category", plural: "tax categories",
	label:  func(c *models.TaxCategory) string { return c.Name },
	public: everyone[*models.TaxCategory],
})

// Coupons describes coupons. A storefront key can try a code, but no field lists them for it.
var Coupons = describe(descriptor[*models.Coupon]{
	name: "coupon", archives: true, unique: "code",
	label:    func(c *models.Coupon) string { return c.Code },
	public:   everyone[*models.Coupon],
	complete: func(_ Writer, c, _ *models.Coupon) { c.Code = strings.TrimSpace(c.Code) },
})
