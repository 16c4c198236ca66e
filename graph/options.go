package graph

import (
	"context"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func pricerFor(ctx context.Context, in *models.PriceContext, from, till *models.DateTime, chargeLength *int) (*engine.Pricer, error) {
	return pricerIn(ctx, in, engine.Request{Period: engine.Period{From: from, Till: till, ChargeLength: chargeLength}})
}

func (queryResolver) ConfiguredPrice(ctx context.Context, productID string, quantity int, optionIDs []string,
	measures []*models.MeasureValueInput, from, till *models.DateTime, chargeLength *int, in *models.PriceContext,
) (*engine.ConfiguredPrice, error) {
	pricer, err := pricerFor(ctx, in, from, till, chargeLength)
	if err != nil {
		return nil, err
	}
	return pricer.ConfiguredWithMeasures(productID, quantity, optionIDs, measures)
}

func (queryResolver) Configurator(ctx context.Context, productID string, quantity *int, optionIDs []string,
	measures []*models.MeasureValueInput, from, till *models.DateTime, chargeLength *int, in *models.PriceContext,
) (*engine.Configurator, error) {
	pricer, err := pricerFor(ctx, in, from, till, chargeLength)
	if err != nil {
		return nil, err
	}
	return pricer.ConfiguratorWithMeasures(productID, quantity, optionIDs, measures)
}

func (queryResolver) OptionGroup(ctx context.Context, id string) (*models.OptionGroup, error) {
	return shown[*models.OptionGroup](ctx, &id), nil
}

func (queryResolver) SharedOptionGroups(ctx context.Context) ([]*models.OptionGroup, error) {
	return runner.Snapshot(ctx).SharedOptionGroups(), nil
}

func (queryResolver) OptionPrices(ctx context.Context, optionID string, page *generated.Page) (*generated.QuantityPricePage, error) {
	s := runner.Snapshot(ctx)
	group := kinds.OwnerOf[*models.OptionGroup](s, optionID)
	if group == nil || !s.Shows(group) {
		return nil, models.Under(kinds.NotFound("option", optionID), "optionId")
	}
	result, err := paginate(shownRows(ctx, optionByID(group, optionID)), page)
	return (*generated.QuantityPricePage)(result), err
}

// optionByID is for a group that is known to hold the option.
func optionByID(group *models.OptionGroup, id string) *models.Option {
	return group.Options[slices.IndexFunc(group.Options, func(o *models.Option) bool { return o.ID == id })]
}

func (optionResolver) Prices(ctx context.Context, option *models.Option) ([]*models.QuantityPrice, error) {
	return shownRows(ctx, option), nil
}

func shownRows(ctx context.Context, option *models.Option) []*models.QuantityPrice {
	budget.From(ctx).Spend(len(option.Prices) * budget.Record)
	return slices.DeleteFunc(slices.Clone(option.Prices), func(row *models.QuantityPrice) bool {
		return row.ProductID != nil && shown[*models.Product](ctx, row.ProductID) == nil
	})
}

func (optionResolver) Excludes(ctx context.Context, option *models.Option) ([]string, error) {
	return shownOptions(ctx, option.Excludes), nil
}

func (optionResolver) RequiresOneOf(ctx context.Context, option *models.Option) ([]string, error) {
	return shownOptions(ctx, option.RequiresOneOf), nil
}

// shownOptions matters for a shared option, which may name one of a hidden group.
func shownOptions(ctx context.Context, ids []string) []string {
	s := runner.Snapshot(ctx)
	return slices.DeleteFunc(slices.Clone(ids), func(id string) bool {
		group := kinds.OwnerOf[*models.OptionGroup](s, id)
		return group == nil || !s.Shows(group)
	})
}

func (r mutationResolver) CreateOptionGroup(ctx context.Context, productGroupID *string, input generated.OptionGroupInput) (*models.OptionGroup, error) {
	group := newOptionGroup(service.NewID(), *orEmpty(productGroupID))
	return save[*models.OptionGroup](ctx, r, group.ID, func(ed *service.Editor) error {
		if productGroupID != nil {
			if _, err := engine.Live[*models.ProductGroup](ed.Base, *productGroupID); err != nil {
				return models.Under(err, "productGroupId")
			}
		}
		ed.Put(group, "input")
		patchOptionGroup(inputPatcher(ed, true), group, &input)
		return nil
	})
}

func (r mutationResolver) UpdateOptionGroup(ctx context.Context, id string, input generated.OptionGroupInput) (*models.OptionGroup, error) {
	return save[*models.OptionGroup](ctx, r, id, func(ed *service.Editor) error {
		if _, err := liveOptionGroup(ed, id); err != nil {
			return err
		}
		return edit(ed, nil, id, &input, patchOptionGroup)
	})
}

func (r mutationResolver) DeleteOptionGroup(ctx context.Context, id string) (*string, error) {
	return idUnless(id, r.write(ctx, func(ed *service.Editor) error {
		group, err := liveOptionGroup(ed, id)
		if err == nil {
			ed.Delete(group, "id")
		}
		return err
	}))
}

// liveOptionGroup finds the option group that the id argument names, unless its product group is archived.
func liveOptionGroup(ed *service.Editor, id string) (*models.OptionGroup, error) {
	group, err := engine.Live[*models.OptionGroup](ed.Base, id)
	if err == nil && !group.Shared() {
		_, err = engine.Live[*models.ProductGroup](ed.Base, group.ProductGroupID)
	}
	return group, models.Under(err, "id")
}

func newOptionGroup(id, productGroupID string) *models.OptionGroup {
	return &models.OptionGroup{Meta: models.Meta{ID: id}, ProductGroupID: productGroupID, MaxChoices: 1}
}

func patchOptionGroup(p patcher, group *models.OptionGroup, in *generated.OptionGroupInput) {
	set(p, "name", &group.Name, in.Name)
	set(p, "minChoices", &group.MinChoices, in.MinChoices)
	set(p, "maxChoices", &group.MaxChoices, in.MaxChoices)

	options := partsList[models.Option, generated.OptionInput](p.Editor, "options", &group.Options,
		func(option *models.Option) string { return option.ID }, func(id string) *models.Option { return &models.Option{ID: id} })
	options.key = func(in *generated.OptionInput) entryKey { return entryKey{in.ID, in.Destroy, in.Create} }
	options.patch = patchOption
	options.apply(p, in.Options.Value())
}

func patchOption(p patcher, option *models.Option, in *generated.OptionInput) {
	set(p, "name", &option.Name, in.Name)
	setOrClear(&option.Prices, in.Prices)
	setListIfGiven(&option.MeasurePrices, in.MeasurePrices)
	setListIfGiven(&option.Excludes, in.Excludes)
	setListIfGiven(&option.RequiresOneOf, in.RequiresOneOf)
}
