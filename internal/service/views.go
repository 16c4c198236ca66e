package service

import (
	"context"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/models"
)

// keptViews is how many past catalogs stay in memory, and how many drafts. Each shares with the live one all that does not differ.
const keptViews = 3

// views has the catalogs that were asked for last, beside the live one. An entry never changes.
type views struct {
	past   *lru.Cache[int, pastView]
	drafts *lru.Cache[string, draftView]
}

func newViews() *views {
	// New fails only for a size below 1.
	past, _ := lru.New[int, pastView](keptViews)
	drafts, _ := lru.New[string, draftView](keptViews)
	return &views{past, drafts}
}

// sideCatalog is a catalog that is not the live one, but has the live one's counts of redemptions.
type sideCatalog struct {
	catalog   *engine.Snapshot
	countedAt int64 // the number of that live one's head
}

// recount reports whether the counts were out of date.
func (c *sideCatalog) recount(live *version) bool {
	if c.countedAt >= live.head.Number {
		return false
	}
	var recounted []models.Record
	for _, coupon := range engine.All[*models.Coupon](c.catalog) {
		if today := engine.Get[*models.Coupon](live.snapshot, coupon.ID); today != nil && today.Redemptions != coupon.Redemptions {
			coupon = layout.Copy(coupon)
			coupon.Redemptions = today.Redemptions
			recounted = append(recounted, coupon)
		}
	}
	c.catalog, c.countedAt = c.catalog.With(recounted, nil), live.head.Number
	return true
}

// buildView runs build when no other view is being built. build returns the number of records that it read.
func (s *Service) buildView(ctx context.Context, build func() (records int, err error)) error {
	meter := budget.From(ctx)
	meter.Spend(budget.Query)
	records, err := func() (int, error) {
		if _, err := awaitTurn(ctx, s.building); err != nil {
			return 0, budget.ErrTimeUp
		}
		defer func() { <-s.building }()
		return build()
	}()
	meter.Spend(budget.Pass(records, budget.Change))
	return err
}
