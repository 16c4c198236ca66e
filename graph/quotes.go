package graph

import (
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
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

func (r quoteResolver) Status(_ context.Context, quote *models.Quote) (models.QuoteStatus, error) {
	return quote.StatusAt(r.service.Now()), nil
}

func (quoteResolver) CustomerName(_ context.Context, quote *models.Quote) (*string, error) {
	return quote.Frozen.Input.CustomerName, nil
}

func (quoteResolver) CustomerReference(_ context.Context, quote *models.Quote) (*string, error) {
	return quote.Frozen.Input.CustomerReference, nil
}

func (quoteResolver) Note(_ context.Context, quote *models.Quote) (*string, error) {
	return quote.Frozen.Input.Note, nil
}

// Calculation reads the lines, and their rules' stretches of time, only if they are asked for.
func (r quoteResolver) Calculation(ctx context.Context, quote *models.Quote) (_ *models.QuoteCalculation, err error) {
	if runner.Selects(ctx, "QuoteCalculation", "lines") {
		if quote, err = r.service.WithLines(ctx, quote, runner.Selects(ctx, "PriceValue", "adjustments")); err != nil {
			return nil, err
		}
	}
	return &quote.Frozen.Calculation, nil
}

func (r quoteResolver) Previous(ctx context.Context, quote *models.Quote) (*models.Quote, error) {
	if quote.PreviousID == nil {
		return nil, nil
	}
	return r.service.Quote(ctx, *quote.PreviousID)
}

func (quoteResolver) DocumentPath(_ context.Context, quote *models.Quote) (string, error) {
	return quotedoc.Path(quote), nil
}

func (r mutationResolver) CreateQuote(ctx context.Context, input models.QuoteInput, idempotencyKey *string) (*models.Quote, error) {
	return r.service.CreateQuote(ctx, &input, idempotencyKey)
}

func (r mutationResolver) ReviseQuote(ctx context.Context, id string, input *models.QuoteInput) (*models.Quote, error) {
	return r.service.ReviseQuote(ctx, id, input)
}

func (r mutationResolver) UpdateQuoteDetails(ctx context.Context, id string, in generated.QuoteDetailsInput) (*models.Quote, error) {
	return r.service.CorrectQuote(ctx, id, func(details *models.QuoteDetails) {
		setOrClear(&details.CustomerName, in.CustomerName)
		setOrClear(&details.CustomerReference, in.CustomerReference)
		setOrClear(&details.Note, in.Note)
		setOrClear(&details.ValidUntil, in.ValidUntil)
	})
}

func (r mutationResolver) AcceptQuote(ctx context.Context, id string) (*models.Quote, error) {
	return r.service.DecideQuote(ctx, id, models.QuoteAccepted)
}

func (r mutationResolver) DeclineQuote(ctx context.Context, id string) (*models.Quote, error) {
	return r.service.DecideQuote(ctx, id, models.QuoteDeclined)
}

func (r mutationResolver) CancelQuote(ctx context.Context, id string) (*models.Quote, error) {
	return r.service.CancelQuote(ctx, id)
}
