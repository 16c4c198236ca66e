package store

import (
	"context"
	"errors"

	"gorm.io/gorm"
)

// Counts says how much a database holds.
type Counts struct{ Records, Quotes, Keys, Revisions, Drafts, Webhooks int }

// CopyTo copies one consistent state of the catalog, its history and drafts, the saved
// quotes, the events, the webhooks and the keys into an empty database of either kind, all or nothing.
func (s *Store) CopyTo(ctx context.Context, target *Store) (copied Counts, err error) {
	err = s.Read(ctx, func(from *Tx) error {
		return target.Write(ctx, func(to *Tx) error {
			if err := to.checkEmpty(); err != nil {
				return err
			}
			if copied.Records, err = copyCatalog(from, to); err != nil {
				return err
			}
			if copied.Revisions, copied.Drafts, err = copyHistory(from, to); err != nil {
				return err
			}
			if copied.Quotes, err = copyQuotes(from, to); err != nil {
				return err
			}
			if copied.Webhooks, err = copyEvents(from, to); err != nil {
				return err
			}
			copied.Keys, err = copyKeys(from, to)
			return err
		})
	})
	return copied, err
}

func (tx *Tx) checkEmpty() error {
	var used int64
	err := tx.db.Raw(`SELECT number + (SELECT COUNT(*) FROM quotes) + (SELECT COUNT(*) FROM api_keys)
		+ (SELECT COUNT(*) FROM drafts) + (SELECT COUNT(*) FROM webhooks) FROM revision`).Row().Scan(&used)
	if err == nil && used > 0 {
		return errors.New("the target already has data; copy into a new database")
	}
	return err
}

func copyCatalog(from, to *Tx) (int, error) {
	records, err := from.load(nil)
	if err != nil {
		return 0, err
	}
	head, err := from.Head()
	if err != nil {
		return 0, err
	}
	entries, err := count(from.db.Table(entriesTable))
	if err != nil {
		return 0, err
	}
	return len(records) + entries, errors.Join(to.upsert(records), copyRows(from, to, entriesTable), to.saveHead(head))
}

func copyHistory(from, to *Tx) (revisions, drafts int, err error) {
	if revisions, err = copyTable[Revision](from, to); err != nil {
		return 0, 0, err
	}
	if drafts, err = copyTable[Draft](from, to); err != nil {
		return 0, 0, err
	}
	if err := copyRows(from, to, revisionChanges.name); err != nil {
		return 0, 0, err
	}
	return revisions, drafts, copyRows(from, to, draftChanges.name)
}

func copyEvents(from, to *Tx) (webhooks int, err error) {
	for _, table := range []string{"events", "deliveries"} {
		if err := copyRows(from, to, table); err != nil {
			return 0, err
		}
	}
	return copyTable[Webhook](from, to)
}

func copyTable[T any](from, to *Tx) (int, error) {
	var batch []*T
	result := from.db.FindInBatches(&batch, batchSize, func(*gorm.DB, int) error { return to.db.Create(batch).Error })
	return int(result.RowsAffected), result.Error
}

// copyRows copies a table of texts and whole numbers, which every driver reads and writes alike.
func copyRows(from, to *Tx, table string) (err error) {
	rows, err := from.db.Table(table).Rows()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	columns, err := rows.Columns()
	row, values := make([]any, len(columns)), []any{}
	for i := range row {
		row[i] = new(any)
	}
	for more := err == nil && rows.Next(); more && err == nil; {
		err = rows.Scan(row...)
		for _, value := range row {
			values = append(values, *value.(*any))
		}
		if more = rows.Next(); err == nil && (!more || len(values) == batchSize*len(columns)) {
			err, values = to.insert(table, columns, values), values[:0]
		}
	}
	return errors.Join(err, rows.Err())
}

func copyQuotes(from, to *Tx) (int, error) {
	for count, last := 0, 0; ; {
		var quotes []quoteRow
		if err := from.db.Where("number > ?", last).Order("number").Limit(batchSize).Find(&quotes).Error; err != nil || len(quotes) == 0 {
			return count, err
		}
		if err := to.db.Create(quotes).Error; err != nil {
			return count, err
		}
		count, last = count+len(quotes), quotes[len(quotes)-1].Number
	}
}

func copyKeys(from, to *Tx) (int, error) {
	keys, err := from.Keys()
	for _, key := range keys {
		if err == nil {
			err = to.SaveKey(key)
		}
	}
	return len(keys), err
}
