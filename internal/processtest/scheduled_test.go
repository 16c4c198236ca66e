package processtest

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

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

// raceToPublish holds the write lock for one of the servers' polls after the time, so that both start when it returns.
func raceToPublish(t *testing.T, db string, due time.Time) {
	release := storetest.HoldLock(t, db)
	time.Sleep(time.Until(due.Add(220 * time.Millisecond))) // only aims the kill
	release()
}
