package engine_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const idsOfAKind = 4

// randomRecord draws ids, names and links from small pools, so that they often meet.
func randomRecord(random *rand.Rand) models.Record {
	some := func(kind string) string { return fmt.Sprint(kind, random.IntN(idsOfAKind)) }
	name, cents := some(pick(random, "name", "NAME")), money.Cents(random.IntN(1000))
	record := pick[models.Record](random,
		group(some("group"), byStructure(some("structure")), ruledBy(some("rules"))),
		with(product(some("product"), some("group"), cents), func(p *models.Product) { p.SKU = pick(random, nil, &name) }),
		structure(some("structure"), fmt.Sprint("1 day=", cents)),
		with(ruleset(some("rules"), always(amount(cents))), func(s *models.PriceRuleset) { s.Name, s.PriceRules[0].ID = name, some("part") }),
		choice(some("choice"), some("group"), 0, 1, option(some("part"))),
		bundle(some("bundle"), part(some("group"), "", 1, "0"), part(some("group"), some("product"), 1, "0"), part(some("group"), "", 1, "0")),
		coupon(some("coupon"), func(c *models.Coupon) { c.Code = name }),
	)
	record.Metadata().CreatedAt = models.Instant(random.IntN(3))
	if random.IntN(4) == 0 {
		archived(record)
	}
	return record
}

// everything asks a snapshot all that it can answer about the pools of randomRecord.
func everything(s *engine.Snapshot) string {
	answers := []any{s.Catalog(), s.Largest().Records, s.Largest().Products, engine.All[*models.Bundle](s)}
	pricer := pricerFor(s, between("2030-06-03", "2030-06-04"))
	for i := range idsOfAKind {
		groupID, productID, name := fmt.Sprint("group", i), fmt.Sprint("product", i), fmt.Sprint(" Name", i)
		answers = append(answers, s.ProductsOf(groupID), s.OptionGroupsOf(groupID), s.BundlesUsing(groupID), s.BundlesUsing(productID),
			s.Owners(fmt.Sprint("part", i)), s.ProductsBySKU(name), s.RulesetsByName(name), s.CouponsByCode(name), s.Record(productID))
		if price, err := pricer.Group(groupID); err == nil {
			answers = append(answers, price.ItemID(), price.PriceEachInCents)
		}
	}
	return shown(answers)
}

func TestWithEqualsAFreshSnapshotAndLeavesTheOldAlone(t *testing.T) {
	random, s := rand.New(rand.NewPCG(12, 12)), catalogOf()
	records, answered := map[string]models.Record{}, map[*engine.Snapshot]string{}
	for step := range 200 {
		var changed []models.Record
		var deleted []string
		for range random.IntN(3) {
			deleted = append(deleted, randomRecord(random).Metadata().ID)
			delete(records, deleted[len(deleted)-1])
		}
		for range random.IntN(6) {
			record := randomRecord(random)
			changed, records[record.Metadata().ID] = append(changed, record), record
		}
		s.With([]models.Record{randomRecord(random), randomRecord(random)}, deleted) // a draft that is thrown away
		s = s.With(changed, deleted)

		var catalog models.Catalog
		for _, id := range slices.Sorted(maps.Keys(records)) {
			catalog.Add(records[id])
		}
		answered[s] = everything(must(engine.NewSnapshot(catalog)))
		if everything(s) != answered[s] {
			t.Fatalf("after step %d:\n got %s\nwant %s", step, everything(s), answered[s])
		}
	}
	for old, want := range answered {
		if everything(old) != want {
			t.Fatalf("a later write changed a snapshot:\n got %s\nwant %s", everything(old), want)
		}
	}
}

func TestIndexes(t *testing.T) {
	sku := func(p *models.Product) { p.SKU = new("Bike-1") }
	s := catalogOf(
		group("g"), with(product("z", "g", 1), sku), archived(with(product("a", "g", 1), sku)), structure("tiles", "1 day=1, 2 days=2"),
		bundle("kit", part("g", "z", 1, "0"), part("g", "z", 1, "0")), archived(bundle("old", part("g", "", 1, "0"))),
	)
	expect(t, "oldest first, archived too", ids(s.ProductsOf("g")), "[z a]")
	expect(t, "live, in any letter case", ids(s.ProductsBySKU("BIKE-1")), "[z]")
	expect(t, "each live bundle once", ids(s.BundlesUsing("z"))+ids(s.BundlesUsing("g")), "[kit][]")
	expect(t, "a tile's owner", ids(s.Owners("tiles/2 days")), "[tiles]")
	expect(t, "another kind's id", engine.Get[*models.Bundle](s, "z"), nil)
	expect(t, "the sizes", s.Largest(), engine.Sizes{Records: 7, Products: 2, ProductsInGroup: 2, Tiles: 2, BundleItems: 2})
}

func ids[T models.Record](records []T) string {
	list := make([]string, len(records))
	for i, record := range records {
		list[i] = record.Metadata().ID
	}
	return fmt.Sprint(list)
}

func TestRulesKeepTheirLocalTimesInAnotherZone(t *testing.T) {
	s := ruled(dated("2030-07-01", "2030-07-31", percent("100"))).snapshot().With([]models.Record{inZone("America/Denver")}, nil)
	price := priceOf(s, "item", between("2030-06-30T06:00:00Z", "2030-07-02T06:00:00Z"))
	expect(t, "2000 + 100% × 1/2", price.PriceEachInCents, 3000)
}

