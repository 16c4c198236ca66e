package jsondoc_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile/jsondoc"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
)

func TestEachRecordOfALargeFileReadsBackInAnyOrder(t *testing.T) {
	const count = 3000
	nameOf := func(list string, n int) string { return fmt.Sprint(list, " ", n, strings.Repeat("é", n%200)) }
	var text strings.Builder
	text.WriteString(`{"none": [], "version": 1.50`)
	for _, list := range []string{"first", "second"} {
		fmt.Fprintf(&text, ",\n%q\t:\r\n [ null", list)
		for n := 1; n < count; n++ {
			fmt.Fprintf(&text, ` , {"name": %q, "rows": [%d.10]}`, nameOf(list, n), n)
		}
		text.WriteString("]")
	}
	root := jsondoc.Parse("large.json", text.String()+"}", &report.Log{})
	if first := root.Get("first"); !root.Get("none").IsList() || root.Get("version").String() != "1.50" || !first.At(0).Present() || first.At(0).Given() || first.At(count).Present() {
		t.Error("the values around the records are not as written")
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		list, n := []string{"first", "second"}[random.IntN(2)], 1+random.IntN([]int{3, count - 1}[random.IntN(2)])
		record := root.Get(list).At(n)
		want := report.Place{File: "large.json", Path: fmt.Sprintf("%s[%d].rows[0]", list, n), Value: fmt.Sprint(n, ".10")}
		if got := record.Get("rows").At(0).Place(); got != want || record.Get("name").String() != nameOf(list, n) {
			t.Fatalf("got %+v and %q, want %+v", got, record.Get("name").String(), want)
		}
	}
}
