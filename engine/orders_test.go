package engine_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// orderCase is priced in the shop, with its records added.
type orderCase struct {
	source  string
	records records
	fields  string
	lines   lines
	want    string
}

func checkOrders(t *testing.T, mode models.TaxMode, word func(*models.QuoteCalculation) string, cases []orderCase) {
	t.Helper()
	for _, tc := range cases {
		expect(t, tc.source, outcome(word, shop(mode, tc.records...), tc.fields, tc.lines), tc.want)
	}
}

func inYen(fields string) *models.Settings {
	return filledWith(inZone(amsterdam), `"currencies": [{"code": "JPY", "exchangeRate": "163.25"}]`+fields)
}

const yen, asTrade = `"context": {"currency": "JPY"}`, `"context": {"customerGroups": [" Trade "]}`

func TestLineAdjustments(t *testing.T) {
	closed := records{ruleset("closed", notOffered(weekly("Tue", "Tue", stopping))), group("vans", ruledBy("closed")), product("van", "vans", 100), bundle("move", part("vans", "van", 1, "0"))}
	free := records{product("sticker", "maps", 0), bundle("gift", part("maps", "sticker", 1, "0"), part("maps", "sticker", 5, "0")), bundle("empty")}
	checkOrders(t, models.TaxExclusive, func(q *models.QuoteCalculation) string { return adjustments(q.Lines) }, []orderCase{
		{"the part taken off is rounded: 499.5", nil, "", lines{custom(1998, having(`"discountPercentage": "25"`))}, "1498 -500"},
		{"an agreed price includes options: 2750", nil, "", lines{item("bike", 1, `"optionIds": ["waiver"], "agreedPriceInCents": 3000`)}, "3000 +250"},
		{"-999 over 4500 and 500 is 899.1 and 99.9", nil, "", lines{item("tour", 1, `"agreedPriceInCents": 4001`)}, "4001 -999 (3601 -899, 400 -100)"},
		{"free children share evenly", free, "", lines{item("gift", 1, `"agreedPriceInCents": 101`)}, "101 +101 (51 +51, 50 +50)"},
		{"an empty bundle has nothing to tax", free, "", lines{item("empty", 1, `"agreedPriceInCents": 1`)}, "INVALID lines[0].agreedPriceInCents"},
		{"an odd run", nil, "", lines{item("cards", 99, `"agreedPriceInCents": 1900`)}, "1900 +0"},
		{"a return that is not offered", closed, "", lines{item("van", 1, `"agreedPriceInCents": 150`)}, "150 +0"},
		{"a discount gives no price", closed, "", lines{item("van", 1, `"discountPercentage": "5"`)}, "NO_PRICE lines[0].itemId"},
		{"a bundle needs prices to spread by", closed, "", lines{item("move", 1, `"agreedPriceInCents": 150`)}, "NO_PRICE lines[0].itemId"},
		{"other errors stand", closed, "", lines{item("van", 1, `"optionIds": ["none"], "agreedPriceInCents": 1`)}, "NOT_FOUND lines[0].optionIds[0]"},
		{"rounded once: 3 × 1.5 × 333 = 1498.5", nil, "", lines{custom(333, having(`"quantity": 3, "units": "1.5"`))}, "1499 +0"},
		{"a credit rounds away from zero", nil, "", lines{custom(9), custom(-3, having(`"units": "0.5"`))}, "9 +0, -2 +0"},
		{"a total of zero", nil, "", lines{custom(500), custom(-500)}, "500 +0, -500 +0"},
		{"below zero", nil, "", lines{custom(500), custom(-501)}, "INVALID lines"},
		{"tax counts: 500 - 450 - 94.5", nil, "", lines{custom(500, untaxed), custom(-450)}, "INVALID lines"},
		{"a fee counts, and a coupon with no minimum holds", records{fee("fee", `"amountInCents": 100`)}, `"couponCode": "TEN"`, lines{custom(-100)}, "-100 +0"},
		{"credits hide no overflow", nil, `"discountInCents": 1`, lines{custom(money.MaxCents, untaxed), custom(-money.MaxCents, untaxed), custom(1)}, "AMOUNT_TOO_LARGE lines"},
	})
}

