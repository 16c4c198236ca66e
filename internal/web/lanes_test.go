package web_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/web"
	"github.com/ratebook/ratebook/models"
)

// pricing asks for so many rows, each with some aliases of about 100 bytes.
func pricing(rows, aliases int) string {
	fields := ""
	for n := range aliases {
		fields += fmt.Sprintf(" %s%d: itemId", strings.Repeat("a", 85), n)
	}
	return `{"query": "{ itemPrices(chargeLength: 1, itemIds: [` + strings.Repeat(`\"helmet\" `, rows) + `]) { nodes {` + fields + `} } }"}`
}

var largeBody = `{"query": "{ role }", "variables": {"unused": "` + strings.Repeat("x", 400_000) + `"}}`

func TestAFullLaneTurnsAwayOnlyItsOwnLargeRequests(t *testing.T) {
	t.Parallel()
	for name, fill := range map[string]func(*web.Server){"slots": (*web.Server).FillPublicSlots, "room": (*web.Server).FillPublicRoom} {
		t.Run(name, func(t *testing.T) {
			server := apitest.StartDemo(t)
			shop, sales := server.As(models.RoleStorefront), server.As(models.RoleSales)
			large := []string{pricing(1000, 10)}
			if name == "room" {
				large = append(large, largeBody)
			}
			for range 3 { // more than there are slots, so they are given back
				for _, request := range large {
					expect(t, post(shop, request), http.StatusOK)
				}
			}
			fill(server.Web)
			for _, request := range large {
				refused := expect(t, post(shop, request), http.StatusTooManyRequests, "LIMIT_EXCEEDED")
				expectHeader(t, refused, "Retry-After", "1")
				expectText(t, refused.Body, "large requests")
				expect(t, post(sales, request), http.StatusOK)
			}
			expect(t, post(shop, pricing(500, 3)), http.StatusOK) // 150 kB
		})
	}
}

func TestABodyOfManyValuesNeedsASlotToBeRead(t *testing.T) {
	t.Parallel()
	server := apitest.Start(t)
	shop := server.As(models.RoleStorefront)
	server.Web.FillPublicSlots()
	many := `{"query": "{ role }", "variables": {"unused": [` + strings.Repeat("{},", 50_000) + `0]}}`
	expect(t, post(shop, many), http.StatusTooManyRequests, "LIMIT_EXCEEDED")
}

func TestALargeQuoteDocumentNeedsASlotAndRoom(t *testing.T) {
	t.Parallel()
	for _, fill := range []func(*web.Server){(*web.Server).FillPublicSlots, (*web.Server).FillPublicRoom} {
		server := apitest.StartDemo(t)
		save := func(lines int) string {
			return server.Do(`mutation { createQuote(input: {from: "2030-07-05", till: "2030-07-08", lines: [`+strings.Repeat(`{itemId: "camera-kit"}`, lines)+`]}) { documentPath } }`, nil).
				Text("createQuote.documentPath")
		}
		small, large := save(1), save(500)
		expect(t, get(server.Client, large), http.StatusOK)
		fill(server.Web)
		expectHeader(t, expect(t, get(server.Client, large), http.StatusServiceUnavailable), "Retry-After", "60")
		expect(t, get(server.Client, small), http.StatusOK)
	}
}
