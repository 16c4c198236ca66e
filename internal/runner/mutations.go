package runner

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
)

// MoveOn lets the rest of a mutation see the catalog that its write made.
func MoveOn(ctx context.Context, catalog *engine.Snapshot) { executionOf(ctx).see(catalog) }

// SavedNothing is for a mutation's resolver that returns no error and yet has made no write.
func SavedNothing(ctx context.Context) { executionOf(ctx).saved = false }

// runMutationField keeps a stop to the one field, so that the writes after it are still made.
func (e *execution) runMutationField(ctx context.Context, next graphql.RootResolver) graphql.Marshaler {
	if e.savedAny {
		var cancel context.CancelFunc
		ctx, cancel = outlastCaller(ctx)
		defer cancel()
	}
	e.saved, e.errorsBeforeField = false, len(e.errors)
	var answer graphql.Marshaler
	err := e.forbidden[graphql.GetRootFieldContext(ctx).Field.Alias]
	if err == nil {
		err = guard(func() { answer = e.writeNow(next(ctx)) })
	}
	if e.savedAny = e.savedAny || e.saved; err != nil {
		return failRootField(ctx, err)
	}
	return answer
}

// outlastCaller keeps the time limit, but goes on when the caller hangs up.
func outlastCaller(ctx context.Context) (context.Context, context.CancelFunc) {
	if deadline, limited := ctx.Deadline(); limited {
		return context.WithDeadline(context.WithoutCancel(ctx), deadline)
	}
	return context.WithCancel(context.WithoutCancel(ctx))
}

// write runs a mutation's resolver. The answer is written afterwards, from the request's budget.
func (e *execution) write(ctx context.Context, next graphql.Resolver) (result any, err error) {
	if ctx.Err() != nil {
		return nil, budget.ErrTimeUp
	}
	saved := false
	defer func() { e.saved = saved }() // also after a panic
	if stopped := e.meter.Write(ctx, func() {
		e.saved = true
		result, err = next(ctx)
	}); stopped != nil {
		return nil, stopped
	}
	saved = e.saved && err == nil
	return result, err
}
