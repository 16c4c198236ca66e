package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"
)

func median[T cmp.Ordered](count int, value func(int) T) T {
	values := make([]T, count)
	for i := range values {
		values[i] = value(i)
	}
	slices.Sort(values)
	return values[count/2]
}

func millis(d time.Duration) string { return fmt.Sprintf("%.2f ms", d.Seconds()*1000) }

// printResults takes each ratio within a round, and then the median.
func printResults(results []*workload) {
	fmt.Printf("| Work | Requests a second | Floor | Of the floor | Of %s | p50 | p99 |\n|---|--:|--:|--:|--:|--:|--:|\n", plainPage)
	for _, w := range results {
		rounds, relative := len(w.runs), ""
		if at := slices.IndexFunc(results, func(other *workload) bool { return other.name == w.relativeTo }); at >= 0 {
			relative = fmt.Sprintf("%.0f%%", 100*median(rounds, func(i int) float64 { return w.runs[i].rate / results[at].runs[i].rate }))
		}
		fmt.Printf("| %s | %.0f | %.0f | %.0f%% | %s | %s | %s |\n", w.name,
			median(rounds, func(i int) float64 { return w.runs[i].rate }),
			median(rounds, func(i int) float64 { return w.atFloor[i].rate }),
			100*median(rounds, func(i int) float64 { return w.runs[i].rate / w.atFloor[i].rate }), relative,
			millis(median(rounds, func(i int) time.Duration { return w.runs[i].p50 })),
			millis(median(rounds, func(i int) time.Duration { return w.runs[i].p99 })))
	}
}

// printShops takes turns between the writes, so that a slow spell of the disk touches all alike.
func printShops(ctx context.Context, shops []*shop) error {
	const writes = 301
	products, entries := make([][writes]time.Duration, len(shops)), make([][writes]time.Duration, len(shops))
	for i := range writes {
		for n, s := range shops {
			var err error
			if products[n][i], err = s.write(ctx, s.nextWrite()); err == nil && s.withLists {
				entries[n][i], err = s.write(ctx, s.nextEntry())
			}
			if err != nil {
				return err
			}
		}
	}
	fmt.Print("\n| Products | Lists | Entries | Start | Peak memory | Writing a product | Writing an entry |\n|--:|--:|--:|--:|--:|--:|--:|\n")
	for n, s := range shops {
		entry := ""
		if s.withLists {
			entry = millis(median(writes, func(i int) time.Duration { return entries[n][i] }))
		}
		fmt.Printf("| %d | %d | %d | %.2f s | %s | %s | %s |\n", len(s.ids), s.lists, s.entries, s.startup.Seconds(), s.peakMemory(),
			millis(median(writes, func(i int) time.Duration { return products[n][i] })), entry)
	}
	return nil
}
