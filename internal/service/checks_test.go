package service_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

type step = func(*service.Editor) error

func copying(productID, newID string) step {
	return func(ed *service.Editor) error {
		product := layout.Copy(service.Get[*models.Product](ed, productID))
		product.ID, product.SKU = newID, nil
		ed.Put(product, newID)
		return nil
	}
}

func moving(productID, groupID string) step {
	return editing(productID, func(p *models.Product) { p.ProductGroupID = groupID })
}

func TestABundleFollowsAProductThatMoves(t *testing.T) {
	s := newShop(t)
	s.check(s.write(moving("tripod", "boats")))
	items := engine.Get[*models.Bundle](s.join().Snapshot(), "camera-kit").BundleItems
	at := slices.IndexFunc(items, func(item *models.BundleItem) bool { return item.ProductID != nil && *item.ProductID == "tripod" })
	s.wantSame(items[at].ProductGroupID, "boats")
}

// The first release could store one.
func TestAStoredClashOfIDsBlocksNoWrite(t *testing.T) {
	s := newShop(t)
	clash := layout.Copy(engine.Get[*models.Product](s.Snapshot(), "canoe"))
	clash.ID, clash.SKU = "high-season", nil
	catalog, err := s.Snapshot().With([]models.Record{clash}, nil), error(nil)
	for _, step := range []step{
		editing("outdoor-rules", func(r *models.PriceRuleset) { r.Name = "Outside" }), repricing("high-season", 1), archiving("high-season"), restoring("high-season"),
	} {
		catalog, err = s.preview(catalog, step)
		s.check(err)
	}
	s.wantSame(catalog.Record("high-season").Metadata().Archived(), false)
}

func TestLinksBetweenRecords(t *testing.T) {
	s := newShop(t)
	sku := func(id, sku string) step { return editing(id, func(p *models.Product) { p.SKU = &sku }) }
	for name, tc := range map[string]struct {
		steps []step // all but the last succeed
		want  []string
	}{
		"a SKU in another case": {[]step{sku("canoe", "Helmet")}, []string{"CONFLICT canoe.sku"}},
		"two SKUs swapped": {[]step{func(ed *service.Editor) error {
			return errors.Join(sku("canoe", "HELMET")(ed), sku("helmet", "CANOE")(ed))
		}}, nil},
		"an archived product's SKU":   {[]step{archiving("canoe"), sku("helmet", "CANOE")}, nil},
		"restoring onto a taken SKU":  {[]step{archiving("canoe"), sku("helmet", "CANOE"), restoring("canoe")}, []string{"CONFLICT canoe"}},
		"changing what is archived":   {[]step{archiving("canoe"), sku("canoe", "X")}, []string{"ARCHIVED "}},
		"archiving a bundle's part":   {[]step{archiving("tripod")}, []string{"CONFLICT tripod"}},
		"archiving it after that":     {[]step{archiving("camera-kit"), archiving("tripod")}, nil},
		"a bundled group's last lens": {[]step{archiving("zoom-lens"), archiving("prime-lens")}, []string{"CONFLICT prime-lens"}},
		"a product of an archived group": {
			[]step{archiving("boats"), restoring("canoe")}, []string{"ARCHIVED canoe"},
		},
		"keeping an archived structure": {
			[]step{archiving("bike-rates"), editing("e-bikes", func(g *models.ProductGroup) { g.Name = "Electric" })}, nil,
		},
		"linking an archived structure": {
			[]step{archiving("bike-rates"), editing("tents", func(g *models.ProductGroup) { g.PriceStructureID = new("bike-rates") })},
			[]string{"ARCHIVED tents.priceStructureId"},
		},
		"a run size in a bundle": {
			[]step{editing("camera-kit", func(b *models.Bundle) { b.BundleItems[1].ProductGroupID = "flyers" })},
			[]string{"INVALID camera-kit.bundleItems[1].productGroupId"},
		},
		"an option's row for another group's product": {
			[]step{editing("camera-cover", func(g *models.OptionGroup) { g.Options[0].Prices[0].ProductID = new("canoe") })},
			[]string{"NOT_FOUND camera-cover.options[0].prices[0].productId"},
		},
		"another structure's tile id": {
			[]step{editing("tent-rates", func(r *models.PriceStructure) { r.PriceTiles[0].ID = "bike-1-day" })},
			[]string{"CONFLICT tent-rates.priceTiles[0].id"},
		},
		"a product with a rule's id":    {[]step{copying("canoe", "high-season")}, []string{"CONFLICT high-season.id"}},
		"a product with a tile's id":    {[]step{copying("canoe", "bike-1-day")}, []string{"CONFLICT bike-1-day.id"}},
		"a product with an option's id": {[]step{copying("canoe", "flyer-folding")}, []string{"CONFLICT flyer-folding.id"}},
		"a product with an archived rule's id": {
			[]step{editing("outdoor-rules", func(r *models.PriceRuleset) { r.PriceRules[0].ArchivedAt = new(models.Instant(1)) }), copying("canoe", "high-season")},
			[]string{"CONFLICT high-season.id"},
		},
		"a tile with a product's id": {
			[]step{editing("tent-rates", func(r *models.PriceStructure) { r.PriceTiles[0].ID = "canoe" })}, []string{"CONFLICT tent-rates.priceTiles[0].id"},
		},
		"moving a bundle's product to run sizes": {[]step{moving("tripod", "flyers")}, []string{"INVALID tripod"}},
		"restoring a bundle whose product has moved": {
			[]step{archiving("camera-kit"), moving("tripod", "boats"), restoring("camera-kit")}, nil,
		},
		"a currency with the same decimals": {[]step{editing("settings", func(s *models.Settings) { s.Currency, s.Currencies = "usd", nil })}, nil},
		"a currency while others are listed": {
			[]step{editing("settings", func(s *models.Settings) { s.Currency = "GBP" })}, []string{"CONFLICT settings.currency"},
		},
		"a currency with other decimals": {
			[]step{editing("settings", func(s *models.Settings) { s.Currency, s.Currencies = "JPY", nil })}, []string{"CONFLICT settings.currency"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, catalog, err := &shop{TB: t, Service: s.Service}, s.Snapshot(), error(nil)
			for _, step := range tc.steps {
				s.check(err)
				catalog, err = s.preview(catalog, step)
			}
			s.wantProblems(err, tc.want...)
		})
	}
}

