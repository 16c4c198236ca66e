package graph

import (
	"cmp"
	"context"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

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

func (quoteResolver) DetailsVersion(ctx context.Context, quote *models.Quote) (string, error) {
	budget.From(ctx).Spend(4*budget.Detail + budget.Text(*cmp.Or(quote.Frozen.Input.Note, new(""))))
	return service.DetailsVersion(quote), nil
}

func (quoteResolver) AcceptedBy(_ context.Context, quote *models.Quote) (*string, error) {
	return quote.Frozen.Answer.AcceptedBy, nil
}

func (quoteResolver) DeclineReason(_ context.Context, quote *models.Quote) (*string, error) {
	return quote.Frozen.Answer.DeclineReason, nil
}

func (r quoteResolver) WhyNotAcceptable(_ context.Context, quote *models.Quote) (*string, error) {
	return r.service.WhyNotAcceptable(quote), nil
}

// Calculation reads the lines, and their rules' stretches of time, only if they are needed.
func (r quoteResolver) Calculation(ctx context.Context, quote *models.Quote) (_ *models.QuoteCalculation, err error) {
	if runner.Selects(ctx, "QuoteCalculation", "lines") || runner.Selects(ctx, "QuoteCalculation", "fingerprint") {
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

func (r quoteResolver) Versions(ctx context.Context, quote *models.Quote) ([]*models.Quote, error) {
	return r.service.QuoteVersions(ctx, quote)
}

func (quoteResolver) DocumentPath(_ context.Context, quote *models.Quote) (string, error) {
	return quotedoc.Path(quote), nil
}

func (r quoteResolver) Document(ctx context.Context, quote *models.Quote) (string, error) {
	quote, err := r.service.WithLines(ctx, quote, false)
	if err != nil {
		return "", err
	}
	return quotedoc.Page(ctx, quote, r.service.Now())
}
