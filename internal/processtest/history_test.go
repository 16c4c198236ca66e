package processtest

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

const (
	setPrices = `mutation($draft: ID, $id: ID!, $products: [ProductInput!]) @inDraft(id: $draft) {
		updateProductGroup(id: $id, input: {products: $products}) { id }
	}`
	publishDraft = `mutation($id: ID!, $at: DateTime) { publishDraft(id: $id, at: $at) { status } }`

	// manyRecords makes a publication last long enough for kills to land in it.
	manyRecords = 800
)

// shelf is a group whose products all have one price. Each write raises it by a cent, so half of one would show.
type shelf struct {
	id       string
	products []string
	price    int // the last that was answered or seen
}

func newShelf(c apitest.Client, size int) *shelf {
	c.T.Helper()
	created := c.Do(`mutation($products: [ProductInput!]) {
		group: createProductGroup(input: {name: "Shelf", products: $products}) { id products { id } }
	}`, apitest.Vars{"products": slices.Repeat([]apitest.Vars{{"basePriceInCents": 1}}, size)})
	s := &shelf{id: created.Text("group.id"), price: 1}
	for i := range size {
		s.products = append(s.products, created.Text(fmt.Sprintf("group.products.%d.id", i)))
	}
	return s
}

// raise gives the variables of setPrices. A nil draft is the live catalog.
func (s *shelf) raise(draft any) apitest.Vars {
	products := make([]apitest.Vars, len(s.products))
	for i, id := range s.products {
		products[i] = apitest.Vars{"id": id, "basePriceInCents": s.price + 1}
	}
	return apitest.Vars{"draft": draft, "id": s.id, "products": products}
}

// read returns the price, live or under a "draft" or a "revision", and fails if the products differ.
func (s *shelf) read(c apitest.Client, scope apitest.Vars) int {
	c.T.Helper()
	vars := apitest.Vars{"id": s.id}
	maps.Copy(vars, scope)
	answer := c.Do(`query($id: ID!, $draft: ID, $revision: Int) @inDraft(id: $draft) @asOf(revision: $revision) {
		productGroup(id: $id) { products { basePriceInCents } }
	}`, vars)
	counts := map[int]int{}
	price := 0
	for i := range s.products {
		price = numberAt(c, answer, fmt.Sprintf("productGroup.products.%d.basePriceInCents", i))
		counts[price]++
	}
	if len(counts) != 1 {
		c.T.Fatalf("a write is half done under %v: products by price are %v", scope, counts)
	}
	return price
}

func (s *shelf) costs(c apitest.Client, scope apitest.Vars, want int) {
	c.T.Helper()
	if got := s.read(c, scope); got != want {
		c.T.Fatalf("the price under %v is %d, want %d", scope, got, want)
	}
}

func numberAt(c apitest.Client, answer *apitest.Answer, path string) int {
	c.T.Helper()
	number, err := strconv.Atoi(answer.Text(path))
	if err != nil {
		c.T.Fatal(err)
	}
	return number
}

func newDraft(c apitest.Client) string {
	c.T.Helper()
	return c.Do(`mutation { createDraft(input: {name: "Dearer"}) { id } }`, nil).Text("createDraft.id")
}

func catalogRevision(c apitest.Client) int {
	c.T.Helper()
	return numberAt(c, c.Do(`{ catalogRevision }`, nil), "catalogRevision")
}

// settle waits for a commit that a killed server had already sent, by a write that changes nothing.
func settle(c apitest.Client) {
	c.T.Helper()
	c.Do(`mutation { updateSettings(input: {}) { id } }`, nil)
}

func upTo(random *rand.Rand, limit time.Duration) time.Duration {
	return time.Duration(random.Float64() * float64(limit))
}

func TestKillsLeaveEachAnsweredWriteInTheHistoryOnceOrInItsDraft(t *testing.T) {
	db, random := storetest.Location(t), rand.New(rand.NewPCG(3, 4))
	s := serve(t, db)
	draft := newDraft(s.Client)
	live, drafted := []*shelf{newShelf(s.Client, 3), newShelf(s.Client, 3)}, []*shelf{newShelf(s.Client, 3), newShelf(s.Client, 3)}
	writers := map[*shelf]any{live[0]: nil, live[1]: nil, drafted[0]: draft, drafted[1]: draft}
	start := catalogRevision(s.Client)

	for range 20 {
		raiseUntilKilled(t, s, writers, 1+random.Int64N(8), upTo(random, 3*time.Millisecond))
		s = serve(t, db)
		settle(s.Client)
		for shelf, draft := range writers {
			// One more write may have been saved, and its answer lost.
			found := shelf.read(s.Client, apitest.Vars{"draft": draft})
			if found != shelf.price && found != shelf.price+1 {
				t.Fatalf("the price %d was answered, and it is now %d (draft: %v)", shelf.price, found, draft)
			}
			shelf.price = found
		}
	}

	checkHistory(s.Client, start, live)
	for _, shelf := range drafted {
		shelf.costs(s.Client, nil, 1)
	}
}

