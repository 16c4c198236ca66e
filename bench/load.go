package main

import (
	"bytes"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

//go:embed requests.lua
var wrkScript []byte

const writesPerSecond = 20

type workload struct {
	name       string
	shop       *shop
	requests   func(*shop) []request
	withWrites bool
	relativeTo string // the work that it is also compared with

	bodies        string // a file
	floor         *process
	runs, atFloor []sample
}

const plainPage = "100 items"

func workloads(products int) []*workload {
	usual, large, listed := &shop{size: size{products: products}}, &shop{size: size{products: 10 * products}}, &shop{size: size{products: products, withLists: true}}
	const detail = "item { name } priceTile { name multiplier } priceRuleValues { charge { from till adjustments { name } } " +
		"price { name value chargeLength priceInCents adjustments { from till chargeLabel priceInCents } } } "
	return []*workload{
		{name: "1 item", shop: usual, requests: pages(1, "")},
		{name: "1,000 items", shop: usual, requests: pages(1000, ""), relativeTo: plainPage},
		{name: plainPage, shop: usual, requests: pages(100, "")},
		{name: "100 items, 20 writes a second", shop: usual, requests: pages(100, ""), withWrites: true, relativeTo: plainPage},
		{name: "100 items, large catalog", shop: large, requests: pages(100, ""), relativeTo: plainPage},
		{name: "100 items with rules, tile and item", shop: usual, requests: pages(100, detail), relativeTo: plainPage},
		{name: "100 items by price lists", shop: listed, requests: pages(100, ""), relativeTo: plainPage},
		{name: "100 items by price lists, with the list and the regular price", shop: listed, requests: pages(100, "priceList { name } regularPriceEachInCents "), relativeTo: plainPage},
		{name: "A quote of 20 lines", shop: usual, requests: quotes},
		{name: "A configurator", shop: usual, requests: configurators},
	}
}

type sample struct {
	rate     float64
	p50, p99 time.Duration
}

// measureAll interleaves the runs, so that a slow spell of the machine touches all alike.
func measureAll(ctx context.Context, c config, works []*workload) (err error) {
	script := filepath.Join(c.folder, "requests.lua")
	if err := os.WriteFile(script, wrkScript, 0o600); err != nil {
		return err
	}
	for n, w := range works {
		fmt.Fprintln(os.Stderr, "checking the answers for", w.name)
		if err := w.prepare(ctx, c, filepath.Join(c.folder, fmt.Sprint("work-", n))); err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		defer w.floor.stop()
	}
	if c.profile != "" {
		var stop func() error
		if stop, err = startProfile(c.profile); err != nil {
			return err
		}
		defer func() { err = errors.Join(err, stop()) }()
	}
	for round := range c.rounds {
		fmt.Fprintf(os.Stderr, "round %d of %d\n", round+1, c.rounds)
		for _, w := range works {
			if err := w.measure(ctx, c, script); err != nil {
				return fmt.Errorf("%s: %w", w.name, err)
			}
		}
	}
	return nil
}

func (w *workload) prepare(ctx context.Context, c config, files string) error {
	requests := w.requests(w.shop)
	answer, err := w.shop.checkAnswers(ctx, requests)
	if err != nil {
		return err
	}
	var lines []byte
	for _, request := range requests {
		lines = append(append(lines, request.body...), '\n')
	}
	w.bodies = files + ".requests"
	self, err := os.Executable()
	if err := errors.Join(err, os.WriteFile(w.bodies, lines, 0o600), os.WriteFile(files+".answer", answer, 0o600)); err != nil {
		return err
	}
	w.floor, err = start(ctx, c.folder, self, "-floor", files+".answer")
	return err
}

func (w *workload) measure(ctx context.Context, c config, script string) error {
	floor, err := w.load(ctx, c, script, w.floor.url)
	if err != nil {
		return err
	}
	loaded, written := make(chan struct{}), make(chan error, 1)
	go func() { written <- w.writeUntil(ctx, loaded) }()
	measured, err := w.load(ctx, c, script, w.shop.url)
	close(loaded)
	w.runs, w.atFloor = append(w.runs, measured), append(w.atFloor, floor)
	return errors.Join(err, <-written, w.shop.checkNoErrors(ctx))
}

// writeUntil keeps to its schedule: after a slow write it catches up.
func (w *workload) writeUntil(ctx context.Context, done <-chan struct{}) error {
	for due := time.Now(); w.withWrites; due = due.Add(time.Second / writesPerSecond) {
		select {
		case <-done:
			if late := time.Since(due); late > time.Second/2 {
				fmt.Fprintf(os.Stderr, "the writes fell %s behind, so there were fewer than %d a second\n", late, writesPerSecond)
			}
			return nil
		case <-time.After(time.Until(due)):
		}
		if _, err := w.shop.write(ctx, w.shop.nextWrite()); err != nil {
			return err
		}
	}
	return nil
}

func (w *workload) load(ctx context.Context, c config, script, url string) (sample, error) {
	output, err := exec.CommandContext(ctx, "wrk", "--threads", "1", "--connections", "16", "--timeout", "30s",
		"--duration", fmt.Sprint(c.seconds, "s"), "--script", script, url, "--", w.bodies, w.shop.key).CombinedOutput()
	var requests, micros, p50, p99, failures int64
	if err == nil {
		_, result, _ := bytes.Cut(output, []byte("result "))
		_, err = fmt.Sscan(string(result), &requests, &micros, &p50, &p99, &failures)
	}
	if err == nil && failures > 0 {
		err = fmt.Errorf("%d requests failed", failures)
	}
	if err != nil {
		return sample{}, fmt.Errorf("wrk: %w\n%s", err, output)
	}
	return sample{float64(requests) * 1e6 / float64(micros), time.Duration(p50) * time.Microsecond, time.Duration(p99) * time.Microsecond}, nil
}
