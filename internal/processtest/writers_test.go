package processtest

import (
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

// Each of these writes spans several rows, so that half of one would show.
const (
	createGroup = `mutation { saved: createProductGroup(input: {
		name: "Trailers", priceType: PRIVATE_STRUCTURE, products: [{basePriceInCents: 100}, {basePriceInCents: 200}, {basePriceInCents: 300}]
		priceStructure: {priceTiles: [{name: "Day", quantity: 1, period: DAYS, multiplier: 1}, {name: "Week", quantity: 1, period: WEEKS, multiplier: 4}]}
	}) { id } }`
	createQuote = `mutation($key: String) { saved: createQuote(idempotencyKey: $key, input: {
		customerReference: $key, couponCode: "TENTH", lines: [{name: "Delivery", priceEachInCents: 5000}]
	}) { id } }`
	reviseQuote = `mutation($id: ID!, $key: String) { saved: reviseQuote(id: $id, idempotencyKey: $key) { id } }`
	acceptQuote = `mutation($id: ID!) { saved: acceptQuote(id: $id) { id } }`
)

// ledger notes each write that was answered, by the id that came back.
type ledger struct {
	t       *testing.T
	mu      sync.Mutex
	written []write
	keyed   []keyedWrite // since they were last repeated
	keys    atomic.Int64
}

type write struct{ mutation, id string }

// keyedWrite was sent with an idempotency key. Its id is "" if no answer came.
type keyedWrite struct {
	write
	vars apitest.Vars
}

// newLedger prepares an empty database for the writes.
func newLedger(t *testing.T, c apitest.Client) *ledger {
	c.Do(`mutation { createCoupon(input: {code: "TENTH", percentage: 10}) { id } }`, nil)
	return &ledger{t: t}
}

// chain is a job in which each mutation gets the id that the one before has saved.
func (l *ledger) chain(mutations ...string) job {
	return func(w *crew) bool {
		id, sent := "", false
		for _, mutation := range mutations {
			vars := apitest.Vars{"id": id, "key": fmt.Sprint("order-", l.keys.Add(1))}
			if id, sent = w.save(mutation, vars); sent {
				l.note(write{mutation, id}, vars)
			}
			if id == "" {
				return false
			}
		}
		return true
	}
}

func (l *ledger) note(w write, vars apitest.Vars) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if w.id != "" {
		l.written = append(l.written, w)
	}
	if w.mutation == createQuote || w.mutation == reviseQuote {
		l.keyed = append(l.keyed, keyedWrite{w, vars})
	}
}

func (l *ledger) quoteJobs() []job {
	return []job{l.chain(createQuote, acceptQuote), l.chain(createQuote, reviseQuote, acceptQuote)}
}

func (l *ledger) allJobs() []job {
	return append(l.quoteJobs(), l.chain(createGroup), l.chain(createGroup, createQuote))
}

// writeUntil has four clients write until end has returned.
func (l *ledger) writeUntil(c apitest.Client, end func()) {
	work(c, l.allJobs(), func(*crew) { end() })
}

func (l *ledger) awaitAnswers(more int64) {
	target := len(l.soFar()) + int(more)
	apitest.Eventually(l.t, "more writes are answered", func() bool { return len(l.soFar()) >= target })
}

func (l *ledger) soFar() []write {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Clip(l.written)
}

// repeatKeyed sends the keyed writes again, as a client in doubt would: each key must give one quote.
// It returns how many had been saved without an answer. No client may be writing.
func (l *ledger) repeatKeyed(c apitest.Client) (unansweredButSaved int) {
	c.T.Helper()
	for _, w := range l.keyed {
		first := w.id
		if first == "" {
			found := c.Do(`query($key: String) { quotes(filter: {idempotencyKey: $key}) { totalCount nodes { id } } }`, w.vars)
			if found.Text("quotes.totalCount") != "0" {
				first = found.Text("quotes.nodes.0.id")
				unansweredButSaved++
			}
		}
		id := c.Do(w.mutation, w.vars).Text("saved.id")
		if first != "" && id != first {
			c.T.Errorf("the key %s gave the quote %s, and now gives %s", w.vars["key"], first, id)
		}
		if id != w.id {
			l.written = append(l.written, write{w.mutation, id})
		}
	}
	l.keyed = nil
	return unansweredButSaved
}
