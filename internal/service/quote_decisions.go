package service

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// Decision is a customer's answer to a quote.
type Decision struct {
	Status         models.QuoteStatus // accepted or declined
	Name, Reason   *string            // of who accepts, and for declining
	DetailsVersion *string            // of the details that the customer saw
}

// DecideQuote accepts or declines an open quote. Saying the same again changes nothing.
func (s *Service) DecideQuote(ctx context.Context, id string, decision Decision) (*models.Quote, error) {
	answer := models.QuoteAnswer{AcceptedBy: unlessBlank(decision.Name), DeclineReason: unlessBlank(decision.Reason)}
	if err := answer.Validate(); err != nil {
		return nil, err
	}
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if quote.StoredStatus == decision.Status {
			return quote, nil
		}
		if err := cmp.Or(checkDecision(t.snapshot, quote, decision.Status, t.now), checkDetails(quote, decision.DetailsVersion)); err != nil {
			return nil, err
		}
		if decision.Status == models.QuoteAccepted {
			if err := t.redeem(quote, 1); err != nil {
				return nil, err
			}
		}
		quote.DecidedAt, quote.Frozen.Answer = new(models.InstantOf(t.now)), answer
		return quote, t.setQuoteStatus(quote, decision.Status)
	})
}

func unlessBlank(text *string) *string {
	if text == nil || strings.TrimSpace(*text) == "" {
		return nil
	}
	return new(strings.TrimSpace(*text))
}

// WhyNotAcceptable says what keeps a quote from being accepted now, or returns nil.
func (s *Service) WhyNotAcceptable(quote *models.Quote) *string {
	now := s.now()
	if status := quote.StatusAt(now); status != models.QuoteOpen {
		return new(fmt.Sprintf("quote %d is %s", quote.Number, strings.ToLower(string(status))))
	}
	if refusal := checkDecision(s.Snapshot(), quote, models.QuoteAccepted, now); refusal != nil {
		return &models.Problems(refusal)[0].Message
	}
	return nil
}

// checkDecision holds a coupon only to its count: the quote promised it, whatever else has become of it.
func checkDecision(catalog *engine.Snapshot, quote *models.Quote, decision models.QuoteStatus, now time.Time) error {
	if err := checkStatus(quote, now, strings.ToLower(string(decision)), models.QuoteOpen); err != nil {
		return err
	}
	if coupon := couponOf(catalog, quote); decision == models.QuoteAccepted && coupon != nil && coupon.UsedUp() {
		err := models.Errorf(models.CodeCouponRejected, "id", "the quote's coupon %q is used up; revise the quote without it", coupon.Code)
		err.Reason = models.CouponUsedUp
		return err
	}
	return nil
}

// CancelQuote cancels an accepted quote, and gives its coupon's use back. Cancelling again changes nothing.
func (s *Service) CancelQuote(ctx context.Context, id string) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if quote.StoredStatus == models.QuoteCancelled {
			return quote, nil
		}
		return quote, t.cancel(quote)
	})
}

func (t *transaction) cancel(quote *models.Quote) error {
	if err := checkStatus(quote, t.now, "cancelled", models.QuoteAccepted); err != nil {
		return err
	}
	if err := t.redeem(quote, -1); err != nil {
		return err
	}
	quote.CancelledAt = new(models.InstantOf(t.now))
	return t.setQuoteStatus(quote, models.QuoteCancelled)
}

// redeem counts a use of a quote's coupon, or with -1 gives it back. A count is no field of the catalog, so this makes no revision.
func (t *transaction) redeem(quote *models.Quote, uses int) error {
	changes := redemption(t.snapshot, quote, uses)
	if len(changes) == 0 {
		return nil
	}
	return t.save(&Outcome{After: t.snapshot.With(change.Split(changes)), Changes: changes}, nil)
}

func redemption(catalog *engine.Snapshot, quote *models.Quote, uses int) []change.Change {
	coupon := couponOf(catalog, quote)
	if coupon == nil || coupon.Redemptions+uses < 0 {
		return nil
	}
	counted := layout.Copy(coupon)
	counted.Redemptions += uses
	return []change.Change{{Kind: kinds.Coupons, Before: coupon, After: counted}}
}

func couponOf(catalog *engine.Snapshot, quote *models.Quote) *models.Coupon {
	if id := quote.Frozen.Calculation.CouponID; id != nil {
		return engine.Get[*models.Coupon](catalog, *id)
	}
	return nil
}
