package service

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/wallclock"
	"github.com/ratebook/ratebook/models"
)

// Revising says how a quote is revised.
type Revising struct {
	Input          *models.QuoteInput // nil for the old quote's own
	CancelAccepted bool
	DetailsVersion *string // of the old quote, as it was read
	Safeguards
}

// ReviseQuote saves a new quote that supersedes an old one.
func (s *Service) ReviseQuote(ctx context.Context, id string, how Revising) (*models.Quote, error) {
	return s.changeQuote(ctx, alsoInPast, id, func(t *transaction, old *models.Quote) (*models.Quote, error) {
		if first, err := t.savedBefore(how.IdempotencyKey, how.Input, old.ID); first != nil || err != nil {
			return first, err
		}
		if how.CancelAccepted && old.StoredStatus == models.QuoteAccepted {
			if err := t.cancel(old); err != nil {
				return nil, err
			}
		}
		if err := checkStatus(old, t.now, "revised", models.QuoteOpen, models.QuoteExpired, models.QuoteDeclined, models.QuoteCancelled); err != nil {
			return nil, err
		}
		if err := checkDetails(old, how.DetailsVersion); err != nil {
			return nil, err
		}
		quote, err := t.revisionOf(old, how.Input)
		if err != nil {
			return nil, err
		}
		if err := t.setQuoteStatus(old, models.QuoteSuperseded); err != nil {
			return nil, err
		}
		quote.PreviousID, quote.Frozen.PreviousNumber, quote.InputHash = &old.ID, old.Number, hashOf(how.Input)
		return quote, t.addQuote(quote, how.Safeguards)
	})
}

// revisionOf keeps the old quote's customers and currency if there is no new input, whatever the caller's key carries.
func (t *transaction) revisionOf(old *models.Quote, input *models.QuoteInput) (*models.Quote, error) {
	p := t.pricing(old)
	if input != nil {
		return p.quoteOf(t.ctx, input, input.Context.OrGroups(t.scope.CustomerGroups))
	}
	input, err := t.tx.InputOf(old)
	if err != nil {
		return nil, err
	}
	input = withoutMootChoices(input, p.catalog)
	input.ValidUntil = renewedValidity(old, t.now)
	context := input.Context
	if !t.scope.isInPast() {
		context = inCurrencyOf(old, context, t.snapshot)
	}
	return p.quoteOf(t.ctx, input, context)
}

// inCurrencyOf returns a saved quote's context for pricing again. The currency that was the catalog's may since have become one of the others.
func inCurrencyOf(saved *models.Quote, context *models.PriceContext, catalog *engine.Snapshot) *models.PriceContext {
	if currency := saved.Frozen.Calculation.Currency; catalog.Settings().OtherCurrency(currency) != nil {
		context = new(*cmp.Or(context, &models.PriceContext{}))
		context.Currency = &currency
	}
	return context
}

// renewedValidity returns the validUntil of a quote's revision. Once that has passed, it is
// as far from now as it was from the quote's making, whatever it was corrected to later.
func renewedValidity(old *models.Quote, now time.Time) *models.DateTime {
	until := old.Frozen.Input.ValidUntil
	if old.ExpiresAt == nil || models.InstantOf(now) < *old.ExpiresAt {
		return until
	}
	expiry := *cmp.Or(old.Frozen.FirstExpiry, old.ExpiresAt)
	if expiry == neverExpires {
		return nil
	}
	if expiry <= old.CreatedAt { // a slip, which a correction may have mended
		expiry = *old.ExpiresAt
	}
	if expiry <= old.CreatedAt {
		return until
	}
	end := (models.InstantOf(now) + expiry - old.CreatedAt).Time().Add(time.Second - 1) // up to a whole second
	return models.At(time.Unix(min(end.Unix(), wallclock.Last), 0))
}

// withoutMootChoices returns a saved input for pricing again. A choice of a fee is no error once the catalog has made it too.
func withoutMootChoices(saved *models.QuoteInput, catalog *engine.Snapshot) *models.QuoteInput {
	const ended = models.FeeMode("")
	without := func(ids []string, modes ...models.FeeMode) []string {
		return slices.DeleteFunc(slices.Clone(ids), func(id string) bool {
			if fee := engine.Get[*models.Fee](catalog, id); fee != nil && !fee.Archived() {
				return slices.Contains(modes, fee.Mode)
			}
			return slices.Contains(modes, ended)
		})
	}
	input := *saved
	input.FeeIDs = without(saved.FeeIDs, models.FeeAlways, models.FeeOptOut)
	input.DeclinedFeeIDs = without(saved.DeclinedFeeIDs, ended, models.FeeOptIn)
	input.WaivedFeeIDs = without(saved.WaivedFeeIDs, ended)
	return &input
}
