package engine_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type lines = []*models.QuoteLineInput

var now = time.Date(2030, 6, 1, 12, 0, 0, 0, time.UTC)

func itemLine(id string, quantity int, optionIDs ...string) *models.QuoteLineInput {
	return &models.QuoteLineInput{ItemID: &id, Quantity: quantity, OptionIDs: optionIDs}
}

func custom(cents money.Cents, changes ...func(*models.QuoteLineInput)) *models.QuoteLineInput {
	return with(&models.QuoteLineInput{Name: new("Custom"), PriceEachInCents: &cents, Quantity: 1}, changes...)
}

func noDiscount(line *models.QuoteLineInput) { line.Discountable = new(false) }
func untaxed(line *models.QuoteLineInput)    { line.Taxable = new(false) }

func taxedAs(id string) func(*models.QuoteLineInput) {
	return func(line *models.QuoteLineInput) { line.TaxCategoryID = &id }
}

func choosing(bundleItemID, productID string) func(*models.QuoteLineInput) {
	return func(line *models.QuoteLineInput) {
		line.BundleChoices = append(line.BundleChoices, &models.BundleChoiceInput{BundleItemID: bundleItemID, ProductID: productID})
	}
}

func taxCategory(id string, percentages ...string) *models.TaxCategory {
	category := &models.TaxCategory{Meta: models.Meta{ID: id}, Name: id}
	for _, percentage := range percentages {
		category.TaxRates = append(category.TaxRates, &models.TaxRate{Name: percentage + "%", Percentage: dec(percentage)})
	}
	return category
}

// coupon takes 10% off.
func coupon(code string, changes ...func(*models.Coupon)) *models.Coupon {
	return with(&models.Coupon{Meta: models.Meta{ID: code}, Code: code, Percentage: new(dec("10"))}, changes...)
}

// shop has 21% as its default tax.
func shop(mode models.TaxMode, more ...models.Record) *engine.Snapshot {
	settings := inZone(amsterdam)
	settings.TaxMode, settings.DefaultTaxCategoryID = mode, new("standard")
	return catalogOf(append([]models.Record{
		settings, taxCategory("standard", "21"), taxCategory("low", "9"), taxCategory("two", "5", "9.975"), taxCategory("halves", "2.5", "2.5"), taxCategory("three", "9", "1", "9"),
		coupon("TEN"), coupon("FIVER", func(c *models.Coupon) { c.Percentage, c.AmountInCents = nil, new(money.Cents(500)) }),
		group("bikes"), with(product("bike", "bikes", 2500), func(p *models.Product) { p.DepositInCents = 10_000 }), product("tandem", "bikes", 4000),
		choice("cover", "bikes", 0, 1, option("waiver", ofBase("10"))),
		group("maps", forSale, func(g *models.ProductGroup) { g.Discountable, g.TaxCategoryID = false, new("low") }), product("map", "maps", 500),
		group("prints", byRunSize), product("cards", "prints", 0, row(100, 100, 2000)),
		bundle("tour", part("bikes", "", 2, "10"), part("maps", "map", 1, "0")),
	}, more...)...)
}

func totals(q *models.QuoteCalculation) string {
	text := fmt.Sprintf("%d - %d - %d; net %d", q.SubtotalInCents, q.DiscountInCents, q.CouponInCents, q.NetInCents)
	for _, tax := range q.TaxValues {
		text += fmt.Sprintf(" + %d (%s of %d)", tax.TaxInCents, tax.Name, tax.BaseInCents)
	}
	return text + fmt.Sprintf(" = %d; + %d = %d", q.TotalInCents, q.DepositInCents, q.PayableInCents)
}

