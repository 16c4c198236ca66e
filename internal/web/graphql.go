package web

import (
	"bytes"
	"mime"
	"net/http"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

const (
	mediaJSON    = "application/json"
	mediaGraphQL = "application/graphql-response+json"
)

// statusCallerLeft is for the log and the metrics, as nginx has it.
const statusCallerLeft = 499

var (
	typeJSON    = []string{mediaJSON + "; charset=utf-8"}
	typeGraphQL = []string{mediaGraphQL + "; charset=utf-8"}
	noStore     = []string{"no-store"}
)

// refusal is a request that never reached GraphQL.
type refusal struct {
	status  int
	problem *models.Error
}

func refusalf(status int, code models.ErrorCode, format string, args ...any) *refusal {
	return &refusal{status, models.Errorf(code, "", format, args...)}
}

// serveGraphQL follows the GraphQL over HTTP specification.
func (s *Server) serveGraphQL(w http.ResponseWriter, r *http.Request) {
	w.Header()["Content-Type"] = typeJSON
	strict := prefersGraphQLResponse(header(r, "Accept"))
	if strict {
		w.Header()["Content-Type"] = typeGraphQL
	}
	refused := s.checkOrigin(w, r)
	if refused == nil && r.Method == http.MethodOptions {
		w.Header().Del("Content-Type")
		w.WriteHeader(http.StatusNoContent)
		return
	}
	var role models.Role
	if refused == nil {
		role, refused = s.admit(w, r)
	}
	var response graph.Response
	if refused == nil {
		response, refused = s.execute(w, r, role)
		defer runner.Response(response).Release()
	}
	status := http.StatusOK
	switch {
	case (refused != nil || len(response.Errors) > 0) && r.Context().Err() != nil:
		w.WriteHeader(statusCallerLeft) // a shop page drops a request at each keystroke, and that is no error
		return
	case refused != nil:
		s.refuse(w, refused)
		return
	case r.Method == http.MethodGet && response.Operation == "mutation":
		w.Header().Set("Allow", http.MethodPost)
		status = http.StatusMethodNotAllowed
	case response.Data == nil && strict: // older clients read errors only from a 200
		status = http.StatusBadRequest
	}
	errs := s.encodeErrors(w, response)
	send := func() { answer(w, status, errs, response.Data) }
	switch {
	case s.laneFor(role).sendAnswer(len(errs)+len(response.Data), send):
	case response.Operation == "mutation": // it tells what was saved, so it is sent even without room
		send()
	default:
		s.refuse(w, refusalOfStop(budget.ErrBusy))
	}
}

// admit checks the method and the key.
func (s *Server) admit(w http.ResponseWriter, r *http.Request) (models.Role, *refusal) {
	if r.Method != http.MethodGet && r.Method != http.MethodPost {
		w.Header().Set("Allow", "GET, POST, OPTIONS")
		return "", refusalf(http.StatusMethodNotAllowed, models.CodeInvalid, "send GraphQL by GET or POST")
	}
	return s.authenticate(w.(*exchange), r)
}

// execute checks the rate before it reads a request, and runs that within the time limit and a budget.
func (s *Server) execute(w http.ResponseWriter, r *http.Request, role models.Role) (response graph.Response, refused *refusal) {
	limit := s.bucketFor(r, role)
	if refused := limit.take(); refused != nil {
		return response, refused
	}
	body := buffers.Get().(*bytes.Buffer)
	defer release(body)
	lane := s.laneFor(role)
	room := transfer{room: lane.bodies}
	defer room.release()
	if r.Method == http.MethodPost {
		if refused := readBody(w, r, role, &room, body); refused != nil {
			return response, refused
		}
	}
	caller := w.(*exchange)
	ctx := s.limitTime(caller)
	defer ctx.stop()
	meter := budget.New(ctx, lane.gate)
	defer meter.Close()

	request, refused := decodeRequest(meter, r, body.Bytes())
	request.Role, request.KeyName, request.CustomerGroups = role, caller.keyName, caller.groups
	if limit != nil && role == models.RoleStorefront {
		request.Coupons = limit
	}
	if refused == nil {
		response = s.api.Execute(meter, request)
	}
	if extra := meter.Units() / costPerRequest; extra > 0 {
		limit.charge(extra)
	}
	if refused == nil && response.Data == nil && meter.TurnedAway() {
		refused = refusalOfStop(budget.ErrBusy)
	}
	return response, refused
}

// prefersGraphQLResponse reports whether a client ranks the newer media type at least as high as JSON.
func prefersGraphQLResponse(accept string) bool {
	if !strings.Contains(accept, mediaGraphQL) {
		return false
	}
	ranks := map[string]float64{}
	for offer := range strings.SplitSeq(accept, ",") {
		if media, params, err := mime.ParseMediaType(offer); err == nil {
			if ranks[media], err = strconv.ParseFloat(params["q"], 64); err != nil {
				ranks[media] = 1
			}
		}
	}
	return ranks[mediaGraphQL] > 0 && ranks[mediaGraphQL] >= ranks[mediaJSON]
}
