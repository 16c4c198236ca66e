package pricelist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/amount"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

var currencyInTitle = regexp.MustCompile(`\p{Sc}|(?:\bin |\()([A-Z]{3})\b`)

// currenciesIn returns the codes and symbols in the parts of a text that match.
func currenciesIn(text string, parts *regexp.Regexp) string {
	words := headerWord.FindAllString(strings.Join(parts.FindAllString(text, -1), " "), -1)
	return strings.Join(slices.DeleteFunc(words, func(word string) bool { return !amount.IsCurrency(word) }), " ")
}

// checkCurrency holds the header, and the titles above it, against the currency of the amounts.
func (s *sheet) checkCurrency(amounts *amount.Reader, log *report.Log) {
	for _, c := range s.columns {
		if err := amounts.CheckLabel(c.label); err != nil {
			log.Errorf(s.place(s.header, c.index), "%v", err)
		}
	}
	for _, row := range s.titles {
		for index, cell := range row.Cells {
			if err := amounts.CheckNote(currenciesIn(cell.Text, currencyInTitle)); err != nil && cell.Kind == table.Text {
				log.Warnf(s.place(row, index), "suggests that the list %v", err)
			}
		}
	}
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
		if s.comma && spills && (c.holdsAmounts() || c.field == fieldDiscount) && beforeComma.MatchString(this) && afterComma.MatchString(next) {
			at := s.place(row, c.index)
			at.Value = this + "," + next
			log.Errorf(at, "looks like one amount, split into two cells at its comma; put it in quotation marks, or give the row as many cells as the header")
			return false
		}
	}
	for index, cell := range row.Cells {
		switch {
		case cell.Text == "" || cell.Kind == table.Covered || s.header.Cell(index).Text != "":
		case row.Fields > 0 && index >= len(s.header.Cells) && (index >= s.header.Fields || row.Fields > s.header.Fields):
			log.Errorf(s.place(row, index), "is past the last column; if a cell contains the separator, put that cell in quotation marks")
			return false
		default:
			log.Warnf(s.place(s.header, index), "has values but no header, and is skipped")
		}
	}
	return true
}
