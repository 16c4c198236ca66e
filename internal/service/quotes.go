package service

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

const maxIdempotencyKeyLength = 200

// CreateQuote prices a quote on the latest catalog, and saves it under the
// next number. With a key that was used before, it returns that quote.
func (s *Service) CreateQuote(ctx context.Context, input *models.QuoteInput, idempotencyKey *string) (*models.Quote, error) {
	return s.writeQuote(ctx, func(tx *store.Tx, ed *Editor) (*models.Quote, error) {
		if key := idempotencyKey; key != nil {
			if *key == "" || utf8.RuneCountInString(*key) > maxIdempotencyKeyLength || strings.ContainsRune(*key, 0) {
				return nil, models.Errorf(models.CodeInvalid, "idempotencyKey", "must be 1 to %d characters of text", maxIdempotencyKeyLength)
			}
			switch first, err := tx.Quote(store.ByIdempotencyKey, *key); {
			case err != nil:
				return nil, err
			case first != nil && first.InputHash != hashOf(input):
				return nil, models.Errorf(models.CodeConflict, "idempotencyKey", "was already used for quote %d with different input; use a new key", first.Number)
			case first != nil:
				return first, nil
			}
		}
		quote, err := newQuote(ctx, tx, ed, input)
		if err != nil {
			return nil, err
		}
		quote.IdempotencyKey = idempotencyKey
		return quote, tx.SaveQuotes(quote)
	})
}

// hashOf stays the same when the input gains fields, as long as they are left out of its JSON when empty.
func hashOf(input *models.QuoteInput) string {
	encoded, _ := json.Marshal(input) // plain values always encode
	sum := sha256.Sum256(encoded)
	return hex.EncodeToString(sum[:])
}

func newQuote(ctx context.Context, tx *store.Tx, ed *Editor, input *models.QuoteInput) (*models.Quote, error) {
	calculation, err := ed.Base.Metered(budget.From(ctx)).Quote(input, ed.Now)
	if err != nil {
		return nil, models.Under(err, "input")
	}
	last, err := tx.LastQuoteNumber()
	quote := &models.Quote{
		ID: NewID(), Number: last + 1, Token: rand.Text(), InputHash: hashOf(input),
		StoredStatus: models.QuoteOpen, CreatedAt: models.InstantOf(ed.Now),
		Frozen: models.FrozenQuote{Settings: *ed.Base.Settings(), Input: *input, Calculation: *calculation},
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
	return s.changeQuote(ctx, id, func(tx *store.Tx, ed *Editor, old *models.Quote) (*models.Quote, error) {
		if err := checkStatus(old, ed, "revised", models.QuoteOpen, models.QuoteExpired, models.QuoteDeclined); err != nil {
			return nil, err
		}
		if input == nil {
			var err error
			if input, err = tx.InputOf(old); err != nil {
				return nil, err
			}
		}
		quote, err := newQuote(ctx, tx, ed, input)
		if err != nil {
			return nil, err
		}
		old.StoredStatus, quote.PreviousID = models.QuoteSuperseded, &old.ID
		if err := tx.UpdateQuote(old); err != nil {
			return nil, err
		}
		return quote, tx.SaveQuotes(quote)
	})
}

// CorrectQuote lets patch change the details of an open or expired quote.
func (s *Service) CorrectQuote(ctx context.Context, id string, patch func(*models.QuoteDetails)) (*models.Quote, error) {
	return s.changeQuote(ctx, id, func(tx *store.Tx, ed *Editor, quote *models.Quote) (*models.Quote, error) {
		if err := checkStatus(quote, ed, "corrected", models.QuoteOpen, models.QuoteExpired); err != nil {
			return nil, err
		}
		details := &quote.Frozen.Input.QuoteDetails
		patch(details)
		if err := details.Validate(); err != nil {
			return nil, models.Under(err, "input")
		}
		setExpiry(quote)
		return quote, tx.UpdateQuote(quote)
	})
}

// DecideQuote accepts or declines an open quote. Saying the same again changes nothing.
func (s *Service) DecideQuote(ctx context.Context, id string, decision models.QuoteStatus) (*models.Quote, error) {
	return s.changeQuote(ctx, id, func(tx *store.Tx, ed *Editor, quote *models.Quote) (*models.Quote, error) {
		if quote.StoredStatus == decision {
			return quote, nil
		}
		if err := checkStatus(quote, ed, strings.ToLower(string(decision)), models.QuoteOpen); err != nil {
			return nil, err
		}
		if couponID := quote.Frozen.Calculation.CouponID; couponID != nil && decision == models.QuoteAccepted {
			if err := redeem(ed, *couponID); err != nil {
				return nil, err
			}
		}
		quote.StoredStatus, quote.DecidedAt = decision, new(models.InstantOf(ed.Now))
		return quote, tx.UpdateQuote(quote)
	})
}

// redeem uses a coupon once. The quote promised it, so only being used up stands in the way.
func redeem(ed *Editor, couponID string) error {
	coupon := Get[*models.Coupon](ed, couponID)
	if coupon == nil {
		return nil
	}
	if coupon.UsedUp() {
		err := models.Errorf(models.CodeCouponRejected, "id", "the quote's coupon %q is used up; revise the quote without it", coupon.Code)
		err.Reason = models.CouponUsedUp
		return err
	}
	coupon = layout.Copy(coupon)
	coupon.Redemptions++
	coupon.UpdatedAt = models.InstantOf(ed.Now)
	ed.KeepHistory() // it may be archived by now
	ed.Put(coupon, "id")
	return nil
}

func checkStatus(quote *models.Quote, ed *Editor, action string, allowed ...models.QuoteStatus) error {
	if status := quote.StatusAt(ed.Now); !slices.Contains(allowed, status) {
		return models.Errorf(models.CodeConflict, "id", "quote %d is %s, and cannot be %s", quote.Number, strings.ToLower(string(status)), action)
	}
	return nil
}

func (s *Service) changeQuote(ctx context.Context, id string, change func(*store.Tx, *Editor, *models.Quote) (*models.Quote, error)) (*models.Quote, error) {
	return s.writeQuote(ctx, func(tx *store.Tx, ed *Editor) (*models.Quote, error) {
		quote, err := tx.Quote(store.ByID, id)
		if err != nil {
			return nil, err
		}
		if quote == nil {
			return nil, models.Errorf(models.CodeNotFound, "id", "no quote has the id %.100q", id)
		}
		return change(tx, ed, quote)
	})
}

// writeQuote shares the catalog's lock, which is what keeps numbers, keys and redemptions right across servers.
func (s *Service) writeQuote(ctx context.Context, build func(*store.Tx, *Editor) (*models.Quote, error)) (quote *models.Quote, err error) {
	_, err = s.write(ctx, func(tx *store.Tx, ed *Editor) (err error) {
		quote, err = build(tx, ed)
		return err
	})
	if err != nil {
		return nil, err
	}
	return quote, nil
}
