package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/service"
)

func newExportCommand(a *app) *cobra.Command {
	var format, list string
	cmd := &cobra.Command{
		Use: "export", Short: "Write the whole catalog as JSON, or the price list as CSV or XLSX", Args: cobra.NoArgs,
		Long:    "Writes to standard output. Each format imports again with no change. Quotes and keys are not part of the catalog; see backup.",
		Example: "  ratebook export > catalog.json\n  ratebook export --format xlsx > prices.xlsx\n  ratebook export --price-list Trade > trade.csv",
		PreRunE: notEmpty("price-list"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if file, ok := a.Stdout.(*os.File); ok && format == catalogfile.FormatXLSX && term.IsTerminal(int(file.Fd())) {
				return errors.New("a workbook is not text; send it to a file, as in `ratebook export --format xlsx > prices.xlsx`")
			}
			if list != "" && !cmd.Flags().Changed("format") {
				format = catalogfile.FormatCSV
			}
			return a.withService(cmd.Context(), mustExist, func(svc *service.Service) error {
				warnings, err := a.export(svc.Snapshot(), list, format)
				for _, warning := range warnings {
					fmt.Fprintln(a.Stderr, "warning:", printable(warning))
				}
				return err
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", catalogfile.FormatJSON, "json for the whole catalog, or csv or xlsx for the price list")
	cmd.Flags().StringVar(&list, "price-list", "", "write the entries of the price list with this `name` or id, as csv unless --format says xlsx")
	formats := []string{catalogfile.FormatJSON, catalogfile.FormatCSV, catalogfile.FormatXLSX}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}

// export writes the catalog if no list is named.
func (a *app) export(catalog *engine.Snapshot, listName, format string) (warnings []string, err error) {
	if listName == "" {
		return catalogfile.Export(a.Stdout, catalog, format)
	}
	list, err := lookUpPriceList(catalog, listName)
	if err != nil {
		return nil, err
	}
	return catalogfile.ExportList(a.Stdout, catalog, list, format)
}
