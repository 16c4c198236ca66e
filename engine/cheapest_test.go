package engine_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func TestCheapest(t *testing.T) {
	tiles := rental{base: 10_000, structure: "cheapest, 1 day=1, 3 days=2.5, 1 week=5"}
	months := rental{structure: "cheapest, 1 day=1, 1 month=20, 1 year=200"}
	checkWorked(t, []worked{
		{"1 + 1", tiles, lasting(2 * day), 20_000, "2 days"},
		{"a week ties with 2.5 + 2.5, and is one tile", tiles, lasting(6 * day), 50_000, "tile 1 week"},
		{"5 + 1", tiles, lasting(8 * day), 60_000, "8 days"},
		{"521 × 5 + 2.5", tiles, lasting(3650 * day), 26_075_000, "3650 days"},
		{"4 + 4 days beat the greedy 5 + 3", rental{base: 100, structure: "cheapest, 1 day=10, 4 days=25, 5 days=30"}, lasting(8 * day), 5000, "8 days"},
		{"a longer tile that is cheaper", rental{structure: "cheapest, 6 days=6, 1 week=5"}, lasting(day), 5000, "tile 1 week"},
		{"it does not stay at the longest: 3 × 2", rental{structure: "cheapest, 2 days=2"}, lasting(5 * day), 6000, "5 days"},
		{"units where they are cheaper: 2 + 3 × 0.5", rental{structure: "cheapest, 2 days=2, day=0.5"}, lasting(5 * day), 3500, "5 days"},
		{"tiles where they are: 3 × 2", rental{structure: "cheapest, 2 days=2, day=3"}, lasting(5 * day), 6000, "5 days"},
		{"units alone", rental{structure: "cheapest, day=0.5"}, lasting(5 * day), 2500, "5 days"},
		{"free tiles", rental{structure: "cheapest, 1 hour=0, 1 day=1"}, lasting(5 * day), 0, "5 days"},
		{"February and 3 days", months, between("2030-02-01", "2030-03-04"), 23_000, "31 days"},
		{"as long, but all July", months, between("2030-07-01", "2030-08-01"), 20_000, "tile 1 month"},
		{"a year, 2 months and a day", months, between("2030-01-31", "2031-04-01"), 241_000, "425 days"},
	})
	expect(t, "a set has no tile", tiles.price(lasting(8*day)).PriceTile(), nil)
	expect(t, "a tie goes to rounding up", rental{structure: "cheapest, 1 day=1, day=1"}.price(lasting(2*day)).PriceTile().Name, "tile 1 day")
}

// reach is how far some tiles or units go: calendar months first, if there is a start, and then seconds.
type reach struct {
	start           *time.Time
	months, seconds int
}

func (r reach) plus(quantity int, period models.TilePeriod) reach {
	switch {
	case r.start != nil && period == models.Months:
		r.months += quantity
	case r.start != nil && period == models.Years:
		r.months += 12 * quantity
	default:
		r.seconds += quantity * map[models.TilePeriod]int{
			models.Minutes: minute, models.Hours: hour, models.Days: day, models.Weeks: week, models.Months: 30 * day, models.Years: 365 * day,
		}[period]
	}
	return r
}

func (r reach) length() int {
	if r.months == 0 {
		return r.seconds
	}
	end := r.start.AddDate(0, r.months, 0)
	if end.Day() != r.start.Day() { // it ran over into the next month
		end = end.AddDate(0, 0, -end.Day())
	}
	return int(end.Sub(*r.start)/time.Second) + r.seconds
}

// bruteForce tries every count of every tile, and returns the least multiplier in millionths.
func bruteForce(tiles []*models.PriceTile, covered reach, length int) int64 {
	if covered.length() >= length {
		return 0
	}
	const impossible = math.MaxInt64 / 2
	if len(tiles) == 0 {
		return impossible
	}
	first := tiles[0]
	return min(bruteForce(tiles[1:], covered, length), first.Multiplier.Millionths()+bruteForce(tiles, covered.plus(first.Quantity, first.Period), length))
}

// roundedUp follows the rule for ROUND_UP one unit at a time. stayed says that time was left over.
func roundedUp(s *models.PriceStructure, start reach, length int) (millionths int64, stayed bool) {
	lengthOf := func(t *models.PriceTile) int { return start.plus(t.Quantity, t.Period).length() }
	tiles := slices.SortedFunc(slices.Values(s.PriceTiles), func(a, b *models.PriceTile) int { return a.Multiplier.Cmp(b.Multiplier) })
	byLength := func(a, b *models.PriceTile) int { return lengthOf(a) - lengthOf(b) }
	if covering := slices.DeleteFunc(slices.Clone(tiles), func(t *models.PriceTile) bool { return lengthOf(t) < length }); len(covering) > 0 {
		return slices.MinFunc(covering, byLength).Multiplier.Millionths(), false
	}
	longest := slices.MaxFunc(tiles, byLength)
	units := slices.DeleteFunc([]models.PriceTile{
		{Period: models.Years, Multiplier: s.Year}, {Period: models.Months, Multiplier: s.Month}, {Period: models.Weeks, Multiplier: s.Week},
		{Period: models.Days, Multiplier: s.Day}, {Period: models.Hours, Multiplier: s.Hour},
	}, func(unit models.PriceTile) bool { return unit.Multiplier.Sign() == 0 })
	if len(units) == 0 {
		return longest.Multiplier.Millionths(), true
	}
	return longest.Multiplier.Millionths() + unitsBeyond(units, start.plus(longest.Quantity, longest.Period), length), false
}

