package engine_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const largestBreak = 12 // and no random row ends above it

type listShopMaker struct{ *rand.Rand }

func (m listShopMaker) amount() int {
	return pick(m.Rand, 0, 1, 1+m.IntN(50), 1+m.IntN(20000), 1+m.IntN(20000))
}

func (m listShopMaker) percentage() string {
	return pick(m.Rand, "-100", "-15", "-33.333333", "-0.01", "0", "7.5", "250")
}

func (m listShopMaker) rounding() *models.PriceRounding {
	step := pick[money.Cents](m.Rand, 5, 100, 1000)
	return pick(m.Rand, nil, steps(step, pick(m.Rand, 0, step-1), pick(m.Rand, models.RoundUp, models.RoundDown, models.RoundNearest)))
}

func (m listShopMaker) card() []*models.Rate {
	return rates(fmt.Sprintf("1 day=%d, day=%d", m.amount(), 1+m.amount()))
}

func (m listShopMaker) runs() []*models.QuantityPrice {
	exact, start := 1+m.IntN(4), 5+m.IntN(4)
	return []*models.QuantityPrice{
		row(exact, exact, money.Cents(m.amount())), row(start, start+m.IntN(5), money.Cents(m.amount()), forEvery(3, pick(m.Rand, "0", "12.5", "700"))),
	}
}

func (m listShopMaker) records() []models.Record {
	codes := []string{"EUR", "JPY", "CHF", "KWD"}
	m.Shuffle(len(codes), func(i, j int) { codes[i], codes[j] = codes[j], codes[i] })
	settings := inZone("")
	settings.Currency, settings.Currencies = codes[0], &[]*models.Currency{}
	for _, code := range codes[1:] {
		rate := dec(pick(m.Rand, "163.25", "0.9412", "0.006125", "3", "0.333333"))
		*settings.Currencies = append(*settings.Currencies, &models.Currency{Code: code, ExchangeRate: rate, Rounding: m.rounding()})
	}
	records := []models.Record{
		settings, ruleset("rules", always(seasonal), always(percent(pick(m.Rand, "10", "-12.5"))), always(amount(money.Cents(m.amount()-300)))),
		&models.Coupon{Meta: models.Meta{ID: "coupon"}, Code: "OFF", AmountInCents: new(money.Cents(m.amount()))},
		group("days", ruledBy("rules")), group("cards", ruledBy("rules"), priced(models.PriceByRateCard), roundingUp),
		group("sales", forSale), group("runs", forSale, byRunSize),
		bundle("kit", part("days", "", 1+m.IntN(4), "12.5"), part("cards", "cards 0", 1+m.IntN(4), "0"), part("days", "days 1", 2, "50")),
	}
	var subjects []string
	for _, g := range records[3:7] {
		id := g.Metadata().ID
		g.(*models.ProductGroup).Discountable, subjects = m.IntN(4) > 0, append(subjects, "all "+id)
		for n := range 2 {
			item := product(fmt.Sprint(id, " ", n), id, money.Cents(1+m.amount()), m.runs()...)
			if item.Rates, item.DepositInCents = m.card(), money.Cents(m.amount()); id == "days" && m.IntN(2) == 0 {
				item.SeasonPrices = []*models.SeasonPrice{{PriceRuleID: "r1", BasePriceInCents: money.Cents(m.IntN(3 * int(item.BasePriceInCents)))}}
			} else if (id == "sales" || id == "runs") && m.IntN(2) == 0 {
				charging(item, charge("PIECES", "=33.3"))
			}
			records, subjects = append(records, item), append(subjects, item.ID)
		}
		records = append(records, choice(id+" extras", id, 0, 4, option(id+" flat", row(1, 0, 875, forEvery(7, "3"))),
			measuredOption(id+" measured", charge("PIECES", "=1.2")), option(id+" share", ofBase("40")), option(id+" rush", ofTotal("12.5"))))
	}
	return append(records, m.lists(codes, subjects)...)
}

