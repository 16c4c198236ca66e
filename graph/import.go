package graph

import (
	"context"
	"encoding/base64"
	"errors"

	"github.com/ratebook/ratebook/graph/generated"
	"github.com/ratebook/ratebook/internal/budget"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/runner"
	"github.com/ratebook/ratebook/models"
)

const (
	maxImportBytes = 5 << 20
	// An import's report is as long as its files, so the request's budget grows by the cost of each of its rows.
	costOfRow = 20 * budget.Field
)

var rateTables = map[generated.RateTableImport]pricelist.RateTables{
	generated.RateTableImportStructure: pricelist.AsStructure,
	generated.RateTableImportRateCard:  pricelist.AsRateCard,
	generated.RateTableImportBestRate:  pricelist.AsBestRate,
}

func (r mutationResolver) ImportCatalog(ctx context.Context, input generated.ImportInput) (*generated.ImportResult, error) {
	meter := budget.From(ctx)
	meter.Spend(budget.Small + 1) // even a small workbook can unpack to much work, so each import takes a slot
	files, err := decodeImportFiles(input.Files)
	if err != nil {
		return nil, models.Under(err, "input")
	}
	options := catalogfile.Options{
		DryRun: input.DryRun, Currency: valueOf(input.Currency), TimeZone: valueOf(input.TimeZone),
		ProductSKU: valueOf(input.ProductSku), OptionGroup: valueOf(input.OptionGroupName), Encoding: valueOf(input.Encoding),
		RateTables: rateTables[valueOf(input.RateTables)], Markup: input.Markup.Value(), PriceListID: input.PriceListID.Value(),
	}
	for _, column := range input.Columns.Value() {
		options.Columns = append(options.Columns, catalogfile.Column{Header: column.Header, Meaning: column.Meaning})
	}
	result, err := catalogfile.Import(ctx, r.service, files, options)
	if _, unusable := errors.AsType[catalogfile.UnusableList](err); unusable {
		return nil, models.Under(err, "input", "priceListId")
	} else if err != nil {
		return nil, err
	}
	if result.Applied {
		runner.MoveOn(ctx, result.Catalog)
	} else {
		runner.SavedNothing(ctx)
	}
	meter.Extend((len(result.Changes) + len(result.Warnings) + len(result.Errors)) * costOfRow)
	answer := &generated.ImportResult{
		Applied: result.Applied, Warnings: importProblems(result.Warnings), Errors: importProblems(result.Errors), Columns: result.Columns, Revision: result.Revision,
	}
	for _, c := range result.Changes {
		answer.Changes = append(answer.Changes, &generated.ImportChange{
			Action: generated.ImportAction(c.Action), Kind: c.Kind, Name: c.Name, Sku: c.SKU, Detail: c.Detail,
			OldPriceInCents: c.OldPriceInCents, NewPriceInCents: c.NewPriceInCents, Currency: c.Currency,
		})
	}
	return answer, nil
}

func decodeImportFiles(inputs []*generated.ImportFileInput) ([]catalogfile.File, error) {
	var errs models.Errors
	files, size := make([]catalogfile.File, len(inputs)), 0
	for i, input := range inputs {
		content, err := base64.StdEncoding.DecodeString(input.ContentBase64)
		if err != nil {
			errs.Nest(models.Errorf(models.CodeInvalid, "contentBase64", `must be standard base64, without a "data:" prefix: %v`, err), "files", i)
		}
		files[i], size = catalogfile.File{Name: input.Name, Content: content}, size+len(content)
	}
	if size > maxImportBytes {
		errs.Add(models.CodeLimitExceeded, "files", "hold more than the limit of 5 MB; import larger files with the command line")
	}
	return files, errs.Err()
}

func importProblems(problems []report.Problem) []*generated.ImportProblem {
	answers := make([]*generated.ImportProblem, len(problems))
	for i, p := range problems {
		answers[i] = &generated.ImportProblem{
			Code: nilIfZero(p.Code), File: nilIfZero(p.File), Sheet: nilIfZero(p.Sheet), Row: nilIfZero(p.Row),
			Column: nilIfZero(p.Column), Path: nilIfZero(p.Path), Value: nilIfZero(p.Value), Message: p.Message,
		}
	}
	return answers
}

func nilIfZero[T comparable](value T) *T {
	var zero T
	if value == zero {
		return nil
	}
	return &value
}