func unitsBeyond(units []models.PriceTile, covered reach, length int) int64 {
	one, next := units[0].Multiplier.Millionths(), covered.plus(1, units[0].Period)
	switch {
	case covered.length() >= length:
		return 0
	case next.length() <= length || len(units) == 1:
		return one + unitsBeyond(units, next, length)
	}
	return min(one, unitsBeyond(units[1:], covered, length))
}

// randomTiles returns the entries of a structure whose prices roughly follow length, and a length that brute force can manage.
func randomTiles(random *rand.Rand) (entries string, longest int) {
	type scale struct {
		sizes, units []string
		longest      int
	}
	chosen := pick(random,
		scale{[]string{"20 minutes", "30 minutes", "45 minutes", "70 minutes", "1 hour", "60 minutes", "4 hours"}, []string{"hour"}, 8 * hour},
		scale{[]string{"2 hours", "3 hours", "5 hours", "8 hours", "1 day", "24 hours", "2 days"}, []string{"hour", "day"}, 4 * day},
		scale{[]string{"2 days", "3 days", "5 days", "1 week", "7 days", "10 days", "30 days", "1 month"}, []string{"day", "week", "month"}, 70 * day},
		scale{[]string{"3 weeks", "4 weeks", "1 month", "31 days", "2 months", "5 months", "12 months", "1 year"}, []string{"week", "month", "year"}, 800 * day},
	)
	price := func(size string) string {
		minutes := structure("", size+"=1").PriceTiles[0].Length() / minute
		return fmt.Sprint(minutes*(random.IntN(8)+random.IntN(8)), "e-6")
	}
	var list []string
	for _, i := range random.Perm(len(chosen.sizes))[:1+random.IntN(4)] {
		list = append(list, chosen.sizes[i]+"="+price(chosen.sizes[i]))
	}
	for _, unit := range chosen.units {
		if random.IntN(4) == 0 {
			list = append(list, unit+"="+price("1 "+unit))
		}
	}
	return strings.Join(list, ", "), chosen.longest
}

func TestTilesAndRatesAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 600 {
		entries, longest := randomTiles(random)
		record, start := structure("", entries), reach{}
		if random.IntN(3) > 0 {
			start.start = new(time.Date(2031, time.Month(1+random.IntN(14)), pick(random, 1, 15, 28, 29, 30, 31), 9, 0, 0, 0, time.UTC))
		}
		// At a base price of a million cents, a price is its multiplier in millionths.
		rounding, cheapest := rental{base: 1e6, structure: entries}.snapshot(), rental{base: 1e6, structure: "cheapest, " + entries}.snapshot()
		card := rental{card: strings.ReplaceAll(entries, "e-6", "")}
		mixingCard := card.snapshot()
		card.group = roundingUp
		roundingCard := card.snapshot()
		for range 8 {
			step := pick(random, hour, day)
			if longest < day {
				step = 5 * minute
			}
			length := step*(1+random.IntN(longest/step)) + random.IntN(2)
			period := lasting(length)
			if start.start != nil {
				period = engine.Period{From: models.At(*start.start), Till: models.At(start.start.Add(time.Duration(length) * time.Second))}
			}
			up, stayed := roundedUp(record, start, length)
			best := bruteForce(record.PriceTiles, start, length)
			if !stayed {
				best = min(best, up)
			}
			for s, want := range map[*engine.Snapshot]int64{rounding: up, cheapest: best, roundingCard: up, mixingCard: best} {
				price := priceOf(s, "item", period)
				if price.PriceEachInCents != money.Cents(want) || explainedSum(price) != price.PriceEachInCents {
					t.Fatalf("%s for %s: want %d, got %d:\n%s", entries, shown(period), want, price.PriceEachInCents, explained(price))
				}
			}
		}
	}
}

func TestCheapestNeverCostsLessForLonger(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 200 {
		entries, longest := randomTiles(random)
		lengths := make([]int, 300)
		for i := range lengths {
			lengths[i] = 1 + random.IntN(pick(random, longest, longest, 3660*day))
		}
		slices.Sort(lengths)
		s := rental{base: money.Cents(1 + random.IntN(1e5)), structure: "cheapest, " + entries}.snapshot()
		prices := must(s.ByLength("item", pick(random, nil, at("2030-01-31"), at("2032-02-01")), lengths))
		for i, price := range prices[1:] {
			if price.PriceEachInCents < prices[i].PriceEachInCents {
				t.Fatalf("%s:\n%s\ncosts more than\n%s", entries, explained(prices[i]), explained(price))
			}
		}
	}
}

// The cheapest sets are solved as they are first needed, by whichever request comes first.
func TestCheapestIsSharedBetweenGoroutines(t *testing.T) {
	s := rental{structure: "cheapest, 1 hour=1, 100 days=1200"}.snapshot()
	var requests sync.WaitGroup
	for days := 1; days < 400; days += 25 {
		requests.Go(func() {
			want := 1000 * money.Cents(days/100*1200+min(days%100*24, 1200))
			expect(t, fmt.Sprint(days, " days"), priceOf(s, "item", lasting(days*day)).PriceEachInCents, want)
		})
	}
	requests.Wait()
}
