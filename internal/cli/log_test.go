package cli

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
)

func TestTheLogKeepsEveryLineInOrder(t *testing.T) {
	var out bytes.Buffer
	log, flush, err := newLog(&out, "info", "text")
	if err != nil {
		t.Fatal(err)
	}
	const count = 2*maxLogWaiting + 1
	for n := range count {
		log.With("shop", "a").WithGroup("line").Info("hello", "n", n)
		log.Debug("unseen")
	}
	flush()
	lines := strings.Split(strings.TrimSpace(out.String()), "\n")
	if len(lines) != count {
		t.Fatalf("%d lines, want %d", len(lines), count)
	}
	for n, line := range lines {
		if want := fmt.Sprintf(" level=INFO msg=hello shop=a line.n=%d", n); !strings.HasSuffix(line, want) {
			t.Fatalf("line %d is %q", n, line)
		}
	}
}
