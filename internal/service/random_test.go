package service_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// writer makes one random write. What it does follows from its seed and the catalog alone. Many are refused.
type writer struct {
	*rand.Rand
	*service.Editor
	prefix string
	ids    int
}

func randomWrite(seed, n uint64) step {
	return func(ed *service.Editor) error {
		w := &writer{Rand: rand.New(rand.NewPCG(seed, n)), Editor: ed, prefix: fmt.Sprint("new-", n, "-")}
		for range 1 + w.IntN(2) {
			oneOf(w, w.create, w.create, w.edit, w.edit, w.edit, w.editParts, w.editParts, w.archive, w.restore, w.adjust, w.writeEntry, w.writeEntry)()
		}
		return nil
	}
}

func oneOf[T any](w *writer, values ...T) T { return values[w.IntN(len(values))] }

func (w *writer) meta() models.Meta {
	w.ids++
	return models.Meta{ID: fmt.Sprint(w.prefix, w.ids)}
}

// name has few values, so that names clash.
func (w *writer) name() string           { return fmt.Sprint("Name ", w.IntN(12)) }
func (w *writer) cents() money.Cents     { return money.Cents(100 * w.IntN(5)) }
func (w *writer) decimal() money.Decimal { return money.MustDecimal(fmt.Sprint(1 + w.IntN(4))) }

// some prefers new records, so that writes meet each other.
func some[T models.Record](w *writer) (record T, found bool) {
	records := engine.All[T](w.Base)
	slices.SortFunc(records, func(a, b T) int { return cmp.Compare(a.Metadata().ID, b.Metadata().ID) })
	if made := slices.DeleteFunc(slices.Clone(records), func(r T) bool { return r.Metadata().ID[:3] != "new" }); len(made) > 0 && w.IntN(3) > 0 {
		records = made
	}
	if len(records) == 0 {
		return record, false
	}
	return oneOf(w, records...), true
}

func someID[T models.Record](w *writer) string {
	if record, found := some[T](w); found {
		return record.Metadata().ID
	}
	return "none"
}

func maybeID[T models.Record](w *writer) *string { return oneOf(w, nil, new(someID[T](w))) }

func editOne[T models.Record](w *writer, edits ...func(T)) func() {
	return func() {
		record, err := service.Edit[T](w.Editor, someID[T](w))
		if w.Report(err); err == nil {
			oneOf(w, edits...)(record)
		}
	}
}

func (w *writer) rows() []*models.QuantityPrice {
	return oneOf(w, nil, []*models.QuantityPrice{{StartQty: 1 + w.IntN(2), Qty: 1, PriceInCents: w.cents()}})
}

func (w *writer) tile() *models.PriceTile {
	return &models.PriceTile{Meta: w.meta(), Name: w.name(), Quantity: 1 + w.IntN(20), Period: models.Hours, Multiplier: w.decimal()}
}

func (w *writer) rule() *models.PriceRule {
	rule := &models.PriceRule{Meta: w.meta(), Name: w.name(), RuleType: models.RuleRangeOfDays, FromDay: new(models.Monday), TillDay: new(models.Friday)}
	if rule.Seasonal = w.IntN(3) > 0; !rule.Seasonal {
		rule.Value = new(w.decimal())
	}
	return rule
}

func (w *writer) someRuleID() string {
	ruleset, _ := some[*models.PriceRuleset](w)
	_, ids := models.Parts(ruleset)
	slices.Sort(ids)
	return oneOf(w, append(ids, "none")...)
}

func (w *writer) option() *models.Option {
	return &models.Option{ID: w.meta().ID, Name: w.name(), Prices: w.rows()}
}

func (w *writer) someOptionIDs() []string {
	group, _ := some[*models.OptionGroup](w)
	_, ids := models.Parts(group)
	slices.Sort(ids)
	return oneOf(w, nil, []string{oneOf(w, append(ids, "none")...)})
}

func (w *writer) measureName() string { return oneOf(w, "width", "height") }

func (w *writer) measurePrices() []*models.MeasurePrice {
	price := &models.MeasurePrice{
		Name: w.name(), Basis: models.BasisPieces, Per: w.decimal(), TierScope: models.TiersPerLine, TierMode: models.TiersVolume,
		Tiers: []*models.Tier{{UnitPriceInCents: w.decimal(), FlatInCents: w.cents()}},
	}
	if w.IntN(2) == 0 {
		price.Basis, price.Measures = models.BasisValue, []string{w.measureName()}
	}
	return oneOf(w, nil, []*models.MeasurePrice{price})
}

