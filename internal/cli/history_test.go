package cli

import (
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func (c fileCommands) prints(want string, args ...string) {
	c.Helper()
	if out, _ := c.run(0, "", args...); !strings.Contains(out, want) {
		c.Errorf("%q prints\n%s\nwant %q in it", args, out, want)
	}
}

func (c fileCommands) helmetCosts(cents string, flags ...string) {
	c.Helper()
	c.prints(`"priceInCents": `+cents, append([]string{"price", "HELMET", "--length", "1d", "--json"}, flags...)...)
}

func TestAnImportThatWritesNothingLeavesNoDraft(t *testing.T) {
	c := newFileCommands(t)
	c.run(1, "sku,name,price\nA,Tent,cheap\n", "import", "-", "--draft", "Spring")
	c.run(0, "sku,name,price\nA,Tent,5\n", "import", "-", "--draft", "Spring", "--dry-run")
	c.run(0, "sku,name,price\nA,Tent,5\n", "import", "-")
	c.prints("No drafts.", "drafts", "list")
}

func TestImportsAddUpInADraft(t *testing.T) {
	c := demoCommands(t)
	c.run(0, "sku,price\nHELMET,4\n", "import", "-", "--draft", "Spring")
	out, _ := c.run(0, "sku,price\nHELMET,4\n", "import", "-", "--draft", " spring", "--dry-run")
	c.expect(out, "Nothing to change.\n")
	c.run(0, "sku,price\nCANOE,13\n", "import", "-", "--draft", "SPRING")
	c.run(0, "sku,name,price\nKITE,Kite,1\nTRIPOD,,1\n", "import", "-", "--draft", "Spring")
	c.run(0, "", "drafts", "drop", "Spring", "tripod")
	c.helmetCosts("300")
	c.helmetCosts("400", "--draft", "Spring")
	c.prints("published as revision 2", "drafts", "publish", "Spring")
	c.prints(`command line  Draft "Spring": added 1 product group, added 1 product, changed 2 products`, "history")
	c.helmetCosts("400")
	c.helmetCosts("300", "--as-of", "1")
	c.run(0, "", "undo", "2")
	c.prints("archivedAt: nothing →", "history", "kite")
}

func TestHistoryShowsWhereATableChanged(t *testing.T) {
	c := demoCommands(t)
	c.run(0, "sku,1 week\nTRENCHER,325\n", "import", "-")
	c.prints(`"period":"WEEKS","priceInCents":32500}`, "history", "trencher")
}

func TestLeadTimesRunFromNow(t *testing.T) {
	c := demoCommands(t)
	c.prints("Early bird: -10%", "price", "camper-van", "--from", "2200-01-01 12:00", "--till", "2200-01-02 10:00")
}

func TestACommandPublishesWhatCameDue(t *testing.T) {
	c := demoCommands(t)
	c.run(0, "sku,price\nHELMET,4\n", "import", "-", "--draft", "Spring")
	lastYear := time.Now().AddDate(-1, 0, 0)
	svc, err := service.New(t.Context(), storetest.OpenAt(t, c.database), func() time.Time { return lastYear })
	if err != nil {
		t.Fatal(err)
	}
	draft, err := findDraft(t.Context(), svc, "Spring")
	if err == nil {
		_, err = svc.PublishDraft(t.Context(), draft.ID, models.At(lastYear.Add(time.Hour)), false)
	}
	if err != nil || svc.Revision() != 1 {
		t.Fatal("the draft was not scheduled:", err)
	}
	c.helmetCosts("400")
}

func TestCopyKeepsHistoryAndDrafts(t *testing.T) {
	c, target := demoCommands(t), newFileCommands(t)
	c.run(0, "sku,price\nHELMET,4\n", "import", "-")
	c.run(0, "", "drafts", "publish", "Next year", "--at", "2999-01-01", "--overwrite")
	c.prints("Copied revisions: 2, drafts: 1.", "copy", target.database)
	for _, args := range [][]string{{"history", "HELMET"}, {"drafts", "list"}, {"drafts", "show", "Next year"}} {
		want, _ := c.run(0, "", args...)
		target.prints(want, args...)
	}
	target.helmetCosts("300", "--as-of", "1")
	target.prints("Revision 3.", "undo", "2")
	target.prints("Forgot 3 revisions.", "history", "trim", "--before", "2999-01-01")
	target.prints("No revisions.", "history")
	target.helmetCosts("300", "--as-of", "3")
}