func TestQuoteTotals(t *testing.T) {
	exclusive, inclusive := shop(models.TaxExclusive), shop(models.TaxInclusive)
	type input = models.QuoteInput
	twoBikes := func(depositType models.DepositType, value *money.Decimal) input {
		return input{From: at("2030-06-03"), Till: at("2030-06-05"), Lines: lines{itemLine("bike", 2)}, DepositType: depositType, DepositValue: value}
	}
	const bikes = "10000 - 0 - 0; net 10000 + 2100 (21% of 10000) = 12100; "
	for _, tc := range []struct {
		source string
		shop   *engine.Snapshot
		input  input
		want   string
	}{
		{"72225 × 21% = 15167.25", exclusive, input{Lines: lines{custom(80_250)}, DiscountPercentage: new(dec("10"))},
			"80250 - 8025 - 0; net 72225 + 15167 (21% of 72225) = 87392; + 0 = 87392"},
		{"tax is on the sum: 3 × 0.42 = 1.26, not 3 × 0", exclusive, input{Lines: lines{custom(2), custom(2), custom(2)}},
			"6 - 0 - 0; net 6 + 1 (21% of 6) = 7; + 0 = 7"},
		{"the coupon is on what is left: 10% of 8000", exclusive,
			input{Lines: lines{custom(10_000, untaxed), custom(999, untaxed, noDiscount)}, DiscountInCents: new(money.Cents(2000)), CouponCode: new(" ten ")},
			"10999 - 2000 - 800; net 8199 = 8199; + 0 = 8199"},
		{"amounts stop at the discountable lines", exclusive,
			input{Lines: lines{custom(300), custom(100, noDiscount)}, DiscountInCents: new(money.Cents(200)), CouponCode: new("FIVER")},
			"400 - 200 - 100; net 100 + 21 (21% of 100) = 121; + 0 = 121"},
		{"each category and rate: 997.5 rounds up", exclusive, input{Lines: lines{custom(10_000, taxedAs("two")), itemLine("map", 2)}},
			"11000 - 0 - 0; net 11000 + 500 (5% of 10000) + 998 (9.975% of 10000) + 90 (9% of 1000) = 12588; + 0 = 12588"},
		{"exempt", exclusive, input{Lines: lines{custom(1000)}, TaxExempt: true}, "1000 - 0 - 0; net 1000 = 1000; + 0 = 1000"},
		{"1000 × 21/121 = 173.55", inclusive, input{Lines: lines{custom(1000)}}, "1000 - 0 - 0; net 826 + 174 (21% of 826) = 1000; + 0 = 1000"},
		{"10000 × 14.975/114.975 = 1302.46, spread as 434.72 and 867.28", inclusive, input{Lines: lines{custom(10_000, taxedAs("two"))}},
			"10000 - 0 - 0; net 8698 + 435 (5% of 8698) + 867 (9.975% of 8698) = 10000; + 0 = 10000"},
		{"equal rates: 29500 × 2.5/105 = 702.38 each", inclusive, input{Lines: lines{custom(29_500, taxedAs("halves"))}},
			"29500 - 0 - 0; net 28096 + 702 (2.5% of 28096) + 702 (2.5% of 28096) = 29500; + 0 = 29500"},
		{"beside equal rates, each is rounded alone: 1000 × 9/119 = 75.63, and × 1/119 = 8.40", inclusive, input{Lines: lines{custom(1000, taxedAs("three"))}},
			"1000 - 0 - 0; net 840 + 76 (9% of 840) + 8 (1% of 840) + 76 (9% of 840) = 1000; + 0 = 1000"},
		{"exempt takes the equal rates' 1404 off", inclusive, input{Lines: lines{custom(29_500, taxedAs("halves"))}, TaxExempt: true},
			"29500 - 0 - 0; net 28096 = 28096; + 0 = 28096"},
		{"exempt takes the included 174 off", inclusive, input{Lines: lines{custom(1000), custom(50, untaxed)}, TaxExempt: true},
			"1050 - 0 - 0; net 876 = 876; + 0 = 876"},
		{"the whole of 2 × 10000 by default", exclusive, twoBikes("", nil), bikes + "+ 20000 = 32100"},
		{"10% of the deposits", exclusive, twoBikes(models.DepositPercentage, new(dec("10"))), bikes + "+ 2000 = 14100"},
		{"12.5% of the total is 1512.5", exclusive, twoBikes(models.DepositPercentageTotal, new(dec("12.5"))), bikes + "+ 1513 = 13613"},
		{"a fixed deposit", exclusive, twoBikes(models.DepositFixed, new(dec("5000"))), bikes + "+ 5000 = 17100"},
		{"no deposit", exclusive, twoBikes(models.DepositNone, nil), bikes + "+ 0 = 12100"},
	} {
		expect(t, tc.source, totals(must(tc.shop.Quote(&tc.input, now))), tc.want)
	}
}

