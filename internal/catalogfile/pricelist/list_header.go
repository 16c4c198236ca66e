package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
)

// The columns that export always writes, and first: for products, and for the entries of a list.
var (
	productFields = []field{
		fieldID, fieldSKU, fieldName, fieldGroup, fieldPrice, fieldPer, fieldDeposit, fieldStructure, fieldRuleset, fieldTaxCategory, fieldRunSize,
	}
	listFields = []field{fieldID, fieldSKU, fieldName, fieldGroup, fieldMinQuantity, fieldPrice, fieldDiscount}
)

// onlyForLists is true of the fields that are unknown in a sheet of products, where a season may be called Discount.
func (f field) onlyForLists() bool { return f == fieldDiscount || f == fieldMinQuantity }

// countsIn reports whether a field changes anything, in a sheet for a list or in one of products.
func (f field) countsIn(forList bool) bool {
	if forList {
		return !slices.Contains([]field{fieldPer, fieldDeposit, fieldStructure, fieldRuleset, fieldTaxCategory}, f)
	}
	return !f.onlyForLists()
}

func parseListHeader(header string) (column, bool) {
	found, ok := parseWith(header, func(text string, cents bool) (column, bool) {
		if found, known := columnsByHeader[text]; known && found.field.onlyForLists() {
			return found, !cents
		}
		return parseKnown(text, cents)
	})
	if !ok {
		return parseShortRate(header, true)
	}
	return found, true
}

// withoutProductColumns warns of the columns that no entry has. per stays, to check what a price is for.
func (s *sheet) withoutProductColumns(known []*column, log *report.Log) []*column {
	return slices.DeleteFunc(known, func(c *column) bool {
		switch at := s.place(s.header, c.index); {
		case c.field == fieldPer:
			log.Warnf(at, "changes no product in a sheet for a price list; beside a fixed price, it must be how the product is priced")
		case !c.field.countsIn(true):
			log.Warnf(at, "is skipped, since a price list has no %s, and its sheet changes no product", spellings[c.field][0])
			return true
		}
		return false
	})
}
