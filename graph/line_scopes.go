package graph

import (
	"cmp"
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// shownScope returns a scope, which may be nil, without the groups that the request may not know of.
func shownScope(ctx context.Context, scope *models.LineScope) *models.LineScope {
	own := *orEmpty(scope)
	budget.From(ctx).Spend(len(own.ProductGroupIDs) * budget.Record)
	own.ProductGroupIDs = slices.DeleteFunc(slices.Clone(own.ProductGroupIDs), func(id string) bool { return shown[*models.ProductGroup](ctx, &id) == nil })
	return &own
}

// setScope replaces a scope whole. Null keeps it, and an empty one clears it.
func setScope(field **models.LineScope, in graphql.Omittable[*models.LineScope]) {
	*field = cmp.Or(in.Value(), *field)
}
