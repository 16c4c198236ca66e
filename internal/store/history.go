package store

import (
	"slices"
	"time"

	"gorm.io/gorm"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/models"
)

// Revision is a write that changed the catalog. Their numbers follow each other, and their times rise.
type Revision struct {
	Number    int            `gorm:"primaryKey;autoIncrement:false"`
	CreatedAt models.Instant `gorm:"autoCreateTime:false"`
	Author    *string
	Summary   string
}

// AddRevision enters changes in the history, and gives the revision its number. [Tx.Save] must follow with the head that it returns.
func (tx *Tx) AddRevision(head Head, revision *Revision, changes []change.Change) (Head, error) {
	head.CatalogRevision, head.RevisedAt = head.CatalogRevision+1, max(revision.CreatedAt, head.RevisedAt+1)
	revision.Number, revision.CreatedAt = head.CatalogRevision, head.RevisedAt
	if err := tx.db.Create(revision).Error; err != nil {
		return head, err
	}
	return head, tx.AddChanges(OfRevision(revision.Number), changes)
}

// Revision returns the revision with a number, or nil.
func (tx *Tx) Revision(number int) (*Revision, error) {
	return first[Revision](tx.db.Where("number = ?", number))
}

// RevisionAt returns the last revision up to a time, or nil.
func (tx *Tx) RevisionAt(at models.Instant) (*Revision, error) {
	return first[Revision](tx.db.Where("created_at <= ?", at).Order("created_at DESC"))
}

func first[T any](query *gorm.DB) (*T, error) {
	var found []*T
	if err := query.Limit(1).Find(&found).Error; err != nil || len(found) == 0 {
		return nil, err
	}
	return found[0], nil
}

// Revisions returns some revisions, newest first, and how many there are: all, or those that changed a record.
func (tx *Tx) Revisions(recordIDs []string, offset, limit int) (page []*Revision, total int, err error) {
	if recordIDs == nil {
		head, err := tx.Head()
		if err == nil {
			err = tx.db.Where("number <= ?", head.CatalogRevision-offset).Order("number DESC").Limit(limit).Find(&page).Error
		}
		return page, head.CatalogRevision - head.HistoryFrom, err
	}
	recordIDs = slices.DeleteFunc(slices.Clone(recordIDs), func(id string) bool { return !storable(id) })
	if len(recordIDs) == 0 {
		return nil, 0, nil
	}
	numbers := func() *gorm.DB {
		return tx.db.Table("revision_changes").Where("record_id IN ?", recordIDs).Distinct("revision")
	}
	if total, err = count(numbers()); err == nil {
		wanted := numbers().Order("revision DESC").Offset(offset).Limit(limit)
		err = tx.db.Where("number IN (?)", wanted).Order("number DESC").Find(&page).Error
	}
	return page, total, err
}

// RecordsAt returns the records that changed after a revision as they then were, and the ids of those that did not exist.
func (tx *Tx) RecordsAt(revision int, live Live) (records []models.Record, absent []string, err error) {
	seen := map[string]bool{}
	later := tx.db.Table("revision_changes").Select("record_id, kind, old_record, NULL").Where("revision > ?", revision).Order("revision")
	err = eachRow(later, func(row StoredChange) error {
		if seen[row.RecordID] {
			return nil
		}
		seen[row.RecordID] = true
		c, err := row.Decode(live)
		if c.Before == nil {
			absent = append(absent, row.RecordID)
		} else {
			records = append(records, c.Before)
		}
		return err
	})
	return records, absent, err
}

// EachChangeAfter visits the changes of some records after a revision, newest first for each record, until visit fails.
func (tx *Tx) EachChangeAfter(revision int, live Live, ids []string, visit func(revision int, c change.Change) error) error {
	for batch := range slices.Chunk(ids, batchSize) {
		var number int
		query := tx.db.Table("revision_changes").Select(revisionChanges.readColumns()+", revision").Where("record_id IN ? AND revision > ?", batch, revision)
		if err := eachRow(query.Order("record_id DESC, revision DESC"), func(row StoredChange) error {
			c, err := row.Decode(live)
			if err != nil {
				return err
			}
			return visit(number, c)
		}, &number); err != nil {
			return err
		}
	}
	return nil
}

// TrimHistory forgets the revisions before a time. The history then starts at the last of them.
func (tx *Tx) TrimHistory(head Head, before models.Instant) (Head, error) {
	last, err := tx.RevisionAt(before - 1)
	if err != nil || last == nil {
		return head, err
	}
	for _, statement := range []string{"DELETE FROM revision_changes WHERE revision <= ?", "DELETE FROM revisions WHERE number <= ?"} {
		if err := tx.db.Exec(statement, last.Number).Error; err != nil {
			return head, err
		}
	}
	head.HistoryFrom, head.HistorySince = last.Number, last.CreatedAt
	return head, tx.saveHead(head)
}

// startHistory follows the migrations, which cannot read the clock in SQL that suits both databases.
func (tx *Tx) startHistory() error {
	now := models.InstantOf(time.Now())
	return tx.db.Exec("UPDATE revision SET revised_at = ?, history_since = ? WHERE history_since = 0", now, now).Error
}
