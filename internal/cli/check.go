package cli

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/ratebook/ratebook/engine"
	"github.com/ratebook/ratebook/internal/service"
)

func newCheckCommand(a *app) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use: "check", Short: "Look for pricing mistakes, and exit 1 if there are any", Args: cobra.NoArgs,
		Example: "  ratebook check\n  ratebook check --json",
		RunE: func(cmd *cobra.Command, _ []string) error {
			return a.withService(cmd.Context(), mustExist, func(svc *service.Service) error {
				findings := svc.Snapshot().Findings(svc.Now())
				if err := a.printFindings(findings, asJSON); err != nil || len(findings) == 0 {
					return err
				}
				return errReported
			})
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return cmd
}

// findingJSON has the fields of [engine.Finding], under the API's names.
type findingJSON struct {
	Kind          engine.FindingKind `json:"kind"`
	SubjectID     string             `json:"subjectId"`
	SubjectName   string             `json:"subjectName"`
	Description   string             `json:"description"`
	ItemID        *string            `json:"itemId,omitempty"`
	ChargeLengths []int              `json:"chargeLengths,omitempty"`
	From          *time.Time         `json:"from,omitempty"`
	Till          *time.Time         `json:"till,omitempty"`
	Quantities    []int              `json:"quantities,omitempty"`
}

func (a *app) printFindings(findings []engine.Finding, asJSON bool) error {
	if asJSON {
		list := make([]findingJSON, len(findings))
		for i, finding := range findings {
			list[i] = findingJSON(finding)
		}
		return writeJSON(a.Stdout, list)
	}
	if len(findings) == 0 {
		fmt.Fprintln(a.Stdout, "No findings.")
	}
	for _, finding := range findings {
		fmt.Fprintf(a.Stdout, "%s  %s\n  %s\n", finding.Kind, printable(finding.SubjectName), printable(finding.Description))
	}
	return nil
}
