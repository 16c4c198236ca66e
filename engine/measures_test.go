package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func TestMeasuredPricesAndTheirExplanations(t *testing.T) {
	pricer := pricerFor(signShop(), lasting(2*day+1))
	for _, tc := range []struct {
		product           string
		quantity          int
		measures, options string
		want              money.Cents
		steps             string
	}{
		{"banner", 1, "width=2.5 HEIGHT=5", "", 3750, "area: 2.5 × 5 ft = 12.5 at USD 3.00 → 3750"},
		{"banner", 2, "width=3 height=5", "hem gloss rush", 17250, "area: 3 × 5 ft = 15 at USD 3.00, × 2 pieces → 9000; " +
			"hem, perimeter: 2 × (3 + 5) ft = 16 at USD 0.50, × 2 pieces → 1600; gloss: 10% of USD 90.00 → 900; rush: 50% of USD 115.00 → 5750"},
		{"poster", 1, "width=24 HÖHE=30", "", 1800, "area: 24 × 30 in ÷ 144 = 5, raised to the minimum of 6 at USD 3.00 → 1800"},
		{"poster", 1, "width=25 höhe=37", "", 1927, "area: 25 × 37 in ÷ 144 ≈ 6.423611 at USD 3.00 → 1927"},
		{"tiles", 3, "width=12 höhe=13", "", 450, "area: 12 × 13 in ÷ 144 ≈ 1.083333, rounded up to 1.5, for 3 pieces 4.5, " +
			"of which 2 at USD 1.00 plus USD 0.50 and 2.5 at USD 0.80 → 450"},
		{"copy", 1, "pages=300", "", 445, "For 49 hours → 0; Fixed price → 85; value: 300 pages at USD 0.012 → 360"},
		{"copy", 7, "pages=111", "", 1527, "For 49 hours → 0; Fixed price → 85; 6 more at USD 0.85 → 510; value: 111 pages at USD 0.012, × 7 pieces → 932"},
		{"shirt", 5, "", "", 3500, "pieces: 5 pieces at USD 7.00 → 3500"},
		{"shirt", 6, "", "", 3900, "pieces: 6 pieces at USD 6.50 → 3900"},
		{"cap", 6, "", "", 4150, "pieces: 6 pieces, of which 5 at USD 7.00 and 1 at USD 6.50 → 4150"},
		{"delivery", 1, "distance=0", "", 0, "value: 0 km → 0"},
		{"delivery", 1, "distance=10.1", "", 4500, "value: 10.1 km for USD 45.00 (up to 30 km) → 4500"},
		{"van", 1, "distance=380", "", 17000, "For 49 hours → 0; 3 days at USD 50.00 → 15000; value: 380 km, less 300 included for 3 days, leaves 80 at USD 0.25 → 2000"},
		{"job", 1, "", "rush fold", 53250, "For 49 hours → 0; Fixed price → 30000; rush: 50% of USD 355.00 → 17750; fold → 5500"},
		{"job", 1, "", "trade rush", 36000, "For 49 hours → 0; Fixed price → 30000; trade: -20% of USD 300.00 → -6000; rush: 50% of USD 240.00 → 12000"},
		{"card", 750, "", "", 6900, "A run of 750, at the price of 1000 → 6900"},
		{"leaflet", 1, "", "", 4900, "A run of 1, at the price of 500 → 4900"},
		// Varnish is halfway between 0.5 and 1⅓ cents, and not between those rounded. Foil has the row above.
		{"leaflet", 750, "", "varnish foil", 6491, "A run of 750, between 500 at USD 49.00 and 1000 at USD 69.00 → 5900; " +
			"varnish, between 500 at USD 0.005 and 1000 at USD 0.01333333 → 1; foil: 10% of USD 59.00 → 590"},
	} {
		price, err := pricer.ConfiguredWithMeasures(tc.product, tc.quantity, strings.Fields(tc.options), given(tc.measures))
		if err != nil {
			t.Errorf("%s: %v", tc.product, err)
			continue
		}
		var steps []string
		for _, step := range price.Explanation() {
			steps = append(steps, fmt.Sprintf("%s → %d", step.Description, step.AmountInCents))
		}
		expect(t, tc.product, price.PriceInCents, tc.want)
		expect(t, tc.product, strings.Join(steps, "; "), tc.steps)
	}
}

