package engine

import (
	"strings"

	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// findCoupon returns nil for no code. What depends on the lines counts only if they are known.
func (q *quoter) findCoupon(hasLines bool) (*models.Coupon, error) {
	s, code := q.snapshot, strings.TrimSpace(valueOr(q.input.CouponCode, ""))
	if code == "" {
		return nil, nil
	}
	var coupon *models.Coupon
	for _, candidate := range s.CouponsByCode(code) {
		if s.Shows(candidate) && (coupon == nil || coupon.Archived()) {
			coupon = candidate
		}
	}
	reject := func(reason models.CouponRejection, why string) (*models.Coupon, error) {
		err := models.Errorf(models.CodeCouponRejected, "", "the coupon %.200q %s", code, why)
		err.Reason = reason
		return nil, err
	}
	if coupon == nil {
		return reject(models.CouponUnknown, "is not known")
	}
	switch from, till := s.validity(coupon.ValidFrom, coupon.ValidTill); {
	case coupon.Archived():
		return reject(models.CouponArchived, "is archived")
	case s.orderTime() < from:
		return reject(models.CouponNotYetValid, "is not valid until "+s.timeText(from.Time().Unix()))
	case s.orderTime() >= till:
		return reject(models.CouponExpired, "has expired")
	case coupon.UsedUp():
		return reject(models.CouponUsedUp, "is used up")
	case !hasLines:
	case coupon.MinimumInCents != nil && q.quote.SubtotalInCents < q.converted(*coupon.MinimumInCents):
		return reject(models.CouponBelowMinimum, "needs a subtotal of at least "+s.amountText(q.converted(*coupon.MinimumInCents)))
	case !coupon.Scope.IsEmpty() && len(q.linesOfCoupon(coupon).at) == 0:
		return reject(models.CouponNoMatchingLine, "is not for anything in this order")
	}
	return coupon, nil
}

func (q *quoter) linesOfCoupon(coupon *models.Coupon) (lines lineSet) {
	q.pick(&lines, q.snapshot.get(kinds.Coupons, coupon.ID).prepared.(*scope), isDiscountable)
	return lines
}

func (q *quoter) applyCoupon(coupon *models.Coupon) {
	if coupon == nil {
		return
	}
	quote, lines := q.quote, q.linesOfCoupon(coupon)
	quote.CouponID, quote.CouponCode = &coupon.ID, &coupon.Code
	quote.CouponPercentage, quote.CouponBaseInCents = coupon.Percentage, lines.left
	quote.CouponInCents = q.takeOff(q.stored(coupon.Percentage, coupon.AmountInCents), lines,
		func(line *models.QuoteLine) *money.Cents { return &line.CouponInCents })
}
