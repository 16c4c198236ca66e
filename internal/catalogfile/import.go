// Package catalogfile brings a catalog in from files, and takes it out again.
//
// It tells each file's format from its content. All the files of one import
// become one write, which is validated and saved like any other.
package catalogfile

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/booqable"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/whole"
	"github.com/ratebook/ratebook/internal/layout"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
	"github.com/ratebook/ratebook/money"
)

// File is a file to import.
type File struct {
	Name    string // for messages
	Content []byte

	unread bool // since it is too large
}

// Column says what a header of a price list means.
type Column = pricelist.Column

// Options say how to import.
type Options struct {
	DryRun bool
	// Currency and TimeZone, if given, change the settings in the same transaction.
	Currency, TimeZone string
	// ProductSKU and OptionGroup say where 4over's prices of one option go.
	ProductSKU, OptionGroup string
	// Markup, if not nil, is a percentage that is added to each of 4over's amounts as it is read.
	Markup *money.Decimal
	// Encoding, if given, is that of each text file without a byte order mark, such as "windows-1250".
	Encoding string
	// Columns explain headers that are not known, or mean something else.
	Columns []Column
	// RateTables says what a rate table becomes in a group that has none yet.
	RateTables pricelist.RateTables
	// PriceListID, if not nil, makes the files sheets of that list's entries. Nothing else is then changed.
	PriceListID *string
	// Progress, if not nil, hears of each stage. total is 0 where the work cannot be counted.
	Progress func(stage string, done, total int)
}

// Result is what an import did, or would do.
type Result struct {
	Applied  bool             `json:"applied"` // false after a dry run or any error
	Changes  []Change         `json:"changes"`
	Warnings []report.Problem `json:"warnings"`
	Errors   []report.Problem `json:"errors"`

	Columns  []*pricelist.Reading `json:"-"`
	Revision *store.Revision      `json:"-"` // nil unless it was saved live, and changed something
	// Catalog is the catalog with the changes, or nil after an error.
	Catalog *engine.Snapshot `json:"-"`
}

// UnusableList is the error for an [Options.PriceListID] that is not that of a live list.
type UnusableList struct{ error }

func (u UnusableList) Unwrap() error { return u.error }

// Import reads files into the catalog, all or nothing. What is wrong with the
// files is in the result; the error is for all else, such as a failure of the database.
func Import(ctx context.Context, svc *service.Service, files []File, options Options) (*Result, error) {
	if options.Progress == nil {
		options.Progress = func(string, int, int) {}
	}
	log := &report.Log{Errors: []report.Problem{}, Warnings: []report.Problem{}}
	options.Progress("Reading", 0, 0)
	found := recognise(files, options, cmp.Or(service.ViewOf(ctx).Catalog, svc.Snapshot()), log)

	var entries []batch.Entry
	built := false
	build := func(ed *service.Editor) (err error) {
		if options.PriceListID != nil {
			if found.list, err = engine.Live[*models.PriceList](ed.Base, *options.PriceListID); err != nil {
				return UnusableList{err}
			}
		}
		built = true
		ed.Describe("Import")
		b := batch.New(ed.Base, log)
		found.read(b, options, models.InstantOf(ed.Now))
		entries = b.Entries
		options.Progress("Checking and saving", 0, 0)
		fill(ed, entries, len(found.exports)+len(found.booqable) > 0)
		if len(log.Errors) > 0 {
			ed.Report(errReported) // so that validation still adds its own
		}
		return nil
	}
	write := svc.Write
	if options.DryRun {
		write = svc.DryRun
	}
	outcome, err := write(ctx, build)

	result := &Result{Changes: []Change{}}
	if found.glossary != nil {
		result.Columns = found.glossary.Readings()
	}
	_, isStale := errors.AsType[service.Stale](err)
	if refused, ok := errors.AsType[models.Errors](err); ok && built && !isStale {
		locate(refused, entries, log)
	} else if err != nil {
		return nil, err
	} else {
		found.priceLists, found.glossary = nil, nil // so that a large report can take their memory
		result.Revision = outcome.Revision
		result.Applied, result.Catalog, result.Changes = !options.DryRun, outcome.After, changes(outcome, entries)
	}
	log.Sort(found.names)
	result.Errors, result.Warnings = log.Errors, log.Warnings
	return result, nil
}

var errReported = models.Errorf(models.CodeInvalid, "", "the files have errors")

