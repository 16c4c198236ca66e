package processtest

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

// lost starts the message of a check that misses something which was answered or committed.
const lost = "lost: "

// report counts what a trial did. It stands in for the test in the checks, to count those that fail.
type report struct {
	testing.TB
	began time.Time

	kills, inDelivery               int
	aimed, inFlight, saved          map[*target]int
	answered                        map[string]int // by a ledger's mutation
	raises, publications, schedules int
	events, delivered, repeated     int
	lost, broken                    atomic.Int64
}

func newReport(t *testing.T) *report {
	return &report{TB: t, began: time.Now(), aimed: map[*target]int{}, inFlight: map[*target]int{}, saved: map[*target]int{}, answered: map[string]int{}}
}

func (r *report) Errorf(format string, args ...any) {
	r.Helper()
	if strings.HasPrefix(format, lost) {
		r.lost.Add(1)
	} else {
		r.broken.Add(1)
	}
	r.TB.Errorf(format, args...)
}

func (r *report) Fatalf(format string, args ...any) {
	r.Helper()
	r.Errorf(format, args...)
	r.FailNow()
}

func (r *report) Fatal(args ...any) {
	r.Helper()
	r.Fatalf("%s", fmt.Sprint(args...))
}

func (r *report) add(at *target, h hit, answered []write) {
	r.aimed[at]++
	if h.inFlight {
		r.inFlight[at]++
	}
	if h.saved {
		r.saved[at]++
	}
	for _, w := range answered {
		r.answered[w.mutation]++
	}
}

func (r *report) String() string {
	var text strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&text, format+"\n", args...) }
	line("%d kills with the seed %d, in %s", r.kills, *seed, time.Since(r.began).Round(time.Second))
	line("%-26s %6s %10s %22s", "aimed at", "kills", "in flight", "saved with no answer")
	for _, at := range slices.Compact(slices.Clone(targets)) {
		line("%-26s %6d %10d %22d", at.name, r.aimed[at], r.inFlight[at], r.saved[at])
	}
	line("kills of any aim during a delivery: %d", r.inDelivery)
	line("answered: %d new groups, %d changes of prices, %d publications, %d schedules, %d new quotes, %d revised, %d accepted",
		r.answered[createGroup], r.raises, r.publications, r.schedules, r.answered[createQuote], r.answered[reviseQuote], r.answered[acceptQuote])
	line("events: %d, delivered: %d, deliveries beyond the first: %d", r.events, r.delivered, r.repeated)
	line("lost: %d, half written or otherwise wrong: %d", r.lost.Load(), r.broken.Load())
	return strings.TrimSpace(text.String())
}
