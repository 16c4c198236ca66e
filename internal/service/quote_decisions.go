package service

import (
	"context"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// DecideQuote accepts or declines an open quote. Saying the same again changes nothing.
func (s *Service) DecideQuote(ctx context.Context, id string, decision models.QuoteStatus) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if quote.StoredStatus == decision {
			return quote, nil
		}
		if err := checkStatus(quote, t.now, strings.ToLower(string(decision)), models.QuoteOpen); err != nil {
			return nil, err
		}
		if decision == models.QuoteAccepted {
			if err := t.redeem(quote, 1); err != nil {
				return nil, err
			}
		}
		quote.DecidedAt = new(models.InstantOf(t.now))
		return quote, t.setQuoteStatus(quote, decision)
	})
}

// CancelQuote cancels an accepted quote, and gives its coupon's use back. Cancelling again changes nothing.
func (s *Service) CancelQuote(ctx context.Context, id string) (*models.Quote, error) {
	return s.changeQuote(ctx, onlyLive, id, func(t *transaction, quote *models.Quote) (*models.Quote, error) {
		if quote.StoredStatus == models.QuoteCancelled {
			return quote, nil
		}
		if err := checkStatus(quote, t.now, "cancelled", models.QuoteAccepted); err != nil {
			return nil, err
		}
		if err := t.redeem(quote, -1); err != nil {
			return nil, err
		}
		quote.CancelledAt = new(models.InstantOf(t.now))
		return quote, t.setQuoteStatus(quote, models.QuoteCancelled)
	})
}

// redeem counts a use of a quote's coupon, or with -1 gives it back. The quote promised it,
// so only being used up stands in the way. A count is no field of the catalog, so this makes no revision.
func (t *transaction) redeem(quote *models.Quote, uses int) error {
	var coupon *models.Coupon
	if id := quote.Frozen.Calculation.CouponID; id != nil {
		coupon = engine.Get[*models.Coupon](t.snapshot, *id)
	}
	if coupon == nil || coupon.Redemptions+uses < 0 {
		return nil
	}
	if uses > 0 && coupon.UsedUp() {
		err := models.Errorf(models.CodeCouponRejected, "id", "the quote's coupon %q is used up; revise the quote without it", coupon.Code)
		err.Reason = models.CouponUsedUp
		return err
	}
	counted := layout.Copy(coupon)
	counted.Redemptions += uses
	changes := []change.Change{{Kind: kinds.Coupons, Before: coupon, After: counted}}
	return t.save(&Outcome{After: t.snapshot.With(change.Split(changes)), Changes: changes}, nil)
}
