package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const entriesTable = "price_list_entries"

// EachEntry hands over the entries of all price lists one by one, until yield returns false.
// There may be millions, so one goroutine reads the next rows while the caller takes those before.
func (tx *Tx) EachEntry(yield func(models.Record) bool) (err error) {
	batches, stopped := make(chan []entryRow, 4), atomic.Bool{}
	var reader errgroup.Group
	reader.Go(func() error {
		defer close(batches)
		return tx.scanEntries(batches, &stopped)
	})
	defer func() {
		stopped.Store(true)
		for range batches { // the reader may be waiting to send
		}
		err = errors.Join(err, reader.Wait())
	}()
	for batch := range batches {
		for i := range batch {
			entry, err := batch[i].entry()
			if err != nil {
				return fmt.Errorf("the price list entry %s cannot be read: %w", batch[i].id, err)
			}
			if !yield(entry) {
				return nil
			}
		}
	}
	return nil
}

// scanEntries reads no column that the id holds too, and does without GORM, which takes several times as long.
func (tx *Tx) scanEntries(batches chan<- []entryRow, stopped *atomic.Bool) (err error) {
	rows, err := tx.db.Raw(`SELECT id, created_at, updated_at, CASE WHEN product_id IS NULL THEN 1 ELSE 0 END,
		base_price_in_cents, percentage, rates, quantity_prices FROM ` + entriesTable).Rows()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	var row entryRow
	columns := []any{&row.id, &row.createdAt, &row.updatedAt, &row.ofGroup, &row.basePrice, &row.percentage, &row.rates, &row.runSizes}
	var batch []entryRow
	for !stopped.Load() && rows.Next() {
		if err := rows.Scan(columns...); err != nil {
			return err
		}
		if batch = append(batch, row); len(batch) == batchSize {
			batches <- batch
			batch = make([]entryRow, 0, batchSize)
		}
	}
	batches <- batch
	return rows.Err()
}

type entryRow struct {
	id                          string
	createdAt, updatedAt        int64
	ofGroup                     int64
	basePrice                   sql.NullInt64
	percentage, rates, runSizes sql.NullString
}

func (row *entryRow) entry() (_ *models.PriceListEntry, err error) {
	place, ok := models.ParseEntryID(row.id)
	if !ok {
		return nil, errors.New("its id is damaged")
	}
	entry := &models.PriceListEntry{
		Meta:        models.Meta{ID: row.id, CreatedAt: models.Instant(row.createdAt), UpdatedAt: models.Instant(row.updatedAt)},
		PriceListID: place.PriceListID, ProductID: &place.SubjectID, MinQuantity: place.MinQuantity,
	}
	if row.ofGroup == 1 {
		entry.ProductID, entry.ProductGroupID = nil, entry.ProductID
	}
	switch {
	case row.basePrice.Valid:
		entry.BasePriceInCents = new(money.Cents(row.basePrice.Int64))
	case row.percentage.Valid:
		entry.Percentage = new(money.Decimal)
		err = entry.Percentage.UnmarshalText([]byte(row.percentage.String))
	case row.rates.Valid:
		err = json.Unmarshal([]byte(row.rates.String), &entry.Rates)
	default:
		err = json.Unmarshal([]byte(row.runSizes.String), &entry.QuantityPrices)
	}
	return entry, err
}
