package processtest

import (
	"net/http"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

func TestServersThatStartAtOnceMigrateAndFillANewDatabaseOnce(t *testing.T) {
	for range 3 {
		db := storetest.Location(t)
		first, second := launch(t, binary, serveArgs(db, "--demo")...), launch(t, binary, serveArgs(db, "--demo")...)
		for _, s := range []*server{first.ready(), second.ready()} {
			checkDemoPrice(s.Client)
			s.Do(`{ quotes { totalCount } }`, nil).Is("quotes.totalCount", "1")
			s.kill()
		}
	}
}

func TestDemoLeavesADatabaseWithDataAlone(t *testing.T) {
	db := storetest.Location(t)
	importText(t, db, "sku,name,price,per\nDRILL,Drill,12.50,day\n")
	before := ratebook(t, db, "export")

	s := serve(t, db, "--demo")
	s.Do(`{ products { nodes { sku } } quotes { totalCount } }`, nil).Is("products.nodes", `[{"sku": "DRILL"}]`).Is("quotes.totalCount", "0")
	if after := ratebook(t, db, "export"); after != before {
		t.Errorf("the catalog changed from\n%s\nto\n%s", before, after)
	}
	apitest.Eventually(t, "the log says so", func() bool { return strings.Contains(s.log.String(), "--demo leaves it as it is") })
}

func TestARunningServerPicksUpAnImport(t *testing.T) {
	const drill = `{ products(filter: {sku: {eq: "DRILL"}}) { totalCount nodes { basePriceInCents } } }`
	db := storetest.Location(t)
	s := serve(t, db)

	importText(t, db, "sku,name,price,per\nDRILL,Drill,12.50,day\n")
	follows(s.Client, drill, "products.totalCount", 1)
	s.Do(drill, nil).Is("products.nodes.0.basePriceInCents", "1250")

	importText(t, db, "sku,name,price,per\nDRILL,Drill,14.00,day\n")
	follows(s.Client, drill, "products.nodes.0.basePriceInCents", 1400)
}

// awaitRole waits until a key has a role, or with nil, until it has none.
func awaitRole(c apitest.Client, role any) {
	c.T.Helper()
	apitest.Eventually(c.T, "the server has seen the change of keys", func() bool { return c.Try(`{ role }`, nil).At("role") == role })
}

// isRefused allows for the limit on failed keys, which waiting for a key may have reached.
func isRefused(c apitest.Client) {
	c.T.Helper()
	var answer *apitest.Answer
	apitest.Eventually(c.T, "the limit on failed keys has passed", func() bool {
		answer = c.Try(`{ role }`, nil)
		return answer.Status != http.StatusTooManyRequests
	})
	answer.Fails("UNAUTHENTICATED")
}

func idOf(key string) string { return strings.Split(key, "_")[2] }

func TestKeysTakeEffectOnARunningServer(t *testing.T) {
	db := storetest.Location(t)
	s := serve(t, db)
	s.Do(`{ role }`, nil).Is("role", `"ADMIN"`)

	sales := ratebook(t, db, "keys", "create", "--role", "sales")
	awaitRole(s.Client, nil)
	isRefused(s.Client)
	storefront := ratebook(t, db, "keys", "create", "--role", "storefront")
	awaitRole(s.withKey(storefront), "STOREFRONT")

	ratebook(t, db, "keys", "revoke", idOf(storefront))
	awaitRole(s.withKey(storefront), nil)
	isRefused(s.withKey(storefront))
	s.withKey(sales).Do(`{ role }`, nil).Is("role", `"SALES"`)

	ratebook(t, db, "keys", "revoke", idOf(sales))
	awaitRole(s.withKey(sales), nil)
	for _, closed := range []*server{s, serve(t, db)} {
		isRefused(closed.withKey(sales))
		isRefused(closed.Client)
	}
	if log := s.log.String(); strings.Contains(log, sales) || strings.Contains(log, storefront) {
		t.Errorf("a key is in the log:\n%s", log)
	}
}

func TestRequireKeyClosesAServerThatHasNoKeyYet(t *testing.T) {
	db := storetest.Location(t)
	s := serve(t, db, "--require-key")
	s.Try(`{ role }`, nil).Fails("UNAUTHENTICATED")
	if metrics, health := get(t, s.Client, "/metrics"), get(t, s.Client, "/healthz"); metrics.Status != http.StatusUnauthorized || health.Status != http.StatusOK {
		t.Errorf("/metrics gives %d and /healthz %d, want 401 and 200", metrics.Status, health.Status)
	}
	awaitRole(s.withKey(ratebook(t, db, "keys", "create", "--role", "admin")), "ADMIN")
}

func TestWithoutKeysTheServerListensOnlyOnLoopback(t *testing.T) {
	for _, address := range []string{":0", "0.0.0.0:0", "[::]:0"} {
		s := launch(t, binary, "serve", "--db", newFile(t), "--addr", address)
		if s.listens() || s.cmd.ProcessState.Success() {
			t.Fatalf("%s was not refused:\n%s", address, &s.log)
		}
		contains(t, s.log.String(), "ratebook keys create")
	}
}
