// Package webhook sends the pending deliveries in a database to their receivers.
//
// A sender works in rounds. Each is one short write, which saves the tries that have
// ended and leases the deliveries that are due. No transaction is open during a try,
// and the lease of a sender that dies runs out, so each event is sent at least once.
package webhook

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/netip"
	"slices"
	"sync"
	"time"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

const (
	roundInterval = 100 * time.Millisecond
	roundTimeout  = 40 * time.Second // outlasts the wait for the database's lock
	lease         = answerTimeout + 5*time.Second
	maxInRound    = 32  // tries, for each receiver
	maxInFlight   = 128 // the same; a receiver that takes ten a second still answers them all in time
	// failingInRound is the tries that all failing receivers share in a round, so that their backlog takes little from writes.
	failingInRound = 16
	// startWithin is how long the tries of a round may wait for each other, so that a quick receiver mostly gets events in order.
	startWithin = 250 * time.Millisecond
	// stopGrace is how long tries may go on once the server is stopping.
	stopGrace = 2 * time.Second
)

// Sender sends deliveries. Any number may work on one database.
type Sender struct {
	db     *store.Store
	now    func() time.Time
	log    *slog.Logger
	client *http.Client

	// These belong to the goroutine of the rounds. The maps go by a webhook's id.
	inFlight map[string]int
	failing  map[string]bool
	unsaved  []try

	batches sync.WaitGroup
	hungry  chan string // a webhook that took all it was given, and need not wait for the next round
	mu      sync.Mutex
	ended   []try
}

// try is a leased delivery, and once it has ended, what became of that.
type try struct {
	*store.Delivery
	leasedUntil models.Instant
	failure     error
}

var errStopping = errors.New("the server is stopping")

// NewSender returns a sender that reaches public addresses, and those in the allowed ranges.
func NewSender(db *store.Store, now func() time.Time, log *slog.Logger, allowed []netip.Prefix) *Sender {
	return &Sender{
		db: db, now: now, log: log, client: newClient(allowed),
		inFlight: map[string]int{}, failing: map[string]bool{}, hungry: make(chan string, maxInRound),
	}
}

// Run sends until ctx ends. It then gives the tries under way a moment, and hands the rest back.
func (s *Sender) Run(ctx context.Context) {
	sending, abort := context.WithCancel(context.WithoutCancel(ctx))
	defer abort()
	ticker := time.NewTicker(roundInterval)
	defer ticker.Stop()
	for stalled := false; ctx.Err() == nil; {
		only := ""
		select {
		case <-ctx.Done():
		case <-ticker.C:
		case only = <-s.hungry:
		}
		err := s.round(ctx, sending, only)
		if err != nil && !stalled && ctx.Err() == nil {
			s.log.Error("cannot send webhooks; they stay pending", "error", err)
		} else if err == nil && stalled {
			s.log.Info("can send webhooks again")
		}
		stalled = err != nil
	}
	defer time.AfterFunc(stopGrace, abort).Stop()
	s.batches.Wait()
	last, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopGrace)
	defer cancel()
	s.collect()
	if _, err := s.saveAndLease(last, nil); err != nil {
		s.log.Warn("cannot save the last tries of webhooks, so they will be made again", "error", err)
	}
}

// round starts the tries that are due, for one webhook or with "" for all.
func (s *Sender) round(ctx, sending context.Context, only string) error {
	ctx, cancel := context.WithTimeout(ctx, roundTimeout)
	defer cancel()
	s.collect()
	var due []*store.Webhook
	if err := s.db.Read(ctx, func(tx *store.Tx) (err error) {
		due, err = tx.WebhooksDue(models.InstantOf(s.now()))
		return err
	}); err != nil {
		return err
	}
	batches, err := s.saveAndLease(ctx, slices.DeleteFunc(due, func(to *store.Webhook) bool {
		return only != "" && to.ID != only || s.inFlight[to.ID] == maxInFlight
	}))
	for _, b := range batches {
		s.inFlight[b.to.ID] += len(b.deliveries)
		s.batches.Go(func() { s.send(sending, b) })
	}
	return err
}

