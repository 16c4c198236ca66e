package runner

import (
	"context"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// resolvedContext is the request's snapshot in one price context.
type resolvedContext struct {
	given    *models.PriceContext
	snapshot *engine.Snapshot
}

// PriceContext returns a field's context argument, which may be nil, with the key's customer groups if it gives none.
func PriceContext(ctx context.Context, given *models.PriceContext) *models.PriceContext {
	return given.OrGroups(executionOf(ctx).caller.CustomerGroups)
}

// Priced is [Snapshot] for a field that prices. The fields of a request that have the same context resolve it once.
func Priced(ctx context.Context, given *models.PriceContext) (*engine.Snapshot, error) {
	e := executionOf(ctx)
	if given = PriceContext(ctx, given); given.IsEmpty() {
		return e.snapshot, nil
	}
	e.meter.Spend(len(e.resolved) * budget.Step)
	for _, known := range e.resolved {
		if same(known.given.Currency, given.Currency) && same(known.given.At, given.At) && slices.Equal(known.given.CustomerGroups, given.CustomerGroups) {
			return known.snapshot, nil
		}
	}
	snapshot, err := e.snapshot.InContext(given)
	if err == nil {
		e.resolved = append(e.resolved, resolvedContext{given, snapshot})
	}
	return snapshot, models.Under(err, "context")
}

func same[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }
