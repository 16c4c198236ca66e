package graph

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/models"
)

const (
	maxErrors        = 2000
	maxMessageLength = 1000
)

func refusal(err error) gqlerror.List {
	if err == nil {
		return nil
	}
	return gqlerror.List{gqlerror.Wrap(err)}
}

func recovered(_ context.Context, cause any) error {
	return fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
}

// placeError runs as each error arises. gqlgen puts the way to an unreadable
// argument at the end of the error's path, and it belongs in the field.
func placeError(ctx context.Context, err error) *gqlerror.Error {
	placed := graphql.DefaultErrorPresenter(ctx, err)
	field := graphql.GetFieldContext(ctx)
	if field == nil || len(placed.Path) <= len(field.Path()) {
		return placed
	}
	var argument models.Path
	for _, step := range placed.Path[len(field.Path()):] {
		if index, ok := step.(ast.PathIndex); ok {
			argument = append(argument, int(index))
		} else {
			argument = append(argument, fmt.Sprint(step))
		}
	}
	cause := placed.Err
	if cause == nil || models.Problems(cause)[0].Code == models.CodeInternal {
		cause = models.Errorf(models.CodeInvalid, "", "%s", placed.Message)
	}
	return &gqlerror.Error{Err: models.Under(cause, argument...), Path: field.Path()}
}

// present is the one place where errors become public. Each problem gets an
// error of its own, and the cause of an internal one goes only to the log.
func (a *API) present(ctx context.Context, errs gqlerror.List) (public gqlerror.List) {
	stopped := false
	for _, err := range errs {
		if err.Extensions != nil {
			public = append(public, err)
			continue
		}
		problems := models.Problems(err)
		switch {
		case problems[0].Code != models.CodeInternal:
		case ctx.Err() != nil || errors.Is(err, context.DeadlineExceeded):
			if stopped {
				continue
			}
			stopped = true
			problems = models.Errors{models.Errorf(models.CodeLimitExceeded, "", "the request ran past the server's time limit, or was cancelled")}
		default:
			a.log.ErrorContext(ctx, "a request failed", "field", err.Path.String(), "error", err.Message)
		}
		for _, problem := range problems[:min(len(problems), max(0, maxErrors-len(public)))] {
			shown := PublicError(problem)
			shown.Path, shown.Locations = err.Path, err.Locations
			public = append(public, shown)
		}
	}
	return public
}

// PublicError returns a problem as the API shows it.
func PublicError(problem *models.Error) *gqlerror.Error {
	extensions := map[string]any{"code": problem.Code}
	if len(problem.Field) > 0 {
		extensions["field"] = problem.Field
	}
	if problem.Nearest != nil {
		extensions["nearest"] = problem.Nearest
	}
	if problem.Reason != "" {
		extensions["reason"] = problem.Reason
	}
	return &gqlerror.Error{Message: fmt.Sprintf("%.*s", maxMessageLength, problem.Error()), Extensions: extensions}
}
