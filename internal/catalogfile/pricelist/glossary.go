package pricelist

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/suggest"
)

// Column says what a header means: the same as a known header such as "price" or "3 days", or "skip".
type Column struct{ Header, Meaning string }

const meaningSkip = "skip"

func (c Column) place() report.Place {
	return report.Place{File: "--column", Value: c.Header + "=" + c.Meaning}
}

// Glossary reads the headers of one import: first as its user explains them, then by their spelling.
type Glossary struct {
	terms      []*term
	headers    []string // of every sheet read so far
	sheets     []*sheet
	rateTables RateTables
	forList    bool        // the sheets hold the entries of a price list, and not products
	seasons    seasonNames // of the catalog before the import, by which a header can be found
}

type term struct {
	Column
	key     string
	meaning column
	skipped bool
	used    bool
}

// NewGlossary returns nil after logging what is wrong with the columns or with rateTables.
// forList says that the sheets are for [ImportIntoList].
func NewGlossary(columns []Column, rateTables RateTables, forList bool, catalog *engine.Snapshot, log *report.Log) *Glossary {
	g, before := &Glossary{rateTables: rateTables, forList: forList}, len(log.Errors)
	if !forList {
		g.seasons = seasonNamesIn(catalog)
	}
	checkRateTables(rateTables, log)
	for _, c := range columns {
		t := &term{Column: c, key: headerKey(c.Header), skipped: table.Key(c.Meaning) == meaningSkip}
		var known bool
		t.meaning, known = g.parseMeaning(c.Meaning)
		t.meaning.header, t.meaning.borrowed = "", 0
		switch earlier := g.termFor(c.Header); {
		case t.key == "":
			log.Errorf(c.place(), "has no header; say which column it is for")
		case !known && !t.skipped:
			log.Errorf(c.place(), "has an unknown meaning; use one of %s, or %s", g.meanings(), meaningSkip)
		case earlier == nil:
			g.terms = append(g.terms, t)
		case earlier.meaning != t.meaning || earlier.skipped != t.skipped:
			log.Errorf(c.place(), "gives a second meaning to a header that already means %q", earlier.Meaning)
		}
	}
	if len(log.Errors) > before {
		return nil
	}
	return g
}

func (g *Glossary) parseMeaning(meaning string) (found column, known bool) {
	if found, known = g.parseHeader(meaning); !known {
		found, known = g.seasons.parse(meaning)
	}
	if !known {
		return parseShortRate(meaning, true)
	}
	return found, true
}

func (g *Glossary) parseHeader(header string) (column, bool) {
	if g.forList {
		return parseListHeader(header)
	}
	return parseHeader(header)
}

func (g *Glossary) meanings() string {
	var names []string
	for f := range fieldRate {
		if f.countsIn(g.forList) {
			names = append(names, spellings[f][0])
		}
	}
	if names = append(names, `a length such as "3 days" or "extra day"`); !g.forList {
		names = append(names, "a seasonal rule's name")
	}
	return strings.Join(names, ", ")
}

// headerKey is the same for headers that differ only in letter case, spaces and underscores.
func headerKey(header string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || unicode.IsSpace(r) {
			return -1
		}
		return r
	}, table.Key(header))
}

func (g *Glossary) termFor(header string) *term {
	if len(g.terms) == 0 {
		return nil
	}
	key := headerKey(header)
	if at := slices.IndexFunc(g.terms, func(t *term) bool { return t.key == key }); at >= 0 {
		return g.terms[at]
	}
	return nil
}

// read returns what a header cell means, and false if that is nothing.
func (g *Glossary) read(cell table.Cell) (column, bool) {
	t := g.termFor(cell.Text)
	if t == nil || cell.Kind == table.Covered {
		found, ok := g.parseHeader(cell.Text)
		if !ok && g.rateTables != "" {
			found, ok = parseShortRate(cell.Text, true)
		}
		return found, ok && cell.Kind == table.Text
	}
	found := t.meaning
	if found.header = cell.Text; found.holdsAmounts() {
		// In any language, a header can still say what its amounts are in.
		found.cents = found.cents || centsInHeader.MatchString(cell.Text)
		found.label += " " + currenciesIn(cell.Text, currencyInHeader)
	}
	return found, !t.skipped
}

var (
	centsInHeader    = regexp.MustCompile(`(?i)cents\W*$`)
	currencyInHeader = regexp.MustCompile(`\p{Sc}|\b[A-Z]{3}\W*$`)
)

// note records the cells of a header, or of a row that may have been meant as one.
func (g *Glossary) note(header table.Row) {
	for _, cell := range header.Cells {
		if t := g.termFor(cell.Text); t != nil {
			t.used = true
		}
		g.headers = append(g.headers, cell.Text)
	}
}

// SawRows reports whether any sheet was read, be it without a header.
func (g *Glossary) SawRows() bool { return len(g.headers) > 0 }

// CheckUse logs each explained header that no price list had.
func (g *Glossary) CheckUse(log *report.Log) {
	for _, t := range g.terms {
		if !t.used {
			log.Errorf(t.place(), "does not match any header in the files%s", suggest.DidYouMean(t.Header, slices.Values(g.headers)))
		}
	}
}
