package pricelist

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// The price grid is a sheet with one row for each product, read and written cell by cell.

const (
	maxHeadings  = 60
	runPrefix    = "run of "
	seasonPrefix = "in "
)

// Heading is what a column of the grid holds.
type Heading struct {
	field  field
	length length // of a rate, in its largest unit
	run    int
	season string // the headerKey of its rules' name
}

// ParseHeading reads what [Headings] writes.
func ParseHeading(text string) (Heading, error) {
	if season, ok := strings.CutPrefix(text, seasonPrefix); ok {
		return Heading{field: fieldSeason, season: headerKey(season)}, nil
	}
	if digits, ok := strings.CutPrefix(text, runPrefix); ok {
		if run, err := strconv.Atoi(digits); err == nil && models.ValidateQuantity("", run) == nil {
			return Heading{field: fieldRunSize, run: run}, nil
		}
	}
	c, ok := parseHeader(text)
	if !ok {
		c, ok = parseShortRate(text, true)
	}
	if ok && !c.cents && c.label == "" && (c.field == fieldPrice || c.field == fieldDeposit || c.field == fieldRate) {
		return Heading{field: c.field, length: c.length}, nil
	}
	return Heading{}, models.Errorf(models.CodeInvalid, "", `%.100q is no column; give one such as "price", "3 days", "extra day", "run of 500", "in High season" or "deposit"`, text)
}

var headingOrder = []field{fieldPrice, fieldRate, fieldRunSize, fieldSeason, fieldDeposit}

func (h Heading) compare(other Heading) int {
	byField := slices.Index(headingOrder, h.field) - slices.Index(headingOrder, other.field)
	if byField == 0 && h.field == fieldRate {
		return h.length.compare(other.length)
	}
	return cmp.Or(byField, h.run-other.run, strings.Compare(h.season, other.season))
}

// Headings names the columns that some products use.
func Headings(catalog *engine.Snapshot, products []*models.Product) []string {
	uses, seasonNames, seen := map[Heading]int{{field: fieldDeposit}: len(products)}, map[string]string{}, map[string]bool{}
	for _, product := range products {
		group := groupOf(catalog, product)
		switch group.PriceType {
		case models.PriceByRateCard:
			for _, rate := range product.Rates {
				uses[Heading{field: fieldRate, length: lengthOfRate(rate).normal()}]++
			}
		case models.PriceByRunSize:
			for _, row := range product.QuantityPrices {
				if row.IsExact() {
					uses[Heading{field: fieldRunSize, run: row.StartQty}]++
				}
			}
		case models.PriceNone:
		default:
			table := tableOf(catalog, group)
			for l := range table {
				uses[Heading{field: fieldRate, length: l}]++
			}
			if group.PriceType != models.PriceByPrivateStructure || len(table) == 0 {
				uses[Heading{field: fieldPrice}]++
			}
		}
		if id := group.PriceRulesetID; id != nil && takesSeasons(group) && !seen[*id] {
			seen[*id] = true
			for _, rule := range seasonsOfGroup(catalog, group) {
				key := headerKey(rule.Name)
				uses[Heading{field: fieldSeason, season: key}], seasonNames[key] = len(products), cmp.Or(seasonNames[key], rule.Name)
			}
		}
	}
	headings := slices.SortedFunc(maps.Keys(uses), func(a, b Heading) int { return cmp.Or(uses[b]-uses[a], a.compare(b)) })
	headings = headings[:min(len(headings), maxHeadings)]
	slices.SortFunc(headings, Heading.compare)
	texts := make([]string, len(headings))
	for i, h := range headings {
		switch h.field {
		case fieldRate:
			texts[i] = h.length.String()
		case fieldRunSize:
			texts[i] = runPrefix + strconv.Itoa(h.run)
		case fieldSeason:
			texts[i] = seasonPrefix + seasonNames[h.season]
		default:
			texts[i] = spellings[h.field][0]
		}
	}
	return texts
}

// tableOf returns the multipliers of a group's structure, reusable or private, or nil if it has none.
func tableOf(catalog *engine.Snapshot, group *models.ProductGroup) multipliers {
	if id := group.StructureID(); id != "" {
		return multipliersOf(engine.Get[*models.PriceStructure](catalog, id))
	}
	return nil
}

func takesSeasons(group *models.ProductGroup) bool {
	return group.ProductType != models.ProductSalesItem &&
		!slices.Contains([]models.PriceType{models.PriceByRateCard, models.PriceByRunSize, models.PriceNone}, group.PriceType)
}

// Cell is one amount of a product.
type Cell struct {
	AmountInCents *money.Cents
	Editable      bool
}

// GridRow is one product's amounts, and its fixed prices in a list.
type GridRow struct {
	Product          *models.Product
	Way              string
	Cells, ListCells []Cell
	ListPercentage   *money.Decimal
}

