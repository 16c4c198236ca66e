package catalogfile_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func markup(percentage string) catalogfile.Options {
	return catalogfile.Options{Markup: new(money.MustDecimal(percentage))}
}

func TestMarkupRaises4oversAmountsAsTheyAreRead(t *testing.T) {
	s, feed, prices := newShop(t), example(t, "4over-feed.json"), example(t, "4over-base-prices.json")
	holds(t, s.with(markup("33.3")).load(feed, prices).Warnings)
	// 1800, 2440, 2250 and 3100, times 1.333.
	s.has("BM-2X7-4/0 2 x 7 bookmarks 4/0 [2 x 7 bookmarks] run of 250=2399 run of 500=3253",
		"BM-2X7-4/4 2 x 7 bookmarks 4/4 [2 x 7 bookmarks] run of 250=2999 run of 500=4132")
	s.runsCost([]money.Cents{s.configured("BM-2X7-4/0", 250, "Two days")}, 2399+1200)

	// What a partial answer keeps is not raised again.
	partial := strings.Replace(entities(`"option_name":"Two days","runsize":500,"price":10`), "{", `{"totalResults":9,`, 1)
	options := markup("33.3")
	options.ProductSKU = "BM-2X7-4/0"
	s.with(options).load(partial)
	s.runsCost([]money.Cents{s.configured("BM-2X7-4/0", 250, "Two days"), s.configured("BM-2X7-4/0", 500, "Two days")}, 2399+1200, 3253+1333)
}

func TestMarkupLeavesPercentagesAndOtherFilesAlone(t *testing.T) {
	s, options := newShop(t), markup("50")
	options.ProductSKU = "MENU-A4"
	holds(t, s.with(options).load(example(t, "4over-option-prices.json"), example(t, "run-sizes.csv")).Warnings, "the other files are read as they are")
	s.runsCost([]money.Cents{s.configured("MENU-A4", 100, "Gloss laminate"), s.configured("MENU-A4", 250, "Gloss laminate")}, 2900+450+4*315, 4780+1195)

	s.with(options).refuse([]string{entities(`"option_name":"A","startqty":1,"price":"90071992547409"`)}, "is too large with a markup of 50%")
	s.with(markup("50")).refuse([]string{example(t, "run-sizes.csv")}, "applies only to 4over's answers")
	s.with(markup("-100")).refuse([]string{example(t, "4over-feed.json"), example(t, "4over-base-prices.json")}, "must be above -100")
}

func Test4overLeavesSharedOptionsAlone(t *testing.T) {
	s := newShop(t)
	s.load(example(t, "run-sizes.csv"))
	_, err := s.Write(t.Context(), func(ed *service.Editor) error {
		ed.Put(&models.OptionGroup{Meta: models.Meta{ID: "shared"}, Name: "Fold", MaxChoices: 1, Options: []*models.Option{{Name: "Fold"}}})
		group, err := service.Edit[*models.ProductGroup](ed, s.group("MENU-A4").ID)
		group.SharedOptionGroupIDs = &[]string{"shared"}
		return err
	})
	must(t, err)
	s.with(catalogfile.Options{ProductSKU: "MENU-A4"}).load(entities(`"option_name":"Fold","startqty":1,"price":2`))
	if shared := s.Snapshot().SharedOptionGroups()[0]; shared.Options[0].Prices != nil {
		t.Errorf("the shared option got the prices %+v", shared.Options[0].Prices)
	}
}
