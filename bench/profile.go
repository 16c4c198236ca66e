package main

import (
	"context"
	"os"
	"runtime/pprof"
	"sync"
	"time"

	"github.com/ratebook/ratebook/internal/cli"
)

// startHere is start for a Ratebook inside this process, where it can be profiled.
func startHere(ctx context.Context, folder string, args ...string) (*process, error) {
	log, err := os.CreateTemp(folder, "log-")
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	running.Go(func() { cli.Run(ctx, args, cli.Environment{Stderr: log}) })
	p := &process{pid: os.Getpid(), stop: func() {
		cancel()
		running.Wait()
		_ = log.Close() // nobody reads it
	}}
	return p, p.awaitAddress(ctx, log.Name(), time.Now())
}

func startProfile(path string) (stop func() error, err error) {
	file, err := os.Create(path)
	if err != nil {
		return nil, err
	}
	return func() error {
		pprof.StopCPUProfile()
		return file.Close()
	}, pprof.StartCPUProfile(file)
}
