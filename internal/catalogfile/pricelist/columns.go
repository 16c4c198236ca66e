package pricelist

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// field is what a column means.
type field int

const (
	fieldID field = iota
	fieldSKU
	fieldName
	fieldGroup
	fieldPrice
	fieldPer
	fieldDeposit
	fieldStructure
	fieldRuleset
	fieldTaxCategory
	fieldRunSize
	fieldCurrency
	fieldDiscount
	fieldMinQuantity
	fieldPriceEach
	fieldRate // several columns may have this one, and the next
	fieldSeason
)

// spellings lists each field's headers, first the one that export writes.
var spellings = [fieldRate][]string{
	fieldID:          {"id"},
	fieldSKU:         {"sku", "code", "product code", "item code", "product sku", "item number", "article number"},
	fieldName:        {"name", "product", "item", "product name", "item name"},
	fieldGroup:       {"group", "product group", "group name", "product group name"},
	fieldPrice:       {"price", "base price", "rate", "unit price", "rental price", "rental rate"},
	fieldPer:         {"per", "period", "price period", "price per"},
	fieldDeposit:     {"deposit", "security deposit"},
	fieldStructure:   {"structure", "price structure"},
	fieldRuleset:     {"ruleset", "price ruleset"},
	fieldTaxCategory: {"tax category"},
	fieldRunSize:     {"run size", "print run"},
	fieldCurrency:    {"currency"},
	fieldDiscount: {
		"discount", "discount %", "% discount", "discount in %", "discount percent", "discount in percent", "discount percentage", "discount pct",
		"discount rate", "% off", "percent off",
	},
	fieldMinQuantity: {
		"min quantity", "minimum quantity", "min qty", "minimum qty", "quantity min", "qty min", "from quantity", "from qty", "quantity from", "qty from",
		"min order quantity", "minimum order quantity", "min order qty", "moq", "quantity break", "qty break",
	},
	fieldPriceEach: {"price each", "price per piece"},
}

// borrowedSpellings are those of Shopify, WooCommerce and Odoo, the surest first.
// They count only in a sheet that has no other column of their meaning.
var borrowedSpellings = [fieldRate][]string{
	fieldSKU:   {"variant sku", "internal reference", "default code"},
	fieldName:  {"title", "post title"},
	fieldPrice: {"variant price", "regular price", "sales price", "public price", "lst price", "list price", salePrice},
}

var columnsByHeader = func() map[string]column {
	columns := map[string]column{}
	for f := range fieldRate {
		for _, header := range spellings[f] {
			columns[headerKey(header)] = column{field: f}
		}
		for i, header := range borrowedSpellings[f] {
			columns[headerKey(header)] = column{field: f, borrowed: i + 1}
		}
	}
	return columns
}()

type column struct {
	field   field
	index   int
	header  string
	cents   bool
	label   string // the currency that the header names
	length  length // of a rate, in its largest unit
	written length // the same, as the header has it
	assumed bool   // a length that is only named, as a weekend is
	season  string // the headerKey of a seasonal rule that has this name
	perOne  bool   // a rate worded "price per day"

	borrowed int // its place among the borrowedSpellings, counted from 1

	sum     money.Cents // of the amounts read so far
	addends int
}

func (c *column) holdsAmounts() bool {
	return c.field == fieldPrice || c.field == fieldDeposit || c.field >= fieldPriceEach
}

var (
	headerWord = regexp.MustCompile(`[\pL\d]+(?:[.,]\d+)?|\p{Sc}|[/+%<>¼-¾⅐-⅞]`)
	// A range such as "1-3 days" may be a price for all of them or for each, so it is no header.
	numberRange = regexp.MustCompile(`\d\s*[-–]\s*\d`)
)

func parseHeader(header string) (column, bool) { return parseWith(header, parseKnown) }

