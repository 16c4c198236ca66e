package engine_test

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file is the rules of docs/quotes.md and docs/orders.md in exact fractions. It takes from
// the engine only what each product would cost, which the other references check.

func timesAll(factors ...any) *big.Rat {
	result := big.NewRat(1, 1)
	for _, factor := range factors {
		result.Mul(result, fraction(factor))
	}
	return result
}

// naiveSpread hands out the cents that are left one by one, each to the share that is furthest behind.
func naiveSpread(amount money.Cents, weights []*big.Rat) []money.Cents {
	total, shares, behind := new(big.Rat), make([]money.Cents, len(weights)), make([]*big.Rat, len(weights))
	for _, weight := range weights {
		total.Add(total, weight)
	}
	if len(weights) == 0 {
		return nil
	} else if total.Sign() == 0 {
		return naiveSpread(amount, slices.Repeat([]*big.Rat{fraction(1)}, len(weights)))
	}
	sign := money.Cents(cmp.Compare(amount, 0))
	left := amount * sign
	for i, weight := range weights {
		behind[i] = timesAll(amount*sign, weight, new(big.Rat).Inv(total))
		shares[i] = money.Cents(new(big.Int).Div(behind[i].Num(), behind[i].Denom()).Int64())
		behind[i].Sub(behind[i], fraction(shares[i]))
		left -= shares[i]
	}
	for range left {
		i := slices.Index(behind, slices.MaxFunc(behind, (*big.Rat).Cmp))
		shares[i], behind[i] = shares[i]+1, fraction(-1)
	}
	for i := range shares {
		shares[i] *= sign
	}
	return shares
}

type naiveLine struct {
	group                                   *models.ProductGroup
	category                                string
	pieces                                  int
	price                                   money.Cents
	off                                     [3]money.Cents // promotion, discount and coupon
	discountable, credit, adjusted, special bool
}

func (l *naiveLine) left() money.Cents { return l.price - l.off[0] - l.off[1] - l.off[2] }

func (l *naiveLine) isIn(scope *models.LineScope) bool {
	if scope == nil {
		return true
	}
	return (len(scope.ProductGroupIDs) == 0 || l.group != nil && slices.Contains(scope.ProductGroupIDs, l.group.ID)) &&
		(len(scope.ProductTypes) == 0 || l.group != nil && slices.Contains(scope.ProductTypes, l.group.ProductType))
}

type naiveLines []*naiveLine

func (all naiveLines) where(holds func(*naiveLine) bool) naiveLines {
	return slices.DeleteFunc(slices.Clone(all), func(l *naiveLine) bool { return !holds(l) })
}

func (all naiveLines) discountableIn(scope *models.LineScope) naiveLines {
	return all.where(func(l *naiveLine) bool { return l.discountable && l.isIn(scope) })
}

func (all naiveLines) sum(of func(*naiveLine) money.Cents) (sum money.Cents, pieces int) {
	for _, l := range all {
		sum, pieces = sum+of(l), pieces+l.pieces
	}
	return sum, pieces
}

func (all naiveLines) spread(amount money.Cents, by func(*naiveLine) money.Cents) []money.Cents {
	var weights []*big.Rat
	for _, l := range all {
		weights = append(weights, fraction(by(l)))
	}
	return naiveSpread(amount, weights)
}

func wholePrice(l *naiveLine) money.Cents { return l.price }

// naiveOrder is one quote on one catalog.
type naiveOrder struct {
	catalog models.Catalog
	input   *models.QuoteInput
	rate    string // cents of the quote's currency for one of the catalog's
	lines   naiveLines
	taxed   naiveLines // the lines, and then the fees
}

func (o *naiveOrder) converted(amount *money.Cents) money.Cents {
	return rounded(timesAll(*cmp.Or(amount, new(money.Cents)), o.rate))
}

func (o *naiveOrder) category(taxable bool, own *string) string {
	if !taxable {
		return ""
	}
	return *cmp.Or(own, o.catalog.Settings.DefaultTaxCategoryID, new(""))
}

