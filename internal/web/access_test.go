package web_test

import (
	"context"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/web"
	"github.com/ratebook/ratebook/models"
)

func TestWithoutKeysTheServerIsForThisMachineOnly(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	for _, host := range []string{"localhost", "LOCALHOST:8080", "127.0.0.1:1", "[::1]:8080", "[::1]"} {
		expect(t, post(server.Client, askRole, "Host", host), http.StatusOK).Is("role", `"ADMIN"`)
	}
	foreign := [][]string{
		{"Host", "shop.example"}, {"Host", "localhost.shop.example"}, {"Host", "127.0.0.1.shop.example:8080"}, {"Host", "192.0.2.1"},
		{"Forwarded", "for=127.0.0.1"}, {"X-Forwarded-For", "127.0.0.1"}, {"x-forwarded-proto", "https"}, {"X-Forwarded-Host", ""},
	}
	for _, header := range foreign {
		expectText(t, expect(t, post(server.Client, askRole, header...), http.StatusForbidden, "FORBIDDEN").Body, "keys create")
		expect(t, get(server.Client, "/metrics", header...), http.StatusForbidden, "FORBIDDEN")
	}
	admin := server.As(models.RoleAdmin)
	for _, header := range foreign {
		expect(t, post(admin, askRole, header...), http.StatusOK)
	}
}

func TestRequireKeyEndsOpenMode(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t, func(o *web.Options) { o.RequireKey = true })
	expectHeader(t, expect(t, post(server.Client, askRole), http.StatusUnauthorized, "UNAUTHENTICATED"), "WWW-Authenticate", "Bearer")
	expect(t, get(server.Client, "/healthz", "Host", "shop.example"), http.StatusOK)
}

// follow runs the server's polling until the test ends.
func follow(t *testing.T, server *apitest.Server) {
	ctx, stop := context.WithCancel(t.Context())
	var following sync.WaitGroup
	following.Go(func() { server.Web.Follow(ctx) })
	t.Cleanup(func() { stop(); following.Wait() })
}

func TestKeysTakeEffectOnARunningServer(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	follow(t, server)
	key, secret, err := auth.Create(t.Context(), server.Store, models.RoleSales, "")
	if err != nil {
		t.Fatal(err)
	}
	apitest.Eventually(t, "a key is needed", func() bool { return post(server.Client, askRole).Status == http.StatusUnauthorized })
	expect(t, post(server.Client, askRole, "Authorization", "bearer "+secret), http.StatusOK).Is("role", `"SALES"`)
	for _, wrong := range []string{secret, "Basic " + secret, "Bearer", "Bearer " + secret + "x", "Bearer " + strings.Replace(secret, "sales", "admin", 1)} {
		expect(t, post(server.Client, askRole, "Authorization", wrong), http.StatusUnauthorized, "UNAUTHENTICATED")
	}

	if err := auth.Revoke(t.Context(), server.Store, key.ID); err != nil {
		t.Fatal(err)
	}
	apitest.Eventually(t, "the key is refused", func() bool {
		return post(server.Client, askRole, "Authorization", "Bearer "+secret).Status != http.StatusOK
	})
	for sent, cause := range map[string]string{secret: "has been revoked", secret + "x": "is unknown"} {
		if answer := post(server.Client, askRole, "Authorization", "Bearer "+sent); !strings.Contains(string(answer.Body), cause) {
			t.Errorf("the answer does not say that the key %s: %s", cause, answer.Body)
		}
	}
	if answer := post(server.Client, askRole); answer.Data != nil {
		t.Errorf("revoking the last key opened the server: %s", answer.Body)
	}
}

func TestOrigins(t *testing.T) {
	t.Parallel()
	const shop, other, allowOrigin = "https://shop.example", "https://other.example", "Access-Control-Allow-Origin"
	server := apitest.Start(t, func(o *web.Options) { o.CORSOrigins = []string{shop} })
	expect(t, post(server.Client, askRole, "Origin", server.URL), http.StatusOK)
	for _, origin := range []string{other, "null", "http://shop.example", shop + ".other.example", "http://127.0.0.1:1"} {
		expectHeader(t, expect(t, post(server.Client, askRole, "Origin", origin), http.StatusForbidden, "FORBIDDEN"), allowOrigin, "")
	}
	expectHeader(t, expect(t, post(server.Client, askRole, "Origin", shop), http.StatusOK), allowOrigin, shop)

	// A preflight has no key, and a page must be able to read why its key was refused.
	server.As(models.RoleStorefront)
	preflight := expect(t, send(server.Client, http.MethodOptions, "/graphql", "", "Origin", shop), http.StatusNoContent)
	expectText(t, []byte(preflight.Header.Get("Access-Control-Allow-Headers")), "Authorization", "Content-Type")
	expectHeader(t, expect(t, post(server.Client, askRole, "Origin", shop), http.StatusUnauthorized, "UNAUTHENTICATED"), allowOrigin, shop)

	anySite := apitest.Start(t, func(o *web.Options) { o.CORSOrigins = []string{"*"} })
	expect(t, post(anySite.Client, askRole, "Origin", other), http.StatusForbidden, "FORBIDDEN")
	expectHeader(t, expect(t, post(anySite.As(models.RoleStorefront), askRole, "Origin", other), http.StatusOK), allowOrigin, other)
}
