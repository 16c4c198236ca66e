package store_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// everyEntry has one of each sort, by id.
func everyEntry() (records []models.Record) {
	subject := new("a/b %2F 東京")
	for i, entry := range []*models.PriceListEntry{
		{ProductID: subject, BasePriceInCents: new(money.Cents(0))},
		{ProductID: subject, BasePriceInCents: new(money.MaxCents)},
		{ProductGroupID: subject, Percentage: new(money.MustDecimal("-99.999999"))},
		{ProductID: subject, Rates: []*models.Rate{{Quantity: 1, Period: models.Days, PriceInCents: 5}}},
		{ProductID: subject, QuantityPrices: []*models.QuantityPrice{{ID: "row", StartQty: 1}}},
	} {
		entry.PriceListID, entry.MinQuantity = "list/1", i+1
		entry.Meta = models.Meta{ID: entry.Place().ID(), CreatedAt: 1, UpdatedAt: 2}
		records = append(records, entry)
	}
	return records
}

func byID(records []models.Record) []models.Record {
	return slices.SortedFunc(slices.Values(records), func(a, b models.Record) int { return strings.Compare(a.Metadata().ID, b.Metadata().ID) })
}

func entriesOf(t *testing.T, db *store.Store) []models.Record {
	t.Helper()
	return byID(read(t, db, func(tx *store.Tx) (all []models.Record, err error) {
		err = tx.EachEntry(func(entry models.Record) bool { all = append(all, entry); return true })
		return all, err
	}))
}

func TestEntriesReadBackTheSameWholeAndByLog(t *testing.T) {
	db := storetest.Open(t)
	known := save(t, db, coupon("first"))
	save(t, db, everyEntry()...)
	wantSame(t, entriesOf(t, db), everyEntry())
	wantSame(t, byID(since(t, db, known).Records), everyEntry())
}

func TestADamagedEntryIsNamed(t *testing.T) {
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	save(t, db, everyEntry()[2])
	execute(t, location, "UPDATE price_list_entries SET percentage = 'half'")
	wantError(t, db.Read(t.Context(), func(tx *store.Tx) error { return tx.EachEntry(func(models.Record) bool { return true }) }), "/3 cannot be read")
}
