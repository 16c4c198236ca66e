package quotedoc

import (
	"html/template"
	"strconv"
	"strings"
	"time"

	"github.com/bojanz/currency"
	"golang.org/x/text/language"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// carrier stands in for every currency. The library refuses codes that have been withdrawn, which a
// frozen quote may still have, so it is asked only for the locale's pattern and given symbol and decimals.
const carrier = "EUR"

// formatter writes words, amounts, numbers and times for one quote's settings and currency.
type formatter struct {
	*words
	settings                  *models.Settings
	decimals                  int
	amounts, changes, numbers *currency.Formatter
	dateLayout                string
	twelveHours               bool
}

func newFormatter(settings *models.Settings, code string) *formatter {
	locale := localeOf(settings.Locale)
	symbol, _ := currency.GetSymbol(code, locale) // the code itself if it is unknown
	decimals, _ := money.CurrencyDecimals(code)

	amounts := currency.NewFormatter(locale)
	amounts.SymbolMap[carrier] = symbol
	amounts.MinDigits = uint8(decimals)
	changes := *amounts
	changes.AddPlusSign = true
	numbers := currency.NewFormatter(locale)
	numbers.CurrencyDisplay, numbers.MinDigits = currency.DisplayNone, 0

	f := &formatter{words: wordsFor(settings.Locale), settings: settings, decimals: decimals, amounts: amounts, changes: &changes, numbers: numbers}
	f.dateLayout, f.twelveHours = dateStyle(locale.Language, locale.Territory)
	return f
}

// localeOf drops a tag's extensions and variants.
func localeOf(text string) currency.Locale {
	tag := language.Make(text)
	base, script, region := tag.Raw()
	locale := currency.Locale{Language: base.String()}
	if region != (language.Region{}) {
		locale.Territory = region.String()
	}
	// CLDR files a locale under its script only where that is not the language's usual one: zh-TW is zh-Hant-TW.
	if script == (language.Script{}) {
		script, _ = tag.Script()
	}
	if usual, _ := language.Make(locale.Language).Script(); script != usual {
		locale.Script = script.String()
	}
	return locale
}

func formatDecimal(with *currency.Formatter, text string) string {
	amount, err := currency.NewAmount(text, carrier)
	if err != nil {
		return text
	}
	return with.Format(amount)
}

func (f *formatter) amount(cents money.Cents) figure {
	return figure(formatDecimal(f.amounts, cents.Units(f.decimals)))
}

// change is an amount that always has a sign.
func (f *formatter) change(cents money.Cents) figure {
	return figure(formatDecimal(f.changes, cents.Units(f.decimals)))
}

func (f *formatter) count(n int) string { return formatDecimal(f.numbers, strconv.Itoa(n)) }

func (f *formatter) number(value money.Decimal) string {
	return formatDecimal(f.numbers, value.String())
}

func (f *formatter) percent(value money.Decimal) string {
	return f.say("percent", "Number", f.number(value))
}

// rateOf is empty for no percentage.
func (f *formatter) rateOf(percentage *money.Decimal, base any) template.HTML {
	if percentage == nil {
		return ""
	}
	return f.markUp("rateOf", "Rate", f.percent(*percentage), "Base", base)
}

func (f *formatter) labelled(label template.HTML, value any) template.HTML {
	return f.markUp("labelled", "Label", label, "Value", value)
}

// withRate is as in "Weekend (10%)".
func (f *formatter) withRate(name string, percentage *money.Decimal) template.HTML {
	if percentage == nil {
		return isolated(name)
	}
	return isolated(name) + " (" + isolated(f.percent(*percentage)) + ")"
}

func (f *formatter) local(t time.Time) time.Time { return f.settings.Time(*models.At(t)) }

func (f *formatter) date(t time.Time) string { return unbroken(f.local(t).Format(f.dateLayout)) }

func (f *formatter) clock(t time.Time) string {
	layout, suffix := "15:04", ""
	if f.twelveHours {
		layout, suffix = "3:04", " PM"
	}
	if t = f.local(t); t.Second() != 0 {
		layout += ":05"
	}
	return unbroken(t.Format(layout + suffix))
}

func (f *formatter) dateTime(t time.Time) string { return f.date(t) + unbroken(", ") + f.clock(t) }

func (f *formatter) isMidnight(t time.Time) bool {
	hour, minute, second := f.local(t).Clock()
	return hour+minute+second == 0
}

// period leaves out the times if it was given as dates alone.
func (f *formatter) period(from, till time.Time) template.HTML {
	write := f.dateTime
	if f.isMidnight(from) && f.isMidnight(till) {
		write = f.date
	}
	return joined(" – ", []figure{figure(write(from)), figure(write(till))})
}

// deadline leaves out a time that means the whole day.
func (f *formatter) deadline(t time.Time) string {
	if t = f.local(t); t.Hour() == 23 && t.Minute() == 59 {
		return f.date(t)
	}
	return f.dateTime(t)
}

func unbroken(text string) string { return strings.ReplaceAll(text, " ", "\u00a0") }
