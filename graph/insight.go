package graph

import (
	"context"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

func (r queryResolver) CatalogFindings(ctx context.Context) ([]*engine.Finding, error) {
	return pointers(runner.Snapshot(ctx).Findings(r.service.Now())), nil
}

func (r queryResolver) WhatIf(ctx context.Context, changes generated.WhatIfChanges, itemIDs []string, periods []*engine.Period, in *models.PriceContext) (*generated.WhatIf, error) {
	if rows := max(len(itemIDs), 1) * max(len(periods), 1); rows > maxItems {
		return nil, models.Errorf(models.CodeLimitExceeded, "periods", "asks for %d prices (items × periods), and the limit is %d", rows, maxItems)
	}
	snapshot, err := runner.Priced(ctx, in)
	if err != nil {
		return nil, err
	}
	outcome, err := r.service.Preview(snapshot, func(ed *service.Editor) error {
		applyChanges(ed, &generated.CatalogChanges{PriceStructures: changes.PriceStructures, PriceRulesets: changes.PriceRulesets, Products: changes.Products})
		return nil
	})
	if err != nil {
		return nil, err
	}
	prices, err := comparePrices(outcome.Before, outcome.After, itemIDs, periods)
	if err != nil {
		return nil, err
	}
	return &generated.WhatIf{Prices: prices, NewFindings: pointers(outcome.NewFindings(r.service.Now()))}, nil
}

func (queryResolver) OrderPrices(ctx context.Context, itemID string, quantity int, optionIDs []string,
	measures []*models.MeasureValueInput, periods []*engine.OrderPeriod, in *models.PriceContext,
) ([]*engine.OrderPrice, error) {
	snapshot, err := runner.Priced(ctx, in)
	if err != nil {
		return nil, err
	}
	return snapshot.OrderPrices(engine.Order{ItemID: itemID, Quantity: quantity, OptionIDs: optionIDs, Measures: measures}, periods)
}

func comparePrices(before, after *engine.Snapshot, itemIDs []string, periods []*engine.Period) ([]*generated.WhatIfPrice, error) {
	rows := make([]*generated.WhatIfPrice, len(itemIDs)*len(periods))
	var errs models.Errors
	failed := map[int]bool{} // an item is blamed once, not for each period
	for p, period := range periods {
		oldPricer, err := before.Pricer(engine.Request{Period: *period})
		if err != nil {
			errs.Nest(err, "periods", p)
			continue
		}
		newPricer, _ := after.Pricer(engine.Request{Period: *period}) // the changes leave the zone alone, so it is as valid
		for i, id := range itemIDs {
			row, err := comparePrice(oldPricer, newPricer, id)
			if err == nil {
				row.ChargeLength, rows[i*len(periods)+p] = period.ChargeLength, row
			} else if !failed[i] {
				failed[i] = true
				errs.Nest(err, "itemIds", i)
			}
		}
	}
	return rows, errs.Err()
}

func comparePrice(oldPricer, newPricer *engine.Pricer, id string) (*generated.WhatIfPrice, error) {
	old, err := oldPricer.Item(id)
	if err != nil {
		return nil, err
	}
	changed, err := newPricer.Item(id)
	if err != nil {
		problem := *models.Problems(err)[0]
		problem.Message = "with these changes, " + problem.Message
		return nil, &problem
	}
	return &generated.WhatIfPrice{
		ItemID: id, Name: changed.Item.ItemName(), From: changed.From(), Till: changed.Till(),
		OldPriceInCents: old.PriceEachInCents, NewPriceInCents: changed.PriceEachInCents,
		DifferenceInCents: changed.PriceEachInCents - old.PriceEachInCents, NewExplanation: pointers(changed.Explanation()),
	}, nil
}
