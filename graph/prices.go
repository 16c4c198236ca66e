package graph

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

const maxItems = 1000

func (queryResolver) ItemPrices(ctx context.Context, itemIDs []string, bundleID, groupID *string, groupIDs []string,
	from, till *models.DateTime, chargeLength, originalChargeLength *int, structureID, rulesetID *string,
	ignoreDiscount, skipUnpriced bool, sort *generated.ItemPriceSort, page *generated.Page, in *models.PriceContext,
) (*generated.ItemPricePage, error) {
	var errs models.Errors
	subject := chooseSubject(&errs, itemIDs, bundleID, groupID, groupIDs)
	pricer, err := pricerIn(ctx, in, engine.Request{
		Period:               engine.Period{From: from, Till: till, ChargeLength: chargeLength},
		OriginalChargeLength: originalChargeLength, PriceStructureID: structureID, PriceRulesetID: rulesetID, IgnoreDiscount: ignoreDiscount,
	})
	errs.Nest(err)
	_, _, err = pageBounds(page)
	if errs.Nest(err); len(errs) > 0 {
		return nil, errs
	}

	result, err := subject.price(pricer, skipUnpriced)
	if err != nil {
		return nil, err
	}
	sortPrices(result.Nodes, sort)
	result.TotalCount, result.PageCount = len(result.Nodes), min(len(result.Nodes), 1)
	if page != nil {
		rows, _ := paginate(result.Nodes, page) // the page is checked above
		result.Nodes, result.PageCount = rows.Nodes, rows.PageCount
	}
	return result, nil
}

// pricerIn reports what is wrong with the context and with the request together.
func pricerIn(ctx context.Context, in *models.PriceContext, request engine.Request) (*engine.Pricer, error) {
	snapshot, contextErr := runner.Priced(ctx, in)
	if contextErr == nil {
		return snapshot.Pricer(request)
	}
	_, err := runner.Snapshot(ctx).Pricer(request)
	return nil, append(models.Problems(err), models.Problems(contextErr)...)
}

// subject is the one argument that says what to price.
type subject struct {
	argument string
	ids      []string
}

func chooseSubject(errs *models.Errors, itemIDs []string, bundleID, groupID *string, groupIDs []string) (chosen subject) {
	alone := func(id *string) []string {
		if id == nil {
			return nil
		}
		return []string{*id}
	}
	for _, s := range [...]subject{{"itemIds", itemIDs}, {"bundleId", alone(bundleID)}, {"productGroupId", alone(groupID)}, {"productGroupIds", groupIDs}} {
		switch {
		case s.ids == nil:
		case chosen.ids != nil:
			errs.Add(models.CodeInvalid, s.argument, "give either %s or %s, not both", chosen.argument, s.argument)
		case len(s.ids) > maxItems:
			errs.Add(models.CodeLimitExceeded, s.argument, "has %d ids, and the limit is %d", len(s.ids), maxItems)
			fallthrough
		default:
			chosen = s
		}
	}
	errs.Check(chosen.ids != nil, "itemIds", "is required, unless bundleId, productGroupId or productGroupIds is given")
	return chosen
}

func (s subject) price(pricer *engine.Pricer, skipUnpriced bool) (*generated.ItemPricePage, error) {
	result := &generated.ItemPricePage{Nodes: make([]*engine.ItemPrice, 0, len(s.ids))}
	var errs models.Errors
	index := 0
	// take is called once for each id, in order.
	take := func(err error, rows ...*engine.ItemPrice) {
		switch {
		case err == nil:
			result.Nodes = append(result.Nodes, rows...)
		case skipUnpriced:
			problem := models.Problems(err)[0]
			result.Unpriced = append(result.Unpriced, &generated.Unpriced{
				ItemID: s.ids[index], Code: problem.Code, Message: problem.Message, PriceRuleID: nilIfZero(problem.PriceRuleID),
			})
		case strings.HasSuffix(s.argument, "Ids"):
			errs.Nest(err, s.argument, index)
		default:
			errs.Nest(err, s.argument)
		}
		index++
	}
	switch s.argument {
	case "itemIds":
		for row, err := range pricer.Items(s.ids) {
			take(err, row)
		}
	case "bundleId":
		breakdown, err := pricer.Bundle(s.ids[0])
		take(err, orEmpty(breakdown).Items...)
	default:
		for _, id := range s.ids {
			row, err := pricer.Group(id)
			take(err, row)
		}
	}
	return result, errs.Err()
}

func sortPrices(rows []*engine.ItemPrice, sort *generated.ItemPriceSort) {
	if sort == nil {
		return
	}
	slices.SortStableFunc(rows, func(a, b *engine.ItemPrice) int {
		if *sort == generated.ItemPriceSortPriceDesc {
			a, b = b, a
		}
		return cmp.Compare(a.PriceEachInCents, b.PriceEachInCents)
	})
}

func (queryResolver) BundleBreakdown(ctx context.Context, bundleID string, from, till *models.DateTime, chargeLength *int, ignoreDiscount bool,
	in *models.PriceContext,
) (*engine.BundleBreakdown, error) {
	pricer, err := pricerIn(ctx, in, engine.Request{
		Period: engine.Period{From: from, Till: till, ChargeLength: chargeLength}, IgnoreDiscount: ignoreDiscount,
	})
	if err != nil {
		return nil, err
	}
	breakdown, err := pricer.Bundle(bundleID)
	return breakdown, models.Under(err, "bundleId")
}

func (queryResolver) PriceCalendar(ctx context.Context, itemID string, firstFrom models.DateTime, days, length int, skipUnpriced bool,
	in *models.PriceContext,
) ([]*engine.ItemPrice, error) {
	snapshot, err := runner.Priced(ctx, in)
	if err != nil {
		return nil, err
	}
	return engine.Series{Snapshot: snapshot, ItemID: itemID, SkipUnpriced: skipUnpriced}.Calendar(firstFrom, days, length)
}

func (queryResolver) PriceByLength(ctx context.Context, itemID string, lengths []int, from *models.DateTime, skipUnpriced bool,
	in *models.PriceContext,
) ([]*engine.ItemPrice, error) {
	snapshot, err := runner.Priced(ctx, in)
	if err != nil {
		return nil, err
	}
	return engine.Series{Snapshot: snapshot, ItemID: itemID, SkipUnpriced: skipUnpriced}.ByLength(from, lengths)
}
