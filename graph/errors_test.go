package graph_test

import (
	"log/slog"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ratebook/ratebook/graph"
	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func TestADatabaseErrorIsLoggedAndShownOnlyAsInternal(t *testing.T) {
	t.Parallel()
	server := apitest.StartDemo(t)
	if err := server.Store.Close(); err != nil {
		t.Fatal(err)
	}
	for _, query := range []string{`mutation { archiveProduct(id: "canoe") { id } }`, `{ quotes { totalCount } }`} {
		answer := server.Try(query, nil).Fails("INTERNAL")
		logged := `database is closed" request=` + answer.Header.Get("X-Request-Id")
		if answer.Errors[0].Message != "internal error" || !strings.Contains(server.Log.String(), logged) {
			t.Errorf("the answer is %s, and the log\n%s", answer.Body, server.Log)
		}
	}
	server.Do(`{ itemPrices(itemIds: ["canoe"], chargeLength: 1) { nodes { priceEachInCents } } }`, nil).Is("itemPrices.nodes.0.priceEachInCents", "1200")
}

func TestAPanicIsLoggedAndShownOnlyAsInternal(t *testing.T) {
	t.Parallel()
	var broken atomic.Bool
	svc, err := service.New(t.Context(), storetest.Open(t), func() time.Time {
		if broken.Load() {
			panic("the clock broke")
		}
		return time.Now()
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, query := range []string{`{ catalogFindings { kind } }`, `mutation { updateSettings(input: {currency: "EUR"}) { currency } }`} {
		var log apitest.Log
		api, request := graph.New(svc, slog.New(slog.NewTextHandler(&log, nil))), graph.Request{Query: query, Role: models.RoleAdmin}
		broken.Store(true)
		errs := api.Execute(t.Context(), request).Errors
		if len(errs) != 1 || errs[0].Message != "internal error" || errs[0].Extensions["code"] != models.CodeInternal || !strings.Contains(log.String(), "the clock broke") {
			t.Errorf("the errors are %v, and the log\n%s", errs, &log)
		}
		broken.Store(false)
		if errs := api.Execute(t.Context(), request).Errors; len(errs) > 0 {
			t.Errorf("after a panic, %s gives %v", query, errs)
		}
	}
}
