package service

import (
	"context"
	"slices"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// Review is what publishing a draft would do. Work on its catalogs is metered.
type Review struct {
	Outcome
	Conflicts []Conflict
}

// ReviewDraft lays a draft over the live catalog. One that is published or discarded would do nothing.
func (s *Service) ReviewDraft(ctx context.Context, draft *store.Draft) (Review, error) {
	meter := budget.From(ctx)
	if draft.IsFinished() {
		live := s.Snapshot().Metered(meter)
		return Review{Outcome: Outcome{Before: live, After: live}}, nil
	}
	view, live, err := s.draftView(ctx, draft.ID)
	if err != nil {
		return Review{}, err
	}
	return Review{Outcome{Before: live.snapshot.Metered(meter), After: view.catalog.Metered(meter)}, view.conflicts}, nil
}

// NewFindings returns the pricing mistakes that a write adds.
func (o *Outcome) NewFindings(now time.Time) []engine.Finding {
	known := map[[2]string]bool{}
	key := func(f engine.Finding) [2]string { return [2]string{string(f.Kind), f.SubjectID} }
	for _, finding := range o.Before.Findings(now) {
		known[key(finding)] = true
	}
	return slices.DeleteFunc(o.After.Findings(now), func(f engine.Finding) bool { return known[key(f)] })
}

// QuoteEffect is a saved quote's input, priced again. A total is nil where that fails, and Problem says why.
type QuoteEffect struct {
	Quote                               *models.Quote
	LiveTotalInCents, DraftTotalInCents *money.Cents
	Problem                             *string
}

// QuoteEffects prices the latest saved quotes without their coupons, live and with a draft.
func (s *Service) QuoteEffects(ctx context.Context, draft *store.Draft, last int) (effects []*QuoteEffect, err error) {
	const most = 100
	switch {
	case last < 1:
		return nil, models.Errorf(models.CodeInvalid, "last", "must be at least 1")
	case last > most:
		return nil, models.Errorf(models.CodeLimitExceeded, "last", "is above the limit of %d quotes", most)
	}
	review, err := s.ReviewDraft(ctx, draft)
	if err != nil {
		return nil, err
	}
	quotes, err := s.Quotes(ctx, filter.Quotes{}, 0, last)
	if err != nil {
		return nil, err
	}
	for _, quote := range quotes {
		whole, err := s.WithLines(ctx, quote, false)
		if err != nil {
			return nil, err
		}
		effect, input := &QuoteEffect{Quote: quote}, whole.Frozen.Input
		input.CouponCode = nil
		total := func(catalog *engine.Snapshot) *money.Cents {
			again := withoutMootChoices(&input, catalog)
			again.Context = inCurrencyOf(quote, again.Context, catalog)
			calculation, err := catalog.Quote(again, s.now())
			if err != nil {
				effect.Problem = new(models.Problems(err)[0].Error())
				return nil
			}
			return &calculation.TotalInCents
		}
		effect.LiveTotalInCents, effect.DraftTotalInCents = total(review.Before), total(review.After)
		effects = append(effects, effect)
	}
	return effects, nil
}
