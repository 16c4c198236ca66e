package graph

import (
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (r queryResolver) CalculateQuote(ctx context.Context, input models.QuoteInput) (quote *models.QuoteCalculation, err error) {
	input.Context = runner.PriceContext(ctx, input.Context)
	calculate := func() (err error) {
		quote, err = runner.Snapshot(ctx).Quote(&input, r.service.OrderTime(ctx))
		return err
	}
	if input.CouponCode != nil {
		err = runner.TryCoupon(ctx, calculate)
	} else {
		err = calculate()
	}
	return quote, models.Under(err, "input")
}

func (quoteCalculationResolver) Fingerprint(ctx context.Context, calculation *models.QuoteCalculation) (string, error) {
	return service.Fingerprint(ctx, calculation), nil
}

func (quoteCalculationResolver) ExemptedTaxInCents(_ context.Context, c *models.QuoteCalculation) (money.Cents, error) {
	if !c.TaxExempt {
		return 0, nil
	}
	// A quote of the first release does not have its exempted taxes.
	return c.SubtotalInCents - c.PromotionInCents - c.DiscountInCents - c.CouponInCents + c.FeesInCents - c.TotalInCents, nil
}

func (r queryResolver) PreviewQuote(ctx context.Context, input models.QuoteInput, revises *string) (*generated.QuotePreview, error) {
	quote, err := r.service.PreviewQuote(ctx, runner.Snapshot(ctx), &input, revises)
	if err != nil {
		return nil, err
	}
	return &generated.QuotePreview{Calculation: &quote.Frozen.Calculation, Quote: quote}, nil
}

func (r quotePreviewResolver) Document(ctx context.Context, preview *generated.QuotePreview) (string, error) {
	return quotedoc.Page(ctx, preview.Quote, r.service.Now())
}

func (r queryResolver) Quote(ctx context.Context, id string) (*models.Quote, error) {
	return r.service.Quote(ctx, id)
}

func (queryResolver) Quotes(_ context.Context, f *filter.Quotes, page *generated.Page) (*generated.QuotePage, error) {
	f = orEmpty(f)
	if _, err := filter.NewSearch(f.Search); err != nil { // once, and not for each field of the page
		return nil, models.Under(err, "filter")
	}
	offset, size, err := pageBounds(page)
	return &generated.QuotePage{Filter: *f, Offset: offset, Size: size}, err
}

func (r quotePageResolver) Nodes(ctx context.Context, page *generated.QuotePage) ([]*models.Quote, error) {
	return r.service.Quotes(ctx, page.Filter, page.Offset, page.Size)
}

func (r quotePageResolver) TotalCount(ctx context.Context, page *generated.QuotePage) (int, error) {
	return r.service.CountQuotes(ctx, page.Filter)
}

func (r quotePageResolver) PageCount(ctx context.Context, page *generated.QuotePage) (int, error) {
	total, err := r.TotalCount(ctx, page)
	return pageCount(total, page.Size), err
}

func (r mutationResolver) CreateQuote(ctx context.Context, input models.QuoteInput, idempotencyKey, fingerprint *string) (*models.Quote, error) {
	return r.service.CreateQuote(ctx, &input, service.Safeguards{IdempotencyKey: idempotencyKey, Fingerprint: fingerprint})
}

func (r mutationResolver) ReviseQuote(ctx context.Context, id string, input *models.QuoteInput, idempotencyKey, fingerprint *string, cancelAccepted bool, detailsVersion *string) (*models.Quote, error) {
	guards := service.Safeguards{IdempotencyKey: idempotencyKey, Fingerprint: fingerprint}
	return r.service.ReviseQuote(ctx, id, service.Revising{Input: input, CancelAccepted: cancelAccepted, DetailsVersion: detailsVersion, Safeguards: guards})
}

func (r mutationResolver) UpdateQuoteDetails(ctx context.Context, id string, in generated.QuoteDetailsInput, detailsVersion *string) (*models.Quote, error) {
	return r.service.CorrectQuote(ctx, id, detailsVersion, func(details *models.QuoteDetails) {
		setOrClear(&details.CustomerName, in.CustomerName)
		setOrClear(&details.CustomerReference, in.CustomerReference)
		setOrClear(&details.Note, in.Note)
		setOrClear(&details.ValidUntil, in.ValidUntil)
	})
}

func (r mutationResolver) AcceptQuote(ctx context.Context, id string, acceptedBy, detailsVersion *string) (*models.Quote, error) {
	return r.service.DecideQuote(ctx, id, service.Decision{Status: models.QuoteAccepted, Name: acceptedBy, DetailsVersion: detailsVersion})
}

func (r mutationResolver) DeclineQuote(ctx context.Context, id string, declineReason, detailsVersion *string) (*models.Quote, error) {
	return r.service.DecideQuote(ctx, id, service.Decision{Status: models.QuoteDeclined, Reason: declineReason, DetailsVersion: detailsVersion})
}

func (r mutationResolver) CancelQuote(ctx context.Context, id string) (*models.Quote, error) {
	return r.service.CancelQuote(ctx, id)
}
