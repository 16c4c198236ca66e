package processtest

import (
	"fmt"

	"github.com/ratebook/ratebook/internal/apitest"
)

// shelfPrices has the live price of some shelves at one time.
type shelfPrices map[*shelf]int

func pricesOf(shelves ...*shelf) shelfPrices {
	prices := shelfPrices{}
	for _, s := range shelves {
		prices[s] = s.price
	}
	return prices
}

// checkHistory takes the catalog back to a mark, revision by revision: each must undo one whole write, until the shelves
// have the prices that they had then. Those in past are also read as of each revision, which costs all that came later.
func checkHistory(c apitest.Client, from, now mark, then shelfPrices, past []*shelf) {
	c.T.Helper()
	owners, prices, groups := map[string]*shelf{}, shelfPrices{}, map[string]bool{}
	for s := range then {
		prices[s] = s.price
		for _, id := range s.products {
			owners[id] = s
		}
	}
	eachNewest(c, "productGroups", now.groups-from.groups, "id", func(page *apitest.Answer, at string) { groups[page.Text(at+"id")] = true })

	const shown = 5 // all that createGroup makes: a group, a structure and three products
	fields, left := fmt.Sprintf("number changes(page: {size: %d}) { totalCount nodes { recordId fields { path before after } } }", shown), now.revisions-from.revisions
	eachNewest(c, "revisions", left+1, fields, func(page *apitest.Answer, at string) {
		number := numberAt(c, page, at+"number")
		for _, s := range past {
			s.costs(c, apitest.Vars{"revision": number}, prices[s])
		}
		if left--; left < 0 { // the mark's own
			return
		}
		change := func(i int) string { return fmt.Sprintf("%schanges.nodes.%d.", at, i) }
		if s := owners[page.Text(change(0)+"recordId")]; s != nil {
			page.Is(at+"changes.totalCount", fmt.Sprint(len(s.products)))
			for i := range min(shown, len(s.products)) {
				page.Is(change(i)+"fields", fmt.Sprintf(`[{"path": "basePriceInCents", "before": "%d", "after": "%d"}]`, prices[s]-1, prices[s]))
			}
			prices[s]--
			return
		}
		page.Is(at+"changes.totalCount", fmt.Sprint(shown))
		for i := range shown {
			if id := page.Text(change(i) + "recordId"); groups[id] {
				delete(groups, id)
				return
			}
		}
		c.T.Fatalf("no live write accounts for revision %d: %v", number, page.At(at+"changes"))
	})
	for s, price := range prices {
		if price != then[s] {
			c.T.Errorf("%d writes to a shelf have %d revisions", s.price-then[s], s.price-price)
		}
	}
	for id := range groups {
		c.T.Errorf("the group %s has no revision", id)
	}
}
