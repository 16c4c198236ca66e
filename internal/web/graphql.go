package web

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"sync"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/budget"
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
	strict := prefersGraphQLResponse(r.Header.Get("Accept"))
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
	return s.authenticate(r)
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
	ctx, cancel := context.WithTimeout(r.Context(), s.Timeout)
	defer cancel()
	meter := budget.New(ctx, lane.gate)
	defer meter.Close()

	request, refused := decodeRequest(meter, r, body.Bytes())
	caller := exchangeOf(r.Context())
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

func (s *Server) refuse(w http.ResponseWriter, refused *refusal) {
	header := w.Header()
	if header["Content-Type"] == nil {
		header["Content-Type"] = typeJSON
	}
	switch refused.status {
	case http.StatusUnauthorized:
		header.Set("WWW-Authenticate", "Bearer")
	case http.StatusTooManyRequests:
		header.Set("Retry-After", "1")
	}
	answer(w, refused.status, s.encodeErrors(w, graph.Response{Errors: gqlerror.List{graph.PublicError(refused.problem)}}), nil)
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func release(buffer *bytes.Buffer) {
	const maxKept = 1 << 20
	if buffer.Cap() <= maxKept {
		buffer.Reset()
		buffers.Put(buffer)
	}
}

// encodeErrors also counts the first error, and notes it for the log. It returns nil for none.
func (s *Server) encodeErrors(w http.ResponseWriter, response graph.Response) []byte {
	if len(response.Errors) == 0 {
		return nil
	}
	code := fmt.Sprint(response.Errors[0].Extensions["code"])
	s.metrics.errors.WithLabelValues(code).Inc()
	if e, ok := w.(*exchange); ok {
		e.failure = code
	}
	encoded, _ := json.Marshal(response.Errors) // public errors hold only plain values
	return encoded
}

// answer writes the data as it is: encoding/json would check it all again.
func answer(w http.ResponseWriter, status int, errs, data []byte) {
	parts := make([][]byte, 0, 5)
	switch {
	case errs == nil:
		parts = append(parts, startData, data)
	case data == nil:
		parts = append(parts, startErrors, errs)
	default:
		parts = append(parts, startErrors, errs, thenData, data)
	}
	parts = append(parts, endAnswer)
	if len(data) <= smallAnswer { // one write is quicker, and a large answer is not worth a copy
		body := buffers.Get().(*bytes.Buffer)
		defer release(body)
		for _, part := range parts {
			body.Write(part)
		}
		parts = append(parts[:0], body.Bytes())
	}
	length := 0
	for _, part := range parts {
		length += len(part)
	}
	w.Header()["Cache-Control"] = noStore
	w.Header()["Content-Length"] = []string{strconv.Itoa(length)}
	w.WriteHeader(status)
	for _, part := range parts {
		_, _ = w.Write(part) // a caller that has gone needs no answer
	}
}

var startData, startErrors, thenData, endAnswer = []byte(`{"data":`), []byte(`{"errors":`), []byte(`,"data":`), []byte("}")
