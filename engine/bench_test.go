package engine_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const fiveTiles = "4 hours=0.6, 1 day=1, 3 days=2.5, 1 week=5, 4 weeks=16, day=0.5"

var (
	aWeek    = between("2030-06-26 16:00", "2030-07-03 16:00")
	tenYears = between("2030-06-26 16:00", "2040-06-26 17:00")
	// Each has an effect on aWeek.
	threeRules = rules{pickup(free, "15:00"), weekly("Sun", "Sun"), dated("2030-07-01", "2030-08-31", percent("20"))}
)

// benchmarkItem includes making the pricer.
func benchmarkItem(s *engine.Snapshot, period engine.Period) func(*testing.B) {
	return func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			priceOf(s, "item", period)
		}
	}
}

func BenchmarkItem(b *testing.B) {
	under := func(list ...*models.PriceRule) *engine.Snapshot {
		return rental{zone: amsterdam, structure: fiveTiles, rules: list}.snapshot()
	}
	b.Run("week", benchmarkItem(under(threeRules...), aWeek))
	b.Run("week with a yearly season", benchmarkItem(under(threeRules[0], threeRules[1], dated("2026-07-01", "2026-08-31", percent("20"), yearly)), aWeek))
	b.Run("week by a rate card with six terms", benchmarkItem(rental{zone: amsterdam, card: "4 hours=7000, 1 day=10000, 3 days=25000, 1 week=45000, 4 weeks=90000", rules: rules{
		notOffered(weekly("Sun", "Sun", stopping)), weekly("Fri 12:00", "Mon 10:00", keeping(day)), grace(3 * hour),
		minimum(6*day, dated("2030-07-01", "2030-08-31")), dated("2030-07-01", "2030-08-31", percent("20"), exclusive),
		dated("2030-06-01", "2030-09-30", percent("-10"), exclusive, earlierThan(30*day)),
	}}.snapshot().OrderedAt(now), aWeek))
	// The same two windows in 500 times the hours, and then 260 times the windows.
	b.Run("ten years with 2 windows", benchmarkItem(under(threeRules[0], dated("2030-06-30", "2030-06-30"), threeRules[2]), tenYears))
	b.Run("ten years with 523 windows", benchmarkItem(under(threeRules...), tenYears))
}

func BenchmarkFindRow(b *testing.B) {
	for _, size := range []int{20, 2000} {
		rows, random := make([]*models.QuantityPrice, size), rand.New(rand.NewPCG(1, 1))
		for i := range rows {
			rows[i] = row(100*i+1, 100*i+100, money.Cents(i))
		}
		// Too many for the processor to learn by heart.
		var quantities [1 << 16]int
		for i := range quantities {
			quantities[i] = 1 + random.IntN(100*size)
		}
		find := engine.RowFinder(rows)
		b.Run(fmt.Sprint(size, " rows"), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				if find("item", quantities[i%len(quantities)]) == nil {
					b.Fatal("no row")
				}
			}
		})
	}
}

// rentalCatalog has 10 products to a group, and 10 groups to a structure and a ruleset.
func rentalCatalog(products int, list rules, changes ...groupChange) (records []models.Record) {
	for i := range products {
		groupID, structureID, rulesID := fmt.Sprint("group", i/10), fmt.Sprint("structure", i/100), fmt.Sprint("rules", i/100)
		if i%100 == 0 {
			records = append(records, structure(structureID, fiveTiles), ruleset(rulesID, list...))
		}
		if i%10 == 0 {
			records = append(records, with(group(groupID, byStructure(structureID), ruledBy(rulesID)), changes...))
		}
		records = append(records, product(fmt.Sprint("product", i), groupID, money.Cents(1000+i)))
	}
	return records
}

