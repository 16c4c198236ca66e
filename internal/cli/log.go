package cli

import (
	"bufio"
	"fmt"
	"io"
	"log/slog"
	"sync"
	"time"
)

// newLog returns the server's log, and a function that writes out what it still holds.
func newLog(w io.Writer, level, format string) (log *slog.Logger, flush func(), err error) {
	var least slog.Level
	if err := least.UnmarshalText([]byte(level)); err != nil {
		return nil, nil, fmt.Errorf("--log-level: %q is not debug, info, warn or error", level)
	}
	out, options := &batchedWriter{buffer: bufio.NewWriterSize(w, 64<<10), to: w}, &slog.HandlerOptions{Level: least}
	switch format {
	case "text":
		return slog.New(slog.NewTextHandler(out, options)), out.flush, nil
	case "json":
		return slog.New(slog.NewJSONHandler(out, options)), out.flush, nil
	}
	return nil, nil, fmt.Errorf("--log-format: %q is not text or json", format)
}

// batchedWriter spares a busy server a system call for each line. No line waits longer than maxLogDelay.
type batchedWriter struct {
	mu     sync.Mutex
	buffer *bufio.Writer
	to     io.Writer
	due    bool
}

const maxLogDelay = 20 * time.Millisecond

func (b *batchedWriter) Write(line []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !b.due {
		b.due = true
		time.AfterFunc(maxLogDelay, b.flush)
	}
	return b.buffer.Write(line)
}

func (b *batchedWriter) flush() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.due = false
	if b.buffer.Flush() != nil {
		b.buffer.Reset(b.to) // a log on a full disk loses these lines, but works again later
	}
}
