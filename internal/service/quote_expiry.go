package service

import (
	"context"
	"reflect"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// expiriesInWrite keeps the write short when many quotes end at one midnight.
const expiriesInWrite = 100

// AnnounceExpiries saves an event for each quote that has expired since the last call. Every server
// calls it: the write lock lets one announce a quote, and the others find it done.
func (s *Service) AnnounceExpiries(ctx context.Context) error {
	return s.writeWhile(ctx, func(tx *store.Tx) (bool, error) {
		quotes, err := tx.UnannouncedExpiries(models.InstantOf(s.now()), 1)
		return len(quotes) > 0, err
	}, func(t *transaction) error {
		quotes, err := t.tx.UnannouncedExpiries(models.InstantOf(t.now), expiriesInWrite)
		for i := 0; i < len(quotes) && err == nil; i++ {
			err = t.announceIfExpired(quotes[i])
		}
		return err
	})
}

// announceIfExpired does nothing for an expiry that has its event.
func (t *transaction) announceIfExpired(quote *models.Quote) error {
	if quote.StatusAt(t.now) != models.QuoteExpired {
		return nil
	}
	if isNews, err := t.tx.SetExpiryAnnounced(quote, true); err != nil || !isNews {
		return err
	}
	return t.announceQuote(quoteExpired, quote)
}

// awaitExpiry lets a quote that a new end has opened again have an event when it next expires.
// With its old end it may only look open, to a server whose clock is behind.
func (t *transaction) awaitExpiry(quote *models.Quote, oldEnd *models.Instant) (err error) {
	if quote.StatusAt(t.now) == models.QuoteOpen && !reflect.DeepEqual(quote.ExpiresAt, oldEnd) {
		_, err = t.tx.SetExpiryAnnounced(quote, false)
	}
	return err
}
