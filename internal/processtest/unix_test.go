//go:build unix

package processtest

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

func TestAFullDiskFailsWritesClearlyAndPricesAreStillServed(t *testing.T) {
	const create = `mutation($text: String) { createPriceRuleset(input: {name: "Notes", makeNameUnique: true, description: $text}) { id } }`
	const count = `{ priceRulesets(filter: {name: {prefix: "Notes"}}) { totalCount } }`
	db, long := newFile(t), apitest.Vars{"text": strings.Repeat("x", 10_000)}
	// No file may pass 1 MB, or 2 MB where the shell counts in larger blocks.
	full := launch(t, "sh", append([]string{"-c", `ulimit -f 2048 && exec "$0" "$@"`, binary}, serveArgs(db, "--demo")...)...).ready()

	saved, answer := 0, full.Do(create, long)
	for len(answer.Errors) == 0 {
		if saved++; saved > 1000 {
			t.Fatal("10 MB were saved, so the limit does not hold")
		}
		answer = full.Try(create, long)
	}
	failsWith(t, answer, "disk is full")
	failsWith(t, full.Try(create, long), "disk is full")
	for range 3 { // the disk still has room for a small write, and that must not count
		readiness := get(t, full.Client, "/readyz")
		if contains(t, string(readiness.Body), "disk is full"); readiness.Status != http.StatusServiceUnavailable {
			t.Errorf("/readyz gives %d", readiness.Status)
		}
		time.Sleep(time.Second) // until the next check
	}
	checkDemoPrice(full.Client)
	full.Do(count, nil).Is("priceRulesets.totalCount", fmt.Sprint(saved))
	full.kill()

	roomy := serve(t, db)
	contains(t, string(get(t, roomy.Client, "/readyz").Body), "ready")
	roomy.Do(create, long)
	roomy.Do(count, nil).Is("priceRulesets.totalCount", fmt.Sprint(saved+1))
}

func TestSIGTERMFinishesARequestInFlight(t *testing.T) {
	const body = `{"query": "mutation { updateSettings(input: {sellerName: \"Last Orders Ltd\"}) { sellerName } }"}`
	db := storetest.Location(t)
	s := serve(t, db)
	host := strings.TrimPrefix(s.URL, "http://")
	connection, err := net.Dial("tcp", host)
	check(t, err)
	defer func() { _ = connection.Close() }()
	check(t, connection.SetDeadline(time.Now().Add(2*time.Minute)))
	replies := bufio.NewReader(connection)
	exchange := func(sent string, wantStatus int) string {
		t.Helper()
		_, err := io.WriteString(connection, sent)
		check(t, err)
		reply, err := http.ReadResponse(replies, nil)
		check(t, err)
		defer func() { _ = reply.Body.Close() }()
		text, err := io.ReadAll(reply.Body)
		if err != nil || reply.StatusCode != wantStatus {
			t.Fatalf("got %s %s (%v), want %d", reply.Status, text, err, wantStatus)
		}
		return string(text)
	}

	// "100 Continue" shows that the request is being handled. Its body follows only after the signal.
	const head = "POST /graphql HTTP/1.1\r\nHost: %s\r\nContent-Type: application/json\r\nContent-Length: %d\r\nExpect: 100-continue\r\n\r\n"
	exchange(fmt.Sprintf(head, host, len(body)), http.StatusContinue)
	check(t, s.cmd.Process.Signal(syscall.SIGTERM))
	apitest.Eventually(t, "the server is stopping", func() bool { return strings.Contains(s.log.String(), "stopping") })
	contains(t, exchange(body, http.StatusOK), `"sellerName":"Last Orders Ltd"`)

	apitest.Eventually(t, "the server has exited", s.hasExited)
	if !s.cmd.ProcessState.Success() {
		t.Errorf("the server ended with %s:\n%s", s.cmd.ProcessState, &s.log)
	}
	serve(t, db).Do(`{ settings { sellerName } }`, nil).Is("settings.sellerName", `"Last Orders Ltd"`)
}
