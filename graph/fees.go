package graph

import (
	"context"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) Fee(ctx context.Context, id string) (*models.Fee, error) {
	return shown[*models.Fee](ctx, &id), nil
}

func (queryResolver) Fees(ctx context.Context, archived bool) ([]*models.Fee, error) {
	s := runner.Snapshot(ctx)
	return slices.DeleteFunc(engine.All[*models.Fee](s), func(fee *models.Fee) bool { return fee.Archived() != archived || !s.Shows(fee) }), nil
}

func (feeResolver) Scope(ctx context.Context, fee *models.Fee) (*models.LineScope, error) {
	return shownScope(ctx, fee.Scope), nil
}

func (appliedFeeResolver) Explanation(_ context.Context, fee *models.AppliedFee) ([]*engine.PriceStep, error) {
	return pointers(engine.ExplainFee(fee)), nil
}

func (r mutationResolver) CreateFee(ctx context.Context, input generated.FeeInput) (*models.Fee, error) {
	return create(ctx, r, newFee(service.NewID()), input, patchFee)
}

func (r mutationResolver) UpdateFee(ctx context.Context, id string, input generated.FeeInput) (*models.Fee, error) {
	return update(ctx, r, id, input, patchFee)
}

func (r mutationResolver) ArchiveFee(ctx context.Context, id string) (*models.Fee, error) {
	return archive[*models.Fee](ctx, r, id)
}

func newFee(id string) *models.Fee {
	return &models.Fee{Meta: models.Meta{ID: id}, Mode: models.FeeAlways, Taxable: true}
}

func patchFee(p patcher, fee *models.Fee, in *generated.FeeInput) {
	set(p, "name", &fee.Name, in.Name)
	setIfGiven(&fee.Mode, in.Mode)
	setScope(&fee.Scope, in.Scope)
	setIfGiven(&fee.BeforeDiscounts, in.BeforeDiscounts)
	setOrClear(&fee.AmountInCents, in.AmountInCents)
	setOrClear(&fee.PerPieceInCents, in.PerPieceInCents)
	setOrClear(&fee.Percentage, in.Percentage)
	setOrClear(&fee.AtLeastInCents, in.AtLeastInCents)
	setOrClear(&fee.AtMostInCents, in.AtMostInCents)
	setOrClear(&fee.WaivedFromInCents, in.WaivedFromInCents)
	setOrClear(&fee.TopUpToInCents, in.TopUpToInCents)
	setIfGiven(&fee.Taxable, in.Taxable)
	setOrClear(&fee.TaxCategoryID, in.TaxCategoryID)
	setIfGiven(&fee.TaxFollowsLines, in.TaxFollowsLines)
}
