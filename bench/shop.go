package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"path/filepath"
	"time"
)

// shop is a running Ratebook with its catalog.
type shop struct {
	*process
	size
	ids            []string
	listID         string // of a contract
	lists, entries int
	key            string
	writes         int
}

func openShop(ctx context.Context, c config, of size) (s *shop, err error) {
	s = &shop{size: of}
	database := filepath.Join(c.folder, fmt.Sprint(of.products, "-", of.withLists, ".db"))
	if err = s.build(ctx, database); err != nil {
		return nil, err
	}
	s.process, err = start(ctx, c.folder, c.binary, "serve", "--db", database, "--addr", "127.0.0.1:0")
	return s, err
}

func newRequest(ctx context.Context, method, url, key string, body []byte) (*http.Request, error) {
	request, err := http.NewRequestWithContext(ctx, method, url, bytes.NewReader(body))
	if err == nil {
		request.Header.Set("Content-Type", "application/json")
		request.Header.Set("Authorization", "Bearer "+key)
	}
	return request, err
}

func (s *shop) send(ctx context.Context, method, path string, body []byte) ([]byte, error) {
	request, err := newRequest(ctx, method, s.url+path, s.key, body)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	answer, err := io.ReadAll(response.Body)
	if response.StatusCode != http.StatusOK || bytes.HasPrefix(answer, []byte(`{"errors"`)) {
		err = fmt.Errorf("%s answered %d %.500s", path, response.StatusCode, answer)
	}
	return answer, errors.Join(err, response.Body.Close())
}

func encode(query string, variables map[string]any) []byte {
	body, _ := json.Marshal(map[string]any{"query": query, "variables": variables}) // strings and numbers always encode
	return body
}

// nextWrite changes a product's deposit, which leaves its price as expectedPrice has it.
func (s *shop) nextWrite() []byte {
	s.writes++
	return encode(`mutation($id: ID!, $deposit: Cents) { updateProduct(id: $id, input: {depositInCents: $deposit}) { id } }`,
		map[string]any{"id": s.ids[s.writes*7919%len(s.ids)], "deposit": s.writes})
}

// nextEntry writes an entry from a quantity that no request reaches.
func (s *shop) nextEntry() []byte {
	s.writes++
	return encode(`mutation($list: ID!, $id: ID, $price: Cents) {
		updatePriceList(id: $list, input: {entries: [{productId: $id, minQuantity: 10, basePriceInCents: $price}]}) { id } }`,
		map[string]any{"list": s.listID, "id": s.ids[s.writes*7919%len(s.ids)], "price": s.writes})
}

func (s *shop) write(ctx context.Context, body []byte) (time.Duration, error) {
	began := time.Now()
	_, err := s.send(ctx, http.MethodPost, "/graphql", body)
	return time.Since(began), err
}

// checkNoErrors asks the server, since wrk sees only statuses.
func (s *shop) checkNoErrors(ctx context.Context) error {
	metrics, err := s.send(ctx, http.MethodGet, "/metrics", nil)
	if err == nil && bytes.Contains(metrics, []byte("ratebook_graphql_errors_total{")) {
		return errors.New("some answers under load had GraphQL errors")
	}
	return err
}

// priceRequest is a request with what is needed to check its answer.
type priceRequest struct {
	body       []byte
	products   []int
	from, till time.Time
	customer   *customer // nil in a shop without lists
}

type priceRow struct {
	ItemID           string
	PriceEachInCents int
	ChargeLength     int
	ChargeLabel      string
}

// priceRequests returns requests with varying ids and dates, in which all three rules match.
func (s *shop) priceRequests(items int, moreFields string) []priceRequest {
	var parameter, argument string
	if s.withLists {
		parameter, argument = ", $context: PriceContext", ", context: $context"
	}
	query := "query($ids: [ID!], $from: DateTime, $till: DateTime" + parameter + ") { itemPrices(itemIds: $ids, from: $from, till: $till" + argument + ") " +
		"{ nodes { itemId priceEachInCents chargeLength chargeLabel " + moreFields + "} } }"
	random := rand.New(rand.NewPCG(1, uint64(items)))
	requests := make([]priceRequest, min(2000, 200_000/items))
	for i := range requests {
		r := &requests[i]
		r.from = seasonStart.AddDate(0, 0, random.IntN(235)).Add(time.Duration(10+random.IntN(8)) * time.Hour)
		r.till = r.from.AddDate(0, 0, 7+random.IntN(7))
		ids := make([]string, items)
		for j := range ids {
			r.products = append(r.products, random.IntN(len(s.ids)))
			ids[j] = s.ids[r.products[j]]
		}
		variables := map[string]any{"ids": ids, "from": r.from.Format(time.DateTime), "till": r.till.Format(time.DateTime)}
		if s.withLists {
			r.customer = priceLists(s.products).someCustomer(random)
			variables["context"] = map[string]any{"customerGroups": r.customer.groups()}
		}
		r.body = encode(query, variables)
	}
	return requests
}

// checkAnswers sends each request once, and returns the answer whose size is nearest the mean.
func (s *shop) checkAnswers(ctx context.Context, requests []priceRequest) (typical []byte, err error) {
	total := 0
	for n, request := range requests {
		answer, err := s.send(ctx, http.MethodPost, "/graphql", request.body)
		if err != nil {
			return nil, err
		}
		if err := s.checkAnswer(request, answer); err != nil {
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

func (s *shop) checkAnswer(request priceRequest, answer []byte) error {
	var parsed struct {
		Data struct{ ItemPrices struct{ Nodes []priceRow } }
	}
	if err := json.Unmarshal(answer, &parsed); err != nil {
		return err
	}
	rows := parsed.Data.ItemPrices.Nodes
	if len(rows) != len(request.products) {
		return fmt.Errorf("%d items gave %d rows", len(request.products), len(rows))
	}
	for i, product := range request.products {
		want := expectedPrice(product, request.customer, request.from, request.till)
		if want.ItemID = s.ids[product]; rows[i] != want {
			return fmt.Errorf("from %s to %s the answer is %+v, and should be %+v", request.from, request.till, rows[i], want)
		}
	}
	return nil
}