func TestQuoteLines(t *testing.T) {
	ownDates := with(itemLine("bike", 1, "waiver"), func(l *models.QuoteLineInput) { l.From, l.Till = at("2030-06-03"), at("2030-06-06") })
	q := must(shop(models.TaxExclusive).Quote(&models.QuoteInput{
		From: at("2030-06-03"), Till: at("2030-06-04"), DiscountPercentage: new(dec("10")),
		Lines: lines{itemLine("tour", 3), with(itemLine("tour", 1), choosing("tour/0", "tandem")), ownDates, itemLine("cards", 100)},
	}, now))
	var text func(list []*models.QuoteLine) string
	text = func(list []*models.QuoteLine) (all string) {
		for _, l := range list {
			all += fmt.Sprintf("(%d %s at %s: %d - %d%s)", l.Quantity, l.Name, shown(l.PriceEachInCents), l.PriceInCents, l.DiscountInCents, text(l.Children))
		}
		return all
	}
	expect(t, "the lines", text(q.Lines),
		"(3 tour at 5000: 15000 - 1350(6 bike at 2250: 13500 - 1350)(3 map at 500: 1500 - 0))"+ // 2500 less 10%; maps take no discount
			"(1 tour at 7700: 7700 - 720(2 tandem at 3600: 7200 - 720)(1 map at 500: 500 - 0))"+
			"(1 bike at 7500: 8250 - 825)"+ // its own 3 days, and the 10% waiver
			"(100 cards at null: 2000 - 200)")
	expect(t, "tax goes by the children, and 7 bikes have a deposit", totals(q),
		"32950 - 3095 - 0; net 29855 + 5850 (21% of 27855) + 180 (9% of 2000) = 35885; + 70000 = 105885")
}

func TestQuoteReportsEveryBadLine(t *testing.T) {
	s := shop(models.TaxExclusive, archived(product("old", "bikes", 1)))
	for _, tc := range []struct {
		input models.QuoteInput
		want  string
	}{
		{models.QuoteInput{}, "INVALID lines"},
		{models.QuoteInput{From: at("2030-06-03"), Lines: lines{itemLine("bike", 0)}}, "INVALID till, INVALID lines[0].quantity"},
		{
			models.QuoteInput{CouponCode: new("NOPE"), Lines: lines{itemLine("map", 1), itemLine("bike", 1), itemLine("old", 1), itemLine("cards", 99), custom(1, taxedAs("bikes"))}},
			"INVALID lines[1].itemId, ARCHIVED lines[2].itemId, NO_PRICE lines[3].quantity, NOT_FOUND lines[4].taxCategoryId, COUPON_REJECTED couponCode",
		},
		{
			models.QuoteInput{From: at("2030-06-03"), Till: at("2030-06-04"), Lines: lines{
				with(itemLine("tour", 1, "waiver"), choosing("tour/0", "map"), choosing("tour/1", "map"), choosing("tour/9", "map"), choosing("tour/0", "old")),
				itemLine("tour", 1e9),
			}},
			"INVALID lines[0].optionIds, INVALID lines[0].bundleChoices[0].productId, INVALID lines[0].bundleChoices[1].bundleItemId, " +
				"NOT_FOUND lines[0].bundleChoices[2].bundleItemId, ARCHIVED lines[0].bundleChoices[3].productId, LIMIT_EXCEEDED lines[1].quantity",
		},
		{models.QuoteInput{Lines: lines{custom(money.MaxCents, untaxed)}}, ""},
		{models.QuoteInput{Lines: lines{custom(money.MaxCents, untaxed), custom(1)}}, "AMOUNT_TOO_LARGE lines"},
		{models.QuoteInput{Lines: lines{custom(money.MaxCents)}}, "AMOUNT_TOO_LARGE lines"},
	} {
		_, err := s.Quote(&tc.input, now)
		expect(t, "the problems", problems(err), tc.want)
	}
}

