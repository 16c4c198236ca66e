package catalogfile_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestBooqableOtherPagesAreNamed(t *testing.T) {
	products := func(ids ...string) string {
		var records []string
		for _, id := range ids {
			records = append(records, resource("products", id, `"name":"P","base_price_in_cents":100`))
		}
		return answer(records...)
	}
	counted := func(total int, page string) string {
		return withMembers(page, fmt.Sprintf(`"meta":{"total":{"count":%d}}`, total))
	}
	linked := func(filter string, numbers map[string]int, page string) string {
		var links []string
		for name, number := range numbers {
			links = append(links, fmt.Sprintf(`%q:"api/products?filter[q]=%s&page%%5Bnumber%%5D=%d"`, name, filter, number))
		}
		return withMembers(page, `"links":{`+strings.Join(links, ",")+`}`)
	}
	first := linked("x", map[string]int{"self": 1, "next": 2, "last": 3}, products("a"))
	second := linked("x", map[string]int{"self": 2, "prev": 1, "next": 3, "last": 3}, products("b"))
	third := linked("x", map[string]int{"self": 3, "prev": 2, "last": 3}, products("c"))
	group := answer(resource("product_groups", "g", `"name":"G"`))
	const linksOn = ", and links to a page that is not in the files"
	for _, tc := range []struct {
		name        string
		files, want []string
	}{
		{"one page", []string{counted(210, products("a", "b"))}, []string{"a: This answer has 2 of 210 products. Import its other pages in the same call."}},
		{"another name for the count", []string{withMembers(products("a"), `"meta":{"total_count":"9"}`)}, []string{"1 of 9 products"}},
		{"all pages", []string{counted(3, products("c")), counted(3, products("a", "b"))}, nil},
		{"a page without the count", []string{counted(2, products("a")), products("b")}, nil},
		{"a page twice", []string{counted(2, products("a")), counted(2, products("a"))}, []string{"1 of 2 products"}},
		{"a page beside the whole", []string{counted(2, products("a")), counted(2, products("a", "b"))}, nil},
		{"another whole answer", []string{counted(2, products("a")), counted(2, products("b", "c"))}, []string{"a: This answer has 1 of 2 products"}},
		{"another type", []string{counted(2, products("a")), counted(2, group)}, []string{"1 of 2 products", "1 of 2 product groups"}},
		{"the only page", []string{linked("x", map[string]int{"self": 1, "first": 1, "last": 1}, products("a"))}, nil},
		{"all linked pages", []string{third, first, second}, nil},
		{"the first linked page", []string{first}, []string{"1 product" + linksOn}},
		{"the last linked page", []string{third}, []string{"1 product" + linksOn}},
		{"a gap", []string{first, third, third}, []string{"2 products" + linksOn}},
		{"another filter", []string{first, second, linked("y", map[string]int{"self": 1}, products("c"))}, []string{"2 products" + linksOn}},
		{"a cursor", []string{withMembers(products("a"), `"links":{"next":{"href":"?after=a"}}`)}, []string{linksOn}},
		{"a cursor followed", []string{withMembers(products("a"), `"links":{"next":"?after=a"}`), withMembers(products("b"), `"links":{"next":null}`)}, nil},
	} {
		t.Run(tc.name, func(t *testing.T) { holds(t, newShop(t).load(tc.files...).Warnings, tc.want...) })
	}
}
