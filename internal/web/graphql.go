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
	var request graph.Request
	if refused == nil {
		request, refused = s.admit(w, r)
	}
	if refused != nil {
		s.refuse(w, refused)
		return
	}

	ctx, cancel := context.WithTimeout(r.Context(), s.Timeout)
	defer cancel()
	response, status := s.api.Execute(ctx, request), http.StatusOK
	if response.Cost >= costPerRequest {
		s.bucketFor(r, request.Role).charge(response.Cost / costPerRequest)
	}
	switch {
	case len(response.Errors) > 0 && r.Context().Err() != nil:
		w.WriteHeader(statusCallerLeft) // a shop page drops a request at each keystroke, and that is no error
		return
	case request.ReadOnly && response.Operation == "mutation":
		w.Header().Set("Allow", http.MethodPost)
		status = http.StatusMethodNotAllowed
	case response.Data == nil && strict: // older clients read errors only from a 200
		status = http.StatusBadRequest
	}
	s.answer(w, status, response)
}

// admit checks the key and the rate before it reads the body.
func (s *Server) admit(w http.ResponseWriter, r *http.Request) (graph.Request, *refusal) {
	if r.Method != http.MethodGet && r.Method != http.MethodPost {
		w.Header().Set("Allow", "GET, POST, OPTIONS")
		return graph.Request{}, refusalf(http.StatusMethodNotAllowed, models.CodeInvalid, "send GraphQL by GET or POST")
	}
	role, refused := s.authenticate(r)
	if refused != nil {
		return graph.Request{}, refused
	}
	limit := s.bucketFor(r, role)
	if refused := limit.take(); refused != nil {
		return graph.Request{}, refused
	}
	request, refused := readRequest(w, r, role)
	if request.Role = role; limit != nil && role == models.RoleStorefront {
		request.Coupons = limit
	}
	return request, refused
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
	s.answer(w, refused.status, graph.Response{Errors: gqlerror.List{graph.PublicError(refused.problem)}})
}

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

func release(buffer *bytes.Buffer) {
	const maxKept = 1 << 20
	if buffer.Cap() <= maxKept {
		buffer.Reset()
		buffers.Put(buffer)
	}
}

// answer writes the data as it is: encoding/json would check it all again.
func (s *Server) answer(w http.ResponseWriter, status int, response graph.Response) {
	body := buffers.Get().(*bytes.Buffer)
	defer release(body)
	separator := "{"
	if len(response.Errors) > 0 {
		code := fmt.Sprint(response.Errors[0].Extensions["code"])
		s.metrics.errors.WithLabelValues(code).Inc()
		if e, ok := w.(*exchange); ok {
			e.failure = code
		}
		errors, _ := json.Marshal(response.Errors) // public errors hold only plain values
		body.WriteString(`{"errors":`)
		body.Write(errors)
		separator = ","
	}
	if response.Data != nil {
		body.WriteString(separator)
		body.WriteString(`"data":`)
		body.Write(response.Data)
	}
	body.WriteByte('}')
	w.Header()["Cache-Control"] = noStore
	w.Header()["Content-Length"] = []string{strconv.Itoa(body.Len())}
	w.WriteHeader(status)
	_, _ = w.Write(body.Bytes()) // a caller that has gone needs no answer
}
