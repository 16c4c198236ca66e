package budget

import (
	"context"
	"time"
)

// maxWait is how long a large request waits for a slot.
const maxWait = 10 * time.Second

// Gate has the slots in which large requests run, and a queue for them.
type Gate struct{ slots, queue chan struct{} }

// NewGate returns a gate for so many running and waiting requests.
func NewGate(slots, queue int) *Gate {
	return &Gate{make(chan struct{}, slots), make(chan struct{}, queue)}
}

func offer(places chan struct{}) bool {
	select {
	case places <- struct{}{}:
		return true
	default:
		return false
	}
}

func (g *Gate) tryEnter() bool { return offer(g.slots) }

func (g *Gate) enter(ctx context.Context) bool {
	if g.tryEnter() {
		return true
	}
	if !offer(g.queue) {
		return false
	}
	defer func() { <-g.queue }()
	select {
	case g.slots <- struct{}{}:
		return true
	case <-ctx.Done():
	case <-time.After(maxWait):
	}
	return false
}

func (g *Gate) leave() { <-g.slots }
