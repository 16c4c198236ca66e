package web

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
	"sync"

	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/ratebook/ratebook/graph"
)

func (s *Server) refuse(w http.ResponseWriter, refused *refusal) {
	if w.Header()["Content-Type"] == nil {
		w.Header()["Content-Type"] = typeJSON
	}
	switch refused.status {
	case http.StatusUnauthorized:
		w.Header().Set("WWW-Authenticate", "Bearer")
	case http.StatusTooManyRequests:
		w.Header().Set("Retry-After", "1")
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
