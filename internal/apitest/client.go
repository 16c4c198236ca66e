// Package apitest runs a real server for a test, and talks GraphQL to it over HTTP.
package apitest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"
)

// Vars are a request's variables, or an input object.
type Vars = map[string]any

// Client calls one server with one key, which may be empty.
type Client struct {
	T   testing.TB
	URL string // with no path
	Key string
}

// Answer is an HTTP answer with its GraphQL body.
type Answer struct {
	t      testing.TB
	Status int
	Header http.Header
	Body   []byte
	Data   any // with numbers as json.Number
	Errors []Error
}

// Error is a GraphQL error.
type Error struct {
	Message    string
	Path       []any
	Extensions struct {
		Code, Reason string
		Saved        bool
		Field        []any
		Nearest      *struct{ Below, Above *int }
	}
}

// String returns the code and the field, as in "INVALID input.priceTiles.1.quantity".
func (e Error) String() string {
	steps := make([]string, len(e.Extensions.Field))
	for i, step := range e.Extensions.Field {
		steps[i] = fmt.Sprint(step)
	}
	return strings.TrimSpace(e.Extensions.Code + " " + strings.Join(steps, "."))
}

// Post sends a query, and fails only if no answer comes. It is safe in any goroutine.
func (c Client) Post(query string, vars Vars) (*Answer, error) {
	body, err := json.Marshal(Vars{"query": query, "variables": vars})
	if err != nil {
		return nil, err
	}
	return c.Send(http.MethodPost, "/graphql", body, "Content-Type", "application/json")
}

// Send makes any request. headers are names and values in turn.
func (c Client) Send(method, path string, body []byte, headers ...string) (*Answer, error) {
	request, err := http.NewRequest(method, c.URL+path, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	if c.Key != "" {
		request.Header.Set("Authorization", "Bearer "+c.Key)
	}
	for i := 0; i < len(headers); i += 2 {
		if request.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	answer := &Answer{t: c.T, Status: response.StatusCode, Header: response.Header}
	if answer.Body, err = io.ReadAll(response.Body); err != nil || !strings.Contains(response.Header.Get("Content-Type"), "json") {
		return answer, err
	}
	return answer, decode(answer.Body, &struct {
		Data   *any
		Errors *[]Error
	}{&answer.Data, &answer.Errors})
}

func decode(data []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	return decoder.Decode(into)
}

// Try sends a query, whatever comes of it.
func (c Client) Try(query string, vars Vars) *Answer {
	c.T.Helper()
	answer, err := c.Post(query, vars)
	if err != nil {
		c.T.Fatal(err)
	}
	return answer
}

// Do sends a query that must succeed.
func (c Client) Do(query string, vars Vars) *Answer {
	c.T.Helper()
	answer := c.Try(query, vars)
	if answer.Status != http.StatusOK || len(answer.Errors) > 0 {
		c.T.Fatalf("%.500s\ngave %d %.2000s", query, answer.Status, answer.Body)
	}
	return answer
}

// At returns the data at a path such as "itemPrices.nodes.0.itemId", or nil.
func (a *Answer) At(path string) any {
	value := a.Data
	for step := range strings.SplitSeq(path, ".") {
		switch container := value.(type) {
		case map[string]any:
			value = container[step]
		case []any:
			index, err := strconv.Atoi(step)
			if err != nil || index >= len(container) {
				a.t.Helper()
				a.t.Fatalf("there is no %s in %.2000s", path, a.Body)
			}
			value = container[index]
		default:
			return nil
		}
	}
	return value
}

// Text returns the string or number at a path.
func (a *Answer) Text(path string) string {
	a.t.Helper()
	value := a.At(path)
	if value == nil {
		a.t.Fatalf("there is no %s in %.2000s", path, a.Body)
	}
	return fmt.Sprint(value)
}
