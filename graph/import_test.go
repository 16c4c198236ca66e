package graph

import (
	"encoding/base64"
	"fmt"
	"log/slog"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func TestImportCatalog(t *testing.T) {
	svc, err := service.New(t.Context(), storetest.Open(t), time.Now)
	if err != nil {
		t.Fatal(err)
	}
	api := New(svc, slog.New(slog.DiscardHandler))
	encoded := func(text string) string { return base64.StdEncoding.EncodeToString([]byte(text)) }
	good := encoded("sku,name,price,note\nT,Tent,€ 18.50,\n")
	const (
		change = `"changes":[{"action":"UPDATE","kind":"settings","sku":null,"detail":"currency","oldPriceInCents":null,"newPriceInCents":null},` +
			`{"action":"CREATE","kind":"product","sku":"T","detail":"per day","oldPriceInCents":null,"newPriceInCents":1850}]`
		warning = `"warnings":[{"code":null,"row":1,"value":"note"}]`
	)
	for _, tc := range []struct {
		name, content string
		dryRun        bool
		role          models.Role
		data, failure string
		products      int
	}{
		{name: "not an admin", content: good, role: models.RoleSales, failure: "FORBIDDEN"},
		{name: "not base64", content: "data:text/csv;base64," + good, role: models.RoleAdmin, failure: "INVALID"},
		{name: "over 5 MB", content: encoded(strings.Repeat(" ", maxImportBytes+1)), role: models.RoleAdmin, failure: "LIMIT_EXCEEDED"},
		{
			name: "a bad row", content: encoded("name,price\nTent,5\nMat,twelve\n"), role: models.RoleAdmin,
			data: `{"applied":false,"changes":[],"warnings":[],"errors":[{"code":"INVALID","file":"prices.csv","sheet":null,"row":3,"column":"price","value":"twelve"}]}`,
		},
		{name: "a dry run", content: good, dryRun: true, role: models.RoleAdmin, data: `{"applied":false,` + change + `,` + warning + `,"errors":[]}`},
		{name: "an import", content: good, role: models.RoleAdmin, data: `{"applied":true,` + change + `,` + warning + `,"errors":[]}`, products: 1},
	} {
		response := api.Execute(t.Context(), Request{
			Role: tc.role, Variables: map[string]any{"content": tc.content, "dryRun": tc.dryRun},
			Query: `mutation ($content: String!, $dryRun: Boolean!) {
				importCatalog(input: {files: [{name: "prices.csv", contentBase64: $content}], dryRun: $dryRun, currency: "EUR"}) {
					applied changes { action kind sku detail oldPriceInCents newPriceInCents }
					warnings { code row value } errors { code file sheet row column value }
				}
			}`,
		})
		if tc.failure != "" {
			if len(response.Errors) != 1 || fmt.Sprint(response.Errors[0].Extensions["code"]) != tc.failure {
				t.Errorf("%s: got %v, want %s", tc.name, response.Errors, tc.failure)
			}
		} else if want := `{"importCatalog":` + tc.data + `}`; string(response.Data) != want || len(response.Errors) > 0 {
			t.Errorf("%s: got %s, %v\nwant %s", tc.name, response.Data, response.Errors, want)
		}
		if got := svc.Snapshot().Largest().Products; got != tc.products {
			t.Errorf("%s: the catalog has %d products, want %d", tc.name, got, tc.products)
		}
	}
}

func TestImportCatalogTakesAnEncodingAndColumns(t *testing.T) {
	svc, err := service.New(t.Context(), storetest.Open(t), time.Now)
	if err != nil {
		t.Fatal(err)
	}
	response := New(svc, slog.Default()).Execute(t.Context(), Request{
		Role: models.RoleAdmin, Variables: map[string]any{"content": base64.StdEncoding.EncodeToString([]byte("Nazwa;Cena\n\xa3\xf3d\x9f;12,50\n"))},
		Query: `mutation ($content: String!) { importCatalog(input: {
			files: [{name: "ceny.csv", contentBase64: $content}], encoding: "windows-1250"
			columns: [{header: "Nazwa", meaning: "name"}, {header: "Cena", meaning: "price"}]
		}) { changes { name newPriceInCents } } }`,
	})
	if want := `{"importCatalog":{"changes":[{"name":"Łódź","newPriceInCents":1250}]}}`; string(response.Data) != want {
		t.Errorf("got %s, %v\nwant %s", response.Data, response.Errors, want)
	}
}
