package catalogfile_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func seasonRules() *models.PriceRuleset {
	ruleset := &models.PriceRuleset{Meta: models.Meta{ID: "seasons"}, Name: "Seasons"}
	for i, name := range []string{"High season", "Low", "Low", "Weekend", "Price"} {
		day := &models.Weekdays()[i]
		ruleset.PriceRules = append(ruleset.PriceRules, &models.PriceRule{
			Meta: models.Meta{ID: string(*day)}, Name: name, RuleType: models.RuleRangeOfDays, FromDay: day, TillDay: day, Seasonal: true,
		})
	}
	return ruleset
}

func seasonalShop(t *testing.T) *shop {
	s := newShop(t)
	s.put(seasonRules())
	s.load("sku,name,ruleset,price,HIGH_SEASON\nV,Van,Seasons,90,135\n")
	return s
}

func TestSeasonColumns(t *testing.T) {
	const van = "V Van [Van] per day=9000 in High season="
	for _, tc := range []struct {
		file           string
		want, warnings []string
	}{
		{"sku;High season price ($)\nV;140,50\n", []string{van + "14050"}, nil},
		{"sku,low in cents,price\nV,7000,90\n", []string{van + "13500 in Low=7000 in Low (2)=7000"}, nil},
		{"sku,High season\nV,1350\n", []string{van + "135000"}, []string{"ten times"}},
		{"sku,name,High seson\nV,Van,1\n", []string{van + "13500"}, []string{"it is close to the name of a seasonal rule"}},
		{"sku,name,price,High season\nB,Bike,5,ask\n", []string{van + "13500", "B Bike [Bike] per day=500"}, []string{`"ask" is skipped, since the ruleset of the group "Bike" has no`}},
	} {
		s := seasonalShop(t)
		holds(t, s.load(tc.file).Warnings, tc.warnings...)
		s.has(tc.want...)
	}
	s := seasonalShop(t)
	s.with(catalogfile.Options{Columns: []catalogfile.Column{{Header: "Zomer", Meaning: "High season"}}}).load("sku,Zomer\nV,150\n")
	s.has(van + "15000")
	for file, want := range map[string]string{
		"sku,High season\nV,much\n":                                    `column "High season": "much" is not an amount`,
		"sku,High season (EUR)\nV,5\n":                                 "is in EUR",
		"sku,Low,low price\nV,5,5\n":                                   `means the same as the column "Low"`,
		"sku,name,ruleset,price,Low\nF,Free,Seasons,0,5\n":             `column "price": "0" must be above zero, since "Free" has season prices`,
		"sku,per,1 day\nV,best rate,5\n":                               "a rate card takes no season prices",
		"sku,name,ruleset,per,day,Low\nC,Card,Seasons,best rate,5,4\n": `"4" is a season price, but "Card" is priced at the best rate`,
	} {
		s.refuse([]string{file}, want)
	}
	s.refuse([]string{"sku,Low\nV,5\n", "sku,Low\nV,6\n"}, `"6" differs from "5"`)
}

func TestAWeekendIsASeasonWhereTheRulesetHasOne(t *testing.T) {
	s := seasonalShop(t).reading(pricelist.AsBestRate)
	holds(t, s.load("sku,name,1 day,weekend\nV,Van,,100\nW,Washer,35,60\n").Warnings, "is taken to be 3 days")
	s.has("V Van [Van] per day=9000 in High season=13500 in Weekend=10000", "W Washer [Washer] 1 day=3500 3 days=6000")
}

// The high season is every Monday.
func (s *shop) costsOnAMonday(sku, till string, want money.Cents) {
	s.Helper()
	from, errFrom := models.ParseDateTime("2030-07-01")
	end, errTill := models.ParseDateTime("2030-07-01 " + till)
	must(s, errFrom, errTill)
	s.costs(s.product(sku).ID, engine.Period{From: &from, Till: &end}, want)
}

