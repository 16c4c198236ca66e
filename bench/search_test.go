package main

import (
	"crypto/rand"
	"fmt"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

// BenchmarkSearch compares search with the filter on a name, among 100,000 products and 100,000 quotes, for a
// page with its totalCount. The two take turns, so that a busy machine slows both alike. The ratio should be at most 3.
func BenchmarkSearch(b *testing.B) {
	database := storetest.Location(b)
	s, handler := inProcessAt(b, database, size{products: 100_000})
	s.post(b, handler, encode(fmt.Sprintf(`mutation { createQuote(input: {from: "2030-01-07", till: "2030-01-14", lines: [{itemId: %q}]}) { id } }`, s.ids[0]), nil))
	copyQuote(b, storetest.OpenAt(b, database), 100_000)
	for _, row := range []struct{ list, nameField, name, search string }{
		{"products", "name", "product 4711", "4711 product"},
		{"products", "name", "product", "group sku product"},
		{"products", "name", "nothing", "nothing"},
		{"quotes", "customerName", "firm 4711", "4711 firm"},
		{"quotes", "customerName", "firm", "cafe po firm"},
		{"quotes", "customerName", "nothing", "nothing"},
	} {
		b.Run(row.list+"/"+row.search, func(b *testing.B) {
			var spent [2]time.Duration
			for b.Loop() {
				for i, filter := range []string{fmt.Sprintf("%s: {match: %q}", row.nameField, row.name), fmt.Sprintf("search: %q", row.search)} {
					start := time.Now()
					s.post(b, handler, encode(fmt.Sprintf("{ %s(filter: {%s}) { totalCount nodes { id } } }", row.list, filter), nil))
					spent[i] += time.Since(start)
				}
			}
			b.ReportMetric(spent[0].Seconds()*1000/float64(b.N), "ms-name")
			b.ReportMetric(spent[1].Seconds()*1000/float64(b.N), "ms-search")
			b.ReportMetric(float64(spent[1])/float64(spent[0]), "ratio")
		})
	}
}

// copyQuote copies the one quote of a database, for other customers, until there are count.
func copyQuote(b *testing.B, db *store.Store, count int) {
	var original *models.Quote
	err := db.Read(b.Context(), func(tx *store.Tx) error {
		quotes, err := tx.Quotes(store.QuoteSearch{}, 0, 1)
		if err == nil {
			original, err = db.WithLines(b.Context(), quotes[0], true)
		}
		return err
	})
	if err != nil {
		b.Fatal(err)
	}
	var copies []*models.Quote
	for number := 2; number <= count; number++ {
		quote := *original
		quote.ID, quote.Number, quote.Token = service.NewID(), number, rand.Text()
		quote.Frozen.Input.CustomerName, quote.Frozen.Input.CustomerReference = new(fmt.Sprint("Café Firm ", number)), new(fmt.Sprint("PO-", 7*number))
		copies = append(copies, &quote)
	}
	if err := db.Write(b.Context(), func(tx *store.Tx) error { return tx.SaveQuotes(copies...) }); err != nil {
		b.Fatal(err)
	}
}
