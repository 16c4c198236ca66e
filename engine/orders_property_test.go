package engine_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// orderDice draws the terms of a shop, and orders in it. Amounts are often tiny or round, so that ties and thresholds are met.
type orderDice struct{ *rand.Rand }

func (d orderDice) cents() money.Cents {
	return money.Cents(pick(d.Rand, d.IntN(4), 500*d.IntN(20), d.IntN(20_000), d.IntN(20_000)))
}

func (d orderDice) percentage() *money.Decimal {
	return new(dec(pick(d.Rand, "0", "10", "10", "50", "100", fmt.Sprint(d.IntN(50_000_000), "e-6"))))
}

// sometimes gives a value one time in three.
func sometimes[T any](d orderDice, value T) *T { return pick(d.Rand, nil, nil, &value) }

func (d orderDice) share() (*money.Decimal, *money.Cents) {
	if d.IntN(2) == 0 {
		return d.percentage(), nil
	}
	return nil, new(d.cents())
}

func (d orderDice) scope() *models.LineScope {
	return &models.LineScope{
		ProductGroupIDs: pick(d.Rand, nil, nil, nil, []string{"bikes"}, []string{"maps", "prints"}),
		ProductTypes:    pick(d.Rand, nil, nil, nil, []models.ProductType{models.ProductRental}, []models.ProductType{models.ProductSalesItem, models.ProductService}),
	}
}

func (d orderDice) rates() string {
	return pick(d.Rand, "", "21", "0", "5 9.5c", "7c", "25 20c", "2.5 2.5", "9.975c 5 1.000001c 0.333333", "3 3c 3c")
}

func (d orderDice) instalments() []*models.InstalmentTerm {
	terms := []*models.InstalmentTerm{}
	for n := d.IntN(5); n > 0; n-- {
		term := &models.InstalmentTerm{Name: "Part"}
		if terms = append(terms, term); n > 1 {
			term.Percentage, term.AmountInCents = d.share()
		}
	}
	return terms
}

func (d orderDice) fee(id string) *models.Fee {
	f := fee(id, "")
	f.Mode, f.Scope, f.BeforeDiscounts = pick(d.Rand, models.FeeAlways, models.FeeOptIn, models.FeeOptOut), d.scope(), d.IntN(2) == 0
	f.Taxable, f.TaxCategoryID, f.TaxFollowsLines = d.IntN(4) > 0, sometimes(d, "low"), d.IntN(2) == 0
	if d.IntN(4) == 0 {
		f.TopUpToInCents = new(d.cents())
		return f
	}
	least := d.cents()
	f.AmountInCents, f.PerPieceInCents, f.Percentage = sometimes(d, d.cents()), sometimes(d, d.cents()/10), pick(d.Rand, nil, d.percentage())
	f.AtLeastInCents, f.AtMostInCents, f.WaivedFromInCents = sometimes(d, least), sometimes(d, least+d.cents()), sometimes(d, 2*d.cents())
	return f
}

func (d orderDice) promotion(id string) *models.Promotion {
	p := promotion(id, pick(d.Rand, "", "", "", "", `"customerGroups": ["TRADE", "club"]`, `"archivedAt": "2030-01-01T00:00:00Z"`,
		`"validFrom": "2030-06-01T12:00:00Z"`, `"validTill": "2030-06-01T12:00:00Z"`))
	p.Percentage, p.AmountInCents = d.share()
	p.Scope, p.MinimumInCents, p.MinQuantity = d.scope(), sometimes(d, d.cents()), sometimes(d, 1+d.IntN(8))
	return p
}

func (d orderDice) shop(mode models.TaxMode) *engine.Snapshot {
	settings := abroad()
	settings.TaxMode, settings.DefaultTaxCategoryID, settings.Instalments = mode, pick(d.Rand, nil, new("standard"), new("standard")), new(d.instalments())
	scoped := coupon("ANY", func(c *models.Coupon) { c.Percentage, c.AmountInCents = d.share(); c.Scope = d.scope() })
	all := records{
		settings, regional("standard", d.rates(), "North", d.rates(), "South", d.rates()), regional("low", d.rates(), "south", d.rates()), scoped,
		priceList("trade", forGroups("trade")), entry("trade", "bike", 1, "-15"), priceList("sale"), entry("sale", "tandem", 1, 3999),
	}
	for i := range d.IntN(5) {
		all = append(all, d.fee(fmt.Sprint("fee", i)))
	}
	for i := range d.IntN(5) {
		all = append(all, d.promotion(fmt.Sprint("promotion", i)))
	}
	return shop(mode, all...)
}

func (d orderDice) line() *models.QuoteLineInput {
	line := pick(d.Rand, itemLine(pick(d.Rand, "tour", "bike", "tandem", "map"), 1+d.IntN(4)), itemLine("bike", 1, "waiver"), itemLine("cards", 100))
	if d.IntN(3) == 0 {
		line = custom(d.cents()*pick[money.Cents](d.Rand, 1, 1, 1e6, -1), pick(d.Rand, noDiscount, untaxed, taxedAs("low"), having(`"quantity": 3, "units": "1.333333"`)))
	}
	if isCredit := line.ItemID == nil && *line.PriceEachInCents < 0; !isCredit && d.IntN(3) == 0 {
		line.DiscountPercentage, line.AgreedPriceInCents = d.share()
	}
	return line
}