// RowOf gives a product's cells under some headings. list may be nil.
func RowOf(catalog *engine.Snapshot, product *models.Product, list *models.PriceList, headings []Heading) *GridRow {
	own := gridProductOf(catalog, product)
	row := &GridRow{Product: product, Way: wayOf(own.group).words(catalog)}
	switch own.group.PriceType {
	case models.PriceFixed:
		if row.Way = "at a fixed price"; len(product.MeasurePrices) > 0 {
			row.Way = "by size or quantity"
		}
	case models.PriceNone:
		row.Way = "free"
	}
	for _, h := range headings {
		row.Cells = append(row.Cells, own.cell(h))
	}
	if list != nil {
		entry := own.entryIn(list)
		row.ListPercentage = entry.Percentage
		for _, h := range headings {
			row.ListCells = append(row.ListCells, own.listCell(entry, h))
		}
	}
	return row
}

// gridProduct is a product with what its cells are read from.
type gridProduct struct {
	*models.Product
	catalog *engine.Snapshot
	group   *models.ProductGroup
	table   multipliers
}

func gridProductOf(catalog *engine.Snapshot, product *models.Product) gridProduct {
	group := groupOf(catalog, product)
	return gridProduct{product, catalog, group, tableOf(catalog, group)}
}

// hasRateTable is true where the base price is no price that the shop knows.
func (p gridProduct) hasRateTable() bool {
	return p.group.PriceType == models.PriceByPrivateStructure && len(p.table) > 0
}

func (p gridProduct) cell(h Heading) Cell {
	switch h.field {
	case fieldDeposit:
		return Cell{unlessZero(p.DepositInCents), true}
	case fieldSeason:
		return p.seasonCell(h)
	}
	base := &p.BasePriceInCents
	if len(p.MeasurePrices) > 0 {
		base = unlessZero(*base)
	}
	cell := p.priceCell(h, base, p.Rates, p.QuantityPrices)
	cell.Editable = cell.Editable || h.field == fieldRate && p.hasRateTable()
	return cell
}

// entryIn returns the list's entry for the product from one piece, which is new and empty if it has none.
func (p gridProduct) entryIn(list *models.PriceList) *models.PriceListEntry {
	entry := &models.PriceListEntry{PriceListID: list.ID, ProductID: new(p.ID), MinQuantity: 1}
	entry.ID = entry.Place().ID()
	return cmp.Or(engine.Get[*models.PriceListEntry](p.catalog, entry.ID), entry)
}

func (p gridProduct) listCell(entry *models.PriceListEntry, h Heading) Cell {
	return p.priceCell(h, entry.BasePriceInCents, entry.Rates, entry.QuantityPrices)
}

// priceCell reads what a product and a list's entry have alike.
func (p gridProduct) priceCell(h Heading, base *money.Cents, card []*models.Rate, runs []*models.QuantityPrice) Cell {
	switch priceType := p.group.PriceType; {
	case h.field == fieldRate && priceType == models.PriceByRateCard:
		if at := slices.IndexFunc(card, h.isRate); at >= 0 {
			return Cell{&card[at].PriceInCents, !slices.ContainsFunc(card[at+1:], h.isRate)} // as of "7 days" beside "1 week"
		}
		return Cell{Editable: true}
	case h.field == fieldRate && base != nil:
		if multiplier, listed := p.table[h.length]; listed {
			if cents, err := multiplier.Repeated(1).Of(*base); err == nil {
				return Cell{AmountInCents: &cents}
			}
		}
	case h.field == fieldRunSize && priceType == models.PriceByRunSize:
		if at := slices.IndexFunc(runs, h.isRun); at < 0 {
			return Cell{Editable: true}
		} else if runs[at].IsFlatFee() {
			return Cell{&runs[at].PriceInCents, true}
		}
	case h.field == fieldPrice && priceType != models.PriceByRateCard && priceType != models.PriceByRunSize && priceType != models.PriceNone && !p.hasRateTable():
		return Cell{base, true}
	}
	return Cell{}
}

func (h Heading) isRate(rate *models.Rate) bool { return lengthOfRate(rate).normal() == h.length }

func (h Heading) isRun(row *models.QuantityPrice) bool { return row.IsExact() && row.StartQty == h.run }

// seasonCell stands for all the rules of one name, and is locked where their prices differ.
func (p gridProduct) seasonCell(h Heading) (cell Cell) {
	listed := listedSeasons(p.catalog, p.Product)
	for i, rule := range p.seasonRules(h) {
		var amount *money.Cents
		if at := indexOfSeason(listed, rule.ID); at >= 0 {
			amount = &listed[at].BasePriceInCents
		}
		if i > 0 && !sameAmount(amount, cell.AmountInCents) {
			return Cell{}
		}
		cell = Cell{amount, true}
	}
	return cell
}

func (p gridProduct) seasonRules(h Heading) []*models.PriceRule {
	if !takesSeasons(p.group) {
		return nil
	}
	return slices.DeleteFunc(seasonsOfGroup(p.catalog, p.group), func(rule *models.PriceRule) bool { return headerKey(rule.Name) != h.season })
}

func unlessZero(cents money.Cents) *money.Cents {
	if cents == 0 {
		return nil
	}
	return &cents
}

func sameAmount(a, b *money.Cents) bool { return a == b || a != nil && b != nil && *a == *b }
