package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/http"
	"reflect"
	"time"
)

// request is a body with the check of its answer.
type request struct {
	body  []byte
	check func(answer []byte) error
}

// expect returns a check that an answer's one field, which has the alias "it", holds what want gives.
func expect[T any](want func() T) func([]byte) error {
	return func(answer []byte) error {
		var parsed struct{ Data struct{ It T } }
		if err := json.Unmarshal(answer, &parsed); err != nil || reflect.DeepEqual(parsed.Data.It, want()) {
			return err
		}
		return fmt.Errorf("the answer is %.2000s, and should hold %.2000s", answer, fmt.Sprintf("%+v", want()))
	}
}

// checkAnswers sends each request once, and returns the answer whose size is nearest the mean.
func (s *shop) checkAnswers(ctx context.Context, requests []request) (typical []byte, err error) {
	total := 0
	for n, request := range requests {
		answer, err := s.send(ctx, http.MethodPost, "/graphql", request.body)
		if err != nil {
			return nil, err
		}
		if err := request.check(answer); err != nil {
			return nil, err
		}
		total += len(answer)
		offMean := func(body []byte) int { return max(len(body)-total/(n+1), total/(n+1)-len(body)) }
		if offMean(answer) <= offMean(typical) {
			typical = answer
		}
	}
	return typical, nil
}

// rental is random products for random dates, in which all three rules match.
type rental struct {
	products   []int
	ids        []string
	from, till time.Time
}

func (s *shop) someRental(random *rand.Rand, items int) (r rental) {
	r.from = seasonStart.AddDate(0, 0, random.IntN(235)).Add(time.Duration(10+random.IntN(8)) * time.Hour)
	r.till = r.from.AddDate(0, 0, 7+random.IntN(7))
	for range items {
		product := random.IntN(len(s.ids))
		r.products, r.ids = append(r.products, product), append(r.ids, s.ids[product])
	}
	return r
}

func (r rental) dates() map[string]any {
	return map[string]any{"from": r.from.Format(time.DateTime), "till": r.till.Format(time.DateTime)}
}

type priceRow struct {
	ItemID           string
	PriceEachInCents int
	ChargeLength     int
	ChargeLabel      string
}

// pages asks for the prices of some items. In a shop with lists, each request is for a random customer.
func pages(items int, moreFields string) func(*shop) []request {
	return func(s *shop) []request {
		var parameter, argument string
		if s.withLists {
			parameter, argument = ", $context: PriceContext", ", context: $context"
		}
		query := "query($ids: [ID!], $from: DateTime, $till: DateTime" + parameter + ") { it: itemPrices(itemIds: $ids, from: $from, till: $till" + argument + ") " +
			"{ nodes { itemId priceEachInCents chargeLength chargeLabel " + moreFields + "} } }"
		random := rand.New(rand.NewPCG(1, uint64(items)))
		requests := make([]request, min(2000, 200_000/items))
		for i := range requests {
			r := s.someRental(random, items)
			variables := r.dates()
			variables["ids"] = r.ids
			var buyer *customer
			if s.withLists {
				buyer = priceLists(s.products).someCustomer(random)
				variables["context"] = map[string]any{"customerGroups": buyer.groups()}
			}
			requests[i] = request{encode(query, variables), expect(func() (page struct{ Nodes []priceRow }) {
				for n, product := range r.products {
					page.Nodes = append(page.Nodes, expectedPrice(product, buyer, r.from, r.till))
					page.Nodes[n].ItemID = r.ids[n]
				}
				return page
			})}
		}
		return requests
	}
}

// quotes asks for the lines and totals of an order of 20 rentals.
func quotes(s *shop) []request {
	const query = "query($input: QuoteInput!) { it: calculateQuote(input: $input) { currency " +
		"lines { itemId name quantity chargeLabel priceEachInCents priceInCents } subtotalInCents taxInCents totalInCents depositInCents } }"
	type line struct {
		ItemID                         string
		PriceEachInCents, PriceInCents int
	}
	type calculation struct {
		Lines        []line
		TotalInCents int
	}
	random, requests := rand.New(rand.NewPCG(2, 20)), make([]request, 2000)
	for i := range requests {
		r := s.someRental(random, 20)
		var lines []map[string]any
		var want calculation
		for n, product := range r.products {
			quantity, each := 1+random.IntN(5), expectedPrice(product, nil, r.from, r.till).PriceEachInCents
			lines = append(lines, map[string]any{"itemId": r.ids[n], "quantity": quantity})
			want.Lines, want.TotalInCents = append(want.Lines, line{r.ids[n], each, quantity * each}), want.TotalInCents+quantity*each
		}
		input := r.dates()
		input["lines"] = lines
		requests[i] = request{encode(query, map[string]any{"input": input}), expect(func() calculation { return want })}
	}
	return requests
}
