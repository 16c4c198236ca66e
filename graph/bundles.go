package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) Bundle(ctx context.Context, id string) (*models.Bundle, error) {
	return shown[*models.Bundle](ctx, &id), nil
}

func (queryResolver) Bundles(ctx context.Context, f *generated.BundleFilter, sort []*generated.Sort, page *generated.Page) (*generated.BundlePage, error) {
	f = orEmpty(f)
	search, err := newSearch(ctx, f.Search.Value())
	if err != nil {
		return nil, err
	}
	result, err := listing[*models.Bundle]{
		recordFilter{f.ID.Value(), f.Name.Value(), f.Archived.Value(), f.CreatedAt.Value(), f.UpdatedAt.Value(), f.ArchivedAt.Value()},
		(*models.Bundle).ItemName,
		func(b *models.Bundle) bool { return is(f.ShowInStore.Value(), b.ShowInStore) && search.finds(b.Name) },
		sort,
	}.page(ctx, page)
	return (*generated.BundlePage)(result), err
}

func (bundleItemResolver) ProductGroup(ctx context.Context, item *models.BundleItem) (*models.ProductGroup, error) {
	return engine.Get[*models.ProductGroup](runner.Snapshot(ctx), item.ProductGroupID), nil
}

func (bundleItemResolver) Product(ctx context.Context, item *models.BundleItem) (*models.Product, error) {
	return engine.Get[*models.Product](runner.Snapshot(ctx), *orEmpty(item.ProductID)), nil
}

func (r mutationResolver) CreateBundle(ctx context.Context, input generated.BundleInput) (*models.Bundle, error) {
	return create(ctx, r, newBundle(service.NewID()), input, patchBundle)
}

func (r mutationResolver) UpdateBundle(ctx context.Context, id string, input generated.BundleInput) (*models.Bundle, error) {
	return update(ctx, r, id, input, patchBundle)
}

func (r mutationResolver) ArchiveBundle(ctx context.Context, id string) (*models.Bundle, error) {
	return archive[*models.Bundle](ctx, r, id)
}

func newBundle(id string) *models.Bundle {
	return &models.Bundle{Meta: models.Meta{ID: id}, ShowInStore: true}
}

func patchBundle(p patcher, bundle *models.Bundle, in *generated.BundleInput) {
	set(p, "name", &bundle.Name, in.Name)
	set(p, "showInStore", &bundle.ShowInStore, in.ShowInStore)

	items := partsList[models.BundleItem, generated.BundleItemInput](p.Editor, "bundleItems", &bundle.BundleItems,
		func(item *models.BundleItem) string { return item.ID },
		func(id string) *models.BundleItem { return &models.BundleItem{ID: id, Quantity: 1} })
	items.key = func(in *generated.BundleItemInput) entryKey { return entryKey{in.ID, in.Destroy, in.Create} }
	items.patch = patchBundleItem
	items.apply(p, in.BundleItems.Value())
}

func patchBundleItem(p patcher, item *models.BundleItem, in *generated.BundleItemInput) {
	if setOrClear(&item.ProductID, in.ProductID); in.ProductID.Value() != nil {
		item.ProductGroupID = "" // it follows the product, unless it is given too
	}
	setOrReset(&item.ProductGroupID, in.ProductGroupID)
	set(p, "quantity", &item.Quantity, in.Quantity)
	set(p, "discountPercentage", &item.DiscountPercentage, in.DiscountPercentage)
}