func TestAGroupComesBackWithWhatWasArchivedWithIt(t *testing.T) {
	s := newShop(t)
	s.check(s.write(func(ed *service.Editor) error {
		group, err := service.Edit[*models.ProductGroup](ed, "boats")
		if err == nil {
			group.PriceType = models.PriceByPrivateStructure
			_, err = ed.PrivateStructure(group)
		}
		return err
	}))
	structureID := engine.Get[*models.ProductGroup](s.Snapshot(), "boats").StructureID()
	archived := func() (states []bool) {
		for _, id := range []string{"boats", structureID, "electric-sloop", "canoe"} {
			states = append(states, s.Snapshot().Record(id).Metadata().Archived())
		}
		return states
	}
	s.check(s.write(archiving("canoe")))
	s.setClock("2030-02-05T00:00:00Z")
	s.check(s.write(archiving("boats")))
	s.wantSame(archived(), []bool{true, true, true, true})
	s.check(s.write(restoring("boats")))
	s.wantSame(archived(), []bool{false, false, false, true})
}

func (s *shop) preview(catalog *engine.Snapshot, build step) (*engine.Snapshot, error) {
	outcome, err := s.Preview(catalog, build)
	if err != nil {
		return nil, err
	}
	return outcome.After, nil
}

// crowded is a catalog that claims to hold some entries.
type crowded struct {
	*engine.Snapshot
	entries int
}

func (c crowded) PriceListCounts() (liveLists, entries int) { return 0, c.entries }

func TestTheLimitOnEntries(t *testing.T) {
	live := newShop(t).Snapshot()
	written := []models.Record{live.Record("trade-prices/party-tent/1")}
	for _, id := range []string{"helmet", "canoe"} {
		entry := &models.PriceListEntry{PriceListID: "trade-prices", ProductID: &id, MinQuantity: 1, BasePriceInCents: new(money.Cents(1))}
		entry.ID, written = entry.Place().ID(), append(written, entry)
	}
	for entries, want := range map[int]string{2_000_000: "", 2_000_001: "trade-prices/helmet/1 LIMIT_EXCEEDED"} {
		got := ""
		kinds.Write{Before: live, After: crowded{live.With(written, nil), entries}}.Check(written, func(record models.Record, err error) bool {
			got += record.Metadata().ID + " " + string(models.Problems(err)[0].Code)
			return true
		})
		if got != want {
			t.Errorf("with %d entries: got %q, want %q", entries, got, want)
		}
	}
}
