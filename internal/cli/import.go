package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

func newImportCommand(a *app) *cobra.Command {
	var options catalogfile.Options
	var columns []string
	var asJSON bool
	var draft, markup, list string
	cmd := &cobra.Command{
		Use: "import FILE...", Short: "Import price lists, Booqable or 4over answers, or an export",
		Long: "Reads price lists (CSV, TSV, XLSX), saved answers of Booqable's and 4over's APIs, and JSON exports.\n" +
			"The format is told from the content, and - is standard input. With any error, nothing is written.",
		Example: "  ratebook import prices.xlsx --dry-run\n  ratebook import rates.csv --rate-tables best-rate --currency EUR --time-zone Europe/Berlin\n" +
			`  ratebook import lijst.csv --column "Artikel=sku" --column "Dagprijs=price"` + "\n" +
			"  ratebook import trade.csv --price-list Trade\n" +
			"  ratebook import feed.json base-prices.json --markup 40\n  ratebook import corners.json --product FLYER-A5\n  cat prices.csv | ratebook import - --json",
		Args:    needs("one or more files, or - for standard input", 1, 0),
		PreRunE: notEmpty("draft", "markup", "price-list"),
		RunE: func(cmd *cobra.Command, names []string) error {
			var err error
			if options.Columns, err = parseColumns(columns); err != nil {
				return err
			}
			if options.Markup, err = parseMarkup(markup); err != nil {
				return err
			}
			files, err := a.readFiles(names)
			if err != nil {
				return err
			}
			opening := mayCreate
			if list != "" {
				opening = mustExist
			} else if options.DryRun && a.databaseIsMissing() { // it must not leave a new file behind
				scratch, err := os.MkdirTemp("", "ratebook-")
				if err != nil {
					return err
				}
				defer func() { _ = os.RemoveAll(scratch) }()
				a.database = filepath.Join(scratch, "empty.db")
			}
			return a.withService(cmd.Context(), opening, func(svc *service.Service) error {
				ctx, err := enterDraft(cmd.Context(), svc, draft)
				if err != nil {
					return err
				}
				if list != "" {
					found, err := lookUpPriceList(cmp.Or(service.ViewOf(ctx).Catalog, svc.Snapshot()), list)
					if err != nil {
						return err
					}
					options.PriceListID = &found.ID
				}
				bar := progressFor(a.Stderr, files)
				options.Progress = bar.show
				taken := files
				files = nil // so that a large file's memory is free once it is read
				result, err := catalogfile.Import(ctx, svc, taken, options)
				if bar.clear(); err != nil {
					return err
				}
				if asJSON {
					err = writeJSON(a.Stdout, result)
				} else {
					err = a.printImport(result, draft)
				}
				if err == nil && len(result.Errors) > 0 {
					return errReported
				}
				return err
			})
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&options.DryRun, "dry-run", false, "show old and new prices, and write nothing")
	flags.StringVar(&draft, "draft", "", "write to the draft with this `name`, which is created if need be, and not to the live catalog")
	flags.StringVar(&list, "price-list", "", "read sheets as the entries of the price list with this `name` or id, and change no product")
	flags.StringVar(&options.Currency, "currency", "", "set the catalog's currency to this ISO 4217 `code`; amounts are never converted")
	flags.StringVar(&options.TimeZone, "time-zone", "", "set the catalog's time `zone`, such as Europe/Berlin")
	flags.StringVar(&options.Encoding, "encoding", "", "the `name` of the encoding of text files, such as windows-1250")
	flags.StringArrayVar(&columns, "column", nil, "say what a header means, as `HEADER=MEANING`, or leave its column out with HEADER=skip; repeatable")
	flags.StringVar((*string)(&options.RateTables), "rate-tables", "",
		"the `way` to price a new group's rate table: best-rate (the cheapest mix), rate-card (round up) or structure (the default)")
	flags.StringVar(&options.ProductSKU, "product", "", "the `SKU` that gets the option in 4over's prices of one option")
	flags.StringVar(&options.OptionGroup, "option-group", "", "the `name` of the option group for that option")
	flags.StringVar(&markup, "markup", "", "add this `percentage` to each amount of 4over's answers, so that their costs never reach the catalog")
	flags.BoolVar(&asJSON, "json", false, "print the changes, warnings and errors as JSON")
	return cmd
}

// enterDraft leads to the live catalog if there is no name.
func enterDraft(ctx context.Context, svc *service.Service, name string) (context.Context, error) {
	var scope service.Scope
	if name != "" {
		if err := models.ValidateName("draft", name); err != nil {
			return nil, asFlags(err, nil)
		}
		draft, _, err := lookUpDraft(ctx, svc, name)
		if err != nil {
			return nil, err
		}
		if scope.NewDraft = &name; draft != nil {
			scope = service.Scope{DraftID: &draft.ID}
		}
	}
	return enter(ctx, svc, scope)
}

// parseMarkup returns nil for a flag that is not given.
func parseMarkup(text string) (*money.Decimal, error) {
	if text == "" {
		return nil, nil
	}
	percentage, err := money.ParseDecimal(strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(text), "%")))
	if err != nil {
		return nil, fmt.Errorf("--markup: %q %w", text, err)
	}
	return &percentage, nil
}

// parseColumns splits at the last =, since a header may hold one and a meaning never does.
func parseColumns(given []string) (columns []catalogfile.Column, err error) {
	for _, text := range given {
		at := strings.LastIndex(text, "=")
		if at < 0 {
			return nil, fmt.Errorf(`--column: %q must be HEADER=MEANING, as in "Dagprijs=price"`, text)
		}
		columns = append(columns, catalogfile.Column{Header: text[:at], Meaning: text[at+1:]})
	}
	return columns, nil
}

func (a *app) readFiles(names []string) ([]catalogfile.File, error) {
	files, errs := make([]catalogfile.File, len(names)), make([]error, len(names))
	for i, name := range names {
		switch {
		case slices.Contains(names[:i], name):
			errs[i] = fmt.Errorf("%s is named twice", name)
		case name == "-":
			files[i], errs[i] = catalogfile.ReadFile("standard input", a.Stdin)
		default:
			files[i], errs[i] = readFile(name)
		}
		if failure, ok := errors.AsType[*fs.PathError](errs[i]); ok {
			errs[i] = fmt.Errorf("%s cannot be read: %w", name, failure.Err)
		}
	}
	return files, errors.Join(errs...)
}

func readFile(name string) (catalogfile.File, error) {
	opened, err := os.Open(name)
	if err != nil {
		return catalogfile.File{}, err
	}
	file, err := catalogfile.ReadFile(name, opened)
	return file, errors.Join(err, opened.Close())
}
