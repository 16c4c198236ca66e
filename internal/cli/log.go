package cli

import (
	"bufio"
	"context"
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
	queue, options := &logQueue{buffer: bufio.NewWriterSize(w, 64<<10), to: w}, &slog.HandlerOptions{Level: least}
	switch format {
	case "text":
		return slog.New(batchedHandler{slog.NewTextHandler(queue.buffer, options), queue}), queue.flush, nil
	case "json":
		return slog.New(batchedHandler{slog.NewJSONHandler(queue.buffer, options), queue}), queue.flush, nil
	}
	return nil, nil, fmt.Errorf("--log-format: %q is not text or json", format)
}

// batchedHandler spares each request the wording of its line and a system call. No line waits longer than maxLogDelay.
type batchedHandler struct {
	slog.Handler
	queue *logQueue
}

const (
	maxLogDelay   = 20 * time.Millisecond
	maxLogWaiting = 4096 // then whoever logs waits for the output
)

func (h batchedHandler) Handle(_ context.Context, record slog.Record) error {
	q := h.queue
	q.adding.Lock()
	q.waiting = append(q.waiting, logLine{h.Handler, record.Clone()})
	count := len(q.waiting)
	q.adding.Unlock()
	if count == 1 {
		time.AfterFunc(maxLogDelay, q.flush)
	} else if count >= maxLogWaiting {
		q.flush()
	}
	return nil
}

func (h batchedHandler) WithAttrs(attrs []slog.Attr) slog.Handler {
	return batchedHandler{h.Handler.WithAttrs(attrs), h.queue}
}

func (h batchedHandler) WithGroup(name string) slog.Handler {
	return batchedHandler{h.Handler.WithGroup(name), h.queue}
}

type logLine struct {
	handler slog.Handler
	record  slog.Record
}

type logQueue struct {
	adding  sync.Mutex
	waiting []logLine

	writing sync.Mutex
	batch   []logLine
	buffer  *bufio.Writer
	to      io.Writer
}

func (q *logQueue) flush() {
	q.writing.Lock()
	defer q.writing.Unlock()
	q.adding.Lock()
	q.batch, q.waiting = q.waiting, q.batch[:0]
	q.adding.Unlock()
	for i := range q.batch {
		_ = q.batch[i].handler.Handle(context.Background(), q.batch[i].record) // the buffer keeps the error
	}
	if clear(q.batch); q.buffer.Flush() != nil {
		q.buffer.Reset(q.to) // a log on a full disk loses these lines, but works again later
	}
}
