// Package cli has Ratebook's commands. Results go to standard output, and logs and progress to standard error.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
)

// version is set by scripts/release.
var version = "0.2.0"

// Environment is what the commands get from the process.
type Environment struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Schema         string
}

// app is what every command shares.
type app struct {
	Environment
	database string
}

// errReported is a failure that the command has already described.
var errReported = errors.New("failed")

// Run runs a command line, and returns the exit status.
func Run(ctx context.Context, args []string, env Environment) int {
	a := &app{Environment: env}
	root := &cobra.Command{
		Use:   "ratebook",
		Short: "A pricing catalog and quotes, as a GraphQL API",
		Long: "Ratebook keeps a pricing catalog and quotes, and serves them as a GraphQL API.\n\n" +
			"Each flag can also be set in the environment: --time-zone as RATEBOOK_TIME_ZONE.",
		Example:           "  ratebook serve --demo\n  ratebook import prices.xlsx\n  ratebook price DRILL --length 3d",
		Version:           versionText(),
		SilenceUsage:      true,
		SilenceErrors:     true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error { return readEnvironment(cmd.Flags()) },
	}
	root.PersistentFlags().StringVar(&a.database, "db", "ratebook.db", "a SQLite `file`, or PostgreSQL's URL or settings (host=... dbname=...)")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(
		newServeCommand(a), newImportCommand(a), newExportCommand(a), newPriceCommand(a), newCheckCommand(a), newKeysCommand(a), newWebhooksCommand(a),
		newHistoryCommand(a), newUndoCommand(a), newDraftsCommand(a), newBackupCommand(a), newCopyCommand(a),
		newPrintCommand("schema", "Print the GraphQL schema", env.Schema),
		newPrintCommand("version", "Print the version", "ratebook "+versionText()+"\n"),
	)
	root.SetArgs(args)
	root.SetIn(env.Stdin)
	root.SetOut(env.Stdout)
	root.SetErr(env.Stderr)

	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	if !errors.Is(err, errReported) {
		for line := range strings.SplitSeq(strings.TrimSpace(err.Error()), "\n") {
			if line = strings.TrimPrefix(line, "\t"); line != "" { // as in cobra's suggestions
				fmt.Fprintln(env.Stderr, "ratebook:", printable(line))
			}
		}
	}
	return 1
}

// onlyTyped is the annotation of a flag that is never taken from the environment.
const onlyTyped = "only typed"

// readEnvironment fills the flags that were not given.
func readEnvironment(flags *pflag.FlagSet) (err error) {
	flags.VisitAll(func(flag *pflag.Flag) {
		name := "RATEBOOK_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		if value := os.Getenv(name); value != "" && !flag.Changed && flag.Annotations[onlyTyped] == nil {
			if problem := flags.Set(flag.Name, value); problem != nil {
				err = errors.Join(err, fmt.Errorf("%s: %w", name, problem))
			}
		}
	})
	return err
}

func versionText() string {
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range build.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s (%.12s)", version, setting.Value)
			}
		}
	}
	return version
}

func newPrintCommand(name, short, text string) *cobra.Command {
	return &cobra.Command{
		Use: name, Short: short, Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := io.WriteString(cmd.OutOrStdout(), text)
			return err
		},
	}
}

// Whether a command may start a new SQLite file. For one that only reads, a missing file is a slip.
const (
	mayCreate = true
	mustExist = false
)

func (a *app) databaseIsMissing() bool {
	_, err := os.Stat(a.database)
	return store.IsFile(a.database) && errors.Is(err, os.ErrNotExist)
}

func (a *app) needDatabase() error {
	if a.databaseIsMissing() {
		return fmt.Errorf("there is no database at %s; name one with --db, or start one with `ratebook import FILE` or `ratebook serve --demo`", a.database)
	}
	return nil
}

func (a *app) withStore(ctx context.Context, create bool, work func(*store.Store) error) error {
	if err := a.needDatabase(); err != nil && !create {
		return err
	}
	db, err := store.Open(ctx, a.database)
	if err != nil {
		return err
	}
	return errors.Join(work(db), db.Close())
}

func (a *app) withService(ctx context.Context, create bool, work func(*service.Service) error) error {
	return a.withStore(ctx, create, func(db *store.Store) error {
		svc, err := service.New(ctx, db, time.Now)
		if err != nil {
			return err
		}
		return work(svc)
	})
}

// enter returns a context in which the command line is the author of writes.
func enter(ctx context.Context, svc *service.Service, scope service.Scope) (context.Context, error) {
	scope.Author = new("command line")
	return svc.Enter(ctx, scope)
}

// withWriter is withService for a command that writes to the live catalog of a database.
func (a *app) withWriter(ctx context.Context, work func(context.Context, *service.Service) error) error {
	return a.withService(ctx, mustExist, func(svc *service.Service) error {
		ctx, err := enter(ctx, svc, service.Scope{})
		if err != nil {
			return err
		}
		return work(ctx, svc)
	})
}

// notEmpty refuses flags that are given with no value, as by a script's unset variable: leaving them out would do something else.
func notEmpty(names ...string) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		for _, name := range names {
			if flag := cmd.Flags().Lookup(name); flag.Changed && strings.TrimSpace(flag.Value.String()) == "" {
				return fmt.Errorf("--%s is empty; give it a value, or leave it out", name)
			}
		}
		return nil
	}
}
