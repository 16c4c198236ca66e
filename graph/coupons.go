package graph

import (
	"context"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/models"
)

func (queryResolver) Coupon(ctx context.Context, id string) (*models.Coupon, error) {
	return shown[*models.Coupon](ctx, &id), nil
}

func (queryResolver) Coupons(ctx context.Context, f *generated.CouponFilter, page *generated.Page) (*generated.CouponPage, error) {
	f = orEmpty(f)
	result, err := listing[*models.Coupon]{
		recordFilter: recordFilter{name: f.Code.Value(), archived: f.Archived.Value()},
		nameOf:       func(c *models.Coupon) string { return c.Code },
	}.page(ctx, page)
	return (*generated.CouponPage)(result), err
}

func (couponResolver) Scope(ctx context.Context, coupon *models.Coupon) (*models.LineScope, error) {
	return shownScope(ctx, coupon.Scope), nil
}

func (r mutationResolver) CreateCoupon(ctx context.Context, input generated.CouponInput) (*models.Coupon, error) {
	return create(ctx, r, &models.Coupon{Meta: newMeta()}, input, patchCoupon)
}

func (r mutationResolver) UpdateCoupon(ctx context.Context, id string, input generated.CouponInput) (*models.Coupon, error) {
	return update(ctx, r, id, input, patchCoupon)
}

func (r mutationResolver) ArchiveCoupon(ctx context.Context, id string) (*models.Coupon, error) {
	return archive[*models.Coupon](ctx, r, id)
}

func patchCoupon(p patcher, coupon *models.Coupon, in *generated.CouponInput) {
	set(p, "code", &coupon.Code, in.Code)
	setOrClear(&coupon.Percentage, in.Percentage)
	setOrClear(&coupon.AmountInCents, in.AmountInCents)
	setOrClear(&coupon.MinimumInCents, in.MinimumInCents)
	p.setValidity(&coupon.ValidFrom, &coupon.ValidTill, in.ValidFrom, in.ValidTill)
	setOrClear(&coupon.MaxRedemptions, in.MaxRedemptions)
	setScope(&coupon.Scope, in.Scope)
}
