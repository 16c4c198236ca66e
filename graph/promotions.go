package graph

import (
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) Promotion(ctx context.Context, id string) (*models.Promotion, error) {
	return shown[*models.Promotion](ctx, &id), nil
}

func (queryResolver) Promotions(ctx context.Context, f *generated.PromotionFilter, page *generated.Page) (*generated.PromotionPage, error) {
	f = orEmpty(f)
	result, err := listing[*models.Promotion]{
		recordFilter: recordFilter{name: f.Name.Value(), archived: f.Archived.Value()},
		nameOf:       func(p *models.Promotion) string { return p.Name },
	}.page(ctx, page)
	return (*generated.PromotionPage)(result), err
}

func (promotionResolver) Scope(ctx context.Context, promotion *models.Promotion) (*models.LineScope, error) {
	return shownScope(ctx, promotion.Scope), nil
}

func (r mutationResolver) CreatePromotion(ctx context.Context, input generated.PromotionInput) (*models.Promotion, error) {
	return create(ctx, r, &models.Promotion{Meta: newMeta()}, input, patchPromotion)
}

func (r mutationResolver) UpdatePromotion(ctx context.Context, id string, input generated.PromotionInput) (*models.Promotion, error) {
	return update(ctx, r, id, input, patchPromotion)
}

func (r mutationResolver) ArchivePromotion(ctx context.Context, id string) (*models.Promotion, error) {
	return archive[*models.Promotion](ctx, r, id)
}

func patchPromotion(p patcher, promotion *models.Promotion, in *generated.PromotionInput) {
	set(p, "name", &promotion.Name, in.Name)
	setOrClear(&promotion.Percentage, in.Percentage)
	setOrClear(&promotion.AmountInCents, in.AmountInCents)
	setScope(&promotion.Scope, in.Scope)
	setOrClear(&promotion.MinimumInCents, in.MinimumInCents)
	setOrClear(&promotion.MinQuantity, in.MinQuantity)
	setListIfGiven(&promotion.CustomerGroups, in.CustomerGroups)
	p.setValidity(&promotion.ValidFrom, &promotion.ValidTill, in.ValidFrom, in.ValidTill)
}
