package web_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
)

const askRole = `{"query": "{ role }"}`

func send(c apitest.Client, method, path, body string, headers ...string) *apitest.Answer {
	c.T.Helper()
	answer, err := c.Send(method, path, []byte(body), headers...)
	if err != nil {
		c.T.Fatal(err)
	}
	return answer
}

func get(c apitest.Client, path string, headers ...string) *apitest.Answer {
	c.T.Helper()
	return send(c, http.MethodGet, path, "", headers...)
}

func post(c apitest.Client, body string, headers ...string) *apitest.Answer {
	c.T.Helper()
	return send(c, http.MethodPost, "/graphql", body, append([]string{"Content-Type", "application/json"}, headers...)...)
}

// expect asserts an answer's status, and the codes of its errors.
func expect(t *testing.T, answer *apitest.Answer, status int, codes ...string) *apitest.Answer {
	t.Helper()
	if answer.Status != status {
		t.Errorf("the status is %d, want %d: %.300s", answer.Status, status, answer.Body)
	}
	return answer.Fails(codes...)
}

func expectHeader(t *testing.T, answer *apitest.Answer, name, want string) {
	t.Helper()
	if got := answer.Header.Get(name); got != want {
		t.Errorf("%s is %q, want %q", name, got, want)
	}
}

func expectText(t *testing.T, text []byte, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(string(text), part) {
			t.Errorf("there is no %q in %.2000s", part, text)
		}
	}
}
