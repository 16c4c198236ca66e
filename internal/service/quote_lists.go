package service

import (
	"context"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func read[T any](ctx context.Context, s *Service, query func(*store.Tx) (T, error)) (result T, err error) {
	err = s.store.Read(ctx, func(tx *store.Tx) (err error) {
		result, err = query(tx)
		return err
	})
	return result, err
}

// Quote returns the saved quote with an id, or nil.
func (s *Service) Quote(ctx context.Context, id string) (*models.Quote, error) {
	return read(ctx, s, func(tx *store.Tx) (*models.Quote, error) { return tx.Quote(store.ByID, id) })
}

// QuoteByToken returns the saved quote whose document has a token, or nil.
func (s *Service) QuoteByToken(ctx context.Context, token string) (*models.Quote, error) {
	return read(ctx, s, func(tx *store.Tx) (*models.Quote, error) { return tx.Quote(store.ByToken, token) })
}

// Quotes returns one page of the matching quotes, newest first.
func (s *Service) Quotes(ctx context.Context, f filter.Quotes, offset, limit int) ([]*models.Quote, error) {
	return read(ctx, s, func(tx *store.Tx) ([]*models.Quote, error) { return tx.Quotes(s.search(f), offset, limit) })
}

// CountQuotes returns the number of matching quotes.
func (s *Service) CountQuotes(ctx context.Context, f filter.Quotes) (int, error) {
	return read(ctx, s, func(tx *store.Tx) (int, error) { return tx.CountQuotes(s.search(f)) })
}

func (s *Service) search(f filter.Quotes) store.QuoteSearch {
	return store.QuoteSearch{Filter: f, Settings: s.Snapshot().Settings(), Now: s.now()}
}
