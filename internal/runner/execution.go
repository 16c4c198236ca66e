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
	"github.com/ratebook/ratebook/internal/plan"
	"github.com/ratebook/ratebook/models"
)

// execution is the state of a running request, and its context. All of it runs on one goroutine.
type execution struct {
	context.Context
	runner    *Runner
	document  *document
	operation *ast.OperationDefinition
	variables map[string]any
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

	plan         *operationPlan
	out          *plan.Output // nil until a compiled field runs
	arguments    plan.Arguments
	attempts     []attempt // that gqlgen has not come to
	firstAttempt [1]attempt
	reached      int      // the root field that gqlgen is at
	failed       *attempt // of that field, if it is compiled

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
	e.snapshot, e.resolved = catalog.Metered(e.meter).OrderedAt(e.orderedAt), nil
}

func (e *execution) isMutation() bool { return e.operation.Operation == ast.Mutation }

func (e *execution) forGqlgen() *graphql.OperationContext {
	return &graphql.OperationContext{Doc: e.document.QueryDocument, Operation: e.operation, OperationName: e.operation.Name, Variables: e.variables}
}

func (e *execution) execute() []byte {
	e.admit()
	if e.plan.complete && e.forbidden == nil && e.overlay == nil {
		if data := e.runPlan(); data != nil {
			return data
		}
	}
	operation := e.forGqlgen()
	operation.ResolverMiddleware, operation.RootResolverMiddleware = e.resolve, e.runQueryField
	if e.isMutation() {
		operation.RootResolverMiddleware = e.runMutationField
	}
	running := graphql.WithResponseContext(graphql.WithOperationContext(e, operation), e.noteError, nil)
	return e.runner.executable.Exec(running)(running).Data
}

// admit pays for the arguments of the root fields and checks their access, before any of them runs.
func (e *execution) admit() {
	for i := range e.plan.fields {
		field := &e.plan.fields[i]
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
		payForLiteral(e.meter, argument.Value, e.variables)
	}
}

// runQueryField lets a stop through, which ends the whole query.
func (e *execution) runQueryField(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
	alias := graphql.GetRootFieldContext(ctx).Field.Alias
	if err := e.forbidden[alias]; err != nil {
		return failRootField(ctx, err)
	}
	if e.checkTime(); e.overlay != nil {
		e.layOver(ctx)
	}
	a := e.attemptOf(alias)
	if a != nil && a.till > 0 {
		return writtenAt{e.out, a.from, a.till}
	}
	e.failed = a
	return e.metered(next(ctx))
}

func (e *execution) checkTime() {
	if e.Err() != nil {
		budget.Stop(budget.ErrTimeUp)
	}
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
	case e.failed != nil && e.failed.resolved:
		return e.failed.result, e.failed.err
	}
	e.meter.Spend(budget.Field)
	return next(ctx)
}