func (w *writer) item() *models.BundleItem {
	return oneOf(w, &models.BundleItem{ID: w.meta().ID, Quantity: 1, ProductID: new(someID[*models.Product](w))},
		&models.BundleItem{ID: w.meta().ID, Quantity: 1, ProductGroupID: someID[*models.ProductGroup](w)})
}

func (w *writer) product(groupID string) *models.Product {
	return &models.Product{Meta: w.meta(), ProductGroupID: groupID, Name: w.name(), SKU: oneOf(w, nil, new(w.name())), BasePriceInCents: w.cents()}
}

func (w *writer) scope() *models.LineScope {
	return oneOf(w, nil, &models.LineScope{}, &models.LineScope{ProductGroupIDs: []string{someID[*models.ProductGroup](w)}})
}

func (w *writer) create() {
	group := models.NewProductGroup(w.meta().ID)
	group.Name, group.TaxCategoryID, group.PriceRulesetID = w.name(), maybeID[*models.TaxCategory](w), maybeID[*models.PriceRuleset](w)
	structure := models.NewPriceStructure(w.meta().ID)
	structure.Name, structure.PriceTiles = w.name(), []*models.PriceTile{w.tile()}
	for _, record := range oneOf(w, [][]models.Record{
		{group}, {group, w.product(group.ID)}, {structure}, {w.product(someID[*models.ProductGroup](w))},
		{&models.TaxCategory{Meta: w.meta(), Name: w.name()}},
		{&models.PriceRuleset{Meta: w.meta(), Name: w.name(), PriceRules: []*models.PriceRule{w.rule(), w.rule()}}},
		{&models.OptionGroup{Meta: w.meta(), ProductGroupID: oneOf(w, "", someID[*models.ProductGroup](w)), Name: w.name(), MaxChoices: 1, Options: []*models.Option{w.option(), w.option()}}},
		{&models.Bundle{Meta: w.meta(), Name: w.name(), BundleItems: []*models.BundleItem{w.item()}}},
		{&models.Coupon{Meta: w.meta(), Code: w.name(), Percentage: new(w.decimal())}},
		{&models.PriceList{Meta: w.meta(), Name: w.name(), CustomerGroups: oneOf(w, nil, []string{w.name()})}},
		{&models.Fee{Meta: w.meta(), Name: w.name(), Mode: models.FeeAlways, Scope: w.scope(), TaxCategoryID: maybeID[*models.TaxCategory](w)}},
		{&models.Promotion{Meta: w.meta(), Name: w.name(), Scope: w.scope(), Percentage: new(w.decimal())}},
	}...) {
		w.Put(record)
	}
}

