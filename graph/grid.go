package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

const maxGridColumns = 100

func (queryResolver) PriceGrid(ctx context.Context, f *generated.ProductFilter) (*generated.PriceGrid, error) {
	products, err := findProducts(ctx, f, nil)
	return &generated.PriceGrid{Products: products, TotalCount: len(products)}, err
}

func (gridResolver) Columns(ctx context.Context, grid *generated.PriceGrid) ([]string, error) {
	budget.From(ctx).Spend(budget.Pass(len(grid.Products), budget.Price))
	return pricelist.Headings(runner.Snapshot(ctx), grid.Products), nil
}

func (gridResolver) Rows(ctx context.Context, grid *generated.PriceGrid, columns []string, listID *string, page *generated.Page) (rows []*pricelist.GridRow, _ error) {
	if err := checkCount("columns", len(columns), maxGridColumns); err != nil {
		return nil, err
	}
	var errs models.Errors
	headings := make([]pricelist.Heading, len(columns))
	for i, column := range columns {
		var err error
		headings[i], err = pricelist.ParseHeading(column)
		errs.Nest(err, "columns", i)
	}
	list, err := listNamed(ctx, listID)
	errs.Nest(err)
	products, err := paginate(grid.Products, page)
	if errs.Nest(err); len(errs) > 0 {
		return nil, errs
	}
	for _, product := range products.Nodes {
		budget.From(ctx).Spend((1 + len(headings)) * budget.Price)
		rows = append(rows, pricelist.RowOf(runner.Snapshot(ctx), product, list, headings))
	}
	return rows, nil
}

// listNamed returns the list of the argument priceListId, or nil if that is not given.
func listNamed(ctx context.Context, id *string) (*models.PriceList, error) {
	if id == nil {
		return nil, nil
	}
	if list := engine.Get[*models.PriceList](runner.Snapshot(ctx), *id); list != nil {
		return list, nil
	}
	return nil, models.Under(kinds.NotFound("price list", *id), "priceListId")
}

func cellChanges(inputs []*generated.PriceCellChange) []pricelist.CellChange {
	changes := make([]pricelist.CellChange, len(inputs))
	for i, in := range inputs {
		changes[i] = pricelist.CellChange{
			ProductID: in.ProductID, Column: in.Column, PriceListID: in.PriceListID.Value(), AmountInCents: in.AmountInCents.Value(),
			WasInCents: in.WasInCents.Value(), Compare: in.WasInCents.IsSet(),
		}
	}
	return changes
}

func (queryResolver) AdjustedAmounts(ctx context.Context, amounts []money.Cents, percentage money.Decimal, rounding *models.PriceRounding) ([]money.Cents, error) {
	adjustment := service.Adjustment{Percentage: percentage, Rounding: rounding}
	var errs models.Errors
	errs.Nest(checkCount("amountsInCents", len(amounts), maxChangesOfKind))
	if errs.Nest(adjustment.Validate()); len(errs) > 0 {
		return nil, errs
	}
	budget.From(ctx).Spend(len(amounts) * budget.Price)
	for i, amount := range amounts {
		var err error
		if amount < 0 {
			err = models.Errorf(models.CodeInvalid, "", "must not be negative")
		} else if amounts[i], err = adjustment.Whole(amount); err != nil {
			err = models.Errorf(models.CodeAmountTooLarge, "", "would be too large")
		}
		errs.Nest(err, "amountsInCents", i)
	}
	return amounts, errs.Err()
}

func (r mutationResolver) ConvertToRateCard(ctx context.Context, groupID string) (*generated.ChangeResult, error) {
	return r.change(ctx, func(ed *service.Editor) ([]string, error) {
		return pricelist.ConvertToRateCard(ed, groupID, "productGroupId")
	})
}
