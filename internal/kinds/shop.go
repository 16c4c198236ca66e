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
	complete: completeSettings,
	check:    checkSettings,
})

func completeSettings(_ Writer, settings, _ *models.Settings) {
	settings.Currency = models.CurrencyCode(settings.Currency)
	for _, other := range settings.CurrencyList() {
		other.Code = models.CurrencyCode(other.Code)
	}
}

func checkSettings(c *Checker, settings, _ *models.Settings) {
	if old := c.Before.Settings(); settings.Currency != old.Currency && len(old.CurrencyList()) > 0 && len(settings.CurrencyList()) > 0 {
		c.problems.Add(models.CodeConflict, "currency", "cannot be changed while other currencies are listed, since their exchange rates are for %s; empty that list first", old.Currency)
		return
	}
	for i, other := range settings.CurrencyList() {
		if other.Code == settings.Currency {
			c.problems.Nest(models.Errorf(models.CodeInvalid, "code", "%.10q is the catalog's own currency, which is always on offer; leave it out", other.Code), "currencies", i)
		}
	}
	checkDecimalsStay(c, settings)
}

func checkDecimalsStay(c *Checker, settings *models.Settings) {
	old := c.Before.Settings()
	if settings.Validate() != nil || settings.CurrencyDecimals() == old.CurrencyDecimals() {
		return
	}
	for _, product := range allProducts(c.Before) {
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
	complete: func(_ Writer, c, _ *models.TaxCategory) {
		for _, regional := range c.RegionalRates {
			regional.Region = strings.TrimSpace(regional.Region)
		}
	},
})