func (w *writer) edit() {
	oneOf(w,
		editOne(w, func(s *models.Settings) { s.DefaultTaxCategoryID = maybeID[*models.TaxCategory](w) }, func(s *models.Settings) { s.SellerName = new(w.name()) }),
		editOne(w, func(s *models.Settings) {
			s.Currencies = oneOf(w, nil, &[]*models.Currency{{Code: "CHF", ExchangeRate: w.decimal()}})
		}, func(s *models.Settings) { s.Instalments = oneOf(w, nil, &[]*models.InstalmentTerm{{Name: w.name()}}) }),
		editOne(w, func(l *models.PriceList) { l.Name = w.name() }, func(l *models.PriceList) { l.Percentage = oneOf(w, nil, new(w.decimal())) }),
		editOne(w, func(c *models.TaxCategory) { c.TaxRates = []*models.TaxRate{{Name: "VAT", Percentage: w.decimal()}} }),
		editOne(w, func(c *models.TaxCategory) {
			c.RegionalRates = oneOf(w, nil, []*models.RegionalRates{{Region: w.name()}})
		}),
		editOne(w, func(f *models.Fee) { f.Scope = w.scope() }, func(f *models.Fee) { f.TaxCategoryID = maybeID[*models.TaxCategory](w) },
			func(f *models.Fee) { f.AmountInCents = oneOf(w, nil, new(w.cents())) }, func(f *models.Fee) { f.TopUpToInCents = oneOf(w, nil, new(w.cents())) }),
		editOne(w, func(p *models.Promotion) { p.Scope = w.scope() }, func(p *models.Promotion) { p.CustomerGroups = oneOf(w, nil, []string{w.name()}) }),
		editOne(w, func(s *models.PriceStructure) { s.Day = w.decimal() }),
		editOne(w, func(s *models.PriceRuleset) { s.Name = w.name() }),
		editOne(w, func(g *models.OptionGroup) { g.MinChoices = w.IntN(3) }, func(g *models.OptionGroup) { g.MaxChoices = 1 + w.IntN(2) }, func(g *models.OptionGroup) { w.Delete(g) }),
		editOne(w, func(b *models.Bundle) { b.ShowInStore = !b.ShowInStore }),
		editOne(w, func(c *models.Coupon) { c.Code = w.name() }, func(c *models.Coupon) { c.MaxRedemptions = oneOf(w, nil, new(w.IntN(3))) }),
		editOne(w,
			func(p *models.Product) { p.BasePriceInCents = w.cents() }, func(p *models.Product) { p.SKU = oneOf(w, nil, new(w.name())) },
			func(p *models.Product) {
				p.Rates = oneOf(w, nil, []*models.Rate{{Quantity: 1, Period: models.Days, PriceInCents: w.cents()}})
			},
			func(p *models.Product) {
				p.SeasonPrices = oneOf(w, nil, append(p.SeasonPrices, &models.SeasonPrice{PriceRuleID: w.someRuleID(), BasePriceInCents: w.cents()}))
			},
			func(p *models.Product) { p.MeasurePrices = w.measurePrices() },
			func(p *models.Product) { p.QuantityPrices = w.rows() }, func(p *models.Product) { p.ProductGroupID = someID[*models.ProductGroup](w) }),
		editOne(w,
			func(g *models.ProductGroup) { g.TaxCategoryID = maybeID[*models.TaxCategory](w) },
			func(g *models.ProductGroup) { g.PriceRulesetID = maybeID[*models.PriceRuleset](w) },
			func(g *models.ProductGroup) { g.PriceStructureID = maybeID[*models.PriceStructure](w) },
			func(g *models.ProductGroup) {
				g.PriceType = oneOf(w, models.PriceSimple, models.PriceByStructure, models.PriceByRunSize, models.PriceByRateCard)
			},
			func(g *models.ProductGroup) { g.Measures = oneOf(w, nil, &[]*models.Measure{{Name: w.measureName()}}) },
			func(g *models.ProductGroup) {
				g.SharedOptionGroupIDs = oneOf(w, nil, &[]string{someID[*models.OptionGroup](w)})
			},
			func(g *models.ProductGroup) { g.BetweenRuns = oneOf(w, models.BetweenNoPrice, models.BetweenNextRun) },
			func(g *models.ProductGroup) { g.ChargeStep = oneOf(w, nil, new(60*(1+w.IntN(3)))) },
			func(g *models.ProductGroup) { g.RateStrategy = oneOf(w, models.TilesCheapest, models.TilesRoundUp) },
			func(g *models.ProductGroup) {
				if g.PriceType = models.PriceByPrivateStructure; g.PrivateStructureID == nil {
					own := models.NewPriceStructure(w.meta().ID)
					own.Name, own.PriceStructureType, own.Day, g.PrivateStructureID = g.Name, models.StructurePrivate, w.decimal(), &own.ID
					w.Put(own)
				}
			}),
	)()
}

// writeEntry mostly replaces or removes one that is there.
func (w *writer) writeEntry() {
	entry := &models.PriceListEntry{PriceListID: someID[*models.PriceList](w), ProductID: new(someID[*models.Product](w)), MinQuantity: 1}
	switch old, found := some[*models.PriceListEntry](w); {
	case found && w.IntN(4) == 0:
		w.Delete(old)
		return
	case found && w.IntN(2) == 0:
		entry.PriceListID, entry.ProductID, entry.ProductGroupID, entry.MinQuantity = old.PriceListID, old.ProductID, old.ProductGroupID, old.MinQuantity
	case w.IntN(4) == 0:
		entry.ProductID, entry.ProductGroupID = nil, new(someID[*models.ProductGroup](w))
	}
	entry.ID = entry.Place().ID()
	oneOf(w, func() { entry.Percentage = new(w.decimal()) }, func() { entry.Percentage = new(w.decimal()) },
		func() { entry.BasePriceInCents = new(w.cents()) }, func() { entry.QuantityPrices = w.rows() })()
	_, err := service.Edit[*models.PriceList](w.Editor, entry.PriceListID)
	w.Report(err)
	w.Replace(entry)
}

