package pricelist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/suggest"
)

// sheet is a table whose header has been understood.
type sheet struct {
	file    *File
	name    string
	comma   bool
	titles  []table.Row
	header  table.Row
	rows    []table.Row
	columns []*column
	fields  [fieldRate]*column
	perOnly *column // a lone "price per day", which is a price and a per
}

// headerScore counts the known columns of a row. A header has at least two, and one names the product.
func headerScore(row table.Row) int {
	score, identifies := 0, false
	for _, cell := range row.Cells {
		if found, ok := parseHeader(cell.Text); ok && cell.Kind == table.Text {
			score++
			identifies = identifies || found.field <= fieldName
		}
	}
	if score < 2 || !identifies {
		return 0
	}
	return score
}

// findHeader returns the index of the header, or -1. A title can look like a
// poorer header, so the best row above the first amount wins.
func findHeader(rows []table.Row) int {
	found, best := -1, 0
	for i, row := range rows[:min(len(rows), table.HeaderDepth)] {
		score := headerScore(row)
		if score > best {
			found, best = i, score
		} else if found >= 0 && score == 0 && slices.ContainsFunc(row.Cells, hasDigit) {
			break
		}
	}
	return found
}

func hasDigit(cell table.Cell) bool { return strings.ContainsAny(cell.Text, "0123456789") }

func (s *sheet) place(row table.Row, index int) report.Place {
	name := s.header.Cell(index).Text
	if name == "" || row.Number <= s.header.Number {
		name = table.ColumnName(index)
	}
	return report.Place{File: s.file.name, Sheet: s.name, Row: row.Number, Column: name, Value: row.Cell(index).Text}
}

func (s *sheet) readHeader(log *report.Log) {
	var rates []*column
	for index, cell := range s.header.Cells {
		found, ok := parseHeader(cell.Text)
		if !ok || cell.Kind != table.Text {
			if cell.Text != "" && cell.Kind != table.Covered {
				log.Warnf(s.place(s.header, index), "is not a known column, and is skipped%s", hintFor(cell.Text))
			}
			continue
		}
		found.index = index
		twin := slices.IndexFunc(s.columns, func(c *column) bool { return c.field == found.field && c.length == found.length })
		if twin >= 0 {
			log.Errorf(s.place(s.header, index), "means the same as the column %q; remove or rename one of them", s.columns[twin].header)
			continue
		}
		if s.columns = append(s.columns, &found); found.field == fieldRate {
			rates = append(rates, &found)
		} else {
			s.fields[found.field] = &found
		}
	}
	if len(rates) == 1 && rates[0].perOne && s.fields[fieldPrice] == nil && s.fields[fieldPer] == nil {
		s.perOnly, s.fields[fieldPrice], rates[0].field = rates[0], rates[0], fieldPrice
	}
}

func hintFor(header string) string {
	if word := strings.ToLower(header); word == "quantity" || word == "qty" {
		return `: it usually means stock. If it holds print runs, name it "run size"`
	}
	return suggest.DidYouMean(header, slices.Values(slices.Concat(spellings[:]...)))
}

var currencyInTitle = regexp.MustCompile(`\p{Sc}|(?:\bin |\()([A-Z]{3})\b`)

// checkCurrency holds the header, and the titles above it, against the catalog's currency.
func (s *sheet) checkCurrency(amounts *amount.Reader, log *report.Log) {
	for _, c := range s.columns {
		if err := amounts.CheckLabel(c.label); err != nil {
			log.Errorf(s.place(s.header, c.index), "%v", err)
		}
	}
	for _, row := range s.titles {
		for index, cell := range row.Cells {
			named := strings.Join(currencyInTitle.FindAllString(cell.Text, -1), " ")
			if err := amounts.CheckNote(named); err != nil && cell.Kind == table.Text {
				log.Warnf(s.place(row, index), "suggests that the list %v", err)
			}
		}
	}
}

// isExport is true of a comma-separated file that starts with the columns that export writes.
func (s *sheet) isExport() bool {
	for f := range fieldCurrency {
		if s.header.Cell(int(f)).Text != spellings[f][0] {
			return false
		}
	}
	return s.comma
}

// repeatsHeader is true of the header printed again at the top of each page.
func (s *sheet) repeatsHeader(row table.Row) bool {
	return !slices.ContainsFunc(s.columns, func(c *column) bool { return row.Cell(c.index).Text != c.header })
}

var (
	beforeComma = regexp.MustCompile(`^[^\d.]*\d+(\.\d{3})*$`)
	afterComma  = regexp.MustCompile(`^(\d{1,2}|\d{3}(\.\d+)?)\D*$`)
)

// checkWidth finds values outside the header, which in CSV mean that a row's cells have shifted.
func (s *sheet) checkWidth(row table.Row, log *report.Log) bool {
	for _, c := range s.columns {
		this, next := row.Cell(c.index).Text, row.Cell(c.index+1).Text
		spills := row.Fields > s.header.Fields || s.header.Cell(c.index+1).Text == ""
		if s.comma && spills && c.holdsAmounts() && beforeComma.MatchString(this) && afterComma.MatchString(next) {
			at := s.place(row, c.index)
			at.Value = this + "," + next
			log.Errorf(at, "looks like one amount that its comma split into two cells; put it in quotation marks, or give the row as many cells as the header")
			return false
		}
	}
	for index, cell := range row.Cells {
		switch {
		case cell.Text == "" || cell.Kind == table.Covered || s.header.Cell(index).Text != "":
		case row.Fields > 0 && index >= len(s.header.Cells) && (index >= s.header.Fields || row.Fields > s.header.Fields):
			log.Errorf(s.place(row, index), "stands beyond the last column; put text that holds the separator in quotation marks")
			return false
		default:
			log.Warnf(s.place(s.header, index), "has values but no header, and is skipped")
		}
	}
	return true
}
