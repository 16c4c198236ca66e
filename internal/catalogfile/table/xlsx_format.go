package table

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/xuri/nfp"
)

// numberFormat is what a cell's format adds to the meaning of its number.
type numberFormat struct {
	kind  Kind
	label string // the text around the digits
	mask  []rune // for codes such as 000-000: literals, and digitSlot for each 0
}

const digitSlot = rune(0)

var plainNumber = &numberFormat{kind: Number}

// styleSheet is what a workbook's styles say of numbers.
type styleSheet struct {
	Defined []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Styles []struct {
		FormatID int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

// formats returns the number format of each style. One that the workbook defines
// outranks the built-in one with its id, as Numbers and Excel's Accounting format expect.
func (s styleSheet) formats() []*numberFormat {
	defined := map[int]*numberFormat{}
	for _, format := range s.Defined {
		if format.Code != "" {
			defined[format.ID] = customFormat(format.Code)
		}
	}
	formats := make([]*numberFormat, len(s.Styles))
	for i, style := range s.Styles {
		formats[i] = cmp.Or(defined[style.FormatID], builtInFormat(style.FormatID))
	}
	return formats
}

// builtInFormat follows ECMA-376 part 1, 18.8.30, with its East Asian and Thai formats.
func builtInFormat(id int) *numberFormat {
	switch {
	case id == 9, id == 10, id == 67, id == 68:
		return &numberFormat{kind: Percentage}
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return &numberFormat{kind: Date}
	default:
		return plainNumber
	}
}

// localGeneral is the format General in another language, such as Standard or G/標準, whose letters would read as a date's.
var localGeneral = regexp.MustCompile(`(?i)^(G/\pL+|Standa\pL+|Est[aá]ndar|Geral|Generale|Generelt|Allmänt|Yleinen|Normál|Основной)$`)

func customFormat(code string) *numberFormat {
	if localGeneral.MatchString(code) {
		return plainNumber
	}
	format := &numberFormat{kind: Number}
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return format
	}
	isMask := true
	for _, token := range sections[0].Items { // the section for positive numbers
		switch token.TType {
		case nfp.TokenTypeDateTimes, nfp.TokenTypeElapsedDateTimes:
			format.kind = Date
		case nfp.TokenTypePercent:
			format.kind = Percentage
		case nfp.TokenTypeZeroPlaceHolder:
			format.mask = append(format.mask, make([]rune, len(token.TValue))...)
		case nfp.TokenTypeLiteral:
			format.label += token.TValue
			format.mask = append(format.mask, []rune(token.TValue)...)
		case nfp.TokenTypeCurrencyLanguage:
			for _, part := range token.Parts {
				if part.Token.TType == nfp.TokenSubTypeCurrencyString {
					format.label += part.Token.TValue
				}
			}
		default:
			isMask = false
		}
	}
	format.label = Clean(format.label)
	if !isMask {
		format.mask = nil
	}
	return format
}

// fill writes a whole number into the mask from the right, as a spreadsheet does.
func (f *numberFormat) fill(number string) string {
	mask := string(f.mask)
	slots := strings.Count(mask, string(digitSlot))
	if slots == 0 || strings.ContainsAny(number, "-.") {
		return number
	}
	number = strings.Repeat("0", max(0, slots-len(number))) + number
	var shown strings.Builder
	for _, r := range f.mask {
		if r != digitSlot {
			shown.WriteRune(r)
			continue
		}
		slots--
		shown.WriteString(number[:len(number)-slots])
		number = number[len(number)-slots:]
	}
	return Clean(shown.String())
}
