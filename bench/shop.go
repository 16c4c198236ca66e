package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"path/filepath"
	"time"
)

// shop is a running Ratebook with its catalog.
type shop struct {
	*process
	size
	ids            []string
	printed        printedProduct
	listID         string // of a contract
	lists, entries int
	key            string
	writes         int
}

func (s *shop) open(ctx context.Context, c config) (err error) {
	database := filepath.Join(c.folder, fmt.Sprint(s.products, "-", s.withLists, ".db"))
	if err = s.build(ctx, database); err != nil {
		return err
	}
	args := []string{"serve", "--db", database, "--addr", "127.0.0.1:0"}
	if c.profile != "" {
		s.process, err = startHere(ctx, c.folder, args...)
	} else {
		s.process, err = start(ctx, c.folder, c.binary, args...)
	}
	return err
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