func TestNewSnapshotValidates(t *testing.T) {
	_, err := engine.NewSnapshot(models.Catalog{Settings: inZone("Nowhere"), Products: []*models.Product{product("item", "g", -1)}})
	expect(t, "the problems", problems(err), "INVALID settings.timeZone, INVALID item.basePriceInCents")
}

func TestStorefront(t *testing.T) {
	whole := catalogOf(
		group("shown"), product("bike", "shown", 1000), archived(product("old", "shown", 1)), archived(coupon("OLD")),
		group("back", hidden), product("lock", "back", 100), product("chain", "back", 200), choice("c", "back", 0, 1, option("spare")),
		bundle("kit", part("shown", "bike", 1, "0"), part("back", "", 1, "0")),
		with(bundle("secret", part("shown", "bike", 1, "0")), func(b *models.Bundle) { b.ShowInStore = false }),
	)
	store := whole.Storefront()
	for id, want := range map[string]string{"bike": "", "kit": "", "old": "ARCHIVED", "lock": "", "secret": ""} {
		_, err := pricerFor(whole, lasting(day)).Item(id)
		expect(t, id+" in the whole catalog", problems(err), want)
	}

	pricer := pricerFor(store, lasting(day))
	for name, ask := range map[string]func(s *engine.Snapshot, p *engine.Pricer) error{
		"old":    func(_ *engine.Snapshot, p *engine.Pricer) error { return second(p.Item("old")) },
		"lock":   func(_ *engine.Snapshot, p *engine.Pricer) error { return second(p.Configured("lock", 1, nil)) },
		"back":   func(_ *engine.Snapshot, p *engine.Pricer) error { return second(p.Group("back")) },
		"secret": func(_ *engine.Snapshot, p *engine.Pricer) error { return second(p.Bundle("secret")) },
		"c": func(_ *engine.Snapshot, p *engine.Pricer) error {
			return second(p.Configured("bike", 1, []string{"spare"}))
		},
		"chain": func(s *engine.Snapshot, _ *engine.Pricer) error {
			return second(s.Calendar("chain", *at("2030-06-03"), 1, day))
		},
		"OLD": func(s *engine.Snapshot, _ *engine.Pricer) error {
			return second(s.Quote(&models.QuoteInput{Lines: lines{custom(1)}, CouponCode: new("OLD")}, now))
		},
	} {
		without := whole.With(nil, []string{name})
		got, want := ask(store, pricer), ask(without, pricerFor(without, lasting(day)))
		expect(t, name+" fails", got != nil, true)
		expect(t, name+" fails as if it did not exist", shown(got), shown(want))
	}

	expect(t, "a hidden product is still part of its bundle", must(pricer.Item("kit")).PriceEachInCents, 1100)
	q := must(store.Quote(&models.QuoteInput{
		From: at("2030-06-03"), Till: at("2030-06-04"), Lines: lines{with(itemLine("kit", 1), choosing("kit/1", "chain"))},
	}, now))
	expect(t, "and can be chosen there", q.TotalInCents, 1200)
}

func second[T any](_ T, err error) error { return err }

func TestItemsPricesAsItemDoes(t *testing.T) {
	whole := catalogOf(
		group("shown"), product("bike", "shown", 1000), archived(product("old", "shown", 1)),
		group("back", hidden), product("lock", "back", 100), bundle("kit", part("shown", "bike", 2, "0")),
	)
	// More ids than one batch of lookups holds.
	ids := slices.Repeat([]string{"bike", "old", "lock", "kit", "shown", "", "unknown"}, 10)
	for _, snapshot := range []*engine.Snapshot{whole, whole.Storefront(), catalogOf()} {
		pricer, count := pricerFor(snapshot, lasting(day)), 0
		for got, err := range pricer.Items(ids) {
			want, wantErr := pricer.Item(ids[count])
			expect(t, ids[count]+" fails alike", shown(err), shown(wantErr))
			if err == nil && wantErr == nil {
				expect(t, ids[count], got.PriceEachInCents, want.PriceEachInCents)
			}
			count++
		}
		expect(t, "rows", count, len(ids))
	}
}

type unknownKind struct{ models.Meta }

func (*unknownKind) Validate() error { return nil }

func TestAStorefrontSeesNoKindThatItIsNotToldOf(t *testing.T) {
	s := must(engine.NewSnapshot(models.Catalog{}))
	expect(t, "staff and the storefront", [2]bool{s.Shows(&unknownKind{}), s.Storefront().Shows(&unknownKind{})}, [2]bool{true, false})
}

func TestNewCheckedSnapshotLooksAtLinksAndNames(t *testing.T) {
	group := models.NewProductGroup("g")
	group.Name, group.TaxCategoryID = "Group", new("mistyped")
	first, second := product("first", "g", 1), product("second", "nowhere", 1)
	first.SKU, second.SKU = new("A"), new("a")
	catalog := models.Catalog{ProductGroups: []*models.ProductGroup{group}, Products: []*models.Product{first, second}}
	_, err := engine.NewCheckedSnapshot(catalog)
	expect(t, "the problems", problems(err), "NOT_FOUND g.taxCategoryId, NOT_FOUND second.productGroupId, CONFLICT second.sku")

	catalog.Products = []*models.Product{first, product("first", "g", 2)}
	catalog.TaxCategories = []*models.TaxCategory{{Meta: models.Meta{ID: "mistyped"}, Name: "VAT"}}
	_, err = engine.NewCheckedSnapshot(catalog)
	expect(t, "an id used twice", problems(err), "CONFLICT first.id")

	catalog.Products = catalog.Products[:1]
	expect(t, "a sound catalog's products", len(must(engine.NewCheckedSnapshot(catalog)).ProductsOf("g")), 1)
}
