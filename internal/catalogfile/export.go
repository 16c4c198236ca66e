package catalogfile

import (
	"fmt"
	"io"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/catalogfile/whole"
	"github.com/ratebook/ratebook/models"
)

// The formats that [Export] writes.
const (
	FormatJSON = "json" // the whole catalog
	FormatCSV  = "csv"  // the price list
	FormatXLSX = "xlsx" // the price list
)

// Export writes a catalog so that importing the file changes nothing. The warnings name what the format cannot hold.
func Export(w io.Writer, catalog *engine.Snapshot, format string) (warnings []string, err error) {
	if format == FormatJSON {
		return nil, whole.Export(w, catalog)
	}
	write, known := sheetWriters[format]
	if !known {
		return nil, fmt.Errorf("the format %q is not json, csv or xlsx", format)
	}
	columns, rows, warnings := pricelist.Export(catalog)
	return warnings, write(w, columns, rows)
}

// ExportList is [Export] for the entries of one price list, as a sheet.
func ExportList(w io.Writer, catalog *engine.Snapshot, list *models.PriceList, format string) (warnings []string, err error) {
	write, known := sheetWriters[format]
	if !known {
		return nil, fmt.Errorf("one price list is written as csv or xlsx, not as %q; the JSON export of the whole catalog holds every list", format)
	}
	columns, rows, warnings := pricelist.ExportList(catalog, list)
	return warnings, write(w, columns, rows)
}

var sheetWriters = map[string]func(io.Writer, []table.Column, [][]string) error{
	FormatCSV: table.WriteCSV,
	FormatXLSX: func(w io.Writer, columns []table.Column, rows [][]string) error {
		return table.WriteXLSX(w, "Prices", columns, rows)
	},
}