func TestALineWithOnlyAnAgreedPriceKeepsItsOptionsAndDeposit(t *testing.T) {
	s := shop(models.TaxExclusive, choice("extras", "bikes", 0, 1, option("rack", row(1, 1, 500))))
	q := must(order(s, "", item("bike", 2, `"optionIds": ["rack"], "agreedPriceInCents": 4000`)))
	expect(t, "the options", shown(q.Lines[0].Options), `[{"optionId":"rack","name":"rack","priceInCents":0}]`)
	expect(t, "the totals", totals(q), "4000 - 0 - 0; net 4000 + 840 (21% of 4000) = 4840; + 20000 = 24840")
}

func TestPromotions(t *testing.T) {
	tenth, fiver := func() models.Record { return promotion("tenth", `"percentage": "10"`) }, func() models.Record { return promotion("fiver", `"amountInCents": 500`) }
	bikes := lines{itemLine("bike", 2)}
	checkOrders(t, models.TaxExclusive, promotions, []orderCase{
		{"the most", records{fiver(), tenth()}, "", lines{custom(5005)}, "tenth 501 of 5005; fiver OUTDONE null null"},
		{"the oldest on a tie", records{fiver(), tenth()}, "", lines{custom(5004)}, "fiver 500 of 5004; tenth OUTDONE null null"},
		{"at most its lines", records{fiver()}, "", lines{custom(300), itemLine("map", 9), custom(-1)}, "fiver 300 of 300"},
		{"minimums are reached exactly", records{promotion("p", `"percentage": "10", "minimumInCents": 5000, "minQuantity": 2`)}, "", bikes, "p 500 of 5000"},
		{"the first reason", records{promotion("p", `"percentage": "10", "minimumInCents": 5001, "minQuantity": 5`), promotion("q", `"percentage": "10", "minQuantity": 3`)},
			"", bikes, "none; p BELOW_MINIMUM 1 3, q TOO_FEW null 1"},
		{"a bundle's children count: 4 bikes", records{promotion("p", `"percentage": "10", "minQuantity": 4, "scope": {"productGroupIds": ["bikes"]}`)},
			"", lines{itemLine("tour", 2), custom(100)}, "p 900 of 9000"},
		{"both lists of a scope must hold", records{promotion("p", `"percentage": "10", "scope": {"productGroupIds": ["bikes"], "productTypes": ["SERVICE"]}`)}, "", bikes, "none"},
		{"no discountable line", records{tenth()}, "", lines{itemLine("map", 1)}, "none"},
		{"special prices are passed over, and 0% is none", records{tenth()}, "",
			lines{item("tour", 1, `"discountPercentage": "1"`), item("bike", 1, `"agreedPriceInCents": 2500`), custom(1000, having(`"discountPercentage": "0"`))}, "tenth 100 of 1000"},
		{"it holds with every line passed over", records{promotion("p", `"percentage": "10", "minimumInCents": 1`)}, "", lines{item("bike", 1, `"agreedPriceInCents": 9`)}, "none; p BELOW_MINIMUM 1 null"},
		{"a list for customer groups", records{priceList("trade", forGroups("trade"), adding("-20")), tenth()}, asTrade, lines{itemLine("bike", 1), custom(100)}, "tenth 10 of 100"},
		{"unless it has groups itself", records{priceList("trade", forGroups("trade"), adding("-20")), promotion("p", `"percentage": "10", "customerGroups": ["TRADE"]`)}, asTrade, bikes, "p 400 of 4000"},
		{"a list for everybody", records{priceList("sale", adding("-20")), tenth()}, asTrade, bikes, "tenth 400 of 4000"},
		{"others do not hold", records{archived(tenth()), promotion("p", `"percentage": "1", "customerGroups": ["club"]`),
			promotion("q", `"percentage": "1", "validFrom": "2030-06-01T12:00:01Z"`), promotion("r", `"percentage": "1", "validTill": "2030-06-01T12:00:00Z"`)}, asTrade, bikes, "none"},
		{"by the time of the order", records{promotion("p", `"percentage": "1", "validTill": "2020-01-01T00:00:00Z"`)}, `"context": {"at": "2019-12-31"}`, bikes, "p 50 of 5000"},
		{"500 and 1000 cents are 816.25 and 1632.5 yen", records{inYen(""), fiver(), promotion("p", `"percentage": "99", "minimumInCents": 1000`)}, yen,
			lines{custom(1632)}, "fiver 816 of 1632; p BELOW_MINIMUM 1 null"},
	})
}

