package apitest

import (
	"bytes"
	"log/slog"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/internal/web"
	"github.com/ratebook/ratebook/models"
)

// Server is a server in this process, on a database of its own. Its Client has no key.
type Server struct {
	Client
	Store   *store.Store
	Service *service.Service
	Web     *web.Server
	Log     *Log
	keys    *auth.Keyring
	now     atomic.Pointer[time.Time]
}

// Start serves an empty database. configure may change the default options.
func Start(t testing.TB, configure ...func(*web.Options)) *Server {
	t.Helper()
	return StartOn(t, storetest.Open(t), configure...)
}

// StartDemo serves the demo shop.
func StartDemo(t testing.TB, configure ...func(*web.Options)) *Server {
	t.Helper()
	s := Start(t, configure...)
	if _, err := demo.Fill(t.Context(), s.Service); err != nil {
		t.Fatal(err)
	}
	return s
}

// StartOn serves an open database. It does not follow other writers.
func StartOn(t testing.TB, db *store.Store, configure ...func(*web.Options)) *Server {
	t.Helper()
	s, options := &Server{Store: db, Log: &Log{}}, web.DefaultOptions()
	options.Timeout = 5 * time.Minute // the race detector on a busy machine is slow
	for _, change := range configure {
		change(&options)
	}
	var err error
	if s.Service, err = service.New(t.Context(), db, s.clock); err != nil {
		t.Fatal(err)
	}
	if s.keys, err = auth.NewKeyring(t.Context(), db); err != nil {
		t.Fatal(err)
	}
	s.Web = web.New(s.Service, s.keys, slog.New(slog.NewTextHandler(s.Log, nil)), options)
	listening := httptest.NewServer(s.Web)
	t.Cleanup(listening.Close)
	s.Client = Client{T: t, URL: listening.URL}
	return s
}

func (s *Server) clock() time.Time {
	if now := s.now.Load(); now != nil {
		return *now
	}
	return time.Now()
}

// SetTime stops the service's clock at a moment.
func (s *Server) SetTime(now time.Time) { s.now.Store(&now) }

// As creates a key, which ends open mode, and returns a client that has it.
func (s *Server) As(role models.Role, customerGroups ...string) Client {
	s.T.Helper()
	_, secret, err := auth.Create(s.T.Context(), s.Store, role, "", customerGroups...)
	if err == nil {
		err = s.keys.Refresh(s.T.Context())
	}
	if err != nil {
		s.T.Fatal(err)
	}
	return Client{s.T, s.URL, secret}
}

// Log holds what a server logged. It is safe in any goroutine.
type Log struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (l *Log) Write(line []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(line)
}

func (l *Log) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String()
}