func TestBesideARateTableASeasonPriceIsForADay(t *testing.T) {
	s := seasonalShop(t)
	s.load("sku,4 hours,1 day,extra day\nV,45,90,45\n", "sku,name,ruleset,4 hours,day,High season\nK,Kayak,Seasons,45,90,135\n")
	for _, sku := range []string{"V", "K"} {
		s.costsOnAMonday(sku, "23:00", 13_500)
		s.costsOnAMonday(sku, "04:00", 6750)
	}

	// The multipliers change, and the base price no longer is a listed one.
	_, err := s.Write(t.Context(), func(ed *service.Editor) error {
		_, err := ed.AdjustPrices(service.Adjustment{Percentage: money.MustDecimal("10")})
		return err
	})
	must(t, err)
	s.unchangedBy("sku,4 hours,day,High season\nK,49.50,99,148.50\n")
	exported, _ := s.export(catalogfile.FormatCSV)
	s.unchangedBy(exported)
	s.load("sku,day\nK,120\n", "sku,High season\nV,150\n")
	s.costsOnAMonday("K", "23:00", 14_850)
	s.costsOnAMonday("V", "23:00", 15_000)
	s.load("sku,price,per\nK,100,day\n")
	s.costsOnAMonday("K", "23:00", 14_850)
	s.refuse([]string{"sku,name,ruleset,day,week,Low\nF,Free,Seasons,0,5,1\n"}, "its other rates are not multiples of that price")
}

func TestRateTablesWithSeasonsGiveBackEveryPrice(t *testing.T) {
	random, s := rand.New(rand.NewPCG(7, 7)), seasonalShop(t)
	for round := range 3 {
		file, want := "sku,name,ruleset,day,week,extra day,High season\n", []string{"V Van [Van] per day=9000 in High season=13500"}
		var seasons [40]money.Cents
		for i := range seasons {
			price := func() money.Cents { return money.Cents((1 + random.IntN(400)) * []int{100, 1, 5}[round]) }
			day, week, extra := price(), price(), price()
			seasons[i] = price()
			file += fmt.Sprintf("P%d,P%[1]d,Seasons,%s,%s,%s,%s\n", i, day.Units(2), week.Units(2), extra.Units(2), seasons[i].Units(2))
			want = append(want, fmt.Sprintf("P%d P%[1]d [P%[1]d] 1 day=%d 1 week=%d extra day=%d in High season=%d", i, day, week, extra, seasons[i]))
		}
		s.load(file)
		s.has(want...)
		for i, price := range seasons {
			s.costsOnAMonday(fmt.Sprint("P", i), "23:00", price)
		}
	}
}

func TestSeasonPricesInAnExport(t *testing.T) {
	s := seasonalShop(t)
	s.load("sku,name,ruleset,price,Low,Weekend\nB,Bike,Seasons,10,8,12\n")
	for _, format := range []string{catalogfile.FormatCSV, catalogfile.FormatXLSX} {
		exported, warnings := s.export(format)
		s.unchangedBy(exported)
		other := newShop(t)
		other.put(seasonRules())
		if other.load(exported); len(warnings) > 0 {
			t.Errorf("got %q", warnings)
		}
		other.has(s.list())
	}
	// One column cannot hold two prices for "Low", and the column "Price" is taken.
	for _, ruleID := range []string{"TUESDAY", "FRIDAY"} {
		van := layout.Copy(s.product("V"))
		van.SeasonPrices = []*models.SeasonPrice{{PriceRuleID: ruleID, BasePriceInCents: 1}}
		s.put(van)
		exported, warnings := s.export(catalogfile.FormatCSV)
		if s.unchangedBy(exported); len(warnings) != 1 || !strings.Contains(warnings[0], `"Van" has season prices`) {
			t.Errorf("%s: got %q", ruleID, warnings)
		}
	}
}

func TestAnExportCannotDropARuleThatHasSeasonPrices(t *testing.T) {
	s := seasonalShop(t)
	s.refuse([]string{`{"formatVersion": 1, "priceRulesets": [{"id": "seasons", "name": "Seasons"}]}`}, `lacks the rule "High season"`)
	s.refuse([]string{`{"formatVersion": 1, "products": [{"id": "new", "productGroupId": "` + s.group("V").ID + `", "name": "New", "basePriceInCents": 1,
		"seasonPrices": [{"priceRuleId": "none", "basePriceInCents": 1}]}]}`}, `no rule has the id "none"`)
}