// raiseUntilKilled has a client for each shelf write to its draft or live, and kills the server a delay after some answers.
func raiseUntilKilled(t *testing.T, s *server, writers map[*shelf]any, answers int64, delay time.Duration) {
	var clients sync.WaitGroup
	var answered atomic.Int64
	defer clients.Wait()
	defer s.kill()
	for shelf, draft := range writers {
		clients.Go(func() {
			for {
				answer, err := s.Post(setPrices, shelf.raise(draft))
				if err != nil {
					return
				}
				if answer.At("updateProductGroup.id") != shelf.id {
					t.Errorf("a write gave %s", answer.Body)
					return
				}
				shelf.price++
				answered.Add(1)
			}
		})
	}
	apitest.Eventually(t, "writes are answered", func() bool { return answered.Load() >= answers })
	time.Sleep(delay) // only varies the moment
}

// checkHistory takes the shelves back, revision by revision: each must undo one whole write, until none is left at start.
func checkHistory(c apitest.Client, start int, shelves []*shelf) {
	c.T.Helper()
	owners, prices := map[string]*shelf{}, map[*shelf]int{}
	for _, s := range shelves {
		prices[s] = s.price
		for _, id := range s.products {
			owners[id] = s
		}
	}
	eachNode(c, "revisions", "number changes(page: {size: 5}) { totalCount nodes { recordId fields { path before after } } }", func(page *apitest.Answer, at string) {
		number := numberAt(c, page, at+"number")
		if number < start {
			return
		}
		for s, price := range prices {
			s.costs(c, apitest.Vars{"revision": number}, price)
		}
		if number == start {
			return
		}
		s := owners[page.Text(at+"changes.nodes.0.recordId")]
		if s == nil {
			c.T.Fatalf("no live write accounts for revision %d: %v", number, page.At(at+"changes"))
		}
		page.Is(at+"changes.totalCount", fmt.Sprint(len(s.products)))
		for i := range s.products {
			page.Is(fmt.Sprintf("%schanges.nodes.%d.fields", at, i),
				fmt.Sprintf(`[{"path": "basePriceInCents", "before": "%d", "after": "%d"}]`, prices[s]-1, prices[s]))
		}
		prices[s]--
	})
	for s, price := range prices {
		if price != 1 {
			c.T.Errorf("%d writes have %d revisions", s.price-1, s.price-price)
		}
	}
}

// publication is a draft that raises a shelf, and the history before it.
type publication struct {
	shelf             *shelf
	draft             string
	before, revisions int
}

func prepare(c apitest.Client, s *shelf) publication {
	c.T.Helper()
	draft := newDraft(c)
	c.Do(setPrices, s.raise(draft))
	history := c.Do(`{ catalogRevision revisions { totalCount } }`, nil)
	return publication{s, draft, numberAt(c, history, "catalogRevision"), numberAt(c, history, "revisions.totalCount")}
}

func (p publication) state(c apitest.Client) *apitest.Answer {
	c.T.Helper()
	return c.Do(`query($id: ID!) {
		draft(id: $id) { status changes { totalCount } revision { number changes { totalCount } } }
		catalogRevision
		revisions { totalCount }
	}`, apitest.Vars{"id": p.draft})
}

func (p publication) checkUntouched(c apitest.Client) {
	c.T.Helper()
	p.state(c).
		Is("draft", fmt.Sprintf(`{"status": "OPEN", "changes": {"totalCount": %d}, "revision": null}`, len(p.shelf.products))).
		Is("catalogRevision", fmt.Sprint(p.before)).
		Is("revisions.totalCount", fmt.Sprint(p.revisions))
	p.shelf.costs(c, nil, p.shelf.price)
	p.shelf.costs(c, apitest.Vars{"draft": p.draft}, p.shelf.price+1)
}

func (p publication) checkPublishedOnce(c apitest.Client) {
	c.T.Helper()
	p.state(c).
		Is("draft", fmt.Sprintf(`{"status": "PUBLISHED", "changes": {"totalCount": %d}, "revision": {"number": %d, "changes": {"totalCount": %[1]d}}}`,
			len(p.shelf.products), catalogRevision(c))).
		Is("revisions.totalCount", fmt.Sprint(p.revisions+1))
	p.shelf.costs(c, nil, p.shelf.price+1)
	p.shelf.costs(c, apitest.Vars{"revision": p.before}, p.shelf.price)
}

// timePublication publishes once in peace, so that kills can be aimed on a machine of any speed.
func timePublication(c apitest.Client, s *shelf) time.Duration {
	c.T.Helper()
	p := prepare(c, s)
	began := time.Now()
	c.Do(publishDraft, apitest.Vars{"id": p.draft})
	took := time.Since(began)
	p.checkPublishedOnce(c)
	s.price++
	return took
}

