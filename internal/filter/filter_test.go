package filter_test

import (
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/models"
)

// marks has a y for each value that matches, and a dash for each that does not.
func marks[T any](match func(T) bool, values ...T) (row string) {
	for _, value := range values {
		row += map[bool]string{true: "y", false: "-"}[match(value)]
	}
	return row
}

func TestID(t *testing.T) {
	a := new("a")
	for want, f := range map[string]*filter.ID{"yyy": nil, "y--": {Eq: a}, "-yy": {NotEq: a}, "---": {Eq: a, NotEq: a}} {
		if got := marks(f.Matches, "a", "A", "ab"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestString(t *testing.T) {
	word := new("Straße")
	for _, tc := range []struct {
		name string
		*filter.String
		want string
	}{
		{"none", nil, "yyyyyyy"},
		{"eql", &filter.String{Eql: word}, "y------"},
		{"notEql", &filter.String{NotEql: word}, "-yyyyyy"},
		{"eq", &filter.String{Eq: word}, "yy-----"},
		{"notEq", &filter.String{NotEq: word}, "--yyyyy"},
		{"prefix", &filter.String{Prefix: word}, "yyy----"},
		{"notPrefix", &filter.String{NotPrefix: word}, "---yyyy"},
		{"suffix", &filter.String{Suffix: word}, "yy-y---"},
		{"notSuffix", &filter.String{NotSuffix: word}, "--y-yyy"},
		{"match", &filter.String{Match: word}, "yyyyy--"},
		{"notMatch", &filter.String{NotMatch: word}, "-----yy"},
		{"any text", &filter.String{Match: new("")}, "yyyyyy-"},
		{"all at once", &filter.String{Match: word, NotPrefix: word, NotSuffix: word}, "----y--"},
	} {
		got := marks(tc.Conditions().Match, word, new("STRASSE"), new("strassenrad"), new("Hauptstraße"), new("Hauptstraße 1"), new(""), nil)
		if got != tc.want {
			t.Errorf("%s: got %s, want %s", tc.name, got, tc.want)
		}
	}
}

func TestDateTimeComparesWholeSecondsInTheCatalogsZone(t *testing.T) {
	nine, err := models.ParseDateTime("2030-01-01 09:00")
	if err != nil {
		t.Fatal(err)
	}
	start := models.InstantOf(time.Date(2030, time.January, 1, 0, 0, 0, 0, time.UTC)) // 09:00 in Tokyo
	for want, f := range map[string]*filter.DateTime{
		"yyyyy": nil,
		"-yy--": {Eq: &nine},
		"y--yy": {NotEq: &nine},
		"---y-": {Gt: &nine},
		"-yyy-": {Gte: &nine},
		"y----": {Lt: &nine},
		"yyy--": {Lte: &nine},
		"-----": {Gte: &nine, Lt: &nine},
	} {
		match := f.Conditions(&models.Settings{TimeZone: "Asia/Tokyo"}).Match
		if got := marks(match, new(start-1), &start, new(start+999_999), new(start+1_000_000), nil); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
