package graph

import (
	"cmp"
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (queryResolver) Settings(ctx context.Context) (*models.Settings, error) {
	return runner.Snapshot(ctx).Settings(), nil
}

func (queryResolver) KnownCurrencies(context.Context) (known []*generated.KnownCurrency, _ error) {
	for _, code := range money.Currencies() {
		decimals, _ := money.CurrencyDecimals(code)
		known = append(known, &generated.KnownCurrency{Code: code, Decimals: decimals})
	}
	return known, nil
}

func (queryResolver) Role(ctx context.Context) (models.Role, error) { return runner.Role(ctx), nil }

func (settingsResolver) DefaultTaxCategory(ctx context.Context, settings *models.Settings) (*models.TaxCategory, error) {
	return shown[*models.TaxCategory](ctx, settings.DefaultTaxCategoryID), nil
}

func (r mutationResolver) UpdateSettings(ctx context.Context, input generated.SettingsInput) (*models.Settings, error) {
	return update(ctx, r, models.SettingsID, input, patchSettings)
}

func patchSettings(p patcher, settings *models.Settings, in *generated.SettingsInput) {
	set(p, "currency", &settings.Currency, in.Currency)
	set(p, "timeZone", &settings.TimeZone, in.TimeZone)
	set(p, "locale", &settings.Locale, in.Locale)
	set(p, "taxMode", &settings.TaxMode, in.TaxMode)
	setOrClear(&settings.DefaultTaxCategoryID, in.DefaultTaxCategoryID)
	setOrClear(&settings.SellerName, in.SellerName)
	setOrClear(&settings.SellerAddress, in.SellerAddress)
	setOrClear(&settings.QuoteTerms, in.QuoteTerms)
	settings.Currencies = cmp.Or(in.Currencies, settings.Currencies)
	settings.Instalments = cmp.Or(in.Instalments, settings.Instalments)
}

func (r mutationResolver) Restore(ctx context.Context, id string) (*string, error) {
	return idUnless(id, r.write(ctx, func(ed *service.Editor) error { return ed.Restore(id, "id") }))
}
