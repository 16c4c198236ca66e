// Ratebook is a GraphQL API for a pricing catalog and quotes.
package main

import (
	"context"
	_ "embed"
	"os"
	"os/signal"
	"syscall"

	"github.com/ratebook/ratebook/internal/cli"
	"github.com/ratebook/ratebook/internal/gcroom"
)

//go:generate go run ./internal/generate

//go:embed schema.graphqls
var schema string

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first signal lets work in flight finish. A second one ends the process.
	context.AfterFunc(ctx, stop)
	go gcroom.Keep(ctx)
	os.Exit(cli.Run(ctx, os.Args[1:], cli.Environment{Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Schema: schema}))
}