func (m listShopMaker) lists(codes, subjects []string) (records []models.Record) {
	for n := range m.IntN(8) {
		list := priceList(fmt.Sprint("list ", n), ranked(m.IntN(3)-1), roundedBy(m.rounding()), adding(pick(m.Rand, "", "", m.percentage())),
			forGroups(pick(m.Rand, nil, []string{"Trade"}, []string{"club"}, []string{"club", "TRADE"})...),
			valid(pick(m.Rand, "", "", "2030-01-02"), pick(m.Rand, "", "", "2030-01-03")))
		if m.IntN(3) == 0 {
			list.Currency = new(pick(m.Rand, codes...))
		}
		if records = append(records, list); m.IntN(8) == 0 {
			archived(list)
		}
		entries := map[string]bool{}
		for range m.IntN(14) {
			subject, offer := pick(m.Rand, subjects...), any(m.percentage())
			if fitting := map[string]any{"days": m.amount(), "sale": m.amount(), "card": m.card(), "runs": m.runs()}[subject[:4]]; fitting != nil {
				offer = pick(m.Rand, offer, offer, fitting, fitting, fitting, pick[any](m.Rand, m.amount(), m.card(), m.runs()))
			}
			if e := entry(list.ID, subject, pick(m.Rand, 1, 1+m.IntN(largestBreak)), offer); !entries[e.ID] {
				records, entries[e.ID] = append(records, e), true
			}
		}
	}
	return records
}

// listCase is one random sale, as the reference and the engine have it.
type listCase struct {
	*testing.T
	*rand.Rand
	*naiveSale
	context  *models.PriceContext
	shop     *engine.Snapshot // with no context
	snapshot *engine.Snapshot
	period   engine.Period
}

func TestListsAndCurrenciesMatchTheReference(t *testing.T) {
	t.Parallel()
	for seed := range uint64(*cases / 2) {
		m := listShopMaker{rand.New(rand.NewPCG(seed, 15))}
		records := m.records()
		c := listCase{T: t, Rand: m.Rand, shop: catalogOf(records...), naiveSale: &naiveSale{days: 1 + m.IntN(4)}}
		for _, record := range records {
			c.Add(record)
		}
		c.context = buying(pick(m.Rand, "", "trade", "Club other", "trade club") + pick(m.Rand, " EUR", " JPY", " CHF", " KWD") +
			pick(m.Rand, " @2030-01-01T23:59:59", " @2030-01-02", " @2030-01-03T23:59:59", " @2030-01-04"))
		c.groups, c.currency, c.at = c.context.CustomerGroups, *c.context.Currency, models.InstantOf(c.Settings.Time(*c.context.At))
		c.snapshot, c.period = must(c.shop.InContext(c.context)), between("2030-07-01", fmt.Sprintf("2030-07-%02d", 1+c.days))
		for _, item := range c.Products {
			c.checkProduct(item)
		}
		c.checkCheapestAndBundle()
		c.checkRunSizes()
		if c.checkQuote(); t.Failed() {
			t.Fatalf("seed %d: %s in %s", seed, shown(c.context), shown(c.Catalog))
		}
	}
}

func (c listCase) someOptions(item *models.Product) (options []*models.Option, ids []string) {
	for _, o := range byID(c.OptionGroups, item.ProductGroupID+" extras").Options {
		if c.IntN(2) == 0 {
			options, ids = append(options, o), append(ids, o.ID)
		}
	}
	return options, ids
}

func (c listCase) checkProduct(item *models.Product) {
	pricer := pricerFor(c.snapshot, c.period)
	if item.ProductGroupID != "runs" {
		offer := c.winner(item, 1)
		period, each := c.ofOne(item, offer)
		_, regular := c.ofOne(item, naiveOffer{})
		for got, err := range pricer.Items([]string{item.ID}) {
			expect(c, item.ID, err, nil)
			expect(c, item.ID, shown([]any{got.PeriodPriceInCents, got.PriceEachInCents, sumOfSteps(got.Explanation()), got.RegularPriceEachInCents(), must(got.OriginalPriceEachInCents())}),
				shown([]money.Cents{period, each, each, regular, c.lastSteps(period, offer)}))
			expect(c, item.ID+", skipped", reasonsOf(got.SkippedPriceLists()), c.losers(item, 1))
		}
	}
	quantity := 1 + c.IntN(largestBreak)
	options, ids := c.someOptions(item)
	offer, what := c.winner(item, quantity), fmt.Sprint(quantity, " of ", item.ID, ids)
	got, err := pricer.Configured(item.ID, quantity, ids)
	if want := c.configured(item, quantity, options, offer); want == nil || err != nil {
		expect(c, what, problems(err)+shown(want), "NO_PRICE quantitynull")
		expect(c, what+", nearest", shown(models.Problems(err)[0].Nearest), shown(c.nearest(item, quantity)))
	} else {
		expect(c, what, shown([]any{got.PriceInCents, sumOfSteps(got.Explanation()), got.RegularPriceInCents(), winnerOf(got.PriceList()), got.Currency()}),
			shown([]any{want, want, c.configured(item, quantity, options, naiveOffer{}), cmp.Or(offer.list, &models.PriceList{}).Name, c.currency}))
		expect(c, what+", skipped", reasonsOf(got.SkippedPriceLists()), c.losers(item, quantity))
	}
}

