//go:build unix

package processtest

import (
	"fmt"
	"net"
	"net/http"
	"net/url"
	"sync"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

func awaitReadiness(s *server, status int) {
	s.t.Helper()
	apitest.Eventually(s.t, fmt.Sprint("/readyz gives ", status), func() bool { return get(s.t, s.Client, "/readyz").Status == status })
}

// sessions returns the process ids of a database's other sessions that meet a condition.
func sessions(t *testing.T, db, condition string) []int32 {
	t.Helper()
	connection, err := pgx.Connect(t.Context(), db)
	check(t, err)
	defer func() { check(t, connection.Close(t.Context())) }()
	rows, _ := connection.Query(t.Context(), "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND "+condition)
	pids, err := pgx.CollectRows(rows, pgx.RowTo[int32])
	check(t, err)
	return pids
}

func TestAServerThatFreezesInAWriteLosesTheLock(t *testing.T) {
	storetest.NeedPostgres(t)
	t.Parallel()
	db := storetest.Location(t)
	servers := servePair(t, db)

	// It freezes while it waits for the lock, and so gets it frozen.
	release, answered := storetest.HoldLock(t, db), make(chan *apitest.Answer, 1)
	go func() {
		answer, _ := servers[0].Post(setHelmetPrice, apitest.Vars{"cents": 999})
		answered <- answer
	}()
	apitest.Eventually(t, "the write waits", func() bool { return len(sessions(t, db, "wait_event_type = 'Lock'")) > 0 })
	freeze(t, servers[0].cmd.Process.Pid)
	release()

	servers[1].Do(setHelmetPrice, apitest.Vars{"cents": 400})
	check(t, servers[0].cmd.Process.Signal(syscall.SIGCONT))
	(<-answered).Fails("INTERNAL")
	servers.follow(helmetPrice, helmetPriceAt, 800)
	awaitReadiness(servers[0], http.StatusOK)
}

func TestALockThatStaysTakenFailsWritesWithThatCause(t *testing.T) {
	t.Parallel()
	db := storetest.Location(t)
	s := serve(t, db, "--demo", "--timeout", "2s")
	release := storetest.HoldLock(t, db)
	failsWith(t, s.Try(createQuote, nil), "busy with another write")
	for _, answer := range (pair{s, s}).atOnce(t, createQuote, createQuote) { // the second waits inside the server
		failsWith(t, answer, "busy with another write")
	}
	awaitReadiness(s, http.StatusServiceUnavailable)
	release()
	awaitReadiness(s, http.StatusOK)
}

func TestADatabaseThatDoesNotAnswerIsTheCause(t *testing.T) {
	storetest.NeedPostgres(t)
	t.Parallel()
	db := storetest.Location(t)
	relay := relayTo(t, db)
	s := serve(t, relay.location, "--demo", "--timeout", "2s")
	relay.paused.Lock()
	failsWith(t, s.Try(setHelmetPrice, apitest.Vars{"cents": 999}), "did not answer")
	failsWith(t, s.Try(`{ quotes { totalCount } role }`, nil), "did not answer")
	awaitReadiness(s, http.StatusServiceUnavailable)
	checkDemoPrice(s.Client)
	relay.paused.Unlock()
	awaitReadiness(s, http.StatusOK)
}

// freeze waits until the process has stopped, which is a little after the signal.
func freeze(t *testing.T, pid int) {
	check(t, syscall.Kill(pid, syscall.SIGSTOP))
	var status syscall.WaitStatus
	_, err := syscall.Wait4(pid, &status, syscall.WUNTRACED, nil)
	check(t, err)
}

// relay passes connections on to a database, except while it is paused.
type relay struct {
	location string
	paused   sync.RWMutex
}

func relayTo(t *testing.T, db string) *relay {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	t.Cleanup(func() { check(t, listener.Close()) })
	location, err := url.Parse(db)
	check(t, err)
	target := location.Host
	location.Host = listener.Addr().String()
	r := &relay{location: location.String()}
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			if database, err := net.Dial("tcp", target); err == nil {
				go r.pass(client, database)
				go r.pass(database, client)
			}
		}
	}()
	return r
}

func (r *relay) pass(from, to net.Conn) {
	defer func() { _ = to.Close() }()
	for buffer, err := make([]byte, 32<<10), error(nil); err == nil; {
		var n int
		if n, err = from.Read(buffer); n > 0 {
			r.paused.RLock()
			_, err = to.Write(buffer[:n])
			r.paused.RUnlock()
		}
	}
}
