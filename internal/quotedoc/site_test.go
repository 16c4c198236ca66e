package quotedoc_test

import (
	"bytes"
	"html"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// site serves the demo's documents behind a proxy that adds /shop to their paths.
type site struct {
	*testing.T
	db     *store.Store
	svc    *service.Service
	server *httptest.Server

	mu  sync.Mutex
	now time.Time
	log bytes.Buffer
}

func newSite(t *testing.T) *site { return newSiteAt(t, storetest.Location(t)) }

func newSiteAt(t *testing.T, location string) *site {
	s := &site{T: t, db: storetest.OpenAt(t, location), now: time.Date(2030, time.February, 4, 9, 30, 0, 0, time.UTC)}
	var err error
	s.svc, err = service.New(t.Context(), s.db, func() time.Time {
		s.mu.Lock()
		defer s.mu.Unlock()
		return s.now
	})
	s.check(err)
	_, err = demo.Fill(t.Context(), s.svc)
	s.check(err)
	s.server = httptest.NewServer(http.StripPrefix("/shop", quotedoc.Handler(s.svc, slog.New(slog.NewTextHandler(s, nil)))))
	s.server.Client().CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	t.Cleanup(s.server.Close)
	return s
}

func (s *site) Write(entry []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.log.Write(entry)
}

func (s *site) logged() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.log.String()
}

func (s *site) wait(ed time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.now = s.now.Add(ed)
}

func (s *site) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func edit[T models.Record](s *site, id string, change func(T)) {
	s.Helper()
	_, err := s.svc.Write(s.Context(), func(ed *service.Editor) error {
		record, err := service.Edit[T](ed, id)
		if err == nil {
			change(record)
		}
		return err
	})
	s.check(err)
}

func (s *site) save(input models.QuoteInput) *models.Quote {
	s.Helper()
	if input.Lines == nil {
		input.Lines = lines(custom("Advice", 10000))
	}
	quote, err := s.svc.CreateQuote(s.Context(), &input, service.Safeguards{})
	s.check(err)
	return quote
}

func (s *site) at(text string) *models.DateTime {
	s.Helper()
	parsed, err := models.ParseDateTime(text)
	s.check(err)
	return &parsed
}

func (s *site) wantStatus(quote *models.Quote, want models.QuoteStatus) {
	s.Helper()
	stored, err := s.svc.Quote(s.Context(), quote.ID)
	s.check(err)
	if got := stored.StatusAt(s.svc.Now()); got != want {
		s.Errorf("quote %d is %s, want %s", quote.Number, got, want)
	}
}

func lines(all ...*models.QuoteLineInput) []*models.QuoteLineInput { return all }

func custom(name string, price money.Cents) *models.QuoteLineInput {
	return &models.QuoteLineInput{Name: &name, Quantity: 1, PriceEachInCents: &price}
}

func item(id string, quantity int, options ...string) *models.QuoteLineInput {
	return &models.QuoteLineInput{ItemID: &id, Quantity: quantity, OptionIDs: options}
}

type page struct {
	*testing.T
	status int
	header http.Header
	source string
}

func (s *site) request(method, path, form string) page {
	s.Helper()
	request, err := http.NewRequestWithContext(s.Context(), method, s.server.URL+"/shop"+path, strings.NewReader(form))
	s.check(err)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := s.server.Client().Do(request)
	s.check(err)
	source, err := io.ReadAll(response.Body)
	s.check(err)
	s.check(response.Body.Close())
	return page{s.T, response.StatusCode, response.Header, string(source)}
}

func (s *site) open(quote *models.Quote) page {
	s.Helper()
	return s.request(http.MethodGet, quotedoc.Path(quote), "").is(http.StatusOK)
}

func (s *site) answer(quote *models.Quote, decision string) page {
	s.Helper()
	return s.request(http.MethodPost, quotedoc.Path(quote), "decision="+decision)
}

var tags = regexp.MustCompile(`(?s)<head>.*</head>|<[^>]*>`)

// text is what a reader sees, with every kind of space as one plain space.
func (p page) text() string {
	return strings.Join(strings.Fields(html.UnescapeString(tags.ReplaceAllString(p.source, ""))), " ")
}

func (p page) is(status int) page {
	p.Helper()
	if p.status != status {
		p.Fatalf("got status %d, want %d: %s", p.status, status, p.text())
	}
	return p
}

func (p page) says(phrases ...string) page {
	p.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(p.text(), phrase) {
			p.Errorf("%q is missing from: %s", phrase, p.text())
		}
	}
	return p
}

func (p page) lacks(phrases ...string) page {
	p.Helper()
	for _, phrase := range phrases {
		if strings.Contains(p.text(), phrase) {
			p.Errorf("%q should not be in: %s", phrase, p.text())
		}
	}
	return p
}
