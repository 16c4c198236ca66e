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
	var groups []string
	cmd := &cobra.Command{
		Use: "create --role storefront|sales|admin", Short: "Create a key and print it; it is shown only once", Args: cobra.NoArgs,
		Example: "  ratebook keys create --role storefront --name \"Web shop\"\n" +
			"  ratebook keys create --role storefront --name \"Trade portal\" --customer-group trade",
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withStore(cmd.Context(), mayCreate, func(db *store.Store) error {
				key, secret, err := auth.Create(cmd.Context(), db, models.Role(strings.ToUpper(role)), name, groups...)
				if err != nil {
					return asFlags(err, map[string]string{"customerGroups": "--customer-group"})
				}
				if len(groups) > 0 {
					fmt.Fprintf(a.Stderr, "Whoever has this key gets the prices for %s, so keep it out of public pages.\n", printable(strings.Join(key.CustomerGroups, " and ")))
				}
				_, err = fmt.Fprintln(a.Stdout, secret)
				return err
			})
		},
	}
	cmd.Flags().StringVar(&role, "role", "", "storefront, sales or admin")
	cmd.Flags().StringVar(&name, "name", "", "what the key is for")
	cmd.Flags().StringArrayVar(&groups, "customer-group", nil, "a `group` whose prices the key gets; may be repeated, and is never read from the environment")
	cobra.CheckErr(cmd.Flags().SetAnnotation("customer-group", onlyTyped, []string{"true"}))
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
		ID             string          `json:"id"`
		Role           string          `json:"role"`
		Name           string          `json:"name"`
		CustomerGroups []string        `json:"customerGroups"`
		CreatedAt      models.Instant  `json:"createdAt"`
		RevokedAt      *models.Instant `json:"revokedAt"`
	}
	listed, rows := []listedKey{}, [][]string{{"ID", "ROLE", "STATUS", "CREATED", "NAME"}}
	for _, key := range keys {
		role, status := strings.ToLower(string(key.Role)), "live"
		if key.RevokedAt != nil {
			status = "revoked"
		}
		listed = append(listed, listedKey{key.ID, role, key.Name, append([]string{}, key.CustomerGroups...), key.CreatedAt, key.RevokedAt})
		rows = append(rows, []string{key.ID, role, status, key.CreatedAt.Time().Format(time.RFC3339), key.Name})
		if len(key.CustomerGroups) > 0 {
			rows[0] = append(rows[0][:5], "CUSTOMER GROUPS")
			rows[len(rows)-1] = append(rows[len(rows)-1], strings.Join(key.CustomerGroups, ", "))
		}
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
