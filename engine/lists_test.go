package engine_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

var threeDays = between("2030-07-01", "2030-07-04")

type records = []models.Record

// listShop has the product of the rules' worked examples: 2000 a day, with a rule of +10%.
func listShop(more ...models.Record) *engine.Snapshot {
	return catalogOf(append(records{
		abroad(), ruleset("rules", always(percent("10"), named("Summer"))), group("bikes", ruledBy("rules")), product("bike", "bikes", 2000),
		group("fuel", forSale, func(g *models.ProductGroup) { g.Discountable = false }), product("petrol", "fuel", 1000),
		group("cards", forSale, byRunSize), product("card", "cards", 0, row(500, 500, 4900)),
		choice("extras", "cards", 0, 3, option("Corners", row(500, 500, 875)), option("Rush", ofBase("40")), measuredOption("Holes", charge("PIECES", "=1.2+50", byLine))),
		bundle("pair", part("bikes", "bike", 2, "10")),
	}, more...)...)
}

func tradeList(changes ...listChange) *models.PriceList {
	return with(priceList("Trade", forGroups("trade"), adding("-15")), changes...)
}

func TestWhichListPricesAProduct(t *testing.T) {
	charm := roundedBy(steps(100, 95, models.RoundUp))
	for name, tc := range map[string]struct {
		lists         records
		context, item string
		want          money.Cents
		skipped       string
	}{
		"a percentage":  {records{tradeList()}, "Trade", "bike", 5610, ""},
		"and rounding":  {records{tradeList(charm)}, "trade", "bike", 5695, ""},
		"a fixed price": {records{tradeList(charm), entry("Trade", "bike", 1, 1500)}, "trade", "bike", 4950, ""},
		"priority beats price": {records{tradeList(), entry("Trade", "bike", 1, 1500), priceList("Contract", ranked(1)), entry("Contract", "bike", 1, 1900)},
			"trade", "bike", 6270, "Trade OUTRANKED"},
		"yen":                             {nil, "JPY", "bike", 10775, ""},
		"dinars: 19999.98 and 2000":       {nil, "KWD", "bike", 22000, ""},
		"francs: 5647 and 565, to 5":      {nil, "CHF", "bike", 6210, ""},
		"other customers":                 {records{tradeList()}, "club", "bike", 6600, "Trade OTHER_CUSTOMERS"},
		"the oldest on a tie":             {records{tradeList(), priceList("Sale", adding("-50"))}, "trade", "bike", 5610, "Sale OUTRANKED"},
		"archived":                        {records{archived(tradeList())}, "trade", "bike", 6600, ""},
		"dates and no time of the order":  {records{tradeList(valid("2000-01-01", ""))}, "trade", "bike", 6600, "Trade OUTSIDE_DATES"},
		"the last minute":                 {records{tradeList(valid("", "2029-11-26"))}, "trade @2029-11-26T23:59:59", "bike", 5610, ""},
		"0% changes nothing to round":     {records{tradeList(charm), entry("Trade", "all bikes", 1, "0")}, "trade", "bike", 6600, ""},
		"the product before its group":    {records{tradeList(), entry("Trade", "all bikes", 1, "-50"), entry("Trade", "bike", 1, "-10")}, "trade", "bike", 5940, ""},
		"a break that is not reached":     {records{priceList("Volume"), entry("Volume", "bike", 2, 1)}, "", "bike", 6600, "Volume TOO_FEW"},
		"a bundle's item reaches one":     {records{priceList("Volume"), entry("Volume", "bike", 2, 1000)}, "", "pair", 2 * 2970, ""},
		"an entry that no longer fits":    {records{tradeList(), entry("Trade", "bike", 1, rates("1 day=1"))}, "trade", "bike", 5610, ""},
		"not discountable":                {records{tradeList()}, "trade", "petrol", 1000, "Trade NO_OFFER"},
		"not discountable, but by entry":  {records{tradeList(), entry("Trade", "all fuel", 1, "-5")}, "trade", "petrol", 950, ""},
		"not discountable, a surcharge":   {records{tradeList(adding("5"))}, "trade", "petrol", 1050, ""},
		"fixed in francs, not rounded":    {records{priceList("Swiss", onlyIn("CHF")), entry("Swiss", "bike", 1, 1999)}, "CHF", "bike", 6597, ""},
		"fixed in euros: 4235 and 424":    {records{priceList("Any"), entry("Any", "bike", 1, 1500)}, "CHF", "bike", 4660, ""},
		"another currency":                {records{tradeList(onlyIn("CHF"))}, "trade", "bike", 6600, "Trade OTHER_CURRENCY"},
		"a list in euros rounds no franc": {records{tradeList(charm)}, "trade CHF", "bike", 5280, ""},
		"one in francs does":              {records{tradeList(charm, onlyIn("CHF"))}, "trade CHF", "bike", 5295, ""},
	} {
		price := priceOf(in(listShop(tc.lists...), tc.context), tc.item, threeDays)
		expect(t, name, [2]money.Cents{price.PriceEachInCents, sumOfSteps(price.Explanation())}, [2]money.Cents{tc.want, tc.want})
		expect(t, name, reasonsOf(price.SkippedPriceLists()), tc.skipped)
	}
}