func TestMeasuresAndChoicesThatAreRefused(t *testing.T) {
	pricer := pricerFor(signShop(), engine.Period{})
	const sides = "width=1 height=1"
	for _, tc := range []struct {
		product                          string
		quantity                         int
		measures, options, want, message string
	}{
		{"banner", 1, "width=16.5 height=1", "", "INVALID measures[0].value", `the measure "width" must be from 1 to 16 ft, in multiples of 0.5, not 16.5`},
		{"banner", 1, "width=1.25 height=0.999999", "", "INVALID measures[0].value, INVALID measures[1].value", `"height" must be at least 1 ft, not 0.999999`},
		{"banner", 1, "height=1", "", "INVALID measures", `"banner" needs the measure "width": from 1 to 16 ft`},
		{"stand", 1, "height=1", "", "INVALID measures", `"stand" needs the measure "width"`},
		{"banner", 1, sides + " Width=2", "", "INVALID measures[2].name", `"width" is given twice; give one value, from 1 to 16 ft`},
		{"banner", 1, sides + " depth=2", "", "INVALID measures[2].name", `no measure "depth"; it takes "width" (from 1 to 16 ft, in multiples of 0.5) and "height" (at least 1 ft)`},
		{"job", 1, "depth=2", "", "INVALID measures[0].name", "it takes none"},
		{"job", 1, strings.Repeat("depth=2 ", 201), "", "LIMIT_EXCEEDED measures", "the limit is 200"},
		{"delivery", 1, "distance=30.000001", "", "NO_PRICE measures", `no price for 30.000001 km: the tiers of "value" end at 30 km`},
		{"sample", 4, "", "", "NO_PRICE quantity", "no price for 4 pieces"},
		{"leaflet", 1001, "", "", "NO_PRICE quantity", "the nearest is 1000"},
		{"copy", 1e9, "pages=1e12", "", "AMOUNT_TOO_LARGE measures", "9007199254740991"},
		{"banner", 1, "width=2 height=1e12", "", "AMOUNT_TOO_LARGE measures", "units"},

		{"banner", 1, sides, "gloss hem matt", "INVALID optionIds[2]", `"matt" cannot be chosen with "gloss"`},
		{"banner", 1, sides, "matt gloss", "INVALID optionIds[1]", `"gloss" cannot be chosen with "matt"`},
		{"banner", 1, sides, "gloss eyelets", "INVALID optionIds[1]", `"eyelets" can only be chosen with "hem" or "matt"`},
		{"banner", 1, sides, "boxed", "INVALID optionIds[0]", `"boxed" needs an option that "banners" does not offer`},
		{"shirt", 1, "", "rush", "INVALID optionIds[0]", `"rush" is not an option of "shirt"`},
	} {
		_, err := pricer.ConfiguredWithMeasures(tc.product, tc.quantity, strings.Fields(tc.options), given(tc.measures))
		if expect(t, tc.message, problems(err), tc.want); err != nil && !strings.Contains(err.Error(), tc.message) {
			t.Errorf("%q lacks %q", err, tc.message)
		}
	}
}

func TestItemPricesLeaveMeasurePricesOut(t *testing.T) {
	pricer := pricerFor(signShop(), lasting(day))
	var got []string
	for price, err := range pricer.Items([]string{"van", "shirt", "stand", "banner"}) {
		if got = append(got, problems(err)); err == nil {
			got[len(got)-1] = fmt.Sprint(price.PriceEachInCents)
		}
	}
	expect(t, "in a list", strings.Join(got, " "), "5000 0 2000 NO_PRICE")
	_, err := pricer.Item("banner")
	expect(t, "alone", problems(err), "NO_PRICE")
	expect(t, "the cheapest of a group that has a price", must(pricer.Group("banners")).ItemID(), "stand")
	_, err = pricer.Group("books")
	expect(t, "a group with none", problems(err), "NO_PRICE")
}

