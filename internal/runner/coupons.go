package runner

import (
	"context"
	"slices"

	"github.com/ratebook/ratebook/models"
)

// CouponGuard keeps a caller from hunting for coupon codes.
type CouponGuard interface {
	// MayTryCoupon returns an error if the caller has had too many rejections.
	MayTryCoupon() error
	// CouponRejected counts a rejection.
	CouponRejected()
}

// TryCoupon lets calculate try a coupon only if the caller may, and counts a rejection.
func TryCoupon(ctx context.Context, calculate func() error) error {
	coupons := executionOf(ctx).coupons
	if coupons == nil {
		return calculate()
	}
	if err := coupons.MayTryCoupon(); err != nil {
		return models.Under(err, "couponCode")
	}
	err := calculate()
	if slices.ContainsFunc(models.Problems(err), func(e *models.Error) bool { return e.Code == models.CodeCouponRejected }) {
		coupons.CouponRejected()
	}
	return err
}
