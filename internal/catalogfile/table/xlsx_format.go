package table

import (
	"strings"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"
)

// numberFormat is what a cell's format adds to the meaning of its number.
type numberFormat struct {
	kind  Kind
	label string // the text around the digits
	mask  []rune // for codes such as 000-000: literals, and digitSlot for each 0
}

const digitSlot = rune(0)

func formatOf(style *excelize.Style) *numberFormat {
	// ECMA-376 part 1, 18.8.30 numbers the built-in formats.
	switch id := style.NumFmt; {
	case style.CustomNumFmt != nil:
		return customFormat(*style.CustomNumFmt)
	case id == 9 || id == 10:
		return &numberFormat{kind: Percentage}
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58:
		return &numberFormat{kind: Date}
	default:
		return &numberFormat{kind: Number}
	}
}

func customFormat(code string) *numberFormat {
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
