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

func inProcess(tb testing.TB, products int) (*shop, http.Handler) {
	path, s := filepath.Join(tb.TempDir(), "bench.db"), &shop{}
	var err error
	if s.ids, s.key, err = buildCatalog(tb.Context(), path, products); err != nil {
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
	s, handler := inProcess(t, 400)
	server := httptest.NewServer(handler)
	defer server.Close()
	s.process = &process{url: server.URL}
	requests := s.priceRequests(10, "")[:200]
	if _, err := s.checkAnswers(t.Context(), requests); err != nil {
		t.Fatal(err)
	}
	requests[0].till = requests[0].till.Add(time.Hour)
	if _, err := s.checkAnswers(t.Context(), requests); err == nil {
		t.Error("an answer for another period passed the check")
	}
}

type discardedAnswer struct{ header http.Header }

func (d discardedAnswer) Header() http.Header       { return d.header }
func (discardedAnswer) Write(b []byte) (int, error) { return len(b), nil }
func (discardedAnswer) WriteHeader(int)             {}

// BenchmarkRequests runs the same work without a network, for profiles.
func BenchmarkRequests(b *testing.B) {
	usual := &shop{}
	for _, w := range workloads(usual, &shop{}) {
		if w.withWrites {
			continue
		}
		b.Run(w.name, func(b *testing.B) {
			products := 100_000
			if w.shop == usual {
				products = 10_000
			}
			s, handler := inProcess(b, products)
			requests := s.priceRequests(w.items, w.moreFields)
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
