package runner

import (
	"bytes"
	"context"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/scalar"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

// execution is the state of a running request, and its context. All of it runs on one goroutine.
type execution struct {
	context.Context
	runner    *Runner
	operation graphql.OperationContext
	meter     *budget.Meter
	role      models.Role
	caller    Caller
	coupons   CouponGuard
	orderedAt time.Time
	// A query sees one snapshot. Each mutation field moves on to the one that it made.
	snapshot  *engine.Snapshot
	overlay   func(context.Context) (*engine.Snapshot, error) // until it has run
	resolved  []resolvedContext                               // of that snapshot
	forbidden map[string]error                                // by the alias of a root field
	errors    gqlerror.List
	scratch   bytes.Buffer

	// In a mutation:
	saved             bool // the running field has made its write
	savedAny          bool
	errorsBeforeField int
}

func (e *execution) Value(key any) any {
	if _, ours := key.(scalar.SettingsKey); ours {
		return e
	}
	return e.Context.Value(key)
}

func (e *execution) Settings() *models.Settings { return e.snapshot.Settings() }

func executionOf(ctx context.Context) *execution { return ctx.Value(scalar.SettingsKey{}).(*execution) }

// Snapshot returns the catalog as a resolver's caller may see it. Work on it is metered.
func Snapshot(ctx context.Context) *engine.Snapshot { return executionOf(ctx).snapshot }

// Role returns the role of a resolver's caller.
func Role(ctx context.Context) models.Role { return executionOf(ctx).role }

func (e *execution) see(catalog *engine.Snapshot) {
	if !e.role.Includes(models.RoleSales) {
		catalog = catalog.Storefront()
	}
	e.snapshot, e.resolved = catalog.OrderedAt(e.orderedAt).Metered(e.meter), nil
}

func (e *execution) isMutation() bool { return e.operation.Operation.Operation == ast.Mutation }

func (e *execution) execute() []byte {
	operation, root := &e.operation, e.runner.schema.Query
	operation.ResolverMiddleware, operation.RootResolverMiddleware = e.resolve, e.runQueryField
	if e.isMutation() {
		root, operation.RootResolverMiddleware = e.runner.schema.Mutation, e.runMutationField
	}
	e.admit(graphql.CollectFields(operation, operation.Operation.SelectionSet, []string{root.Name}))
	running := graphql.WithResponseContext(graphql.WithOperationContext(e, operation), e.noteError, nil)
	return e.runner.executable.Exec(running)(running).Data
}

// admit pays for the arguments of the root fields and checks their access, before any of them runs.
func (e *execution) admit(fields []graphql.CollectedField) {
	for _, field := range fields {
		e.payForArguments(field.Field)
		if err := e.runner.access.check(e, field); err != nil {
			if e.forbidden == nil {
				e.forbidden = map[string]error{}
			}
			e.forbidden[field.Alias] = err
		}
	}
}

func (e *execution) payForArguments(field *ast.Field) {
	for _, argument := range field.Arguments {
		payForLiteral(e.meter, argument.Value, e.operation.Variables)
	}
}

// runQueryField lets a stop through, which ends the whole query.
func (e *execution) runQueryField(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
	if err := e.forbidden[graphql.GetRootFieldContext(ctx).Field.Alias]; err != nil {
		return failRootField(ctx, err)
	}
	if ctx.Err() != nil {
		budget.Stop(budget.ErrTimeUp)
	}
	if e.overlay != nil {
		e.layOver(ctx)
	}
	return e.metered(next(ctx))
}

func failRootField(ctx context.Context, err error) graphql.Marshaler {
	ctx = graphql.WithFieldContext(ctx, &graphql.FieldContext{Field: graphql.GetRootFieldContext(ctx).Field})
	graphql.AddError(ctx, graphql.AddFieldLocationToError(ctx, err))
	return graphql.Null
}

func isRoot(field *graphql.FieldContext) bool { return field.Parent.Parent == nil }

// resolve stands around every field.
func (e *execution) resolve(ctx context.Context, next graphql.Resolver) (any, error) {
	field := graphql.GetFieldContext(ctx)
	switch {
	case !isRoot(field):
		e.payForArguments(field.Field.Field)
	case e.isMutation():
		return e.write(ctx, next)
	}
	e.meter.Spend(budget.Field)
	result, err := next(ctx)
	if prices, ok := result.([]*engine.ItemPrice); ok && err == nil {
		if written := e.writePrices(field.Field.Selections, prices); written != nil {
			return written, nil
		}
	}
	return result, err
}
