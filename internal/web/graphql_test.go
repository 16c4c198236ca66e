package web_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/models"
)

func TestPostBodies(t *testing.T) {
	t.Parallel()
	client := apitest.Start(t).Client
	for _, body := range []string{
		``, `null`, `{}`, `[` + askRole + `]`, askRole + askRole, `{"query": "{ role }"`, `{"query": 1}`,
		`{"query": "{ role }", "variables": "{}"}`, `{"query": "{ role }", "operationName": []}`, `{"query": "{ role }", "extensions": 1}`,
	} {
		expect(t, post(client, body), http.StatusBadRequest, "INVALID")
	}
	expect(t, post(client, `{"query": "{ role }", "variables": null, "operationName": null, "extensions": {"trace": 1}}`+"\n"), http.StatusOK)
	expect(t, post(client, `{"query": "query a { __typename } query b { role }", "operationName": "b"}`), http.StatusOK).Is("role", `"ADMIN"`)

	for _, contentType := range []string{"", "text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x", "application/json; charset=utf-16"} {
		expect(t, post(client, askRole, "Content-Type", contentType), http.StatusUnsupportedMediaType, "INVALID")
	}
	expect(t, post(client, askRole, "Content-Type", "Application/JSON; charset=UTF-8"), http.StatusOK)
	expectHeader(t, expect(t, send(client, http.MethodPut, "/graphql", askRole), http.StatusMethodNotAllowed, "INVALID"), "Allow", "GET, POST, OPTIONS")
}

func TestBodyLimits(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	ofSize := func(size int) string { return askRole + strings.Repeat(" ", size-len(askRole)) }
	for role, limit := range map[models.Role]int{models.RoleStorefront: 1 << 20, models.RoleAdmin: 8 << 20} {
		client := server.As(role)
		expect(t, post(client, ofSize(limit)), http.StatusOK)
		expectText(t, expect(t, post(client, ofSize(limit+1)), http.StatusRequestEntityTooLarge, "LIMIT_EXCEEDED").Body, "size limit")
	}
	nested := `{"query": "{ role }", "variables": {"a": ` + strings.Repeat("[", 100_000) + strings.Repeat("]", 100_000) + "}}"
	expectText(t, expect(t, post(server.As(models.RoleSales), nested), http.StatusBadRequest, "LIMIT_EXCEEDED").Body, "nesting")
}

func TestTheAcceptedMediaTypeDecidesTheStatusOfARefusal(t *testing.T) {
	t.Parallel()
	client := apitest.Start(t).Client
	const older, newer = "application/json", "application/graphql-response+json"
	for accept, want := range map[string]struct {
		media   string
		refusal int
	}{
		"": {older, 200}, "*/*": {older, 200}, newer: {newer, 400}, older + ", " + newer: {newer, 400}, newer + ";q=0.5, " + older: {older, 200},
	} {
		expectHeader(t, expect(t, post(client, `{"query": "{ colour }"}`, "Accept", accept), want.refusal, "INVALID"), "Content-Type", want.media+"; charset=utf-8")
		ran := post(client, `{"query": "{ itemPrices { totalCount } }"}`, "Accept", accept)
		expectHeader(t, expect(t, ran, http.StatusOK, "INVALID itemIds"), "Cache-Control", "no-store")
	}
}

func TestGetRunsOnlyQueries(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	ask := func(query, variables string) *apitest.Answer {
		return get(server.Client, "/graphql?"+url.Values{"query": {query}, "variables": {variables}}.Encode())
	}
	expect(t, ask("query($id: ID!) { product(id: $id) { name } }", `{"id": "helmet"}`), http.StatusOK).Is("product.name", `"Helmet"`)
	expect(t, ask("{ role }", `{`), http.StatusBadRequest, "INVALID")
	expect(t, ask("", ""), http.StatusBadRequest, "INVALID")
	expectHeader(t, expect(t, ask(`mutation { archiveProduct(id: "canoe") { id } }`, ""), http.StatusMethodNotAllowed, "INVALID"), "Allow", "POST")
	server.Do(`{ product(id: "canoe") { archived } }`, nil).Is("product.archived", "false")
}

func TestPersistedQueries(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	extensions := func(query string) string {
		return fmt.Sprintf(`{"persistedQuery": {"version": 1, "sha256Hash": "%x"}}`, sha256.Sum256([]byte(query)))
	}
	register := func(query, hashOf string) *apitest.Answer {
		return post(server.Client, fmt.Sprintf(`{"query": %q, "extensions": %s}`, query, extensions(hashOf)))
	}
	byHash := func(query string) *apitest.Answer {
		return get(server.Client, "/graphql?extensions="+url.QueryEscape(extensions(query)))
	}
	const query, notFound = "{ role }", "PERSISTED_QUERY_NOT_FOUND"
	register("{ __typename }", query).Fails("INVALID")
	expectText(t, byHash(query).Fails(notFound).Body, "PersistedQueryNotFound")
	register(query, query).Is("role", `"ADMIN"`)
	byHash(query).Is("role", `"ADMIN"`)

	const mutation = "mutation { __typename }"
	register(mutation, mutation).Fails()
	expect(t, byHash(mutation), http.StatusMethodNotAllowed, "INVALID")

	long := query + strings.Repeat(" ", 16<<10)
	register(long, long).Is("role", `"ADMIN"`)
	byHash(long).Fails(notFound)
	for n := range 500 {
		other := fmt.Sprintf("{ a%d: role }", n)
		register(other, other).Fails()
	}
	byHash(query).Fails(notFound)
}

func TestLargeAnswersAreCompressedOnRequest(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	const path = "/graphql?query={__schema{types{name,description}}}"
	plain := get(server.Client, path, "Accept-Encoding", "identity")
	expectHeader(t, plain, "Content-Encoding", "")

	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, server.URL+path, nil)
	if err != nil {
		t.Fatal(err)
	}
	request.Header.Set("Accept-Encoding", "gzip")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	unzipping, err := gzip.NewReader(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	if body, err := io.ReadAll(unzipping); err != nil || !bytes.Equal(body, plain.Body) || response.Header.Get("Content-Encoding") != "gzip" {
		t.Errorf("got %v, %v and %.200s", response.Header, err, body)
	}
}

func TestNothingOfOneBodyReachesTheNext(t *testing.T) {
	t.Parallel()
	client := apitest.Start(t).Client
	for range 20 {
		for _, bad := range []string{askRole + `{"query": "{ leftOver }"}`, `{"query": "{ role }", "variables": {"a": [`, `null`, askRole + " \n"} {
			for _, body := range []string{bad, askRole} {
				answer, err := client.Send(http.MethodPost, "/graphql", []byte(body), "Content-Type", "application/json")
				if err != nil {
					t.Fatal(err)
				}
				if strings.TrimSpace(body) == askRole {
					answer.Fails().Is("role", `"ADMIN"`)
				}
			}
		}
	}
}

func TestACallerThatLeftIsNoError(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	gone, leave := context.WithCancel(t.Context())
	leave()
	answer := httptest.NewRecorder()
	server.Web.ServeHTTP(answer, httptest.NewRequestWithContext(gone, http.MethodGet, "http://localhost/graphql?query={role}", nil))
	if log := server.Log.String(); !strings.Contains(log, "status=499") || strings.Contains(log, "code=") {
		t.Errorf("the log says %s", log)
	}
}
