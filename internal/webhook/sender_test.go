package webhook

import (
	"context"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/store"
)

func (s *shop) run(sender *Sender) (stop func()) {
	ctx, cancel := context.WithCancel(s.t.Context())
	var running sync.WaitGroup
	running.Go(func() { sender.Run(ctx) })
	s.t.Cleanup(running.Wait)
	return func() {
		cancel()
		running.Wait()
	}
}

func TestNineTriesFollowTheScheduleUntilRedeliver(t *testing.T) {
	s := newShop(t)
	var mended atomic.Bool
	rc := s.receiver(func(w http.ResponseWriter, _ *http.Request) {
		if !mended.Load() {
			w.WriteHeader(http.StatusServiceUnavailable)
		}
	})
	to, sender := s.register(rc.URL), s.sender(loopback)
	s.saveQuotes(1)
	s.want(to, store.DeliveryPending, 0, 0)
	for i, text := range []string{"2s", "30s", "5m", "30m", "2h", "5h", "10h", "24h"} {
		wait, err := time.ParseDuration(text)
		s.check(err)
		s.sendDue(sender)
		s.want(to, store.DeliveryPending, i+1, wait)
		s.pass(wait - time.Millisecond)
		s.sendDue(sender)
		s.await(rc, i+1)
		s.pass(time.Millisecond)
	}
	s.sendDue(sender)
	s.pass(1000 * time.Hour)
	s.sendDue(sender)
	s.want(to, store.DeliveryFailed, 9, 0)
	metrics, err := s.Send(http.MethodGet, "/metrics", nil)
	s.check(err)
	for _, want := range []string{`ratebook_webhook_deliveries{status="failed"} 1`, `ratebook_webhook_deliveries{status="pending"} 0`} {
		if !strings.Contains(string(metrics.Body), want) {
			t.Errorf("the metrics lack %s", want)
		}
	}

	event := s.newest(to).Event
	_, err = s.Service.Redeliver(t.Context(), to.ID, event.ID())
	s.check(err)
	s.sendDue(sender)
	s.want(to, store.DeliveryPending, 10, 2*time.Second)
	mended.Store(true)
	s.pass(2 * time.Second)
	s.sendDue(sender)
	if s.want(to, store.DeliveryDelivered, 11, 0); s.newest(to).Error != nil {
		t.Errorf("the error stays: %s", *s.newest(to).Error)
	}
	for _, request := range rc.requests() {
		if request.Header.Get("webhook-id") != event.ID() || request.body != event.Payload {
			t.Errorf("a try has the id %s and the body %s", request.Header.Get("webhook-id"), request.body)
		}
	}
}

func TestOfSeveralSendersOneMakesEachTry(t *testing.T) {
	const events = 3*maxInRound + 5
	s := newShop(t)
	rc := s.receiver(answering(http.StatusOK))
	to := s.register(rc.URL)
	s.saveQuotes(events)
	for range 3 {
		s.run(s.sender(loopback))
	}
	apitest.Eventually(t, "all are delivered", func() bool { return s.count(to, store.DeliveryDelivered) == events })
	s.await(rc, events)
}

func TestATryIsMadeAgainOnceItsSendersLeaseRunsOut(t *testing.T) {
	s := newShop(t)
	var tries atomic.Int32
	rc := s.receiver(func(w http.ResponseWriter, _ *http.Request) {
		if tries.Add(1) == 1 {
			w.WriteHeader(http.StatusInternalServerError)
		}
	})
	to, frozen, other := s.register(rc.URL), s.sender(loopback), s.sender(loopback)
	s.saveQuotes(1)
	s.start(frozen)
	frozen.batches.Wait()

	s.pass(15 * time.Second) // as long as a try may take
	s.sendDue(other)
	s.await(rc, 1)
	s.pass(5 * time.Second)
	s.sendDue(other)
	s.await(rc, 2)
	s.sendDue(frozen) // its failure comes too late to count
	s.want(to, store.DeliveryDelivered, 1, 0)
}

func TestReceiversThatHangOrFailHoldUpNoOther(t *testing.T) {
	const events = maxInFlight + 5
	s := newShop(t)
	slow, healthy := s.receiver(hanging), s.receiver(answering(http.StatusOK))
	toSlow, toFailing := s.register(slow.URL), s.register(s.receiver(answering(http.StatusBadGateway)).URL)
	s.register(healthy.URL)
	sender := s.sender(loopback)
	sender.client.Timeout = 0
	stop := s.run(sender)
	s.saveQuotes(events)
	s.await(healthy, events)
	s.await(slow, maxInFlight)
	apitest.Eventually(t, "the last has had its first try", func() bool { return s.newest(toFailing).Attempts == 1 })

	// Stopping hands the tries back, and holds none against the receiver.
	stop()
	deliveries, _, err := s.Service.Deliveries(t.Context(), toSlow.ID, nil, 0, events)
	s.check(err)
	for _, d := range deliveries {
		if d.Status != store.DeliveryPending || d.Attempts != 0 || d.NextAttemptAt().Time().After(s.Service.Now()) {
			t.Fatalf("got %+v", d)
		}
	}
}

func TestFailingReceiversShareAFewTriesAndNewEventsGoFirst(t *testing.T) {
	s := newShop(t)
	rc := s.receiver(answering(http.StatusBadGateway))
	first, second, sender := s.register(rc.URL), s.register(rc.URL), s.sender(loopback)
	s.saveQuotes(20)
	s.sendDue(sender)
	s.await(rc, 40)
	s.pass(time.Minute)
	s.saveQuotes(1)
	s.sendDue(sender)
	s.await(rc, 40+failingInRound)
	s.want(first, store.DeliveryPending, 1, 2*time.Second)
	s.want(second, store.DeliveryPending, 1, 2*time.Second)
}

func TestADeletedWebhookGetsNoMore(t *testing.T) {
	s := newShop(t)
	rc := s.receiver(answering(http.StatusBadGateway))
	to, sender := s.register(rc.URL), s.sender(loopback)
	s.saveQuotes(1)
	s.start(sender)
	s.check(s.Service.DeleteWebhook(t.Context(), to.ID)) // during the try
	s.sendDue(sender)
	s.saveQuotes(1)
	s.pass(time.Hour)
	s.sendDue(sender)
	s.await(rc, 1)
	if pending, err := s.Service.CountDeliveries(t.Context(), store.DeliveryPending); pending != 0 || err != nil {
		t.Errorf("%d deliveries are left (%v)", pending, err)
	}
}
