package processtest

import (
	"fmt"
	"net/http"
	"slices"
	"sync"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

// pair is two servers on one database, which holds the demo.
type pair [2]*server

func servePair(t *testing.T, db string) pair {
	t.Helper()
	return pair{serve(t, db, "--demo"), serve(t, db)}
}

func newPair(t *testing.T) pair {
	t.Helper()
	storetest.NeedPostgres(t)
	return servePair(t, storetest.Location(t))
}

// atOnce sends mutations together, to the two servers in turn.
func (p pair) atOnce(t *testing.T, mutations ...string) []*apitest.Answer {
	t.Helper()
	answers, errs := make([]*apitest.Answer, len(mutations)), make([]error, len(mutations))
	var clients sync.WaitGroup
	for i, mutation := range mutations {
		clients.Go(func() { answers[i], errs[i] = p[i%2].Post(mutation, nil) })
	}
	clients.Wait()
	for _, err := range errs {
		check(t, err)
	}
	return answers
}

func (p pair) follow(query, path string, want any) {
	p[0].t.Helper()
	for _, s := range p {
		follows(s.Client, query, path, want)
	}
}

const (
	helmetPrice    = `{ itemPrices(itemIds: ["helmet"], chargeLength: 172800) { nodes { priceEachInCents } } }`
	helmetPriceAt  = "itemPrices.nodes.0.priceEachInCents"
	setHelmetPrice = `mutation($cents: Cents) { updateProduct(id: "helmet", input: {basePriceInCents: $cents}) { id } }`
	keyedQuote     = `mutation { createQuote(idempotencyKey: %q, input: {lines: [{itemId: "memory-card", quantity: %d}]}) { id number } }`
)

func TestTwoServersFollowEachOther(t *testing.T) {
	servers := newPair(t)
	for i, s := range servers {
		s.Do(setHelmetPrice, apitest.Vars{"cents": 400 + i})
		servers.follow(helmetPrice, helmetPriceAt, 2*(400+i))
	}
	servers[0].Do(`mutation { deleteOptionGroup(id: "camera-cover") }`, nil)
	servers.follow(`{ productGroup(id: "cameras") { optionGroups { id } } }`, "productGroup.optionGroups", "[]")
}

func TestPartialUpdatesOnTwoServersDoNotLoseEachOther(t *testing.T) {
	const update = `mutation { updateProduct(id: "helmet", input: {%s: %d}) { id } }`
	const addTile = `mutation { updatePriceStructure(id: "tent-rates", input: {priceTiles: [{name: "Hours", period: HOURS, quantity: %d, multiplier: 1}]}) { id } }`
	servers := newPair(t)
	for round := 1; round <= 20; round++ {
		for _, answer := range servers.atOnce(t,
			fmt.Sprintf(update, "basePriceInCents", round), fmt.Sprintf(update, "depositInCents", round),
			fmt.Sprintf(addTile, round), fmt.Sprintf(addTile, 100+round),
		) {
			answer.Fails()
		}
		// A mutation answers from the latest catalog, with no wait for the next poll.
		latest := servers[round%2].Do(`mutation {
			updateProduct(id: "helmet", input: {}) { basePriceInCents depositInCents }
			updatePriceStructure(id: "tent-rates", input: {}) { priceTiles { id } }
		}`, nil)
		latest.Is("updateProduct", fmt.Sprintf(`{"basePriceInCents": %d, "depositInCents": %[1]d}`, round))
		if tiles := latest.At("updatePriceStructure.priceTiles").([]any); len(tiles) != 3+2*round {
			t.Fatalf("there are %d tiles, want the demo's 3 and %d more", len(tiles), 2*round)
		}
	}
}

func TestQuoteNumbersAndIdempotencyKeysHoldAcrossServers(t *testing.T) {
	const orders = 20
	servers := newPair(t)
	var mutations []string
	for order := range orders {
		mutation := fmt.Sprintf(keyedQuote, fmt.Sprint("order-", order), 1)
		mutations = append(mutations, mutation, mutation) // once to each server
	}
	numbers := map[string]bool{}
	for twice := range slices.Chunk(servers.atOnce(t, mutations...), 2) {
		if first, second := twice[0].Text("createQuote.id"), twice[1].Text("createQuote.id"); first != second {
			t.Errorf("one key made the quotes %s and %s", first, second)
		}
		numbers[twice[0].Text("createQuote.number")] = true
	}
	for number := 2; number <= orders+1; number++ { // the demo has the first
		if !numbers[fmt.Sprint(number)] {
			t.Errorf("no quote has the number %d: %v", number, numbers)
		}
	}
	for _, s := range servers {
		s.Try(fmt.Sprintf(keyedQuote, "order-0", 2), nil).Fails("CONFLICT idempotencyKey")
		s.Do(`{ quotes { totalCount } }`, nil).Is("quotes.totalCount", fmt.Sprint(orders+1))
	}
}

func TestACouponIsNotOverusedAcrossServers(t *testing.T) {
	servers := newPair(t)
	servers[0].Do(`mutation { createCoupon(input: {code: "TENTH", percentage: 10, maxRedemptions: 3}) { id } }`, nil)
	var acceptances []string
	for _, quote := range servers.atOnce(t, slices.Repeat([]string{createQuote}, 12)...) {
		acceptances = append(acceptances, fmt.Sprintf(`mutation { acceptQuote(id: %q) { id } }`, quote.Text("saved.id")))
	}
	accepted := 0
	for _, answer := range servers.atOnce(t, acceptances...) {
		if answer.At("acceptQuote") != nil {
			accepted++
		} else {
			answer.Fails("COUPON_REJECTED id")
		}
	}
	if accepted != 3 {
		t.Errorf("%d quotes were accepted, want 3", accepted)
	}
	servers.follow(`{ coupons(filter: {code: {eq: "TENTH"}}) { nodes { redemptions } } }`, "coupons.nodes.0.redemptions", 3)
}

func TestCopyMovesTheCatalogQuotesAndKeysToPostgresAndBack(t *testing.T) {
	storetest.NeedPostgres(t)
	const quotes = `{ quotes { nodes { id number status decidedAt createdAt documentPath customerName calculation { lines { name priceInCents } totalInCents } } } }`
	file, order := newFile(t), fmt.Sprintf(keyedQuote, "order", 1)
	key, revoked := ratebook(t, file, "keys", "create", "--role", "admin"), ratebook(t, file, "keys", "create", "--role", "sales")
	ratebook(t, file, "keys", "revoke", idOf(revoked))
	source := serve(t, file, "--demo").withKey(key)
	source.Do(acceptQuote, apitest.Vars{"id": source.Do(order, nil).Text("createQuote.id")})
	saved := source.Do(quotes, nil)

	postgres, back := storetest.Location(t), newFile(t)
	contains(t, ratebook(t, file, "copy", postgres), "quotes: 2, keys: 2")
	contains(t, ratebook(t, postgres, "copy", back), "quotes: 2, keys: 2")
	for _, db := range []string{postgres, back} {
		samePrint(t, file, db, "export")
		samePrint(t, file, db, "keys", "list", "--json")
		s := serve(t, db)
		s.withKey(revoked).Try(`{ role }`, nil).Fails("UNAUTHENTICATED")
		moved := s.withKey(key)
		checkDemoPrice(moved)
		contains(t, string(moved.Do(quotes, nil).Body), string(saved.Body))
		if document := get(t, s.Client, saved.Text("quotes.nodes.1.documentPath")); document.Status != http.StatusOK {
			t.Errorf("a quote's link gives %d", document.Status)
		}
		moved.Do(order, nil).Is("createQuote.number", "2")
		moved.Do(fmt.Sprintf(keyedQuote, "next order", 1), nil).Is("createQuote.number", "3")
	}
}

func TestTheJSONExportMovesTheCatalogToPostgres(t *testing.T) {
	storetest.NeedPostgres(t)
	file, postgres := newFile(t), storetest.Location(t)
	serve(t, file, "--demo").kill()
	importText(t, postgres, ratebook(t, file, "export"))
	samePrint(t, file, postgres, "export")
	checkDemoPrice(serve(t, postgres).Client)
}

func samePrint(t *testing.T, source, target string, args ...string) {
	t.Helper()
	if want, got := ratebook(t, source, args...), ratebook(t, target, args...); got != want {
		t.Errorf("%s prints\n%s\nand for the source\n%s", args, got, want)
	}
}
