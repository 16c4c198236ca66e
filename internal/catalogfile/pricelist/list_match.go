package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// subject is the product or else the group that a row of a list is about.
type subject struct {
	product *models.Product
	group   *models.ProductGroup
	cell    *value // that names it
}

// subjectOf goes by id, else by SKU, else by name, else by group. It logs why there is none.
func (rd *reader) subjectOf(r *row, values *rowValues) subject {
	id, sku, name, group := values.fields[fieldID], values.fields[fieldSKU], values.fields[fieldName], values.fields[fieldGroup]
	if id != nil {
		switch record := rd.Catalog.Record(id.text).(type) {
		case *models.Product:
			rd.checkProductID(record, id, sku)
			return subject{product: record, cell: id}
		case *models.ProductGroup:
			rd.checkGroupID(record, id, sku, group)
			return subject{group: record, cell: id}
		}
	}
	switch {
	case sku != nil:
		product, ok := rd.matchSKU(sku, false)
		if product == nil && ok && !rd.refuseTotals(r, values) {
			rd.Fail(sku.place(), models.Errorf(models.CodeNotFound, "", "does not match any product's SKU%s", rd.Suggest(sku.text, rd.SKUs)))
		}
		return subject{product: product, cell: sku}
	case name != nil:
		product, ok := rd.matchName(name, group)
		if product == nil && ok && !rd.refuseTotals(r, values) {
			rd.unknownName(name, group)
		}
		return subject{product: product, cell: name}
	case group != nil:
		return subject{group: rd.matchGroup(group, values), cell: group}
	case rd.refuseTotals(r, values):
	case id != nil:
		rd.Fail(id.place(), models.Errorf(models.CodeNotFound, "", "does not match the id of any product or group; give the row a SKU or a group"))
	default:
		rd.Errorf(r.place(), "has no SKU, group, name or id; if it is a totals row or a note, delete it")
	}
	return subject{}
}

// refuseTotals is for a row that names nothing in the catalog, where a product or group may well be called Total.
func (rd *reader) refuseTotals(r *row, values *rowValues) bool {
	label := totalsLabel(r, values)
	if label >= 0 {
		rd.Errorf(r.sheet.place(r.Row, label), totalsRow)
	}
	return label >= 0
}

const copiedID = "; if the row is a copy of another, clear its id"

// checkProductID lets a SKU differ from the product's only as a spreadsheet would have changed it.
func (rd *reader) checkProductID(product *models.Product, id, sku *value) {
	switch {
	case product.Archived():
		rd.refuseArchived(id, "product")
	case sku == nil:
	case product.SKU != nil && (unchanged(*product.SKU, sku) || shortenedNumber.MatchString(sku.text) || rd.droppedZeros(product, sku)):
	default:
		rd.Errorf(sku.place(), "is not the SKU of %q, whose id the row has"+copiedID, product.Name)
	}
}

// droppedZeros is true of a product's SKU in any letter case and with any leading zeros, unless another has just that.
func (rd *reader) droppedZeros(product *models.Product, sku *value) bool {
	alike := rd.index.likeSKU(sku.text)
	return slices.Contains(alike, product) &&
		!slices.ContainsFunc(alike, func(p *models.Product) bool { return p != product && table.Key(*p.SKU) == table.Key(sku.text) })
}

func (rd *reader) checkGroupID(group *models.ProductGroup, id, sku, name *value) {
	switch {
	case group.Archived():
		rd.refuseArchived(id, "group")
	case sku != nil:
		rd.Errorf(sku.place(), "stands beside the id of the group %q"+copiedID, group.Name)
	case !unchanged(group.Name, name) && table.Key(group.Name) != table.Key(name.text):
		rd.Errorf(name.place(), "is not the name of the group %q, whose id the row has"+copiedID, group.Name)
	}
}

func (rd *reader) unknownName(name, group *value) {
	hint := rd.Suggest(name.text, rd.index.products.names((*models.Product).ItemName))
	if hint == "" && group != nil {
		hint = "; for the whole group, leave the name empty"
	}
	rd.Fail(name.place(), models.Errorf(models.CodeNotFound, "", "does not match any product's name%s", hint))
}

func (rd *reader) matchGroup(name *value, values *rowValues) *models.ProductGroup {
	switch found := rd.index.groups.find(rd.Catalog, name.text, groupName); {
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		rd.Errorf(name.place(), `is the name of %d groups; rename all but one, or give the row the group's id in a column "id"`, len(found))
	case !rd.refuseTotals(name.row, values):
		linked(rd, &rd.index.groups, name, "group", groupName)
	}
	return nil
}
