package processtest

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

// shortRun is the most kills after which the test does not wait for the leases of killed senders.
const shortRun = 40

var (
	kills = flag.Int("kills", shortRun, "how often the kill test kills its server")
	seed  = flag.Uint64("seed", 1, "chooses the work and the moment of each kill")
)

// trial is one database, whose server is killed again and again.
type trial struct {
	t      *testing.T
	db     string
	server *server
	random *rand.Rand
	report *report

	writes        *ledger
	draft         string
	live, drafted []*shelf // raised live, and in the draft
	published     *shelf   // raised by publications
	publishing    time.Duration

	receiver *receiver
	trying   atomic.Int64  // the tries that the receiver has not answered yet
	tried    chan struct{} // a try has begun
	feed     []event
}

// checkpoint is where a check of a trial starts.
type checkpoint struct {
	mark
	prices                   shelfPrices
	revision, writes, events int
}

func TestKillsLoseNothingAnsweredAndLeaveNothingHalfDone(t *testing.T) {
	tr := newTrial(t)
	defer func() { t.Log(tr.report) }()

	checked, deck := []checkpoint{tr.checkpoint()}, slices.Clone(targets)
	for i := range *kills {
		if i%len(deck) == 0 { // dealt, not drawn, so that a short run has every target
			tr.random.Shuffle(len(deck), func(i, j int) { deck[i], deck[j] = deck[j], deck[i] })
		}
		if checked = append(checked, tr.round(deck[i%len(deck)], checked[i])); t.Failed() {
			return
		}
	}
	tr.checkAll(checked)
}

func newTrial(t *testing.T) *trial {
	tr := &trial{t: t, db: storetest.Location(t), random: rand.New(rand.NewPCG(*seed, 0)), report: newReport(t), tried: make(chan struct{}, 1)}
	tr.receiver = newReceiver(t, tr.answerTry)
	ratebook(t, tr.db, "webhooks", "create", tr.receiver.url)
	c := tr.restart()
	tr.writes, tr.draft = newLedger(t, c), newDraft(c)
	tr.live, tr.drafted = []*shelf{newShelf(c, 3), newShelf(c, 3)}, []*shelf{newShelf(c, 3), newShelf(c, 3)}
	tr.published = newShelf(c, manyRecords)
	tr.publishing = timePublication(c, tr.published)
	tr.feed = readToEnd(c, nil)
	checkFeedTellsWhatIsStored(c, mark{}, markOf(c), tr.feed)
	return tr
}

func (tr *trial) restart() apitest.Client {
	tr.server = serve(tr.t, tr.db, allowLoopback)
	tr.server.T = tr.report
	return tr.server.Client
}

func (tr *trial) checkpoint() checkpoint {
	return checkpoint{
		mark: markOf(tr.server.Client), prices: pricesOf(tr.published, tr.live[0], tr.live[1]),
		revision: catalogRevision(tr.server.Client), writes: len(tr.writes.soFar()), events: len(tr.feed),
	}
}

// round kills the server once, and checks only what came after the last round, so that a long run does not slow down.
func (tr *trial) round(at *target, checked checkpoint) checkpoint {
	tr.report.kills++
	hit := at.kill(tr)
	c := tr.server.Client
	settle(c)

	saved := tr.writes.repeatKeyed(c)
	for _, s := range tr.live {
		saved += s.catchUp(c, nil)
	}
	for _, s := range tr.drafted {
		saved += s.catchUp(c, tr.draft)
		s.costs(c, nil, 1)
	}
	tr.feed = readToEnd(c, tr.feed)
	saved += tr.checkSince(checked, tr.live)
	if saved > hit.unanswered {
		c.T.Errorf("%d writes had no answer, and %d more were saved than were answered", hit.unanswered, saved)
	}
	hit.saved = hit.saved || saved > 0
	tr.report.add(at, hit, tr.writes.soFar()[checked.writes:])
	tr.report.events = len(tr.feed)
	return tr.checkpoint()
}

func (tr *trial) checkSince(from checkpoint, past []*shelf) (unansweredButSaved int) {
	c := tr.server.Client
	now := markOf(c)
	unansweredButSaved = checkWholeBetween(c, from.mark, now, tr.writes.soFar()[from.writes:])
	if tr.published.catchUp(c, nil) > 0 {
		c.T.Errorf("a publication came after its check")
	}
	c.Do(`{ drafts(status: PUBLISHED) { totalCount } }`, nil).Is("drafts.totalCount", fmt.Sprint(tr.published.price-1))
	checkHistory(c, from.mark, now, from.prices, past)
	checkFeedTellsWhatIsStored(c, from.mark, now, tr.feed[from.events:])
	deliveries, at := tr.receiver.deliveries(c, nil)
	deliveries.Is(at+"deliveries.totalCount", fmt.Sprint(len(tr.feed)))
	return unansweredButSaved
}

// checkAll reads everything again, since a kill might harm what was there before its round.
func (tr *trial) checkAll(checked []checkpoint) {
	c := tr.server.Client
	if feed := readToEnd(c, nil); !slices.Equal(tr.feed, feed) {
		c.T.Errorf("a reader that followed the feed has %d events, and the feed has %d", len(tr.feed), len(feed))
	}
	tr.checkSince(checked[0], nil)
	for tenth := range slices.Chunk(checked, 1+len(checked)/10) {
		for s, price := range tenth[0].prices {
			s.costs(c, apitest.Vars{"revision": tenth[0].revision}, price)
		}
	}
	tr.receiver.checkDelivered(c, tr.feed, *kills <= shortRun)
	tr.report.delivered, tr.report.repeated = len(tr.receiver.got()), int(tr.receiver.repeats.Load())
}
