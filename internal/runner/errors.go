package runner

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/internal/budget"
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

// guard runs work, and returns why the meter stopped it or what it panicked with.
func guard(work func()) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return budget.Catch(work)
}

// noteError takes each error as it arises, and leaves gqlgen none to keep.
func (e *execution) noteError(ctx context.Context, err error) *gqlerror.Error {
	field := graphql.GetFieldContext(ctx)
	placed := placeError(graphql.DefaultErrorPresenter(ctx, err), field)
	if !e.isMutation() && ctx.Err() != nil {
		budget.Stop(placed) // it says what the time went on
	}
	e.report(placed)
	if field.Field.Field != nil && !isRoot(field) {
		e.payForArguments(field.Field.Field) // if they cannot be read, the field never gets to pay
	}
	return nil
}

// placeError moves the way to an unreadable argument from the end of the
// error's path, where gqlgen puts it, to the error's field.
func placeError(placed *gqlerror.Error, field *graphql.FieldContext) *gqlerror.Error {
	if len(placed.Path) <= len(field.Path()) {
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

// report is the one place where errors become public. Each problem gets an
// error of its own, and the cause of an internal one goes only to the log.
func (e *execution) report(err *gqlerror.Error) {
	if err.Extensions != nil {
		e.errors = append(e.errors, err)
		return
	}
	problems := models.Problems(err)
	e.meter.Owe(len(problems) * budget.Problem)
	if problems[0].Code == models.CodeInternal {
		if _, explained := errors.AsType[*models.Error](err); !explained && e.Err() != nil {
			problems = models.Errors{budget.ErrTimeUp}
		} else {
			e.runner.log.ErrorContext(e, "a request failed", "field", err.Path.String(), "error", err.Message)
		}
	}
	room := max(0, maxErrors-len(e.errors))
	if len(e.errors) == e.errorsBeforeField {
		room = max(room, 1) // each field of a mutation says how it ended
	}
	for _, problem := range problems[:min(len(problems), room)] {
		shown := PublicError(problem)
		shown.Path, shown.Locations = err.Path, err.Locations
		if e.saved {
			shown.Message, shown.Extensions["saved"] = "the write was saved, but its answer is incomplete: "+shown.Message, true
		}
		e.errors = append(e.errors, shown)
	}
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
	if problem.PriceRuleID != "" {
		extensions["priceRuleId"] = problem.PriceRuleID
	}
	return &gqlerror.Error{Message: fmt.Sprintf("%.*s", maxMessageLength, problem.Error()), Extensions: extensions}
}
