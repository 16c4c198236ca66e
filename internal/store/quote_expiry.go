package store

import (
	"time"

	"github.com/ratebook/ratebook/models"
)

// UnannouncedExpiries returns some of the quotes that are expired at a time and have no event for it yet, the earliest first.
func (tx *Tx) UnannouncedExpiries(now models.Instant, limit int) ([]*models.Quote, error) {
	return findQuotes(tx.db.Where("status = ? AND expires_at <= ? AND NOT expiry_announced", models.QuoteOpen, now).Order("expires_at").Limit(limit))
}

// SetExpiryAnnounced notes whether a quote's expiry has its event, and reports whether that is news.
func (tx *Tx) SetExpiryAnnounced(quote *models.Quote, announced bool) (changed bool, _ error) {
	result := tx.db.Exec("UPDATE quotes SET expiry_announced = ? WHERE id = ? AND expiry_announced <> ?", announced, quote.ID, announced)
	return result.RowsAffected > 0, result.Error
}

// passOverOldExpiries keeps an upgrade from announcing what expired before there were events.
func (tx *Tx) passOverOldExpiries() error {
	return tx.db.Exec("UPDATE quotes SET expiry_announced = TRUE WHERE status = ? AND expires_at <= ?", models.QuoteOpen, models.InstantOf(time.Now())).Error
}
