package web

import (
	"bytes"
	"net/http"

	"github.com/ratebook/ratebook/internal/budget"
)

// withBudget holds a page that needs no key to the limits of a public request.
func (s *Server) withBudget(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		page := &heldPage{ResponseWriter: w, status: http.StatusOK}
		func() {
			ctx := s.limitTime(w.(*exchange))
			defer ctx.stop()
			meter := budget.New(ctx, s.public.gate)
			defer meter.Close()
			next.ServeHTTP(page, r.WithContext(meter))
		}()
		if !s.public.sendAnswer(page.body.Len(), page.send) {
			w.Header().Set("Retry-After", "60")
			http.Error(w, "The server is busy. Please try again in a minute.", http.StatusServiceUnavailable)
		}
	})
}

// heldPage keeps a page back until its slot is free again and there is room for it.
type heldPage struct {
	http.ResponseWriter
	status int
	body   bytes.Buffer
}

func (p *heldPage) WriteHeader(status int)         { p.status = status }
func (p *heldPage) Write(data []byte) (int, error) { return p.body.Write(data) }

func (p *heldPage) send() {
	p.ResponseWriter.WriteHeader(p.status)
	_, _ = p.body.WriteTo(p.ResponseWriter) // fails only if the visitor has left
}
