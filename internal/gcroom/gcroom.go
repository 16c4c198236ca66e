// Package gcroom sets how far the heap may grow between garbage collections.
package gcroom

import (
	"context"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// Keep adjusts the room to the heap until ctx ends, unless GOGC is set.
//
// Go's default lets the heap double. Each collection walks the whole catalog:
// with a small one that would happen dozens of times a second under load, and
// with a large import the doubling would cost half a gigabyte.
func Keep(ctx context.Context) {
	if os.Getenv("GOGC") != "" {
		return
	}
	const ampleRoom = 272 << 20
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	for {
		metrics.Read(live)
		heap := max(live[0].Value.Uint64(), 8<<20)
		room := max(min(8*heap, ampleRoom), heap/2)
		debug.SetGCPercent(int(100 * room / heap))
		select {
		case <-ctx.Done():
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
}