// parseWith reads a header in any letter case, with or without spaces, and with a currency at its start or end.
func parseWith(header string, parse func(text string, cents bool) (column, bool)) (column, bool) {
	const longest = 60
	if len(header) > longest || numberRange.MatchString(header) {
		return column{}, false
	}
	words := headerWord.FindAllString(strings.ToLower(width.Fold.String(header)), -1)
	found, ok := parse(cutUnit(strings.Join(words, "")))
	for i := 0; !ok && i < len(words); i++ {
		if amount.IsCurrency(words[i]) {
			found, ok = parse(cutUnit(strings.TrimSuffix(strings.Join(words[:i], ""), "in") + strings.Join(words[i+1:], "")))
			found.label, ok = strings.ToUpper(words[i]), ok && found.holdsAmounts()
		}
	}
	found.header = header
	return found, ok
}

func cutUnit(text string) (rest string, cents bool) {
	if rest, cents = strings.CutSuffix(strings.TrimSuffix(text, "asdecimal"), "cents"); cents {
		rest = strings.TrimSuffix(rest, "in")
	}
	return rest, cents
}

func parseKnown(text string, cents bool) (column, bool) {
	if found, known := columnsByHeader[text]; known && !found.field.onlyForLists() {
		found.cents = cents
		return found, !cents || found.holdsAmounts()
	}
	return parseRate(text, cents)
}

var rateHeader = regexp.MustCompile(`^(?:price|rate)?(per|/|for)?(?:each)?(extra|additional|\+)?(\d{1,6}|one)?` +
	`(hourly|hours?|hrs?|h|daily|days?|d|weekly|weeks?|wks?|monthly|months?|yearly|years?)(?:price|rate)?$`)

var periodsByInitial = map[byte]models.TilePeriod{'h': models.Hours, 'd': models.Days, 'w': models.Weeks, 'm': models.Months, 'y': models.Years}

func parseRate(text string, cents bool) (column, bool) {
	parts := rateHeader.FindStringSubmatch(text)
	if parts == nil {
		return column{}, false
	}
	per, extra, number, unit := parts[1], parts[2] != "", parts[3], parts[4]
	count, err := strconv.Atoi(number)
	if err != nil {
		count = 1
	}
	// "Days" or "h" alone is more likely a count or a height than a price.
	if count < 1 || extra && count > 1 || number == "" && !extra && (len(unit) == 1 || strings.HasSuffix(unit, "s")) {
		return column{}, false
	}
	found := column{field: fieldRate, cents: cents, written: length{count, periodsByInitial[unit[0]], extra}}
	found.length = found.written.normal()
	found.perOne = !extra && found.length.count == 1 && (per == "per" || per == "/") && found.length.period != models.Years
	return found, true
}

// waysByPer reads the cells of the column per.
var waysByPer = func() map[string]way {
	ways := map[string]way{byBestRate.per(): byBestRate, byRateCard.per(): byRateCard}
	for w, words := range map[way]string{
		{priceType: models.PriceSimple, period: models.PerHour}:  "hour hours hourly h hr",
		{priceType: models.PriceSimple, period: models.PerDay}:   "day days daily d",
		{priceType: models.PriceSimple, period: models.PerWeek}:  "week weeks weekly wk",
		{priceType: models.PriceSimple, period: models.PerMonth}: "month months monthly",
		{priceType: models.PriceFixed}:                           "fixed flat once",
		{priceType: models.PriceNone}:                            "free",
	} {
		for word := range strings.FieldsSeq(words) {
			ways[word] = w
		}
	}
	return ways
}()

func parsePer(text string) (way, bool) {
	text = strings.TrimFunc(strings.ToLower(width.Fold.String(text)), func(r rune) bool { return r == '/' || r == '.' || unicode.IsSpace(r) })
	text = strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || r == '-' || r == '_' }), " ")
	w, known := waysByPer[strings.TrimPrefix(strings.TrimPrefix(text, "per "), "1 ")]
	return w, known
}
