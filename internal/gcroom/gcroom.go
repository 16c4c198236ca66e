// Package gcroom sets how far the heap may grow between garbage collections.
package gcroom

import (
	"context"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// Keep adjusts the room to the heap until ctx ends, unless GOGC or GOMEMLIMIT is set.
//
// Go's default lets the heap double. Each collection walks the whole catalog:
// with a small one that would happen dozens of times a second under load, and
// with a large import the doubling would cost half a gigabyte.
func Keep(ctx context.Context) {
	if os.Getenv("GOGC")+os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	const ample = 300 << 20
	debug.SetGCPercent(800)
	samples := []metrics.Sample{
		{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/total:bytes"},
		{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/free:bytes"}, {Name: "/memory/classes/heap/released:bytes"},
	}
	sample := func(i int) int64 { return int64(samples[i].Value.Uint64()) }
	for {
		metrics.Read(samples)
		// The limit also counts stacks, the runtime's records and the gaps between objects.
		live, overhead := sample(0), sample(1)-sample(2)-sample(3)-sample(4)
		debug.SetMemoryLimit(max(ample, overhead+live+live/5))
		select {
		case <-ctx.Done():
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
}