func TestEachReductionWorksOnWhatIsLeft(t *testing.T) {
	s := shop(models.TaxExclusive, promotion("p", `"amountInCents": 1000, "scope": {"productTypes": ["RENTAL"]}`),
		coupon("BIKES", func(c *models.Coupon) { c.Scope = &models.LineScope{ProductGroupIDs: []string{"bikes", "maps"}} }))
	q := must(order(s, `"discountPercentage": "10", "couponCode": "bikes"`, itemLine("tour", 1), custom(1000)))
	// Of the bikes' 4500, 1000 leaves 3500, 350 leaves 3150, and the coupon takes 315.
	expect(t, "the shares", each(append(q.Lines, q.Lines[0].Children...), func(l *models.QuoteLine) string {
		return fmt.Sprint(l.PromotionInCents, l.DiscountInCents, l.CouponInCents)
	}), "1000 350 315, 0 100 0, 1000 350 315, 0 0 0")

	_, err := order(s, `"couponCode": "bikes"`, itemLine("map", 1), custom(1000))
	expect(t, "no discountable line in its scope", models.Problems(err)[0].Reason, models.CouponNoMatchingLine)
}

func TestFees(t *testing.T) {
	delivery := func() records {
		return records{fee("van", `"percentage": "25", "atLeastInCents": 10000, "atMostInCents": 20000, "waivedFromInCents": 200000`)}
	}
	modes := func() records {
		return records{fee("a", `"amountInCents": 1`), fee("out", `"mode": "OPT_OUT", "amountInCents": 2`), fee("in", `"mode": "OPT_IN", "amountInCents": 3`), archived(fee("old", ""))}
	}
	one := lines{custom(10)}
	checkOrders(t, models.TaxExclusive, fees, []orderCase{
		{"raised", delivery(), "", lines{custom(30_000)}, "van 10000 of 30000"},
		{"25%", delivery(), "", lines{custom(60_002)}, "van 15001 of 60002"},
		{"cut", delivery(), "", lines{custom(199_999)}, "van 20000 of 199999"},
		{"waived, and listed", delivery(), "", lines{custom(200_000)}, "van 0 of 200000"},
		{"no longer waived after a discount", delivery(), `"discountInCents": 1`, lines{custom(200_000)}, "van 20000 of 199999"},
		{"before and after; no fee is in a base", records{fee("a", `"percentage": "10", "beforeDiscounts": true, "scope": {"productTypes": ["RENTAL"]}`), fee("b", `"percentage": "10"`)},
			`"couponCode": "TEN"`, lines{itemLine("bike", 9), itemLine("map", 2)}, "a 2250 of 22500, b 2125 of 21250"},
		{"100 + 25 × (6 bikes + 3 maps)", records{fee("wash", `"amountInCents": 100, "perPieceInCents": 25`)}, "", lines{itemLine("tour", 3)}, "wash 325 of 15000"},
		{"a custom line is in no scope", records{fee("a", `"amountInCents": 1, "scope": {"productTypes": ["RENTAL", "SALES_ITEM", "SERVICE"]}`)}, "", one, ""},
		{"a minimum order", records{fee("min", `"topUpToInCents": 500`)}, "", lines{custom(180)}, "min 320 of 180"},
		{"reached", records{fee("min", `"topUpToInCents": 500`)}, "", lines{custom(500)}, ""},
		{"a base is at least zero", records{fee("min", `"topUpToInCents": 500`)}, "", lines{custom(100), custom(-300)}, "min 500 of 0"},
		{"unasked", modes(), "", one, "a 1 of 10, out 2 of 10"},
		{"asked", modes(), `"feeIds": ["in", "in"], "declinedFeeIds": ["out"]`, one, "a 1 of 10, in 3 of 10"},
		{"waived", modes(), `"feeIds": ["in"], "waivedFeeIds": ["a", "out", "in"]`, one, ""},
		{"wrong choices", modes(), `"feeIds": ["a", "out", "old"], "declinedFeeIds": ["a", "in"], "waivedFeeIds": ["bike"]`, one,
			"INVALID feeIds[0], INVALID feeIds[1], ARCHIVED feeIds[2], INVALID declinedFeeIds[0], INVALID declinedFeeIds[1], NOT_FOUND waivedFeeIds[0]"},
		{"each amount is converted on its own: 163 + 10 × 41", records{inYen(""), fee("wash", `"amountInCents": 100, "perPieceInCents": 25`)}, yen,
			lines{custom(1, having(`"quantity": 10`))}, "wash 573 of 10"},
		{"too large", records{fee("a", `"perPieceInCents": 9007199254740991`)}, "", lines{itemLine("map", 2)}, "AMOUNT_TOO_LARGE lines"},
	})
}

