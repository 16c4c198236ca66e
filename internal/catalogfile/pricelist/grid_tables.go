package pricelist

import (
	"fmt"
	"slices"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
)

// setRateTables imports the cells of private structures as a sheet, which finds the multipliers and base prices that give them.
func setRateTables(ed *service.Editor, edits []cellEdit) (warnings []string) {
	if len(edits) == 0 {
		return nil
	}
	s, firstOfRow := sheetOf(edits, ed.Base.Settings().CurrencyDecimals())
	blamed := func(at report.Place) cellEdit {
		first := firstOfRow[max(at.Row, 1)-1]
		if exact := slices.IndexFunc(edits, func(e cellEdit) bool { return e.ProductID == first.ProductID && e.Column == at.Column }); exact >= 0 {
			return edits[exact]
		}
		return first
	}
	b := batch.New(ed.Base, &report.Log{})
	Import(b, []*File{s.file}, AsStructure, func(int, int) {})
	for _, problem := range b.Errors {
		ed.Report(models.Errorf(problem.Code, "amountInCents", "%s", problem.Message), blamed(problem.Place).at...)
	}
	for _, problem := range b.Warnings {
		edit := blamed(problem.Place)
		problem.Place = report.Place{Value: problem.Value}
		warnings = append(warnings, fmt.Sprintf("%s, %s: %s", edit.product.Name, edit.Column, problem))
	}
	for _, entry := range b.Entries {
		record := layout.Copy(entry.Record)
		ed.Put(record)
		ed.Blame(record.Metadata().ID, firstOfRow[max(entry.Origin.Locate(nil).Row, 1)-1].at...)
	}
	return warnings
}

// sheetOf has a row for each product, numbered from 1, and also returns the first edit of each row.
func sheetOf(edits []cellEdit, decimals int) (s *sheet, firstOfRow []cellEdit) {
	s = &sheet{file: &File{ofGrid: true}, header: table.Row{Cells: []table.Cell{{Text: "id"}}}, columns: []*column{{field: fieldID, header: "id"}}}
	s.file.sheets, s.fields[fieldID] = []*sheet{s}, s.columns[0]
	columns, rows := map[Heading]int{}, map[string]int{}
	for _, edit := range edits {
		if columns[edit.Heading] == 0 {
			columns[edit.Heading] = len(s.columns)
			s.header.Cells = append(s.header.Cells, table.Cell{Text: edit.Column})
			s.columns = append(s.columns, &column{field: edit.field, index: len(s.columns), header: edit.Column, length: edit.length, written: edit.length, season: edit.season})
		}
	}
	for _, edit := range edits {
		if rows[edit.ProductID] == 0 {
			rows[edit.ProductID], firstOfRow = len(s.rows)+1, append(firstOfRow, edit)
			s.rows = append(s.rows, table.Row{Number: len(s.rows) + 1, Cells: make([]table.Cell, len(s.columns))})
		}
		cells := s.rows[rows[edit.ProductID]-1].Cells
		cells[0], cells[columns[edit.Heading]] = table.Cell{Text: edit.ProductID}, table.Cell{Text: edit.AmountInCents.Units(decimals), Kind: table.Number}
	}
	return s, firstOfRow
}

// ConvertToRateCard gives each live product of a group with a private structure, and each list's base price for one, a rate card with its rates.
// It warns where a rate was a fraction of a cent. Its errors stand at the path at.
func ConvertToRateCard(ed *service.Editor, groupID string, at ...any) (warnings []string, _ error) {
	group, err := service.Edit[*models.ProductGroup](ed, groupID)
	if err != nil {
		return nil, models.Under(err, at...)
	}
	if group.PriceType != models.PriceByPrivateStructure || len(tableOf(ed.Base, group)) == 0 {
		return nil, models.Under(models.Errorf(models.CodeInvalid, "", "the group %q has no rate table of its own to turn into a rate card", group.Name), at...)
	}
	structure := engine.Get[*models.PriceStructure](ed.Base, group.StructureID())
	records, warnings := entriesAsCards(ed.Base, group)
	for _, stored := range batch.LiveProducts(ed.Base, group.ID) {
		product := *stored
		if product.Rates = cardAt(structure, stored.BasePriceInCents); len(product.SeasonPrices) == 0 {
			product.BasePriceInCents = 0
		}
		records = append(records, &product)
	}
	ed.Describe("Rate card")
	ed.Blame(group.ID, at...)
	group.PriceType, group.RateStrategy = models.PriceByRateCard, structure.TileStrategy
	for _, record := range records {
		ed.Put(layout.Copy(record))
		ed.Blame(record.Metadata().ID, at...)
	}
	return warnings, nil
}
