package pricelist

import (
	"strings"

	"github.com/google/uuid"

	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

// A row from another catalog has an id that this one lacks. It still shows which rows are one product.

var foreignIDs = uuid.MustParse("6f1c0d52-8f3b-4b7e-9a55-3e0c7b1d24a9")

// localID is the id that a row with no SKU gives its new product if the name would not find it again.
func localID(id, name *value) string {
	return uuid.NewSHA1(foreignIDs, []byte(id.text+"\x00"+table.Key(name.text))).String()
}

// namesakeID returns the localID of a row whose name stands beside several ids in its sheet, and else "".
func (r *row) namesakeID(values *rowValues) string {
	id, name := values.fields[fieldID], values.fields[fieldName]
	// In someone's own list, the run sizes of one product may each have a number.
	if id == nil || name == nil || values.fields[fieldSKU] != nil || values.fields[fieldRunSize] != nil && !r.exported() {
		return ""
	}
	if r.sheet.namesakes == nil {
		r.sheet.findNamesakes()
	}
	if !r.sheet.namesakes[table.Key(name.text)] {
		return ""
	}
	return localID(id, name)
}

func (s *sheet) findNamesakes() {
	s.namesakes = map[string]bool{}
	ids := map[string]string{}
	for _, row := range s.rows {
		id, name := row.Cell(s.fields[fieldID].index).Text, table.Key(row.Cell(s.fields[fieldName].index).Shown())
		if ids[name] == "" {
			ids[name] = id
		} else if id != "" && id != ids[name] {
			s.namesakes[name] = true
		}
	}
}

// exported is true of a row that export wrote, and not of one that was added below it.
func (r *row) exported() bool { return r.Cell(int(fieldID)).Text != "" && r.sheet.isExport() }

// keepsCodes is true of an exported row that no spreadsheet has taken for numbers. A workbook
// holds its codes as text, and a spreadsheet that saves CSV also shortens the deposit 0.00 to 0.
func (r *row) keepsCodes(decimals int) bool {
	if r.sheet.name != "" {
		return r.exported()
	}
	_, fraction, _ := strings.Cut(r.Cell(int(fieldDeposit)).Text, ".")
	return r.exported() && r.sheet.comma && len(fraction) == decimals
}
