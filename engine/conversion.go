package engine

import (
	"github.com/ratebook/ratebook/internal/exact"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// conversion turns the catalog's cents into those of another currency. Its zero value leaves them as they are.
type conversion struct {
	to   *models.Currency
	rate *exact.Number // cents for a cent
}

// conversionTo gives the zero value for a nil currency.
func conversionTo(currency *models.Currency, settings *models.Settings) conversion {
	if currency == nil {
		return conversion{}
	}
	rate := exact.Of(currency.ExchangeRate)
	for range currency.Decimals() - settings.CurrencyDecimals() {
		rate = rate.Times(exact.Int(10))
	}
	for range settings.CurrencyDecimals() - currency.Decimals() {
		rate = rate.Over(exact.Int(10))
	}
	return conversion{currency, &rate}
}

// exactly converts an amount where it enters a step, whose one rounding follows.
func (c conversion) exactly(cents exact.Number) exact.Number {
	if c.to == nil {
		return cents
	}
	return cents.Times(*c.rate)
}

// rounded converts an amount that is used as it is.
func (c conversion) rounded(cents money.Cents) (money.Cents, error) {
	if c.to == nil {
		return cents, nil
	}
	return c.exactly(exact.Int(cents)).Cents()
}
