package pricelist

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// seasonNames has the headerKey of each live seasonal rule.
type seasonNames map[string]bool

func seasonNamesIn(catalog *engine.Snapshot) seasonNames {
	names := seasonNames{}
	for _, ruleset := range engine.All[*models.PriceRuleset](catalog) {
		for _, rule := range seasonsOf(ruleset) {
			names[headerKey(rule.Name)] = true
		}
	}
	return names
}

// seasonsOf returns the seasonal rules of a ruleset, which may be nil.
func seasonsOf(ruleset *models.PriceRuleset) []*models.PriceRule {
	if ruleset == nil || ruleset.Archived() {
		return nil
	}
	return slices.DeleteFunc(ruleset.LiveRules(), func(rule *models.PriceRule) bool { return !rule.Seasonal })
}

func seasonsOfGroup(catalog *engine.Snapshot, group *models.ProductGroup) []*models.PriceRule {
	if group.PriceRulesetID == nil {
		return nil
	}
	return seasonsOf(engine.Get[*models.PriceRuleset](catalog, *group.PriceRulesetID))
}

var afterSeason = regexp.MustCompile(`^(.+?)[ _]*(?i:price)?[ _]*(?:\(?(?i:in )?(\p{Sc}|[A-Z]{3})\)?|(?i:(in[ _]cents)))?$`)

// parse reads a header that names a season, and may go on as in "High season price (€)".
func (names seasonNames) parse(header string) (column, bool) {
	found := column{field: fieldSeason, header: header}
	if len(names) == 0 {
		return found, false
	}
	if found.season = headerKey(table.Unescape(header)); !names[found.season] {
		if parts := afterSeason.FindStringSubmatch(header); parts != nil && (parts[2] == "" || amount.IsCurrency(parts[2])) {
			found.season, found.label, found.cents = headerKey(parts[1]), parts[2], parts[3] != ""
		}
	}
	return found, names[found.season]
}

// sortSeasons reads the cells that are season prices by the group's ruleset. Any
// other is a rate if its column can be one, as "weekend" can, and else skipped.
func (im *importer) sortSeasons(p *plan) {
	for _, e := range p.entries {
		e.seasons = slices.DeleteFunc(e.seasons, func(v *value) bool {
			isSeason := len(im.rulesFor(p, v)) > 0
			if !isSeason && v.column.field != fieldRate {
				im.Warnf(v.place(), "is skipped, since the ruleset of the group %q has no seasonal rule of this column's name", p.group.Name)
				return true
			}
			before := len(im.Errors)
			im.readAmount(v, e.stored)
			if e.failed = e.failed || len(im.Errors) > before; !isSeason {
				v.row.sheet.warnOfAssumedLength(v.column, im.Log)
				e.rates = append(e.rates, v)
			}
			return !isSeason
		})
	}
}

// rulesFor can return several, as for a low season in spring and in autumn.
func (im *importer) rulesFor(p *plan, v *value) []*models.PriceRule {
	if p.seasons == nil {
		p.seasons = seasonsOfGroup(im.Catalog, p.group)
	}
	return slices.DeleteFunc(slices.Clone(p.seasons), func(rule *models.PriceRule) bool { return headerKey(rule.Name) != v.column.season })
}

// priceSeasons sets the listed season prices, and keeps the product's others. Those beside a rate table are left to applyRates.
func (im *importer) priceSeasons(e *entry, w way) {
	switch {
	case w.isCard(), w == byRateTable && (len(e.rates) > 0 || e.stored != nil && len(ratesOf(im.Catalog, e.stored)) > 0):
		return
	case e.was == byRateTable && !im.basePriceCounts(e.stored):
		e.product.SeasonPrices = im.carrySeasons(e.stored, w.length(), e.product.BasePriceInCents)
	}
	e.product.SeasonPrices = im.laySeasons(e, e.product.SeasonPrices)
	if len(e.product.SeasonPrices) > 0 && e.product.BasePriceInCents == 0 {
		im.Errorf(e.first.placeOf(fieldPrice), "must be above zero, since %q has season prices", e.product.Name)
	}
}

// laySeasons returns a copy of some season prices with those of an entry's cells.
func (im *importer) laySeasons(e *entry, prices []*models.SeasonPrice) []*models.SeasonPrice {
	prices = slices.Clone(prices)
	for i, v := range e.seasons {
		if first := slices.IndexFunc(e.seasons, func(other *value) bool { return other.column.season == v.column.season }); first < i {
			im.agree(&e.seasons[first], v)
			continue
		}
		for _, rule := range im.rulesFor(e.plan, v) {
			price := &models.SeasonPrice{PriceRuleID: rule.ID, BasePriceInCents: v.cents}
			if at := indexOfSeason(prices, rule.ID); at < 0 {
				prices = append(prices, price)
			} else {
				im.warnOfLeap(v, prices[at].BasePriceInCents)
				prices[at] = price
			}
		}
	}
	return prices
}

func indexOfSeason(prices []*models.SeasonPrice, ruleID string) int {
	return slices.IndexFunc(prices, func(price *models.SeasonPrice) bool { return price.PriceRuleID == ruleID })
}

// seasonPricesOf returns the season prices of a product's ruleset by the headerKey of their rules.
// whole is false if a sheet cannot hold them all.
func seasonPricesOf(catalog *engine.Snapshot, product *models.Product) (prices map[string]Price, whole bool) {
	listed := listedSeasons(catalog, product)
	if len(listed) == 0 {
		return nil, true
	}
	prices, whole = map[string]Price{}, true
	rules := seasonsOfGroup(catalog, groupOf(catalog, product))
	for _, price := range listed {
		at := slices.IndexFunc(rules, func(rule *models.PriceRule) bool { return rule.ID == price.PriceRuleID })
		if at < 0 {
			whole = false
			continue
		}
		name := strings.TrimSpace(rules[at].Name)
		_, isTaken := parseHeader(name)
		_, isLength := parseShortRate(name, false)
		differs := slices.ContainsFunc(rules, func(other *models.PriceRule) bool {
			own := indexOfSeason(listed, other.ID)
			return headerKey(other.Name) == headerKey(name) && (own < 0 || listed[own].BasePriceInCents != price.BasePriceInCents)
		})
		if isTaken || isLength || differs {
			whole = false
		} else {
			prices[headerKey(name)] = Price{name, price.BasePriceInCents}
		}
	}
	return prices, whole
}

// seasonColumns returns one header for each season, in order.
func seasonColumns(lines []exported) []string {
	headers := map[string]string{}
	for _, line := range lines {
		for key, season := range line.seasons {
			headers[key] = cmp.Or(headers[key], season.Label)
		}
	}
	return slices.Sorted(maps.Values(headers))
}
