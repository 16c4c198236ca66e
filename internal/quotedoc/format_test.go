package quotedoc

import (
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func plain(text string) string { return strings.Join(strings.Fields(text), " ") }

// The patterns are CLDR's.
func TestAmounts(t *testing.T) {
	for _, tc := range []struct {
		locale, currency string
		cents            money.Cents
		want             string
	}{
		{"en-GB", "EUR", 123450, "€1,234.50"},
		{"en-GB", "EUR", -5, "-€0.05"},
		{"en-GB", "EUR", 0, "€0.00"},
		{"en-US", "USD", 1<<53 - 1, "$90,071,992,547,409.91"},
		{"en-US", "JPY", 1<<53 - 1, "¥9,007,199,254,740,991"},
		{"en-US", "KWD", -(1<<53 - 1), "-KWD 9,007,199,254,740.991"},
		{"en-US", "KWD", 1000, "KWD 1.000"},
		{"en-US", "IQD", 1001, "IQD 1.001"}, // ISO 4217 has three decimals, where CLDR writes none
		{"en-US", "CLF", 1, "CLF 0.0001"},
		{"en-US", "BGN", 150, "BGN 1.50"}, // withdrawn
		{"en-GB", "USD", 100, "US$1.00"},
		{"en-IN", "INR", 1234567800, "₹1,23,45,678.00"},
		{"de-DE", "EUR", 123450, "1.234,50 €"},
		{"de-DE-u-co-phonebk", "EUR", 123450, "1.234,50 €"},
		{"fr", "EUR", 123450, "1 234,50 €"},
		{"nl-NL", "EUR", -123450, "€ -1.234,50"},
		{"zh-TW", "TWD", 100, "$1.00"},
		{"und", "USD", 100, "$1.00"},
	} {
		f := newFormatter(&models.Settings{Locale: tc.locale}, tc.currency)
		if got := plain(string(f.amount(tc.cents))); got != tc.want {
			t.Errorf("%d %s in %s = %q, want %q", tc.cents, tc.currency, tc.locale, got, tc.want)
		}
	}
}

func TestNumbers(t *testing.T) {
	f := newFormatter(&models.Settings{Locale: "de"}, "JPY")
	if got := f.count(1_000_000) + " " + f.percent(money.MustDecimal("-8.000125")); got != "1.000.000 -8,000125\u00a0%" {
		t.Errorf("got %q", got)
	}
}

func TestDatesAreLocal(t *testing.T) {
	at := time.Date(2030, time.March, 4, 7, 5, 0, 0, time.UTC) // 16:05 in Tokyo
	for locale, want := range map[string]string{
		"en": "Mar 4, 2030, 4:05 PM", "en-US": "Mar 4, 2030, 4:05 PM", "en-GB": "4 Mar 2030, 16:05", "en-AU": "4 Mar 2030, 4:05 PM",
		"de-AT": "04.03.2030, 16:05", "nl": "04-03-2030, 16:05", "fr": "04/03/2030, 16:05", "fr-CA": "2030-03-04, 16:05",
		"ja-JP": "2030/03/04, 16:05", "zh-Hant-HK": "4/3/2030, 16:05", "sv": "2030-03-04, 16:05", "tlh": "2030-03-04, 16:05",
	} {
		f := newFormatter(&models.Settings{Locale: locale, TimeZone: "Asia/Tokyo"}, "EUR")
		if got := plain(f.dateTime(at)); got != want {
			t.Errorf("%s: got %q, want %q", locale, got, want)
		}
	}
}

func TestDeadlineShowsItsTimeUnlessTheDayIsWhole(t *testing.T) {
	f := newFormatter(&models.Settings{Locale: "en-GB", TimeZone: "UTC"}, "EUR")
	for seconds, want := range map[int]string{-1: "3 Mar 2030", -60: "3 Mar 2030", -61: "3 Mar 2030, 23:58:59", 0: "4 Mar 2030, 00:00"} {
		if got := plain(f.deadline(time.Date(2030, time.March, 4, 0, 0, seconds, 0, time.UTC))); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
