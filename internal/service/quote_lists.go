package service

import (
	"context"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// Quote returns the saved quote with an id, or nil. Any saved quote may lack its lines; see [Service.WithLines].
func (s *Service) Quote(ctx context.Context, id string) (*models.Quote, error) {
	return read(ctx, s, func(tx *store.Tx) (*models.Quote, error) { return tx.Quote(store.ByID, id) })
}

// QuoteByToken returns the saved quote whose document has a token, or nil.
func (s *Service) QuoteByToken(ctx context.Context, token string) (*models.Quote, error) {
	return read(ctx, s, func(tx *store.Tx) (*models.Quote, error) { return tx.Quote(store.ByToken, token) })
}

// WithLines returns a saved quote with its lines, and with their rules' stretches of time if those are wanted.
func (s *Service) WithLines(ctx context.Context, quote *models.Quote, stretches bool) (*models.Quote, error) {
	budget.From(ctx).Spend(budget.Query)
	return s.store.WithLines(ctx, quote, stretches)
}

// Quotes returns one page of the matching quotes, newest first.
func (s *Service) Quotes(ctx context.Context, f filter.Quotes, offset, limit int) ([]*models.Quote, error) {
	budget.From(ctx).Spend(limit * budget.Query / 4)
	quotes, err := search(ctx, s, f, func(tx *store.Tx, q store.QuoteSearch) ([]*models.Quote, error) { return tx.Quotes(q, offset, limit) })
	payForTexts(ctx, quotes)
	return quotes, err
}

// payForTexts is for the long texts of quotes, which are read whether or not they are asked for.
func payForTexts(ctx context.Context, quotes []*models.Quote) {
	for _, quote := range quotes {
		frozen := &quote.Frozen
		for _, text := range []*string{frozen.Input.Note, frozen.Answer.DeclineReason, frozen.Settings.QuoteTerms, frozen.Settings.SellerAddress} {
			if text != nil {
				budget.From(ctx).Spend(len(*text) * budget.Byte / 2)
			}
		}
	}
}

// maxVersions is how far [Service.QuoteVersions] looks in each direction.
const maxVersions = 100

// QuoteVersions returns a quote with those that it revises and those that revise it, newest first.
func (s *Service) QuoteVersions(ctx context.Context, quote *models.Quote) ([]*models.Quote, error) {
	versions, err := read(ctx, s, func(tx *store.Tx) ([]*models.Quote, error) { return tx.QuoteVersions(quote.ID, maxVersions) })
	budget.From(ctx).Spend(len(versions) * budget.Query / 4)
	payForTexts(ctx, versions)
	return versions, err
}

// CountQuotes returns the number of matching quotes.
func (s *Service) CountQuotes(ctx context.Context, f filter.Quotes) (int, error) {
	return search(ctx, s, f, (*store.Tx).CountQuotes)
}

// search pays for going through all the quotes, which a filter may need.
func search[T any](ctx context.Context, s *Service, f filter.Quotes, query func(*store.Tx, store.QuoteSearch) (T, error)) (T, error) {
	stored := 0
	words, err := filter.NewSearch(f.Search)
	if err != nil {
		return *new(T), models.Under(err, "filter")
	}
	result, err := read(ctx, s, func(tx *store.Tx) (result T, err error) {
		if stored, err = tx.LastQuoteNumber(); err != nil {
			return result, err
		}
		return query(tx, store.QuoteSearch{Filter: f, Words: words.Words, Settings: s.Snapshot().Settings(), Now: s.now()})
	})
	budget.From(ctx).Spend(budget.Pass(stored, (1+len(words.Words))*budget.Step))
	return result, err
}
