// Package runner runs a GraphQL request: it parses it, holds it to the limits
// and the caller's role, meters its work, and makes its errors public.
package runner

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/plan"
	"github.com/ratebook/ratebook/models"
)

// Runner runs requests on one schema.
type Runner struct {
	executable graphql.ExecutableSchema
	coverage   plan.Coverage
	schema     *ast.Schema
	enter      Enter
	log        *slog.Logger
	documents  *documents
	access     *access
}

// Enter returns the context in which an operation runs, and how it starts.
type Enter func(ctx context.Context, caller Caller, directives []Directive) (context.Context, Start, error)

// Start is the catalog that an operation starts from, and the time of its orders.
type Start struct {
	Catalog   *engine.Snapshot
	OrderedAt time.Time
	// Overlay, if not nil, gives a query another catalog before its first field. Only then can it use [ReadInput].
	Overlay func(context.Context) (*engine.Snapshot, error)
}

// New returns a runner. It logs internal errors.
func New(executable graphql.ExecutableSchema, enter Enter, log *slog.Logger) *Runner {
	schema := executable.Schema()
	return &Runner{executable: executable, coverage: coverageOf(executable), schema: schema, enter: enter, log: log, documents: newDocuments(schema), access: newAccess(schema)}
}

// Caller is what a request's key says beside its role.
type Caller struct {
	KeyName        string
	CustomerGroups []string
}

// Request is one GraphQL request with what is known of its caller. Package graph describes its fields.
type Request struct {
	Query, QueryHash, OperationName string
	Variables                       map[string]any
	Role                            models.Role
	Caller
	ReadOnly bool
	Coupons  CouponGuard
}

// Response is the answer to a [Request].
type Response struct {
	Data      []byte // JSON; nil if the request was refused, or stopped by its budget with nothing saved
	Errors    gqlerror.List
	Operation string // "query" or "mutation"; empty if the document has none to run
	Cost      int    // what it spent, in units of about one field

	out *plan.Output // may hold Data
}

// Release lets other requests use the memory of Data. It need not be called.
func (r Response) Release() {
	if r.out != nil {
		r.out.Release()
	}
}

// Execute checks and runs a request. It stops early when ctx ends. It spends
// from the meter in ctx, or else from a budget of its own.
func (r *Runner) Execute(ctx context.Context, params Request) (response Response) {
	run := &execution{Context: ctx, runner: r, meter: budget.From(ctx), role: params.Role, caller: params.Caller, coupons: params.Coupons}
	if run.meter == nil {
		run.meter = budget.New(ctx, nil)
		run.Context = run.meter
	}
	stopped := guard(func() {
		refused := run.prepare(params)
		for _, err := range refused {
			run.report(err)
		}
		if refused == nil {
			response.Data = run.execute()
		}
	})
	if stopped != nil {
		run.errors = nil
		run.report(gqlerror.WrapIfUnwrapped(stopped))
		if !errors.Is(stopped, budget.ErrSpent) && !errors.Is(stopped, budget.ErrBusy) {
			response.Data = []byte("null")
		}
	}
	if run.operation != nil {
		response.Operation = string(run.operation.Operation)
	}
	response.Errors, response.Cost, response.out = run.errors, run.meter.Units(), run.out
	return response
}

// prepare finds the operation to run, with its variables and its plan.
func (e *execution) prepare(params Request) (errs gqlerror.List) {
	if e.document, errs = e.runner.documents.get(e.meter, params.Query, params.QueryHash); errs != nil {
		return errs
	}
	switch e.operation = e.document.Operations.ForName(params.OperationName); {
	case e.operation == nil:
		return refusal(models.Errorf(models.CodeInvalid, "", "operationName must name one operation of the document"))
	case params.ReadOnly && e.operation.Operation != ast.Query:
		return refusal(models.Errorf(models.CodeInvalid, "", "a mutation must be sent by POST"))
	}
	var err error
	if e.variables, err = (coercer{e.runner.schema}).variables(e.document.QueryDocument, e.operation, params.Variables); err == nil {
		err = e.enter()
	}
	if err == nil {
		e.plan = e.findPlan()
	}
	return refusal(err)
}
