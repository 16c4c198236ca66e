package money

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// The currencies of ISO 4217, by their number of decimals. CLDR's table is not
// used: it gives the decimals that people write, which differ for some.
var currencyCodes = map[int]string{
	0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
	2: `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CNY COP
		CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HTG HUF IDR ILS INR IRR
		JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN
		NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP
		SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VED VES WST XCD XCG YER ZAR ZMW ZWG`,
	3: "BHD IQD JOD KWD LYD OMR TND",
	4: "CLF UYW",
}

var currencyDecimals = func() map[string]int {
	byCode := map[string]int{}
	for decimals, codes := range currencyCodes {
		for code := range strings.FieldsSeq(codes) {
			byCode[code] = decimals
		}
	}
	return byCode
}()

// CurrencyDecimals returns the decimals of an ISO 4217 code in capitals: 2 for EUR, 0 for JPY.
func CurrencyDecimals(code string) (decimals int, known bool) {
	decimals, known = currencyDecimals[code]
	return decimals, known
}

// Currencies returns the codes that [CurrencyDecimals] knows, in order.
func Currencies() []string { return slices.Sorted(maps.Keys(currencyDecimals)) }

// Units writes c in currency units with this many decimals, as in "-1234.50".
func (c Cents) Units(decimals int) string { return fixedPoint(int64(c), decimals) }

// Format writes c in a currency, as in "EUR 1234.50".
func (c Cents) Format(currency string) string {
	return currency + " " + c.Units(currencyDecimals[currency])
}

func fixedPoint(n int64, decimals int) string {
	text := strconv.AppendUint(make([]byte, 0, 32), magnitude(n), 10)
	for len(text) <= decimals {
		text = slices.Insert(text, 0, '0')
	}
	if decimals > 0 {
		text = slices.Insert(text, len(text)-decimals, '.')
	}
	if n < 0 {
		text = slices.Insert(text, 0, '-')
	}
	return string(text)
}
