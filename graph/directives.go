package graph

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/scalar"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// enter turns an operation's key and directive into the service's scope.
func (r resolver) enter(ctx context.Context, caller runner.Caller, directives []runner.Directive) (_ context.Context, start runner.Start, _ error) {
	if at := slices.IndexFunc(directives, func(d runner.Directive) bool { return d.Name == "withChanges" }); at >= 0 {
		changes := directives[at].Arguments["changes"]
		start.Overlay = func(ctx context.Context) (*engine.Snapshot, error) { return r.withChanges(ctx, changes) }
		directives = slices.Delete(directives, at, at+1)
	}
	scope, err := scopeOf(directives)
	if err != nil {
		return nil, start, err
	}
	scope.Author, scope.CustomerGroups = nilIfZero(caller.KeyName), caller.CustomerGroups
	if ctx, err = r.service.Enter(ctx, scope); err != nil {
		return nil, start, err
	}
	start.Catalog, start.OrderedAt = service.ViewOf(ctx).Catalog, r.service.OrderTime(ctx)
	return ctx, start, nil
}

func scopeOf(directives []runner.Directive) (scope service.Scope, _ error) {
	if len(directives) == 0 {
		return scope, nil
	}
	var errs models.Errors
	switch d := directives[0]; {
	case len(directives) > 1:
		errs.Add(models.CodeInvalid, "", "give either @%s or @%s, not both", d.Name, directives[1].Name)
	case d.Name == "inDraft":
		scope.DraftID = argument(d, "id", graphql.UnmarshalID, &errs)
	case d.Name == "ifUnchangedSince":
		scope.UnchangedSince = argument(d, "revision", scalar.UnmarshalInt, &errs)
	case len(d.Arguments) > 1:
		errs.Add(models.CodeInvalid, "time", "give @asOf either a revision or a time, not both")
	default:
		scope.AsOfRevision, scope.AsOfTime = argument(d, "revision", scalar.UnmarshalInt, &errs), argument(d, "time", scalar.UnmarshalDateTime, &errs)
	}
	return scope, errs.Err()
}

// argument returns nil if it is not given.
func argument[T any](d runner.Directive, name string, read func(any) (T, error), errs *models.Errors) *T {
	given, ok := d.Arguments[name]
	if !ok {
		return nil
	}
	value, err := read(given)
	errs.Nest(err, name)
	return &value
}
