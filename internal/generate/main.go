// Generate runs gqlgen, adds the code that plans run, and makes a request keep to one goroutine.
//
// gqlgen starts one for each resolver and each row. A large request would then
// take every core from the small ones, and could not be stopped in one step.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"go/format"
	"io"
	"log"
	"os"

	"github.com/99designs/gqlgen/api"
	"github.com/99designs/gqlgen/codegen"
	"github.com/99designs/gqlgen/codegen/config"
)

func main() {
	log.SetOutput(io.Discard) // gqlgen names each field that needs a resolver
	settings, err := config.LoadConfig("gqlgen.yml")
	if err == nil {
		err = os.RemoveAll(plansFile(settings)) // it would not compile while gqlgen's own files are gone
	}
	if err == nil {
		err = api.Generate(settings, api.AddPlugin(fieldsInOrder{}), api.AddPlugin(&plans{}))
	}
	if err == nil {
		err = putRowsInOrder(settings.Exec.Filename)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// fieldsInOrder treats every type as gqlgen treats Mutation.
type fieldsInOrder struct{}

func (fieldsInOrder) Name() string { return "fieldsInOrder" }

func (fieldsInOrder) GenerateCode(data *codegen.Data) error {
	for _, object := range data.Objects {
		object.DisableConcurrency = true
	}
	return nil
}

// putRowsInOrder edits the code, since gqlgen has no setting for lists.
func putRowsInOrder(path string) error {
	code, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	for theirs, ours := range map[string]string{
		"graphql.MarshalSliceConcurrently(ctx, len(v), 0, true, ": "runner.WriteRows(ctx, len(v), ",
		`"github.com/99designs/gqlgen/graphql"`:                   `"github.com/99designs/gqlgen/graphql"` + "\n" + `"github.com/ratebook/ratebook/internal/runner"`,
	} {
		if !bytes.Contains(code, []byte(theirs)) {
			return errors.New("gqlgen no longer writes " + theirs)
		}
		code = bytes.ReplaceAll(code, []byte(theirs), []byte(ours))
	}
	if bytes.Contains(code, []byte("Concurrently(")) {
		return errors.New("gqlgen still runs something concurrently")
	}
	if code, err = format.Source(code); err != nil {
		return err
	}
	return os.WriteFile(path, code, 0o644)
}
