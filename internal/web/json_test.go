package web

import (
	"bytes"
	"encoding/json"
	"errors"
	"reflect"
	"regexp"
	"testing"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql"
)

// Half of a surrogate pair is not text, and decoders differ on what stands in for it.
var surrogate = regexp.MustCompile(`(?i)\\ud[89a-f]`)

func withPlainLists(value any) any {
	switch v := value.(type) {
	case []string:
		return graphql.CoerceList(v)
	case []any:
		for i := range v {
			v[i] = withPlainLists(v[i])
		}
	case map[string]any:
		for key := range v {
			v[key] = withPlainLists(v[key])
		}
	}
	return value
}

func FuzzJSONReadsAsTheStandardLibraryDoes(f *testing.F) {
	for _, seed := range []string{
		`{"a": [1, -0.10, 1e999, "x\n\u00e9", true, false, null, {}, []], "a": 2}`, ` 12 `, `1.`, `01`, `-`, `{"a":1,}`, `[1,]`, `{} x`, `{}"`,
		`nul`, ``, `"\q"`, "\"\x01\"", "\"\xff\"", `{"a" 1}`, `[ 1 , 2 ]`, `"\ud83d\ude00"`,
		`["a", "", "\u00e9\n"]`, `["a", "b", ["c"], "d", {"e": ["f"]}]`, `[["a"], "b"]`, `["a",]`, `["a", "\q"]`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		got, err := decodeJSON(nil, data)
		if errors.Is(err, errTooDeep) {
			return
		}
		if valid := json.Valid(data) && utf8.Valid(data); valid != (err == nil) {
			t.Fatalf("%q gives the error %v, but valid is %v", data, err, valid)
		}
		var want any
		reference := json.NewDecoder(bytes.NewReader(data))
		reference.UseNumber()
		if err == nil && !surrogate.Match(data) && (reference.Decode(&want) != nil || !reflect.DeepEqual(withPlainLists(got), want)) {
			t.Fatalf("%q gives %#v, want %#v", data, got, want)
		}
	})
}

func TestEscapedEmojiAreRead(t *testing.T) {
	if got, err := decodeJSON(nil, []byte(`"\ud83d\ude00"`)); got != "😀" {
		t.Errorf("got %q, %v", got, err)
	}
}
