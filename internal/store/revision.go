package store

import (
	"crypto/rand"
	"slices"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/models"
)

const (
	// A larger change is not logged: followers see the gap, and load everything.
	maxLoggedIDs = 5000
	// A follower that is further behind loads everything too.
	keptChanges = 1000
)

// Revision identifies a state of the catalog.
type Revision struct {
	Number int64
	Stamp  string // random, so that a restored backup that reaches the same number is still told apart
}

// logEntry is what a follower needs of one write.
type logEntry struct {
	Number        int64 `gorm:"primaryKey;autoIncrement:false"`
	PreviousStamp string
	IDs           []string `gorm:"column:ids;serializer:json"`
}

func (logEntry) TableName() string { return "changes" }

// Update brings a follower to a revision.
type Update struct {
	Revision Revision
	Whole    bool // Records is the whole catalog
	Records  []models.Record
	Deleted  []string
}

// Revision returns the catalog's current revision.
func (tx *Tx) Revision() (revision Revision, err error) {
	err = tx.db.Raw("SELECT number, stamp FROM revision").Row().Scan(&revision.Number, &revision.Stamp)
	return revision, err
}

// Since returns what changed after a revision, or nil if nothing did.
func (tx *Tx) Since(known Revision) (*Update, error) {
	current, err := tx.Revision()
	if err != nil || current == known {
		return nil, err
	}
	ids, err := tx.loggedIDs(known, current)
	if err != nil {
		return nil, err
	}
	update := &Update{Revision: current, Whole: ids == nil}
	if update.Records, err = tx.load(ids); err != nil || update.Whole {
		return update, err
	}
	stored := map[string]bool{}
	for _, record := range update.Records {
		stored[record.Metadata().ID] = true
	}
	update.Deleted = slices.DeleteFunc(ids, func(id string) bool { return stored[id] })
	return update, nil
}

// loggedIDs returns nil unless the log leads from known to current.
func (tx *Tx) loggedIDs(known, current Revision) ([]string, error) {
	behind := current.Number - known.Number
	if known.Number == 0 || behind <= 0 || behind > keptChanges {
		return nil, nil
	}
	var log []logEntry
	err := tx.db.Where("number > ?", known.Number).Order("number").Find(&log).Error
	if err != nil || int64(len(log)) != behind || log[0].PreviousStamp != known.Stamp {
		return nil, err
	}
	var ids []string
	for _, entry := range log {
		ids = append(ids, entry.IDs...)
	}
	slices.Sort(ids)
	if ids = slices.Compact(ids); len(ids) > maxLoggedIDs {
		return nil, nil
	}
	return ids, nil
}

// Save writes a change set on top of the current revision, and logs it under the next.
func (tx *Tx) Save(current Revision, changes []change.Change) (Revision, error) {
	if err := tx.apply(changes); err != nil {
		return current, err
	}
	next := Revision{current.Number + 1, rand.Text()}
	if len(changes) <= maxLoggedIDs {
		entry := logEntry{Number: next.Number, PreviousStamp: current.Stamp, IDs: []string{}}
		for _, c := range changes {
			entry.IDs = append(entry.IDs, c.ID())
		}
		if err := tx.db.Create(&entry).Error; err != nil {
			return current, err
		}
	}
	if err := tx.db.Exec("DELETE FROM changes WHERE number <= ?", next.Number-keptChanges).Error; err != nil {
		return current, err
	}
	return next, tx.db.Exec("UPDATE revision SET number = ?, stamp = ?", next.Number, next.Stamp).Error
}
