package processtest

import (
	"fmt"
	"maps"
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
	createQuote = `mutation { saved: createQuote(input: {couponCode: "TENTH", lines: [{name: "Delivery", priceEachInCents: 5000}]}) { id } }`
	reviseQuote = `mutation($id: ID!) { saved: reviseQuote(id: $id) { id } }`
	acceptQuote = `mutation($id: ID!) { saved: acceptQuote(id: $id) { id } }`
)

// ledger notes each write that was answered, by the id that came back.
type ledger struct {
	t       *testing.T
	mu      sync.Mutex
	written map[write]bool
	answers atomic.Int64
}

type write struct{ mutation, id string }

// newLedger prepares an empty database for the writes.
func newLedger(t *testing.T, c apitest.Client) *ledger {
	c.Do(`mutation { createCoupon(input: {code: "TENTH", percentage: 10}) { id } }`, nil)
	return &ledger{t: t, written: map[write]bool{}}
}

// writeUntil has four clients write, until end has returned and they have each had their answer or lost their server.
func (l *ledger) writeUntil(c apitest.Client, end func()) {
	var clients sync.WaitGroup
	var done atomic.Bool
	defer clients.Wait()
	defer done.Store(true)
	chain := func(mutations ...string) {
		for id, i := "", 0; !done.Load(); i++ {
			mutation := mutations[i%len(mutations)]
			answer, err := c.Post(mutation, apitest.Vars{"id": id})
			if err != nil {
				return
			}
			if id, _ = answer.At("saved.id").(string); id == "" {
				l.t.Errorf("%s gave %s", mutation, answer.Body)
				return
			}
			l.mu.Lock()
			l.written[write{mutation, id}] = true
			l.mu.Unlock()
			l.answers.Add(1)
		}
	}
	clients.Go(func() { chain(createGroup) })
	clients.Go(func() { chain(createGroup, createQuote) })
	clients.Go(func() { chain(createQuote, acceptQuote) })
	clients.Go(func() { chain(createQuote, reviseQuote, acceptQuote) })
	end()
}

func (l *ledger) awaitAnswers(more int64) {
	target := l.answers.Load() + more
	apitest.Eventually(l.t, "more writes are answered", func() bool { return l.answers.Load() >= target })
}

func (l *ledger) soFar() map[write]bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return maps.Clone(l.written)
}

// checkWhole asserts that a server has every answered write, and no part of any other.
func checkWhole(t *testing.T, c apitest.Client, answered map[write]bool) {
	t.Helper()
	c.Do(createQuote, nil) // waits for a commit that a killed server had already sent
	missing := maps.Clone(answered)

	groups := eachNode(c, "productGroups", "id products { basePriceInCents } priceStructure { priceTiles { name } }", func(page *apitest.Answer, at string) {
		page.Is(at+"products", `[{"basePriceInCents": 100}, {"basePriceInCents": 200}, {"basePriceInCents": 300}]`)
		page.Is(at+"priceStructure.priceTiles", `[{"name": "Day"}, {"name": "Week"}]`)
		delete(missing, write{createGroup, page.Text(at + "id")})
	})

	numbers, statuses, revisions := map[string]bool{}, map[string]int{}, 0
	quotes := eachNode(c, "quotes", "id number status previous { status } calculation { totalInCents }", func(page *apitest.Answer, at string) {
		id, status := page.Text(at+"id"), page.Text(at+"status")
		numbers[page.Text(at+"number")] = true
		statuses[status]++
		page.Is(at+"calculation.totalInCents", "4500")
		delete(missing, write{createQuote, id})
		if status == "ACCEPTED" {
			delete(missing, write{acceptQuote, id})
		}
		if page.At(at+"previous") != nil {
			revisions++
			page.Is(at+"previous.status", `"SUPERSEDED"`)
			delete(missing, write{reviseQuote, id})
		}
	})

	for lost := range missing {
		t.Errorf("%s was answered with %s, and is lost", lost.mutation, lost.id)
	}
	for number := 1; number <= quotes; number++ {
		if !numbers[fmt.Sprint(number)] {
			t.Errorf("none of the %d quotes has the number %d", quotes, number)
		}
	}
	if statuses["SUPERSEDED"] != revisions {
		t.Errorf("%d quotes are superseded, by %d revisions", statuses["SUPERSEDED"], revisions)
	}
	c.Do(`{ products { totalCount } priceStructures { totalCount } coupons { nodes { redemptions } } }`, nil).
		Is("products.totalCount", fmt.Sprint(3*groups)).
		Is("priceStructures.totalCount", fmt.Sprint(groups)).
		Is("coupons.nodes.0.redemptions", fmt.Sprint(statuses["ACCEPTED"]))
	t.Logf("%d writes were answered; there are %d groups, and quotes %v", len(answered), groups, statuses)
}

// eachNode visits a whole list, and returns its length.
func eachNode(c apitest.Client, list, fields string, visit func(page *apitest.Answer, at string)) (count int) {
	c.T.Helper()
	for number := 1; ; number++ {
		page := c.Do(fmt.Sprintf("{ %s(page: {number: %d, size: 100}) { nodes { %s } } }", list, number, fields), nil)
		nodes := page.At(list + ".nodes").([]any)
		for i := range nodes {
			visit(page, fmt.Sprintf("%s.nodes.%d.", list, i))
		}
		if count += len(nodes); len(nodes) < 100 {
			return count
		}
	}
}
