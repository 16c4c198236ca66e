package catalogfile_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (s *shop) exportList(format string) (content string, warnings []string) {
	s.Helper()
	var file strings.Builder
	warnings, err := catalogfile.ExportList(&file, s.Snapshot(), engine.Get[*models.PriceList](s.Snapshot(), "trade"), format)
	must(s, err)
	return file.String(), warnings
}

func inTrade(entry models.PriceListEntry) *models.PriceListEntry {
	entry.PriceListID, entry.MinQuantity = "trade", 1
	entry.ID = entry.Place().ID()
	return &entry
}

func TestExportOfAList(t *testing.T) {
	s := listShop(t, "JPY")
	s.load("sku,group,min quantity,price,discount\nA,,10,1500,\n,Camping,,,-2.5\n")
	got, _ := s.exportList(catalogfile.FormatCSV)
	if want := "id,sku,name,group,min quantity,price,discount,currency\n" +
		s.product("A").ID + ",A,Tent,,10,1500,,JPY\n" + s.group("A").ID + ",,,Camping,1,,-2.5,\n"; got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
	s.with(catalogfile.Options{}).refuse([]string{got}, "would change the products' own prices; name the list with --price-list")
	listShop(t, "").refuse([]string{got}, `"JPY" is in JPY, but the price list's amounts are in EUR`)
}

func TestAListComesBackWhole(t *testing.T) {
	for _, currency := range []string{"", "JPY", "KWD"} {
		s := listShop(t, currency)
		twin, otherTwin := groupNamed("=Twin", models.PriceSimple), groupNamed("=Twin", models.PriceSimple)
		one, other := productIn(twin, "-Total", 900), productIn(otherTwin, "-Total", 900)
		other.SKU = new("+1")
		s.put(twin, otherTwin, one, other)
		rate := func(count int, period models.TilePeriod, cents money.Cents) *models.Rate {
			return &models.Rate{Quantity: count, Period: period, PriceInCents: cents}
		}
		entries := func(list string) (records []models.Record) {
			for _, entry := range []models.PriceListEntry{
				{ProductGroupID: &twin.ID, Percentage: new(money.MustDecimal("-0.333333"))},
				{ProductGroupID: &otherTwin.ID, Percentage: new(money.MustDecimal("1250.125"))},
				{ProductID: &one.ID, BasePriceInCents: new(money.Cents(1250))},
				{ProductID: &other.ID, BasePriceInCents: new(money.Cents(0))},
				{ProductID: &s.product("007").ID, BasePriceInCents: new(money.Cents(2500))},
				{ProductID: &s.product("CARD").ID, Rates: []*models.Rate{rate(90, models.Minutes, 1500), rate(7, models.Days, 25_000), rate(1, models.Weeks, 24_000)}},
				{ProductID: &s.product("RUN").ID, QuantityPrices: []*models.QuantityPrice{
					{StartQty: 100, EndQty: new(100), Qty: 1, PriceInCents: 1800}, {StartQty: 101, Qty: 1, PricePerQtyInCents: money.MustDecimal("12")},
				}},
			} {
				entry.PriceListID, entry.MinQuantity = list, 1000
				entry.ID = entry.Place().ID()
				records = append(records, &entry)
			}
			return records
		}
		s.put(entries("trade")...)
		for _, format := range []string{catalogfile.FormatCSV, catalogfile.FormatXLSX} {
			file, warnings := s.exportList(format)
			if s.unchangedBy(file); len(warnings) > 0 {
				t.Errorf("%s %s: %q", currency, format, warnings)
			}
			holds(t, s.try(file).Warnings)

			empty := &models.PriceList{Meta: models.Meta{ID: format}, Name: format, Currency: engine.Get[*models.PriceList](s.Snapshot(), "trade").Currency}
			s.put(empty)
			s.with(catalogfile.Options{PriceListID: &empty.ID}).load(file)
			revision := s.Revision()
			if s.put(entries(empty.ID)...); s.Revision() != revision {
				t.Errorf("%s %s: an empty list gets other entries", currency, format)
			}
		}
	}
}

func TestExportOfAListNamesWhatItLeavesOut(t *testing.T) {
	s := listShop(t, "")
	s.load("sku,name,price\nA,,8\n007,,2\n")
	s.put(inTrade(models.PriceListEntry{ProductID: &s.product("RUN").ID, QuantityPrices: []*models.QuantityPrice{
		{StartQty: 100, EndQty: new(100), Qty: 1, PriceInCents: 1800}, {StartQty: 101, Qty: 100, PriceInCents: 500, PricePerQtyInCents: money.MustDecimal("950")},
	}}))
	tent := layout.Copy(s.product("A"))
	tent.ArchivedAt = new(tent.CreatedAt)
	s.put(tent)
	s.with(catalogfile.Options{}).load("sku,per,1 day\n007,best rate,3\n")

	file, warnings := s.exportList(catalogfile.FormatCSV)
	wanted := []string{`"Tent" from a quantity of 1 is left out, since the product is archived`, `"Torch" from a quantity of 1 is left out, since it does not fit`, "a fixed part"}
	if !slices.EqualFunc(warnings, wanted, strings.Contains) || strings.Count(file, "\n") != 2 {
		t.Errorf("got %q with %q", file, warnings)
	}
	s.unchangedBy(file)
	s.refuse([]string{"id,price\n" + tent.ID + ",5\n"}, "is the id of an archived product")
}
