package filter

import (
	"bytes"
	"strings"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/ratebook/ratebook/models"
)

const (
	maxSearchLength = 1000
	maxSearchWords  = 50
)

// Search finds the records in whose texts each of its words occurs. It is for one goroutine.
type Search struct {
	Words [][]byte // as [AppendPlain] gives them
	plain []byte
}

// NewSearch reads the field search of a filter, which may be nil. With no words, it finds everything.
func NewSearch(text *string) (*Search, error) {
	if text == nil {
		return &Search{}, nil
	}
	if utf8.RuneCountInString(*text) <= maxSearchLength {
		if words := bytes.Fields(AppendPlain(nil, *text)); len(words) <= maxSearchWords {
			return &Search{Words: words}, nil
		}
	}
	return nil, models.Errorf(models.CodeLimitExceeded, "search", "is longer than the limit of %d words or %d characters", maxSearchWords, maxSearchLength)
}

// Finds reports whether each word occurs in one of the texts.
func (s *Search) Finds(texts ...string) bool {
	s.plain = AppendPlain(s.plain[:0], texts...)
	for _, word := range s.Words {
		if !bytes.Contains(s.plain, word) {
			return false
		}
	}
	return true
}

// AppendPlain appends texts without letter case and accents, each followed by a space, so that no word is found
// across two. Saved quotes store its result, so a change to it needs a migration.
func AppendPlain(plain []byte, texts ...string) []byte {
	start, composes := len(plain), false
	for _, text := range texts {
		for _, letter := range text {
			switch {
			case 'A' <= letter && letter <= 'Z':
				plain = append(plain, byte(letter-'A'+'a'))
			case letter < utf8.RuneSelf:
				plain = append(plain, byte(letter))
			case int(letter) >= len(plainLetters): // rare ideographs
				plain = utf8.AppendRune(plain, letter)
			default:
				known := plainLetterOf(letter)
				plain, composes = append(plain, known.text...), composes || known.joinsPrevious
			}
		}
		plain = append(plain, ' ')
	}
	if composes {
		return append(plain[:start], norm.NFC.Bytes(plain[start:])...)
	}
	return plain
}

type plainLetter struct {
	text          string
	joinsPrevious bool // as the parts of a Korean syllable do
}

// plainLetters remembers letters and emoji: the libraries take longer for one than a search has for a record.
var plainLetters [1 << 17]atomic.Pointer[plainLetter]

func plainLetterOf(letter rune) *plainLetter {
	known := plainLetters[letter].Load()
	if known == nil {
		known = newPlainLetter(letter)
		plainLetters[letter].Store(known)
	}
	return known
}

// maxPlainLetter keeps a quote's name and reference within the 2,704 bytes of a row in a PostgreSQL index.
const maxPlainLetter = 6

func newPlainLetter(letter rune) *plainLetter {
	text := norm.NFC.String(bare(cases.Fold().String(bare(string(letter)))))
	if len(text) > maxPlainLetter { // a sign for a whole word
		text = string(letter)
	}
	return &plainLetter{text, text != "" && !norm.NFC.PropertiesString(text).BoundaryBefore()}
}

// typedAs has what Unicode does not take apart, and people type in another way.
var typedAs = strings.NewReplacer(
	"ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ŧ", "t", "ı", "i", "æ", "ae", "œ", "oe", "þ", "th", "×", "x", "−", "-",
	"‘", "'", "’", "'", "´", "'", "′", "'", "“", `"`, "”", `"`, "„", `"`, "″", `"`,
)

func bare(text string) string {
	return strings.Map(func(part rune) rune {
		switch {
		case isAccent(part) || unicode.In(part, unicode.Cf, unicode.Variation_Selector): // the latter are invisible
			return -1
		case unicode.Is(unicode.Pd, part):
			return '-'
		}
		return part
	}, norm.NFKD.String(typedAs.Replace(text)))
}

// isAccent holds for the marks of Latin, Greek, Cyrillic, Hebrew and Arabic. In other scripts a mark makes another letter.
func isAccent(mark rune) bool { return mark < 0x700 && unicode.Is(unicode.Mn, mark) }