// read takes the formats in the order in which they can depend on each other.
func (s *sources) read(b *batch.Batch, options Options, now models.Instant) {
	for _, root := range s.exports {
		whole.Import(b, root, strings.TrimSpace(options.Currency))
		b.Advance()
	}
	if !applySettings(b, options) {
		return // amounts and dates cannot be read without them
	}
	b.Advance()
	booqable.Import(b, s.booqable, now)
	if options.Markup != nil {
		s.markUp(b, *options.Markup)
	}
	if s.fourOver.HasFeed() && !s.unreadable {
		b.Advance()
		s.fourOver.ImportFeed(b)
	}
	if len(s.priceLists) > 0 {
		b.Advance()
		s.readSheets(b, options)
	}
	if s.fourOver.HasOptionPrices() {
		b.Advance()
		s.fourOver.ImportOptionPrices(b, options.ProductSKU, options.OptionGroup)
	} else if options.ProductSKU+options.OptionGroup != "" && !s.unreadable {
		b.Errorf(report.Place{}, "--product and --option-group apply only to a 4over file of one option's prices; leave them out")
	}
}

func (s *sources) readSheets(b *batch.Batch, options Options) {
	progress := func(done, total int) { options.Progress("Matching rows", done, total) }
	if s.list == nil {
		pricelist.Import(b, s.priceLists, options.RateTables, progress)
		return
	}
	if options.RateTables != "" {
		b.Warnf(report.Place{File: "--rate-tables", Value: string(options.RateTables)}, "has no effect on a price list, whose rates are read as their product's are")
	}
	pricelist.ImportIntoList(b, s.priceLists, s.list, progress)
}

func (s *sources) markUp(b *batch.Batch, percentage money.Decimal) {
	at, markup := report.Place{File: "--markup", Value: percentage.String()}, service.Adjustment{Percentage: percentage}
	switch err := markup.Validate(); {
	case err != nil:
		b.Errorf(at, "%s", models.Problems(err)[0].Message)
	case s.fourOver.HasFeed() || s.fourOver.HasOptionPrices():
		if s.fourOver.Markup = markup; len(s.exports)+len(s.booqable)+len(s.priceLists) > 0 {
			b.Warnf(at, "applies only to 4over's answers; the prices of the other files are read as they are")
		}
	case !s.unreadable:
		b.Errorf(at, "applies only to 4over's answers; leave it out, and raise other prices with adjustPrices")
	}
}

// flags is the origin of settings that the options changed.
type flags Options

func (f flags) Locate(field models.Path) report.Place {
	if len(field) > 0 && field[0] == "timeZone" {
		return report.Place{File: "--time-zone", Value: f.TimeZone}
	}
	return report.Place{File: "--currency", Value: f.Currency}
}

func applySettings(b *batch.Batch, options Options) (valid bool) {
	settings := *b.Catalog.Settings()
	if options.Currency != "" {
		settings.Currency = models.CurrencyCode(options.Currency)
	}
	if options.TimeZone != "" {
		settings.TimeZone = options.TimeZone
	}
	switch stored := b.Catalog.Settings(); {
	case settings == *stored:
	case options.PriceListID != nil:
		field := "currency"
		if settings.Currency == stored.Currency {
			field = "timeZone"
		}
		b.Errorf(flags(options).Locate(models.Path{field}), "would change the catalog's settings, which an import into a price list never does; leave it out")
		return false
	default:
		b.Put(&settings, flags(options))
	}
	return settings.Validate() == nil
}

// fill puts each record in the editor under its index, which then starts the paths of its errors.
// Files from a catalog with a past may hold archived records, and links to them.
func fill(ed *service.Editor, entries []batch.Entry, withPast bool) {
	if withPast {
		ed.KeepHistory()
	}
	for i, entry := range entries {
		record := layout.Copy(entry.Record)
		entries[i].Record = record // so that a large import does not hold each twice
		if !entry.Dated {
			service.ForgetTimes(record)
		}
		ed.Put(record, i)
	}
}

// locate logs what validation refused at its place in the files, unless a reader has already blamed that place.
func locate(refused models.Errors, entries []batch.Entry, log *report.Log) {
	blamed := map[report.Place]bool{}
	for _, problem := range log.Errors {
		problem.Value = ""
		blamed[problem.Place] = true
	}
	for _, problem := range refused {
		if len(problem.Field) == 0 {
			continue // errReported
		}
		field := problem.Field[1:]
		at := entries[problem.Field[0].(int)].Origin.Locate(field)
		cell := at
		if cell.Value = ""; blamed[cell] {
			continue
		}
		if at.Value == "" && at.Path == "" && len(field) > 0 {
			problem.Message = field.String() + " " + problem.Message
		}
		log.Fail(at, problem)
	}
}
