package web

import (
	"errors"
	"net/http"
	"runtime"

	"golang.org/x/sync/semaphore"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/models"
)

const (
	maxWaiting = 32 // large requests in one lane
	roomSize   = 96 << 20
	// freeTransfer is the size of a body or an answer that needs no room: about what a connection costs anyway.
	freeTransfer = 64 << 10
	// smallAnswer is the most that a small request can write.
	smallAnswer = budget.Small / budget.Byte
)

// lane bounds the large requests of one kind of caller. The public and the
// staff have one each, so that a published key cannot keep the staff waiting.
type lane struct {
	gate *budget.Gate
	// Room, in bytes, for what is on its way. That holds no slot, since a slow client could then block it.
	bodies, smallAnswers, largeAnswers *semaphore.Weighted
}

func newLane(slots int) *lane {
	return &lane{budget.NewGate(slots, maxWaiting), semaphore.NewWeighted(roomSize), semaphore.NewWeighted(roomSize), semaphore.NewWeighted(roomSize)}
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

// transfer is the room that one body or answer holds.
type transfer struct {
	room *semaphore.Weighted
	held int64
}

func (t *transfer) grow(size int) (hasRoom bool) {
	if hasRoom = t.room.TryAcquire(int64(size)); hasRoom {
		t.held += int64(size)
	}
	return hasRoom
}

func (t *transfer) release() {
	if t.held > 0 {
		t.room.Release(t.held)
	}
}

// sendAnswer calls send if there is room for an answer of a size, and reports whether there was.
func (l *lane) sendAnswer(size int, send func()) bool {
	answer := transfer{room: l.smallAnswers}
	if size > smallAnswer {
		answer.room = l.largeAnswers
	}
	if size > freeTransfer && !answer.grow(size) {
		return false
	}
	defer answer.release()
	send()
	return true
}

func refusalOfStop(why error) *refusal {
	status := http.StatusTooManyRequests
	if errors.Is(why, budget.ErrSpent) {
		status = http.StatusRequestEntityTooLarge
	}
	return &refusal{status, models.Problems(why)[0]}
}
