// Bench loads the real binary with wrk on loopback, and compares it with the
// floor: bare net/http that reads the same request and writes the same answer.
// With -heavy it measures how the server holds up under the heaviest requests.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"

	"github.com/ratebook/ratebook/internal/gcroom"
)

type config struct {
	binary, folder string
	profile        string
	seconds        int
	rounds         int
	products       int
	only           *regexp.Regexp
	heavy          bool
}

func main() {
	var c config
	flag.StringVar(&c.binary, "binary", "", "the ratebook binary; built from this checkout if not given")
	flag.IntVar(&c.seconds, "seconds", 2, "the length of each run")
	flag.IntVar(&c.rounds, "rounds", 9, "the runs of each kind, of which the median counts")
	flag.IntVar(&c.products, "products", 10_000, "the size of the catalog; the large one has ten times as many")
	flag.BoolVar(&c.heavy, "heavy", false, "measure memory and a small request's time while 24 clients send heavy ones")
	flag.StringVar(&c.profile, "profile", "", "serve from this process, and write its CPU profile under load to this file")
	only := flag.String("only", "", "run only the work whose name matches this expression")
	floorAnswer := flag.String("floor", "", "serve as the floor, with the answer in this file")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	var err error
	if *floorAnswer != "" {
		err = serveFloor(ctx, *floorAnswer)
	} else if c.only, err = regexp.Compile(*only); err == nil {
		err = run(ctx, c)
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, c config) (err error) {
	if _, err := exec.LookPath("wrk"); err != nil && !c.heavy {
		return errors.New("wrk is not installed; on Debian, run apt-get install wrk")
	}
	if c.seconds < 1 || c.rounds < 1 || c.products < productsInGroup {
		return fmt.Errorf("-seconds and -rounds must be at least 1, and -products at least %d", productsInGroup)
	}
	if c.heavy && c.profile != "" {
		return errors.New("give either -heavy or -profile, not both")
	}
	if c.folder, err = os.MkdirTemp("", "ratebook-bench-"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(c.folder)) }()
	if c.binary == "" && c.profile == "" {
		c.binary = filepath.Join(c.folder, "ratebook")
		if output, err := exec.CommandContext(ctx, "go", "build", "-o", c.binary, "github.com/ratebook/ratebook").CombinedOutput(); err != nil {
			return fmt.Errorf("building ratebook: %w\n%s", err, output)
		}
	}

	if c.heavy {
		return runHeavy(ctx, c)
	}

	if c.profile != "" {
		go gcroom.Keep(ctx) // as the command does
	}
	works := slices.DeleteFunc(workloads(c.products), func(w *workload) bool { return !c.only.MatchString(w.name) })
	var shops []*shop
	for _, w := range works {
		if slices.Contains(shops, w.shop) {
			continue
		}
		fmt.Fprintf(os.Stderr, "building a catalog: %+v\n", w.shop.size)
		if err := w.shop.open(ctx, c); err != nil {
			return err
		}
		defer w.shop.stop()
		shops = append(shops, w.shop)
	}
	if err := measureAll(ctx, c, works); err != nil {
		return err
	}
	if printResults(works); c.profile != "" {
		return nil // the shops share one process, so its memory says nothing
	}
	return printShops(ctx, shops)
}
