package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/catalogfile/report"
	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/money"
)

func (a *app) printImport(result *catalogfile.Result, draft string) error {
	for _, warning := range result.Warnings {
		fmt.Fprintln(a.Stderr, "warning:", printable(warning.String()))
	}
	for _, problem := range result.Errors {
		fmt.Fprintln(a.Stderr, "error:", printable(problem.String()))
	}
	if len(result.Errors) > 0 {
		fmt.Fprintf(a.Stderr, "Nothing was written: %s.\n", report.Count(len(result.Errors), "error"))
		return nil
	}
	summary := "Imported: " + summarise(result) + "."
	switch {
	case len(result.Changes) == 0:
		summary = "Nothing to change."
	case result.Applied && draft != "":
		summary = fmt.Sprintf("Imported into the draft %q: %s. Nothing is live until `ratebook drafts publish`.", draft, summarise(result))
	case !result.Applied:
		summary = "\nDry run, so nothing was written: " + summarise(result) + "."
		if err := writeChanges(a.Stdout, result.Changes, result.Catalog.Settings().CurrencyDecimals()); err != nil {
			return err
		}
	}
	_, err := fmt.Fprintln(a.Stdout, summary)
	return err
}

func writeChanges(w io.Writer, changes []catalogfile.Change, decimals int) error {
	amount := func(cents *money.Cents, currency *string) string {
		switch {
		case cents == nil:
			return ""
		case currency != nil:
			return cents.Format(*currency)
		}
		return cents.Units(decimals)
	}
	text := func(optional *string) string {
		if optional == nil {
			return ""
		}
		return *optional
	}
	rows := [][]string{{"CHANGE", "SKU", "NAME", "WHAT", "OLD", "NEW"}}
	for _, c := range changes {
		rows = append(rows, []string{words(c), text(c.SKU), c.Name, text(c.Detail), amount(c.OldPriceInCents, c.Currency), amount(c.NewPriceInCents, c.Currency)})
	}
	const oldColumn, newColumn = 4, 5
	return writeTable(w, rows, oldColumn, newColumn)
}

func words(c catalogfile.Change) string {
	if c.Action == change.Create {
		return "new " + c.Kind
	}
	return "changed " + c.Kind
}

// summarise counts records, as in "2 new products, 1 changed product".
func summarise(result *catalogfile.Result) string {
	var firsts []catalogfile.Change // of each action on each kind
	counts, counted := map[string]int{}, map[string]bool{}
	for _, c := range result.Changes {
		if what := words(c); !counted[c.ID] {
			if counted[c.ID], counts[what] = true, counts[what]+1; counts[what] == 1 {
				firsts = append(firsts, c)
			}
		}
	}
	phrases := make([]string, len(firsts))
	for i, c := range firsts {
		kind, count := kinds.Of(result.Catalog.Record(c.ID)), counts[words(c)]
		if count > 1 {
			c.Kind = kind.Plural
		}
		if phrases[i] = words(c); kind != kinds.Settings {
			phrases[i] = fmt.Sprintf("%d %s", count, phrases[i])
		}
	}
	return strings.Join(phrases, ", ")
}
