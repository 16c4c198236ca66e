package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// RateTables says what a rate table becomes in a group that has none yet. The zero value is a structure too.
type RateTables string

// The choices, as the flag --rate-tables names them.
const (
	AsStructure RateTables = "structure"
	AsRateCard  RateTables = "rate-card"
	AsBestRate  RateTables = "best-rate"
)

var (
	byRateTable = way{priceType: models.PriceByPrivateStructure}
	byRateCard  = way{priceType: models.PriceByRateCard, strategy: models.TilesRoundUp}
	byBestRate  = way{priceType: models.PriceByRateCard, strategy: models.TilesCheapest}

	waysOfRateTables = map[RateTables]way{"": byRateTable, AsStructure: byRateTable, AsRateCard: byRateCard, AsBestRate: byBestRate}
)

// wayOfRates is how a group takes rates from a row that has no per: as another row says, else as it does now, else by the flag.
func (im *importer) wayOfRates(p *plan) way {
	for _, e := range p.entries {
		if per := e.fields[fieldPer]; per != nil {
			if w, _ := parsePer(per.text); w.isCard() {
				return w
			}
		}
	}
	own, asked := wayOf(p.group), waysOfRateTables[im.rateTables]
	if !own.isCard() && own != byRateTable {
		return asked
	}
	if asked.isCard() && asked != own && len(p.entries[0].rates) > 0 {
		im.Warnf(p.entries[0].first.sheet.whole(), `has rates for groups that have some already, and --rate-tables leaves those as they are priced; to change them, write %q in a column "per"`, asked.per())
	}
	return own
}

// applyCards gives each product of a group its own rates: those that it has, in whatever form, with its row's laid over them.
func (im *importer) applyCards(p *plan, w way) {
	for _, e := range p.entries {
		if len(e.seasons) > 0 {
			im.Errorf(e.seasons[0].place(), "is a season price, but %q is priced %s, which takes none; give the season a percentage, or price it another way", e.product.Name, w.words(im.Catalog))
		}
		var old []*models.Rate
		if e.stored != nil {
			old = im.cardOf(e.stored)
		}
		card, changed := im.layOver(old, e.rates, func(l length) money.Cents { return im.priceFor(e.stored, l) })
		if e.product.Rates = card; w == byRateCard && (changed || e.was != w) {
			im.warnOfRoundingUp(e, ratesOfCard(card))
		} else if changed {
			im.warnOfUndercut(e, ratesOfCard(card))
		}
	}
	if p.stored != nil && wayOf(p.stored) == byRateTable {
		for _, stored := range im.bystanders(p) {
			product := *stored
			product.Rates = im.cardOf(stored)
			im.Put(&product, p)
		}
		entries, warnings := entriesAsCards(im.Catalog, p.stored)
		for _, record := range entries {
			im.Put(record, p)
		}
		for _, warning := range warnings {
			im.Warnf(p.entries[0].first.place(), "%s", warning)
		}
	}
}

// warnOfUndercut tells of a likely slip that the best rate hides, and that the findings therefore pass over.
func (im *importer) warnOfUndercut(e *entry, table rates) {
	lengths := sortedLengths(table)
	for i := 1; i < len(lengths) && !lengths[i].extra; i++ {
		if shorter, longer := lengths[i-1], lengths[i]; table[longer] < table[shorter] && longer.seconds() > shorter.seconds() {
			im.Warnf(e.first.place(), "%q costs %s for %s, which is less than its %s for %s, so the shorter rental gets that price too",
				e.product.Name, im.amountText(table[longer]), longer, im.amountText(table[shorter]), shorter)
			return
		}
	}
}

// cardOf returns the rates that price a product, as a card.
func (im *importer) cardOf(product *models.Product) []*models.Rate {
	if wayOf(im.groupOf(product)).isCard() {
		return product.Rates
	}
	if structure := privateStructure(im.Catalog, product); structure != nil {
		return cardAt(structure, product.BasePriceInCents)
	}
	return nil
}

// layOver returns a copy of a card with the rates of some cells. A column "1 week" also finds a rate of 7 days.
// costBefore gives what a length that the card lacks has cost so far, or 0.
func (rd *reader) layOver(old []*models.Rate, cells []*value, costBefore func(length) money.Cents) (card []*models.Rate, changed bool) {
	card = append(make([]*models.Rate, 0, max(len(old), len(cells))), old...)
	for _, v := range cells {
		at := slices.IndexFunc(old, func(r *models.Rate) bool { return lengthOfRate(r) == v.column.written })
		if at < 0 {
			at = slices.IndexFunc(old, func(r *models.Rate) bool {
				own := lengthOfRate(r)
				return own.normal() == v.column.length && !slices.ContainsFunc(cells, func(other *value) bool { return other.column.written == own })
			})
		}
		if at < 0 {
			rd.warnOfLeap(v, costBefore(v.column.length))
			card, changed = append(card, v.column.written.rate(v.cents)), true
		} else if old[at].PriceInCents != v.cents {
			rd.warnOfLeap(v, old[at].PriceInCents)
			card[at], changed = lengthOfRate(old[at]).rate(v.cents), true
		}
	}
	if len(card) > len(old) {
		slices.SortStableFunc(card, func(a, b *models.Rate) int { return lengthOfRate(a).compare(lengthOfRate(b)) })
	}
	return card, changed
}

// fallBackOnCards is for a group whose rates no one structure can give.
func (im *importer) fallBackOnCards(p *plan, strategy models.TileStrategy, odd, other member, fault string) way {
	w, at := way{priceType: models.PriceByRateCard, strategy: strategy}, p.entries[0].first.place()
	if odd.entry != nil {
		at = odd.entry.first.place()
	}
	im.Warnf(at, "%q %s %q, so each product of the group %q gets rates of its own, and is priced %s",
		odd.product.Name, fault, other.product.Name, p.group.Name, w.words(im.Catalog))
	im.applyCards(p, w)
	return w
}

// cardsForDependents is for a group whose new structure would change the prices of its dependents.
func (im *importer) cardsForDependents(p *plan, strategy models.TileStrategy) way {
	w := way{priceType: models.PriceByRateCard, strategy: strategy}
	im.Warnf(p.entries[0].first.place(), "the group %q is now priced %s, since a new table would have changed the prices of lists or of archived products", p.group.Name, w.words(im.Catalog))
	im.applyCards(p, w)
	return w
}

func checkRateTables(choice RateTables, log *report.Log) {
	if _, known := waysOfRateTables[choice]; !known {
		log.Errorf(report.Place{File: "--rate-tables", Value: string(choice)}, "must be %s, %s or %s", AsBestRate, AsRateCard, AsStructure)
	}
}
