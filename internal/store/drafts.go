package store

import (
	"crypto/rand"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// DraftStatus says where a draft stands.
type DraftStatus string

// The statuses.
const (
	DraftOpen      DraftStatus = "OPEN"
	DraftScheduled DraftStatus = "SCHEDULED"
	DraftPublished DraftStatus = "PUBLISHED"
	DraftFailed    DraftStatus = "FAILED"
	DraftDiscarded DraftStatus = "DISCARDED"
)

// Unfinished returns the statuses of a draft that may still go live.
func Unfinished() []DraftStatus { return []DraftStatus{DraftOpen, DraftScheduled, DraftFailed} }

// Draft is a named set of changes that is not live yet. The changes are a [ChangeList].
type Draft struct {
	ID             string
	Name           string
	Status         DraftStatus
	PublishAt      *models.Instant
	Overwrite      bool    // as it was scheduled
	Publisher      *string // who scheduled it
	Failure        *string
	RevisionNumber *int           // that published it
	CreatedAt      models.Instant `gorm:"autoCreateTime:false"`
	UpdatedAt      models.Instant `gorm:"autoUpdateTime:false"`
	Stamp          string         // random, and new at each write
}

// IsFinished reports whether the draft is published or discarded.
func (d *Draft) IsFinished() bool { return !slices.Contains(Unfinished(), d.Status) }

// Changes names what the draft changes, which is its revision's list once it is published.
func (d *Draft) Changes() ChangeList {
	if d.RevisionNumber != nil {
		return OfRevision(*d.RevisionNumber)
	}
	return OfDraft(d.ID)
}

// Draft returns the draft with an id, or nil.
func (tx *Tx) Draft(id string) (*Draft, error) {
	if !storable(id) {
		return nil, nil
	}
	return first[Draft](tx.db.Where("id = ?", id))
}

// Drafts returns some drafts, newest first, and how many there are: all, or those with one of the statuses.
func (tx *Tx) Drafts(statuses []DraftStatus, offset, limit int) (page []*Draft, total int, err error) {
	matching := func() *gorm.DB {
		if statuses == nil {
			return tx.db.Model(&Draft{})
		}
		return tx.db.Model(&Draft{}).Where("status IN ?", statuses)
	}
	if total, err = count(matching()); err == nil {
		err = matching().Order("created_at DESC, id DESC").Offset(offset).Limit(limit).Find(&page).Error
	}
	return page, total, err
}

// UnfinishedDraftWith returns a draft that may still go live and changes a record of a kind, or nil.
func (tx *Tx) UnfinishedDraftWith(kind *kinds.Kind) (*Draft, error) {
	return first[Draft](tx.db.Where("status IN ? AND id IN (SELECT draft_id FROM draft_changes WHERE kind = ?)", Unfinished(), kind.List))
}

// NextScheduled returns the scheduled draft that is due first, or nil.
func (tx *Tx) NextScheduled() (*Draft, error) {
	return first[Draft](tx.db.Where("status = ?", DraftScheduled).Order("publish_at, updated_at, id"))
}

// SaveDraft adds or replaces a draft, and lets every server know. It must follow each write of the draft's changes.
func (tx *Tx) SaveDraft(head Head, draft *Draft) (Head, error) {
	draft.Stamp = rand.Text()
	if err := tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(draft).Error; err != nil {
		return head, err
	}
	next, err := tx.NextScheduled()
	if err != nil {
		return head, err
	}
	if head.DraftsStamp, head.NextDue = draft.Stamp, 0; next != nil {
		head.NextDue = *next.PublishAt
	}
	return head, tx.saveHead(head)
}
