package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) TaxCategories(ctx context.Context) ([]*models.TaxCategory, error) {
	return engine.All[*models.TaxCategory](runner.Snapshot(ctx)), nil
}

func (settingsResolver) TaxRegions(ctx context.Context, _ *models.Settings) ([]string, error) {
	return runner.Snapshot(ctx).TaxRegions(), nil
}

func (r mutationResolver) CreateTaxCategory(ctx context.Context, input generated.TaxCategoryInput) (*models.TaxCategory, error) {
	return create(ctx, r, &models.TaxCategory{Meta: newMeta()}, input, patchTaxCategory)
}

func (r mutationResolver) UpdateTaxCategory(ctx context.Context, id string, input generated.TaxCategoryInput) (*models.TaxCategory, error) {
	return update(ctx, r, id, input, patchTaxCategory)
}

func patchTaxCategory(p patcher, category *models.TaxCategory, in *generated.TaxCategoryInput) {
	set(p, "name", &category.Name, in.Name)
	setOrClear(&category.TaxRates, in.TaxRates)
	setListIfGiven(&category.RegionalRates, in.RegionalRates)
}
