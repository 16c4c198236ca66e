package web

import (
	"context"
	"sync"
	"time"
)

// timeLimit is context.WithTimeout that starts its timer only once something waits on it.
// A request that only prices never does: it asks Err as it goes.
type timeLimit struct {
	parent   context.Context
	deadline time.Time

	mu     sync.Mutex
	timed  context.Context
	cancel context.CancelFunc
}

func (s *Server) limitTime(parent context.Context) *timeLimit {
	return &timeLimit{parent: parent, deadline: time.Now().Add(s.Timeout)}
}

// current returns the parent, unless the timer is needed or already runs.
func (t *timeLimit) current(needsTimer bool) context.Context {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.timed == nil && !needsTimer {
		return t.parent
	}
	if t.timed == nil {
		t.timed, t.cancel = context.WithDeadline(t.parent, t.deadline)
	}
	return t.timed
}

func (t *timeLimit) Deadline() (time.Time, bool) { return t.current(true).Deadline() }
func (t *timeLimit) Done() <-chan struct{}       { return t.current(true).Done() }
func (t *timeLimit) Err() error                  { return t.current(time.Until(t.deadline) <= 0).Err() }
func (t *timeLimit) Value(key any) any           { return t.current(false).Value(key) }

func (t *timeLimit) stop() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.cancel != nil {
		t.cancel()
	}
}
