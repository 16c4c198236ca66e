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

func printShops(ctx context.Context, shops []*shop) error {
	const writes = 301
	times := make([][writes]time.Duration, len(shops))
	for i := range writes {
		for n, s := range shops {
			var err error
			if times[n][i], err = s.write(ctx); err != nil {
				return err
			}
		}
	}
	fmt.Print("\n| Products | Start | Peak memory | One write |\n|--:|--:|--:|--:|\n")
	for n, s := range shops {
		fmt.Printf("| %d | %.2f s | %s | %s |\n", len(s.ids), s.startup.Seconds(), s.peakMemory(),
			millis(median(writes, func(i int) time.Duration { return times[n][i] })))
	}
	return nil
}
