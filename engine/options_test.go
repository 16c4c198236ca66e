package engine_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func printShop() *engine.Snapshot {
	return catalogOf(
		group("cards", forSale, byRunSize),
		product("plain", "cards", 0, row(1000, 1000, 6000), row(100, 100, 2000), row(2000, 0, 1000, forEvery(1000, "4500"))),
		product("colour", "cards", 0, row(100, 100, 3000), row(1000, 1000, 9000)), product("blank", "cards", 0),
		choice("speed", "cards", 1, 1, option("slow"), option("fast", row(100, 1000, 900), row(1, 1000, 1500, only("colour")))),
		choice("extras", "cards", 0, 3,
			option("corners", row(100, 5000, 500, forEvery(1000, "1255")), row(1000, 1000, 1500)),
			option("gloss", ofBase("15")), option("trade", ofBase("-60")), option("staff", ofBase("-70"))),
		group("bikes"), product("bike", "bikes", 2500), choice("cover", "bikes", 0, 1, option("waiver", ofBase("10"))),
	)
}

func TestConfigured(t *testing.T) {
	pricer := pricerFor(printShop(), lasting(3*day))
	for _, tc := range []struct {
		source, product string
		quantity        int
		options, want   string
	}{
		{"an exact run size, and an option with no rows", "plain", 100, "slow", "2000 +0 = 2000"},
		{"1000 + 2.501 × 4500 = 12254.5", "plain", 2501, "slow", "12255 +0 = 12255"},
		{"500 + 0.1 × 1255 = 625.5", "plain", 100, "slow corners", "2000 +0 +626 = 2626"},
		{"an exact row beats a range", "plain", 1000, "corners fast", "6000 +1500 +900 = 8400"},
		{"a row for the product beats a general one", "colour", 100, "fast", "3000 +1500 = 4500"},
		{"a percentage is of the base alone", "plain", 100, "fast gloss", "2000 +900 +300 = 3200"},
		{"-1200 and -1400 are cut where 2000 + 300 runs out", "plain", 100, "trade staff gloss slow", "2000 -1200 -1100 +300 +0 = 0"},
		{"2 × 3 days × 2500, and 10%", "bike", 2, "waiver", "15000 +1500 = 16500"},

		{"no row", "plain", 500, "slow", `NO_PRICE quantity {"below":100,"above":1000}`},
		{"no row for an option", "plain", 2000, "gloss fast", `NO_PRICE optionIds[1] {"below":1000,"above":null}`},
		{"no rows at all", "blank", 100, "slow", `NO_PRICE quantity {"below":null,"above":null}`},
		{"too few", "plain", 100, "", "INVALID optionIds"},
		{"too many", "plain", 100, "slow fast", "INVALID optionIds"},
		{"every bad choice", "plain", 0, "slow slow waiver speed", "INVALID quantity, INVALID optionIds[1], INVALID optionIds[2], NOT_FOUND optionIds[3]"},
		{"an unknown product", "cards", 1e9 + 1, "", "NOT_FOUND productId, LIMIT_EXCEEDED quantity"},
	} {
		price, err := pricer.Configured(tc.product, tc.quantity, strings.Fields(tc.options))
		got := problems(err)
		if err == nil {
			got = fmt.Sprint(price.BasePriceInCents)
			for _, o := range price.Options {
				got += fmt.Sprintf(" %+d", o.PriceInCents)
			}
			got += fmt.Sprint(" = ", price.PriceInCents)
		} else if nearest := models.Problems(err)[0].Nearest; nearest != nil {
			got += " " + shown(nearest)
		}
		expect(t, tc.source, got, tc.want)
	}
}

// randomRows lays ranges and exact rows over the quantities up to 40, in any order.
func randomRows(random *rand.Rand, changes ...rowChange) (rows []*models.QuantityPrice) {
	add := func(start, end int) {
		rate := forEvery(1+random.IntN(7), pick(random, "0", "0.5", "33.333333", "120"))
		rows = append(rows, with(row(start, end, money.Cents(random.IntN(1000)), rate), changes...))
	}
	for start := 1 + random.IntN(50); start < 30; {
		end := start + 1 + random.IntN(8)
		if random.IntN(6) == 0 {
			add(start, 0)
			break
		}
		add(start, end)
		start = end + 1 + pick(random, 0, random.IntN(20))
	}
	for _, quantity := range random.Perm(40)[:random.IntN(4)] {
		add(quantity+1, quantity+1)
	}
	random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	return rows
}

// scan looks at every row, and returns the price of the best one that holds.
func scan(rows []*models.QuantityPrice, productID string, quantity int) (price money.Cents, found bool) {
	best := 0
	for _, r := range rows {
		if quantity < r.StartQty || r.EndQty != nil && quantity > *r.EndQty || r.ProductID != nil && *r.ProductID != productID {
			continue
		}
		rank := 1
		if r.ProductID != nil {
			rank += 2
		}
		if r.EndQty != nil && *r.EndQty == r.StartQty {
			rank++
		}
		if rank > best {
			best, price = rank, r.PriceInCents+rounded(ratio(quantity, r.Qty), ratio(r.PricePerQtyInCents.Millionths(), 1e6))
		}
	}
	return price, best > 0
}