func TestAFeesExplanation(t *testing.T) {
	s := shop(models.TaxExclusive, fee("a", `"amountInCents": 100, "perPieceInCents": 25, "percentage": "2.5", "atLeastInCents": 500`),
		fee("b", `"percentage": "50", "atMostInCents": 200`), fee("c", `"amountInCents": 1, "waivedFromInCents": 900`), fee("d", `"topUpToInCents": 1500`))
	expect(t, "the steps", each(must(order(s, "", itemLine("map", 2))).Fees, func(f models.AppliedFee) string { return fmt.Sprint(engine.ExplainFee(&f)) }),
		"[{A fixed amount 100} {2 × EUR 0.25 for each piece 50} {2.5% of EUR 10.00 25} {Raised to the minimum of EUR 5.00 325}], "+
			"[{50% of EUR 10.00 500} {Cut to the maximum of EUR 2.00 -300}], [{Free from EUR 9.00, and this is EUR 10.00 0}], "+
			"[{What EUR 10.00 lacks of the minimum of EUR 15.00 500}]")
}

func TestTaxOnFees(t *testing.T) {
	following := func(more string) records {
		return records{fee("van", `"amountInCents": 1000, "taxFollowsLines": true`+more)}
	}
	mixed := lines{custom(6000), custom(4000, taxedAs("low"), noDiscount)}
	checkOrders(t, models.TaxExclusive, taxes, []orderCase{
		{"the default", records{fee("a", `"amountInCents": 1000`)}, "", mixed, "11000 + [21% of 7000: 1470, 9% of 4000: 360] = 12830"},
		{"its own, or none", records{fee("a", `"amountInCents": 1000, "taxCategoryId": "low"`), fee("b", `"amountInCents": 50, "taxable": false`)}, "", lines{custom(100)},
			"1150 + [21% of 100: 21, 9% of 1000: 90] = 1261"},
		{"600 and 400", following(""), "", mixed, "11000 + [21% of 6600: 1386, 9% of 4400: 396] = 12782"},
		{"by what is left: 200 and 800", following(""), `"discountInCents": 5000`, mixed, "6000 + [21% of 1200: 252, 9% of 4800: 432] = 6684"},
		{"or by what they cost", following(`, "beforeDiscounts": true`), `"discountInCents": 5000`, mixed, "6000 + [21% of 1600: 336, 9% of 4400: 396] = 6732"},
		{"evenly, and not over a credit", following(""), "", lines{custom(0), custom(0, untaxed), custom(-100, taxedAs("low"))}, "900 + [21% of 500: 105, 9% of -100: -9] = 996"},
		{"unless that is all there is", following(""), "", lines{custom(-100, taxedAs("low"))}, "900 + [9% of 900: 81] = 981"},
	})
}

