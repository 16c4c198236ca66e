package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/ratebook/ratebook/models"
)

const heavyClients = 24

// runHeavy measures a server's memory, and one client's small request, while others send heavy ones.
func runHeavy(ctx context.Context, c config) error {
	shops := map[bool]heavyShop{}
	for large, products := range map[bool]int{false: 0, true: 10 * c.products} {
		var err error
		if shops[large], err = buildHeavyShop(ctx, filepath.Join(c.folder, fmt.Sprint(products, ".db")), products); err != nil {
			return err
		}
	}
	fmt.Print("| Heavy request | Alone | Peak memory | One item, p50 | p99 |\n|---|---|--:|--:|--:|\n")
	measure := func(name string, requests ...heavyRequest) error {
		if !c.only.MatchString(name) {
			return nil
		}
		if err := measureHeavy(ctx, c, shops[requests[0].large], name, requests); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	}
	for _, request := range heavyRequests() {
		if err := measure(request.name, request); err != nil {
			return err
		}
	}
	return measure("All of those on the demo, mixed", slices.DeleteFunc(heavyRequests(), func(r heavyRequest) bool { return r.large })...)
}

// measureHeavy starts a server for each run, so that its peak memory is that run's.
func measureHeavy(ctx context.Context, c config, shop heavyShop, name string, requests []heavyRequest) error {
	// All the clients have one address, which a rate limit would soon refuse.
	server, err := start(ctx, c.folder, c.binary, "serve", "--db", shop.database, "--addr", "127.0.0.1:0", "--rate-limit", "0")
	if err != nil {
		return err
	}
	defer server.stop()
	client := heavyClient{server.url, shop.keys}
	alone := ""
	if len(requests) == 1 && !requests[0].deaf {
		began := time.Now()
		outcome, err := client.send(ctx, requests[0])
		if err != nil {
			return err
		}
		alone = fmt.Sprintf("%s in %.2f s", outcome, time.Since(began).Seconds())
	}

	load, stop := context.WithTimeout(ctx, time.Duration(c.seconds)*time.Second)
	defer stop()
	var clients sync.WaitGroup
	failures := make([]error, heavyClients)
	for n := range heavyClients {
		clients.Go(func() {
			for turn := n; load.Err() == nil && failures[n] == nil; turn++ {
				if _, err := client.send(load, requests[turn%len(requests)]); load.Err() == nil {
					failures[n] = err
				}
			}
		})
	}
	times, err := priceOneItemUntil(ctx, load.Done(), server, shop.keys[models.RoleStorefront])
	stop()
	clients.Wait()
	if err := errors.Join(append(failures, err)...); err != nil {
		return err
	}
	slices.Sort(times)
	fmt.Printf("| %s | %s | %s | %s | %s |\n", name, alone, server.peakMemory(), millis(times[len(times)/2]), millis(times[len(times)*99/100]))
	return nil
}

func priceOneItemUntil(ctx context.Context, done <-chan struct{}, server *process, key string) (times []time.Duration, _ error) {
	visitor := &shop{process: server, key: key}
	body := encode(`{ itemPrices(itemIds: ["city-bike-m"], chargeLength: 259200) { nodes { priceEachInCents } } }`, nil)
	for {
		began := time.Now()
		answer, err := visitor.send(ctx, http.MethodPost, "/graphql", body)
		if err == nil && !bytes.Contains(answer, []byte(`"priceEachInCents":3750`)) { // three days: 15.00 × 2.5
			err = fmt.Errorf("one item gave %s", answer)
		}
		if err != nil {
			return nil, err
		}
		times = append(times, time.Since(began))
		select {
		case <-done:
			return times, nil
		case <-time.After(20 * time.Millisecond):
		}
	}
}

type heavyClient struct {
	url  string
	keys map[models.Role]string
}

// Answers come uncompressed, so that one that is never read stays in the server.
var heavyHTTP = &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: heavyClients, DisableCompression: true}}

// send says how a request ended. Only a failure of the server is an error.
func (c heavyClient) send(ctx context.Context, heavy heavyRequest) (outcome string, _ error) {
	request, err := newRequest(ctx, http.MethodPost, c.url+"/graphql", c.keys[cmp.Or(heavy.role, models.RoleStorefront)], heavy.body)
	if err != nil {
		return "", err
	}
	response, err := heavyHTTP.Do(request)
	if err != nil {
		return "", err
	}
	defer func() { _ = response.Body.Close() }()
	if heavy.deaf && response.StatusCode == http.StatusOK {
		<-ctx.Done()
		return "", nil
	}
	head, _ := io.ReadAll(io.LimitReader(response.Body, 1000)) // a failure shows in the next line too
	rest, err := io.Copy(io.Discard, response.Body)
	switch {
	case response.StatusCode >= http.StatusInternalServerError || bytes.Contains(head, []byte(`"INTERNAL"`)):
		return "", fmt.Errorf("the server answered %d %s", response.StatusCode, head)
	case bytes.Contains(head, []byte(`"saved":true`)):
		return "saved, its answer stopped", err
	case bytes.Contains(head, []byte("cost limit")):
		return "stopped", err
	case bytes.HasPrefix(head, []byte(`{"errors"`)):
		return "refused", err
	}
	return fmt.Sprintf("%.1f MB", float64(rest+int64(len(head)))/1e6), err
}
