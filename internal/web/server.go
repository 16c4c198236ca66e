// Package web is the HTTP side of Ratebook: the GraphQL transport, who may
// call and how often, health, metrics, and the pages with their assets.
package web

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/klauspost/compress/gzhttp"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/quotedoc"
	"github.com/ratebook/ratebook/internal/service"
)

// Options are what an operator can set.
type Options struct {
	RequireKey     bool     // also before any key exists
	CORSOrigins    []string // "*" is any, once keys are required
	TrustedProxies []netip.Prefix
	StorefrontRate int // requests a second for each client; 0 means no limit
	StaffRate      int // the same for sales and admin keys
	Timeout        time.Duration
}

// DefaultOptions returns the options as shipped.
func DefaultOptions() Options { return Options{StorefrontRate: 30, Timeout: 30 * time.Second} }

// Server answers HTTP requests for one service.
type Server struct {
	Options
	service       *service.Service
	keys          *auth.Keyring
	api           *graph.API
	log           *slog.Logger
	limits        *rateLimits
	public, staff *lane
	metrics       *metrics
	routes        map[string]route
	compressing   http.Handler
	databaseDown  atomic.Bool
}

type route struct {
	name string // for logs and metrics, which never get the path: a quote's holds its token
	http.Handler
	routeMetrics
}

// otherRoute is for every unknown path.
const otherRoute = "other"

// New returns a server. To see what other processes write, run [Server.Follow] or [Server.Serve].
func New(svc *service.Service, keys *auth.Keyring, log *slog.Logger, options Options) *Server {
	log = slog.New(requestIDHandler{log.Handler()})
	s := &Server{Options: options, service: svc, keys: keys, log: log, api: graph.New(svc, log), limits: newRateLimits()}
	s.public, s.staff = newLanes()
	s.metrics = newMetrics(s)
	s.routes = map[string]route{}
	for name, handler := range map[string]http.Handler{
		"/graphql":      http.HandlerFunc(s.serveGraphQL),
		"/":             page("playground.html"),
		"/explorer":     page("explorer.html"),
		assetPrefix:     readOnly(serveAsset),
		quotedoc.Prefix: s.withBudget(quotedoc.Handler(svc, log)),
		"/healthz":      readOnly(serveHealth),
		"/readyz":       readOnly(s.serveReadiness),
		otherRoute:      http.NotFoundHandler(),
		"/metrics":      readOnly(s.serveMetrics),
	} {
		s.routes[name] = route{name, handler, s.metrics.ofRoute(name)}
	}
	s.compressing = gzhttp.GzipHandler(http.HandlerFunc(s.observe))
	return s
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method == http.MethodPost && header(r, "Accept-Encoding") == "" { // no cache keeps this answer, so it needs no Vary
		s.observe(w, r)
	} else {
		s.compressing.ServeHTTP(w, r)
	}
}

func (s *Server) routeFor(path string) route {
	if found, ok := s.routes[path]; ok {
		return found
	}
	for _, prefix := range [...]string{assetPrefix, quotedoc.Prefix} {
		if strings.HasPrefix(path, prefix) {
			return s.routes[prefix]
		}
	}
	return s.routes[otherRoute]
}

// Serve answers on a listener until ctx ends, and then finishes the requests in flight.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	const slowClient = time.Minute
	server := &http.Server{
		Handler: s, ErrorLog: slog.NewLogLogger(s.log.Handler(), slog.LevelWarn), MaxHeaderBytes: 64 << 10,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: slowClient, WriteTimeout: s.Timeout + 2*slowClient, IdleTimeout: 2 * time.Minute,
	}
	ctx, cancel := context.WithCancel(ctx)
	var following sync.WaitGroup
	following.Go(func() { s.Follow(ctx) })
	defer following.Wait()
	defer cancel()

	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	s.log.Info("stopping once the requests in flight are answered")
	grace, stop := context.WithTimeout(context.WithoutCancel(ctx), s.Timeout+5*time.Second)
	defer stop()
	if err := server.Shutdown(grace); err != nil {
		return errors.Join(err, server.Close())
	}
	return nil
}