// addLine takes the engine's price of a product's or bundle's line without its adjustment.
func (o *naiveOrder) addLine(input *models.QuoteLineInput, plain *models.QuoteLine) {
	var own naiveLines
	if input.ItemID == nil {
		credit := *input.PriceEachInCents < 0
		own = naiveLines{{
			pieces: input.Quantity, price: rounded(timesAll(*input.PriceEachInCents, input.Quantity, cmp.Or(input.Units, new(dec("1"))))), credit: credit,
			discountable: !credit && *cmp.Or(input.Discountable, new(true)), category: o.category(*cmp.Or(input.Taxable, new(true)), input.TaxCategoryID),
		}}
	}
	for _, l := range append([]*models.QuoteLine{plain}, plain.Children...) {
		if p := byID(o.catalog.Products, *cmp.Or(l.ItemID, new(""))); p != nil {
			g := byID(o.catalog.ProductGroups, p.ProductGroupID)
			own = append(own, &naiveLine{
				group: g, pieces: l.Quantity, price: l.PriceInCents, discountable: g.Discountable, category: o.category(g.Taxable, g.TaxCategoryID),
				special: l.PriceList != nil && len(byID(o.catalog.PriceLists, l.PriceList.PriceListID).CustomerGroups) > 0,
			})
		}
	}
	would, _ := own.sum(wholePrice)
	difference := *cmp.Or(input.AgreedPriceInCents, &would) - would - rounded(timesAll(would, cmp.Or(input.DiscountPercentage, new(money.Decimal)), "0.01"))
	for i, share := range own.spread(difference, func(l *naiveLine) money.Cents { return max(l.price, 0) }) {
		own[i].price += share
		own[i].adjusted = input.AgreedPriceInCents != nil || input.DiscountPercentage != nil && input.DiscountPercentage.Sign() > 0
	}
	o.lines = append(o.lines, own...)
}

func worthOn(on naiveLines, percentage *money.Decimal, amount money.Cents) money.Cents {
	sum, _ := on.sum((*naiveLine).left)
	if percentage != nil {
		return rounded(timesAll(sum, percentage, "0.01"))
	}
	return min(amount, sum)
}

func takeOffNaively(step int, on naiveLines, percentage *money.Decimal, amount money.Cents) {
	for i, share := range on.spread(worthOn(on, percentage, amount), (*naiveLine).left) {
		on[i].off[step] = share
	}
}

func (o *naiveOrder) holds(p *models.Promotion) bool {
	isForThem := len(p.CustomerGroups) == 0
	for _, group := range o.input.Context.CustomerGroups {
		isForThem = isForThem || slices.ContainsFunc(p.CustomerGroups, func(own string) bool { return strings.EqualFold(own, group) })
	}
	return !p.Archived() && isForThem && (p.ValidFrom == nil || !now.Before(p.ValidFrom.Time())) && (p.ValidTill == nil || now.Before(p.ValidTill.Time())) &&
		len(o.lines.discountableIn(p.Scope)) > 0
}

func (o *naiveOrder) promote() string {
	var said []string
	best, bestWorth, take := -1, money.Cents(-1), func() string { return "none" }
	for _, p := range o.catalog.Promotions {
		if !o.holds(p) {
			continue
		}
		own := o.lines.discountableIn(p.Scope).where(func(l *naiveLine) bool { return !l.adjusted && (!l.special || len(p.CustomerGroups) > 0) })
		sum, pieces := own.sum(wholePrice)
		lacks, few := o.converted(p.MinimumInCents)-sum, "null"
		if p.MinQuantity != nil && pieces < *p.MinQuantity {
			few = fmt.Sprint(*p.MinQuantity - pieces)
		}
		switch worth := worthOn(own, p.Percentage, o.converted(p.AmountInCents)); {
		case lacks > 0:
			said = append(said, fmt.Sprint(p.Name, " BELOW_MINIMUM ", lacks, " ", few))
		case few != "null":
			said = append(said, p.Name+" TOO_FEW null "+few)
		default:
			if said = append(said, p.Name+" OUTDONE null null"); worth > bestWorth {
				best, bestWorth, take = len(said)-1, worth, func() string {
					takeOffNaively(0, own, p.Percentage, o.converted(p.AmountInCents))
					return fmt.Sprintf("%s %d of %d", p.Name, worth, sum)
				}
			}
		}
	}
	if best >= 0 {
		said = slices.Delete(said, best, best+1)
	}
	return strings.TrimSuffix(take()+"; "+strings.Join(said, ", "), "; ")
}

