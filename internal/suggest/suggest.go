// Package suggest finds what someone probably meant to type.
package suggest

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Closest returns the candidate nearest to typed, whatever the letter case,
// if one is near enough to be a slip. On a tie the earlier wins.
func Closest(typed string, candidates iter.Seq[string]) (closest string, found bool) {
	typed = strings.ToLower(typed)
	length := utf8.RuneCountInString(typed)
	best := min(max(2, length/3), length-1, 4) + 1
	for candidate := range candidates {
		if gap := utf8.RuneCountInString(candidate) - length; gap >= best || -gap >= best {
			continue
		}
		if distance := levenshtein.ComputeDistance(typed, strings.ToLower(candidate)); distance < best {
			closest, best, found = candidate, distance, true
		}
	}
	return closest, found
}

// DidYouMean returns `; did you mean "X"?` if a candidate is near what was typed, and else nothing.
func DidYouMean(typed string, candidates iter.Seq[string]) string {
	if closest, found := Closest(typed, candidates); found {
		return "; did you mean " + strconv.Quote(closest) + "?"
	}
	return ""
}

// IsSlip reports whether typed is a word with one slip of the fingers. It is stricter than
// [Closest], for text that may well be meant as it stands: a short word with one letter
// changed or added is usually another word, as "note" and "crate" are.
func IsSlip(typed, word string) bool {
	const shortest, short = 3, 4
	got, want := []rune(typed), []rune(word)
	if len(got) < shortest || len(want) < shortest || got[0] != want[0] || typed == word {
		return false
	}
	for i := 1; i < len(want); i++ {
		swapped := slices.Clone(want)
		if swapped[i-1], swapped[i] = want[i], want[i-1]; slices.Equal(got, swapped) {
			return true
		}
	}
	return levenshtein.ComputeDistance(typed, word) == 1 &&
		(len(want) > short || len(got) < len(want) || typed == word+"s" || slices.Equal(slices.Compact(got), slices.Compact(want)))
}
