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

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

const maxIdempotencyKeyLength = 200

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
		return quote, t.tx.SaveQuotes(quote)
	})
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

// ReviseQuote prices input, or the old quote's own if that is nil, as a new quote that supersedes the old.
func (s *Service) ReviseQuote(ctx context.Context, id string, input *models.QuoteInput) (*models.Quote, error) {
	return s.changeQuote(ctx, alsoInPast, id, func(t *transaction, old *models.Quote) (*models.Quote, error) {
		if err := checkStatus(old, t.now, "revised", models.QuoteOpen, models.QuoteExpired, models.QuoteDeclined); err != nil {
			return nil, err
		}
		quote, err := t.revisionOf(old, input)
		if err != nil {
			return nil, err
		}
		old.StoredStatus, quote.PreviousID = models.QuoteSuperseded, &old.ID
		if err := t.tx.UpdateQuote(old); err != nil {
			return nil, err
		}
		return quote, t.tx.SaveQuotes(quote)
	})
}

// revisionOf keeps the old quote's customers and currency if there is no new input, whatever the caller's key carries.
func (t *transaction) revisionOf(old *models.Quote, input *models.QuoteInput) (*models.Quote, error) {
	if input != nil {
		return t.newQuote(input, input.Context.OrGroups(t.scope.CustomerGroups), new(old.TimeOfOrder()))
	}
	input, err := t.tx.InputOf(old)
	if err != nil {
		return nil, err
	}
	context := input.Context
	// The currency that was the catalog's may since have become one of the others.
	if currency := old.Frozen.Calculation.Currency; !t.scope.isInPast() && t.snapshot.Settings().OtherCurrency(currency) != nil {
		context = new(*cmp.Or(context, &models.PriceContext{}))
		context.Currency = &currency
	}
	return t.newQuote(input, context, new(old.TimeOfOrder()))
}

// CorrectQuote lets patch change the details of an open or expired quote.
func (s *Service) CorrectQuote(ctx context.Context, id string, patch func(*models.QuoteDetails)) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if err := checkStatus(quote, t.now, "corrected", models.QuoteOpen, models.QuoteExpired); err != nil {
			return nil, err
		}
		details := &quote.Frozen.Input.QuoteDetails
		patch(details)
		if err := details.Validate(); err != nil {
			return nil, models.Under(err, "input")
		}
		setExpiry(quote)
		return quote, t.tx.UpdateQuote(quote)
	})
}

// DecideQuote accepts or declines an open quote. Saying the same again changes nothing.
func (s *Service) DecideQuote(ctx context.Context, id string, decision models.QuoteStatus) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if quote.StoredStatus == decision {
			return quote, nil
		}
		if err := checkStatus(quote, t.now, strings.ToLower(string(decision)), models.QuoteOpen); err != nil {
			return nil, err
		}
		if couponID := quote.Frozen.Calculation.CouponID; couponID != nil && decision == models.QuoteAccepted {
			if err := t.redeem(*couponID); err != nil {
				return nil, err
			}
		}
		quote.StoredStatus, quote.DecidedAt = decision, new(models.InstantOf(t.now))
		return quote, t.tx.UpdateQuote(quote)
	})
}

// redeem uses a coupon once. The quote promised it, so only being used up stands in the way.
// A count is no field of the catalog, so this makes no revision.
func (t *transaction) redeem(couponID string) error {
	coupon := engine.Get[*models.Coupon](t.snapshot, couponID)
	if coupon == nil {
		return nil
	}
	if coupon.UsedUp() {
		err := models.Errorf(models.CodeCouponRejected, "id", "the quote's coupon %q is used up; revise the quote without it", coupon.Code)
		err.Reason = models.CouponUsedUp
		return err
	}
	counted := layout.Copy(coupon)
	counted.Redemptions++
	changes := []change.Change{{Kind: kinds.Coupons, Before: coupon, After: counted}}
	return t.save(&Outcome{After: t.snapshot.With(change.Split(changes)), Changes: changes}, nil)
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
