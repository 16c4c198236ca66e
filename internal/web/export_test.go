package web

import (
	"context"

	"github.com/ratebook/ratebook/internal/budget"
)

// FillPublicSlots leaves the public no slot and no place in the queue. No request may be running.
func (s *Server) FillPublicSlots() { s.public.gate = budget.NewGate(0, 0) }

// FillPublicRoom takes the public's room for bodies and large answers, once it has all been given back.
func (s *Server) FillPublicRoom() {
	_ = s.public.bodies.Acquire(context.Background(), roomSize)
	_ = s.public.largeAnswers.Acquire(context.Background(), roomSize)
}
