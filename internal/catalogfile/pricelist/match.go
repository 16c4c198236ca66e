package pricelist

import (
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// unchanged reports whether a cell holds what export would write for stored text,
// also after a spreadsheet has saved the apostrophe before a formula as part of it.
func unchanged(stored string, cell *value) bool {
	if cell == nil || stored == cell.typed {
		return true
	}
	stored = table.Clean(stored)
	return stored == cell.typed || stored == table.Unescape(cell.typed)
}

// index finds live records by name. Each map is made when it is first needed.
type index struct {
	catalog    *engine.Snapshot
	products   byName[*models.Product]
	inGroups   byName[*models.Product] // by their own name and their group's
	skus       byName[*models.Product] // without their leading zeros
	groups     byName[*models.ProductGroup]
	structures byName[*models.PriceStructure]
	rulesets   byName[*models.PriceRuleset]
	taxes      byName[*models.TaxCategory]
}

type byName[T models.Record] map[string][]T

func (m *byName[T]) find(catalog *engine.Snapshot, name string, nameOf func(T) string) []T {
	if *m == nil {
		*m = byName[T]{}
		for _, record := range engine.All[T](catalog) {
			if key := table.Key(nameOf(record)); key != "" && !record.Metadata().Archived() {
				(*m)[key] = append((*m)[key], record)
			}
		}
	}
	return (*m)[table.Key(name)]
}

// names gives each name once, after a call of find.
func (m *byName[T]) names(nameOf func(T) string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, key := range slices.Sorted(maps.Keys(*m)) {
			if !yield(nameOf((*m)[key][0])) {
				return
			}
		}
	}
}

func groupName(group *models.ProductGroup) string { return group.Name }

func withoutZeros(sku string) string { return "0" + strings.TrimLeft(table.Clean(sku), "0") }

// likeSKU returns the products whose SKU is this one, but for leading zeros.
func (x *index) likeSKU(sku string) []*models.Product {
	return x.skus.find(x.catalog, withoutZeros(sku), func(p *models.Product) string {
		if p.SKU == nil {
			return ""
		}
		return withoutZeros(*p.SKU)
	})
}

// linked finds the one record that a cell names, or logs why there is none.
func linked[T models.Record](rd *reader, names *byName[T], v *value, noun string, nameOf func(T) string) (id string) {
	switch found := names.find(rd.Catalog, v.text, nameOf); len(found) {
	case 1:
		return found[0].Metadata().ID
	case 0:
		rd.Fail(v.place(), models.Errorf(models.CodeNotFound, "", "is not the name of a %s in the catalog%s", noun, rd.Suggest(v.text, names.names(nameOf))))
	default:
		rd.Errorf(v.place(), "is the name of %d %s records in the catalog; rename all but one", len(found), noun)
	}
	return ""
}

// entryKey tells products apart: by id if stored, else by SKU, else by name and group, and namesakes by their new id.
type entryKey struct{ id, sku, name, group string }

// entryFor returns the entry of the product that a row is about, or nil after an error.
func (im *importer) entryFor(r *row, values *rowValues) *entry {
	stored, ok := im.match(r, values)
	if !ok {
		return nil
	}
	var key entryKey
	switch sku, group := values.fields[fieldSKU], values.fields[fieldGroup]; {
	case stored != nil:
		key.id = stored.ID
	case sku != nil:
		key.sku = table.Key(sku.text)
	case group != nil:
		key.group = table.Key(group.text)
		fallthrough
	default:
		key.name = table.Key(values.fields[fieldName].text)
	}
	var newID string
	if stored == nil {
		newID = r.namesakeID(values)
	}
	if first := im.byKey[key]; first != nil && first.newID != "" && first.newID != newID {
		key.id = newID
	}
	if im.byKey[key] == nil {
		im.byKey[key] = &entry{gathered: gathered{first: r}, stored: stored, newID: newID}
		im.entries = append(im.entries, im.byKey[key])
	}
	return im.byKey[key]
}

