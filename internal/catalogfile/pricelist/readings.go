package pricelist

import (
	"slices"

	"github.com/ratebook/ratebook/internal/catalogfile/table"
)

// Reading says what a column of a sheet was taken for.
type Reading struct {
	File, Header   string
	Sheet, Example *string
	Meaning        *string // as a [Column] gives it; nil if it is left out
}

// Readings lists the columns of every sheet that was opened. Seasons are known only once the sheets are imported.
func (g *Glossary) Readings() (readings []*Reading) {
	for _, s := range g.sheets {
		for index, cell := range s.header.Cells {
			if cell.Text == "" || cell.Kind == table.Covered {
				continue
			}
			reading := &Reading{File: s.file.name, Header: cell.Text}
			if s.name != "" {
				reading.Sheet = &s.name
			}
			if at := slices.IndexFunc(s.columns, func(c *column) bool { return c.index == index }); at >= 0 {
				reading.Meaning = new(g.meaningOf(s, s.columns[at]))
			}
			if at := slices.IndexFunc(s.rows, func(row table.Row) bool { return row.Cell(index).Text != "" }); at >= 0 {
				reading.Example = new(s.rows[at].Cell(index).Shown())
			}
			readings = append(readings, reading)
		}
	}
	return readings
}

func (g *Glossary) meaningOf(s *sheet, c *column) (meaning string) {
	switch t := g.termFor(c.header); {
	case t != nil:
		return t.Meaning
	case c.season != "":
		return c.header
	case c == s.perOnly:
		meaning = "price per " + c.length.unit()
	case c.field == fieldRate:
		meaning = c.written.String()
	default:
		meaning = spellings[c.field][0]
	}
	if c.cents {
		meaning += " in cents"
	}
	return meaning
}

// noteHeaderless keeps the first of a table's fullest rows as its header, so that a user can say what its cells mean.
func (g *Glossary) noteHeaderless(file *File, t table.Sheet) {
	top, at := t.Rows[:min(len(t.Rows), table.HeaderDepth)], 0
	for i, row := range top {
		if g.note(row); len(row.Cells) > len(top[at].Cells) {
			at = i
		}
	}
	if len(top) == 0 {
		return
	}
	s := &sheet{file: file, name: t.Name, header: top[at], rows: t.Rows[at+1:]}
	for index, cell := range s.header.Cells {
		if found, ok := g.read(cell); ok {
			found.index = index
			s.columns = append(s.columns, &found)
		}
	}
	g.sheets = append(g.sheets, s)
}