func TestCouponRejections(t *testing.T) {
	instant := func(text string) *models.Instant { return new(models.InstantOf(inZone(amsterdam).Time(*at(text)))) }
	s := shop(models.TaxExclusive,
		archived(coupon("OLD")), archived(coupon("ten")),
		coupon("JUNE", func(c *models.Coupon) { c.ValidFrom, c.ValidTill = instant("2030-06-01"), instant("2030-06-30 23:59") }),
		coupon("ONCE", func(c *models.Coupon) { c.MaxRedemptions, c.Redemptions = new(1), 1 }),
		coupon("MIN1000", func(c *models.Coupon) { c.MinimumInCents = new(money.Cents(1000)) }),
		coupon("MIN1001", func(c *models.Coupon) { c.MinimumInCents = new(money.Cents(1001)) }),
	)
	for _, tc := range []struct {
		code, at string
		want     models.CouponRejection
	}{
		{"NOPE", "2030-06-01", models.CouponUnknown},
		{"old", "2030-06-01", models.CouponArchived},
		{"ten", "2030-06-01", ""}, // a live one has the code too
		{"JUNE", "2030-05-31 23:59:59", models.CouponNotYetValid},
		{"JUNE", "2030-06-01", ""},
		{"JUNE", "2030-06-30 23:59:59", ""},
		{"JUNE", "2030-07-01", models.CouponExpired},
		{"ONCE", "2030-06-01", models.CouponUsedUp},
		{"MIN1000", "2030-06-01", ""}, // by the subtotal, before the discount
		{"MIN1001", "2030-06-01", models.CouponBelowMinimum},
	} {
		q, err := s.Quote(&models.QuoteInput{Lines: lines{custom(1000)}, DiscountPercentage: new(dec("50")), CouponCode: &tc.code}, instant(tc.at).Time())
		if err != nil {
			expect(t, tc.code+" at "+tc.at, fmt.Sprint(problems(err), " ", models.Problems(err)[0].Reason), "COUPON_REJECTED couponCode "+string(tc.want))
		} else if tc.want != "" || q.CouponInCents != 50 {
			t.Errorf("%s at %s took off %d, want %q or else 10%% of 500", tc.code, tc.at, q.CouponInCents, tc.want)
		}
	}
}

// eachRandomQuote draws lines from those that newLine makes, and any terms, in each tax mode.
func eachRandomQuote(t *testing.T, newLine func(*rand.Rand, *models.QuoteLineInput) *models.QuoteLineInput, check func(*engine.Snapshot, *models.QuoteInput)) {
	t.Helper()
	random, shops := rand.New(rand.NewPCG(6, 6)), []*engine.Snapshot{shop(models.TaxExclusive), shop(models.TaxInclusive)}
	for range 1000 {
		input := &models.QuoteInput{
			From: at("2030-06-03"), Till: at("2030-06-06"), TaxExempt: random.IntN(4) == 0, CouponCode: pick(random, nil, new("TEN"), new("FIVER")),
			DepositType: pick(random, models.DepositPercentage, models.DepositPercentageTotal), DepositValue: new(dec("33.3")),
		}
		if random.IntN(2) == 0 {
			input.DiscountPercentage = new(dec(fmt.Sprint(random.IntN(10_001), "e-2")))
		} else {
			input.DiscountInCents = new(money.Cents(random.IntN(20_000)))
		}
		for range 1 + random.IntN(8) {
			input.Lines = append(input.Lines, newLine(random, custom(money.Cents(random.IntN(pick[int](random, 3, 10_000, 1e12))))))
		}
		s := pick(random, shops...)
		if check(s, input); t.Failed() {
			t.Fatalf("%s: %s", s.Settings().TaxMode, shown(input))
		}
	}
}