func TestAKilledPublicationIsWholeOrHasNotBegun(t *testing.T) {
	db, random := storetest.Location(t), rand.New(rand.NewPCG(5, 6))
	s := serve(t, db)
	shelf := newShelf(s.Client, manyRecords)
	aim := timePublication(s.Client, shelf) // moves after each kill, so that the kills gather before the commit
	p, outcomes := prepare(s.Client, shelf), map[string]int{}

	const rounds = 16
	for round := 1; round <= rounds; round++ {
		moment := time.After(aim - upTo(random, aim/4))
		if round == rounds {
			moment = nil // so that one kill is sure to follow an answer
		}
		answer := publishUntilKilled(s, p.draft, moment)
		s = serve(t, db)
		settle(s.Client)

		status := p.state(s.Client).Text("draft.status")
		outcomes[fmt.Sprintf("%s, answered: %t", status, answer != nil)]++
		if answer == nil && status == "OPEN" && round < rounds {
			p.checkUntouched(s.Client)
			aim += aim / 12
			continue
		}
		aim -= aim / 6
		if answer != nil {
			answer.Fails().Is("publishDraft.status", `"PUBLISHED"`)
		}
		// A client that had no answer tries again.
		s.Try(publishDraft, apitest.Vars{"id": p.draft}).Fails("CONFLICT id")
		p.checkPublishedOnce(s.Client)
		shelf.price++
		p = prepare(s.Client, shelf)
	}
	t.Logf("after the kills: %v", outcomes)
}

// publishUntilKilled kills the server at the moment or on its answer, whichever is first. It returns nil if no answer came.
func publishUntilKilled(s *server, draft string, moment <-chan time.Time) (answer *apitest.Answer) {
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		if got, err := s.Post(publishDraft, apitest.Vars{"id": draft}); err == nil {
			answer = got
		}
	}()
	select {
	case <-moment:
	case <-ended:
	}
	s.kill()
	<-ended
	return answer
}

func TestAScheduledDraftIsPublishedOnceWhicheverServerIsKilled(t *testing.T) {
	db, random := storetest.Location(t), rand.New(rand.NewPCG(7, 8))
	servers := pair{serve(t, db), serve(t, db)}
	shelf := newShelf(servers[0].Client, manyRecords)
	took := timePublication(servers[0].Client, shelf)

	for _, round := range []struct {
		killed []int
		early  bool // before the draft is due
		alone  bool // the restart waits until the other server has published
	}{
		{killed: []int{0, 1}, early: true},
		{killed: []int{0}, early: true, alone: true},
		{killed: nil},
		{killed: []int{0, 1}},
		{killed: []int{0}},
		{killed: []int{0, 1}},
		{killed: []int{1}, alone: true},
		{killed: []int{0, 1}},
	} {
		p, due := schedule(servers[0].Client, shelf, took)
		if !round.early {
			raceToPublish(t, db, due)
			time.Sleep(upTo(random, took)) // only varies the moment
		}
		for _, i := range round.killed {
			servers[i].kill()
		}
		if round.alone {
			p.await(servers[1-round.killed[0]].Client)
		}

		apitest.Eventually(t, "the draft is due", func() bool { return time.Now().After(due) })
		for _, i := range round.killed {
			servers[i] = launch(t, binary, serveArgs(db)...) // together, so that both find it due
		}
		for _, i := range round.killed {
			shelf.costs(servers[i].ready().Client, nil, shelf.price+1)
		}
		for _, s := range servers {
			p.await(s.Client)
			settle(s.Client) // a second publication would have been ahead in the queue
			p.checkPublishedOnce(s.Client)
		}
		shelf.price++
	}
}

// schedule returns a draft that is scheduled for a whole second, as the API has no fractions.
func schedule(c apitest.Client, s *shelf, lead time.Duration) (publication, time.Time) {
	c.T.Helper()
	for ; ; lead *= 2 {
		p := prepare(c, s)
		due := time.Now().Add(lead + time.Second).Truncate(time.Second)
		answer := c.Do(publishDraft, apitest.Vars{"id": p.draft, "at": due.Format(time.RFC3339)})
		if answer.At("publishDraft.status") == "SCHEDULED" || time.Now().Before(due) {
			answer.Is("publishDraft.status", `"SCHEDULED"`)
			return p, due
		}
		s.price++ // the request came too late, and published at once
	}
}

// raceToPublish holds the write lock for one of the servers' polls after the time, so that both start when it returns.
func raceToPublish(t *testing.T, db string, due time.Time) {
	release := storetest.HoldLock(t, db)
	time.Sleep(time.Until(due.Add(220 * time.Millisecond))) // only aims the kill
	release()
}

// await also fails if the server shows half of the publication on the way.
func (p publication) await(c apitest.Client) {
	c.T.Helper()
	apitest.Eventually(c.T, "the new price is live", func() bool { return p.shelf.read(c, nil) == p.shelf.price+1 })
}
