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

// Head is the one row that tells a server whether anything has changed.
type Head struct {
	Number int64  // counts the writes of records, also those that are no revision
	Stamp  string // random, so that a restored backup that reaches the same number is still told apart

	CatalogRevision int // the newest, and its time
	RevisedAt       models.Instant
	HistoryFrom     int // the oldest state that can be read back, and its time
	HistorySince    models.Instant

	DraftsStamp string         // new at each write of a draft
	NextDue     models.Instant // of the scheduled drafts, or 0
}

const headColumns = "number, stamp, catalog_revision, revised_at, history_from, history_since, drafts_stamp, next_due"

func (h *Head) columns() []any {
	return []any{&h.Number, &h.Stamp, &h.CatalogRevision, &h.RevisedAt, &h.HistoryFrom, &h.HistorySince, &h.DraftsStamp, &h.NextDue}
}

// logEntry is what a follower needs of one write.
type logEntry struct {
	Number        int64 `gorm:"primaryKey;autoIncrement:false"`
	PreviousStamp string
	IDs           []string `gorm:"column:ids;serializer:json"`
}

func (logEntry) TableName() string { return "changes" }

// Update brings a follower to a head.
type Update struct {
	Head    Head
	Whole   bool // Records is the whole catalog, but for what [Tx.EachEntry] gives
	Records []models.Record
	Deleted []string
}

// Head returns the current head.
func (tx *Tx) Head() (head Head, err error) {
	err = tx.db.Raw("SELECT " + headColumns + " FROM revision").Row().Scan(head.columns()...)
	return head, err
}

func (tx *Tx) saveHead(head Head) error {
	return tx.db.Exec("UPDATE revision SET ("+headColumns+") = ?", head.columns()).Error
}

// Since returns what changed after a head, or nil if nothing did.
func (tx *Tx) Since(known Head) (*Update, error) {
	current, err := tx.Head()
	if err != nil || current == known {
		return nil, err
	}
	if current.Number == known.Number && current.Stamp == known.Stamp {
		return &Update{Head: current}, nil
	}
	ids, err := tx.loggedIDs(known, current)
	if err != nil {
		return nil, err
	}
	update := &Update{Head: current, Whole: ids == nil}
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
func (tx *Tx) loggedIDs(known, current Head) ([]string, error) {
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

// Save writes the records that some changes leave, and logs them for followers.
func (tx *Tx) Save(current Head, changes []change.Change) (Head, error) {
	if err := tx.apply(changes); err != nil {
		return current, err
	}
	next := current
	next.Number, next.Stamp = current.Number+1, rand.Text()
	if len(changes) <= maxLoggedIDs {
		entry := logEntry{Number: next.Number, PreviousStamp: current.Stamp, IDs: change.IDs(changes)}
		if err := tx.db.Create(&entry).Error; err != nil {
			return current, err
		}
	}
	if err := tx.db.Exec("DELETE FROM changes WHERE number <= ?", next.Number-keptChanges).Error; err != nil {
		return current, err
	}
	return next, tx.saveHead(next)
}
