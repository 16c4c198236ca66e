package graph_test

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

func TestWhatEachKindOfEventHolds(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	server.SetTime(time.Date(2100, 1, 1, 12, 0, 0, 0, time.UTC))
	start := server.Do(`{ events { id } }`, nil).Text("events.1.id") // the demo has a revision and a quote
	quote := server.Do(`mutation { createQuote(input: {customerReference: "PO \"7\"", lines: [{name: "Crew", priceEachInCents: 5000}]}) { id documentPath } }`, nil)
	id := quote.Text("createQuote.id")
	if _, err := server.Send(http.MethodPost, quote.Text("createQuote.documentPath"), []byte("decision=decline"), "Content-Type", "application/x-www-form-urlencoded"); err != nil {
		t.Fatal(err)
	}
	revised := idOf(server.Client, `reviseQuote(id: "`+id+`")`)
	run(t, server, []step{done("", `publishDraft(id: "next-year", at: "2100-01-01 13:01")`), reprice("", "e-bike-m", 3600)})
	server.SetTime(time.Date(2100, 1, 1, 12, 1, 0, 0, time.UTC))
	if err := server.Service.PublishDue(t.Context()); err != nil {
		t.Fatal(err)
	}
	failure := server.Do(`{ draft(id: "next-year") { failure } }`, nil).Text("draft.failure")

	// 50.00 with the demo's 21% of VAT.
	const ofQuote = `{"id":%q,"number":%d,"status":%q,"customerReference":"PO \"7\"","currency":"EUR","totalInCents":6050,"previousId":%s}`
	events := server.Do(`query($after: ID) { events(after: $after) { type createdAt payload } }`, apitest.Vars{"after": start})
	for i, want := range []struct{ kind, clock, data string }{
		{"quote.created", "13:00", fmt.Sprintf(ofQuote, id, 2, "OPEN", "null")},
		{"quote.declined", "13:00", fmt.Sprintf(ofQuote, id, 2, "DECLINED", "null")},
		{"quote.superseded", "13:00", fmt.Sprintf(ofQuote, id, 2, "SUPERSEDED", "null")},
		{"quote.created", "13:00", fmt.Sprintf(ofQuote, revised, 3, "OPEN", strconv.Quote(id))},
		{"catalog.changed", "13:00", `{"revision":2}`},
		{"draft.failed", "13:01", fmt.Sprintf(`{"id":"next-year","name":"Next year","failure":%q}`, failure)},
	} {
		at := "2100-01-01T" + want.clock + ":00+01:00"
		payload := fmt.Sprintf(`{"type":%q,"timestamp":%q,"data":%s}`, want.kind, at, want.data)
		events.Is(fmt.Sprint("events.", i), fmt.Sprintf(`{"type": %q, "createdAt": %q, "payload": %q}`, want.kind, at, payload))
	}
	run(t, server, []step{
		{`{ events(first: 1) { type } }`, `[{"type": "catalog.changed"}]`},
		{`{ events(first: 0) { id } }`, "INVALID first"},
		{`{ events(first: 101) { id } }`, "LIMIT_EXCEEDED first"},
		{`{ events(after: "evt_1_other") { id } }`, "NOT_FOUND after"},
	})
}

