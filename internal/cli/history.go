package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

func newHistoryCommand(a *app) *cobra.Command {
	var limit int
	var asJSON bool
	cmd := &cobra.Command{
		Use: "history [ID]", Short: "List the catalog's revisions, newest first",
		Long:    "Lists who changed the catalog, when and how. With a record's id or a product's SKU, it lists that record's changes, field by field.",
		Example: "  ratebook history\n  ratebook history DRILL\n  ratebook history trim --before 2029-01-01",
		Args:    needs("one id or SKU at most", 0, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if limit < 1 {
				return errors.New("--limit must be at least 1")
			}
			return a.withService(cmd.Context(), mustExist, func(svc *service.Service) error {
				revisions, total, err := listRevisions(cmd.Context(), svc, args, limit)
				if err != nil {
					return err
				}
				if asJSON {
					return writeJSON(a.Stdout, revisions)
				}
				return a.printRevisions(revisions, total)
			})
		},
	}
	cmd.Flags().IntVar(&limit, "limit", 50, "the most revisions to list")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	cmd.AddCommand(newTrimCommand(a))
	return cmd
}

type listedRevision struct {
	Number    int            `json:"number"`
	CreatedAt time.Time      `json:"createdAt"`
	Author    *string        `json:"author"`
	Summary   string         `json:"summary"`
	Fields    []change.Value `json:"fields,omitempty"` // of the one record asked for
}

// recordID turns a SKU into the id of the live product that has it, or else of the newest archived one. Other text stays.
func recordID(catalog *engine.Snapshot, typed string) string {
	if catalog.Record(typed) != nil {
		return typed
	}
	if live := catalog.ProductsBySKU(typed); len(live) > 0 {
		return live[0].ID
	}
	for _, product := range slices.Backward(engine.All[*models.Product](catalog)) {
		if product.SKU != nil && models.Fold(*product.SKU) == models.Fold(typed) {
			return product.ID
		}
	}
	return typed
}

func listRevisions(ctx context.Context, svc *service.Service, record []string, limit int) (listed []listedRevision, total int, err error) {
	catalog := svc.Snapshot()
	var ids []string
	if len(record) > 0 {
		ids = []string{recordID(catalog, record[0])}
	}
	revisions, total, err := svc.Revisions(ctx, ids, 0, limit)
	if err != nil {
		return nil, 0, err
	}
	if ids != nil && total == 0 && catalog.Record(ids[0]) == nil {
		return nil, 0, fmt.Errorf("no record has the id or SKU %q", ids[0])
	}
	listed = make([]listedRevision, len(revisions))
	for i, r := range revisions {
		listed[i] = listedRevision{Number: r.Number, CreatedAt: catalog.Settings().TimeOfInstant(r.CreatedAt), Author: r.Author, Summary: r.Summary}
		if ids == nil {
			continue
		}
		if found, err := svc.ChangesOf(ctx, store.OfRevision(r.Number), ids); err != nil {
			return nil, 0, err
		} else if len(found) > 0 {
			listed[i].Fields = found[0].Values(found[0].Fields())
		}
	}
	return listed, total, nil
}

func (a *app) printRevisions(revisions []listedRevision, total int) error {
	if total == 0 {
		fmt.Fprintln(a.Stdout, "No revisions.")
		return nil
	}
	rows := [][]string{{"REVISION", "TIME", "BY", "WHAT"}}
	for _, r := range revisions {
		rows = append(rows, []string{strconv.Itoa(r.Number), r.CreatedAt.Format(time.DateTime), *cmp.Or(r.Author, new("-")), r.Summary})
		for _, field := range r.Fields {
			rows = append(rows, []string{"", "", "", "  " + fieldLine(field)})
		}
	}
	if older := total - len(revisions); older > 0 {
		defer fmt.Fprintf(a.Stderr, "And %s; raise --limit to see more.\n", report.Count(older, "older revision"))
	}
	return writeTable(a.Stdout, rows, 0)
}

func fieldLine(field change.Value) string {
	before, after := field.Brief()
	return fmt.Sprintf("%s: %s → %s", field.Path, before, after)
}

func newTrimCommand(a *app) *cobra.Command {
	var before string
	cmd := &cobra.Command{
		Use: "trim --before DATE", Short: "Forget old revisions", Args: cobra.NoArgs,
		Long: "Forgets the revisions before a date. They can then not be undone, and the catalog can be read back only to the last of them.",
		RunE: func(cmd *cobra.Command, _ []string) error {
			at, err := parseTime("--before", before)
			if at == nil {
				return cmp.Or(err, errors.New("give the date before which to forget, as in --before 2029-01-01"))
			}
			return a.withWriter(cmd.Context(), func(ctx context.Context, svc *service.Service) error {
				forgotten, err := svc.TrimHistory(ctx, svc.Snapshot().Settings().Time(*at))
				if err == nil {
					fmt.Fprintf(a.Stdout, "Forgot %s.\n", report.Count(forgotten, "revision"))
				}
				return err
			})
		},
	}
	cmd.Flags().StringVar(&before, "before", "", "a `date` or time in the catalog's zone")
	return cmd
}

func newUndoCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use: "undo NUMBER", Short: "Put back what a revision changed, as a new revision",
		Example: "  ratebook history\n  ratebook undo 12",
		Args:    needs("the number of one revision, from `ratebook history`", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			number, err := strconv.Atoi(args[0])
			if err != nil {
				return fmt.Errorf("%q is not the number of a revision; see `ratebook history`", args[0])
			}
			return a.withWriter(cmd.Context(), func(ctx context.Context, svc *service.Service) error {
				outcome, err := svc.Undo(ctx, number)
				switch {
				case err != nil:
				case outcome.Revision == nil:
					fmt.Fprintln(a.Stdout, "Nothing to change.")
				default:
					fmt.Fprintf(a.Stdout, "Revision %d. %s.\n", outcome.Revision.Number, printable(outcome.Revision.Summary))
				}
				return withoutFields(err)
			})
		},
	}
}

// withoutFields drops the names of the API's arguments, where a command has just one.
func withoutFields(err error) error {
	problems, ok := errors.AsType[models.Errors](err)
	if one, isOne := errors.AsType[*models.Error](err); isOne && len(one.Field) > 0 {
		problems = models.Errors{one}
	} else if !ok {
		return err
	}
	var lines []error
	for _, problem := range problems {
		lines = append(lines, errors.New(problem.Message))
	}
	return errors.Join(lines...)
}
