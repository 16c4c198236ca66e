package webhook

import (
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

var loopback = []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}

// shop is a server whose clock stands still.
type shop struct {
	*apitest.Server
	t        *testing.T
	location string
}

func newShop(t *testing.T) *shop {
	t.Parallel()
	location := storetest.Location(t)
	s := &shop{apitest.StartOn(t, storetest.OpenAt(t, location)), t, location}
	s.SetTime(time.Now().Truncate(time.Second))
	return s
}

func (s *shop) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *shop) pass(d time.Duration) { s.SetTime(s.Service.Now().Add(d)) }

// sender has connections of its own, as another server would.
func (s *shop) sender(allowed []netip.Prefix) *Sender {
	sender := NewSender(storetest.OpenAt(s.t, s.location), s.Service.Now, slog.New(slog.NewTextHandler(s.Log, nil)), allowed)
	s.t.Cleanup(sender.batches.Wait)
	return sender
}

// start begins the tries that are due, and saves those that have ended.
func (s *shop) start(sender *Sender) { s.check(sender.round(s.t.Context(), s.t.Context(), "")) }

// sendDue makes one round's tries, and saves them.
func (s *shop) sendDue(sender *Sender) {
	s.start(sender)
	sender.batches.Wait()
	s.check(sender.round(s.t.Context(), s.t.Context(), "no webhook"))
}

func (s *shop) saveQuotes(count int) {
	for range count {
		s.Do(`mutation { createQuote(input: {lines: [{name: "Crew", priceEachInCents: 100}]}) { id } }`, nil)
	}
}

func (s *shop) register(url string, eventTypes ...string) *store.Webhook {
	webhook, err := s.Service.CreateWebhook(s.t.Context(), service.WebhookInput{URL: url, EventTypes: eventTypes})
	s.check(err)
	return webhook
}

func (s *shop) newest(to *store.Webhook) *store.Delivery {
	page, _, err := s.Service.Deliveries(s.t.Context(), to.ID, nil, 0, 1)
	s.check(err)
	return page[0]
}

func (s *shop) count(to *store.Webhook, status store.DeliveryStatus) int {
	_, total, err := s.Service.Deliveries(s.t.Context(), to.ID, &status, 0, 1)
	s.check(err)
	return total
}

// want checks the newest delivery. dueIn counts only for a pending one.
func (s *shop) want(to *store.Webhook, status store.DeliveryStatus, attempts int, dueIn time.Duration) {
	s.t.Helper()
	d := s.newest(to)
	next := d.NextAttemptAt()
	if d.Status != status || d.Attempts != attempts || (next != nil) != (status == store.DeliveryPending) || next != nil && *next != models.InstantOf(s.Service.Now().Add(dueIn)) {
		s.t.Fatalf("got %s after %d tries, due %v; want %s after %d, due in %s", d.Status, d.Attempts, next, status, attempts, dueIn)
	}
}

// receiver listens on loopback, and notes each request before it answers.
type receiver struct {
	*httptest.Server
	mu   sync.Mutex
	seen []received
}

type received struct {
	*http.Request
	body string
}

func (s *shop) receiver(answer http.HandlerFunc) *receiver {
	rc := &receiver{}
	rc.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		rc.mu.Lock()
		rc.seen = append(rc.seen, received{r, string(body)})
		rc.mu.Unlock()
		answer(w, r)
	}))
	s.t.Cleanup(rc.Close)
	return rc
}

func (rc *receiver) requests() []received {
	rc.mu.Lock()
	defer rc.mu.Unlock()
	return slices.Clone(rc.seen)
}

func (s *shop) await(rc *receiver, requests int) {
	s.t.Helper()
	apitest.Eventually(s.t, "the requests have come", func() bool { return len(rc.requests()) >= requests })
	if got := len(rc.requests()); got != requests {
		s.t.Fatalf("got %d requests, want %d", got, requests)
	}
}

func answering(status int) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(status) }
}

func hanging(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }
