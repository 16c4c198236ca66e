//go:build unix

package processtest

import (
	"fmt"
	"net/http"
	"net/url"
	"os/exec"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

func TestTwoServersOutlastARestartOfPostgres(t *testing.T) {
	storetest.NeedPostgres(t)
	// A cluster of its own, since other tests are using the shared one.
	folder := t.TempDir()
	cluster := func(action string) string { return output(t, exec.Command("../../.ci/postgres", action, folder)) }
	t.Cleanup(func() { cluster("stop") })
	db := cluster("start")
	servers := servePair(t, db)
	servers[0].Do(setHelmetPrice, apitest.Vars{"cents": 400})
	servers.follow(helmetPrice, helmetPriceAt, 800)

	cluster("halt")
	for _, s := range servers {
		// The metric follows the next poll, while /readyz would find out by itself.
		apitest.Eventually(t, "the database counts as down", func() bool {
			return strings.Contains(string(get(t, s.Client, "/metrics").Body), "ratebook_database_up 0")
		})
		awaitReadiness(s, http.StatusServiceUnavailable)
		contains(t, string(get(t, s.Client, "/readyz").Body), "the database cannot be reached")
		contains(t, string(get(t, s.Client, "/healthz").Body), "ok")
		failsWith(t, s.Try(setHelmetPrice, apitest.Vars{"cents": 999}), "the database cannot be reached")
		failsWith(t, s.Try(fmt.Sprintf(keyedQuote, "during", 1), nil), "the database cannot be reached")
		s.Do(helmetPrice, nil).Is(helmetPriceAt, "800")
		s.Do(`{ calculateQuote(input: {lines: [{itemId: "memory-card", quantity: 2}]}) { netInCents } }`, nil).Is("calculateQuote.netInCents", "4990")
	}

	cluster("resume")
	location, err := url.Parse(db)
	check(t, err)
	password, _ := location.User.Password()
	for i, s := range servers {
		awaitReadiness(s, http.StatusOK)
		s.Do(setHelmetPrice, apitest.Vars{"cents": 500 + i})
		servers.follow(helmetPrice, helmetPriceAt, 2*(500+i))
		s.Do(fmt.Sprintf(keyedQuote, fmt.Sprint("after-", i), 1), nil).Is("createQuote.number", fmt.Sprint(2+i))
		if strings.Contains(s.log.String(), password) {
			t.Errorf("the database's password is in the log:\n%s", &s.log)
		}
	}
}