func BenchmarkQuote(b *testing.B) {
	plain, terms := shop(models.TaxExclusive, rentalCatalog(500, threeRules)...), shop(models.TaxExclusive, append(rentalCatalog(500, threeRules), orderTerms()...)...)
	for _, count := range []int{20, 500} {
		input := &models.QuoteInput{From: aWeek.From, Till: aWeek.Till, DiscountPercentage: new(dec("12.5")), CouponCode: new("TEN")}
		for i := range count {
			input.Lines = append(input.Lines, itemLine(fmt.Sprint("product", i*500/count), 1+i%3))
		}
		b.Run(fmt.Sprint(count, " lines"), benchmarkQuote(plain, *input))
		input.TaxRegion, input.FeeIDs = new("region 1234"), []string{"delivery"}
		input.Instalments = []*models.InstalmentTerm{{Name: "Down", Percentage: new(dec("50"))}, {Name: "Rest", DaysBeforePickup: new(14)}}
		if q := must(terms.Quote(input, now)); len(q.Fees) != 5 || len(q.MissedPromotions) != 19 || len(q.TaxValues) != 2 {
			b.Fatal("not all terms apply:", allAmounts(q))
		}
		b.Run(fmt.Sprint(count, " lines with terms"), benchmarkQuote(terms, *input))
	}
}

func benchmarkQuote(s *engine.Snapshot, input models.QuoteInput) func(*testing.B) {
	return func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			must(s.Quote(&input, now))
		}
	}
}

// orderTerms has 2,000 regions, and 5 fees and 20 promotions that all hold. Half of those have a scope of half the groups.
func orderTerms() records {
	var regions []string
	for i := range 2000 {
		regions = append(regions, fmt.Sprint("Region ", i), "5 9.5c")
	}
	half := &models.LineScope{}
	for i := range 25 {
		half.ProductGroupIDs = append(half.ProductGroupIDs, fmt.Sprint("group", 2*i))
	}
	all := records{
		regional("standard", "21", regions...), fee("waiver", `"percentage": "10", "beforeDiscounts": true, "scope": {"productTypes": ["RENTAL"]}`),
		fee("delivery", `"mode": "OPT_IN", "percentage": "25", "atLeastInCents": 10000, "taxFollowsLines": true`), fee("minimum", `"topUpToInCents": 100000000`),
		fee("cleaning", `"amountInCents": 100, "perPieceInCents": 25, "scope": `+shown(half)), fee("levy", `"percentage": "1", "taxFollowsLines": true, "scope": `+shown(half)),
	}
	for i := range 20 {
		all = append(all, promotion(fmt.Sprint("promotion", i), fmt.Sprintf(`"percentage": "%d", "minimumInCents": %d, "validTill": "2031-01-01T00:00:00Z", "scope": %s`,
			1+i, i*10_000, shown([]*models.LineScope{nil, half}[i%2]))))
	}
	return all
}

// BenchmarkConfigured includes making the pricer.
func BenchmarkConfigured(b *testing.B) {
	s := catalogOf(
		group("banners", forSale, measuredBy("width,in,1,200,0.25", "height,in,1,100,0.25"), offering("speed"), betweenRuns(models.BetweenInterpolate)),
		charging(product("banner", "banners", 500), charge("AREA width height", "50=300 200=260 =220.5", dividedBy("144"), raisedTo("6"), byLine, graduated),
			charge("PIECES", "5=700 10=650 =600", byLine)),
		choice("finish", "banners", 1, 4, measuredOption("hem", charge("PERIMETER width height", "=50", dividedBy("12"), roundedTo("1"))),
			excluding(option("gloss", ofBase("10")), "matt"), option("matt"), requiring(option("eyelets", row(1, 0, 0, forEvery(1, "300"))), "hem"),
			option("boxes", row(1, 1, 400), row(25, 25, 2000))),
		choice("speed", "", 0, 1, option("rush", ofTotal("50"))))
	ids, measures := []string{"hem", "gloss", "eyelets", "boxes", "rush"}, given("width=37.25 height=61.5")
	b.ReportAllocs()
	for b.Loop() {
		must(pricerFor(s, engine.Period{}).ConfiguredWithMeasures("banner", 12, ids, measures))
	}
}

