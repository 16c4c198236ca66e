package table

import (
	"maps"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

var utf16Forms = map[string]encoding.Encoding{
	"UTF-16 LE":              unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
	"UTF-16 BE":              unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	"UTF-16 LE without mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"UTF-16 BE without mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
}

func encoded(t *testing.T, as encoding.Encoding, text string) []byte {
	t.Helper()
	data, err := as.NewEncoder().Bytes([]byte(text))
	must(t, err)
	return data
}

func TestUnicodeNeedsNoName(t *testing.T) {
	forms := map[string]encoding.Encoding{"UTF-8": unicode.UTF8, "UTF-8 with BOM": unicode.UTF8BOM}
	maps.Copy(forms, utf16Forms)
	for _, text := range []string{
		"name;price\nGrüße „Öl“ – größer;5 €\n",
		"sku,price\nA,1",
		"Ørsted\nname,price\nDrill Ø 8,5\n",
		"name,price\n⛺ 🎪,5\n",
		"name,price\n" + strings.Repeat("一人用折りたたみ式テントと寝袋の一式,5\n", 300),
		"Прейскурант проката туристического снаряжения\nname,price\nПалатка,5\n",
		"夏季帐篷租赁价格一览表\nname,price\n帐篷,5\n",
		"name,price\n" + strings.Repeat("Tent,5\n", 2000) + "Café,5\n",
		"name,price,notes\nCafé,5,<meta charset=koi8-r>\n",
	} {
		for name, form := range forms {
			if got, err := Decode(encoded(t, form, text), ""); got != (Decoded{Text: text}) || err != nil {
				t.Errorf("%s: %.40q is read as %.40q, %v", name, text, got, err)
			}
		}
	}
}

func TestCodePages(t *testing.T) {
	for _, tc := range []struct {
		saved                  encoding.Encoding
		text, name             string
		wantCodePage, wantWord string
	}{
		{charmap.Windows1252, "name\nBit ¼”×¾”,5", "", "windows-1252", `"¼”×¾”" in line 2`},
		{charmap.Windows1252, "price €;name\r\r5;Große Säge", "", "windows-1252", `"Große" in line 3`},
		{charmap.Windows1252, strings.Repeat("Tent\n", 2000) + "Café", "", "windows-1252", `"Café" in line 2001`},
		{charmap.Windows1250, "Łódź", " CP1250 ", "windows-1250", `"Łódź" in line 1`},
		{charmap.Windows1250, "Lodz", "windows-1250", "windows-1250", ""},
		{charmap.CodePage850, "Säge", "cp850", "cp850", `"Säge" in line 1`},
		{japanese.ShiftJIS, "テント,5", "Shift_JIS", "shift_jis", `"テント" in line 1`},
		{unicode.UTF8BOM, "Łódź", "windows-1250", "", `"Łódź" in line 1`},
		{unicode.UTF8, "Caf\ufffd", "utf8", "", "\"Caf\ufffd\" in line 1"},
	} {
		got, err := Decode(encoded(t, tc.saved, tc.text), tc.name)
		if got != (Decoded{tc.text, tc.wantCodePage}) || got.Sample() != tc.wantWord || err != nil {
			t.Errorf("%.40q as %q: got %.40q with the sample %s, %v", tc.text, tc.name, got, got.Sample(), err)
		}
	}
}

func TestDecodeRefused(t *testing.T) {
	for _, tc := range []struct{ data, name, cause string }{
		{"name\nCaf\xe9\n", "utf-8", "is not utf-8 at \"Caf\ufffd\" in line 2"},
		{"\ufeffname\nCafé\nCaf\xe9\n", "", "in line 3; name its encoding with --encoding"},
		{"name\nSie\x9d\n", "", "is not windows-1252"}, // Windows-1250's ť
		{"\xff\xfea\x00b", "", "is not utf-16le"},
		{"name,price\nTent\x00,5\n", "", "NUL byte"},
		{"\x00\x00\x00s\x00\x00\x00k\x00\x00\x00u\x00\x00\x00,\x00\x00\x00a", "", "save it as"},
		{"\xd0\xcf\x11\xe0\xa1\xb1", "", "old Excel file"},
		{"%PDF-1.7", "", "is a PDF"},
	} {
		if got, err := Decode([]byte(tc.data), tc.name); err == nil || !strings.Contains(err.Error(), tc.cause) {
			t.Errorf("%q: got %q, %v; want %q", tc.data, got, err, tc.cause)
		}
	}
}