// match finds the stored product by id, else by SKU, else by name. It is nil for a new product.
func (im *importer) match(r *row, values *rowValues) (stored *models.Product, ok bool) {
	id, sku, name := values.fields[fieldID], values.fields[fieldSKU], values.fields[fieldName]
	if id != nil {
		stored = engine.Get[*models.Product](im.Catalog, id.text)
		if stored == nil && sku == nil && name != nil {
			stored = engine.Get[*models.Product](im.Catalog, localID(id, name))
		}
	}
	switch {
	case stored != nil && stored.Archived():
		im.refuseArchived(id, "product")
		return nil, false
	case sku != nil:
		if stored != nil && stored.SKU != nil && unchanged(*stored.SKU, sku) {
			return stored, true
		}
		holder, ok := im.matchSKU(sku, stored == nil)
		if stored == nil {
			stored = holder
		}
		return stored, ok
	case stored != nil:
		return stored, true
	case name != nil:
		return im.matchName(name, values.fields[fieldGroup])
	case id != nil:
		im.Errorf(id.place(), "does not match any product's id; give the row a SKU or a name")
	default:
		im.Errorf(r.place(), "has no id, SKU or name; if it is a totals row or a note, delete it")
	}
	return nil, false
}

func (rd *reader) refuseArchived(id *value, noun string) {
	rd.Fail(id.place(), models.Errorf(models.CodeArchived, "", "is the id of an archived %s; restore it first, or delete the row", noun))
}

var shortenedNumber = regexp.MustCompile(`^\d([.,]\d+)?E\+\d\d$`)

func (rd *reader) matchSKU(sku *value, unknownID bool) (*models.Product, bool) {
	alike := rd.index.likeSKU(sku.text)
	if at := slices.IndexFunc(alike, func(p *models.Product) bool { return table.Key(*p.SKU) == table.Key(sku.text) }); at >= 0 {
		return alike[at], true
	}
	switch {
	case len(alike) > 0:
		rd.Errorf(sku.place(), "differs from the stored SKU %q only by leading zeros, which spreadsheets drop; format the column as text", *alike[0].SKU)
	case !shortenedNumber.MatchString(sku.text):
		return nil, true
	case unknownID && sku.row.keepsCodes(rd.Catalog.Settings().CurrencyDecimals()):
		rd.Warnf(sku.place(), "looks like a long number that a spreadsheet has cut short, but is kept, since the row comes from an export")
		return nil, true
	default:
		rd.Errorf(sku.place(), "is a long number that a spreadsheet has cut short; format the column as text and type it again")
	}
	return nil, false
}

func (rd *reader) productsNamed(name string) []*models.Product {
	return rd.index.products.find(rd.Catalog, name, (*models.Product).ItemName)
}

func (rd *reader) matchName(name, group *value) (*models.Product, bool) {
	found := rd.productsNamed(name.text)
	count := len(found)
	if count > 1 && group != nil {
		const between = "\x00" // which no name holds
		found = rd.index.inGroups.find(rd.Catalog, table.Key(name.text)+between+table.Key(group.text), func(p *models.Product) string {
			return table.Key(p.Name) + between + table.Key(rd.groupOf(p).Name)
		})
	}
	switch {
	case count == 0:
		return nil, true
	case len(found) == 1:
		return found[0], true
	}
	rd.Errorf(name.place(), "is the name of %d products; give the row a SKU or an id", count)
	return nil, false
}

func (rd *reader) groupOf(product *models.Product) *models.ProductGroup {
	return groupOf(rd.Catalog, product)
}

// groupOf falls back on an empty group: another file of the import may have left a broken link, which validation reports.
func groupOf(catalog *engine.Snapshot, product *models.Product) *models.ProductGroup {
	if group := engine.Get[*models.ProductGroup](catalog, product.ProductGroupID); group != nil {
		return group
	}
	return models.NewProductGroup(product.ProductGroupID)
}