func TestQuotePartsAddUp(t *testing.T) {
	anyLine := func(random *rand.Rand, line *models.QuoteLineInput) *models.QuoteLineInput {
		return pick(random, with(line, pick(random, noDiscount, untaxed, taxedAs("two"), taxedAs("low"))), itemLine(pick(random, "tour", "bike", "map"), 1+random.IntN(5)))
	}
	eachRandomQuote(t, anyLine, func(s *engine.Snapshot, input *models.QuoteInput) {
		q := must(s.Quote(input, now))
		var sumOf func(list []*models.QuoteLine) [3]money.Cents
		sumOf = func(list []*models.QuoteLine) (sum [3]money.Cents) {
			for _, line := range list {
				own, off := [3]money.Cents{line.PriceInCents, line.DiscountInCents, line.CouponInCents}, line.DiscountInCents+line.CouponInCents
				expect(t, "what comes off a line is in bounds", min(own[1], own[2]) >= 0 && off <= own[0] && (line.Discountable || off == 0), true)
				if len(line.Children) > 0 {
					expect(t, "a bundle shows its children's sums", own, sumOf(line.Children))
				}
				sum = [3]money.Cents{sum[0] + own[0], sum[1] + own[1], sum[2] + own[2]}
			}
			return sum
		}
		expect(t, "the lines add up", sumOf(q.Lines), [3]money.Cents{q.SubtotalInCents, q.DiscountInCents, q.CouponInCents})
		var tax money.Cents
		for _, value := range q.TaxValues {
			tax += value.TaxInCents
		}
		expect(t, "the rates add up", tax, q.TaxInCents)
		expect(t, "net + tax", q.NetInCents+q.TaxInCents, q.TotalInCents)
		expect(t, "total + deposit", q.TotalInCents+q.DepositInCents, q.PayableInCents)

		input.TaxExempt = false
		taxed, left := must(s.Quote(input, now)), q.SubtotalInCents-q.DiscountInCents-q.CouponInCents
		expect(t, "exemption changes only the tax", q.NetInCents, taxed.NetInCents)
		expect(t, "what is left of the prices", map[models.TaxMode]money.Cents{models.TaxExclusive: taxed.NetInCents, models.TaxInclusive: taxed.TotalInCents}[q.TaxMode], left)
	})
}

func TestAWholeDiscountLeavesZero(t *testing.T) {
	discountable := func(random *rand.Rand, line *models.QuoteLineInput) *models.QuoteLineInput {
		return pick(random, with(line, pick(random, untaxed, taxedAs("two"))), itemLine("bike", 3, "waiver"))
	}
	eachRandomQuote(t, discountable, func(s *engine.Snapshot, input *models.QuoteInput) {
		input.DiscountInCents, input.DiscountPercentage = nil, new(dec("100"))
		q := must(s.Quote(input, now))
		expect(t, "coupon, net, tax and total", [4]money.Cents{q.CouponInCents, q.NetInCents, q.TaxInCents, q.TotalInCents}, [4]money.Cents{})
	})
}

func TestLineOrderChangesNoTotalInOneTaxCategory(t *testing.T) {
	oneCategory := func(random *rand.Rand, line *models.QuoteLineInput) *models.QuoteLineInput {
		line.Discountable = new(random.IntN(4) > 0)
		return with(line, taxedAs("two"))
	}
	random := rand.New(rand.NewPCG(7, 7))
	eachRandomQuote(t, oneCategory, func(s *engine.Snapshot, input *models.QuoteInput) {
		want := totals(must(s.Quote(input, now)))
		random.Shuffle(len(input.Lines), func(i, j int) { input.Lines[i], input.Lines[j] = input.Lines[j], input.Lines[i] })
		expect(t, "the totals", totals(must(s.Quote(input, now))), want)
	})
}
