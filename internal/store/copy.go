package store

import (
	"context"
	"database/sql"
	"errors"

	"gorm.io/gorm"
)

// Counts says how much a database holds.
type Counts struct{ Records, Quotes, Keys, Revisions, Drafts int }

// CopyTo copies one consistent state of the catalog, its history and drafts, the saved
// quotes and the keys into an empty database of either kind, all or nothing.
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
			copied.Keys, err = copyKeys(from, to)
			return err
		})
	})
	return copied, err
}

func (tx *Tx) checkEmpty() error {
	var used int64
	err := tx.db.Raw("SELECT number + (SELECT COUNT(*) FROM quotes) + (SELECT COUNT(*) FROM api_keys) + (SELECT COUNT(*) FROM drafts) FROM revision").Row().Scan(&used)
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
	return len(records), errors.Join(to.upsert(records), to.saveHead(head))
}

func copyHistory(from, to *Tx) (revisions, drafts int, err error) {
	if revisions, err = copyTable[Revision](from, to); err != nil {
		return 0, 0, err
	}
	if drafts, err = copyTable[Draft](from, to); err != nil {
		return 0, 0, err
	}
	if err := copyChanges(from, to, OfRevision(0), new(int)); err != nil {
		return 0, 0, err
	}
	return revisions, drafts, copyChanges(from, to, OfDraft(""), new(string))
}

func copyTable[T any](from, to *Tx) (int, error) {
	var batch []*T
	result := from.db.FindInBatches(&batch, batchSize, func(*gorm.DB, int) error { return to.db.Create(batch).Error })
	return int(result.RowsAffected), result.Error
}

// copyChanges copies all the lists in the table of like, as text.
func copyChanges[T any](from, to *Tx, like ChangeList, owner *T) error {
	columns, rows, values := changeColumns+", "+like.column, 0, []any{}
	flush := func() (err error) {
		if rows > 0 {
			err = to.insert(like.table, columns, rows, values)
		}
		rows, values = 0, values[:0]
		return err
	}
	text := func(record []byte) sql.NullString {
		return sql.NullString{String: string(record), Valid: record != nil}
	}
	if err := eachRow(from.db.Table(like.table).Select(columns), func(row StoredChange) error {
		values = append(values, row.RecordID, row.Kind, text(row.OldRecord), text(row.NewRecord), *owner)
		if rows++; rows == batchSize {
			return flush()
		}
		return nil
	}, owner); err != nil {
		return err
	}
	return flush()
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
