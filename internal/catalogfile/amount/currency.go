package amount

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/currency"

	"github.com/ratebook/ratebook/money"
)

var errNoCurrency = errors.New("names no currency")

// localNames are the ways to write a currency that the Unicode data in English lacks.
var localNames = map[string]string{
	"AUD": "AU$", "BGN": "лв", "CAD": "C$", "CHF": "Fr SFr", "CNY": "元 RMB", "DKK": "Dkr", "EUR": "euro euros", "HRK": "kn",
	"JPY": "円 yen", "KES": "KSh", "KRW": "원", "KWD": "KD", "NOK": "Nkr", "PEN": "S/", "PLN": "zl", "RUB": "руб",
	"SEK": "Skr", "SGD": "S$", "TRY": "TL", "UAH": "грн", "USD": "dollar dollars",
}

// symbols lists, for each symbol in lower case, the currencies that use it: "$" has many.
var symbols = sync.OnceValue(func() map[string][]string {
	users := map[string][]string{}
	for query := currency.Query(); query.Next(); {
		unit := query.Unit()
		names := append(strings.Fields(localNames[unit.String()]), fmt.Sprint(currency.Symbol(unit)), fmt.Sprint(currency.NarrowSymbol(unit)))
		for _, name := range names {
			users[symbolKey(name)] = append(users[symbolKey(name)], unit.String())
		}
	}
	users["rs"] = append(users["rs"], "INR")
	return users
})

func symbolKey(label string) string {
	return strings.ToLower(strings.TrimSuffix(strings.TrimSpace(plain(label)), "."))
}

// IsCurrency reports whether a word is the code or the symbol of some currency.
func IsCurrency(word string) bool {
	key := symbolKey(word)
	_, isCode := money.CurrencyDecimals(strings.ToUpper(key))
	// A lone letter is the rand or the lek only beside a price in that currency.
	return isCode || len(key) > 1 && symbols()[key] != nil || strings.ContainsFunc(key, isSign)
}

func isSign(r rune) bool { return unicode.Is(unicode.Sc, r) }

// CheckLabel accepts the code or a symbol of the reader's currency.
func (r *Reader) CheckLabel(label string) error {
	words := strings.Fields(plain(label))
	for _, word := range words {
		key := symbolKey(word)
		switch {
		case strings.EqualFold(key, r.currency), slices.Contains(symbols()[key], r.currency):
		case IsCurrency(word) && !strings.ContainsAny(strings.TrimPrefix(key, "s/"), "/*+(),:~<>"):
			if r.OfList {
				return fmt.Errorf("is in %s, but the price list's amounts are in %s; amounts are never converted", word, r.currency)
			}
			return fmt.Errorf("is in %s, but the catalog's currency is %s; amounts are never converted, so if the file is right, set the currency with --currency%s",
				word, r.currency, codeOf(key))
		default:
			return errNoCurrency
		}
	}
	return nil
}

// codeOf gives the code after a space, where the word leaves no doubt.
func codeOf(key string) string {
	if _, isCode := money.CurrencyDecimals(strings.ToUpper(key)); isCode {
		return " " + strings.ToUpper(key)
	}
	if codes := slices.Compact(slices.Sorted(slices.Values(symbols()[key]))); len(codes) == 1 {
		return " " + codes[0]
	}
	return ""
}

// CheckNote accepts any text beside an amount, such as "€ a day", unless it names another currency.
func (r *Reader) CheckNote(note string) error {
	for _, word := range strings.FieldsFunc(note, func(c rune) bool { return !unicode.IsLetter(c) && !isSign(c) }) {
		if err := r.CheckLabel(word); err != nil && !errors.Is(err, errNoCurrency) {
			return err
		}
	}
	return nil
}
