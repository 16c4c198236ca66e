package models

import (
	"golang.org/x/text/language"

	"github.com/ratebook/ratebook/internal/wallclock"
)

// SettingsID is the id of a catalog's one [Settings] record.
const SettingsID = "settings"

// TaxMode says whether prices include tax.
type TaxMode string

// The tax modes.
const (
	TaxExclusive TaxMode = "EXCLUSIVE"
	TaxInclusive TaxMode = "INCLUSIVE"
)

// Settings hold for the whole catalog.
type Settings struct {
	Meta
	Currency             string  `json:"currency"`
	TimeZone             string  `json:"timeZone"`
	Locale               string  `json:"locale"`
	TaxMode              TaxMode `json:"taxMode"`
	DefaultTaxCategoryID *string `json:"defaultTaxCategoryId,omitempty"`
	SellerName           *string `json:"sellerName,omitempty"`
	SellerAddress        *string `json:"sellerAddress,omitempty"`
	QuoteTerms           *string `json:"quoteTerms,omitempty"`

	// The lists are behind pointers so that settings can be compared with ==.
	Currencies  *[]*Currency       `json:"currencies,omitempty" gorm:"serializer:json"`
	Instalments *[]*InstalmentTerm `json:"instalments,omitempty" gorm:"serializer:json"`
}

// NewSettings returns the settings of a new catalog.
func NewSettings() *Settings {
	return &Settings{Meta: Meta{ID: SettingsID}, Currency: "USD", TimeZone: "UTC", Locale: "en-US", TaxMode: TaxExclusive}
}

// CurrencyDecimals returns the decimals of the currency.
func (s *Settings) CurrencyDecimals() int { return decimalsOf(s.Currency) }

// CurrencyList returns the other currencies on offer, if there are any.
func (s *Settings) CurrencyList() []*Currency { return listAt(s.Currencies) }

// InstalmentList returns the instalments of a quote that gives none of its own.
func (s *Settings) InstalmentList() []*InstalmentTerm { return listAt(s.Instalments) }

// OtherCurrency returns the listed currency with a code, or nil.
func (s *Settings) OtherCurrency(code string) *Currency {
	for _, currency := range s.CurrencyList() {
		if currency.Code == code {
			return currency
		}
	}
	return nil
}

// zone falls back on UTC, so that a write with a bad zone can still report its other errors.
func (s *Settings) zone() *wallclock.Zone {
	zone, err := wallclock.Load(s.TimeZone)
	if err != nil {
		zone, _ = wallclock.Load("UTC")
	}
	return zone
}

// Validate reports every invalid field.
func (s *Settings) Validate() error {
	var errs Errors
	errs.Check(s.ID == SettingsID, "id", `must be "settings"`)
	errs.currency("currency", &s.Currency)
	_, err := wallclock.Load(s.TimeZone)
	errs.Check(err == nil, "timeZone", "must be an IANA time zone such as Europe/Amsterdam")
	_, err = language.Parse(s.Locale)
	errs.Check(err == nil && len(s.Locale) <= maxNameLength, "locale", "must be a BCP 47 tag such as en-GB")
	oneOf(&errs, "taxMode", s.TaxMode, TaxExclusive, TaxInclusive)
	errs.text("sellerName", s.SellerName, maxNameLength)
	errs.text("sellerAddress", s.SellerAddress, maxTextLength)
	errs.text("quoteTerms", s.QuoteTerms, maxTextLength)
	errs.currencies("currencies", s.CurrencyList())
	errs.instalments(s.InstalmentList())
	return errs.Err()
}
