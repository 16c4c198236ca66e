package engine

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
)

// market is a [models.PriceContext], resolved on one snapshot. It never changes.
type market struct {
	groups []string
	asked  string // the code of a currency, or "" for the catalog's
	conversion
	unoffered bool           // that currency has no price
	own       []listedPrices // the live lists for these customers, in the order in which they are tried
	holding   []listedPrices // those of them that hold
	quoted    map[string]int // in a quote: its pieces of each product group
}

type listedPrices struct {
	*models.PriceList
	entries *entryTree
}

// regularMarket has no lists, and the catalog's currency.
var regularMarket = &market{}

// InContext returns s for some customers, in a currency, and for orders at a time. What the context
// leaves out, or a nil one, stays as s has it: at first no customer groups, and the catalog's currency.
func (s *Snapshot) InContext(context *models.PriceContext) (*Snapshot, error) {
	if context.IsEmpty() {
		return s, nil
	}
	var errs models.Errors
	errs.Nest(context.Validate())
	view, groups := *s, s.market.groups
	if len(context.CustomerGroups) > 0 && len(errs) == 0 {
		groups = models.TidyGroups(context.CustomerGroups)
	}
	if context.At != nil {
		view.orderedAt, view.hasOrderTime = s.settings.Time(*context.At).Unix(), true
	}
	view.resolve(groups, cmp.Or(models.CurrencyCode(valueOr(context.Currency, "")), s.market.asked))
	if errs.Nest(view.checkCurrency(), "currency"); len(errs) > 0 {
		return nil, errs
	}
	s.meter.Spend(budget.Price + len(view.market.own)*budget.Record)
	return &view, nil
}

// resolve finds the lists and the exchange rate, for a snapshot that is not shared yet.
func (s *Snapshot) resolve(groups []string, currency string) {
	everybody := s.indexes.get(underID(kinds.PriceLists), "")
	if len(groups)+len(everybody) == 0 && currency == "" {
		s.market = regularMarket
		return
	}
	m := &market{groups: groups, asked: currency}
	if s.market = m; currency != "" && currency != s.settings.Currency {
		m.conversion = conversionTo(s.settings.OtherCurrency(currency), s.settings)
		m.unoffered = m.to == nil
	}
	add := func(links []link) {
		for _, l := range links {
			m.own = append(m.own, listedPrices{Get[*models.PriceList](s, l.id), s.entriesOf(l.id)})
		}
	}
	add(everybody)
	for _, group := range groups {
		add(s.indexes.get(underID(kinds.PriceLists), models.NameKey(group)))
	}
	slices.SortFunc(m.own, func(a, b listedPrices) int { return compareRank(a.PriceList, b.PriceList) })
	m.own = slices.Compact(m.own)
	m.holding = slices.DeleteFunc(slices.Clone(m.own), func(l listedPrices) bool {
		return !s.isInDates(l.ValidFrom, l.ValidTill) || !s.isInCurrency(l.PriceList)
	})
}

// compareRank puts lists in the order in which they are tried.
func compareRank(a, b *models.PriceList) int {
	return cmp.Or(cmp.Compare(b.Priority, a.Priority), linkTo(a).compare(linkTo(b)))
}

// isInDates is false for a validity with any date if there is no time of the order.
func (s *Snapshot) isInDates(validFrom, validTill *models.Instant) bool {
	if validFrom == nil && validTill == nil {
		return true
	}
	from, till := s.validity(validFrom, validTill)
	return s.hasOrderTime && from <= s.orderTime() && s.orderTime() < till
}

// validity returns the first moment at which something with dates is valid, and the first at which it no longer is.
func (s *Snapshot) validity(validFrom, validTill *models.Instant) (from, till models.Instant) {
	const never = models.Instant(1 << 62)
	if validTill == nil {
		return valueOr(validFrom, -never), never
	}
	return valueOr(validFrom, -never), s.settings.EndOfValidity(*validTill)
}

func (s *Snapshot) isInCurrency(list *models.PriceList) bool {
	return list.Currency == nil || *list.Currency == s.currency()
}

// currency returns the code of the currency that prices are in.
func (s *Snapshot) currency() string { return cmp.Or(s.market.asked, s.settings.Currency) }

func (s *Snapshot) checkCurrency() error {
	if s.market == nil || !s.market.unoffered {
		return nil
	}
	codes := []string{s.settings.Currency}
	for _, other := range s.settings.CurrencyList() {
		codes = append(codes, other.Code)
	}
	return models.Errorf(models.CodeNoPrice, "", "there are no prices in %.20q; the currencies on offer are %s", s.market.asked, strings.Join(codes, ", "))
}

// PriceListsFor returns the live lists that name a customer group, or with "" those that name none, oldest first.
func (s *Snapshot) PriceListsFor(customerGroup string) []*models.PriceList {
	return linkedRecords[*models.PriceList](s, kinds.PriceLists, underID, models.NameKey(customerGroup))
}
