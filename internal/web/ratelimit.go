package web

import (
	"fmt"
	"net/http"
	"net/netip"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/time/rate"

	"github.com/ratebook/ratebook/models"
)

const (
	trackedClients = 100_000
	burstSeconds   = 10 // a client may send this many seconds' worth at once
	failedKeyRate  = 3
	costPerRequest = 20_000 // a heavy query counts once more for each time that it costs this
)

// rateLimits has a bucket for each client and role. Failed keys count as the role "".
type rateLimits struct {
	buckets *lru.Cache[bucketKey, *bucket]
}

type bucketKey struct {
	client netip.Addr
	role   models.Role
}

type bucket struct {
	*rate.Limiter
	counts string
}

func newRateLimits() *rateLimits {
	buckets, _ := lru.New[bucketKey, *bucket](trackedClients) // it fails only for a size below 1
	return &rateLimits{buckets}
}

func (l *rateLimits) bucket(key bucketKey, perSecond int, counts string) *bucket {
	if known, ok := l.buckets.Get(key); ok {
		return known
	}
	fresh := &bucket{rate.NewLimiter(rate.Limit(perSecond), perSecond*burstSeconds), counts}
	if known, ok, _ := l.buckets.PeekOrAdd(key, fresh); ok {
		return known
	}
	return fresh
}

func (l *rateLimits) failedKeys(client netip.Addr) *bucket {
	return l.bucket(bucketKey{client: client}, failedKeyRate, "requests without a valid key")
}

// bucketFor returns nil for a role with no limit.
func (s *Server) bucketFor(r *http.Request, role models.Role) *bucket {
	perSecond := s.StaffRate
	if role == models.RoleStorefront {
		perSecond = s.StorefrontRate
	}
	if perSecond == 0 {
		return nil
	}
	return s.limits.bucket(bucketKey{s.clientOf(r), role}, perSecond, "requests")
}

func (b *bucket) take() *refusal {
	if b == nil || b.Allow() {
		return nil
	}
	return refusalf(http.StatusTooManyRequests, models.CodeLimitExceeded, "%s", b.pastLimit())
}

func (b *bucket) pastLimit() string {
	return fmt.Sprintf("past the rate limit of %.0f %s a second; try again shortly", b.Limit(), b.counts)
}

// couponCost makes a rejected coupon count as half a second's worth of requests.
func (b *bucket) couponCost() int { return max(1, int(b.Limit())/2) }

// MayTryCoupon implements graph.CouponGuard.
func (b *bucket) MayTryCoupon() error {
	if b.Tokens() < float64(b.couponCost()) {
		return models.Errorf(models.CodeLimitExceeded, "", "%s", b.pastLimit())
	}
	return nil
}

// CouponRejected implements graph.CouponGuard.
func (b *bucket) CouponRejected() { b.charge(b.couponCost()) }

// charge counts work that is already done, so it may put the bucket in debt.
func (b *bucket) charge(requests int) {
	if b != nil {
		b.ReserveN(time.Now(), min(requests, b.Burst()))
	}
}
