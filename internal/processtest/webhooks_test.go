package processtest

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

// It waits for the leases of the killed servers, which take 20 s to run out.
func TestKillsOfTwoServersLoseNoEventAndInventNone(t *testing.T) {
	storetest.NeedPostgres(t)
	db, random := storetest.Location(t), rand.New(rand.NewPCG(3, 4))
	good, redirectedTo := newReceiver(t, healthy), newReceiver(t, healthy)
	bad := []*receiver{
		newReceiver(t, func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }),
		newReceiver(t, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusInternalServerError) }),
		newReceiver(t, http.RedirectHandler(redirectedTo.url, http.StatusTemporaryRedirect).ServeHTTP),
	}
	for _, rc := range append(bad, good) {
		ratebook(t, db, "webhooks", "create", rc.url)
	}
	var servers [2]atomic.Pointer[server]
	for i := range servers {
		servers[i].Store(serve(t, db, allowLoopback))
	}
	writes := newLedger(t, servers[0].Load().Client)

	var followed []event
	var reader sync.WaitGroup
	var done atomic.Bool
	stopReading := func() { done.Store(true); reader.Wait() }
	defer stopReading()
	reader.Go(func() {
		for turn := 0; !done.Load(); turn++ {
			followed = readOn(servers[turn%2].Load().Client, followed)
		}
	})
	for range 20 {
		victim := random.IntN(2)
		writes.writeUntil(servers[0].Load().Client, func() {
			writes.writeUntil(servers[1].Load().Client, func() {
				writes.awaitAnswers(1 + random.Int64N(40))
				servers[victim].Load().Try(`mutation { createQuote(input: {lines: [{itemId: "unknown"}]}) { id } }`, nil).Fails("NOT_FOUND input.lines.0.itemId")
				time.Sleep(time.Duration(random.IntN(100_000)) * time.Microsecond) // only varies the moment
				servers[victim].Swap(servers[1-victim].Load()).kill()
			})
		})
		servers[victim].Store(serve(t, db, allowLoopback))
	}
	stopReading()

	c := servers[0].Load().Client
	checkWhole(c, writes.soFar())
	feed := readToEnd(c, nil)
	if followed = readToEnd(c, followed); !slices.Equal(followed, feed) {
		t.Errorf("a reader that followed the feed has %d events, and the feed has %d", len(followed), len(feed))
	}
	checkFeedTellsWhatIsStored(c, mark{}, markOf(c), feed)

	good.checkDelivered(c, feed, false)
	for _, rc := range bad {
		if rc.tries.Load() == 0 {
			t.Error("a bad receiver was never tried")
		}
	}
	if redirectedTo.tries.Load() > 0 {
		t.Error("a redirect was followed")
	}
}

func TestTheExampleReceiverPrintsWhatIsSignedOnce(t *testing.T) {
	db, program := storetest.Location(t), filepath.Join(t.TempDir(), "receiver.exe")
	output(t, command(t, "go", "build", "-buildvcs=false", "-o", program, "../../examples/receiver"))
	var printed, logged apitest.Log
	example := command(t, program, "-addr", "127.0.0.1:0")
	example.Stdout, example.Stderr = &printed, &logged
	secret, err := example.StdinPipe()
	check(t, err)
	check(t, example.Start())
	t.Cleanup(func() { _ = example.Wait() })
	var url string
	apitest.Eventually(t, "the receiver listens", func() bool {
		url = regexp.MustCompile(`http://\S+/`).FindString(logged.String())
		return url != ""
	})
	_, err = fmt.Fprintln(secret, ratebook(t, db, "webhooks", "create", url, "--event-type", "quote.expired"))
	check(t, err)
	ratebook(t, db, "webhooks", "create", url, "--event-type", "quote.created") // with a secret that the receiver lacks

	const deliveries = `{ webhooks { id deliveries { nodes { event { id } status attempts error } } } }`
	s := serve(t, db, allowLoopback)
	id := s.Do(`mutation($until: DateTime) { createQuote(input: {lines: [{name: "Crew", priceEachInCents: 4500}], validUntil: $until}) { id } }`,
		apitest.Vars{"until": time.Now().Format(time.RFC3339)}).Text("createQuote.id")
	apitest.Eventually(t, "an event is printed", func() bool { return printed.String() != "" })
	follows(s.Client, deliveries, "webhooks.1.deliveries.nodes.0.error", "the receiver answered 401")
	follows(s.Client, deliveries, "webhooks.0.deliveries.nodes.0.status", "DELIVERED")
	sent := s.Do(deliveries, nil)
	s.Do(fmt.Sprintf(`mutation { redeliver(webhookId: %q, eventId: %q) { status } }`, sent.Text("webhooks.0.id"), sent.Text("webhooks.0.deliveries.nodes.0.event.id")), nil)
	follows(s.Client, deliveries, "webhooks.0.deliveries.nodes.0.attempts", 2)

	want := `quote.expired {"id":"` + id + `","number":1,"status":"EXPIRED","customerReference":null,"currency":"USD","totalInCents":4500,"previousId":null}` + "\n"
	if printed.String() != want {
		t.Errorf("the receiver printed\n%swant\n%s", &printed, want)
	}
}

func TestARestoredBackupSaysWhereItSendsAndCanSendNothing(t *testing.T) {
	db, backup, rc := newFile(t), newFile(t), newReceiver(t, healthy)
	ratebook(t, db, "webhooks", "create", strings.Replace(rc.url, "://", "://shop:hunter2@", 1))
	importText(t, db, "sku,name,price\nA,Tent,5\n")
	ratebook(t, db, "backup", backup)

	silent := serve(t, backup, allowLoopback, "--no-webhooks")
	// An expiry takes a server longer to notice than a delivery does.
	silent.Do(`mutation($until: DateTime) { createQuote(input: {lines: [{name: "Crew", priceEachInCents: 1}], validUntil: $until}) { id } }`,
		apitest.Vars{"until": time.Now().Format(time.RFC3339)})
	follows(silent.Client, `{ webhooks { deliveries(status: PENDING) { totalCount } } }`, "webhooks.0.deliveries.totalCount", 3)
	silent.kill()
	if contains(t, silent.log.String(), "It sends no webhooks"); rc.tries.Load() > 0 {
		t.Error("it sent some")
	}

	live := serve(t, backup, allowLoopback)
	apitest.Eventually(t, "what was pending has come", func() bool { return len(rc.got()) == 3 })
	live.kill()
	contains(t, live.log.String(), "It sends events to "+strings.TrimPrefix(rc.url, "http://")+", with 3 pending")
	contains(t, live.log.String(), "If this database is a copy, serve it with --no-webhooks.")
	if strings.Contains(live.log.String(), "hunter2") {
		t.Error("the log has the URL's password")
	}
}
