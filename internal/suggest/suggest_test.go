package suggest

import (
	"slices"
	"testing"
)

func TestClosest(t *testing.T) {
	candidates := []string{"Name", "Price", "Prize", "Deposit", "Größe", "A"}
	for _, tc := range []struct{ why, typed, want string }{
		{"letter case does not count", "DEPOSIT", "Deposit"},
		{"a letter missing", "depsit", "Deposit"},
		{"two letters swapped", "deopsit", "Deposit"},
		{"the nearer wins", "prizes", "Prize"},
		{"the earlier wins a tie", "pride", "Price"},
		{"letters count, not bytes", "grose", "Größe"},
		{"three slips in a short word", "nxyz", ""},
		{"one letter is not a slip for another", "b", ""},
		{"nothing typed", "", ""},
	} {
		if got, found := Closest(tc.typed, slices.Values(candidates)); got != tc.want || found != (tc.want != "") {
			t.Errorf("%s: %q gave %q, %t, want %q", tc.why, tc.typed, got, found, tc.want)
		}
	}
}

func TestIsSlip(t *testing.T) {
	for _, tc := range []struct {
		typed, word string
		want        bool
	}{
		{"suk", "sku", true}, {"nam", "name", true}, {"namme", "name", true}, {"skus", "sku", true},
		{"prise", "price", true}, {"depsoit", "deposit", true},
		{"name", "name", false}, {"cost", "code", false}, {"core", "code", false}, {"date", "rate", false},
		{"pier", "per", false}, {"rice", "price", false}, {"ids", "id", false},
	} {
		if got := IsSlip(tc.typed, tc.word); got != tc.want {
			t.Errorf("%q for %q: got %t", tc.typed, tc.word, got)
		}
	}
}
