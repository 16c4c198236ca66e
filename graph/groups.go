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

func (queryResolver) ProductGroup(ctx context.Context, id string) (*models.ProductGroup, error) {
	return shown[*models.ProductGroup](ctx, &id), nil
}

func (queryResolver) ProductGroups(ctx context.Context, f *generated.ProductGroupFilter, sort []*generated.Sort, page *generated.Page) (*generated.ProductGroupPage, error) {
	f = orEmpty(f)
	search, err := newSearch(ctx, f.Search.Value())
	if err != nil {
		return nil, err
	}
	result, err := listing[*models.ProductGroup]{
		recordFilter{f.ID.Value(), f.Name.Value(), f.Archived.Value(), f.CreatedAt.Value(), f.UpdatedAt.Value(), f.ArchivedAt.Value()},
		func(g *models.ProductGroup) string { return g.Name },
		func(g *models.ProductGroup) bool {
			return is(f.ProductType.Value(), g.ProductType) && is(f.ShowInStore.Value(), g.ShowInStore) && search.finds(g.Name)
		},
		sort,
	}.page(ctx, page)
	return (*generated.ProductGroupPage)(result), err
}

func (groupResolver) PriceStructure(ctx context.Context, group *models.ProductGroup) (*models.PriceStructure, error) {
	s, id := runner.Snapshot(ctx), group.StructureID()
	if id == "" {
		return shown[*models.PriceStructure](ctx, group.PriceStructureID), nil
	}
	structure := shown[*models.PriceStructure](ctx, &id)
	// Even an archived structure shows while it prices a live product.
	if structure == nil && slices.ContainsFunc(s.ProductsOf(group.ID), func(p *models.Product) bool { return !p.Archived() }) {
		structure = engine.Get[*models.PriceStructure](s, id)
	}
	return structure, nil
}

func (groupResolver) PriceRuleset(ctx context.Context, group *models.ProductGroup) (*models.PriceRuleset, error) {
	return shown[*models.PriceRuleset](ctx, group.PriceRulesetID), nil
}

func (groupResolver) TaxCategory(ctx context.Context, group *models.ProductGroup) (*models.TaxCategory, error) {
	return shown[*models.TaxCategory](ctx, group.TaxCategoryID), nil
}

func (groupResolver) Products(ctx context.Context, group *models.ProductGroup) ([]*models.Product, error) {
	s := runner.Snapshot(ctx)
	return slices.DeleteFunc(s.ProductsOf(group.ID), func(product *models.Product) bool {
		if product.Archived() {
			return !group.Archived() || *product.ArchivedAt != *group.ArchivedAt || !s.Shows(product)
		}
		return !s.Shows(product) && !inShownBundle(s, product)
	}), nil
}

// inShownBundle reports whether a bundle that the request may see holds a product, or offers it as a choice.
func inShownBundle(s *engine.Snapshot, product *models.Product) bool {
	bundles := slices.Concat(s.BundlesUsing(product.ID), s.BundlesUsing(product.ProductGroupID))
	return slices.ContainsFunc(bundles, func(bundle *models.Bundle) bool { return s.Shows(bundle) })
}

func (groupResolver) OptionGroups(ctx context.Context, group *models.ProductGroup) ([]*models.OptionGroup, error) {
	if s := runner.Snapshot(ctx); s.Shows(group) {
		return s.OptionGroupsOf(group.ID), nil
	}
	return nil, nil
}

func (groupResolver) FromPrice(ctx context.Context, group *models.ProductGroup, from, till *models.DateTime, chargeLength *int, in *models.PriceContext) (*engine.FromPrice, error) {
	s, err := runner.Priced(ctx, in)
	if err != nil || !s.Shows(group) {
		return nil, err
	}
	return s.FromPrice(group, engine.Period{From: from, Till: till, ChargeLength: chargeLength})
}

func (r mutationResolver) CreateProductGroup(ctx context.Context, input generated.ProductGroupInput) (*models.ProductGroup, error) {
	return create(ctx, r, newGroup(service.NewID(), &input), input, patchGroup)
}

func newGroup(id string, input *generated.ProductGroupInput) *models.ProductGroup {
	group := models.NewProductGroup(id)
	if valueOf(input.ProductType) == models.ProductSalesItem {
		group.PriceType = models.PriceFixed
	}
	return group
}

func (r mutationResolver) UpdateProductGroup(ctx context.Context, id string, input generated.ProductGroupInput) (*models.ProductGroup, error) {
	return update(ctx, r, id, input, patchGroup)
}

func (r mutationResolver) ArchiveProductGroup(ctx context.Context, id string) (*models.ProductGroup, error) {
	return archive[*models.ProductGroup](ctx, r, id)
}

func patchGroup(p patcher, group *models.ProductGroup, in *generated.ProductGroupInput) {
	set(p, "name", &group.Name, in.Name)
	set(p, "productType", &group.ProductType, in.ProductType)
	set(p, "priceType", &group.PriceType, in.PriceType)
	set(p, "pricePeriod", &group.PricePeriod, in.PricePeriod)
	setOrClear(&group.MinChargeLength, in.MinChargeLength)
	setOrClear(&group.ChargeStep, in.ChargeStep)
	setIfGiven(&group.RateStrategy, in.RateStrategy)
	setOrClear(&group.PriceRulesetID, in.PriceRulesetID)
	set(p, "discountable", &group.Discountable, in.Discountable)
	set(p, "taxable", &group.Taxable, in.Taxable)
	setOrClear(&group.TaxCategoryID, in.TaxCategoryID)
	set(p, "showInStore", &group.ShowInStore, in.ShowInStore)
	pointAtListIfGiven(&group.Measures, in.Measures)
	pointAtListIfGiven(&group.SharedOptionGroupIDs, in.SharedOptionGroupIds)
	setIfGiven(&group.BetweenRuns, in.BetweenRuns)
	patchGroupStructure(p, group, in)
	productsOf(p.Editor, group).apply(p, in.Products.Value())
}

func patchGroupStructure(p patcher, group *models.ProductGroup, in *generated.ProductGroupInput) {
	isPrivate, own := group.PriceType == models.PriceByPrivateStructure, in.PriceStructure.Value()
	// An edit form sends back the id that it read, which is the private structure's.
	if echoed := isPrivate && valueOf(in.PriceStructureID) == group.StructureID(); !echoed {
		setOrClear(&group.PriceStructureID, in.PriceStructureID)
	}
	if !isPrivate {
		if own != nil {
			p.invalid("priceStructure", "is only for the price type PRIVATE_STRUCTURE; use priceStructureId for a reusable one")
		}
		return
	}
	inner := patcher{p.Editor, p.at.With("priceStructure"), group.PrivateStructureID == nil}
	structure, err := p.PrivateStructure(group, inner.at...)
	if inner.fail(err); err == nil && own != nil {
		patchStructure(inner, structure, own)
	}
}