func TestConfiguratorWithMeasuresAndDependencies(t *testing.T) {
	pricer := pricerFor(signShop(), engine.Period{})
	for _, tc := range []struct {
		source            string
		quantity          *int
		measures, options string
		want              string
	}{
		{"3 × 5 ft cost 4500; rush is of that and the gloss", new(1), "width=3 height=5", "gloss",
			"hem 800, gloss 450, matt no, eyelets 300, rush 2475, soon 1000, boxed no: 4950"},
		{"rush would replace soon", new(1), "width=3 height=5", "matt soon",
			"hem 800, gloss no, matt 400, eyelets 300, rush 2450, soon 1000, boxed no: 5900"},
		{"a missing measure leaves open only what needs it", new(1), "width=3", "",
			`hem ?, gloss ?, matt 400, eyelets 300, rush ?, soon 1000, boxed no: "banner" needs the measure "height": at least 1 ft`},
		{"an unmet requirement", new(1), "width=1 height=1", "eyelets",
			`hem 200, gloss 30, matt 400, eyelets 300, rush 300, soon 1000, boxed no: "eyelets" can only be chosen with "hem" or "matt"`},
		{"an exclusion needs no quantity", nil, "", "matt", "hem ?, gloss no, matt ?, eyelets ?, rush ?, soon ?, boxed no: choose a quantity"},
	} {
		c := must(pricer.ConfiguratorWithMeasures("banner", tc.quantity, strings.Fields(tc.options), given(tc.measures)))
		var offers []string
		for _, group := range c.OptionGroups {
			for _, o := range group.Options {
				state := "?"
				if !o.Available() {
					state = "no"
				} else if o.PriceInCents != nil {
					state = fmt.Sprint(*o.PriceInCents)
				}
				offers = append(offers, o.Option.ID+" "+state)
			}
		}
		end := c.Reason
		if c.Price != nil {
			end = new(fmt.Sprint(c.Price.PriceInCents))
		}
		expect(t, tc.source, strings.Join(offers, ", ")+": "+*end, tc.want)
	}
	_, err := pricer.ConfiguratorWithMeasures("banner", nil, []string{"matt", "gloss"}, given("width=0"))
	expect(t, "what no further choice can mend", problems(err), "INVALID optionIds[1], INVALID measures[0].value")
}

func TestFromPricesWithMeasures(t *testing.T) {
	s := signShop().With([]models.Record{
		choice("urgency", "jobs", 1, 1, option("today", row(1, 0, 4000)), option("tomorrow", ofTotal("10"))),
		choice("binding", "jobs", 1, 1, requiring(option("glued", row(1, 0, 20000)), "fold"), option("sewn", row(1, 0, 25000))),
		group("mugs", forSale, byRunSize), charging(product("mug", "mugs", 0, row(10, 0, 100)), charge("PIECES", "11=1000 =500", byLine)),
	}, nil)
	for groupID, want := range map[string]string{
		"books": "book × 1: 114", // the least value is 24, and 85 + 28.8
		"vans":  "van × 1: 5000",
		"jobs":  "job × 1: 54000", // 10% of the base would be less than 4000, but 10% of 50000 is more
		"mugs":  "mug × 12: 6100", // the least run, of 10, costs 10100
		"next":  "card × 500: 4900",
	} {
		from := must(s.FromPrice(engine.Get[*models.ProductGroup](s, groupID), engine.Period{}))
		expect(t, groupID, fmt.Sprintf("%s × %d: %d", from.Product.ID, from.Quantity, from.PriceInCents), want)
	}
}

func TestFindingsWithTiersAndSharedOptions(t *testing.T) {
	runs := []*models.QuantityPrice{row(100, 100, 3000), row(500, 500, 2900)}
	s := catalogOf(
		choice("finish", "", 0, 2, option("gloss", row(500, 500, 100)), option("matt", row(100, 100, 100))),
		group("next", forSale, byRunSize, betweenRuns(models.BetweenNextRun), offering("finish")), product("card", "next", 0, runs...),
		group("books", forSale, byRunSize, betweenRuns(models.BetweenInterpolate), offering("finish"), measuredBy("pages,,8")),
		charging(product("book", "books", 0, runs...), charge("VALUE pages", "=1")),
		group("shirts", forSale, measuredBy("colours,,1,,,2")), charging(product("shirt", "shirts", 0), charge("VALUE colours", "47=900 =800", byLine)),
		charging(product("cap", "shirts", 0), charge("PIECES", "47=900 =800", byLine, graduated)),
	)
	var got []string
	for _, f := range s.Findings(now) {
		got = append(got, fmt.Sprint(f.Kind, " ", f.SubjectID, " ", f.Quantities))
	}
	// Gloss has the price of the next run, and a book's pages outweigh its cheaper run. 46 prints cost 41400, and 48 cost 38400.
	expect(t, "findings", strings.Join(got, ", "), "MORE_IS_CHEAPER card [100 500], RUN_SIZE_WITHOUT_PRICE matt [500], MORE_IS_CHEAPER shirt [23 24]")
}
