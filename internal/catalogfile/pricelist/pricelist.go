// Package pricelist turns the rows of spreadsheets into products, and products into rows.
//
// An import goes in three steps. Rows are matched to products, and gathered
// into one entry for each. Entries are put in groups. Each group then settles
// how it is priced, and gives its products their prices.
//
// The files named list_ do the same for the entries of a models.PriceList, with the same headers and cells.
// Those named grid read and write such a sheet cell by cell.
package pricelist

import (
	"errors"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/batch"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/money"
)

// File is a price list whose headers have been read. What its cells mean depends on the catalog.
type File struct {
	name    string
	forList bool
	ofGrid  bool // it was made from cells of the grid
	sheets  []*sheet
	amounts *amount.Reader
}

// ReadCSV reads a price list from decoded text. It returns nil after an error that leaves nothing to import.
func ReadCSV(name, text string, glossary *Glossary, log *report.Log) *File {
	found, err := table.ReadCSV(text, glossary.separatorScore)
	if fault, ok := errors.AsType[*table.RowError](err); ok {
		log.Errorf(report.Place{File: name, Row: fault.Row, Value: fault.Value}, "%s", fault.Cause)
		return nil
	} else if err != nil {
		log.Fail(report.Place{File: name}, err)
		return nil
	}
	return open(name, []table.Sheet{found}, glossary, log)
}

// ReadXLSX reads a price list from each visible sheet of a workbook that has a header.
func ReadXLSX(name string, data []byte, glossary *Glossary, log *report.Log) *File {
	sheets, hidden, err := table.ReadXLSX(data)
	if err != nil {
		log.Fail(report.Place{File: name}, err)
		return nil
	}
	for _, sheet := range hidden {
		log.Warnf(report.Place{File: name, Sheet: sheet}, "is hidden, and is skipped")
	}
	return open(name, sheets, glossary, log)
}

func open(name string, tables []table.Sheet, glossary *Glossary, log *report.Log) *File {
	file := &File{name: name, forList: glossary.forList}
	for _, t := range tables {
		at := glossary.findHeader(t.Rows)
		if at < 0 {
			if t.Name != "" && len(t.Rows) > 0 {
				log.Warnf(report.Place{File: name, Sheet: t.Name}, "has no header, and is skipped")
			}
			continue
		}
		s := &sheet{file: file, name: t.Name, comma: t.Separator == ',', titles: t.Rows[:at], header: t.Rows[at], rows: t.Rows[at+1:]}
		if !file.forList && s.startsWith(listFields) {
			log.Errorf(s.whole(), "has the header of a price list's export, and would change the products' own prices; name the list with --price-list")
			return nil
		}
		if file.sheets = append(file.sheets, s); len(s.rows) == 0 {
			log.Warnf(report.Place{File: name, Sheet: t.Name}, "has no rows below its header")
		}
		glossary.sheets = append(glossary.sheets, s)
		s.readHeader(glossary, log)
		s.readShopRows(log)
	}
	if len(file.sheets) == 0 {
		for _, t := range tables {
			glossary.noteHeaderless(file, t)
		}
		naming := "sku, name or id"
		if file.forList {
			naming = "sku, group, name or id"
		}
		log.Errorf(report.Place{File: name}, "has no header: it needs a row that names a %s column and at least one other, such as price; "+
			`say what other headers mean with --column, as in --column "Dagprijs=price"`, naming)
		return nil
	}
	return file
}

// reader reads cells and finds what they name, whatever the rows become.
type reader struct {
	*batch.Batch
	index    *index
	currency string // of the amounts
}

func newReader(b *batch.Batch, currency string) *reader {
	return &reader{b, &index{catalog: b.Catalog}, currency}
}

// importer holds the state of one import of products.
type importer struct {
	*reader
	rateTables RateTables
	entries    []*entry
	byKey      map[entryKey]*entry
	heirs      map[string]*plan // the plan that carries on each stored group
}

// Import puts the products of price lists in a batch. It calls progress after each row.
func Import(b *batch.Batch, files []*File, rateTables RateTables, progress func(done, total int)) {
	im := &importer{reader: newReader(b, b.Catalog.Settings().Currency), rateTables: rateTables, byKey: map[entryKey]*entry{}, heirs: map[string]*plan{}}
	im.eachRow(files, seasonNamesIn(b.Catalog), im.readRow, progress)
	for _, plan := range im.planGroups() {
		im.applyPlan(plan)
	}
	for _, file := range files {
		for _, s := range file.sheets {
			s.warnOfOtherOvercharges(b.Log)
		}
	}
}

// eachRow finishes the headers, and then reads each row whose cells stand in their columns.
func (rd *reader) eachRow(files []*File, seasons seasonNames, read func(*row), progress func(done, total int)) {
	done, total := 0, 0
	for _, file := range files {
		for _, s := range file.sheets {
			total += len(s.rows)
			s.readSeasons(seasons, rd.Log)
		}
	}
	for _, file := range files {
		file.amounts = file.observe(rd.currency)
		for _, s := range file.sheets {
			s.checkCurrency(file.amounts, rd.Log)
			for _, cells := range s.rows {
				if !s.repeatsHeader(cells) && s.checkWidth(cells, rd.Log) {
					read(&row{s, cells})
				}
				done++
				progress(done, total)
			}
		}
	}
}

// observe shows a reader every typed amount of the file, which decides what 1.234 means.
func (f *File) observe(currency string) *amount.Reader {
	amounts := amount.NewReader(currency)
	amounts.OfList = f.forList
	decimals, _ := money.CurrencyDecimals(currency)
	for _, s := range f.sheets {
		if decimals == 3 && s.comma && s.isExport() {
			amounts.Observe("0.5") // export writes a decimal point, which 1.250 in KWD cannot show
		}
		for _, c := range s.columns {
			if !c.holdsAmounts() {
				continue
			}
			for _, row := range s.rows {
				if cell := row.Cell(c.index); cell.Kind == table.Text && cell.Text != "" {
					amounts.Observe(cell.Text)
				}
			}
		}
	}
	return amounts
}

func (rd *reader) amountText(cents money.Cents) string { return cents.Format(rd.currency) }
