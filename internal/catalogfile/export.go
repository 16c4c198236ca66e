package catalogfile

import (
	"fmt"
	"io"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/catalogfile/whole"
)

// The formats that [Export] writes.
const (
	FormatJSON = "json" // the whole catalog
	FormatCSV  = "csv"  // the price list
	FormatXLSX = "xlsx" // the price list
)

// Export writes a catalog so that importing the file changes nothing. The warnings name what the format cannot hold.
func Export(w io.Writer, catalog *engine.Snapshot, format string) (warnings []string, err error) {
	switch format {
	case FormatJSON:
		return nil, whole.Export(w, catalog)
	case FormatCSV:
		columns, rows, warnings := pricelist.Export(catalog)
		return warnings, table.WriteCSV(w, columns, rows)
	case FormatXLSX:
		columns, rows, warnings := pricelist.Export(catalog)
		return warnings, table.WriteXLSX(w, "Prices", columns, rows)
	}
	return nil, fmt.Errorf("the format %q is not json, csv or xlsx", format)
}
