package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

const maxProductsInWrite = 10_000

func (queryResolver) Product(ctx context.Context, id string) (*models.Product, error) {
	return shown[*models.Product](ctx, &id), nil
}

func (queryResolver) Products(ctx context.Context, f *generated.ProductFilter, sort []*generated.Sort, page *generated.Page) (*generated.ProductPage, error) {
	products, err := findProducts(ctx, f, sort)
	if err != nil {
		return nil, err
	}
	result, err := paginate(products, page)
	return (*generated.ProductPage)(result), err
}

func findProducts(ctx context.Context, f *generated.ProductFilter, sort []*generated.Sort) ([]*models.Product, error) {
	f = orEmpty(f)
	search, err := newSearch(ctx, f.Search.Value())
	if err != nil {
		return nil, err
	}
	meter, skus := budget.From(ctx), f.Sku.Value().Conditions()
	products := listing[*models.Product]{
		recordFilter{f.ID.Value(), f.Name.Value(), f.Archived.Value(), f.CreatedAt.Value(), f.UpdatedAt.Value(), f.ArchivedAt.Value()},
		(*models.Product).ItemName,
		func(p *models.Product) bool {
			return f.ProductGroupID.Value().Matches(p.ProductGroupID) && matchText(meter, skus, p.SKU) && search.findsProduct(p)
		},
		sort,
	}.rows(ctx)
	if len(sort) == 0 && !search.isEmpty() {
		putSKUFirst(products, *f.Search.Value())
	}
	return products, nil
}

func (productResolver) ProductGroup(ctx context.Context, product *models.Product) (*models.ProductGroup, error) {
	return engine.Get[*models.ProductGroup](runner.Snapshot(ctx), product.ProductGroupID), nil
}

func (r mutationResolver) CreateProduct(ctx context.Context, groupID string, input generated.ProductInput) (*models.Product, error) {
	meta := newMeta()
	return save[*models.Product](ctx, r, meta.ID, func(ed *service.Editor) error {
		group, err := engine.Live[*models.ProductGroup](ed.Base, groupID)
		if err == nil {
			patchProductAlone(inputPatcher(ed, true), addProduct(ed, meta, group, models.Path{"input"}), &input)
		}
		return models.Under(err, "productGroupId")
	})
}

func (r mutationResolver) UpdateProduct(ctx context.Context, id string, input generated.ProductInput) (*models.Product, error) {
	return update(ctx, r, id, input, patchProductAlone)
}

func (r mutationResolver) ArchiveProduct(ctx context.Context, id string) (*models.Product, error) {
	return archive[*models.Product](ctx, r, id)
}

func (r mutationResolver) AdjustPrices(ctx context.Context, input service.Adjustment) (*generated.AdjustPricesResult, error) {
	result := &generated.AdjustPricesResult{}
	var err error
	result.Revision, err = r.revise(ctx, func(ed *service.Editor) (err error) {
		result.ProductCount, err = ed.AdjustPrices(input, "input")
		return err
	})
	return result, err
}

func addProduct(ed *service.Editor, meta models.Meta, group *models.ProductGroup, at models.Path) *models.Product {
	product := &models.Product{Meta: meta, ProductGroupID: group.ID, Name: service.NameFrom(group)}
	ed.Put(product, at...)
	return product
}

// productsOf is a group's nested list. Its entries are records of their own.
func productsOf(ed *service.Editor, group *models.ProductGroup) nestedList[models.Product, generated.ProductInput] {
	return nestedList[models.Product, generated.ProductInput]{
		field: "products", limit: maxProductsInWrite, key: productKey, patch: patchProduct,
		find: func(id string, at models.Path) (*models.Product, error) {
			if product := service.Get[*models.Product](ed, id); product == nil || product.ProductGroupID != group.ID {
				return nil, kinds.NotFound("product of this group", id)
			}
			return service.Edit[*models.Product](ed, id, at...)
		},
		add:    func(id string, at models.Path) *models.Product { return addProduct(ed, models.Meta{ID: id}, group, at) },
		remove: func(product *models.Product, at models.Path) { ed.Archive(product, at.With("destroy")...) },
	}
}

func productKey(in *generated.ProductInput) entryKey { return entryKey{id: in.ID, destroy: in.Destroy} }

func patchProductAlone(p patcher, product *models.Product, in *generated.ProductInput) {
	p.notNested(productKey(in), product.ID)
	patchProduct(p, product, in)
}

func patchProduct(p patcher, product *models.Product, in *generated.ProductInput) {
	set(p, "name", &product.Name, in.Name)
	setOrClear(&product.SKU, in.Sku)
	set(p, "basePriceInCents", &product.BasePriceInCents, in.BasePriceInCents)
	set(p, "depositInCents", &product.DepositInCents, in.DepositInCents)
	setOrClear(&product.QuantityPrices, in.QuantityPrices)
	setListIfGiven(&product.Rates, in.Rates)
	setListIfGiven(&product.SeasonPrices, in.SeasonPrices)
	setListIfGiven(&product.MeasurePrices, in.MeasurePrices)
}
