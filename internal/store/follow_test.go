package store_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// everyKind has a record of each table but that of [everyEntry], with its optional fields all set or all empty.
func everyKind(full bool) []models.Record {
	const text = "'; -- ? $1 @name \\ \"東京\" 🎪"
	meta := func(id string) models.Meta {
		return models.Meta{ID: id, CreatedAt: 1, UpdatedAt: 2, ArchivedAt: only(full, new(models.Instant(3)))}
	}
	optional, most := only(full, new(text)), only(full, money.MaxCents)
	fine := only(full, money.MustDecimal("999999999999.999999")) // more digits than a float holds
	rows := only(full, []*models.QuantityPrice{{ID: "row", StartQty: 1, PriceInCents: most, PricePerQtyInCents: fine}})
	return []models.Record{
		&models.Settings{Meta: meta("settings"), Currency: "EUR", SellerName: optional, SellerAddress: optional, QuoteTerms: optional, DefaultTaxCategoryID: only(full, new("tax"))},
		&models.TaxCategory{Meta: meta("tax"), Name: text, TaxRates: only(full, []*models.TaxRate{{Name: text, Percentage: fine}})},
		&models.PriceStructure{Meta: meta("structure"), Hour: fine, Year: fine, PriceTiles: only(full, []*models.PriceTile{{Meta: meta("tile"), Multiplier: fine}})},
		&models.PriceRuleset{Meta: meta("ruleset"), Description: optional, PriceRules: only(full, []*models.PriceRule{{Meta: meta("rule"), Charge: new(false), Time: new(models.TimeOfDay(0))}})},
		&models.ProductGroup{Meta: meta("group"), Taxable: full, ShowInStore: full, MinChargeLength: only(full, new(0)), PriceStructureID: only(full, new("structure"))},
		&models.Product{Meta: meta("product"), ProductGroupID: "group", SKU: optional, BasePriceInCents: most, QuantityPrices: rows},
		&models.OptionGroup{Meta: meta("options"), ProductGroupID: "group", Options: only(full, []*models.Option{{ID: "option", Prices: rows}})},
		&models.Bundle{Meta: meta("bundle"), ShowInStore: full, BundleItems: only(full, []*models.BundleItem{{ID: "item", DiscountPercentage: fine}})},
		&models.Coupon{Meta: meta("coupon"), Percentage: only(full, &fine), AmountInCents: only(full, &most), ValidTill: only(full, new(models.Instant(-1))), Redemptions: only(full, 7)},
		&models.PriceList{Meta: meta("list"), Priority: only(full, -1), CustomerGroups: only(full, []string{text}), Percentage: only(full, &fine), Rounding: only(full, &models.PriceRounding{StepInCents: most})},
	}
}

func only[T any](set bool, value T) (orZero T) {
	if set {
		return value
	}
	return orZero
}

func TestRecordsReadBackExactly(t *testing.T) {
	db := storetest.Open(t)
	for _, full := range []bool{true, false, true} {
		save(t, db, everyKind(full)...)
		wantSame(t, since(t, db, store.Head{}).Records, everyKind(full))
	}
}

func TestAFailedWriteLeavesNothing(t *testing.T) {
	db := storetest.Open(t)
	before := save(t, db, coupon("a"))
	orphan := &models.Product{Meta: models.Meta{ID: "orphan"}, ProductGroupID: "missing"}
	if err := db.Write(t.Context(), saving(&models.TaxCategory{Meta: models.Meta{ID: "tax"}}, orphan)); err == nil {
		t.Error("a product without its group was saved")
	}
	giveUp := errors.New("give up")
	err := db.Write(t.Context(), func(tx *store.Tx) error { return errors.Join(saving(coupon("b"))(tx), giveUp) })
	if !errors.Is(err, giveUp) {
		t.Errorf("got %v, want the work's own error", err)
	}
	wantUpdate(t, db, before, "none")
	wantUpdate(t, db, store.Head{}, "whole a")
}

func TestAReadSeesOneState(t *testing.T) {
	db := storetest.Open(t)
	before := save(t, db, coupon("a"))
	update := read(t, db, func(tx *store.Tx) (*store.Update, error) {
		if _, err := tx.Head(); err != nil {
			return nil, err
		}
		save(t, db, coupon("b"))
		return tx.Since(store.Head{})
	})
	if summary(update) != "whole a" || update.Head != before {
		t.Errorf("got %s at %v, want only a, at %v", summary(update), update.Head, before)
	}
}

func TestFollowsByLog(t *testing.T) {
	location := storetest.Location(t)
	writer, follower := storetest.OpenAt(t, location), storetest.OpenAt(t, location)
	wantUpdate(t, follower, store.Head{}, "none")
	first := save(t, writer, coupon("a"), coupon("b"), coupon("c"))
	second := save(t, writer, coupon("b"), coupon("d"))
	third := saveAndDelete(t, writer, []models.Record{coupon("b")}, []models.Record{coupon("c")})
	wantUpdate(t, follower, store.Head{}, "whole a b d")
	wantUpdate(t, follower, first, "log b d -c")
	wantUpdate(t, follower, second, "log b -c")
	wantUpdate(t, follower, third, "none")
}

func TestLoadsEverythingAfterAChangeTooLargeToLog(t *testing.T) {
	db := storetest.Open(t)
	before := save(t, db, coupon("a"))
	var many []models.Record
	for i := range store.MaxLoggedIDs + 1 {
		many = append(many, coupon(fmt.Sprint(i)))
	}
	large := save(t, db, many...)
	save(t, db, coupon("b"))
	if update := since(t, db, before); !update.Whole || len(update.Records) != len(many)+2 {
		t.Errorf("got %d records, whole %v; want all %d", len(update.Records), update.Whole, len(many)+2)
	}
	wantUpdate(t, db, large, "log b")
}

func TestLoadsEverythingWhenFurtherBehindThanTheLog(t *testing.T) {
	db := storetest.Open(t)
	first, second := save(t, db, coupon("a")), save(t, db, coupon("b"))
	check(t, db.Write(t.Context(), func(tx *store.Tx) (err error) {
		for i := 0; i < store.KeptChanges && err == nil; i++ {
			err = saving(coupon("c"))(tx)
		}
		return err
	}))
	wantUpdate(t, db, first, "whole a b c")
	wantUpdate(t, db, second, "log c")
}

func TestLoadsEverythingAfterARestore(t *testing.T) {
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	backup := save(t, db, coupon("a"))
	lost := save(t, db, coupon("lost"))
	execute(t, location, fmt.Sprintf(
		"DELETE FROM coupons WHERE id = 'lost'; DELETE FROM changes WHERE number = 2; UPDATE revision SET number = 1, stamp = '%s'", backup.Stamp))

	// The database is behind the follower, then level with it, then ahead.
	wantUpdate(t, db, lost, "whole a")
	save(t, db, coupon("b"))
	wantUpdate(t, db, lost, "whole a b")
	save(t, db, coupon("c"))
	wantUpdate(t, db, lost, "whole a b c")
	wantUpdate(t, db, backup, "log b c")
}
