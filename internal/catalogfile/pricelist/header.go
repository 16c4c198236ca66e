package pricelist

import (
	"math"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

// sheet is a table whose header has been understood.
type sheet struct {
	file        *File
	name        string
	comma       bool
	titles      []table.Row
	header      table.Row
	rows        []table.Row
	columns     []*column
	fields      [fieldRate]*column
	perOnly     *column // a lone "price per day", which is a price and a per
	unknown     []int   // the other columns, unless the catalog has seasons of their names
	overcharged overcharged

	namesakes map[string]bool // names that stand beside several ids; made when first needed
	variants  map[int]variant // by row number; nil unless a shop system wrote the sheet
}

// headerScore rates a row by its known columns. A header has at least two, and one names the product, or for a list a group.
func (g *Glossary) headerScore(row table.Row) int {
	known, own, identifies := 0, 0, false
	for _, cell := range row.Cells {
		found, ok := g.read(cell)
		if !ok {
			found, ok = g.seasons.parse(cell.Text)
		}
		if ok {
			known++
			identifies = identifies || found.field <= fieldName || g.forList && found.field == fieldGroup
			if found.borrowed == 0 {
				own++
			}
		}
	}
	if known < 2 || !identifies {
		return 0
	}
	return known + own // so that a title such as "Title, List price" does not outdo a header
}

// separatorScore also rates a row that is no header, so that the errors and readings
// are about its cells: by an explained header, or else by how many words it has.
func (g *Glossary) separatorScore(row table.Row) int {
	const mostWords = 1000
	switch score := g.headerScore(row); {
	case score > 0:
		return mostWords + score
	case slices.ContainsFunc(row.Cells, func(cell table.Cell) bool { return g.termFor(cell.Text) != nil }):
		return mostWords
	}
	return min(len(slices.DeleteFunc(slices.Clone(row.Cells), hasDigit)), mostWords-1)
}

// findHeader returns the index of the header, or -1. A title can look like a
// poorer header, so the best row above the first amount wins.
func (g *Glossary) findHeader(rows []table.Row) int {
	found, best := -1, 0
	for i, row := range rows[:min(len(rows), table.HeaderDepth)] {
		score := g.headerScore(row)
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

// whole is the place of the sheet itself.
func (s *sheet) whole() report.Place { return report.Place{File: s.file.name, Sheet: s.name} }

func (s *sheet) readHeader(glossary *Glossary, log *report.Log) {
	glossary.note(s.header)
	var known []*column
	for index, cell := range s.header.Cells {
		if found, ok := glossary.read(cell); ok && !s.isOffer(found) {
			found.index = index
			known = append(known, &found)
		} else if cell.Text != "" && cell.Kind != table.Covered && glossary.termFor(cell.Text) == nil {
			s.unknown = append(s.unknown, index)
		}
	}
	if s.file.forList {
		known = s.withoutProductColumns(known, log)
	} else if len(s.unknown) > 0 {
		namesCards := s.namesCards(known)
		s.unknown = slices.DeleteFunc(s.unknown, func(index int) bool {
			found, ok := parseShortRate(s.header.Cell(index).Text, namesCards)
			if found.index, ok = index, ok && (namesCards || s.exportedRates(index)); ok {
				known = append(known, &found)
			}
			return ok
		})
	}
	// A price for each piece comes last, since it depends on the others.
	slices.SortStableFunc(known, func(a, b *column) int { return a.rank() - b.rank() })
	for _, c := range known {
		if c.field == fieldPriceEach && !s.needsPriceEach(c.index) {
			log.Warnf(s.place(s.header, c.index), `is skipped: it counts only beside a run size that has no "price"`)
		} else {
			s.addColumn(c, log)
		}
	}
	slices.SortFunc(s.columns, func(a, b *column) int { return a.index - b.index })
	rates := slices.DeleteFunc(slices.Clone(s.columns), func(c *column) bool { return c.field != fieldRate })
	if len(rates) == 1 && rates[0].perOne && s.fields[fieldPrice] == nil && s.fields[fieldPer] == nil {
		s.perOnly, s.fields[fieldPrice], rates[0].field = rates[0], rates[0], fieldPrice
	}
}

func (c *column) rank() int {
	if c.field == fieldPriceEach {
		return math.MaxInt32
	}
	return c.borrowed
}

// readSeasons finishes the header, once the catalog is known.
func (s *sheet) readSeasons(names seasonNames, log *report.Log) {
	for _, c := range s.columns {
		if !c.assumed {
			continue
		}
		if found, ok := names.parse(c.header); ok {
			c.season = found.season
		} else {
			s.warnOfAssumedLength(c, log)
		}
	}
	for _, index := range s.unknown {
		header := s.header.Cell(index).Text
		if found, ok := names.parse(header); ok {
			found.index = index
			s.addColumn(&found, log)
		} else {
			log.Warnf(s.place(s.header, index), "is not a known column, and is skipped%s", s.hintFor(header, names))
		}
	}
}

// addColumn takes a column unless the sheet already has one of its meaning.
func (s *sheet) addColumn(c *column, log *report.Log) {
	twin := slices.IndexFunc(s.columns, func(other *column) bool {
		// Beside rental rates, a shop's price is what it costs to buy the thing.
		return s.meanTheSame(c, other) || c.borrowed > 0 && c.field == fieldPrice && other.field == fieldRate
	})
	switch at := s.place(s.header, c.index); {
	case twin < 0:
		if s.columns = append(s.columns, c); c.field < fieldRate {
			s.fields[c.field] = c
		}
	case c.borrowed > s.columns[twin].borrowed:
		log.Warnf(at, "is skipped, since the column %q gives the %s", s.columns[twin].header, spellings[c.field][0])
	default:
		log.Errorf(at, "means the same as the column %q; remove one of them, or leave it out with --column %q", s.columns[twin].header, c.header+"="+meaningSkip)
	}
}

// meanTheSame lets export keep "7 days" and "1 week" apart, as rate cards can.
func (s *sheet) meanTheSame(a, b *column) bool {
	return a.field == b.field && a.length == b.length && a.season == b.season && (a.written == b.written || !s.isExport())
}

// isExport is true of a sheet that starts with the columns that export writes.
func (s *sheet) isExport() bool {
	if s.file.forList {
		return s.startsWith(listFields)
	}
	return s.startsWith(productFields)
}

func (s *sheet) startsWith(fields []field) bool {
	for index, f := range fields {
		if s.header.Cell(index).Text != spellings[f][0] {
			return false
		}
	}
	return true
}

// repeatsHeader is true of the header printed again at the top of each page.
func (s *sheet) repeatsHeader(row table.Row) bool {
	return !slices.ContainsFunc(s.columns, func(c *column) bool { return row.Cell(c.index).Text != c.header })
}
