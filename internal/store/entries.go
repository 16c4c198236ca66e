package store

import (
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const entriesTable = "price_list_entries"

// EachEntry hands over the entries of all price lists one by one, until yield returns false. There may be millions,
// so it reads no column that the id holds too, and scans the rows itself: GORM takes several times as long.
func (tx *Tx) EachEntry(yield func(models.Record) bool) (err error) {
	rows, err := tx.db.Raw(`SELECT id, created_at, updated_at, CASE WHEN product_id IS NULL THEN 1 ELSE 0 END,
		base_price_in_cents, percentage, rates, quantity_prices FROM ` + entriesTable).Rows()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	var row entryRow
	columns := []any{&row.id, &row.createdAt, &row.updatedAt, &row.ofGroup, &row.basePrice, &row.percentage, &row.rates, &row.runSizes}
	for rows.Next() {
		if err := rows.Scan(columns...); err != nil {
			return err
		}
		entry, err := row.entry()
		if err != nil {
			return fmt.Errorf("the price list entry %s cannot be read: %w", row.id, err)
		}
		if !yield(entry) {
			return nil
		}
	}
	return rows.Err()
}

type entryRow struct {
	id                                       string
	createdAt, updatedAt, ofGroup, basePrice sql.Null[int64]
	percentage, rates, runSizes              sql.NullString
}

func (row *entryRow) entry() (_ *models.PriceListEntry, err error) {
	place, ok := models.ParseEntryID(row.id)
	if !ok {
		return nil, errors.New("its id is damaged")
	}
	entry := &models.PriceListEntry{
		Meta:        models.Meta{ID: row.id, CreatedAt: models.Instant(row.createdAt.V), UpdatedAt: models.Instant(row.updatedAt.V)},
		PriceListID: place.PriceListID, ProductID: &place.SubjectID, MinQuantity: place.MinQuantity,
	}
	if row.ofGroup.V == 1 {
		entry.ProductID, entry.ProductGroupID = nil, entry.ProductID
	}
	switch {
	case row.basePrice.Valid:
		entry.BasePriceInCents = new(money.Cents(row.basePrice.V))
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
