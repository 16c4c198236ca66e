// Package graph is the GraphQL API, topic by topic: its resolvers translate to
// the engine and the service.
package graph

import (
	"context"
	"log/slog"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

var schema = runner.Served(generated.NewExecutableSchema(generated.Config{}).Schema())

// API runs requests on one service.
type API struct{ runner *runner.Runner }

// New returns the API of a service. It logs internal errors.
func New(svc *service.Service, log *slog.Logger) *API {
	executable := generated.NewExecutableSchema(generated.Config{Schema: schema, Resolvers: resolver{svc}})
	return &API{runner.New(executable, resolver{svc}.enter, log)}
}

// Request is one GraphQL request with what is known of its caller.
type Request struct {
	Query          string
	QueryHash      string // the SHA-256 of a persisted query, in hex
	OperationName  string
	Variables      map[string]any // with numbers as json.Number
	Role           models.Role
	KeyName        string   // for the history; empty if there is no key
	CustomerGroups []string // of the key, for each field whose context gives none
	ReadOnly       bool
	Coupons        CouponGuard // may be nil
}

// CouponGuard keeps a caller from hunting for coupon codes.
type CouponGuard runner.CouponGuard

// Response is the answer to a [Request].
type Response runner.Response

// Execute checks and runs a request. It stops early when ctx ends.
func (a *API) Execute(ctx context.Context, params Request) Response {
	return Response(a.runner.Execute(ctx, runner.Request{
		Query: params.Query, QueryHash: params.QueryHash, OperationName: params.OperationName, Variables: params.Variables,
		Role: params.Role, ReadOnly: params.ReadOnly, Coupons: params.Coupons,
		Caller: runner.Caller{KeyName: params.KeyName, CustomerGroups: params.CustomerGroups},
	}))
}

// PersistedQueryNotFound is the code by which clients know to send a persisted query in full.
const PersistedQueryNotFound = runner.PersistedQueryNotFound

// PublicError returns a problem as the API shows it.
func PublicError(problem *models.Error) *gqlerror.Error { return runner.PublicError(problem) }