func (c listCase) nearest(item *models.Product, asked int) (nearest models.Nearest) {
	for quantity := 1; quantity <= largestBreak; quantity++ {
		switch priced := c.configured(item, quantity, nil, c.winner(item, quantity)) != nil; {
		case priced && quantity < asked:
			nearest.Below = new(quantity)
		case priced:
			return models.Nearest{Below: nearest.Below, Above: &quantity}
		}
	}
	return nearest
}

func (c listCase) checkCheapestAndBundle() {
	pricer := pricerFor(c.snapshot, c.period)
	for _, id := range []string{"days", "cards"} {
		item, price := c.cheapest(c.productsOf(id), 1)
		_, regular := c.withoutLists().cheapest(c.productsOf(id), 1)
		got := must(pricer.Group(id))
		expect(c, "the cheapest of "+id, shown([]any{got.ItemID(), got.PriceEachInCents, got.RegularPriceEachInCents()}), shown([]any{item.ID, price, regular}))
		expect(c, id+" from", must(c.snapshot.FromPrice(byID(c.ProductGroups, id), c.period)).PriceInCents, price)
	}
	quantity := 1 + c.IntN(4)
	price, _ := c.kit(c.Bundles[0], quantity)
	regular, _ := c.withoutLists().kit(c.Bundles[0], quantity)
	got := must(pricer.OneOf(quantity, "kit"))
	expect(c, "the bundle", shown([]any{got.PriceEachInCents, sumOfSteps(got.Explanation()), got.RegularPriceEachInCents()}), shown([]any{price, price, regular}))
}

// checkRunSizes walks through all quantities.
func (c listCase) checkRunSizes() {
	var prices []money.Cents
	for _, item := range c.productsOf("runs") {
		var want, got []string
		var last *models.QuantityPrice
		for quantity := 1; quantity <= largestBreak; quantity++ {
			offer := c.winner(item, quantity)
			source, _ := c.source(item, offer)
			r, price := rowOf(source.QuantityPrices, quantity), c.configured(item, quantity, nil, offer)
			if price != nil {
				prices = append(prices, *price)
			}
			if r != nil && r != last {
				want = append(want, fmt.Sprint(quantity, "=", *price))
			}
			last = r
		}
		for _, offer := range must(pricerFor(c.snapshot, c.period).Configurator(item.ID, nil, nil)).RunSizes {
			got = append(got, fmt.Sprint(offer.Quantity, "=", *offer.PriceInCents))
		}
		expect(c, "the run sizes of "+item.ID, shown(got), shown(want))
	}
	if from := must(c.snapshot.FromPrice(byID(c.ProductGroups, "runs"), engine.Period{})); from == nil || prices == nil {
		expect(c, "runs from", shown([]any{from, prices}), "[null,null]")
	} else {
		expect(c, "runs from", from.PriceInCents, slices.Min(prices))
	}
}

func (c listCase) checkQuote() {
	input := &models.QuoteInput{From: c.period.From, Till: c.period.Till, Context: c.context, CouponCode: new("OFF")}
	c.quoted = map[string]int{}
	for range 1 + c.IntN(4) {
		line := &models.QuoteLineInput{ItemID: new(pick(c.Rand, "kit", "days 0", "days 1", "cards 0", "sales 0", "sales 1")), Quantity: 1 + c.IntN(5)}
		if input.Lines = append(input.Lines, line); *line.ItemID != "kit" {
			c.quoted[byID(c.Products, *line.ItemID).ProductGroupID] += line.Quantity
			continue
		}
		for _, part := range c.Bundles[0].BundleItems {
			c.quoted[part.ProductGroupID] += part.Quantity * line.Quantity
		}
	}
	var subtotal, deposits money.Cents
	for _, line := range input.Lines {
		if *line.ItemID == "kit" {
			price, deposit := c.kit(c.Bundles[0], line.Quantity)
			subtotal, deposits = subtotal+price*money.Cents(line.Quantity), deposits+deposit
			continue
		}
		item := byID(c.Products, *line.ItemID)
		var options []*models.Option
		options, line.OptionIDs = c.someOptions(item)
		subtotal += *c.configured(item, line.Quantity, options, c.winner(item, line.Quantity))
		deposits += c.converted(item.DepositInCents) * money.Cents(line.Quantity)
	}
	got := must(c.shop.Quote(input, time.Unix(0, 0)))
	var discountable money.Cents
	for _, line := range got.Lines {
		for _, leaf := range append([]*models.QuoteLine{line}, line.Children...) {
			if leaf.Discountable && leaf.Children == nil {
				discountable += leaf.PriceInCents
			}
		}
	}
	coupon := min(discountable, c.converted(*c.Coupons[0].AmountInCents))
	expect(c, shown(input.Lines), shown([]any{got.Currency, got.SubtotalInCents, got.CouponInCents, got.PayableInCents}),
		shown([]any{c.currency, subtotal, coupon, subtotal - coupon + deposits}))
}

