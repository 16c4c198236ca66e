package service_test

import (
	"encoding/json"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// shop is the demo, which has quote 1, in a database that more servers can join.
type shop struct {
	testing.TB
	*service.Service
	location string
	db       *store.Store // the service's own
	clock    atomic.Int64
}

func newShop(t testing.TB) *shop {
	s := &shop{TB: t, location: storetest.Location(t)}
	s.setClock("2030-02-04T09:30:00Z")
	s.db = storetest.OpenAt(t, s.location)
	s.Service = s.serve(s.db)
	_, err := demo.Fill(t.Context(), s.Service)
	s.check(err)
	return s
}

// join starts another server, with connections of its own.
func (s *shop) join() *service.Service {
	s.Helper()
	return s.serve(storetest.OpenAt(s, s.location))
}

func (s *shop) serve(db *store.Store) *service.Service {
	s.Helper()
	svc, err := service.New(s.Context(), db, func() time.Time { return time.Unix(s.clock.Load(), 0) })
	s.check(err)
	return svc
}

func (s *shop) setClock(text string) {
	now, err := time.Parse(time.RFC3339, text)
	s.check(err)
	s.clock.Store(now.Unix())
}

func (s *shop) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *shop) write(build func(*service.Editor) error) error {
	_, err := s.Write(s.Context(), build)
	return err
}

func putting(records ...models.Record) func(*service.Editor) error {
	return func(ed *service.Editor) error {
		for _, record := range records {
			ed.Put(record, record.Metadata().ID)
		}
		return nil
	}
}

func editing[T models.Record](id string, change func(T)) func(*service.Editor) error {
	return func(ed *service.Editor) error {
		record, err := service.Edit[T](ed, id, id)
		if err == nil {
			change(record)
		}
		return err
	}
}

func archiving(id string) func(*service.Editor) error {
	return func(ed *service.Editor) error {
		ed.Archive(ed.Base.Record(id), id)
		return nil
	}
}

func restoring(id string) func(*service.Editor) error {
	return func(ed *service.Editor) error { return ed.Restore(id, id) }
}

func product(svc *service.Service, id string) *models.Product {
	return engine.Get[*models.Product](svc.Snapshot(), id)
}

func (s *shop) redemptions() int {
	return engine.Get[*models.Coupon](s.join().Snapshot(), "welcome-coupon").Redemptions
}

// wantProblems takes each as "CODE field.path", in any order.
func (s *shop) wantProblems(err error, want ...string) {
	s.Helper()
	var got []string
	for _, problem := range models.Problems(err) {
		got = append(got, string(problem.Code)+" "+problem.Field.String())
	}
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		s.Errorf("got problems %q, want %q: %v", got, want, err)
	}
}

func (s *shop) wantSame(got, want any) {
	s.Helper()
	gotJSON, err := json.Marshal(got)
	s.check(err)
	wantJSON, err := json.Marshal(want)
	s.check(err)
	if string(gotJSON) != string(wantJSON) {
		s.Errorf("got  %.3000s\nwant %.3000s", gotJSON, wantJSON)
	}
}

// together starts count calls at once, on two servers in turn, and returns each one's error.
func (s *shop) together(count int, call func(svc *service.Service, i int) error) []error {
	servers, errs, start := []*service.Service{s.Service, s.join()}, make([]error, count), make(chan struct{})
	var calls sync.WaitGroup
	for i := range count {
		calls.Go(func() {
			<-start
			errs[i] = call(servers[i%2], i)
		})
	}
	close(start)
	calls.Wait()
	return errs
}

func cards(quantity int) *models.QuoteInput {
	return &models.QuoteInput{Lines: []*models.QuoteLineInput{{ItemID: new("memory-card"), Quantity: quantity}}}
}

const cardPrice money.Cents = 2495

func cardsWithCoupon() *models.QuoteInput {
	input := cards(4)
	input.CouponCode = new("WELCOME10")
	return input
}

func (s *shop) save(input *models.QuoteInput) *models.Quote {
	s.Helper()
	quote, err := s.CreateQuote(s.Context(), input, service.Safeguards{})
	s.check(err)
	return quote
}

func (s *shop) reread(quote *models.Quote) *models.Quote {
	s.Helper()
	stored, err := s.Quote(s.Context(), quote.ID)
	s.check(err)
	stored, err = s.WithLines(s.Context(), stored, true)
	s.check(err)
	return stored
}

func (s *shop) decide(quote *models.Quote, decision models.QuoteStatus) error {
	_, err := s.DecideQuote(s.Context(), quote.ID, service.Decision{Status: decision})
	return err
}

func (s *shop) at(text string) *models.DateTime {
	parsed, err := models.ParseDateTime(text)
	s.check(err)
	return &parsed
}