func linesOf(explanation []engine.PriceStep) string {
	var text strings.Builder
	for _, step := range explanation {
		fmt.Fprintf(&text, "\n%s = %d", step.Description, step.AmountInCents)
	}
	return text.String()
}

func TestAContextIsExplained(t *testing.T) {
	shop := listShop(tradeList(adding("-10"), roundedBy(steps(100, 95, models.RoundUp))), entry("Trade", "bike", 2, 1500))
	const dates = "\nFrom Mon 1 Jul 2030 00:00 to Thu 4 Jul 2030 00:00: 3 days = 0"
	expect(t, "in francs", linesOf(priceOf(in(shop, "trade CHF"), "bike", threeDays).Explanation()), dates+`
Converted to CHF at a rate of 0.9412 = 0
3 days at CHF 18.824 = 5647
Summer: +10% on the whole period = 565
Price list “Trade”: -10% = -621
Rounded down to CHF 55.90 = -1`)
	expect(t, "a break", linesOf(must(pricerFor(in(shop, "trade"), threeDays).Configured("bike", 2, nil)).Explanation()), dates+`
Price list “Trade”, from 2 pieces: its own price = 0
3 days at EUR 15.00 = 4500
Summer: +10% on the whole period = 450
1 more at EUR 49.50 = 4950`)
	expect(t, "a bundle", linesOf(priceOf(in(shop, "trade"), "pair", threeDays).Explanation()), dates+`
2 × bike at EUR 44.55, with Summer, by the price list “Trade”, after 10% off in the bundle = 8910`)
	// 4900, 875 and 650 are 7999.25, 1428.4375 and 1061.125 yen.
	expect(t, "a run in yen", linesOf(must(pricerFor(in(shop, "trade JPY"), engine.Period{}).Configured("card", 500, []string{"Corners", "Rush", "Holes"})).Explanation()), `
Converted to JPY at a rate of 163.25 = 0
A run of 500 = 7999
Price list “Trade”: -10% = -800
Corners = 1428
Price list “Trade”: -10% on Corners = -143
Rush: 40% of JPY 7199 = 2880
Holes, pieces: 500 pieces at JPY 1.959 plus JPY 81.625 = 1061
Price list “Trade”: -10% on Holes = -106`)
}

func TestWhyAListLost(t *testing.T) {
	shop := listShop(
		priceList("Others", forGroups("a", "b", "c", "d", "e"), adding("1"), ranked(9)), tradeList(), priceList("Twin", adding("1")), priceList("Low", adding("1"), ranked(-1)),
		priceList("Past", adding("1"), valid("", "2029-11-26")), priceList("Soon", adding("1"), valid("2031-01-01", "")), priceList("Swiss", adding("1"), onlyIn("CHF")),
		priceList("Volume", ranked(2)), entry("Volume", "bike", 10, 1), entry("Volume", "all bikes", 50, "-9"), priceList("Stale", ranked(1)), entry("Stale", "bike", 1, rates("1 day=1")),
		priceList("Unrelated"), entry("Unrelated", "petrol", 1, 1))
	var text string
	for _, list := range priceOf(in(shop, "trade @2030-01-01"), "bike", threeDays).SkippedPriceLists() {
		text += fmt.Sprintf("\n%s: %s", list.Name, list.Description)
	}
	expect(t, "the reasons", text, `
Volume: It needs 10 pieces, or 50 pieces of the group “bikes”.
Stale: Its fixed price is not one for the price type SIMPLE.
Twin: “Trade” has the same priority, and is older.
Past: It was for orders until Mon 26 Nov 2029 23:59:59.
Soon: It is for orders from Wed 1 Jan 2031 00:00.
Swiss: It is for prices in CHF.
Low: “Trade” has a higher priority.
Others: It is for the customer groups “a”, “b”, “c” and 2 more.`)
	expect(t, "in a storefront", len(priceOf(in(shop, "trade").Storefront(), "bike", threeDays).SkippedPriceLists()), 0)

	var many records
	for n := range 40 {
		many = append(many, priceList(fmt.Sprint(n), forGroups(fmt.Sprint("customer-", n)), adding("1")))
	}
	skipped := priceOf(in(listShop(many...), "customer-38 customer-39"), "bike", threeDays).SkippedPriceLists()
	expect(t, "of many", fmt.Sprint(len(skipped), " ", reasonsOf(skipped[:2])), "25 39 OUTRANKED, 0 OTHER_CUSTOMERS")
}

func TestASnapshotKeepsItsContext(t *testing.T) {
	shop := in(listShop(tradeList(valid("2030-01-01", ""))), "trade JPY")
	each := func(s *engine.Snapshot) money.Cents { return priceOf(s, "bike", threeDays).PriceEachInCents }
	later := shop.OrderedAt(time.Date(2030, time.June, 1, 0, 0, 0, 0, time.UTC))
	expect(t, "at a time: 85% of 10775", each(later), 9159)
	expect(t, "with an entry", each(later.With(records{entry("Trade", "bike", 1, "-100")}, nil)), 0)
	expect(t, "in another currency", each(in(later, "EUR")), 5610)
	_, err := later.With(records{inZone("")}, nil).Pricer(engine.Request{})
	expect(t, "without its currency", problems(err), "NO_PRICE")
	_, err = shop.InContext(&models.PriceContext{CustomerGroups: []string{"a", " "}, Currency: new("gbp")})
	expect(t, "a bad one", problems(err), "INVALID customerGroups[1], NO_PRICE currency")
}

func TestHugeAmountsInAContext(t *testing.T) {
	shop := listShop(group("gems", forSale), product("gem", "gems", money.MaxCents), priceList("Dear", forGroups("dear"), adding("1")),
		priceList("Cheap", forGroups("cheap")), entry("Cheap", "gem", 1, 100),
		group("ships", priced(models.PriceByRateCard)), with(product("ship", "ships", 0), func(p *models.Product) { p.Rates = rates("3 days=4000000000000000") }))
	for _, context := range []string{"JPY", "dear"} {
		_, err := pricerFor(in(shop, context), threeDays).Item("gem")
		expect(t, context, problems(err), "AMOUNT_TOO_LARGE")
	}
	expect(t, "no regular price", priceOf(in(shop, "cheap JPY"), "gem", threeDays).RegularPriceEachInCents(), nil)
	expect(t, "beyond a machine word", priceOf(in(shop, "JPY"), "ship", threeDays).PriceEachInCents, 6_530_000_000_000_000)
}

func TestAChargeStepIsConvertedBeforeItIsRounded(t *testing.T) {
	shop := catalogOf(abroad(), group("rooms", hourlyInStepsOf(20*minute)), product("room", "rooms", 100))
	expect(t, "a third of 163.25 yen", priceOf(in(shop, "JPY"), "room", lasting(minute)).PriceEachInCents, 54)
	expect(t, "a third of 333.333 fils, and not 33 cents", priceOf(in(shop, "KWD"), "room", lasting(minute)).PriceEachInCents, 111)
}

func TestFindingsOfLists(t *testing.T) {
	sale := func(changes ...listChange) *models.PriceList {
		return with(priceList("Sale", adding("-5"), ranked(9)), changes...)
	}
	const never, above = "PRICE_LIST_NEVER_WINS Trade", "ABOVE_REGULAR_PRICE Trade"
	for name, tc := range map[string]struct {
		lists records
		want  string
	}{
		"one for everybody":         {records{sale(), tradeList()}, never},
		"one for more groups":       {records{sale(forGroups("club", "TRADE")), tradeList()}, never},
		"one for fewer groups":      {records{sale(forGroups("trade")), tradeList(forGroups("trade", "club"))}, ""},
		"an older one":              {records{sale(ranked(0)), tradeList()}, never},
		"a younger one for a group": {records{tradeList(), sale(ranked(0))}, ""},
		"one with no percentage":    {records{sale(adding("")), tradeList()}, ""},
		"an archived one":           {records{archived(sale()), tradeList()}, ""},
		"one for longer":            {records{sale(valid("2030-01-01", "2030-12-31")), tradeList(valid("2030-01-01", "2030-06-30"))}, never},
		"one that ends":             {records{sale(valid("", "2030-12-31")), tradeList()}, ""},
		"one for one currency":      {records{sale(onlyIn("EUR")), tradeList()}, ""},
		"one for that currency":     {records{sale(onlyIn("CHF")), tradeList(onlyIn("CHF"))}, never},
		"two dearer prices":         {records{tradeList(), entry("Trade", "bike", 1, 2001), entry("Trade", "petrol", 5, 1001)}, above},
		"the same price":            {records{tradeList(), entry("Trade", "bike", 1, 2000)}, ""},
		"dearer for everybody":      {records{tradeList(forGroups()), entry("Trade", "bike", 1, 2001)}, ""},
		"dearer, and does not fit":  {records{tradeList(), entry("Trade", "card", 1, 9)}, ""},
		"3265 yen are 20 euros":     {records{tradeList(onlyIn("JPY")), entry("Trade", "bike", 1, 3265)}, ""},
		"1632.5 yen are 1633":       {records{tradeList(onlyIn("JPY")), entry("Trade", "petrol", 1, 1633)}, ""},
		"above 18.824 francs":       {records{tradeList(onlyIn("CHF")), entry("Trade", "bike", 1, 1883)}, above},
		"a currency not on offer":   {records{tradeList(onlyIn("USD")), entry("Trade", "bike", 1, 9999)}, ""},
	} {
		var found []string
		for _, finding := range in(listShop(tc.lists...), "trade JPY").Findings(time.Unix(0, 0)) {
			found = append(found, fmt.Sprint(finding.Kind, " ", finding.SubjectID))
		}
		expect(t, name, strings.Join(found, ", "), tc.want)
	}
}
