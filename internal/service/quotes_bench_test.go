package service_test

import (
	"crypto/rand"
	"fmt"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

// shopWithQuotes copies one quote under random ids, tokens and keys, as the indexes would have them.
func shopWithQuotes(b *testing.B, count int) *shop {
	s := newShop(b)
	original := s.save(cards(1))
	s.check(s.db.Write(b.Context(), func(tx *store.Tx) error {
		var copies []*models.Quote
		for number := original.Number + 1; number <= count; number++ {
			quote := *original
			quote.ID, quote.Number, quote.Token, quote.IdempotencyKey = service.NewID(), number, rand.Text(), new(rand.Text())
			quote.Frozen.Input.CustomerReference = new(rand.Text())
			copies = append(copies, &quote)
		}
		return tx.SaveQuotes(copies...)
	}))
	s.wantQuoteCount(count)
	return s
}

// BenchmarkManyQuotes compares 100,000 saved quotes with 1,000. The ratio should be at most 2.
// The two take turns, so that a busy machine slows both alike. Saving adds quotes: use -benchtime 300x.
func BenchmarkManyQuotes(b *testing.B) {
	sizes := [2]int{1000, 100_000}
	shops := [2]*shop{shopWithQuotes(b, sizes[0]), shopWithQuotes(b, sizes[1])}
	compare := func(name string, operation func(*shop) error) {
		b.Run(name, func(b *testing.B) {
			var spent [2]time.Duration
			for b.Loop() {
				for i, s := range shops {
					start := time.Now()
					if err := operation(s); err != nil {
						b.Fatal(err)
					}
					spent[i] += time.Since(start)
				}
			}
			for i, size := range sizes {
				b.ReportMetric(float64(spent[i].Microseconds())/float64(b.N), fmt.Sprintf("µs/op-with-%d", size))
			}
			b.ReportMetric(float64(spent[1])/float64(spent[0]), "ratio")
		})
	}
	compare("FirstPage", func(s *shop) error {
		_, err := s.Quotes(s.Context(), filter.Quotes{}, 0, 25)
		return err
	})
	compare("Save", func(s *shop) error {
		input := cards(1)
		input.CustomerReference = new(rand.Text())
		_, err := s.CreateQuote(s.Context(), input, service.Safeguards{IdempotencyKey: new(rand.Text())})
		return err
	})
}
