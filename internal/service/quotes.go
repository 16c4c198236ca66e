package service

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

const (
	maxIdempotencyKeyLength = 200
	neverExpires            = models.Instant(0) // as a quote's FirstExpiry
)

// CreateQuote prices a quote on the latest catalog, or the past one of its scope, and saves it under the
// next number. With a key that was used before, it returns that quote.
func (s *Service) CreateQuote(ctx context.Context, input *models.QuoteInput, idempotencyKey *string) (*models.Quote, error) {
	return s.writeQuote(ctx, alsoInPast, func(t *transaction) (*models.Quote, error) {
		if key := idempotencyKey; key != nil {
			if *key == "" || utf8.RuneCountInString(*key) > maxIdempotencyKeyLength || strings.ContainsRune(*key, 0) {
				return nil, models.Errorf(models.CodeInvalid, "idempotencyKey", "must be 1 to %d characters of text", maxIdempotencyKeyLength)
			}
			switch first, err := t.tx.Quote(store.ByIdempotencyKey, *key); {
			case err != nil:
				return nil, err
			case first != nil && first.InputHash != hashOf(input):
				return nil, models.Errorf(models.CodeConflict, "idempotencyKey", "was already used for quote %d with different input; use a new key", first.Number)
			case first != nil:
				return first, nil
			}
		}
		quote, err := t.newQuote(input, input.Context.OrGroups(t.scope.CustomerGroups), t.scope.view.At)
		if err != nil {
			return nil, err
		}
		quote.IdempotencyKey = idempotencyKey
		return quote, t.addQuote(quote)
	})
}

func (t *transaction) addQuote(quote *models.Quote) error {
	if err := t.tx.SaveQuotes(quote); err != nil {
		return err
	}
	return t.announceQuote(quoteCreated, quote)
}

func (t *transaction) setQuoteStatus(quote *models.Quote, status models.QuoteStatus) error {
	quote.StoredStatus = status
	if err := t.tx.UpdateQuote(quote); err != nil {
		return err
	}
	return t.announceQuote(eventOfStatus[status], quote)
}

// hashOf stays the same when the input gains fields, as long as they are left out of its JSON when empty.
func hashOf(input *models.QuoteInput) string {
	if input.Context.IsEmpty() {
		input = withContext(input, nil)
	}
	encoded, _ := json.Marshal(input) // plain values always encode
	sum := sha256.Sum256(encoded)
	return hex.EncodeToString(sum[:])
}

func withContext(input *models.QuoteInput, context *models.PriceContext) *models.QuoteInput {
	changed := *input
	changed.Context = context
	return &changed
}

// newQuote prices and keeps an input with a context that has been filled in. If that gives
// no time of the order, it is now, or orderedAt in the past.
func (t *transaction) newQuote(sent *models.QuoteInput, context *models.PriceContext, orderedAt *models.Instant) (*models.Quote, error) {
	input, now := withContext(sent, context), models.InstantOf(t.now)
	catalog, revision := t.snapshot, t.head.CatalogRevision
	if t.scope.isInPast() {
		past := sideCatalog{catalog: t.scope.view.Catalog}
		past.recount(&t.version)
		catalog, revision = past.catalog, t.scope.view.Revision
	} else {
		orderedAt = nil
	}
	calculation, err := catalog.Metered(budget.From(t.ctx)).Quote(input, cmp.Or(orderedAt, &now).Time())
	if err != nil {
		return nil, models.Under(err, "input")
	}
	if context != nil && context.At != nil { // a local time would move with the zone
		input.Context = &models.PriceContext{CustomerGroups: context.CustomerGroups, Currency: context.Currency, At: models.At(*calculation.At)}
	}
	last, err := t.tx.LastQuoteNumber()
	quote := &models.Quote{
		ID: NewID(), Number: last + 1, Token: rand.Text(), InputHash: hashOf(sent),
		StoredStatus: models.QuoteOpen, CreatedAt: now, CatalogRevision: &revision,
		Frozen: models.FrozenQuote{Settings: *catalog.Settings(), Input: *input, Calculation: *calculation, OrderedAt: orderedAt},
	}
	setExpiry(quote)
	return quote, err
}

func setExpiry(quote *models.Quote) {
	quote.ExpiresAt = nil
	if until := quote.ValidUntil(); until != nil {
		quote.ExpiresAt = new(quote.Frozen.Settings.EndOfValidity(models.InstantOf(*until)))
	}
}

// CorrectQuote lets patch change the details of an open or expired quote.
func (s *Service) CorrectQuote(ctx context.Context, id string, patch func(*models.QuoteDetails)) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if err := checkStatus(quote, t.now, "corrected", models.QuoteOpen, models.QuoteExpired); err != nil {
			return nil, err
		}
		quote.Frozen.FirstExpiry = cmp.Or(quote.Frozen.FirstExpiry, quote.ExpiresAt, new(neverExpires))
		details := &quote.Frozen.Input.QuoteDetails
		patch(details)
		if err := details.Validate(); err != nil {
			return nil, models.Under(err, "input")
		}
		before := quote.ExpiresAt
		setExpiry(quote)
		if err := t.tx.UpdateQuote(quote); err != nil {
			return nil, err
		}
		return quote, t.awaitExpiry(quote, before)
	})
}

func checkStatus(quote *models.Quote, now time.Time, action string, allowed ...models.QuoteStatus) error {
	if status := quote.StatusAt(now); !slices.Contains(allowed, status) {
		return models.Errorf(models.CodeConflict, "id", "quote %d is %s, and cannot be %s", quote.Number, strings.ToLower(string(status)), action)
	}
	return nil
}

func (s *Service) changeQuote(ctx context.Context, allowed allowance, id string, edit func(*transaction, *models.Quote) (*models.Quote, error)) (*models.Quote, error) {
	return s.writeQuote(ctx, allowed, func(t *transaction) (*models.Quote, error) {
		quote, err := t.tx.Quote(store.ByID, id)
		if err != nil {
			return nil, err
		}
		if quote == nil {
			return nil, models.Errorf(models.CodeNotFound, "id", "no quote has the id %.100q", id)
		}
		if err := t.announceIfExpired(quote); err != nil { // after the edit, no server might find it expired
			return nil, err
		}
		return edit(t, quote)
	})
}

// writeQuote shares the catalog's lock, which is what keeps numbers, keys and redemptions right across servers.
func (s *Service) writeQuote(ctx context.Context, allowed allowance, build func(*transaction) (*models.Quote, error)) (quote *models.Quote, err error) {
	err = s.transact(ctx, allowed, func(t *transaction) (err error) {
		quote, err = build(t)
		return err
	})
	if err != nil {
		return nil, err
	}
	return quote, nil
}