// A quarter of the options is chosen. The others are of the total, by the foot, or excluded by a chosen one.
func BenchmarkConfigurator(b *testing.B) {
	for _, count := range []int{20, 200, 2000} {
		records := []models.Record{group("banners", forSale, measuredBy("width,ft,1", "height,ft,1")), charging(product("banner", "banners", 0), charge("AREA width height", "=300"))}
		var ids []string
		for first := 0; first < count; first += 200 {
			options := choice(fmt.Sprint("extras", first), "banners", 0, 200)
			for i := first; i < min(count, first+200); i += 4 {
				id := fmt.Sprint("option", i)
				options.Options, ids = append(options.Options, option(id, row(1, 0, 100)), option(id+"a", ofTotal("1")),
					requiring(measuredOption(id+"b", charge("PERIMETER width height", "=50")), id), excluding(option(id+"c"), id)), append(ids, id)
			}
			records = append(records, options)
		}
		s, measures := catalogOf(records...), given("width=2.5 height=5")
		b.Run(fmt.Sprint(count, " options"), func(b *testing.B) {
			for b.Loop() {
				must(pricerFor(s, engine.Period{}).ConfiguratorWithMeasures("banner", new(3), ids, measures))
			}
		})
	}
}

func BenchmarkCheapest(b *testing.B) {
	const shared = "cheapest, 1 hour=0.2, 2 hours=0.35, 3 hours=0.5, 4 hours=0.6, 6 hours=0.75, 8 hours=0.85, 12 hours=0.95, 1 day=1, 36 hours=1.45, " +
		"2 days=1.9, 3 days=2.7, 4 days=3.4, 5 days=4.1, 1 week=5.2, 10 days=7.3, 2 weeks=9.9, "
	weeks := rental{zone: amsterdam, structure: shared + "3 weeks=14.5, 4 weeks=18.5, 13 weeks=55, 52 weeks=190"}
	months := rental{zone: amsterdam, structure: shared + "1 month=19, 3 months=55, 6 months=101, 1 year=190"}
	for _, tc := range []struct {
		name   string
		tiles  rental
		period engine.Period
	}{{"week", weeks, aWeek}, {"ten years", weeks, tenYears}, {"week with month tiles", months, aWeek}, {"ten years with month tiles", months, tenYears}} {
		b.Run(tc.name+"/warm", benchmarkItem(tc.tiles.snapshot(), tc.period))
		// The first call after a structure has changed solves its table. The change itself is counted too.
		b.Run(tc.name+"/cold", func(b *testing.B) {
			s, changed := tc.tiles.snapshot(), []models.Record{structure("structure", tc.tiles.structure)}
			for b.Loop() {
				priceOf(s.With(changed, nil), "item", tc.period)
			}
		})
	}
}

// These rules can free no rental, so that each ruleset is searched to the end.
func BenchmarkFindings(b *testing.B) {
	long := longerThan(2 * day)
	records := rentalCatalog(8000, rules{pickup(free, "15:00", long), giveBack(free, "10:00", long), weekly("Sun", "Sun", longerThan(3*day)), threeRules[2]})
	for i := range 2000 {
		groupID := fmt.Sprint("prints", i/10)
		var rows []*models.QuantityPrice
		for size := 100; size <= 2000; size += 100 {
			rows = append(rows, row(size, size, money.Cents(size)))
		}
		if i%10 == 0 {
			records = append(records, group(groupID, byRunSize), choice("finish"+groupID, groupID, 0, 1, option("gloss"+groupID, rows...)))
		}
		records = append(records, product(fmt.Sprint("print", i), groupID, 0, rows...))
	}
	s := catalogOf(append(records, inZone(amsterdam))...)
	for b.Loop() {
		if found := s.Findings(now); len(found) > 0 {
			b.Fatal(found[0].Description)
		}
	}
}
