package store

import (
	"gorm.io/gorm/clause"

	"github.com/ratebook/ratebook/models"
)

// APIKey is what is kept of a key. Its secret is not.
type APIKey struct {
	ID             string
	Name           string
	Role           models.Role
	CustomerGroups []string `gorm:"serializer:json"` // for a request that gives none
	Hash           string
	CreatedAt      models.Instant `gorm:"autoCreateTime:false"`
	RevokedAt      *models.Instant
}

// Keys returns every key, revoked ones too, oldest first.
func (tx *Tx) Keys() (keys []APIKey, err error) {
	err = tx.db.Order("created_at, id").Find(&keys).Error
	return keys, err
}

// SaveKey adds or replaces a key.
func (tx *Tx) SaveKey(key APIKey) error {
	return tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(&key).Error
}
