package catalogfile_test

import (
	"bytes"
	"fmt"
	"runtime"
	"strconv"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/pricelist"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/gcroom"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/money"
)

// BenchmarkImport reads new products, each a group of its own, into an empty database.
// Run one case at a time to compare MB-from-OS, which only grows in a process.
func BenchmarkImport(b *testing.B) {
	go gcroom.Keep(b.Context()) // as the command does
	for _, kind := range []string{"csv", "xlsx", "rates", "cards"} {
		for _, rows := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(kind, "/", rows), func(b *testing.B) {
				files := []catalogfile.File{{Name: kind, Content: priceList(b, kind, rows)}}
				for b.Loop() {
					b.StopTimer()
					s := newShop(b)
					b.StartTimer()
					result, err := catalogfile.Import(b.Context(), s.Service, files, optionsFor(kind))
					if must(b, err); s.Snapshot().Largest().Products != rows {
						b.Fatal(lines(result.Errors))
					}
				}
				reportMemory(b)
			})
		}
	}
}

func optionsFor(kind string) catalogfile.Options {
	if kind == "cards" {
		return catalogfile.Options{RateTables: pricelist.AsBestRate}
	}
	return catalogfile.Options{}
}

func priceList(b *testing.B, kind string, count int) []byte {
	amounts := []string{"price", "deposit"}
	if kind == "rates" || kind == "cards" {
		amounts = []string{"1 day", "3 days", "1 week", "extra day"}
	}
	columns := []table.Column{{Header: "sku"}, {Header: "name"}}
	for _, header := range amounts {
		columns = append(columns, table.Column{Header: header, Numeric: true, Decimals: 2})
	}
	rows := make([][]string, count)
	for i := range rows {
		rows[i] = []string{fmt.Sprintf("SKU-%06d", i), "Product " + strconv.Itoa(i)}
		for j := range amounts {
			rows[i] = append(rows[i], money.Cents((500+i%9000)*(j+1)+j*37).Units(2))
		}
	}
	var file bytes.Buffer
	if kind == "xlsx" {
		must(b, table.WriteXLSX(&file, "Prices", columns, rows))
	} else {
		must(b, table.WriteCSV(&file, columns, rows))
	}
	return file.Bytes()
}

// BenchmarkEveryPrice imports 100,000 products, and then changes all their prices in each way.
// Each step should take no longer than the import. Run one case at a time, with -benchtime 1x.
func BenchmarkEveryPrice(b *testing.B) {
	go gcroom.Keep(b.Context())
	for _, kind := range []string{"csv", "rates"} {
		b.Run(kind, func(b *testing.B) {
			files := []catalogfile.File{{Name: kind, Content: priceList(b, kind, 100_000)}}
			for b.Loop() {
				s, ctx := newShop(b), b.Context()
				timed := func(step string, work func() error) {
					start := time.Now()
					must(b, work())
					b.ReportMetric(time.Since(start).Seconds(), "s-"+step)
				}
				adjust := func() error {
					_, err := s.Write(ctx, func(ed *service.Editor) error {
						_, err := ed.AdjustPrices(service.Adjustment{Percentage: money.MustDecimal("5")})
						return err
					})
					return err
				}
				timed("1-import", func() error { _, err := catalogfile.Import(ctx, s.Service, files, catalogfile.Options{}); return err })
				timed("2-adjust", adjust)
				draft, err := s.CreateDraft(ctx, service.NewID(), "All")
				must(b, err)
				ctx, err = s.Enter(ctx, service.Scope{DraftID: &draft.ID})
				must(b, err)
				timed("3-in-draft", adjust)
				timed("4-publish", func() error { _, err := s.PublishDraft(b.Context(), draft.ID, nil, false); return err })
				timed("5-undo", func() error { _, err := s.Undo(b.Context(), 3); return err })
			}
			reportMemory(b)
		})
	}
}

func reportMemory(b *testing.B) {
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys/1_000_000), "MB-from-OS")
}