func TestTablesAgreeWithAPlainScan(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range 300 {
		rows := slices.Concat(randomRows(random), randomRows(random, only("item")), randomRows(random, only("other")), []*models.QuantityPrice{row(45, 45, 1, only("other"))})
		pricer := pricerFor(catalogOf(group("g", forSale), product("item", "g", 0), choice("c", "g", 1, 1, option("o", rows...))), engine.Period{})
		closest := func(quantity, step int) *int {
			for ; quantity >= 1 && quantity <= 50; quantity += step {
				if _, found := scan(rows, "item", quantity); found {
					return &quantity
				}
			}
			return nil
		}
		for quantity := 1; quantity <= 50; quantity++ {
			price, err := pricer.Configured("item", quantity, []string{"o"})
			switch want, found := scan(rows, "item", quantity); {
			case found != (err == nil):
				t.Errorf("a scan finds a row: %t, but the engine says %v", found, err)
			case found:
				expect(t, "the price", price.PriceInCents, want)
			default:
				expect(t, "the nearest", shown(models.Problems(err)[0].Nearest), shown(models.Nearest{Below: closest(quantity, -1), Above: closest(quantity, 1)}))
			}
			if t.Failed() {
				t.Fatalf("for %d in %s", quantity, shown(rows))
			}
		}
	}
}

func TestConfigurator(t *testing.T) {
	pricer := pricerFor(printShop(), engine.Period{})
	offers := func(c *engine.Configurator) (text string) {
		for _, group := range c.OptionGroups {
			text += fmt.Sprintf("%s %t:", group.OptionGroup.Name, group.Complete)
			for _, offer := range group.Options {
				text += fmt.Sprintf(" %s%s", map[bool]string{true: "*"}[offer.Chosen], shown(offer.PriceInCents))
				if !offer.Available() {
					text += "!"
				}
			}
			text += "; "
		}
		return text
	}

	c := must(pricer.Configurator("plain", nil, []string{"fast"}))
	var sizes [][]any
	for _, size := range c.RunSizes {
		sizes = append(sizes, []any{size.Quantity, size.EndQuantity, size.PriceInCents, size.PricePerPieceInCents, size.Available()})
	}
	expect(t, "each run size + 900, while fast has a row", shown(sizes), `[[100,100,2900,"29",true],[1000,1000,6900,"6.9",true],[2000,null,null,null,false]]`)
	expect(t, "with no quantity", offers(c), "speed true: null *null; extras true: null null null null; ")
	expect(t, "no price yet", c.Price, nil)

	c = must(pricer.Configurator("plain", new(2000), []string{"gloss"}))
	expect(t, "on a base of 10000: 500 + 2 × 1255, 15%, -60%, -70%", offers(c), "speed false: 0 null!; extras true: 3010 *1500 -6000 -7000; ")
	expect(t, "no price with a choice missing", c.Price, nil)
	expect(t, "nor with one that is not available", must(pricer.Configurator("plain", new(2000), []string{"fast"})).Price, nil)
	expect(t, "10000 + 15%", must(pricer.Configurator("plain", new(2000), []string{"gloss", "slow"})).Price.PriceInCents, 11_500)

	_, err := pricer.Configurator("plain", new(0), []string{"slow", "fast"})
	expect(t, "bad choices", problems(err), "INVALID quantity, INVALID optionIds")
	_, err = pricer.Configurator("bike", new(1), nil)
	expect(t, "a rental needs a period", problems(err), "INVALID productId")
}

func TestFromPrice(t *testing.T) {
	s := catalogOf(
		structure("tiles", "4 hours=0.6, 1 day=1, day=0.5"), group("tiled", byStructure("tiles")),
		archived(product("gone", "tiled", 1)), product("large", "tiled", 3000), product("small", "tiled", 2000),
		group("daily", atLeast(2*day)), product("van", "daily", 5000),
		choice("cover", "daily", 1, 1, option("full", ofBase("20")), option("basic", ofBase("5"))), choice("extras", "daily", 0, 1, option("map", row(1, 0, 100))),
		group("prints", byRunSize), product("flyer", "prints", 0, row(100, 100, 1000), row(500, 500, 2000)),
		choice("fold", "prints", 1, 1, option("half", row(500, 500, 300))), group("empty"),
	)
	for _, tc := range []struct {
		source, group string
		period        engine.Period
		want          string
	}{
		{"the shortest tile: 2000 × 0.6", "tiled", engine.Period{}, `["small",1,"tile 4 hours",1200]`},
		{"2000 × (1 + 2 × 0.5)", "tiled", lasting(3 * day), `["small",1,"3 days",4000]`},
		{"the minimum of 2 × 5000, and the 5% that must be chosen", "daily", engine.Period{}, `["van",1,"2 days",10500]`},
		{"100 cannot be folded, so 2000 + 300", "prints", engine.Period{}, `["flyer",500,null,2300]`},
	} {
		from := must(s.FromPrice(engine.Get[*models.ProductGroup](s, tc.group), tc.period))
		expect(t, tc.source, shown([]any{from.Product.ID, from.Quantity, from.ChargeLabel, from.PriceInCents}), tc.want)
	}
	expect(t, "no product", must(s.FromPrice(engine.Get[*models.ProductGroup](s, "empty"), engine.Period{})), nil)
}

func TestFromPriceIsTheLeastOfAllOrders(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range 200 {
		g := group("g", byRunSize)
		s := catalogOf(g, product("item", "g", 0, randomRows(random)...), choice("c", "g", 1, 1, option("a", randomRows(random)...), option("b", randomRows(random)...)))
		var least, got *money.Cents
		for quantity := 1; quantity <= 50; quantity++ {
			for _, id := range []string{"a", "b"} {
				if price, err := pricerFor(s, engine.Period{}).Configured("item", quantity, []string{id}); err == nil && (least == nil || price.PriceInCents < *least) {
					least = &price.PriceInCents
				}
			}
		}
		if from := must(s.FromPrice(g, engine.Period{})); from != nil {
			got = &from.PriceInCents
		}
		if shown(got) != shown(least) {
			t.Fatalf("got %s, want %s, in %s", shown(got), shown(least), shown(s.Catalog()))
		}
	}
}
