package web

import (
	"context"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// metrics have only labels from fixed sets: nothing that a caller sends becomes one.
type metrics struct {
	handler   http.Handler
	durations *prometheus.HistogramVec
	requests  *prometheus.CounterVec
	errors    *prometheus.CounterVec
}

func newMetrics(s *Server) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	add.NewGaugeFunc(prometheus.GaugeOpts{Name: "ratebook_catalog_revision", Help: "The revision of the catalog in memory."},
		func() float64 { return float64(s.service.Revision()) })
	add.NewGaugeFunc(prometheus.GaugeOpts{Name: "ratebook_database_up", Help: "1 while the database can be read."}, func() float64 {
		if s.databaseDown.Load() {
			return 0
		}
		return 1
	})
	registry.MustRegister(prometheus.CollectorFunc(s.collectDeliveries))
	return &metrics{
		handler: promhttp.HandlerFor(registry, promhttp.HandlerOpts{DisableCompression: true}),
		durations: add.NewHistogramVec(prometheus.HistogramOpts{
			Name: "ratebook_http_request_duration_seconds", Help: "The time to answer a request.", Buckets: prometheus.ExponentialBuckets(0.0001, 4, 10),
		}, []string{"route"}),
		requests: add.NewCounterVec(prometheus.CounterOpts{Name: "ratebook_http_requests_total", Help: "Requests answered."}, []string{"route", "status"}),
		errors:   add.NewCounterVec(prometheus.CounterOpts{Name: "ratebook_graphql_errors_total", Help: "Answers with errors, by the first one's code."}, []string{"code"}),
	}
}

var deliveriesMetric = prometheus.NewDesc("ratebook_webhook_deliveries", "The deliveries in the database that are pending, or have failed.", []string{"status"}, nil)

// collectDeliveries gives nothing while the database cannot be read, so that the other metrics are still served.
func (s *Server) collectDeliveries(into chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	for _, status := range []store.DeliveryStatus{store.DeliveryPending, store.DeliveryFailed} {
		if count, err := s.service.CountDeliveries(ctx, status); err == nil {
			into <- prometheus.MustNewConstMetric(deliveriesMetric, prometheus.GaugeValue, float64(count), strings.ToLower(string(status)))
		}
	}
}

// routeMetrics are the series that most of a route's requests count in. Each appears with its first request.
type routeMetrics struct {
	duration  func() prometheus.Observer
	succeeded func() prometheus.Counter
}

func (m *metrics) ofRoute(name string) routeMetrics {
	return routeMetrics{
		sync.OnceValue(func() prometheus.Observer { return m.durations.WithLabelValues(name) }),
		sync.OnceValue(func() prometheus.Counter { return m.requests.WithLabelValues(name, strconv.Itoa(http.StatusOK)) }),
	}
}

func (m *metrics) countRequest(to route, status int, took time.Duration) {
	if to.duration().Observe(took.Seconds()); status == http.StatusOK {
		to.succeeded().Inc()
	} else {
		m.requests.WithLabelValues(to.name, strconv.Itoa(status)).Inc()
	}
}

func (s *Server) serveMetrics(w http.ResponseWriter, r *http.Request) {
	role, refused := s.authenticate(w.(*exchange), r)
	if refused == nil && role != models.RoleAdmin {
		refused = refusalf(http.StatusForbidden, models.CodeForbidden, "metrics need a key with the role admin")
	}
	if refused != nil {
		s.refuse(w, refused)
		return
	}
	s.metrics.handler.ServeHTTP(w, r)
}
