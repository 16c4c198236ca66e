package store

import (
	"context"
	"errors"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
)

// Counts says how much a database holds.
type Counts struct{ Records, Quotes, Keys int }

// CopyTo copies one consistent state of the catalog, the saved quotes and the
// keys into an empty database of either kind, all or nothing.
func (s *Store) CopyTo(ctx context.Context, target *Store) (copied Counts, err error) {
	err = s.Read(ctx, func(from *Tx) error {
		return target.Write(ctx, func(to *Tx) error {
			if err := to.checkEmpty(); err != nil {
				return err
			}
			if copied.Records, err = copyCatalog(from, to); err != nil {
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
	err := tx.db.Raw("SELECT number + (SELECT COUNT(*) FROM quotes) + (SELECT COUNT(*) FROM api_keys) FROM revision").Row().Scan(&used)
	if err == nil && used > 0 {
		return errors.New("the target already has data; copy into a new database")
	}
	return err
}

func copyCatalog(from, to *Tx) (int, error) {
	records, err := from.load(nil)
	if err != nil || len(records) == 0 {
		return 0, err
	}
	changes := make([]change.Change, len(records))
	for i, record := range records {
		changes[i] = change.Change{Kind: kinds.Of(record), After: record}
	}
	_, err = to.Save(Revision{}, changes)
	return len(records), err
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
