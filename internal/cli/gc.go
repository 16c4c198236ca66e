package cli

import (
	"context"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// tuneGC lets the heap grow by some room between collections, where Go's
// default lets it double. Each collection walks the whole catalog, and with a
// small one that would happen dozens of times a second under load.
func tuneGC(ctx context.Context) {
	if os.Getenv("GOGC") != "" {
		return
	}
	const leastRoom, mostRoom = 64 << 20, 224 << 20
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	for {
		metrics.Read(live)
		heap := max(live[0].Value.Uint64(), 8<<20)
		room := max(min(8*heap, mostRoom), leastRoom, heap)
		debug.SetGCPercent(int(100 * room / heap))
		select {
		case <-ctx.Done():
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
}
