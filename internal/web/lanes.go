package web

import (
	"context"
	"errors"
	"net/http"
	"runtime"

	"golang.org/x/sync/semaphore"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

const (
	maxWaiting = 32 // large requests in one lane
	// smallTransfer is the size of a body or an answer that needs no room.
	smallTransfer = budget.Small / budget.Byte
	transferRoom  = 128 << 20
)

// lane bounds the large requests of one kind of caller. The public and the
// staff have one each, so that a published key cannot keep the staff waiting.
type lane struct {
	gate *budget.Gate
	// room is for large bodies and answers on their way. They hold no slot, since a slow client could then block it.
	room *semaphore.Weighted
}

func newLane(slots int) *lane {
	return &lane{budget.NewGate(slots, maxWaiting), semaphore.NewWeighted(transferRoom)}
}

// newLanes leaves half the cores to the public's small requests. The staff have a second slot for while an import runs.
func newLanes() (public, staff *lane) {
	return newLane(min(max(runtime.GOMAXPROCS(0)/2, 1), 4)), newLane(2)
}

func (s *Server) laneFor(role models.Role) *lane {
	if role.Includes(models.RoleSales) {
		return s.staff
	}
	return s.public
}

// transfer is the room that one request holds.
type transfer struct {
	lane *lane
	held int64
}

// hold gives back what it held, and reports whether there is room for so many bytes.
func (t *transfer) hold(size int) bool {
	t.release()
	if size <= smallTransfer {
		return true
	}
	if t.lane.room.TryAcquire(int64(size)) {
		t.held = int64(size)
	}
	return t.held > 0
}

func (t *transfer) release() {
	if t.held > 0 {
		t.lane.room.Release(t.held)
		t.held = 0
	}
}

func refusalOfStop(why error) *refusal {
	status := http.StatusTooManyRequests
	if errors.Is(why, budget.ErrSpent) {
		status = http.StatusRequestEntityTooLarge
	}
	return &refusal{status, models.Problems(why)[0]}
}

// withBudget holds a page that needs no key to the limits of a public request.
func (s *Server) withBudget(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), s.Timeout)
		defer cancel()
		meter := budget.New(ctx, s.public.gate)
		defer meter.Close()
		next.ServeHTTP(slotFreeWriter{w, meter}, r.WithContext(meter))
	})
}

// slotFreeWriter gives a request's slot back before its answer is sent.
type slotFreeWriter struct {
	http.ResponseWriter
	meter *budget.Meter
}

func (w slotFreeWriter) WriteHeader(status int) {
	w.meter.Close()
	w.ResponseWriter.WriteHeader(status)
}
