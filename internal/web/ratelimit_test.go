package web_test

import (
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/web"
	"github.com/ratebook/ratebook/models"
)

// untilRefused repeats a request until it is past the rate limit, and returns how many got through.
func untilRefused(t *testing.T, request func(n int) *apitest.Answer) int {
	t.Helper()
	for n := range 2000 {
		if answer := request(n); answer.Status == http.StatusTooManyRequests {
			expectHeader(t, answer.Fails("LIMIT_EXCEEDED"), "Retry-After", "1")
			expectText(t, answer.Body, "rate limit")
			return n
		}
	}
	t.Fatal("2,000 requests in a row were let through")
	return 0
}

func oneASecond(o *web.Options) { o.StorefrontRate = 1 }

func TestStorefrontsAndFailedKeysAreLimitedButStaffAreNot(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t, oneASecond)
	shop, sales := server.As(models.RoleStorefront), server.As(models.RoleSales)
	untilRefused(t, func(n int) *apitest.Answer {
		return post(server.Client, askRole, "Authorization", fmt.Sprint("Bearer guess", n))
	})
	// No proxy is trusted, so the header makes no new client.
	passed := untilRefused(t, func(n int) *apitest.Answer {
		return post(shop, askRole, "X-Forwarded-For", fmt.Sprintf("2001:db8:%d::1", n))
	})
	if passed < 10 {
		t.Errorf("%d requests passed, want ten seconds' worth", passed)
	}
	for range 50 {
		expect(t, post(sales, askRole), http.StatusOK)
	}
	apitest.Eventually(t, "the storefront may ask again", func() bool { return post(shop, askRole).Status == http.StatusOK })
}

func TestStaffCanBeLimited(t *testing.T) {
	t.Parallel()
	admin := apitest.Start(t, func(o *web.Options) { o.StaffRate = 1 }).As(models.RoleAdmin)
	untilRefused(t, func(int) *apitest.Answer { return post(admin, askRole) })
}

func TestBehindATrustedProxyEachClientHasItsOwnLimit(t *testing.T) {
	t.Parallel()
	shop := apitest.Start(t, oneASecond, func(o *web.Options) {
		o.TrustedProxies = []netip.Prefix{netip.MustParsePrefix("127.0.0.0/8"), netip.MustParsePrefix("::1/128"), netip.MustParsePrefix("198.51.100.0/24")}
	}).As(models.RoleStorefront)
	from := func(hops string, args ...any) *apitest.Answer {
		return post(shop, askRole, "X-Forwarded-For", fmt.Sprintf(hops, args...))
	}
	// What a client puts before its own address does not count, nor does its place in a /64.
	untilRefused(t, func(n int) *apitest.Answer { return from("2001:db8:%d::1, 192.0.2.1, 198.51.100.7", n) })
	untilRefused(t, func(n int) *apitest.Answer { return from("2001:db8::%d", n) })
	for n := range 50 {
		expect(t, from("192.0.2.%d:443, 198.51.100.7", 2+n), http.StatusOK)
	}
}

func TestAHeavyQueryCountsAsManyRequests(t *testing.T) {
	t.Parallel()
	shop := apitest.StartDemo(t, func(o *web.Options) { o.StorefrontRate = 2 }).As(models.RoleStorefront)
	heavy := pricing(1000, 130) // 13 MB, at 32 bytes a unit, take a whole allowance
	statuses := make([]int, 19) // fewer than the allowance
	for i := range statuses {
		statuses[i] = post(shop, heavy).Status
	}
	if statuses[0] != http.StatusOK || !slices.Contains(statuses, http.StatusTooManyRequests) {
		t.Errorf("the statuses are %v", statuses)
	}
}
