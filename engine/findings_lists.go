package engine

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func (in *inspector) inspectLists() {
	rivals := map[string][]*models.PriceList{} // those with a percentage, by a customer group's key, in the order in which they are tried
	keys := map[*models.PriceList][]string{}
	for _, list := range in.rankedLists() {
		if keys[list] = kinds.PriceLists.Under(list); list.Percentage != nil {
			for _, key := range keys[list] {
				rivals[key] = append(rivals[key], list)
			}
		}
		slices.Sort(keys[list])
	}
	for _, list := range All[*models.PriceList](in.Snapshot) {
		if list.Archived() {
			continue
		}
		candidates := slices.Concat(rivals[""], rivals[keys[list][0]])
		in.meter.Spend(len(candidates) * budget.Step)
		if at := slices.IndexFunc(candidates, func(rival *models.PriceList) bool {
			return compareRank(rival, list) < 0 && in.holdsWhenever(rival, list) && (len(rival.CustomerGroups) == 0 || holdsAll(keys[rival], keys[list]))
		}); at >= 0 {
			in.reportNeverWins(list, candidates[at])
		}
		if len(list.CustomerGroups) > 0 {
			in.inspectFixedPrices(list)
		}
	}
}

func holdsAll(sorted, keys []string) bool {
	return !slices.ContainsFunc(keys, func(key string) bool {
		_, found := slices.BinarySearch(sorted, key)
		return !found
	})
}

// holdsWhenever looks at the dates and the currency.
func (in *inspector) holdsWhenever(rival, list *models.PriceList) bool {
	rivalFrom, rivalTill := in.validity(rival.ValidFrom, rival.ValidTill)
	from, till := in.validity(list.ValidFrom, list.ValidTill)
	only := list.Currency
	if only == nil && len(in.settings.CurrencyList()) == 0 {
		only = &in.settings.Currency
	}
	return rivalFrom <= from && till <= rivalTill && (rival.Currency == nil || only != nil && *only == *rival.Currency)
}

func (in *inspector) reportNeverWins(list, rival *models.PriceList) {
	but := ""
	if rival.Percentage.Sign() < 0 {
		but = " that is discountable"
	}
	in.report(Finding{
		Kind: FindingPriceListNeverWins, SubjectID: list.ID, SubjectName: list.Name,
		Description: fmt.Sprintf("The price list “%s” never wins: “%s” is tried first, holds whenever it does, and has a percentage for every product%s. Give “%[1]s” a priority above %[4]d.",
			list.Name, rival.Name, but, rival.Priority),
	}, nil, nil)
}

// inspectFixedPrices shows the oldest entry that is above its product's own base price.
func (in *inspector) inspectFixedPrices(list *models.PriceList) {
	currency := valueOr(list.Currency, in.settings.Currency)
	converted := conversionTo(in.settings.OtherCurrency(currency), in.settings)
	if currency != in.settings.Currency && converted.to == nil {
		return // there is no price to compare with
	}
	var oldest *listEntry
	var example terms
	count, entries := 0, in.entriesOf(list.ID)
	in.meter.Spend(entries.len() * budget.Record)
	for e := range entries.all() {
		if e.offers != offersBasePrice {
			continue
		}
		product, _ := in.tableOf(kinds.Products).getHashed(e.subject.hash, in.lists.subjectOf(e)).record.(*models.Product)
		if product == nil || product.Archived() {
			continue
		}
		if regular, err := converted.rounded(product.BasePriceInCents); err != nil || money.Cents(e.value) <= regular {
			continue
		}
		if own, err := in.findTerms(product, 1); err == nil && e.fits(own.group.PriceType) {
			if count++; oldest == nil || in.lists.compareAge(e, oldest) < 0 {
				oldest, example = e, own
			}
		}
	}
	if oldest == nil {
		return
	}
	regular, _ := converted.rounded(example.base) // it is below the entry's
	more := ""
	if count > 1 {
		more = fmt.Sprintf(" In all, %d of its prices are above the regular ones.", count)
	}
	in.report(Finding{
		Kind: FindingAboveRegularPrice, SubjectID: list.ID, SubjectName: list.Name, Quantities: []int{int(oldest.minQuantity)},
		Description: fmt.Sprintf("The price list “%s” asks its customers %s for “%s”, whose regular base price is %s.%s Lower the entry, or remove it.",
			list.Name, money.Cents(oldest.value).Format(currency), example.product.Name, regular.Format(currency), more),
	}, &example, nil)
}
