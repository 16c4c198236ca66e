package main

import (
	"bytes"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/internal/web"
)

func inProcess(tb testing.TB, of size) (*shop, http.Handler) {
	return inProcessAt(tb, filepath.Join(tb.TempDir(), "bench.db"), of)
}

func inProcessAt(tb testing.TB, path string, of size) (*shop, http.Handler) {
	s := &shop{size: of}
	if err := s.build(tb.Context(), path); err != nil {
		tb.Fatal(err)
	}
	db := storetest.OpenAt(tb, path)
	svc, err := service.New(tb.Context(), db, time.Now)
	if err != nil {
		tb.Fatal(err)
	}
	keys, err := auth.NewKeyring(tb.Context(), db)
	if err != nil {
		tb.Fatal(err)
	}
	return s, web.New(svc, keys, slog.New(slog.NewTextHandler(io.Discard, nil)), web.DefaultOptions())
}

func TestTheCheckPassesRightAnswersOnly(t *testing.T) {
	checkTheCheck(t, size{products: 400})
	checkTheCheck(t, size{products: 200, withLists: true})
}

func checkTheCheck(t *testing.T, of size) {
	s, handler := inProcess(t, of)
	server := httptest.NewServer(handler)
	defer server.Close()
	s.process = &process{url: server.URL}
	for _, work := range []func(*shop) []request{pages(10, ""), quotes, configurators} {
		requests := work(s)[:100]
		if _, err := s.checkAnswers(t.Context(), requests); err != nil {
			t.Fatal(err)
		}
		requests[0].body = requests[1].body
		if _, err := s.checkAnswers(t.Context(), requests); err == nil {
			t.Errorf("the answer to another request passed the check: %s", requests[0].body)
		}
	}
}

type discardedAnswer struct{ header http.Header }

func (d discardedAnswer) Header() http.Header       { return d.header }
func (discardedAnswer) Write(b []byte) (int, error) { return len(b), nil }
func (discardedAnswer) WriteHeader(int)             {}

// BenchmarkRequests runs the same work without a network, for profiles.
func BenchmarkRequests(b *testing.B) {
	for _, w := range workloads(10_000) {
		if w.withWrites {
			continue
		}
		b.Run(w.name, func(b *testing.B) {
			s, handler := inProcess(b, w.shop.size)
			requests := w.requests(s)
			request := httptest.NewRequest(http.MethodPost, "/graphql", nil)
			request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + s.key}}
			answer := discardedAnswer{http.Header{}}
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				clear(answer.header)
				request.Body = io.NopCloser(bytes.NewReader(requests[i%len(requests)].body))
				handler.ServeHTTP(answer, request)
			}
		})
	}
}
