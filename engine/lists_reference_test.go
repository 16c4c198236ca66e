package engine_test

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// This file prices by lists and in currencies as naively as the rules are written: it scans every list and entry for each price.
// Its shops are simple in all else. Each rule covers the whole rental, and a rate card is a first day and an extra one.

// naiveSale is a shop, with who is buying there for some days.
type naiveSale struct {
	models.Catalog
	groups   []string
	currency string
	at       models.Instant
	days     int
	quoted   map[string]int // the pieces of each group, in a quote
}

type naiveOffer struct {
	list       *models.PriceList
	fixed      *models.PriceListEntry
	percentage *money.Decimal
}

func byID[T models.Record](records []T, id string) (found T) {
	if i := slices.IndexFunc(records, func(record T) bool { return record.Metadata().ID == id }); i >= 0 {
		found = records[i]
	}
	return found
}

func whole(n *big.Rat) money.Cents {
	rounded, _ := new(big.Int).SetString(n.FloatString(0), 10)
	return money.Cents(rounded.Int64())
}

func cents(amount money.Cents) *big.Rat { return fraction(int64(amount)) }

func shareOf(amount money.Cents, percentage *money.Decimal) money.Cents {
	return whole(over(times(cents(amount), fraction(*percentage)), fraction(100)))
}

// rate is the cents of the sale's currency for one of the catalog's.
func (n *naiveSale) rate() *big.Rat {
	unit := map[string]int{"JPY": 1, "EUR": 100, "CHF": 100, "KWD": 1000}
	if other := n.Settings.OtherCurrency(n.currency); other != nil {
		return over(times(fraction(other.ExchangeRate), fraction(unit[n.currency])), fraction(unit[n.Settings.Currency]))
	}
	return fraction(1)
}

func (n *naiveSale) converted(amount money.Cents) money.Cents {
	return whole(times(cents(amount), n.rate()))
}

func (n *naiveSale) isForCustomer(list *models.PriceList) bool {
	return len(list.CustomerGroups) == 0 || slices.ContainsFunc(list.CustomerGroups, func(group string) bool {
		return slices.ContainsFunc(n.groups, func(own string) bool { return strings.EqualFold(own, group) })
	})
}

// obstacle is "" for a list that holds. Each validity ends at 23:59:59.
func (n *naiveSale) obstacle(list *models.PriceList) string {
	switch {
	case list.ValidFrom != nil && n.at < *list.ValidFrom, list.ValidTill != nil && n.at > *list.ValidTill:
		return "OUTSIDE_DATES"
	case !n.isForCustomer(list):
		return "OTHER_CUSTOMERS"
	case list.Currency != nil && *list.Currency != n.currency:
		return "OTHER_CURRENCY"
	}
	return ""
}

func (n *naiveSale) inTurn() []*models.PriceList {
	lists := slices.DeleteFunc(slices.Clone(n.PriceLists), (*models.PriceList).Archived)
	slices.SortStableFunc(lists, func(a, b *models.PriceList) int { return b.Priority - a.Priority })
	return lists
}

func (n *naiveSale) entriesFor(list *models.PriceList, subjects ...string) []*models.PriceListEntry {
	return slices.DeleteFunc(slices.Clone(n.PriceListEntries), func(e *models.PriceListEntry) bool {
		return e.PriceListID != list.ID || !slices.Contains(subjects, *cmp.Or(e.ProductID, e.ProductGroupID))
	})
}

func suits(e *models.PriceListEntry, group *models.ProductGroup) bool {
	return e.Percentage != nil || (e.Rates != nil) == (group.PriceType == models.PriceByRateCard) && (e.QuantityPrices != nil) == (group.PriceType == models.PriceByRunSize)
}

