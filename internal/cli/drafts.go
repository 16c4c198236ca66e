package cli

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/suggest"
	"github.com/ratebook/ratebook/models"
)

func newDraftsCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use: "drafts", Short: "List, review, publish and discard drafts", Args: cobra.NoArgs,
		Long: "A draft holds changes that are not live yet. `ratebook import --draft NAME` starts one. Name a draft by its name or its id.",
		Example: "  ratebook import next-year.xlsx --draft \"Next year\"\n  ratebook drafts show \"Next year\"\n" +
			"  ratebook drafts publish \"Next year\" --at 2031-01-01",
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	list := &cobra.Command{
		Use: "list", Short: "List the drafts, newest first", Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return a.withWriter(cmd.Context(), a.listDrafts) },
	}
	cmd.AddCommand(list, a.draftCommand("show", "Show a draft's changes, conflicts and new findings", a.showDraft), newPublishCommand(a), newDropCommand(a),
		a.draftCommand("unschedule", "Make a scheduled draft open again", a.changing((*service.Service).UnscheduleDraft)),
		a.draftCommand("discard", "End a draft without publishing it", a.changing((*service.Service).DiscardDraft)))
	return cmd
}

type draftAction func(context.Context, *service.Service, *store.Draft) error

func (a *app) draftCommand(name, short string, act draftAction) *cobra.Command {
	return &cobra.Command{
		Use: name + " NAME", Short: short, Args: needs("the name or id of one draft", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withWriter(cmd.Context(), func(ctx context.Context, svc *service.Service) error {
				draft, err := findDraft(ctx, svc, args[0])
				if err != nil {
					return err
				}
				return withoutFields(act(ctx, svc, draft))
			})
		},
	}
}

// changing makes a change to a draft, and says where that leaves it.
func (a *app) changing(edit func(*service.Service, context.Context, string) (*store.Draft, error)) draftAction {
	return func(ctx context.Context, svc *service.Service, draft *store.Draft) error {
		draft, err := edit(svc, ctx, draft.ID)
		if err == nil {
			a.printStatus(svc, draft)
		}
		return err
	}
}

func (a *app) printStatus(svc *service.Service, draft *store.Draft) {
	fmt.Fprintf(a.Stdout, "The draft %q: %s.\n", draft.Name, statusOf(svc, draft))
}

func newPublishCommand(a *app) *cobra.Command {
	var when string
	var overwrite bool
	cmd := a.draftCommand("publish", "Make a draft live, now or at a time", a.changing(func(svc *service.Service, ctx context.Context, id string) (*store.Draft, error) {
		at, err := parseTime("--at", when)
		if err != nil {
			return nil, err
		}
		return svc.PublishDraft(ctx, id, at, overwrite)
	}))
	cmd.PreRunE = notEmpty("at")
	cmd.Flags().StringVar(&when, "at", "", "publish at this `time` in the catalog's zone, such as 2031-01-01")
	cmd.Flags().BoolVar(&overwrite, "overwrite", false, "let the draft win where the live catalog has changed the same field")
	return cmd
}

func newDropCommand(a *app) *cobra.Command {
	var cmd *cobra.Command
	cmd = a.draftCommand("drop", "Take one record's changes out of a draft", a.changing(func(svc *service.Service, ctx context.Context, id string) (*store.Draft, error) {
		inDraft, err := enter(ctx, svc, service.Scope{DraftID: &id})
		if err != nil {
			return nil, err
		}
		return svc.DropFromDraft(ctx, id, recordID(service.ViewOf(inDraft).Catalog, cmd.Flags().Arg(1)))
	}))
	cmd.Use, cmd.Args = "drop NAME ID", needs("a draft, and a record's id or a product's SKU", 2, 2)
	return cmd
}

// lookUpDraft goes by id, and then by name: among the drafts that may still go live. With no match it returns their names.
func lookUpDraft(ctx context.Context, svc *service.Service, typed string) (draft *store.Draft, names []string, err error) {
	if draft, err := svc.Draft(ctx, typed); draft != nil || err != nil {
		return draft, nil, err
	}
	drafts, _, err := svc.Drafts(ctx, store.Unfinished(), 0, service.MaxDrafts)
	var ids []string
	for _, other := range drafts {
		if names = append(names, other.Name); models.NameKey(other.Name) == models.NameKey(typed) {
			draft, ids = other, append(ids, other.ID)
		}
	}
	if len(ids) > 1 {
		return nil, nil, fmt.Errorf("%d drafts are named %q; give one's id: %s", len(ids), typed, strings.Join(ids, ", "))
	}
	return draft, names, err
}

func findDraft(ctx context.Context, svc *service.Service, typed string) (*store.Draft, error) {
	draft, names, err := lookUpDraft(ctx, svc, typed)
	if draft == nil && err == nil {
		err = fmt.Errorf("no draft that may still go live is named %q%s", typed, cmp.Or(suggest.DidYouMean(typed, slices.Values(names)), "; see `ratebook drafts list`"))
	}
	return draft, err
}

func statusOf(svc *service.Service, draft *store.Draft) string {
	status := strings.ToLower(string(draft.Status))
	switch {
	case draft.RevisionNumber != nil:
		return fmt.Sprintf("%s as revision %d", status, *draft.RevisionNumber)
	case draft.Status == store.DraftScheduled:
		return status + " for " + svc.Snapshot().Settings().TimeOfInstant(*draft.PublishAt).Format(time.DateTime+" MST")
	}
	return status
}

func (a *app) listDrafts(ctx context.Context, svc *service.Service) error {
	drafts, total, err := svc.Drafts(ctx, nil, 0, math.MaxInt32)
	if err != nil {
		return err
	}
	if total == 0 {
		fmt.Fprintln(a.Stdout, "No drafts.")
		return nil
	}
	rows := [][]string{{"ID", "RECORDS", "STATUS", "NAME"}}
	for _, draft := range drafts {
		_, records, err := svc.Changes(ctx, draft.Changes(), 0, 0)
		if err != nil {
			return err
		}
		rows = append(rows, []string{draft.ID, strconv.Itoa(records), statusOf(svc, draft), draft.Name})
	}
	return writeTable(a.Stdout, rows, 1)
}

func (a *app) showDraft(ctx context.Context, svc *service.Service, draft *store.Draft) error {
	changes, _, err := svc.Changes(ctx, draft.Changes(), 0, math.MaxInt32)
	if err != nil {
		return err
	}
	review, err := svc.ReviewDraft(ctx, draft)
	if err != nil {
		return err
	}
	a.printStatus(svc, draft)
	var lines []string
	if draft.Failure != nil {
		lines = strings.Split(*draft.Failure, "\n")
	}
	for _, c := range changes {
		lines = append(lines, fmt.Sprintf("%s %s (%s)", c.Verb(), c.Kind.MentionIn(review.After, c.Record()), c.ID()))
		for _, field := range c.Values(c.Fields()) {
			lines = append(lines, "  "+fieldLine(field))
		}
	}
	for _, conflict := range review.Conflicts {
		lines = append(lines, "conflict: "+conflict.Problem)
	}
	for _, finding := range review.NewFindings(svc.Now()) {
		lines = append(lines, fmt.Sprintf("new finding: %s: %s", finding.SubjectName, finding.Description))
	}
	for _, line := range lines {
		fmt.Fprintln(a.Stdout, printable(line))
	}
	return nil
}
