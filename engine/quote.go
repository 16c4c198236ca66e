package engine

import (
	"cmp"
	"strings"
	"time"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

var hundred = money.MustDecimal("100")

// quoter holds a quote while it is computed.
type quoter struct {
	tally
	snapshot *Snapshot
	input    *models.QuoteInput
	quote    *models.QuoteCalculation
	pricers  map[[2]models.DateTime]*Pricer // for lines with dates of their own
	leaves   []*models.QuoteLine            // the lines, with a bundle's children in its place
	deposits money.Cents
}

// Quote computes every amount of a quote: lines, discount, coupon, tax and
// deposit, in that order. The time of the order is now, unless the input's context gives one.
func (s *Snapshot) Quote(input *models.QuoteInput, now time.Time) (*models.QuoteCalculation, error) {
	var errs models.Errors
	errs.Nest(input.Validate())
	s = s.OrderedAt(now)
	inContext, contextErr := s.InContext(input.Context)
	errs.Nest(contextErr, "context")
	s = cmp.Or(inContext, s) // so that bad lines are reported too
	q := &quoter{snapshot: s, input: input, quote: &models.QuoteCalculation{
		Currency: s.currency(), CustomerGroups: s.market.groups, TaxMode: s.settings.TaxMode, TaxExempt: input.TaxExempt,
		DiscountPercentage: input.DiscountPercentage, DepositType: cmp.Or(input.DepositType, models.DepositPercentage),
	}}
	if s.hasOrderTime {
		q.quote.At = new(s.zone.Time(s.orderedAt))
	}
	if len(input.Lines) <= models.MaxQuoteLines {
		q.countPieces()
		errs.Nest(q.priceLines())
	}
	if contextErr != nil {
		return nil, errs
	}
	coupon, err := q.findCoupon(len(errs) == 0)
	if errs.Nest(err, "couponCode"); len(errs) > 0 {
		return nil, errs
	}

	if q.err == nil {
		q.takeOff(input.DiscountPercentage, input.DiscountInCents, &q.quote.DiscountInCents,
			func(line *models.QuoteLine) *money.Cents { return &line.DiscountInCents })
		q.applyCoupon(coupon)
		q.addTax()
		q.addDeposit()
	}
	if q.err != nil {
		return nil, models.Under(tooLarge("the quote"), "lines")
	}
	for _, line := range q.quote.Lines {
		for _, child := range line.Children {
			line.DiscountInCents += child.DiscountInCents
			line.CouponInCents += child.CouponInCents
		}
	}
	return q.quote, nil
}

func amountLeft(line *models.QuoteLine) money.Cents {
	return line.PriceInCents - line.DiscountInCents - line.CouponInCents
}

// takeOff takes a percentage or an amount off what is left of the discountable lines, and spreads it over them.
func (q *quoter) takeOff(percentage *money.Decimal, amount, total *money.Cents, shareOf func(*models.QuoteLine) *money.Cents) {
	if percentage == nil && amount == nil {
		return
	}
	var sum money.Cents
	weights := make([]int64, len(q.leaves))
	for i, line := range q.leaves {
		if line.Discountable {
			weights[i] = int64(amountLeft(line))
			sum += amountLeft(line)
		}
	}
	if percentage != nil {
		*total = q.of(sum.Percent(*percentage))
	} else {
		*total = min(*amount, sum)
	}
	for i, share := range total.Spread(weights) {
		*shareOf(q.leaves[i]) = share
	}
}

func (q *quoter) applyCoupon(coupon *models.Coupon) {
	if coupon == nil {
		return
	}
	q.quote.CouponID, q.quote.CouponCode = &coupon.ID, &coupon.Code
	var amount *money.Cents
	if coupon.AmountInCents != nil {
		amount = new(q.converted(*coupon.AmountInCents))
	}
	q.takeOff(coupon.Percentage, amount, &q.quote.CouponInCents,
		func(line *models.QuoteLine) *money.Cents { return &line.CouponInCents })
}

// converted returns an amount of the catalog in the quote's currency.
func (q *quoter) converted(amount money.Cents) money.Cents {
	return q.of(q.snapshot.market.rounded(amount))
}

// findCoupon returns nil for no code. The minimum counts only if the subtotal is known.
func (q *quoter) findCoupon(hasSubtotal bool) (*models.Coupon, error) {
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
	switch at := s.orderTime(); {
	case coupon == nil:
		return reject(models.CouponUnknown, "is not known")
	case coupon.Archived():
		return reject(models.CouponArchived, "is archived")
	case coupon.ValidFrom != nil && at < *coupon.ValidFrom:
		return reject(models.CouponNotYetValid, "is not valid until "+s.timeText(coupon.ValidFrom.Time().Unix()))
	case coupon.ValidTill != nil && at >= s.settings.EndOfValidity(*coupon.ValidTill):
		return reject(models.CouponExpired, "has expired")
	case coupon.UsedUp():
		return reject(models.CouponUsedUp, "is used up")
	case hasSubtotal && q.err == nil && q.quote.SubtotalInCents < q.converted(valueOr(coupon.MinimumInCents, 0)):
		return reject(models.CouponBelowMinimum, "needs a subtotal of at least "+s.amountText(q.converted(*coupon.MinimumInCents)))
	}
	return coupon, nil
}

// addDeposit adds what is refundable, which is untaxed and outside the total.
func (q *quoter) addDeposit() {
	quote, value := q.quote, valueOr(q.input.DepositValue, hundred)
	switch quote.DepositType {
	case models.DepositPercentage:
		quote.DepositInCents = q.of(q.deposits.Percent(value))
	case models.DepositPercentageTotal:
		quote.DepositInCents = q.of(quote.TotalInCents.Percent(value))
	case models.DepositFixed:
		quote.DepositInCents = q.of(value.CentsFor(1, 1))
	}
	if quote.DepositType != models.DepositNone {
		quote.DepositValue = &value
	}
	quote.PayableInCents = q.of(quote.TotalInCents.Plus(quote.DepositInCents))
}
