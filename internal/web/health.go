package web

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"time"
)

const pollInterval = 200 * time.Millisecond

// Follow polls the database for other processes' writes, and does what falls due with time, until
// ctx ends. Each job has a loop of its own, so that loading a large import delays no revocation.
func (s *Server) Follow(ctx context.Context) {
	var loops sync.WaitGroup
	loops.Go(func() { s.poll(ctx, "read the catalog", pollInterval, 5*time.Minute, s.service.Refresh, func(bool) {}) })
	loops.Go(func() {
		s.poll(ctx, "read the keys", pollInterval, 3*time.Second, s.keys.Refresh, s.databaseDown.Store)
	})
	loops.Go(func() {
		s.poll(ctx, "publish scheduled drafts", pollInterval, 5*time.Minute, s.service.PublishDue, func(bool) {})
	})
	loops.Go(func() {
		s.poll(ctx, "announce expired quotes", time.Second, time.Minute, s.service.AnnounceExpiries, func(bool) {})
	})
	loops.Go(func() {
		s.poll(ctx, "forget old events", time.Minute, 5*time.Minute, s.service.ForgetOldEvents, func(bool) {})
	})
	loops.Wait()
}

func (s *Server) poll(ctx context.Context, what string, interval, timeout time.Duration, refresh func(context.Context) error, setFailing func(bool)) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for failing := false; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		attempt, cancel := context.WithTimeout(ctx, timeout)
		err := refresh(attempt)
		cancel()
		switch {
		case ctx.Err() != nil:
			return
		case err != nil && !failing:
			s.log.Error("cannot "+what+"; serving from memory", "error", err)
		case err == nil && failing:
			s.log.Info("can " + what + " again")
		}
		failing = err != nil
		setFailing(failing)
	}
}

func serveHealth(w http.ResponseWriter, _ *http.Request) { fmt.Fprintln(w, "ok") }

func (s *Server) serveReadiness(w http.ResponseWriter, r *http.Request) {
	if s.databaseDown.Load() {
		http.Error(w, "the database cannot be reached: prices are served, but writes fail", http.StatusServiceUnavailable)
		return
	}
	if err := s.service.CheckWrites(r.Context()); err != nil {
		http.Error(w, "prices are served, but writes fail: "+err.Error(), http.StatusServiceUnavailable)
		return
	}
	fmt.Fprintln(w, "ready")
}
