package catalogfile_test

import (
	"bytes"
	"fmt"
	"runtime"
	"strconv"
	"testing"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/table"
	"github.com/ratebook/ratebook/internal/gcroom"
	"github.com/ratebook/ratebook/money"
)

// BenchmarkImport reads new products, each a group of its own, into an empty database.
// Run one case at a time to compare MB-from-OS, which only grows in a process.
func BenchmarkImport(b *testing.B) {
	go gcroom.Keep(b.Context()) // as the command does
	for _, kind := range []string{"csv", "xlsx", "rates"} {
		for _, rows := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(kind, "/", rows), func(b *testing.B) {
				files := []catalogfile.File{{Name: kind, Content: priceList(b, kind, rows)}}
				for b.Loop() {
					b.StopTimer()
					s := newShop(b)
					b.StartTimer()
					result, err := catalogfile.Import(b.Context(), s.Service, files, catalogfile.Options{})
					if must(b, err); s.Snapshot().Largest().Products != rows {
						b.Fatal(lines(result.Errors))
					}
				}
				var memory runtime.MemStats
				runtime.ReadMemStats(&memory)
				b.ReportMetric(float64(memory.Sys>>20), "MB-from-OS")
			})
		}
	}
}

func priceList(b *testing.B, kind string, count int) []byte {
	amounts := []string{"price", "deposit"}
	if kind == "rates" {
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
