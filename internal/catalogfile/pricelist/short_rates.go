package pricelist

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/models"
)

// Headers such as "30 minutes" and "weekend" are rates only where an import shows that it knows of them.
// Elsewhere they are skipped, so that a file gives the catalog that it always gave.

var shortRateHeader = regexp.MustCompile(`^(?:price|rate)?(?:per|/|for)?(?:(\d{1,7})min(?:ute)?s?|(halfa?day|1/2day|½day)|(weekend))(?:price|rate)?$`)

// parseShortRate reads minutes, and with words a half day and a weekend too.
func parseShortRate(header string, words bool) (column, bool) {
	return parseWith(header, func(text string, cents bool) (column, bool) {
		parts := shortRateHeader.FindStringSubmatch(text)
		if parts == nil {
			return column{}, false
		}
		minutes, _ := strconv.Atoi(parts[1])
		found := column{field: fieldRate, cents: cents, written: length{count: minutes, period: models.Minutes}, assumed: parts[1] == ""}
		if parts[2] != "" {
			found.written = length{count: 4, period: models.Hours}
		} else if parts[3] != "" {
			found.written = length{count: 3, period: models.Days}
		}
		found.length = found.written.normal()
		return found, found.written.count > 0 && (words || !found.assumed)
	})
}

// namesCards reports whether some row has a rate card in the column per.
func (s *sheet) namesCards(known []*column) bool {
	at := slices.IndexFunc(known, func(c *column) bool { return c.field == fieldPer })
	return at >= 0 && slices.ContainsFunc(s.rows, func(row table.Row) bool {
		w, _ := parsePer(table.PlainSpaces(row.Cell(known[at].index).Text))
		return w.isCard()
	})
}

// exportedRates reports whether export may have written a column: it has a value in a row that is priced in no other way.
func (s *sheet) exportedRates(index int) bool {
	return s.isExport() && slices.ContainsFunc(s.rows, func(row table.Row) bool {
		filled := func(f field) bool { return row.Cell(int(f)).Text != "" }
		return row.Cell(index).Text != "" && filled(fieldID) && !slices.ContainsFunc([]field{fieldPrice, fieldPer, fieldStructure, fieldRunSize}, filled)
	})
}

func (s *sheet) warnOfAssumedLength(c *column, log *report.Log) {
	log.Warnf(s.place(s.header, c.index), "is taken to be %s; if it is not, say how long with --column %q", c.length, c.header+"="+length{count: c.length.count + 1, period: c.length.period}.String())
}
