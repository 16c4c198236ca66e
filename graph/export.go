package graph

import (
	"bytes"
	"context"
	"encoding/base64"
	"strings"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

const maxExportBytes = 16 << 20

var errExportTooLarge = models.Errorf(models.CodeLimitExceeded, "format", "makes a file past the limit of 16 MB; export it with the command line")

func (queryResolver) ExportCatalog(ctx context.Context, format generated.ExportFormat, listID *string) (*generated.ExportFile, error) {
	list, err := listNamed(ctx, listID)
	if err != nil {
		return nil, err
	}
	if list != nil && format == generated.ExportFormatJSON {
		return nil, models.Errorf(models.CodeInvalid, "format", "must be CSV or XLSX for one price list; the JSON export holds every list")
	}
	budget.From(ctx).Spend(budget.Limit / 4) // so that it takes a slot, and leaves enough to pay for the largest file
	file, catalog, name := &boundedFile{}, runner.Snapshot(ctx).Metered(nil), strings.ToLower(string(format))
	var warnings []string
	if list == nil {
		warnings, err = catalogfile.Export(file, catalog, name)
	} else {
		warnings, err = catalogfile.ExportList(file, catalog, list, name)
	}
	if file.full {
		return nil, errExportTooLarge
	}
	return &generated.ExportFile{ContentBase64: base64.StdEncoding.EncodeToString(file.content.Bytes()), Warnings: warnings}, err
}

type boundedFile struct {
	content bytes.Buffer
	full    bool
}

func (f *boundedFile) Write(data []byte) (int, error) {
	if f.full = f.full || f.content.Len()+len(data) > maxExportBytes; f.full {
		return 0, errExportTooLarge
	}
	return f.content.Write(data)
}