func TestWebhooksAndTheirDeliveries(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	create := func(minute int, input string) (id, secret string) {
		server.SetTime(time.Date(2100, 1, 1, 12, minute, 0, 0, time.UTC))
		made := server.Do(`mutation { createWebhook(input: {`+input+`}) { webhook { id } secret } }`, nil)
		return made.Text("createWebhook.webhook.id"), made.Text("createWebhook.secret")
	}
	all, secret := create(0, `url: " https://shop.example/all\n"`)
	some, otherSecret := create(1, `url: "http://[2001:db8::1]:8080", eventTypes: ["quote.accepted", "quote.created", "quote.accepted"]`)
	// The specification asks for 24 to 64 random bytes.
	if key, err := base64.StdEncoding.DecodeString(secret[len("whsec_"):]); err != nil || len(key) < 24 || len(key) > 64 || secret[:6] != "whsec_" || secret == otherSecret {
		t.Errorf("the secrets are %s and %s", secret, otherSecret)
	}
	idOf(server.Client, `createQuote(input: {lines: [{name: "Crew", priceEachInCents: 5000}]})`)
	run(t, server, []step{reprice("", "helmet", 1)})
	events := server.Do(`{ events { id } }`, nil)
	redeliver := func(webhook string, event int) string {
		return fmt.Sprintf(`mutation { redeliver(webhookId: %q, eventId: %q) { event { type } status } }`, webhook, events.Text(fmt.Sprintf("events.%d.id", event)))
	}
	run(t, server, []step{
		{`{ webhooks { url eventTypes createdAt deliveries { nodes { event { type } } } } }`, `[
			{"url": "https://shop.example/all", "eventTypes": [], "createdAt": "2100-01-01T13:00:00+01:00",
				"deliveries": {"nodes": [{"event": {"type": "catalog.changed"}}, {"event": {"type": "quote.created"}}]}},
			{"url": "http://[2001:db8::1]:8080", "eventTypes": ["quote.accepted", "quote.created"], "createdAt": "2100-01-01T13:01:00+01:00",
				"deliveries": {"nodes": [{"event": {"type": "quote.created"}}]}}]`},
		{redeliver(some, 2), `{"event": {"type": "quote.created"}, "status": "PENDING"}`},
		{redeliver(some, 3), "NOT_FOUND eventId"}, {redeliver(all, 1), "NOT_FOUND eventId"}, {redeliver("\\u0000", 2), "NOT_FOUND webhookId"},
		{`mutation { redeliver(webhookId: "` + all + `", eventId: "") { status } }`, "NOT_FOUND eventId"},
		{`mutation { deleteWebhook(id: "` + some + `") }`, strconv.Quote(some)},
		{`mutation { deleteWebhook(id: "` + some + `") }`, "NOT_FOUND id"},
		{`{ webhooks { deliveries(status: PENDING, page: {number: 2, size: 1}) { nodes { event { type } status attempts error nextAttemptAt } totalCount pageCount } } }`,
			`[{"deliveries": {"totalCount": 2, "pageCount": 2, "nodes": [
				{"event": {"type": "quote.created"}, "status": "PENDING", "attempts": 0, "error": null, "nextAttemptAt": "2100-01-01T13:01:00+01:00"}]}}]`},
		{`{ webhooks { deliveries(status: FAILED) { totalCount } } }`, `[{"deliveries": {"totalCount": 0}}]`},
		{`{ webhooks { deliveries(page: {size: 101}) { totalCount } } }`, "LIMIT_EXCEEDED page.size"},
	})
}

func TestWebhooksThatAreRefused(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	creating := func(input string) string { return `createWebhook(input: {` + input + `}) { secret }` }
	const fine = `url: "https://shop.example/"`
	steps := []step{
		{"mutation {" + creating(`url: "https://shop.example/`+strings.Repeat("a", 2000)+`"`) + "}", "LIMIT_EXCEEDED input.url"},
		{"mutation {" + creating(`url: "", eventTypes: ["quote.created", "quote.acepted", "%"]`) + "}", "INVALID input.url; INVALID input.eventTypes.1; INVALID input.eventTypes.2"},
		{"mutation " + inDraft + " {" + creating(fine) + "}", "INVALID"},
		{"mutation @asOf(revision: 1) {" + creating(fine) + "}", "INVALID"},
	}
	for _, url := range []string{
		"shop.example/hook", "ftp://shop.example/", "https://", "https:shop.example", "https://shop.example:0/", "https://shop.example:65536/",
		"https://shop.example/a b", `https://shop.example/\r\nX: y`, `https://shop.example/\u0000`, `https://shop.example/\u202e`,
	} {
		steps = append(steps, step{"mutation {" + creating(`url: "`+url+`"`) + "}", "INVALID input.url"})
	}
	run(t, server, append(steps, step{`{ webhooks { id } }`, `[]`}))

	for range 100 {
		server.Do("mutation {"+creating(fine)+"}", nil)
	}
	run(t, server, []step{{"mutation {" + creating(fine) + "}", "LIMIT_EXCEEDED"}})
}
