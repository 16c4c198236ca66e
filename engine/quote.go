package engine

import (
	"cmp"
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
	amounts  []taxable                      // the lines, with a bundle's children in its place, and later the fees
	deposits money.Cents
}

// Quote computes every amount of a quote: lines, promotion, discount, coupon, fees, tax, deposit
// and instalments, in that order. The time of the order is now, unless the input's context gives one.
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
	hasLines := len(errs) == 0
	errs.Nest(q.checkFeeChoices())
	errs.Nest(q.findRegion(), "taxRegion")
	if contextErr != nil {
		return nil, errs
	}
	coupon, err := q.findCoupon(hasLines && q.err == nil)
	if errs.Nest(err, "couponCode"); len(errs) > 0 {
		return nil, errs
	}

	for _, step := range []func(){q.applyPromotion, q.applyDiscount, func() { q.applyCoupon(coupon) }, q.addFees, q.addTax} {
		if q.err == nil {
			step()
		}
	}
	if total := q.quote.TotalInCents; q.err == nil && total < 0 {
		return nil, models.Errorf(models.CodeInvalid, "lines", "the total would be %s; credits may bring it down to zero, and no further", s.amountText(total))
	}
	q.addDeposit()
	if q.addInstalments(); q.err != nil {
		return nil, models.Under(tooLarge("the quote"), "lines")
	}
	return q.quote, nil
}

// converted returns an amount of the catalog in the quote's currency.
func (q *quoter) converted(amount money.Cents) money.Cents {
	return q.of(q.snapshot.market.rounded(amount))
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
