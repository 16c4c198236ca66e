package amount

import (
	"regexp"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/money"
)

func readerOf(currency string, file ...string) *Reader {
	reader := NewReader(currency)
	for _, text := range file {
		reader.Observe(text)
	}
	return reader
}

func TestUnits(t *testing.T) {
	for _, tc := range []struct {
		currency, text, beside string
		want                   money.Cents
	}{
		{"EUR", "18.50", "", 1850},
		{"EUR", "18", "", 1800},
		{"EUR", "2,4", "", 240},
		{"EUR", ".5", "", 50},
		{"EUR", "€,50", "", 50},
		{"EUR", "1,234.50", "", 123450},
		{"EUR", "1.234,50", "", 123450},
		{"EUR", "1 234,50", "", 123450},
		{"EUR", "1\u00a0234,50", "", 123450},
		{"EUR", "1\u202f234\u2009567,5", "", 123456750},
		{"CHF", "Fr. 1’234.50", "", 123450},
		{"INR", "₹12,34,567.50", "", 123456750},
		{"EUR", "€ 25", "", 2500},
		{"EUR", "25 EUR", "", 2500},
		{"EUR", "eur25", "", 2500},
		{"EUR", "25,- €", "", 2500},
		{"EUR", "１８．５０", "", 1850},
		{"DKK", "kr.50", "", 5000},
		{"USD", "$25 USD", "", 2500},
		{"USD", "US$ 25", "", 2500},
		{"CAD", "$25", "", 2500},
		{"ZAR", "R 25", "", 2500},
		{"EUR", "1.234E+3", "", 123400},
		{"EUR", "4,25e1", "", 4250},
		{"EUR", "18.5000", "", 1850},
		{"EUR", "1.234", "", 123400},
		{"EUR", "1,234", "", 123400},
		{"EUR", "1.234", "2,4", 123400},
		{"EUR", "1,234", "18.50", 123400},
		{"EUR", "1.234.567", "", 123456700},
		{"EUR", "0.500", "", 50},
		{"EUR", "1.250", "18.50", 125},
		{"JPY", "¥1,500", "", 1500},
		{"JPY", "1500.00", "", 1500},
		{"KWD", "0.750", "", 750},
		{"KWD", "1.234", "0.750", 1234},
		{"KWD", "1.234", "1,000,000", 1234},
		{"KWD", "1,234", "0.750", 1234000},
		{"KWD", "1234.567", "", 1234567},
		{"EUR", "90071992547409.91", "", money.MaxCents},
	} {
		if got, err := readerOf(tc.currency, tc.text, tc.beside).Units(tc.text); got != tc.want || err != nil {
			t.Errorf("%s %q beside %q: got %d, %v; want %d", tc.currency, tc.text, tc.beside, got, err, tc.want)
		}
	}
}

func TestUnitsRefused(t *testing.T) {
	for _, tc := range []struct{ currency, text, beside, cause string }{
		{"EUR", "twelve", "", "not an amount"},
		{"EUR", "12 a day", "", "not an amount"},
		{"EUR", "12 €/day", "", "not an amount"},
		{"EUR", "10-12", "", "not an amount"},
		{"EUR", "12 50", "", "not an amount"},
		{"EUR", "1,23,4", "", "not an amount"},
		{"EUR", "1.2.2030", "", "not an amount"},
		{"EUR", "1,234,50", "", "not an amount"},
		{"EUR", "15%", "", "not an amount"},
		{"EUR", "2k", "", "not an amount"},
		{"EUR", "1½", "", "not an amount"},
		{"EUR", "1.23457E+11", "", "scientific"},
		{"EUR", "-5", "", "negative"},
		{"EUR", "€ −5", "", "negative"},
		{"EUR", "(5.00)", "", "negative"},
		{"EUR", "5.00-", "", "negative"},
		{"EUR", "$25", "", "--currency"},
		{"EUR", "25 GBP", "", "--currency GBP"},
		{"USD", "25 €", "", "--currency EUR"},
		{"USD", "CA$25", "", "--currency CAD"},
		{"USD", "50¢", "", "is in ¢"},
		{"EUR", "0.125", "", "more decimals"},
		{"EUR", "1.234", "18.50", "more decimals"},
		{"EUR", "1.2345", "", "more decimals"},
		{"JPY", "18.5", "", "more decimals"},
		{"EUR", "1.234", "1,234", "ambiguous"},
		{"EUR", "1.234", "1,000,000", "ambiguous"},
		{"EUR", "1234.500", "", "ambiguous"},
		{"KWD", "1.234", "", "write 1234 or 1.2340"},
		{"KWD", "1,250", "25", "write 1250 or 1,25"},
		{"EUR", "90071992547409.92", "", "too large"},
		{"EUR", "99999999999999999999", "", "too large"},
	} {
		got, err := readerOf(tc.currency, tc.text, tc.beside).Units(tc.text)
		if err == nil || !strings.Contains(err.Error(), tc.cause) {
			t.Errorf("%s %q beside %q: got %d, %v; want an error with %q", tc.currency, tc.text, tc.beside, got, err, tc.cause)
		}
	}
}

func TestAMarkUsedBothWaysSettlesNothing(t *testing.T) {
	if got, err := readerOf("EUR", "1,234.50", "2,4", "1,500").Units("1,500"); err == nil || !strings.Contains(err.Error(), "both") {
		t.Errorf("got %d, %v", got, err)
	}
}

func TestWhole(t *testing.T) {
	const refused = -1
	for _, tc := range []struct {
		text, beside string
		want         int64
	}{
		{"1,000", "39.00", 1000}, {"1.000", "39,00", 1000}, {"1 000", "", 1000}, {"250.0", "", 250},
		{"1.000", "39.00", refused}, {"2.500", "39.00", refused}, {"18.5", "", refused},
	} {
		got, err := readerOf("KWD", tc.text, tc.beside).Whole(tc.text)
		if err != nil {
			got = refused
		}
		if got != tc.want {
			t.Errorf("%q beside %q: got %d, %v; want %d", tc.text, tc.beside, got, err, tc.want)
		}
	}
}

// Whatever is read has the digits that were typed, and reads the same when written out again.
func FuzzUnits(f *testing.F) {
	for _, text := range []string{"18.50", "1.234,50", "1 234,5 €", "1,234", "0,125", "25,-", "(3)", "1e9", ".5", "12,34,567", "\xff1"} {
		f.Add(text, "2,4")
		f.Add(text, "")
	}
	f.Fuzz(func(t *testing.T, text, beside string) {
		for _, currency := range []string{"EUR", "JPY", "KWD"} {
			reader := readerOf(currency, text, beside)
			got, err := reader.Units(text)
			if err != nil {
				continue
			}
			written := got.Units(reader.decimals)
			typed := exponent.ReplaceAllString(plain(text), "$1")
			if got < 0 || !got.InRange() || significantDigits(typed) != significantDigits(written) {
				t.Fatalf("%q read as %s %s", text, currency, written)
			}
			if again, err := reader.Exact(written); again != got || err != nil {
				t.Fatalf("%s read again as %d, %v", written, again, err)
			}
		}
	})
}

var exponent = regexp.MustCompile(`(\d)[eE][-+]?\d+`)

func significantDigits(text string) string {
	return strings.Trim(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !isDigit(r) }), ""), "0")
}
