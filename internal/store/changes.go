package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"
	"gorm.io/gorm"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// ChangeList names the stored changes of one revision or one draft.
type ChangeList struct {
	*changeTable
	owner any
}

type changeTable struct {
	name, ownerColumn string
	keepsNew          bool
	newRecord         string // the SQL for [StoredChange.NewRecord]
}

var (
	revisionChanges = &changeTable{"revision_changes", "revision", false, `(SELECT COALESCE(later.old_record, 'null') FROM revision_changes later
		WHERE later.record_id = revision_changes.record_id AND later.revision > revision_changes.revision ORDER BY later.revision LIMIT 1)`}
	draftChanges = &changeTable{"draft_changes", "draft_id", true, "COALESCE(new_record, 'null')"}
)

func (t *changeTable) readColumns() string { return "record_id, kind, old_record, " + t.newRecord }

// OfRevision names the changes of a revision.
func OfRevision(number int) ChangeList { return ChangeList{revisionChanges, number} }

// OfDraft names the changes of a draft.
func OfDraft(id string) ChangeList { return ChangeList{draftChanges, id} }

func (tx *Tx) rowsOf(list ChangeList) *gorm.DB {
	return tx.db.Table(list.name).Where(list.ownerColumn+" = ?", list.owner)
}

// Live is the catalog as it stands in the transaction that reads some changes.
type Live interface{ Record(id string) models.Record }

// StoredChange is a change that is still JSON.
type StoredChange struct {
	RecordID, Kind string
	OldRecord      []byte // nil if there was none
	NewRecord      []byte // nil if it is still the live one
}

// Size returns the bytes that decoding reads.
func (row StoredChange) Size() int { return len(row.OldRecord) + len(row.NewRecord) }

// Decode reads the change.
func (row StoredChange) Decode(live Live) (c change.Change, err error) {
	if c.Kind = kinds.Listed(row.Kind); c.Kind == nil {
		return c, fmt.Errorf("the stored change of %s is of the unknown kind %q", row.RecordID, row.Kind)
	}
	decode := func(text []byte) (record models.Record) {
		if text != nil && string(text) != "null" {
			record = c.Kind.New()
			if problem := json.Unmarshal(text, record); problem != nil {
				err = fmt.Errorf("the stored change of %s cannot be read: %w", row.RecordID, problem)
			}
		}
		return record
	}
	current := live.Record(row.RecordID)
	if row.NewRecord == nil {
		c.Before, c.After = decode(row.OldRecord), current
	} else if isEncodingOf(row.OldRecord, current) { // as in most of a draft; that is quicker to see than to decode
		c.Before, c.After = current, decode(row.NewRecord)
	} else {
		c.Before, c.After = decode(row.OldRecord), decode(row.NewRecord)
	}
	return c, err
}

func isEncodingOf(text []byte, record models.Record) bool {
	if text == nil || record == nil {
		return false
	}
	encoded, _ := json.Marshal(record) // what was stored can be encoded
	return bytes.Equal(encoded, text)
}

// eachRow hands over rows one by one, so that a large list is not held twice. The query selects the fields of a StoredChange, and then a column for each of more.
func eachRow(query *gorm.DB, visit func(StoredChange) error, more ...any) (err error) {
	rows, err := query.Rows()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	var row StoredChange
	columns := append([]any{&row.RecordID, &row.Kind, &row.OldRecord, &row.NewRecord}, more...)
	for rows.Next() {
		if err := rows.Scan(columns...); err != nil {
			return err
		}
		if err := visit(row); err != nil {
			return err
		}
	}
	return rows.Err()
}

// decodeAll decodes two batches at a time, since that is the largest part of an undo or a publication.
func (list ChangeList) decodeAll(query *gorm.DB, live Live) ([]change.Change, error) {
	var decoders errgroup.Group
	decoders.SetLimit(2)
	var rows []StoredChange
	var decoded [][]change.Change
	flush := func() {
		batch, changes := rows, make([]change.Change, len(rows))
		rows, decoded = nil, append(decoded, changes)
		decoders.Go(func() (err error) {
			for i := 0; i < len(batch) && err == nil; i++ {
				changes[i], err = batch[i].Decode(live)
			}
			return err
		})
	}
	err := eachRow(query.Select(list.readColumns()), func(row StoredChange) error {
		if rows = append(rows, row); len(rows) == batchSize {
			flush()
		}
		return nil
	})
	flush()
	if err := errors.Join(err, decoders.Wait()); err != nil {
		return nil, err
	}
	return slices.Concat(decoded...), nil
}

// Changes returns a whole list, by the records' ids.
func (tx *Tx) Changes(list ChangeList, live Live) ([]change.Change, error) {
	return list.decodeAll(tx.rowsOf(list).Order("record_id"), live)
}

// ChangesOf returns what a list has for some records.
func (tx *Tx) ChangesOf(list ChangeList, live Live, ids []string) (changes []change.Change, err error) {
	for batch := range slices.Chunk(slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return !storable(id) }), batchSize) {
		found, err := list.decodeAll(tx.rowsOf(list).Where("record_id IN ?", batch), live)
		if err != nil {
			return nil, err
		}
		changes = append(changes, found...)
	}
	return changes, nil
}

// ChangePage returns a stretch of a list, by the records' ids.
func (tx *Tx) ChangePage(list ChangeList, offset, limit int) (rows []StoredChange, err error) {
	err = eachRow(tx.rowsOf(list).Select(list.readColumns()).Order("record_id").Offset(offset).Limit(limit), func(row StoredChange) error {
		rows = append(rows, row)
		return nil
	})
	return rows, err
}

// CountChanges returns the length of a list.
func (tx *Tx) CountChanges(list ChangeList) (int, error) { return count(tx.rowsOf(list)) }

func count(query *gorm.DB) (int, error) {
	var n int64
	err := query.Count(&n).Error
	return int(n), err
}

// AddChanges adds changes of records that a list has none for yet.
func (tx *Tx) AddChanges(list ChangeList, changes []change.Change) (err error) {
	encode := func(record models.Record) any {
		if record == nil {
			return nil
		}
		text, problem := json.Marshal(record)
		err = errors.Join(err, problem)
		return string(text)
	}
	columns := []string{list.ownerColumn, "record_id", "kind", "old_record"}
	if list.keepsNew {
		columns = append(columns, "new_record")
	}
	for batch := range slices.Chunk(changes, batchSize) {
		values := make([]any, 0, len(columns)*len(batch))
		for _, c := range batch {
			if values = append(values, list.owner, c.ID(), c.Kind.List, encode(c.Before)); list.keepsNew {
				values = append(values, encode(c.After))
			}
		}
		if err == nil {
			err = tx.insert(list.name, columns, values)
		}
	}
	return err
}

// insert adds rows whose values stand one after the other.
func (tx *Tx) insert(table string, columns []string, values []any) error {
	row := "(" + strings.Repeat(",?", len(columns))[1:] + ")"
	rows := strings.Repeat(","+row, len(values)/len(columns))[1:]
	return tx.db.Exec("INSERT INTO "+table+" ("+strings.Join(columns, ",")+") VALUES "+rows, values...).Error
}

// DropChanges takes some records' changes out of a list.
func (tx *Tx) DropChanges(list ChangeList, ids []string) error {
	for batch := range slices.Chunk(ids, batchSize) {
		if err := tx.rowsOf(list).Where("record_id IN ?", batch).Delete(nil).Error; err != nil {
			return err
		}
	}
	return nil
}

// DropAllChanges empties a list.
func (tx *Tx) DropAllChanges(list ChangeList) error { return tx.rowsOf(list).Delete(nil).Error }
