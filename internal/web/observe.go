package web

import (
	"context"
	"crypto/rand"
	"log/slog"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"time"
)

// exchange is one request as the log sees it. Each route gets it as its writer, and it is the context of the route's work.
type exchange struct {
	context.Context
	http.ResponseWriter
	id      [1]string // as a header holds it
	status  int
	keyID   string
	keyName string
	groups  []string // the key's customer groups
	failure string   // the code of the first GraphQL error
}

type exchangeKey struct{}

func (e *exchange) Value(key any) any {
	if key == (exchangeKey{}) {
		return e
	}
	return e.Context.Value(key)
}

func (e *exchange) WriteHeader(status int) {
	e.status = status
	e.ResponseWriter.WriteHeader(status)
}

func (e *exchange) Unwrap() http.ResponseWriter { return e.ResponseWriter }

func exchangeOf(ctx context.Context) *exchange {
	found, _ := ctx.Value(exchangeKey{}).(*exchange)
	return found
}

var (
	processID   = strings.ToLower(rand.Text()[:8]) + "-"
	requests    atomic.Uint64
	requestForm = regexp.MustCompile(`^[\w.:-]{1,64}$`)
)

func requestID(r *http.Request) string {
	if given := header(r, "X-Request-Id"); given != "" && requestForm.MatchString(given) {
		return given
	}
	return processID + strconv.FormatUint(requests.Add(1), 36)
}

// observe routes a request, and logs and counts it.
func (s *Server) observe(w http.ResponseWriter, r *http.Request) {
	start, target := time.Now(), s.routeFor(r.URL.Path)
	e := &exchange{Context: r.Context(), ResponseWriter: w, id: [1]string{requestID(r)}, status: http.StatusOK}
	w.Header()["X-Request-Id"] = e.id[:]
	w.Header()["X-Content-Type-Options"] = noSniff
	if refused := s.checkOpenMode(r); refused != nil {
		s.refuse(e, refused)
	} else {
		target.ServeHTTP(e, r)
	}

	took := time.Since(start)
	s.metrics.countRequest(target, e.status, took)
	level := slog.LevelInfo
	if e.status == http.StatusOK && (target.name == "/healthz" || target.name == "/readyz" || target.name == "/metrics") {
		level = slog.LevelDebug
	}
	if !s.log.Enabled(e, level) {
		return
	}
	// Made by hand, since Logger would also look up the caller for each request.
	record := slog.NewRecord(start, level, "request", 0)
	record.AddAttrs(slog.String("route", target.name), slog.Int("status", e.status), slog.Int64("micros", took.Microseconds()))
	if e.keyID != "" {
		record.AddAttrs(slog.String("key", e.keyID))
	}
	if e.failure != "" {
		record.AddAttrs(slog.String("code", e.failure))
	}
	_ = s.log.Handler().Handle(e, record) // there is nowhere to report a log that fails
}

// header is Header.Get for a name that is already in its canonical form.
func header(r *http.Request, name string) string {
	if values := r.Header[name]; len(values) > 0 {
		return values[0]
	}
	return ""
}

var noSniff = []string{"nosniff"}

// requestIDHandler adds the request's id to whatever is logged with its context.
type requestIDHandler struct{ slog.Handler }

func (h requestIDHandler) Handle(ctx context.Context, record slog.Record) error {
	if e := exchangeOf(ctx); e != nil {
		record.AddAttrs(slog.String("request", e.id[0]))
	}
	return h.Handler.Handle(ctx, record)
}

func (h requestIDHandler) WithAttrs(attrs []slog.Attr) slog.Handler {
	return requestIDHandler{h.Handler.WithAttrs(attrs)}
}
