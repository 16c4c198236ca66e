package engine

import (
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// checkFeeChoices holds each fee that the input names to the mode that its list is for.
func (q *quoter) checkFeeChoices() error {
	var errs models.Errors
	check := func(field string, ids []string, mode models.FeeMode, verb string) {
		for i, id := range ids[:min(len(ids), models.MaxParts)] {
			q.snapshot.meter.Spend(budget.Record)
			fee, err := Live[*models.Fee](q.snapshot, id)
			if err == nil && mode != "" && fee.Mode != mode {
				err = models.Errorf(models.CodeInvalid, "", "the fee %q has the mode %s, and only one that is %s can be %s", fee.Name, fee.Mode, mode, verb)
			}
			errs.Nest(err, field, i)
		}
	}
	check("feeIds", q.input.FeeIDs, models.FeeOptIn, "chosen")
	check("declinedFeeIds", q.input.DeclinedFeeIDs, models.FeeOptOut, "declined")
	check("waivedFeeIds", q.input.WaivedFeeIDs, "", "")
	return errs.Err()
}

func (q *quoter) wants(fee *models.Fee) bool {
	input := q.input
	q.snapshot.meter.Spend(budget.Record + len(input.FeeIDs) + len(input.DeclinedFeeIDs) + len(input.WaivedFeeIDs))
	return (fee.Mode != models.FeeOptIn || slices.Contains(input.FeeIDs, fee.ID)) &&
		!slices.Contains(input.DeclinedFeeIDs, fee.ID) && !slices.Contains(input.WaivedFeeIDs, fee.ID)
}

// addFees adds each live fee that applies, oldest first. No fee is in another's base.
func (q *quoter) addFees() {
	var lines lineSet
	s, lineCount := q.snapshot, len(q.amounts)
	live := s.indexes.get(underID(kinds.Fees), "")
	for n, l := range live {
		found := s.get(kinds.Fees, l.id)
		fee := found.record.(*models.Fee)
		if !q.wants(fee) {
			continue
		}
		if q.pick(&lines, found.prepared.(*scope), anyLine); len(lines.at) == 0 {
			continue
		}
		applied := q.priceFee(fee, lines)
		if fee.TopUpToInCents != nil && applied.PriceInCents == 0 || q.err != nil {
			continue
		}
		if len(lines.at) < lineCount {
			s.meter.Spend(len(lines.at) * budget.Record)
			for _, i := range lines.at {
				q.amounts[i].line.InFees = append(q.amounts[i].line.InFees, len(q.quote.Fees))
			}
		}
		applied.Taxed = q.taxedPartsOf(fee, applied.PriceInCents, lines)
		for _, part := range applied.Taxed {
			q.amounts = append(q.amounts, taxable{TaxedAmount: part})
		}
		q.quote.Fees = append(slices.Grow(q.quote.Fees, len(live)-n), applied)
		q.add(&q.quote.FeesInCents, applied.PriceInCents)
	}
}

// inBaseOf returns what a line adds to a fee's base.
func (t *taxable) inBaseOf(fee *models.Fee) money.Cents {
	if fee.BeforeDiscounts {
		return t.line.PriceInCents
	}
	return t.AmountInCents
}

func (q *quoter) priceFee(fee *models.Fee, lines lineSet) models.AppliedFee {
	q.snapshot.meter.Spend(2 * budget.Detail)
	var base money.Cents
	for _, i := range lines.at {
		q.add(&base, q.amounts[i].inBaseOf(fee))
	}
	base = max(base, 0)
	applied := models.AppliedFee{
		FeeID: fee.ID, Name: fee.Name, Currency: q.quote.Currency, BaseInCents: base, BeforeDiscounts: fee.BeforeDiscounts, Pieces: lines.pieces,
	}
	add := func(part models.FeePart) {
		applied.Parts = append(applied.Parts, part)
		q.add(&applied.PriceInCents, part.AmountInCents)
	}
	// with takes a step for one of the fee's amounts, if it has that one and the step has an effect.
	with := func(kind models.FeePartKind, stored *money.Cents, step func(stated money.Cents) (adds money.Cents, hasEffect bool)) {
		if stored != nil {
			stated := q.converted(*stored)
			if adds, hasEffect := step(stated); hasEffect {
				add(models.FeePart{Kind: kind, StatedInCents: stated, AmountInCents: adds})
			}
		}
	}

	with(models.FeePartTopUpTo, fee.TopUpToInCents, func(least money.Cents) (money.Cents, bool) { return least - base, base < least })
	with(models.FeePartWaivedFrom, fee.WaivedFromInCents, func(from money.Cents) (money.Cents, bool) { return 0, base >= from })
	if len(applied.Parts) > 0 {
		return applied
	}
	with(models.FeePartAmount, fee.AmountInCents, func(amount money.Cents) (money.Cents, bool) { return amount, true })
	with(models.FeePartPerPiece, fee.PerPieceInCents, func(each money.Cents) (money.Cents, bool) { return q.of(each.Times(lines.pieces)), true })
	if fee.Percentage != nil {
		add(models.FeePart{Kind: models.FeePartPercentage, Percentage: fee.Percentage, AmountInCents: q.of(base.Percent(*fee.Percentage))})
	}
	price := &applied.PriceInCents
	with(models.FeePartAtLeast, fee.AtLeastInCents, func(least money.Cents) (money.Cents, bool) { return least - *price, *price < least })
	with(models.FeePartAtMost, fee.AtMostInCents, func(most money.Cents) (money.Cents, bool) { return most - *price, *price > most })
	return applied
}

// taxedPartsOf divides a fee's price over the tax categories.
func (q *quoter) taxedPartsOf(fee *models.Fee, price money.Cents, lines lineSet) (parts []models.TaxedAmount) {
	if !fee.TaxFollowsLines {
		return []models.TaxedAmount{{TaxCategoryID: q.categoryOf(fee.Taxable, fee.TaxCategoryID), AmountInCents: price}}
	}
	over := slices.DeleteFunc(slices.Clone(lines.at), func(i int) bool { return q.amounts[i].isCredit })
	if len(over) == 0 {
		over = lines.at // with nothing but credits, it must still be taxed as something
	}
	weights := make([]int64, len(over))
	for n, i := range over {
		weights[n] = int64(max(q.amounts[i].inBaseOf(fee), 0))
	}
	q.snapshot.meter.Spend(len(over) * budget.Record)
	for n, share := range price.Spread(weights) {
		parts = q.addByCategory(parts, models.TaxedAmount{TaxCategoryID: q.amounts[over[n]].TaxCategoryID, AmountInCents: share})
	}
	return parts
}
