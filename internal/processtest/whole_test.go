package processtest

import (
	"fmt"

	"github.com/ratebook/ratebook/internal/apitest"
)

// checkWhole asserts that a server has every answered write of a ledger, and no part of any other.
func checkWhole(c apitest.Client, answered []write) {
	c.T.Helper()
	settle(c)
	checkWholeBetween(c, mark{}, markOf(c), answered)
}

// checkWholeBetween does so for the writes after a mark, and returns how many it found that had no answer.
func checkWholeBetween(c apitest.Client, from, now mark, answered []write) (unansweredButSaved int) {
	c.T.Helper()
	found := map[write]bool{}
	checkGroups(c, from, now, found)
	checkQuotes(c, from, now, found)
	for _, w := range answered {
		if !found[w] {
			c.T.Errorf(lost+"%s was answered with %s", w.mutation, w.id)
		}
		delete(found, w)
	}
	return len(found)
}

func checkGroups(c apitest.Client, from, now mark, found map[write]bool) {
	c.T.Helper()
	groups := now.groups - from.groups
	eachNewest(c, "productGroups", groups, "id products { basePriceInCents } priceStructure { priceTiles { name } }", func(page *apitest.Answer, at string) {
		page.Is(at+"products", `[{"basePriceInCents": 100}, {"basePriceInCents": 200}, {"basePriceInCents": 300}]`)
		page.Is(at+"priceStructure.priceTiles", `[{"name": "Day"}, {"name": "Week"}]`)
		found[write{createGroup, page.Text(at + "id")}] = true
	})
	if products, structures := now.products-from.products, now.structures-from.structures; products != 3*groups || structures != groups {
		c.T.Errorf("%d groups came with %d products and %d structures", groups, products, structures)
	}
}

func checkQuotes(c apitest.Client, from, now mark, found map[write]bool) {
	c.T.Helper()
	const fields = "id number status customerReference previous { status } calculation { totalInCents }"
	number, statuses, keys, revisions := now.quotes, map[string]int{}, map[string]bool{}, 0
	eachNewest(c, "quotes", now.quotes-from.quotes, fields, func(page *apitest.Answer, at string) {
		id, status, key := page.Text(at+"id"), page.Text(at+"status"), page.Text(at+"customerReference")
		page.Is(at+"number", fmt.Sprint(number)).Is(at+"calculation.totalInCents", "4500") // 5000 less a tenth
		number--
		if statuses[status]++; status == "ACCEPTED" {
			found[write{acceptQuote, id}] = true
		}
		if page.At(at+"previous") != nil {
			revisions++
			page.Is(at+"previous.status", `"SUPERSEDED"`)
			found[write{reviseQuote, id}] = true
			return
		}
		if keys[key] {
			c.T.Errorf("the key %s made two quotes", key)
		}
		keys[key], found[write{createQuote, id}] = true, true
	})
	if statuses["SUPERSEDED"] != revisions {
		c.T.Errorf("%d quotes are superseded, by %d revisions", statuses["SUPERSEDED"], revisions)
	}
	if redemptions := now.redemptions - from.redemptions; redemptions != statuses["ACCEPTED"] {
		c.T.Errorf("%d accepted quotes redeemed the coupon %d times", statuses["ACCEPTED"], redemptions)
	}
}