// collect takes over the tries that have ended, and logs by a webhook's id alone: its URL may hold a password.
func (s *Sender) collect() {
	s.mu.Lock()
	ended := s.ended
	s.ended = nil
	s.mu.Unlock()
	for _, t := range ended {
		switch id := t.WebhookID; {
		case errors.Is(t.failure, errStopping):
		case t.failure == nil && s.failing[id]:
			s.log.Info("a webhook's receiver answers again", "webhook", id)
			delete(s.failing, id)
		case t.failure != nil && !s.failing[id]:
			s.log.Warn("a webhook's receiver fails", "webhook", id, "error", t.failure)
			s.failing[id] = true
		}
		if t.Status == store.DeliveryFailed {
			s.log.Error("a delivery has failed its last try", "webhook", t.WebhookID, "event", t.Event.ID(), "error", t.failure)
		}
		s.inFlight[t.WebhookID]--
	}
	s.unsaved = append(s.unsaved, ended...)
}

// batch is what a round has leased for one receiver.
type batch struct {
	to         *store.Webhook
	deliveries []*store.Delivery
	isFull     bool // so more may be due
}

func (s *Sender) saveAndLease(ctx context.Context, due []*store.Webhook) (batches []batch, err error) {
	if len(s.unsaved)+len(due) == 0 {
		return nil, nil
	}
	if err := s.db.WriteDeliveries(ctx, func(tx *store.Tx) error {
		for _, t := range s.unsaved {
			if err := tx.EndLease(t.Delivery, t.leasedUntil); err != nil {
				return err
			}
		}
		for i, room := range s.roomFor(due) {
			now := s.now()
			leased, err := tx.Lease(due[i].ID, room, models.InstantOf(now), models.InstantOf(now.Add(lease)))
			if err != nil {
				return err
			}
			if len(leased) > 0 {
				batches = append(batches, batch{due[i], leased, len(leased) == room})
			}
		}
		return nil
	}); err != nil {
		return nil, err
	}
	s.unsaved = nil
	return batches, nil
}

// roomFor returns how many tries each of some webhooks may start.
func (s *Sender) roomFor(due []*store.Webhook) []int {
	rooms, failing := make([]int, len(due)), 0
	for _, to := range due {
		if s.failing[to.ID] {
			failing++
		}
	}
	for i, to := range due {
		if rooms[i] = min(maxInRound, maxInFlight-s.inFlight[to.ID]); s.failing[to.ID] {
			rooms[i] = min(rooms[i], max(1, failingInRound/failing))
		}
	}
	return rooms
}

// send starts each try once the one before has ended, or has had its part of startWithin.
func (s *Sender) send(ctx context.Context, b batch) {
	var tries sync.WaitGroup
	for _, delivery := range b.deliveries {
		ended := make(chan struct{})
		tries.Go(func() {
			defer close(ended)
			s.attempt(ctx, b.to, delivery)
		})
		select {
		case <-ended:
		case <-time.After(startWithin / time.Duration(len(b.deliveries))):
		}
	}
	tries.Wait()
	if b.isFull && !slices.ContainsFunc(b.deliveries, func(d *store.Delivery) bool { return d.Status != store.DeliveryDelivered }) {
		select {
		case s.hungry <- b.to.ID:
		default:
		}
	}
}

func (s *Sender) attempt(ctx context.Context, to *store.Webhook, delivery *store.Delivery) {
	t := try{delivery, *delivery.DueAt, s.post(ctx, to, &delivery.Event)}
	if t.failure != nil && ctx.Err() != nil {
		t.failure, delivery.DueAt = errStopping, new(models.InstantOf(s.now())) // the receiver is not to blame
	} else {
		settle(delivery, t.failure, s.now())
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ended = append(s.ended, t)
}
