package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"gorm.io/gorm"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// ChangeList names the stored changes of one revision or one draft.
type ChangeList struct {
	table, column string
	owner         any
}

// OfRevision names the changes of a revision.
func OfRevision(number int) ChangeList { return ChangeList{"revision_changes", "revision", number} }

// OfDraft names the changes of a draft.
func OfDraft(id string) ChangeList { return ChangeList{"draft_changes", "draft_id", id} }

func (tx *Tx) rowsOf(list ChangeList) *gorm.DB {
	return tx.db.Table(list.table).Where(list.column+" = ?", list.owner)
}

// StoredChange is a change that is still text.
type StoredChange struct {
	RecordID, Kind       string
	OldRecord, NewRecord []byte
}

// Size returns the bytes that decoding reads.
func (row StoredChange) Size() int { return len(row.OldRecord) + len(row.NewRecord) }

// Decode reads the change.
func (row StoredChange) Decode() (c change.Change, err error) {
	if c.Kind = kinds.Listed(row.Kind); c.Kind == nil {
		return c, fmt.Errorf("the stored change of %s is of the unknown kind %q", row.RecordID, row.Kind)
	}
	decode := func(text []byte) (record models.Record) {
		if text != nil {
			record = c.Kind.New()
			if problem := json.Unmarshal(text, record); problem != nil {
				err = fmt.Errorf("the stored change of %s cannot be read: %w", row.RecordID, problem)
			}
		}
		return record
	}
	c.Before, c.After = decode(row.OldRecord), decode(row.NewRecord)
	return c, err
}

const changeColumns = "record_id, kind, old_record, new_record"

// eachRow hands over rows one by one, so that a large list is not held twice. The query selects changeColumns, and then a column for each of more.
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

func decodeAll(query *gorm.DB) (changes []change.Change, err error) {
	err = eachRow(query.Select(changeColumns), func(row StoredChange) error {
		c, err := row.Decode()
		changes = append(changes, c)
		return err
	})
	return changes, err
}

// Changes returns a whole list, by the records' ids.
func (tx *Tx) Changes(list ChangeList) ([]change.Change, error) {
	return decodeAll(tx.rowsOf(list).Order("record_id"))
}

// ChangesOf returns what a list has for some records.
func (tx *Tx) ChangesOf(list ChangeList, ids []string) (changes []change.Change, err error) {
	for batch := range slices.Chunk(slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return !storable(id) }), batchSize) {
		found, err := decodeAll(tx.rowsOf(list).Where("record_id IN ?", batch))
		if err != nil {
			return nil, err
		}
		changes = append(changes, found...)
	}
	return changes, nil
}

// ChangePage returns a stretch of a list, by the records' ids.
func (tx *Tx) ChangePage(list ChangeList, offset, limit int) (rows []StoredChange, err error) {
	err = eachRow(tx.rowsOf(list).Select(changeColumns).Order("record_id").Offset(offset).Limit(limit), func(row StoredChange) error {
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
	for batch := range slices.Chunk(changes, batchSize) {
		values := make([]any, 0, 5*len(batch))
		for _, c := range batch {
			values = append(values, list.owner, c.ID(), c.Kind.List, encode(c.Before), encode(c.After))
		}
		if err == nil {
			err = tx.insert(list.table, list.column+", "+changeColumns, len(batch), values)
		}
	}
	return err
}

// insert adds rows whose values stand one after the other.
func (tx *Tx) insert(table, columns string, rows int, values []any) error {
	row := "(" + strings.Repeat(",?", len(values)/rows)[1:] + ")"
	return tx.db.Exec("INSERT INTO "+table+" ("+columns+") VALUES "+strings.Repeat(","+row, rows)[1:], values...).Error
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
