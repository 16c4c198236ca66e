package amount

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/ratebook/ratebook/money"
)

// numeral is a typed amount taken apart.
type numeral struct {
	whole, fraction string
	mark            rune // between the two, or 0
	grouping        rune // between the thousands, or 0
	open            bool // mark may group thousands instead
	labels          []string
}

var (
	scientific = regexp.MustCompile(`^\d([.,]\d+)?[eE][-+]?\d+$`)
	// In much of Europe 25,- is 25 and no cents.
	noCents = regexp.MustCompile(`^[.,][-–—]{1,2}`)
)

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// plain gives each kind of space, apostrophe and full-width digit one spelling.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case r <= unicode.MaxASCII:
			return r
		case r == '’':
			return '\''
		case unicode.Is(unicode.Cf, r): // marks of writing direction, which cannot be seen
			return -1
		}
		return cmp.Or(width.LookupRune(r).Folded(), r)
	}, text)
}

func split(text string) (numeral, error) {
	text = strings.TrimSpace(plain(text))
	first, last := strings.IndexFunc(text, isDigit), strings.LastIndexFunc(text, isDigit)
	if first < 0 {
		return numeral{}, ErrNotAmount
	}
	before, body, after := text[:first], text[first:last+1], text[last+1:]
	// The point of ".50" is the amount's, and that of "kr.50" is the symbol's.
	if label := strings.TrimRight(before, ".,"); len(before) == len(label)+1 && !endsInLetter(label) {
		before, body = label, "0"+before[len(label):]+body
	}
	after = noCents.ReplaceAllString(after, "")
	found, err := splitBody(body)
	if err != nil && scientific.MatchString(body) {
		found, err = splitScientific(body)
	}
	switch {
	case err != nil:
		return found, err
	case strings.ContainsAny(before, "-−–") || strings.HasPrefix(before, "(") || after == "-":
		return found, errNegative
	}
	for _, label := range [...]string{before, after} {
		if label = strings.TrimSpace(label); label != "" {
			found.labels = append(found.labels, label)
		}
	}
	return found, nil
}

// splitScientific reads 4.25E+1. A spreadsheet writes numbers of twelve digits so, and then drops some.
func splitScientific(body string) (numeral, error) {
	const longest = 11
	number, err := money.ParseDecimal(strings.Replace(body, ",", ".", 1))
	whole, fraction, _ := strings.Cut(number.String(), ".")
	if err != nil || len(whole) > longest {
		return numeral{}, errExponent
	}
	return numeral{whole: whole, fraction: fraction}, nil
}

func endsInLetter(text string) bool { return strings.TrimRightFunc(text, unicode.IsLetter) != text }

// splitBody reads digits and the marks between them.
func splitBody(body string) (numeral, error) {
	var groups []string
	var marks []rune
	start := 0
	for i, r := range body {
		if isDigit(r) {
			continue
		}
		if i == start || !strings.ContainsRune("., '", r) {
			return numeral{}, ErrNotAmount
		}
		groups, marks, start = append(groups, body[start:i]), append(marks, r), i+1
	}
	groups = append(groups, body[start:])

	var found numeral
	if n := len(marks); n > 0 && (marks[n-1] == '.' || marks[n-1] == ',') && (n == 1 || marks[n-1] != marks[0]) {
		found.mark, found.fraction = marks[n-1], groups[n]
		found.open = n == 1 && len(found.fraction) == 3 && body[0] != '0'
		groups, marks = groups[:n], marks[:n-1]
	}
	if len(marks) > 0 {
		if found.grouping = marks[0]; !wellGrouped(groups, marks) {
			return numeral{}, ErrNotAmount
		}
	}
	found.whole = strings.Join(groups, "")
	return found, nil
}

// wellGrouped accepts 1,234,567 and India's 12,34,567.
func wellGrouped(groups []string, marks []rune) bool {
	size := 3
	if len(groups) > 2 && len(groups[1]) == 2 && marks[0] == ',' {
		size = 2
	}
	for i, mark := range marks {
		if mark != marks[0] || i > 0 && len(groups[i]) != size {
			return false
		}
	}
	return groups[0][0] != '0' && len(groups[0]) <= size && len(groups[len(marks)]) == 3
}
