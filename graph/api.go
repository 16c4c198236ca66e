// Package graph runs GraphQL requests: it checks a request against the limits
// and the caller's role, and its resolvers translate to the engine and the service.
package graph

import (
	"context"
	"log/slog"
	"maps"
	"sync"
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/graph/scalar"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// schema is the served schema. It leaves out @defer, which gqlgen adds but one answer cannot honour.
var schema = func() *ast.Schema {
	served := *generated.NewExecutableSchema(generated.Config{}).Schema()
	served.Directives = maps.Clone(served.Directives)
	delete(served.Directives, "defer")
	return &served
}()

// API runs requests on one service.
type API struct {
	service    *service.Service
	log        *slog.Logger
	executable graphql.ExecutableSchema
	documents  *documents
	noFastPath bool // for the test that compares it with the generated code
}

// New returns the API of a service. It logs internal errors.
func New(svc *service.Service, log *slog.Logger) *API {
	config := generated.Config{Schema: schema, Resolvers: resolver{svc}}
	return &API{service: svc, log: log, executable: generated.NewExecutableSchema(config), documents: newDocuments()}
}

// Request is one GraphQL request with what is known of its caller.
type Request struct {
	Query         string
	QueryHash     string // the SHA-256 of a persisted query, in hex
	OperationName string
	Variables     map[string]any // with numbers as json.Number
	Role          models.Role
	ReadOnly      bool
	Coupons       CouponGuard // may be nil
}

// CouponGuard keeps a caller from hunting for coupon codes.
type CouponGuard interface {
	// MayTryCoupon returns an error if the caller has had too many rejections.
	MayTryCoupon() error
	// CouponRejected counts a rejection.
	CouponRejected()
}

// Response is the answer to a [Request].
type Response struct {
	Data      []byte // JSON; nil if the request was refused before it ran
	Errors    gqlerror.List
	Operation string // "query" or "mutation"; empty if the document has none to run
	Cost      int    // as estimated, in units of about one field; 0 if it did not run
}

// request is the state of a running request, and its context.
type request struct {
	context.Context
	role     models.Role
	coupons  CouponGuard
	couponMu sync.Mutex // one guess at a time, however many aliases there are
	// A query sees one snapshot. Each mutation field moves on to the one that it made.
	snapshot atomic.Pointer[engine.Snapshot]
}

func (r *request) Value(key any) any {
	if _, ours := key.(scalar.SettingsKey); ours {
		return r
	}
	return r.Context.Value(key)
}

func (r *request) Settings() *models.Settings { return r.snapshot.Load().Settings() }

func requestOf(ctx context.Context) *request { return ctx.Value(scalar.SettingsKey{}).(*request) }

func snapshotOf(ctx context.Context) *engine.Snapshot { return requestOf(ctx).snapshot.Load() }

// Execute checks and runs a request. It stops early when ctx ends.
func (a *API) Execute(ctx context.Context, params Request) (response Response) {
	defer func() {
		if cause := recover(); cause != nil {
			response = Response{Data: []byte("null"), Errors: a.present(ctx, gqlerror.List{gqlerror.Wrap(recovered(ctx, cause))})}
		}
	}()
	snapshot := a.service.Snapshot()
	if params.Role == models.RoleStorefront {
		snapshot = snapshot.Storefront()
	}
	operation, errs := a.prepare(params)
	if operation.Operation != nil {
		response.Operation = string(operation.Operation.Operation)
	}
	if len(errs) == 0 {
		var err error
		response.Cost, err = checkCost(operation, snapshot)
		errs = refusal(err)
	}
	if len(errs) > 0 {
		response.Errors = a.present(ctx, errs)
		return response
	}

	state := &request{Context: ctx, role: params.Role, coupons: params.Coupons}
	state.snapshot.Store(snapshot)
	operation.RecoverFunc, operation.RootResolverMiddleware = recovered, runRootField
	operation.ResolverMiddleware = func(ctx context.Context, next graphql.Resolver) (any, error) { return a.resolve(ctx, state, next) }
	running := graphql.WithResponseContext(graphql.WithOperationContext(state, operation), placeError, recovered)
	response.Data = a.executable.Exec(running)(running).Data
	response.Errors = a.present(ctx, graphql.GetErrors(running))
	return response
}

// prepare finds the operation to run, with its variables.
func (a *API) prepare(params Request) (*graphql.OperationContext, gqlerror.List) {
	operation := &graphql.OperationContext{OperationName: params.OperationName}
	var errs gqlerror.List
	if operation.Doc, errs = a.documents.get(params.Query, params.QueryHash); errs != nil {
		return operation, errs
	}
	switch operation.Operation = operation.Doc.Operations.ForName(params.OperationName); {
	case operation.Operation == nil:
		return operation, refusal(models.Errorf(models.CodeInvalid, "", "operationName must name one operation of the document"))
	case params.ReadOnly && operation.Operation.Operation != ast.Query:
		return operation, refusal(models.Errorf(models.CodeInvalid, "", "a mutation must be sent by POST"))
	}
	var err error
	operation.Variables, err = coerceVariables(operation.Doc, operation.Operation, params.Variables)
	return operation, refusal(err)
}

func runRootField(ctx context.Context, next graphql.RootResolver) graphql.Marshaler { return next(ctx) }

// resolve stands around every field.
func (a *API) resolve(ctx context.Context, state *request, next graphql.Resolver) (any, error) {
	field := graphql.GetFieldContext(ctx)
	if field.IsResolver {
		if err := state.Err(); err != nil {
			return nil, err
		}
		if err := checkAccess(state.role, field); err != nil {
			return nil, err
		}
	}
	result, err := next(ctx)
	if prices, ok := result.([]*engine.ItemPrice); ok && err == nil && !a.noFastPath {
		if written := writePrices(ctx, field.Field.Selections, prices); written != nil {
			return written, nil
		}
	}
	return result, err
}