func (o *naiveOrder) priceOf(f *models.Fee, base money.Cents, pieces int) money.Cents {
	price := rounded(new(big.Rat).Add(fraction(o.converted(f.AmountInCents)+o.converted(f.PerPieceInCents)*money.Cents(pieces)),
		timesAll(base, cmp.Or(f.Percentage, new(money.Decimal)), "0.01")))
	if price = max(price, o.converted(f.AtLeastInCents)); f.AtMostInCents != nil {
		price = min(price, o.converted(f.AtMostInCents))
	}
	if f.WaivedFromInCents != nil && base >= o.converted(f.WaivedFromInCents) {
		return 0
	}
	return price + max(o.converted(f.TopUpToInCents)-base, 0)
}

func (o *naiveOrder) addFees() string {
	var said []string
	for _, f := range o.catalog.Fees {
		own, adds := o.lines.where(func(l *naiveLine) bool { return l.isIn(f.Scope) }), (*naiveLine).left
		wanted := map[models.FeeMode]bool{
			models.FeeAlways: true, models.FeeOptOut: !slices.Contains(o.input.DeclinedFeeIDs, f.ID), models.FeeOptIn: slices.Contains(o.input.FeeIDs, f.ID),
		}[f.Mode]
		if f.BeforeDiscounts {
			adds = wholePrice
		}
		sum, pieces := own.sum(adds)
		price := o.priceOf(f, max(sum, 0), pieces)
		if f.Archived() || len(own) == 0 || !wanted || slices.Contains(o.input.WaivedFeeIDs, f.ID) || f.TopUpToInCents != nil && price == 0 {
			continue
		}
		said = append(said, fmt.Sprintf("%s %d of %d", f.Name, price, max(sum, 0)))
		if !f.TaxFollowsLines {
			o.taxed = append(o.taxed, &naiveLine{price: price, category: o.category(f.Taxable, f.TaxCategoryID)})
			continue
		}
		if charged := own.where(func(l *naiveLine) bool { return !l.credit }); len(charged) > 0 {
			own = charged
		}
		for i, share := range own.spread(price, func(l *naiveLine) money.Cents { return max(adds(l), 0) }) {
			o.taxed = append(o.taxed, &naiveLine{price: share, category: own[i].category})
		}
	}
	return strings.Join(said, ", ")
}

func (o *naiveOrder) ratesOf(categoryID string) []*models.TaxRate {
	category := cmp.Or(byID(o.catalog.TaxCategories, categoryID), &models.TaxCategory{})
	for _, r := range category.RegionalRates {
		if o.input.TaxRegion != nil && strings.EqualFold(r.Region, *o.input.TaxRegion) {
			return r.TaxRates
		}
	}
	return category.TaxRates
}

func naiveIncluded(sum money.Cents, rates []*models.TaxRate) (amounts []money.Cents) {
	plain, whole, distinct := fraction(100), fraction(100), map[string]bool{}
	for _, r := range rates {
		if !r.Compound {
			plain.Add(plain, fraction(r.Percentage))
		}
	}
	var countsAs []*big.Rat
	for i, r := range rates {
		if countsAs = append(countsAs, fraction(r.Percentage)); r.Compound {
			countsAs[i] = timesAll(r.Percentage, plain, "0.01")
		}
		whole.Add(whole, countsAs[i])
		distinct[countsAs[i].String()] = true
	}
	if len(distinct) == len(rates) {
		return naiveSpread(rounded(timesAll(sum, new(big.Rat).Sub(whole, fraction(100)), new(big.Rat).Inv(whole))), countsAs)
	}
	for _, r := range countsAs {
		amounts = append(amounts, rounded(timesAll(sum, r, new(big.Rat).Inv(whole))))
	}
	return amounts
}

