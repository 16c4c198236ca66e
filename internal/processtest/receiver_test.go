package processtest

import (
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

const allowLoopback = "--webhook-allow=127.0.0.1"

// receiver listens on loopback. It keeps a payload, by its id, only if the sender stayed for the answer.
type receiver struct {
	url      string
	tries    atomic.Int64
	repeats  atomic.Int64 // of a payload that it has kept
	mu       sync.Mutex
	payloads map[string]string
}

func newReceiver(t *testing.T, answer http.HandlerFunc) *receiver {
	rc := &receiver{payloads: map[string]string{}}
	listening := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		rc.tries.Add(1)
		payload, err := io.ReadAll(r.Body)
		if answer(w, r); err == nil && r.Context().Err() == nil {
			rc.mu.Lock()
			defer rc.mu.Unlock()
			id := r.Header.Get("webhook-id")
			if first, repeated := rc.payloads[id]; repeated {
				if rc.repeats.Add(1); first != string(payload) {
					t.Errorf("the event %s came as %s, and then as %s", id, first, payload)
				}
			}
			rc.payloads[id] = string(payload)
		}
	}))
	t.Cleanup(listening.Close)
	rc.url = listening.URL
	return rc
}

// healthy takes long enough for a kill to fall in a try.
func healthy(http.ResponseWriter, *http.Request) { time.Sleep(20 * time.Millisecond) }

func (rc *receiver) got() map[string]string {
	rc.mu.Lock()
	defer rc.mu.Unlock()
	return maps.Clone(rc.payloads)
}

// checkDelivered waits until a webhook has nothing pending, and asserts that its receiver has had every event, and no other.
// A delivery whose sender was killed stays leased for 20 s, unless hurry makes it due.
func (rc *receiver) checkDelivered(c apitest.Client, feed []event, hurry bool) {
	c.T.Helper()
	hurried := map[string]bool{}
	pending := func() int {
		answer, at := rc.deliveries(c, "PENDING")
		for i := range answer.At(at + "deliveries.nodes").([]any) {
			if id := answer.Text(fmt.Sprintf("%sdeliveries.nodes.%d.event.id", at, i)); hurry && !hurried[id] {
				c.Do(`mutation($webhook: ID!, $event: ID!) { redeliver(webhookId: $webhook, eventId: $event) { status } }`,
					apitest.Vars{"webhook": answer.Text(at + "id"), "event": id})
				hurried[id] = true
			}
		}
		return numberAt(c, answer, at+"deliveries.totalCount")
	}
	for left := pending(); left > 0; left = pending() { // a backlog may take any time, as long as it shrinks
		apitest.Eventually(c.T, fmt.Sprint("fewer than ", left, " deliveries are pending"), func() bool { return pending() < left })
	}

	got := rc.got()
	for _, e := range feed {
		if payload, came := got[e.id]; !came {
			c.T.Errorf(lost+"the event %s was never delivered", e.payload)
		} else if payload != e.payload {
			c.T.Errorf("the event %s came as %s", e.payload, payload)
		}
		delete(got, e.id)
	}
	for _, payload := range got {
		c.T.Errorf("the event %s came, and is not in the feed", payload)
	}
}

// deliveries asks for those with a status, or with nil for all, and returns the path of the receiver's webhook.
func (rc *receiver) deliveries(c apitest.Client, status any) (answer *apitest.Answer, at string) {
	c.T.Helper()
	answer = c.Do(`query($status: WebhookDeliveryStatus) {
		webhooks { id url deliveries(status: $status) { totalCount nodes { event { id } } } }
	}`, apitest.Vars{"status": status})
	for i := 0; ; i++ {
		if at = fmt.Sprintf("webhooks.%d.", i); answer.Text(at+"url") == rc.url {
			return answer, at
		}
	}
}
