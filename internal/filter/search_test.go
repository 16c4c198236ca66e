package filter_test

import (
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/filter"
)

func TestSearch(t *testing.T) {
	for _, row := range []struct {
		texts         string // split at |
		finds, misses []string
	}{
		{"City bike, medium|CITY-M", []string{"medium bike", " BIKE\tmed\n", "bike\u00a0city", "ty-m ike,", "bike bike", "", " "}, []string{"bike large", "mediumcity", "bike;", "%", "b.ke"}},
		{"Élite Façade", []string{"elite", "ÉLITE", "e\u0301lite", "facade", "fäcàde"}, []string{"elites"}},
		{"E\u0301lite", []string{"élite", "elite"}, nil},
		{"Große Straße", []string{"STRASSE", "straẞe", "groß"}, []string{"strase"}},
		{"Søren Łódź|Đà Nẵng|Æbleskiver Œuf", []string{"soren lodz", "SØREN", "da nang", "aeble oeuf"}, nil},
		{"İstanbul Işık", []string{"istanbul", "ISIK", "ışık"}, nil},
		{"Ὀδυσσεύς Ёлка", []string{"ΟΔΥΣΣΕΥΣ", "οδυσσευσ", "елка"}, nil},
		{"ᾠδή Guðrún Þór Ǿ", []string{"ωδη", "gudrun thor", "r o"}, nil},
		{"Tent 4 × 8 m, 24–70|O´Brien 27″|soft\u00adware ❤\ufe0f", []string{"4 x 8", "24-70", "24\u201170", "o'brien", `27"`, "27”", "software", "\ufeff\u200btent", "❤"}, []string{"4x8"}},
		{"O’Neill ﬂyer Ａ４ m²", []string{"o'neill", "flyer", "a4", "m2"}, nil},
		{"שָׁלוֹם مُحَمَّد", []string{"שלום", "محمد"}, nil},
		// In these scripts a mark or a part makes another letter.
		{"バス 東京", []string{"バス", "ﾊﾞｽ", "ハ\u3099ス", "京\u3000バ"}, []string{"パス", "ハ"}},
		{"한국", []string{"한", "\u1112\u1161\u11ab"}, []string{"하"}},
		{"कुल", []string{"कुल"}, []string{"कल"}},
		{"Tent ⛺🎪 𠮷 ㌖", []string{"🎪", "𠮷", "㌖"}, []string{"🎡", "𠮸"}},
	} {
		for want, searches := range map[bool][]string{true: row.finds, false: row.misses} {
			for _, text := range searches {
				search, err := filter.NewSearch(&text)
				if err != nil || search.Finds(strings.Split(row.texts, "|")...) != want {
					t.Errorf("%q in %q: want %v (%v)", text, row.texts, want, err)
				}
			}
		}
	}
}

func TestASearchHasAtMost50WordsAnd1000Characters(t *testing.T) {
	for text, fits := range map[string]bool{
		strings.Repeat("a ", 50): true, strings.Repeat("a ", 51): false, strings.Repeat("é", 1000): true, strings.Repeat("é", 1001): false,
	} {
		if _, err := filter.NewSearch(&text); (err == nil) != fits {
			t.Errorf("%d bytes give %v", len(text), err)
		}
	}
}

// A quote's name and reference have 400 letters, and a row of a PostgreSQL index 2,704 bytes.
func TestNoLetterGrowsPastSixBytes(t *testing.T) {
	for letter := range rune(0x30000) {
		if plain := filter.AppendPlain(nil, string(letter)); len(plain) > 6+len(" ") {
			t.Errorf("%U gives %q", letter, plain)
		}
	}
}
