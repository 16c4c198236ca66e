package engine_test

import (
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// worked is a price worked out from the rules; source says how.
type worked struct {
	source string
	rental rental
	period engine.Period
	want   money.Cents
	label  string
}

func checkWorked(t *testing.T, rows []worked) {
	t.Helper()
	for _, tc := range rows {
		price := tc.rental.price(tc.period)
		expect(t, tc.source, fmt.Sprintf("%d for %s", price.PriceEachInCents, *price.ChargeLabel()), fmt.Sprintf("%d for %s", tc.want, tc.label))
		expect(t, tc.source+", explained", explainedSum(price), tc.want)
	}
}

const amsterdam = "Europe/Amsterdam"

func TestPriceTypes(t *testing.T) {
	monthly := rental{group: per(models.PerMonth)}
	checkWorked(t, []worked{
		{"13 × 24 hours × 100", rental{base: 100, group: hourly}, between("2030-01-01 12:00", "2030-01-14 12:00"), 31200, "13 days"},
		{"one second starts a day", rental{}, lasting(1), 1000, "1 hour"},
		{"a day to its last second", rental{}, lasting(day), 1000, "1 day"},
		{"one second more starts a second day", rental{}, lasting(day + 1), 2000, "25 hours"},
		{"the label rounds up to whole hours", rental{}, lasting(3*day - minute), 3000, "3 days"},
		{"2401 hours are 101 started days", rental{}, lasting(100*day + hour), 101_000, "2401 hours"},
		{"no time costs nothing", rental{}, lasting(0), 0, "0 days"},
		{"8 days are 2 started weeks", rental{group: per(models.PerWeek)}, lasting(8 * day), 2000, "8 days"},
		{"a fixed price", rental{group: priced(models.PriceFixed)}, lasting(9 * day), 1000, "9 days"},
		{"a fixed price for no time", rental{group: priced(models.PriceFixed)}, lasting(0), 1000, "0 days"},
		{"no price", rental{group: priced(models.PriceNone)}, lasting(day), 0, "1 day"},
		{"raised to the minimum of 2 days", rental{group: atLeast(2 * day)}, lasting(hour), 2000, "2 days"},
		{"July is one month", monthly, between("2030-07-01", "2030-08-01"), 1000, "31 days"},
		{"February and a day are two", monthly, between("2030-02-01", "2030-03-02"), 2000, "29 days"},
		{"31 January to 28 February is one month", monthly, between("2030-01-31", "2030-02-28"), 1000, "28 days"},
		{"and a second later it is two", monthly, between("2030-01-31", "2030-02-28 00:00:01"), 2000, "673 hours"},
		{"months count from the start, not from 28 February", monthly, between("2030-01-31", "2030-03-31"), 2000, "59 days"},
		{"ten years are 120 months", monthly, between("2030-01-01", "2040-01-01"), 120_000, "3652 days"},
		{"without dates a month is 30 days", monthly, lasting(31 * day), 2000, "31 days"},
	})
}

func TestClockChanges(t *testing.T) {
	daily, byHour := rental{zone: amsterdam}, rental{zone: amsterdam, base: 100, group: hourly}
	checkWorked(t, []worked{
		{"noon to noon in spring", daily, between("2030-03-30 12:00", "2030-03-31 12:00"), 1000, "1 day"},
		{"noon to noon in autumn", daily, between("2030-10-26 12:00", "2030-10-27 12:00"), 1000, "1 day"},
		{"a short night by stopwatch", byHour, between("2030-03-30 22:00", "2030-03-31 06:00"), 700, "7 hours"},
		{"a long night by stopwatch", byHour, between("2030-10-26 22:00", "2030-10-27 06:00"), 900, "9 hours"},
		{"24½ hours by stopwatch stop at 24", daily, between("2030-10-26 12:00", "2030-10-27 11:30"), 1000, "1 day"},
		{"45 minutes in which the wall goes back", byHour, between("2030-10-27T02:30:00+02:00", "2030-10-27T02:15:00+01:00"), 100, "1 hour"},
		{"a skipped 02:30 is 03:30", byHour, between("2030-03-31 02:30", "2030-03-31 04:30"), 100, "1 hour"},
		{
			"an exclusion from the first 02:45 adds nothing to an end at the second 02:15", rental{zone: amsterdam, rules: rules{weekly("Sun 02:45", "Sun")}},
			between("2030-10-25 02:15", "2030-10-27T02:15:00+01:00"), 2000, "2 days",
		},
		{"a skipped midnight is 01:00", rental{zone: "America/Sao_Paulo"}, between("2018-11-03", "2018-11-04"), 2000, "25 hours"},
		{"a repeated 02:00 is the first", byHour, between("2030-10-27 02:00", "2030-10-27 03:00"), 200, "2 hours"},
	})
}

func TestRoundUp(t *testing.T) {
	tiles := rental{structure: "3 days=2.5, 1 day=1"}
	several := rental{structure: "1 day=1, hour=0.1, day=0.5, week=2"}
	months := rental{structure: "30 days=25, 1 month=20, 2 months=36"}
	checkWorked(t, []worked{
		{"a tile covers its last second", tiles, lasting(day), 1000, "tile 1 day"},
		{"one more second takes the next: 1000 × 2.5", tiles, lasting(day + 1), 2500, "tile 3 days"},
		{"with no unit it stays at the longest", tiles, lasting(40 * day), 2500, "40 days"},
		{"no time costs nothing", tiles, lasting(0), 0, "0 days"},
		{"1001 × 2.5 = 2502.5", rental{base: 1001, structure: tiles.structure}, lasting(3 * day), 2503, "tile 3 days"},
		{"the cheaper of two equally long", rental{structure: "7 days=5, 1 week=4"}, lasting(2 * day), 4000, "tile 1 week"},
		{"the shortest, though a longer is cheaper", rental{structure: "6 days=6, 1 week=5"}, lasting(6 * day), 6000, "tile 6 days"},
		{"5000 × (1 + 3 × 0.5)", rental{base: 5000, structure: "1 day=1, day=0.5"}, lasting(4 * day), 12500, "4 days"},
		{"1 × (0.3 + 0.3) is rounded once", rental{base: 1, structure: "1 day=0.3, day=0.3"}, lasting(2 * day), 1, "2 days"},
		{"1 + 2 days × 0.5 + 2 started hours × 0.1", several, lasting(3*day + hour + 1), 2200, "74 hours"},
		{"6 hours × 0.1 cost no more than a day: 1 + 0.5", several, lasting(day + 6*hour), 1500, "30 hours"},
		{"6 days × 0.5 cost no more than a week: 1 + 2", several, lasting(7 * day), 3000, "7 days"},
		{"1 + a week + 2 days: 1 + 2 + 1", several, lasting(10 * day), 4000, "10 days"},
		{"whole units from the largest down, though dearer", rental{structure: "day=1, week=9"}, lasting(7 * day), 9000, "7 days"},
		{"units alone: a year, a month and a day", rental{structure: "day=1, month=20, year=200"}, lasting(396 * day), 221_000, "396 days"},
		{"neither tiles nor units", rental{structure: "cheapest"}, lasting(9 * day), 1000, "9 days"},
		{"without dates, a month ties with 30 days", months, lasting(30 * day), 20_000, "tile 1 month"},
		{"in February the month is the shorter", months, between("2030-02-01", "2030-03-02"), 25_000, "tile 30 days"},
		{"in July it is the longer", months, between("2030-07-01", "2030-08-01"), 20_000, "tile 1 month"},
		{"a leap year is one year", rental{structure: "1 year=100, day=1"}, between("2028-01-01", "2029-01-01"), 100_000, "tile 1 year"},
		{"months come first: to 25 February, then the week", rental{structure: "1 week=1, month=3"}, between("2030-01-25", "2030-03-04"), 4000, "38 days"},
	})
	expect(t, "the tile past the longest", several.price(lasting(9*day)).PriceTile().Name, "tile 1 day")
}

func TestOriginalFields(t *testing.T) {
	s := rental{structure: "1 week=5, day=1", rules: rules{weekly("Sat", "Sun"), always(percent("10"))}}.snapshot()
	for _, tc := range []struct {
		source  string
		request engine.Request
		want    string
	}{
		{"with no rule: 5 + 2 days; with them, a week + 10%", engine.Request{Period: between("2030-06-03", "2030-06-12")}, `[777600,"9 days",7000,5500]`},
		{"by length alone", engine.Request{Period: lasting(day)}, `[86400,"tile 1 week",null,5000]`},
		{"for a length of their own", engine.Request{Period: lasting(day), OriginalChargeLength: new(8 * day)}, `[691200,"8 days",6000,5000]`},
	} {
		p := must(must(s.Pricer(tc.request)).Item("item"))
		expect(t, tc.source, shown([]any{p.OriginalChargeLength(), p.OriginalChargeLabel(), must(p.OriginalPriceEachInCents()), p.PriceEachInCents}), tc.want)
	}
	monthly := rental{group: per(models.PerMonth), rules: rules{weekly("Sun", "Sun")}}.price(between("2030-02-01", "2030-03-02"))
	expect(t, "February and a day, and less than February without Sundays", shown([]any{must(monthly.OriginalPriceEachInCents()), monthly.PriceEachInCents}), "[2000,1000]")
	p := rental{group: forSale}.price(engine.Period{})
	expect(t, "with no period", shown([]any{p.From(), p.ChargeLength(), p.ChargeLabel(), p.OriginalChargeLength(), p.PriceEachInCents}), "[null,null,null,null,1000]")
}

func TestBadRequests(t *testing.T) {
	s := catalogOf(
		group("g"), product("item", "g", 1000), archived(product("old", "g", 1)), product("gold", "g", money.MaxCents),
		group("prints", byRunSize), product("cards", "prints", 0), archived(structure("oldTiles", "")), archived(ruleset("oldRules")),
	)
	for _, tc := range []struct {
		item    string
		request engine.Request
		want    string
	}{
		{"item", engine.Request{}, "INVALID"},
		{"item", engine.Request{Period: engine.Period{From: at("2030-01-01")}}, "INVALID till"},
		{"item", engine.Request{Period: engine.Period{Till: at("2030-01-01")}}, "INVALID from"},
		{"item", engine.Request{Period: between("2030-01-01 00:00:00.1", "2030-01-01 00:00:00.9")}, "INVALID till"},
		{"item", engine.Request{Period: engine.Period{From: at("2030-01-01"), Till: at("2030-01-02"), ChargeLength: new(1)}}, "INVALID chargeLength"},
		{"item", engine.Request{Period: between("2030-01-01", "2040-01-09")}, ""}, // 3,652 + 8 days
		{"item", engine.Request{Period: between("2030-01-01", "2040-01-09 00:00:01")}, "LIMIT_EXCEEDED till"},
		{"item", engine.Request{Period: lasting(3660*day + 1)}, "LIMIT_EXCEEDED chargeLength"},
		{"item", engine.Request{OriginalChargeLength: new(day)}, "INVALID originalChargeLength"},
		{
			"item", engine.Request{Period: lasting(-1), PriceStructureID: new("oldTiles"), PriceRulesetID: new("oldTiles")},
			"INVALID chargeLength, ARCHIVED priceStructureId, NOT_FOUND priceRulesetId",
		},
		{"g", engine.Request{Period: lasting(day)}, "NOT_FOUND"},
		{"old", engine.Request{Period: lasting(day)}, "ARCHIVED"},
		{"cards", engine.Request{Period: lasting(day)}, "NO_PRICE"},
		{"gold", engine.Request{Period: lasting(day)}, ""},
		{"gold", engine.Request{Period: lasting(day + 1)}, "AMOUNT_TOO_LARGE"},
	} {
		pricer, err := s.Pricer(tc.request)
		if err == nil {
			_, err = pricer.Item(tc.item)
		}
		expect(t, tc.item+" "+shown(tc.request), problems(err), tc.want)
	}
}

func TestOverridesAndArchivedTerms(t *testing.T) {
	s := catalogOf(
		structure("week", "1 week=4"), archived(structure("oldTiles", "1 week=2")),
		ruleset("sale", always(percent("-50"))), archived(ruleset("oldRules", always(percent("100")))),
		group("daily", ruledBy("oldRules")), product("bike", "daily", 1000), group("tiled", byStructure("oldTiles")), product("tent", "tiled", 1000),
		group("fixed", priced(models.PriceFixed)), product("delivery", "fixed", 1000), bundle("kit", part("daily", "bike", 1, "0")),
	)
	sixDays := between("2030-05-01", "2030-05-07")
	own, replaced := pricerFor(s, sixDays), must(s.Pricer(engine.Request{Period: sixDays, PriceStructureID: new("week"), PriceRulesetID: new("sale")}))
	for _, tc := range []struct {
		source, item string
		pricer       *engine.Pricer
		want         money.Cents
	}{
		{"an archived ruleset applies to nothing", "bike", own, 6000},
		{"an archived structure still prices its groups", "tent", own, 2000},
		{"1000 × 4 - 50%", "bike", replaced, 2000},
		{"inside a bundle too", "kit", replaced, 2000},
		{"a fixed price takes the rules, not the structure", "delivery", replaced, 500},
	} {
		expect(t, tc.source, must(tc.pricer.Item(tc.item)).PriceEachInCents, tc.want)
	}
}

func TestGroupGivesItsCheapestProduct(t *testing.T) {
	s := catalogOf(
		group("g"), archived(product("gone", "g", 1)), product("gold", "g", money.MaxCents), product("older", "g", 900), product("newer", "g", 900),
		ruleset("gift", always(percent("-100"))), group("gifts", ruledBy("gift")), product("dear", "gifts", 900), product("cheap", "gifts", 1),
		group("empty"),
	)
	pricer := pricerFor(s, between("2030-01-01", "2030-01-03"))
	expect(t, "the oldest of the cheapest live ones", must(pricer.Group("g")).ItemID(), "older")
	expect(t, "by price, not by base price", must(pricer.Group("gifts")).ItemID(), "dear")
	_, err := pricer.Group("empty")
	expect(t, "an empty group", problems(err), "NO_PRICE")
}

func TestOnePricerKeepsManyRulesetsApart(t *testing.T) {
	var records []models.Record
	for i := range 100 {
		id := fmt.Sprint(i)
		records = append(records, ruleset("rules"+id, always(amount(money.Cents(i)))), group("g"+id, ruledBy("rules"+id)), product(id, "g"+id, 1000))
	}
	pricer := pricerFor(catalogOf(records...), between("2030-01-01", "2030-01-02"))
	var prices []*engine.ItemPrice
	for i := range 200 {
		prices = append(prices, must(pricer.Item(fmt.Sprint(i%100))))
	}
	for i, price := range prices {
		expect(t, price.ItemID(), price.PriceEachInCents, money.Cents(1000+i%100))
	}
}

func TestBundles(t *testing.T) {
	s := catalogOf(
		ruleset("closed", weekly("Sun", "Sun")), structure("tiles", "3 days=2.5"),
		group("cameras", byStructure("tiles"), ruledBy("closed")), product("camera", "cameras", 5000),
		group("lenses"), product("85mm", "lenses", 1500), product("50mm", "lenses", 999),
		bundle("kit", part("cameras", "camera", 1, "0"), part("lenses", "", 2, "12.5")),
		bundle("vault", part("lenses", "85mm", 1e9, "0")),
	)
	period := between("2030-06-07", "2030-06-10") // Friday to Monday
	breakdown := must(pricerFor(s, period).Bundle("kit"))
	var rows [][]any
	for _, p := range breakdown.Items {
		rows = append(rows, []any{p.BundleID(), p.BundleItemID(), p.ItemID(), p.ProductGroupID(), p.PriceEachInCents, p.Quantity, p.PriceInCents})
		expect(t, "explained", explainedSum(p), p.PriceEachInCents)
	}
	expect(t, "5000 × 2.5, and 999 × 3 less 12.5% = 2622.375", shown(rows),
		`[["kit","kit/0","camera","cameras",12500,1,12500],["kit","kit/1","50mm","lenses",2622,2,5244]]`)
	expect(t, "12500 + 5244, after 2 × (2997 - 2622)", shown([]any{breakdown.PriceInCents, breakdown.DiscountInCents}), "[17744,750]")

	p := priceOf(s, "kit", period)
	expect(t, "the sums, and the longest length", shown([]any{p.PriceEachInCents, p.PeriodPriceInCents, must(p.OriginalPriceEachInCents()), p.ChargeLabel()}),
		`[17744,18494,18494,"3 days"]`)
	expect(t, "no terms of its own", shown([]any{p.PriceTile(), p.PriceStructure(), p.PriceRuleset(), p.PriceRuleValues(), p.ProductGroupID()}),
		"[null,null,null,null,null]")
	expect(t, "explained", explainedSum(p), 17744)
	expect(t, "12500 + 2 × 2997", must(must(s.Pricer(engine.Request{Period: period, IgnoreDiscount: true})).Item("kit")).PriceEachInCents, 18494)

	_, err := must(s.Pricer(engine.Request{Period: lasting(3000 * day), PriceStructureID: new("tiles")})).Bundle("camera")
	expect(t, "a product is no bundle", problems(err), "NOT_FOUND")
	_, err = pricerFor(s.With([]models.Record{product("85mm", "lenses", 1e7)}, nil), lasting(day)).Bundle("vault")
	expect(t, "10^7 × 10^9", problems(err), "AMOUNT_TOO_LARGE")
}

func TestCalendar(t *testing.T) {
	s := rental{zone: amsterdam, rules: rules{weekly("Sat", "Sun", percent("50"))}}.snapshot()
	var rows [][]any
	for _, p := range must(s.Calendar("item", *at("2030-10-25T10:00:00Z"), 4, day)) {
		rows = append(rows, []any{p.From(), p.PriceEachInCents})
	}
	expect(t, "noon stays noon; half, all, half and none of the day is weekend", shown(rows),
		`[["2030-10-25T12:00:00+02:00",1250],["2030-10-26T12:00:00+02:00",1500],["2030-10-27T12:00:00+01:00",1250],["2030-10-28T12:00:00+01:00",1000]]`)

	for _, p := range must(s.Calendar("item", *at("2030-03-29 12:00"), 3, day-30*minute)) {
		expect(t, "under a day is never two days, from "+p.From().String(), p.PeriodPriceInCents, 1000)
	}
	_, err := s.Calendar("nothing", *at("2030-01-01"), 367, 0)
	expect(t, "all errors", problems(err), "LIMIT_EXCEEDED days, INVALID length, NOT_FOUND itemId")
}

func TestByLength(t *testing.T) {
	s := rental{rules: rules{weekly("Sun", "Sun")}}.snapshot()
	lengths := []int{2 * day, hour}
	undated, fromSaturday := must(s.ByLength("item", nil, lengths)), must(s.ByLength("item", at("2030-06-08"), lengths))
	expect(t, "without rules", [...]money.Cents{undated[0].PriceEachInCents, undated[1].PriceEachInCents}, [...]money.Cents{2000, 1000})
	expect(t, "with a free Sunday", fromSaturday[0].PriceEachInCents, 1000)
	_, err := s.ByLength("item", nil, []int{day, 0, 3661 * day})
	expect(t, "all errors", problems(err), "INVALID lengths[1], LIMIT_EXCEEDED lengths[2]")
}
