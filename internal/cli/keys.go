package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func newKeysCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use: "keys", Short: "Create, list and revoke API keys", Args: cobra.NoArgs,
		Long: "Once a key has been created, the API always needs one, even if all are revoked. Running servers follow within a second.",
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(newKeysCreateCommand(a), newKeysListCommand(a), newKeysRevokeCommand(a))
	return cmd
}

func newKeysCreateCommand(a *app) *cobra.Command {
	var role, name string
	cmd := &cobra.Command{
		Use: "create --role storefront|sales|admin", Short: "Create a key and print it; it is shown only once", Args: cobra.NoArgs,
		Example: `  ratebook keys create --role storefront --name "Web shop"`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withStore(cmd.Context(), mayCreate, func(db *store.Store) error {
				_, secret, err := auth.Create(cmd.Context(), db, models.Role(strings.ToUpper(role)), name)
				if err != nil {
					return asFlags(err, nil)
				}
				_, err = fmt.Fprintln(a.Stdout, secret)
				return err
			})
		},
	}
	cmd.Flags().StringVar(&role, "role", "", "storefront, sales or admin")
	cmd.Flags().StringVar(&name, "name", "", "what the key is for")
	return cmd
}

func newKeysListCommand(a *app) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: "list", Short: "List the keys, without their secrets", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withStore(cmd.Context(), mustExist, func(db *store.Store) error {
				keys, err := auth.List(cmd.Context(), db)
				if err != nil {
					return err
				}
				return a.printKeys(keys, asJSON)
			})
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return cmd
}

func (a *app) printKeys(keys []store.APIKey, asJSON bool) error {
	type listedKey struct {
		ID        string          `json:"id"`
		Role      string          `json:"role"`
		Name      string          `json:"name"`
		CreatedAt models.Instant  `json:"createdAt"`
		RevokedAt *models.Instant `json:"revokedAt"`
	}
	listed, rows := []listedKey{}, [][]string{{"ID", "ROLE", "STATUS", "CREATED", "NAME"}}
	for _, key := range keys {
		role, status := strings.ToLower(string(key.Role)), "live"
		if key.RevokedAt != nil {
			status = "revoked"
		}
		listed = append(listed, listedKey{key.ID, role, key.Name, key.CreatedAt, key.RevokedAt})
		rows = append(rows, []string{key.ID, role, status, key.CreatedAt.Time().Format(time.RFC3339), key.Name})
	}
	if asJSON {
		return writeJSON(a.Stdout, listed)
	}
	return writeTable(a.Stdout, rows)
}

func newKeysRevokeCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use: "revoke ID", Short: "Revoke a key for good", Args: needs("the id of one key", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withStore(cmd.Context(), mustExist, func(db *store.Store) error { return auth.Revoke(cmd.Context(), db, args[0]) })
		},
	}
}

// needs checks the number of arguments, and says what they are. most is 0 for any number.
func needs(what string, least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most > 0 && len(args) > most {
			return fmt.Errorf("give %s; see `%s --help`", what, cmd.CommandPath())
		}
		return nil
	}
}

// flagMessages replaces the messages that name a second field.
var flagMessages = map[string]string{"must be after from": "must be after --from"}

// asFlags words the problems of err by flag, in place of field. flags has those that are named otherwise.
func asFlags(err error, flags map[string]string) error {
	var lines []error
	for _, problem := range models.Problems(err) {
		if len(problem.Field) == 0 {
			return err
		}
		flag, renamed := flags[fmt.Sprint(problem.Field[0])]
		if !renamed {
			flag = fmt.Sprint("--", problem.Field[0])
		}
		lines = append(lines, fmt.Errorf("%s: %s", flag, cmp.Or(flagMessages[problem.Message], problem.Message)))
	}
	return errors.Join(lines...)
}
