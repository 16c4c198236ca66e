package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"
)

func (s *shop) post(b *testing.B, handler http.Handler, body []byte) *bytes.Buffer {
	request, answer := httptest.NewRequest(http.MethodPost, "/graphql", bytes.NewReader(body)), httptest.NewRecorder()
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + s.key}}
	if handler.ServeHTTP(answer, request); !bytes.HasPrefix(answer.Body.Bytes(), []byte(`{"data"`)) {
		b.Fatalf("%.300s", answer.Body)
	}
	return answer.Body
}

// BenchmarkOneWrite changes one of 100,000 products, with a short history and after 100,000 revisions. Use -benchtime 2000x.
func BenchmarkOneWrite(b *testing.B) {
	s, handler := inProcess(b, size{products: 100_000})
	for _, revisions := range []int{0, 100_000} {
		b.Run(fmt.Sprint("after ", revisions), func(b *testing.B) {
			for s.writes < revisions {
				s.post(b, handler, s.nextWrite())
			}
			for b.Loop() {
				s.post(b, handler, s.nextWrite())
			}
		})
	}
}

// BenchmarkViews prices the same items live, in a draft and in the past, both of which differ in all 100,000 products.
// The three take turns, so that a busy machine slows them alike.
func BenchmarkViews(b *testing.B) {
	s, handler := inProcess(b, size{products: 100_000})
	var created struct {
		Data struct{ CreateDraft struct{ ID string } }
	}
	if err := json.NewDecoder(s.post(b, handler, encode(`mutation { createDraft(input: {name: "All"}) { id } }`, nil))).Decode(&created); err != nil {
		b.Fatal(err)
	}
	inDraft := fmt.Sprintf(`@inDraft(id: \"%s\")`, created.Data.CreateDraft.ID)
	for _, directive := range []string{"", inDraft} {
		s.post(b, handler, fmt.Appendf(nil, `{"query": "mutation %s { adjustPrices(input: {percentage: 5}) { productCount } }"}`, directive))
	}
	s.post(b, handler, encode(`mutation { updateSettings(input: {sellerName: "Other"}) { id } }`, nil)) // so that the draft is laid over it anew
	views := []struct{ name, directive string }{{"live", ""}, {"draft", inDraft}, {"past", "@asOf(revision: 1)"}}
	for _, items := range []int{1, 100} {
		b.Run(fmt.Sprint(items, " items"), func(b *testing.B) {
			requests, spent := pages(items, "")(s), make([]time.Duration, len(views))
			price := func(view, request int) time.Duration {
				body := bytes.Replace(requests[request%len(requests)].body, []byte(") {"), []byte(") "+views[view].directive+" {"), 1)
				start := time.Now()
				s.post(b, handler, body)
				return time.Since(start)
			}
			first := []time.Duration{price(0, 0), price(1, 0), price(2, 0)}
			for i := 0; b.Loop(); i++ {
				spent[i%len(views)] += price(i%len(views), i)
			}
			for i, view := range views[1:] {
				b.ReportMetric(first[i+1].Seconds(), "s-first-"+view.name)
				b.ReportMetric(float64(spent[i+1])/float64(spent[0]), view.name+"/live")
			}
		})
	}
}