func (n *naiveSale) offerOf(list *models.PriceList, item *models.Product, quantity int) naiveOffer {
	group := byID(n.ProductGroups, item.ProductGroupID)
	for _, subject := range []string{item.ID, group.ID} {
		var best *models.PriceListEntry
		for _, e := range n.entriesFor(list, subject) {
			if suits(e, group) && e.MinQuantity <= cmp.Or(n.quoted[subject], quantity) && (best == nil || e.MinQuantity > best.MinQuantity) {
				best = e
			}
		}
		if best != nil && best.Percentage != nil {
			return naiveOffer{list: list, percentage: best.Percentage}
		} else if best != nil {
			return naiveOffer{list: list, fixed: best}
		}
	}
	if list.Percentage == nil || list.Percentage.Sign() < 0 && !group.Discountable {
		return naiveOffer{}
	}
	return naiveOffer{list: list, percentage: list.Percentage}
}

func (n *naiveSale) winner(item *models.Product, quantity int) naiveOffer {
	for _, list := range n.inTurn() {
		if offer := n.offerOf(list, item, quantity); n.obstacle(list) == "" && offer.list != nil {
			return offer
		}
	}
	return naiveOffer{}
}

func (n *naiveSale) losers(item *models.Product, quantity int) string {
	var own, others []string
	group, winner, passed := byID(n.ProductGroups, item.ProductGroupID), n.winner(item, quantity).list, false
	for _, list := range n.inTurn() {
		entries, reason := n.entriesFor(list, item.ID, group.ID), n.obstacle(list)
		switch passed = passed || list == winner; {
		case list == winner || len(entries) == 0 && list.Percentage == nil:
			continue
		case reason != "":
		case n.offerOf(list, item, quantity).list == nil && slices.ContainsFunc(entries, func(e *models.PriceListEntry) bool { return suits(e, group) }):
			reason = "TOO_FEW"
		case passed:
			reason = "OUTRANKED"
		default:
			reason = "NO_OFFER"
		}
		if n.isForCustomer(list) {
			own = append(own, list.Name+" "+reason)
		} else {
			others = append(others, list.Name+" "+reason)
		}
	}
	return strings.Join(append(own, others...), ", ")
}

func (o naiveOffer) on(part money.Cents) money.Cents {
	if o.percentage == nil {
		return part
	}
	return whole(over(times(cents(part), sum(fraction(100), fraction(*o.percentage))), fraction(100)))
}

// source returns the product as the offer prices it, and the rate for those amounts.
func (n *naiveSale) source(item *models.Product, o naiveOffer) (*models.Product, *big.Rat) {
	if o.fixed == nil {
		return item, n.rate()
	}
	listed := &models.Product{BasePriceInCents: *cmp.Or(o.fixed.BasePriceInCents, new(money.Cents)), Rates: o.fixed.Rates, QuantityPrices: o.fixed.QuantityPrices}
	if o.list.Currency != nil {
		return listed, fraction(1)
	}
	return listed, n.rate()
}

func (n *naiveSale) lastSteps(price money.Cents, o naiveOffer) money.Cents {
	var rounding *models.PriceRounding
	if other := n.Settings.OtherCurrency(n.currency); other != nil && (o.fixed == nil || o.list.Currency == nil) {
		rounding = other.Rounding
	}
	if o.on(price) != price && o.list.Rounding != nil && *cmp.Or(o.list.Currency, &n.Settings.Currency) == n.currency {
		rounding = o.list.Rounding
	}
	if rounding == nil {
		return o.on(price)
	}
	return must(rounding.Round(o.on(price)))
}