// TestEntriesKeepUpWithAMap checks the tree that snapshots share, also for the snapshots that it has left behind.
func TestEntriesKeepUpWithAMap(t *testing.T) {
	t.Parallel()
	type version struct {
		snapshot *engine.Snapshot
		entries  map[string]string
	}
	random, versions := rand.New(rand.NewPCG(15, 1)), []version{{catalogOf(priceList("a/%"), priceList("b")), map[string]string{}}}
	for round := range 40 {
		base := versions[max(0, len(versions)-1-random.IntN(2))]
		var changed []models.Record
		var deleted []string
		entries := maps.Clone(base.entries)
		for range pick(random, 1, 30, 400) {
			e := entry(pick(random, "a/%", "b"), pick(random, "all g", "p/")+fmt.Sprint(random.IntN(pick(random, 2, 900))), 1+random.IntN(70), pick[any](random, round, "-2.5", rates("1 day=5")))
			if e.CreatedAt = models.Instant(random.IntN(99)); random.IntN(3) > 0 {
				changed = append(changed, e)
			} else {
				deleted = append(deleted, e.ID)
				delete(entries, e.ID)
			}
		}
		for _, e := range changed {
			entries[e.Metadata().ID] = shown(e)
		}
		versions = append(versions, version{base.snapshot.With(changed, deleted), entries})
	}
	for _, v := range versions {
		_, count := v.snapshot.PriceListCounts()
		all := engine.All[*models.PriceListEntry](v.snapshot)
		expect(t, "the counts", [2]int{count, len(all)}, [2]int{len(v.entries), len(v.entries)})
		for i, e := range all {
			expect(t, "listed", shown(e), v.entries[e.ID])
			expect(t, "by id", shown(v.snapshot.Record(e.ID)), v.entries[e.ID])
			expect(t, "oldest first", i == 0 || all[i-1].PriceListID != e.PriceListID || all[i-1].CreatedAt <= e.CreatedAt, true)
		}
	}
}

// TestAPageAgreesWithItsItems has lists that are large enough for the page's search, which goes list by list, to take other ways.
func TestAPageAgreesWithItsItems(t *testing.T) {
	t.Parallel()
	random, shop := rand.New(rand.NewPCG(15, 2)), records{priceList("dense", ranked(1)), priceList("sparse", ranked(2)), priceList("rest", adding("-1"))}
	var ids []string
	want := map[string]money.Cents{}
	for n := range 3000 {
		id := fmt.Sprint("p", n)
		shop, ids, want[id] = append(shop, group("of "+id, forSale), product(id, "of "+id, 10000)), append(ids, id), 9900
		switch random.IntN(3) {
		case 0:
			shop, want[id] = append(shop, entry("dense", id, 1, n)), money.Cents(n)
		case 1:
			shop, want[id] = append(shop, entry("dense", "all of "+id, 1, "-20")), 8000
		}
		for least := range pick(random, 0, 0, 0, 1, 1, 1, 1, 1, 1, 70) {
			shop = append(shop, entry("dense", id, 2+least, 1))
		}
		if random.IntN(20) == 0 {
			shop, want[id] = append(shop, entry("sparse", id, 1, "-50")), 5000
		}
	}
	pricer := pricerFor(catalogOf(shop...), engine.Period{})
	for price, err := range pricer.Items(ids) {
		id := must(price, err).ItemID()
		expect(t, id, [2]money.Cents{price.PriceEachInCents, must(pricer.Item(id)).PriceEachInCents}, [2]money.Cents{want[id], want[id]})
	}
}