// editList adds, changes, removes or moves a part.
func editList[T any](w *writer, parts *[]*T, fresh func() *T, edit func(*T)) {
	if len(*parts) == 0 || w.IntN(3) == 0 {
		*parts = append(*parts, fresh())
		return
	}
	at := w.IntN(len(*parts))
	oneOf(w, func() { edit((*parts)[at]) }, func() { edit((*parts)[at]) }, func() { *parts = slices.Delete(*parts, at, at+1) }, func() { slices.Reverse(*parts) })()
}

func (w *writer) editParts() {
	oneOf(w,
		editOne(w, func(s *models.PriceStructure) {
			editList(w, &s.PriceTiles, w.tile, func(t *models.PriceTile) { t.Multiplier = w.decimal() })
		}),
		editOne(w, func(b *models.Bundle) {
			editList(w, &b.BundleItems, w.item, func(i *models.BundleItem) { i.Quantity = 1 + w.IntN(3) })
		}),
		editOne(w, func(g *models.OptionGroup) {
			editList(w, &g.Options, w.option, func(o *models.Option) {
				if o.Prices = w.rows(); o.Prices != nil {
					o.Prices[0].ProductID = maybeID[*models.Product](w)
				}
			})
		}),
		editOne(w, func(g *models.OptionGroup) {
			editList(w, &g.Options, w.option, func(o *models.Option) {
				oneOf(w, func() { o.Excludes = w.someOptionIDs() }, func() { o.RequiresOneOf = w.someOptionIDs() }, func() { o.MeasurePrices = w.measurePrices() })()
			})
		}),
		editOne(w, w.editRules),
	)()
}

func (w *writer) editRules(s *models.PriceRuleset) {
	live := s.LiveRules()
	if len(live) == 0 || w.IntN(3) == 0 {
		s.PriceRules = append(s.PriceRules, w.rule())
		return
	}
	rule, other := oneOf(w, live...), oneOf(w, live...)
	oneOf(w, func() { rule.Name = w.name() }, func() { rule.ArchivedAt = new(models.InstantOf(w.Now)) },
		func() { rule.SetType(models.RuleNotOffered) },
		func() { rule.Position, other.Position = other.Position, rule.Position })()
}

func (w *writer) archivable() string {
	return oneOf(w, someID[*models.PriceStructure], someID[*models.PriceRuleset], someID[*models.ProductGroup], someID[*models.Product], someID[*models.Bundle],
		someID[*models.Coupon], someID[*models.PriceList], someID[*models.Fee], someID[*models.Promotion])(w)
}

func (w *writer) archive() { w.Archive(w.Base.Record(w.archivable())) }

func (w *writer) restore() {
	w.Report(w.Restore(oneOf(w, w.archivable(), w.archivable(), w.someRuleID())))
}

func (w *writer) adjust() {
	_, err := w.AdjustPrices(service.Adjustment{ProductGroupIDs: []string{someID[*models.ProductGroup](w)}, Percentage: w.decimal(), Options: true})
	w.Report(err)
}

// values writes a catalog without what two equal writes may differ in: times and the ids of rows.
// With first, it leaves out what that lacks and is now archived.
func values(catalog, first *engine.Snapshot) map[string]string {
	all, byID := catalog.Catalog(), map[string]string{}
	isLeftOver := func(meta *models.Meta) bool {
		return first != nil && meta.Archived() && first.Record(meta.ID) == nil && len(first.Owners(meta.ID)) == 0
	}
	for _, record := range all.Records() {
		if record = layout.Copy(record); isLeftOver(record.Metadata()) {
			continue
		}
		if ruleset, ok := record.(*models.PriceRuleset); ok {
			ruleset.PriceRules = slices.DeleteFunc(ruleset.PriceRules, func(r *models.PriceRule) bool { return isLeftOver(&r.Meta) })
			slices.SortFunc(ruleset.PriceRules, func(a, b *models.PriceRule) int { return cmp.Compare(a.ID, b.ID) })
			for _, rule := range ruleset.PriceRules {
				if rule.Archived() {
					rule.Position = 0
				}
			}
		}
		layout.Walk(reflect.ValueOf(record), func(field *layout.Field, value reflect.Value) {
			switch rows, _ := value.Interface().([]*models.QuantityPrice); {
			case field.Name == "createdAt" || field.Name == "updatedAt":
				value.SetZero()
			case field.Name == "archivedAt" && !value.IsNil():
				value.Elem().SetZero()
			default:
				for _, row := range rows {
					row.ID = ""
				}
			}
		})
		text, _ := json.Marshal(record)
		byID[record.Metadata().ID] = string(text)
	}
	return byID
}
