package web_test

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/models"
)

func TestRequestIDs(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	expectHeader(t, post(server.Client, askRole, "X-Request-Id", "proxy-1.a"), "X-Request-Id", "proxy-1.a")
	seen := map[string]bool{"": true}
	for _, given := range []string{"", "", `a" admin="true`, strings.Repeat("a", 65)} {
		id := post(server.Client, askRole, "X-Request-Id", given).Header.Get("X-Request-Id")
		if seen[id] || id == given {
			t.Errorf("for %q the id is %q, want a new one", given, id)
		}
		seen[id] = true
		apitest.Eventually(t, "the request is logged", func() bool { return strings.Contains(server.Log.String(), "request="+id+"\n") })
	}
}

func TestLogsAndMetricsHoldNothingThatCallersSend(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	admin := server.As(models.RoleAdmin)
	document := admin.Do(`{ quotes { nodes { documentPath } } }`, nil).Text("quotes.nodes.0.documentPath")
	expectText(t, expect(t, get(server.Client, document), http.StatusOK).Body, "Harbour Events Ltd")
	expect(t, get(server.Client, "/PRIVATE"), http.StatusNotFound)
	expect(t, get(server.Client, "/assets/PRIVATE"), http.StatusNotFound)
	expect(t, send(admin, "PRIVATE", "/graphql", ""), http.StatusMethodNotAllowed, "INVALID")
	expect(t, get(admin, "/graphql?query=query+PRIVATE{PRIVATE}&operationName=PRIVATE"), http.StatusOK, "INVALID")
	expect(t, post(server.Client, askRole, "Authorization", "Bearer PRIVATE"), http.StatusUnauthorized, "UNAUTHENTICATED")
	apitest.Eventually(t, "all are logged", func() bool { return strings.Count(server.Log.String(), "msg=request") == 7 })

	expect(t, get(server.Client, "/metrics"), http.StatusUnauthorized, "UNAUTHENTICATED")
	expect(t, get(server.As(models.RoleSales), "/metrics"), http.StatusForbidden, "FORBIDDEN")
	metrics := expect(t, get(admin, "/metrics"), http.StatusOK).Body
	expectText(t, metrics, `ratebook_http_requests_total{route="/quotes/",status="200"} 1`, `ratebook_http_requests_total{route="other",status="404"} 1`,
		`ratebook_graphql_errors_total{code="INVALID"} 2`, `ratebook_http_request_duration_seconds_count{route="/graphql"} 4`, "ratebook_catalog_revision 1")
	expectText(t, []byte(server.Log.String()), "route=/quotes/ status=200", "code=UNAUTHENTICATED", "key=")
	for _, secret := range []string{"PRIVATE", admin.Key[strings.LastIndex(admin.Key, "_"):], strings.TrimPrefix(document, "/quotes/")} {
		if strings.Contains(server.Log.String()+string(metrics), secret) {
			t.Errorf("%q is in the log or the metrics", secret)
		}
	}
}

func TestHealthAndReadiness(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	admin := server.As(models.RoleAdmin)
	expect(t, get(server.Client, "/readyz"), http.StatusOK)
	follow(t, server)
	if err := server.Store.Close(); err != nil {
		t.Fatal(err)
	}
	apitest.Eventually(t, "the server is not ready", func() bool { return get(server.Client, "/readyz").Status == http.StatusServiceUnavailable })
	expect(t, get(server.Client, "/healthz"), http.StatusOK)
	expect(t, post(admin, askRole), http.StatusOK)
	expectText(t, get(admin, "/metrics").Body, "ratebook_database_up 0")
}

func TestPagesNeedNoKeyAndLoadOnlyFromTheServer(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	server.As(models.RoleAdmin)
	for _, path := range []string{"/", "/explorer"} {
		page := expect(t, get(server.Client, path), http.StatusOK)
		expectHeader(t, page, "Content-Type", "text/html; charset=utf-8")
		expectText(t, []byte(page.Header.Get("Content-Security-Policy")), "default-src 'none'", "script-src 'self';")
		links := regexp.MustCompile(`<(?:script|link)[^>]* (?:src|href)="([^"]*)"`).FindAllSubmatch(page.Body, -1)
		if len(links) < 2 {
			t.Errorf("%s has no script and style sheet", path)
		}
		for _, link := range links {
			address := "/" + strings.TrimPrefix(string(link[1]), "/")
			asset := expect(t, send(server.Client, http.MethodHead, address, ""), http.StatusOK)
			expectHeader(t, asset, "X-Content-Type-Options", "nosniff")
			expect(t, get(server.Client, address, "If-None-Match", asset.Header.Get("ETag")), http.StatusNotModified)
		}
		expect(t, send(server.Client, http.MethodPost, path, askRole), http.StatusMethodNotAllowed)
	}
	expect(t, get(server.Client, "/assets/../server.go"), http.StatusNotFound)
}