func (d orderDice) order(s *engine.Snapshot) *models.QuoteInput {
	input := filledWith(&models.QuoteInput{
		Context: buying(pick(d.Rand, "", "trade") + pick(d.Rand, "", "", " JPY", " KWD")), TaxExempt: d.IntN(4) == 0, TaxRegion: pick(d.Rand, nil, new("north"), new("SOUTH")),
		CouponCode: sometimes(d, "ANY"), Instalments: pick(d.Rand, nil, d.instalments()),
	}, aDay)
	if d.IntN(2) == 0 {
		input.DiscountPercentage, input.DiscountInCents = d.share()
	}
	for _, f := range engine.All[*models.Fee](s) {
		if choices := map[models.FeeMode]*[]string{models.FeeOptIn: &input.FeeIDs, models.FeeOptOut: &input.DeclinedFeeIDs}[f.Mode]; choices != nil && d.IntN(2) == 0 {
			*choices = append(*choices, f.ID)
		}
		if d.IntN(8) == 0 {
			input.WaivedFeeIDs = append(input.WaivedFeeIDs, f.ID)
		}
	}
	for range 1 + d.IntN(6) {
		input.Lines = append(input.Lines, d.line())
	}
	return input
}

func eachRandomOrder(t *testing.T, check func(*engine.Snapshot, *models.QuoteInput)) {
	for seed := range uint64(*cases) {
		d := orderDice{rand.New(rand.NewPCG(seed, 16))}
		s := d.shop([]models.TaxMode{models.TaxExclusive, models.TaxInclusive}[seed%2])
		input := d.order(s)
		if check(s, input); t.Failed() {
			t.Fatalf("seed %d: %s", seed, shown(input))
		}
	}
}

func TestOrdersAgreeWithTheReference(t *testing.T) {
	eachRandomOrder(t, func(s *engine.Snapshot, input *models.QuoteInput) {
		plain := models.QuoteInput{From: input.From, Till: input.Till, Context: input.Context}
		for _, line := range input.Lines {
			own := custom(0)
			if line.ItemID != nil {
				own = itemLine(*line.ItemID, line.Quantity, line.OptionIDs...)
			}
			plain.Lines = append(plain.Lines, own)
		}
		rate := map[string]string{"null": "1", `"JPY"`: "1.6325", `"KWD"`: "3.33333"}[shown(input.Context.Currency)]
		want := (&naiveOrder{catalog: s.Catalog(), input: input, rate: rate}).words(must(s.Quote(&plain, now)))
		if q, err := s.Quote(input, now); err != nil {
			expect(t, "the problem", problems(err), want)
		} else {
			expect(t, "the amounts", allAmounts(q), want)
		}
	})
}

func addUp[T any](list []T, amount func(T) money.Cents) (sum money.Cents) {
	for _, entry := range list {
		sum += amount(entry)
	}
	return sum
}

func TestAnOrdersPartsAddUp(t *testing.T) {
	type line = *models.QuoteLine
	priced := 0
	eachRandomOrder(t, func(s *engine.Snapshot, input *models.QuoteInput) {
		q, err := s.Quote(input, now)
		if err != nil {
			return
		}
		priced++
		for name, column := range map[string]struct {
			total money.Cents
			of    func(line) money.Cents
		}{
			"prices": {q.SubtotalInCents, func(l line) money.Cents { return l.PriceInCents }}, "promotion": {q.PromotionInCents, func(l line) money.Cents { return l.PromotionInCents }},
			"discount": {q.DiscountInCents, func(l line) money.Cents { return l.DiscountInCents }}, "coupon": {q.CouponInCents, func(l line) money.Cents { return l.CouponInCents }},
			"adjustments": {addUp(leavesOf(q), func(l line) money.Cents { return l.AdjustmentInCents }), func(l line) money.Cents { return l.AdjustmentInCents }},
		} {
			expect(t, name, addUp(q.Lines, column.of), column.total)
			for _, l := range q.Lines {
				expect(t, name+" of a bundle's children", len(l.Children) == 0 || addUp(l.Children, column.of) == column.of(l), true)
			}
		}
		for _, f := range q.Fees {
			expect(t, "a fee's explanation", sumOfSteps(engine.ExplainFee(&f)), f.PriceInCents)
			expect(t, "a fee's taxed parts", addUp(f.Taxed, func(part models.TaxedAmount) money.Cents { return part.AmountInCents }), f.PriceInCents)
		}
		taxOf := func(value models.TaxValue) money.Cents { return value.TaxInCents }
		expect(t, "the fees", addUp(q.Fees, func(f models.AppliedFee) money.Cents { return f.PriceInCents }), q.FeesInCents)
		expect(t, "the rates", addUp(q.TaxValues, taxOf), q.TaxInCents)
		expect(t, "net + tax", q.NetInCents+q.TaxInCents, q.TotalInCents)
		expect(t, "total + deposit", q.TotalInCents+q.DepositInCents, q.PayableInCents)
		expect(t, "before tax", q.SubtotalInCents-q.PromotionInCents-q.DiscountInCents-q.CouponInCents+q.FeesInCents,
			map[models.TaxMode]money.Cents{models.TaxExclusive: q.NetInCents, models.TaxInclusive: q.TotalInCents + addUp(q.ExemptedTaxes, taxOf)}[q.TaxMode])
		if len(q.Instalments) > 0 {
			expect(t, "the instalments", addUp(q.Instalments, func(i models.Instalment) money.Cents { return i.AmountInCents }), q.TotalInCents)
			expect(t, "one is negative", slices.ContainsFunc(q.Instalments, func(i models.Instalment) bool { return i.AmountInCents < 0 }), false)
		}
	})
	if priced < *cases*3/4 {
		t.Errorf("only %d of %d orders had a price", priced, *cases)
	}
}
