package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/internal/store"
)

func newBackupCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use: "backup FILE", Short: "Write a consistent copy of a SQLite database, also while it is served",
		Long: "Writes the catalog with its history and drafts, the quotes, events, webhooks and keys to a new file. To restore, serve that file.\n" +
			"Unless it replaces the original, serve it with --no-webhooks: it would send to the same receivers.",
		Example: "  ratebook backup monday.db\n  ratebook serve --db monday.db",
		Args:    needs("the name of one new file", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := a.needDatabase(); err != nil {
				return err
			}
			db, err := store.OpenAsItIs(cmd.Context(), a.database)
			if err != nil {
				return err
			}
			return errors.Join(db.Backup(cmd.Context(), args[0]), db.Close())
		},
	}
}

func newCopyCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use: "copy TARGET", Short: "Copy the catalog, history, drafts, quotes, events, webhooks and keys into an empty database of either kind",
		Long:    "Copies everything in --db to TARGET, a SQLite file or a PostgreSQL database, all or nothing.",
		Example: "  ratebook copy postgres://ratebook@localhost/ratebook --db ratebook.db",
		Args:    needs("the one database to copy to", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withStore(cmd.Context(), mustExist, func(source *store.Store) error {
				target, err := store.Open(cmd.Context(), args[0])
				if err != nil {
					return err
				}
				copied, err := source.CopyTo(cmd.Context(), target)
				if err = errors.Join(err, target.Close()); err == nil {
					fmt.Fprintf(a.Stdout, "Copied records: %d, quotes: %d, keys: %d.\n", copied.Records, copied.Quotes, copied.Keys)
					fmt.Fprintf(a.Stdout, "Copied revisions: %d, drafts: %d.\n", copied.Revisions, copied.Drafts)
				}
				if err == nil && copied.Webhooks > 0 {
					fmt.Fprintf(a.Stdout, "Copied webhooks: %d. Unless the copy replaces the original, serve it with --no-webhooks.\n", copied.Webhooks)
				}
				return err
			})
		},
	}
}
