package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"time"
)

// process is a server that this program started.
type process struct {
	pid     int
	stop    func()
	url     string
	startup time.Duration
}

var printedURL = regexp.MustCompile(`(http://127\.0\.0\.1:\d+)/`)

// start runs a server with its log in a file, and waits until it has printed its address.
func start(ctx context.Context, folder, program string, args ...string) (*process, error) {
	log, err := os.CreateTemp(folder, "log-")
	if err != nil {
		return nil, err
	}
	command, began := exec.CommandContext(ctx, program, args...), time.Now()
	command.Stderr = log
	if err := errors.Join(command.Start(), log.Close()); err != nil {
		return nil, err
	}
	p := &process{pid: command.Process.Pid, stop: func() {
		_ = command.Process.Kill()
		_ = command.Wait() // it reports the kill
	}}
	return p, p.awaitAddress(ctx, log.Name(), began)
}

func (p *process) awaitAddress(ctx context.Context, logFile string, began time.Time) error {
	var printed []byte
	for ; time.Since(began) < time.Minute && ctx.Err() == nil; time.Sleep(5 * time.Millisecond) {
		printed, _ = os.ReadFile(logFile)
		if found := printedURL.FindSubmatch(printed); found != nil {
			p.url, p.startup = string(found[1]), time.Since(began)
			return nil
		}
	}
	p.stop()
	return fmt.Errorf("the server did not start: %s", printed)
}

var peakLine = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// peakMemory returns the most resident memory so far, where the system tells.
func (p *process) peakMemory() string {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.pid))
	found := peakLine.FindSubmatch(status)
	if found == nil {
		return "unknown"
	}
	kibibytes, _ := strconv.Atoi(string(found[1]))
	return fmt.Sprintf("%d MB", kibibytes*1024/1_000_000)
}

// serveFloor reads each request, and writes a canned answer.
func serveFloor(ctx context.Context, answerFile string) error {
	answer, err := os.ReadFile(answerFile)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	context.AfterFunc(ctx, func() { _ = listener.Close() })
	fmt.Fprintf(os.Stderr, "http://%s/\n", listener.Addr())
	length := strconv.Itoa(len(answer))
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("Content-Length", length)
		_, _ = w.Write(answer)
	}))
}
