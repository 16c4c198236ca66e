package processtest

import (
	"fmt"
	"strconv"

	"github.com/ratebook/ratebook/internal/apitest"
)

// mark is how much a database held at some time, so that a check can keep to what came later. Its zero is an empty database.
type mark struct{ groups, products, structures, quotes, redemptions, revisions int }

func markOf(c apitest.Client) mark {
	c.T.Helper()
	answer := c.Do(`{
		productGroups { totalCount } products { totalCount } priceStructures { totalCount }
		quotes { totalCount } coupons { nodes { redemptions } } revisions { totalCount }
	}`, nil)
	count := func(list string) int { return numberAt(c, answer, list+".totalCount") }
	return mark{
		groups: count("productGroups"), products: count("products"), structures: count("priceStructures"),
		quotes: count("quotes"), redemptions: numberAt(c, answer, "coupons.nodes.0.redemptions"), revisions: count("revisions"),
	}
}

// eachNewest visits the newest nodes of a list, newest first.
func eachNewest(c apitest.Client, list string, count int, fields string, visit func(page *apitest.Answer, at string)) {
	c.T.Helper()
	order, size := "", min(count, 100)
	if list == "productGroups" { // the others are in that order already
		order = "sort: [{field: CREATED_AT, descending: true}]"
	}
	for number := 1; count > 0; number, count = number+1, count-size {
		page := c.Do(fmt.Sprintf("{ %s(%s page: {number: %d, size: %d}) { nodes { %s } } }", list, order, number, size, fields), nil)
		for i := range min(count, size) {
			visit(page, fmt.Sprintf("%s.nodes.%d.", list, i))
		}
	}
}

func numberAt(c apitest.Client, answer *apitest.Answer, path string) int {
	c.T.Helper()
	number, err := strconv.Atoi(answer.Text(path))
	if err != nil {
		c.T.Fatal(err)
	}
	return number
}

func catalogRevision(c apitest.Client) int {
	c.T.Helper()
	return numberAt(c, c.Do(`{ catalogRevision }`, nil), "catalogRevision")
}

// settle waits for a commit that a killed server had already sent, by a write that changes nothing.
func settle(c apitest.Client) {
	c.T.Helper()
	c.Do(`mutation { updateSettings(input: {}) { id } }`, nil)
}
