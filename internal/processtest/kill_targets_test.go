package processtest

import (
	"math/rand/v2"
	"net/http"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/store"
)

// target is a kind of work. Its kill starts that work, kills the server in it, and restarts the server.
type target struct {
	name string
	kill func(*trial) hit
}

// hit is what a kill fell in.
type hit struct {
	inFlight   bool // the work had begun, and had no answer
	saved      bool // some of that was committed all the same
	unanswered int  // the writes of a crew
}

// Most targets work alone: among several, a request without an answer may only have waited for the lock.
var (
	atCatalog = &target{"catalog writes", func(tr *trial) hit {
		return tr.killWriting(append(tr.shelfJobs(), tr.writes.chain(createGroup)))
	}}
	atQuotes = &target{"quotes", func(tr *trial) hit { return tr.killWriting(tr.writes.quoteJobs()) }}
	atBoth   = &target{"catalog writes and quotes", func(tr *trial) hit {
		return tr.killWriting(append(tr.shelfJobs(), tr.writes.allJobs()...))
	}}
	atPublication = &target{"publications by hand", (*trial).killPublishing}
	atSchedule    = &target{"scheduled publications", (*trial).killPublishingOnSchedule}
	atDelivery    = &target{"deliveries", (*trial).killDelivering}

	targets = []*target{atCatalog, atQuotes, atBoth, atBoth, atPublication, atPublication, atSchedule, atDelivery}
)

func upTo(random *rand.Rand, limit time.Duration) time.Duration {
	return time.Duration(random.Float64() * float64(limit))
}

// kill does nothing to a server that is gone.
func (tr *trial) kill() (inDelivery bool) {
	if inDelivery = !tr.server.hasExited() && tr.trying.Load() > 0; inDelivery {
		tr.report.inDelivery++
	}
	tr.server.kill()
	return inDelivery
}

func (tr *trial) shelfJobs() []job {
	return []job{tr.live[0].raising(nil), tr.live[1].raising(nil), tr.drafted[0].raising(tr.draft), tr.drafted[1].raising(tr.draft)}
}

func (tr *trial) killWriting(jobs []job) hit {
	answers, delay, before := 1+tr.random.Int64N(12), upTo(tr.random, 3*time.Millisecond), len(tr.writes.soFar())
	w := work(tr.server.Client, jobs, func(w *crew) {
		w.awaitAnswers(answers)
		time.Sleep(delay)     // only varies the moment
		w.stopped.Store(true) // so that a write without an answer was sent before the kill
		tr.kill()
	})
	tr.restart()
	tr.report.raises += int(w.answers.Load()) - (len(tr.writes.soFar()) - before)
	return hit{inFlight: w.unanswered.Load() > 0, unanswered: int(w.unanswered.Load())}
}

func (tr *trial) killPublishing() hit {
	p, moment := prepare(tr.server.Client, tr.published), tr.inPublication()
	if tr.report.publications == 0 {
		moment = time.Hour // so that one kill is sure to follow an answer
	}
	answer := tr.postOrKill(publishDraft, apitest.Vars{"id": p.draft}, moment)
	if answer != nil {
		tr.kill()
		answer.Fails().Is("publishDraft.status", `"PUBLISHED"`)
	}
	c := tr.restart()
	settle(c)

	open := p.state(c).Text("draft.status") == "OPEN"
	if open && answer != nil {
		c.T.Fatalf(lost+"the publication of %s was answered", p.draft)
	} else if open {
		p.checkUntouched(c)
		c.Do(publishDraft, apitest.Vars{"id": p.draft})
	}
	if open || answer != nil {
		tr.report.publications++
	}
	// A client that had no answer tries again.
	c.Try(publishDraft, apitest.Vars{"id": p.draft}).Fails("CONFLICT id")
	p.checkPublishedOnce(c)
	tr.published.price++

	if open { // the kills so gather around the commit
		tr.publishing += tr.publishing / 8
	} else {
		tr.publishing -= tr.publishing / 6
	}
	return hit{inFlight: answer == nil, saved: answer == nil && !open}
}

// killPublishingOnSchedule knows that the publication has begun by a write that changes nothing, and has to wait for it.
func (tr *trial) killPublishingOnSchedule() hit {
	const probe = `mutation($id: ID!) { updateProduct(id: $id, input: {}) { basePriceInCents } }`
	p, due := schedule(tr.server.Client, tr.published, tr.publishing)
	tr.report.schedules++
	moment := tr.inPublication()
	time.Sleep(time.Until(due))
	var h hit
	for !tr.server.hasExited() {
		if answer := tr.postOrKill(probe, apitest.Vars{"id": p.shelf.products[0]}, moment); answer == nil {
			h = hit{inFlight: true, saved: !hasScheduledDraft(tr.t, tr.db)}
		} else if numberAt(tr.server.Client, answer, "updateProduct.basePriceInCents") > p.shelf.price {
			tr.kill()
		} else if time.Since(due) > time.Minute {
			tr.server.T.Fatalf(lost+"the draft %s is not published on its schedule", p.draft)
		}
	}

	c := tr.restart()
	p.shelf.costs(c, nil, p.shelf.price+1) // the first price that it gives
	settle(c)
	p.checkPublishedOnce(c)
	p.shelf.price++
	return h
}

// hasScheduledDraft asks the database, since a server or a command would publish the draft first.
func hasScheduledDraft(t *testing.T, location string) (found bool) {
	db, err := store.Open(t.Context(), location)
	check(t, err)
	defer func() { check(t, db.Close()) }()
	check(t, db.Read(t.Context(), func(tx *store.Tx) error {
		draft, err := tx.NextScheduled()
		found = draft != nil
		return err
	}))
	return found
}

func (tr *trial) inPublication() time.Duration {
	return tr.publishing - upTo(tr.random, tr.publishing/2)
}

// postOrKill returns the answer if it comes within a time. Otherwise it kills the server, and returns nil unless the answer got through.
func (tr *trial) postOrKill(mutation string, vars apitest.Vars, within time.Duration) *apitest.Answer {
	killed := make(chan struct{})
	timer := time.AfterFunc(within, func() { tr.kill(); close(killed) })
	answer, err := tr.server.Post(mutation, vars)
	if timer.Stop() {
		check(tr.t, err)
		return answer
	}
	if <-killed; err != nil {
		return nil
	}
	return answer
}

const tryTakes = 4 * time.Millisecond

func (tr *trial) answerTry(http.ResponseWriter, *http.Request) {
	tr.trying.Add(1)
	defer tr.trying.Add(-1)
	select {
	case tr.tried <- struct{}{}:
	default:
	}
	time.Sleep(tryTakes)
}

func (tr *trial) killDelivering() hit {
	select {
	case <-tr.tried: // an old one
	default:
	}
	delay := upTo(tr.random, 4*tryTakes)
	work(tr.server.Client, tr.writes.quoteJobs(), func(w *crew) { w.awaitAnswers(4) })
	select {
	case <-tr.tried:
	case <-time.After(time.Minute):
		tr.server.T.Fatalf("no delivery was tried")
	}
	time.Sleep(delay) // only varies the moment
	inDelivery := tr.kill()
	tr.restart()
	return hit{inFlight: inDelivery}
}
