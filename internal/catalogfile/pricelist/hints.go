package pricelist

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ratebook/ratebook/internal/suggest"
)

// reasons says why a column that looks useful is skipped, by its headerKey.
var reasons = map[string]string{
	"quantity":        stock,
	"qty":             stock,
	"saleprice":       reduced,
	"onlinesaleprice": reduced,
}

const (
	stockInList = `: it usually means stock. If it holds the least that must be ordered, name it "min quantity", and if print runs, "run size"`
	stock       = `: it usually means stock. If it holds print runs, name it "run size"`
	reduced     = `: it usually holds a reduced price for a time. If it is the usual price, name it "price"`
)

// lookalikes are one letter away from a word of a known header, and mean something else.
var lookalikes = []string{"pride", "prime", "prince", "produce", "grout", "point", "paint"}

// hintFor ends the warning about an unknown column. It suggests a header only
// for a slip in typing it, and only if the sheet lacks a column of that meaning.
func (s *sheet) hintFor(header string, seasons seasonNames) string {
	if reason, known := reasons[headerKey(header)]; known {
		if reason == stock && s.file.forList {
			return stockInList
		}
		return reason
	}
	if found, known := parseListHeader(header); known && found.field.onlyForLists() {
		return "; it counts only with --price-list"
	}
	if _, isRate := parseShortRate(header, true); isRate {
		return "; with --rate-tables it is a rate"
	}
	for _, season := range slices.Sorted(maps.Keys(seasons)) {
		if suggest.IsSlip(headerKey(header), season) {
			return "; it is close to the name of a seasonal rule"
		}
	}
	typed := headerWord.FindAllString(strings.ToLower(header), -1)
	for f, headers := range spellings {
		for _, known := range headers {
			if s.fields[f] == nil && field(f).countsIn(s.file.forList) && slices.EqualFunc(typed, strings.Fields(known), isMeantAs) {
				return fmt.Sprintf("; did you mean %q?", known)
			}
		}
	}
	return ""
}

func isMeantAs(typed, word string) bool {
	return typed == word || suggest.IsSlip(typed, word) && !slices.Contains(lookalikes, typed)
}