func naiveTaxes(sum money.Cents, rates []*models.TaxRate, included bool) (net money.Cents, values []models.TaxValue) {
	net, amounts := sum, naiveIncluded(sum, rates)
	var plain money.Cents
	for i, r := range rates {
		if included {
			net -= amounts[i]
		} else {
			amounts[i] = rounded(timesAll(sum, r.Percentage, "0.01"))
		}
		if !r.Compound {
			plain += amounts[i]
		}
	}
	for i, r := range rates {
		value := models.TaxValue{Name: r.Name, BaseInCents: net, TaxInCents: amounts[i]}
		if r.Compound {
			if value.BaseInCents += plain; !included {
				value.TaxInCents = rounded(timesAll(value.BaseInCents, r.Percentage, "0.01"))
			}
		}
		values = append(values, value)
	}
	return net, values
}

func (o *naiveOrder) addTax() *models.QuoteCalculation {
	q, done := &models.QuoteCalculation{}, map[string]bool{}
	for _, first := range o.taxed {
		if done[first.category] {
			continue
		}
		done[first.category] = true
		sum, _ := o.taxed.where(func(l *naiveLine) bool { return l.category == first.category }).sum((*naiveLine).left)
		net, values := naiveTaxes(sum, o.ratesOf(first.category), o.catalog.Settings.TaxMode == models.TaxInclusive)
		if q.NetInCents, q.TotalInCents = q.NetInCents+net, q.TotalInCents+net; !o.input.TaxExempt {
			q.TaxValues = append(q.TaxValues, values...)
		}
	}
	for _, value := range q.TaxValues {
		q.TotalInCents += value.TaxInCents
	}
	return q
}

func (o *naiveOrder) divide(total money.Cents) (amounts []money.Cents) {
	terms, rate := o.input.Instalments, "1"
	if terms == nil {
		terms, rate = o.catalog.Settings.InstalmentList(), o.rate
	}
	left := total
	for _, term := range terms {
		amount := left
		if term.Percentage != nil {
			amount = min(left, rounded(timesAll(total, term.Percentage, "0.01")))
		} else if term.AmountInCents != nil {
			amount = min(left, rounded(timesAll(*term.AmountInCents, rate)))
		}
		amounts, left = append(amounts, amount), left-amount
	}
	return amounts
}

// words gives what [allAmounts] does, or the problem.
func (o *naiveOrder) words(plain *models.QuoteCalculation) string {
	for i, line := range o.input.Lines {
		o.addLine(line, plain.Lines[i])
	}
	promoted := o.promote()
	takeOffNaively(1, o.lines.discountableIn(nil), o.input.DiscountPercentage, *cmp.Or(o.input.DiscountInCents, new(money.Cents)))
	if c := byID(o.catalog.Coupons, *cmp.Or(o.input.CouponCode, new(""))); c != nil {
		if !c.Scope.IsEmpty() && len(o.lines.discountableIn(c.Scope)) == 0 {
			return "COUPON_REJECTED couponCode"
		}
		takeOffNaively(2, o.lines.discountableIn(c.Scope), c.Percentage, o.converted(c.AmountInCents))
	}
	o.taxed = slices.Clone(o.lines)
	charged := o.addFees()
	q := o.addTax()
	if q.TotalInCents < 0 {
		return "INVALID lines"
	}
	return fmt.Sprintln(each(o.lines, func(l *naiveLine) string { return fmt.Sprint(l.price, l.off) }), promoted, charged, taxes(q), o.divide(q.TotalInCents))
}

func leavesOf(q *models.QuoteCalculation) (leaves []*models.QuoteLine) {
	for _, l := range q.Lines {
		if leaves = append(leaves, l.Children...); len(l.Children) == 0 {
			leaves = append(leaves, l)
		}
	}
	return leaves
}

func allAmounts(q *models.QuoteCalculation) string {
	var due []money.Cents
	for _, instalment := range q.Instalments {
		due = append(due, instalment.AmountInCents)
	}
	return fmt.Sprintln(each(leavesOf(q), func(l *models.QuoteLine) string {
		return fmt.Sprint(l.PriceInCents, [3]money.Cents{l.PromotionInCents, l.DiscountInCents, l.CouponInCents})
	}), promotions(q), fees(q), taxes(q), due)
}
