package catalogfile_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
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
		"sku,High season\nV,much\n":                        `column "High season": "much" is not an amount`,
		"sku,High season (EUR)\nV,5\n":                     "is in EUR",
		"sku,Low,low price\nV,5,5\n":                       `means the same as the column "Low"`,
		"sku,name,ruleset,price,Low\nF,Free,Seasons,0,5\n": `column "Low": "5" a product with season prices needs a base price above zero`,
		"sku,per,1 day\nV,best rate,5\n":                   "a rate card takes no season prices",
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

func TestSeasonPricesBesideARateTable(t *testing.T) {
	s := seasonalShop(t)
	s.load("sku,4 hours,1 day,extra day\nV,45,90,45\n")
	if base := s.product("V").BasePriceInCents; base != 9000 {
		t.Errorf("the base price is %d, and the season's 135.00 was for the day at 90.00", base)
	}
	s.load("sku,name,ruleset,1 day,1 week,Low\nC,Camper,Seasons,100,200,80\n")
	const cannot = "no price of its rate table can be that exactly"
	s.refuse([]string{"sku,name,ruleset,1 day,extra day,Low\nD,Drifts,Seasons,145,99,100\n"}, cannot)
	s.refuse([]string{"sku,1 day,extra day\nC,145,99\n"}, cannot)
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