func TestRegionalAndCompoundTax(t *testing.T) {
	regions := func() records {
		return records{regional("standard", "6.5", "Seattle", "6.5 3.85", "Oregon", "", "Québec", "9.5c 5", "Twins", "10.5 10c", "Equal", "25 20c")}
	}
	one := lines{custom(10_000)}
	checkOrders(t, models.TaxExclusive, taxes, []orderCase{
		{"blank is none", regions(), `"taxRegion": " "`, one, "10000 + [6.5% of 10000: 650] = 10650"},
		{"any case; another category keeps its own", regions(), `"taxRegion": " SEATTLE "`, lines{custom(10_000), itemLine("map", 2)},
			"11000 + [6.5% of 10000: 650, 3.85% of 10000: 385, 9% of 1000: 90] = 12125"},
		{"no rates", regions(), `"taxRegion": "oregon"`, one, "10000 + [] = 10000"},
		{"a slip", regions(), `"taxRegion": "Seatle"`, one, "NOT_FOUND taxRegion"},
		{"9.5% of 10500 = 997.5, in any order", regions(), `"taxRegion": "QUÉBEC"`, one, "10000 + [9.5% of 10500: 998, 5% of 10000: 500] = 11498"},
		{"on the rounded tax: 5% of 110 = 5.5, and 9.5% of 116 = 11.02", regions(), `"taxRegion": "Québec"`, lines{custom(110)}, "110 + [9.5% of 116: 11, 5% of 110: 6] = 127"},
	})
	checkOrders(t, models.TaxInclusive, taxes, []orderCase{
		{"the total stays: 10000 × 10.35/110.35 = 937.93, spread as 589.08 and 348.92", regions(), `"taxRegion": "Seattle"`, one, "9062 + [6.5% of 9062: 589, 3.85% of 9062: 349] = 10000"},
		{"9.5 counts as 9.975", regions(), `"taxRegion": "Québec"`, lines{custom(11_498)}, "10000 + [9.5% of 10500: 998, 5% of 10000: 500] = 11498"},
		{"20 counts as 25, so each is 1001/6 = 166.83", regions(), `"taxRegion": "Equal"`, lines{custom(1001)}, "667 + [25% of 667: 167, 20% of 834: 167] = 1001"},
		{"and each is 999/6 = 166.5", regions(), `"taxRegion": "Equal"`, lines{custom(999)}, "665 + [25% of 665: 167, 20% of 832: 167] = 999"},
		{"100 and 30000 count as 100 and 60000", records{regional("standard", "100 30000c")}, "", lines{custom(60_200)}, "100 + [100% of 100: 100, 30000% of 200: 60000] = 60200"},
		{"rates beyond all use", records{regional("standard", "1000000000000 1c")}, "", one, "AMOUNT_TOO_LARGE lines"},
		{"exempt takes the region's tax out", regions(), `"taxRegion": "Québec", "taxExempt": true`, lines{custom(11_498)}, "10000 + [] = 10000"},
	})
	s := shop(models.TaxExclusive, regional("a", "", "Utah", "", "alaska", ""), regional("b", "", "UTAH", "", "Iowa", ""))
	expect(t, "the regions", fmt.Sprint(s.TaxRegions()), "[alaska Iowa Utah]")
	expect(t, "as the catalog writes it", *must(order(s, `"taxRegion": "utah"`, custom(1))).TaxRegion, "Utah")
}

func TestInstalments(t *testing.T) {
	halves := func() records {
		return records{inYen(`, "instalments": [{"name": "a", "percentage": "50"}, {"name": "b", "amountInCents": 100}, {"name": "c", "daysBeforePickup": 14}]`)}
	}
	due := func(days int) string {
		return fmt.Sprintf(`"instalments": [{"name": "all", "daysBeforePickup": %d}]`, days)
	}
	startingAt := func(from string) *models.QuoteLineInput {
		return custom(0, having(`"from": "`+from+`", "till": "2040-01-01"`))
	}
	checkOrders(t, models.TaxExclusive, instalments, []orderCase{
		{"7500.5", halves(), "", lines{custom(15_001)}, "7501 null, 100 null, 7400 2030-05-20T09:00:00+02:00"},
		{"cut to what is left, without dates", halves(), `"from": null, "till": null`, lines{custom(101)}, "51 null, 50 null, 0 null"},
		{"the deposit is outside", halves(), `"instalments": [{"name": "all"}]`, lines{itemLine("bike", 1)}, "2500 null"},
		{"none", halves(), `"instalments": []`, lines{custom(1)}, ""},
		{"those of the settings are converted", halves(), yen, lines{custom(1000)}, "500 null, 163 null, 337 2030-05-20T09:00:00+02:00"},
		{"the quote's own are not", halves(), yen + `, "instalments": [{"name": "a", "amountInCents": 100}, {"name": "b"}]`, lines{custom(1000)}, "100 null, 900 null"},
		{"the earliest line, at the same local time", nil, due(10), lines{custom(0), startingAt("2030-04-05 09:00")}, "0 2030-03-26T09:00:00+01:00"},
		{"the quote's dates are no line's", nil, due(0), lines{startingAt("2031-01-01")}, "0 2031-01-01T00:00:00+01:00"},
		{"a time that the clocks skip", nil, due(1), lines{startingAt("2030-04-01 02:30")}, "0 2030-03-31T03:30:00+02:00"},
		{"after the pickup", nil, due(-30), lines{custom(0)}, "0 2030-07-03T09:00:00+02:00"},
	})
}
