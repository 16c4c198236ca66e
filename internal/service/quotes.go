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

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

const (
	maxIdempotencyKeyLength = 200
	neverExpires            = models.Instant(0) // as a quote's FirstExpiry
)

// Safeguards keep a save from doing what its caller did not mean.
type Safeguards struct {
	IdempotencyKey *string // with one that was used before, the answer is that quote
	Fingerprint    *string // of the amounts that the caller saw
}

// CreateQuote prices a quote on the latest catalog, or the past one of its scope, and saves it under the next number.
func (s *Service) CreateQuote(ctx context.Context, input *models.QuoteInput, guards Safeguards) (*models.Quote, error) {
	return s.writeQuote(ctx, alsoInPast, func(t *transaction) (*models.Quote, error) {
		if first, err := t.savedBefore(guards.IdempotencyKey, input, ""); first != nil || err != nil {
			return first, err
		}
		quote, err := t.pricing(nil).quoteOf(ctx, input, input.Context.OrGroups(t.scope.CustomerGroups))
		if err != nil {
			return nil, err
		}
		return quote, t.addQuote(quote, guards)
	})
}

// savedBefore returns the quote that the same request made under a key, or nil. A revision may have no input.
func (t *transaction) savedBefore(key *string, input *models.QuoteInput, previousID string) (*models.Quote, error) {
	if key == nil {
		return nil, nil
	}
	if *key == "" || utf8.RuneCountInString(*key) > maxIdempotencyKeyLength || strings.ContainsRune(*key, 0) {
		return nil, models.Errorf(models.CodeInvalid, "idempotencyKey", "must be 1 to %d characters of text", maxIdempotencyKeyLength)
	}
	first, err := t.tx.Quote(store.ByIdempotencyKey, *key)
	if first != nil && (first.InputHash != hashOf(input) || *cmp.Or(first.PreviousID, new("")) != previousID) {
		return nil, models.Errorf(models.CodeConflict, "idempotencyKey", "was already used for quote %d with different input; use a new key", first.Number)
	}
	return first, err
}

func (t *transaction) addQuote(quote *models.Quote, guards Safeguards) error {
	if seen := guards.Fingerprint; seen != nil && *seen != Fingerprint(t.ctx, &quote.Frozen.Calculation) {
		return models.Errorf(models.CodeConflict, "fingerprint", "the quote's amounts have changed since they were calculated; calculate it again")
	}
	last, err := t.tx.LastQuoteNumber()
	if err != nil {
		return err
	}
	quote.ID, quote.Number, quote.Token, quote.IdempotencyKey = NewID(), last+1, rand.Text(), guards.IdempotencyKey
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
	if input != nil && input.Context.IsEmpty() {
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

func setExpiry(quote *models.Quote) {
	quote.ExpiresAt = nil
	if until := quote.ValidUntil(); until != nil {
		quote.ExpiresAt = new(quote.Frozen.Settings.EndOfValidity(models.InstantOf(*until)))
	}
}

func checkStatus(quote *models.Quote, now time.Time, action string, allowed ...models.QuoteStatus) error {
	if status := quote.StatusAt(now); !slices.Contains(allowed, status) {
		return models.Errorf(models.CodeConflict, "id", "quote %d is %s, and cannot be %s", quote.Number, strings.ToLower(string(status)), action)
	}
	return nil
}

func noSuchQuote(field, id string) error {
	return models.Errorf(models.CodeNotFound, field, "no quote has the id %.100q", id)
}

func (s *Service) changeQuote(ctx context.Context, allowed allowance, id string, edit func(*transaction, *models.Quote) (*models.Quote, error)) (*models.Quote, error) {
	return s.writeQuote(ctx, allowed, func(t *transaction) (*models.Quote, error) {
		quote, err := t.tx.Quote(store.ByID, id)
		if err != nil {
			return nil, err
		}
		if quote == nil {
			return nil, noSuchQuote("id", id)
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