// ofOne returns the period price, and the price of one.
func (n *naiveSale) ofOne(item *models.Product, o naiveOffer) (period, each money.Cents) {
	group := byID(n.ProductGroups, item.ProductGroupID)
	source, rate := n.source(item, o)
	switch group.PriceType {
	case models.PriceByRateCard:
		period = whole(times(cents(source.Rates[0].PriceInCents+source.Rates[1].PriceInCents*money.Cents(n.days-1)), rate))
	case models.PriceSimple:
		period = whole(times(cents(source.BasePriceInCents*money.Cents(n.days)), rate))
	default:
		period = whole(times(cents(source.BasePriceInCents), rate))
	}
	each = period
	for _, r := range n.PriceRulesets[0].PriceRules {
		switch {
		case group.PriceRulesetID == nil:
		case r.Value != nil:
			each += shareOf(period, r.Value)
		case r.AmountInCents != nil:
			each += n.converted(*r.AmountInCents)
		case len(item.SeasonPrices) > 0:
			each += whole(times(cents(period), difference(over(cents(item.SeasonPrices[0].BasePriceInCents), cents(item.BasePriceInCents)), fraction(1))))
		}
		each = max(each, 0)
	}
	return period, n.lastSteps(each, o)
}

func rowPrice(r *models.QuantityPrice, quantity int, rate *big.Rat) money.Cents {
	return whole(times(sum(cents(r.PriceInCents), over(times(fraction(r.PricePerQtyInCents), fraction(quantity)), fraction(r.Qty))), rate))
}

// configured returns nil if there is no price. Each option has one row or one measure price, and any that is of the total comes last.
func (n *naiveSale) configured(item *models.Product, quantity int, options []*models.Option, o naiveOffer) *money.Cents {
	measured := func(prices []*models.MeasurePrice) money.Cents {
		return o.on(whole(times(times(fraction(prices[0].Tiers[0].UnitPriceInCents), fraction(quantity)), n.rate())))
	}
	var base money.Cents
	if source, rate := n.source(item, o); byID(n.ProductGroups, item.ProductGroupID).PriceType != models.PriceByRunSize {
		_, each := n.ofOne(item, o)
		base = each * money.Cents(quantity)
	} else if r := rowOf(source.QuantityPrices, quantity); r != nil {
		base = n.lastSteps(rowPrice(r, quantity, rate), o)
	} else {
		return nil
	}
	if item.MeasurePrices != nil {
		base += measured(item.MeasurePrices)
	}
	total := base
	for _, chosen := range options {
		switch {
		case chosen.MeasurePrices != nil:
			total += measured(chosen.MeasurePrices)
		case chosen.Prices[0].OfTotal:
			total += shareOf(total, chosen.Prices[0].Percentage)
		case chosen.Prices[0].Percentage != nil:
			total += shareOf(base, chosen.Prices[0].Percentage)
		default:
			total += o.on(rowPrice(chosen.Prices[0], quantity, n.rate()))
		}
	}
	return &total
}

func (n *naiveSale) productsOf(groupID string) []*models.Product {
	return slices.DeleteFunc(slices.Clone(n.Products), func(p *models.Product) bool { return p.ProductGroupID != groupID })
}

// cheapest takes the oldest on a tie.
func (n *naiveSale) cheapest(among []*models.Product, quantity int) (item *models.Product, price money.Cents) {
	for _, candidate := range among {
		if _, each := n.ofOne(candidate, n.winner(candidate, quantity)); item == nil || each < price {
			item, price = candidate, each
		}
	}
	return item, price
}

// kit returns the price of one of some bundles, and the deposits of all their products.
func (n *naiveSale) kit(b *models.Bundle, quantity int) (price, deposits money.Cents) {
	for _, part := range b.BundleItems {
		among := n.productsOf(part.ProductGroupID)
		if part.ProductID != nil {
			among = []*models.Product{byID(n.Products, *part.ProductID)}
		}
		item, each := n.cheapest(among, part.Quantity*quantity)
		price += whole(over(times(cents(each), difference(fraction(100), fraction(part.DiscountPercentage))), fraction(100))) * money.Cents(part.Quantity)
		deposits += n.converted(item.DepositInCents) * money.Cents(part.Quantity*quantity)
	}
	return price, deposits
}

func (n *naiveSale) withoutLists() *naiveSale {
	regular := *n
	regular.PriceLists = nil
	return &regular
}
