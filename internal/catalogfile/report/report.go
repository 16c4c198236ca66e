// Package report collects what is wrong with imported files, each problem with its place.
package report

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ratebook/ratebook/models"
)

// Place is where in a file a value stands: a row and a column, or a JSON path.
type Place struct {
	File   string `json:"file,omitempty"`
	Sheet  string `json:"sheet,omitempty"`
	Row    int    `json:"row,omitempty"` // as a spreadsheet numbers it
	Column string `json:"column,omitempty"`
	Path   string `json:"path,omitempty"`
	Value  string `json:"value,omitempty"`
}

// String writes the place without its value, as in `prices.csv, row 3, column "price"`.
func (p Place) String() string {
	var parts []string
	add := func(present bool, part string) {
		if present {
			parts = append(parts, part)
		}
	}
	add(p.File != "", p.File)
	add(p.Sheet != "", "sheet "+strconv.Quote(p.Sheet))
	add(p.Row > 0, "row "+strconv.Itoa(p.Row))
	add(p.Column != "", "column "+strconv.Quote(p.Column))
	add(p.Path != "", "at "+p.Path)
	return strings.Join(parts, ", ")
}

// Problem is an error or a warning.
type Problem struct {
	Place
	Code    models.ErrorCode `json:"code,omitempty"` // empty on a warning
	Message string           `json:"message"`        // continues a sentence that starts with the value, if there is one
}

// String writes the problem on one line.
func (p Problem) String() string {
	text := p.Message
	// Some of the catalog's own messages already start with the value.
	if quoted := strconv.Quote(p.Value) + " "; p.Value != "" && !strings.HasPrefix(text, quoted) {
		text = quoted + text
	}
	if place := p.Place.String(); place != "" {
		return place + ": " + text
	}
	return text
}

// Origin is what a record was read from. It finds the place of a field that
// validation refused, given that field's path within the record.
type Origin interface {
	Locate(field models.Path) Place
}

// Locate makes a place the origin of every field.
func (p Place) Locate(models.Path) Place { return p }

// Log holds the problems of one import.
type Log struct {
	Errors, Warnings []Problem
	seen             map[Problem]bool
}

// Errorf records a problem that stops the import.
func (l *Log) Errorf(at Place, format string, values ...any) {
	l.add(&l.Errors, at, models.CodeInvalid, fmt.Sprintf(format, values...))
}

// Fail records an error, with its own code if it has one.
func (l *Log) Fail(at Place, err error) {
	if coded, ok := errors.AsType[*models.Error](err); ok {
		l.add(&l.Errors, at, coded.Code, coded.Message)
		return
	}
	l.Errorf(at, "%v", err)
}

// Warnf records a problem that the import goes on with.
func (l *Log) Warnf(at Place, format string, values ...any) {
	l.add(&l.Warnings, at, "", fmt.Sprintf(format, values...))
}

func (l *Log) add(list *[]Problem, at Place, code models.ErrorCode, message string) {
	const longestValue = 80
	if value := []rune(at.Value); len(value) > longestValue {
		at.Value = string(value[:longestValue]) + "…"
	}
	problem := Problem{at, code, message}
	if l.seen == nil {
		l.seen = map[Problem]bool{}
	}
	if !l.seen[problem] {
		l.seen[problem] = true
		*list = append(*list, problem)
	}
}

// Sort orders the problems by file, in the order given, and then by sheet and row.
func (l *Log) Sort(files []string) {
	for _, list := range [][]Problem{l.Errors, l.Warnings} {
		slices.SortStableFunc(list, func(a, b Problem) int {
			return cmp.Or(slices.Index(files, a.File)-slices.Index(files, b.File), strings.Compare(a.Sheet, b.Sheet), a.Row-b.Row)
		})
	}
}

// Count writes a number with its noun, as in "1 row" and "2 rows".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
