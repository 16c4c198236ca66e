package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/demo"
	"github.com/ratebook/ratebook/internal/service"
	"github.com/ratebook/ratebook/internal/storetest"
)

func demoCommands(t *testing.T) fileCommands {
	c := newFileCommands(t)
	svc, err := service.New(t.Context(), storetest.OpenAt(t, c.database), time.Now)
	if err == nil {
		_, err = demo.Fill(t.Context(), svc)
	}
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestPriceAsJSON(t *testing.T) {
	c := demoCommands(t)
	for _, row := range []struct {
		args   []string
		want   int
		source string
	}{
		{[]string{"helmet", "--length", "1d1h"}, 600, "2 started days of 3.00"},
		{[]string{"CANOE", "--length", "90 min", "--quantity", "3"}, 7200, "3 × 2 started hours of 12.00"},
		{[]string{"city-bike-m", "--from", "2030-07-05 12:00", "--till", "2030-07-08 12:00"}, 4750, "37.50 + 20% + 10% × 2/3"},
		{[]string{"cards-one-sided", "--quantity", "100", "--option", "turnaround: next day"}, 2375, "19.00 + 25%"},
		{[]string{"camera KIT", "--length", "1d", "--quantity", "2"}, 14300, "2 × (54.00 + 13.50 + 4.00)"},
		{[]string{"vinyl-banner", "--measure", "Width=2.5", "--measure", "height = 1", "--option", "same day"}, 6750, "2.5 × 18.00, + 50%"},
	} {
		out, _ := c.run(0, "", append([]string{"price", "--json"}, row.args...)...)
		var prices []struct {
			PriceInCents     int
			TotalExplanation []struct{ AmountInCents int }
		}
		if err := json.Unmarshal([]byte(out), &prices); err != nil || len(prices) != 1 || prices[0].PriceInCents != row.want {
			t.Fatalf("%q gives %s, want %d (%s)", row.args, out, row.want, row.source)
		}
		explained := 0
		for _, step := range prices[0].TotalExplanation {
			explained += step.AmountInCents
		}
		if explained != row.want {
			t.Errorf("%q explains %d of %d", row.args, explained, row.want)
		}
	}
}

func TestBadCommandsSayWhatIsWrong(t *testing.T) {
	c := demoCommands(t)
	for _, row := range []struct{ line, want string }{
		{"price", "give at least one SKU"},
		{"price HELMT --length 1d", `did you mean "HELMET"?`},
		{"price HELMET", "depends on the length"},
		{"price HELMET --length 3m", `--length: "3m" is not a length`},
		{"price HELMET --length 99y", "--length: is longer than the limit of 3660 days"},
		{"price HELMET --from 2030-02-30 --till 2030-03-01", `--from: "2030-02-30" is not a real date`},
		{"price HELMET --from 2030-03-02 --till 2030-03-01", "--till: must be after --from"},
		{"price HELMET --from 2030-03-01", "--till: is missing; give both dates, or neither"},
		{"price HELMET --from 2030-03-01 --till 2030-03-02 --length 1d", "--length: give either dates or a length, not both"},
		{"price HELMET --length 1d --quantity 0", "--quantity: must be at least 1"},
		{"price CARDS-ONE-SIDED --quantity 600", "the nearest are 500 and 1000"},
		{"price CARDS-ONE-SIDED --quantity 500 --option Nextday", `did you mean "Next day"?`},
		{"price camera-kit --length 1d --option x", "a bundle takes no options"},
		{"price camera-kit --length 1d --measure x=1", "a bundle takes no measures"},
		{"price DELIVERY", `--measure: "Delivery by zone" needs the measure "distance": at least 1 km`},
		{"price DELIVERY --measure 12", "must be NAME=VALUE"},
		{"price DELIVERY --measure distance=1,5", `"1,5" in "distance=1,5" is not a decimal number such as 12.5`},
		{"price BOOKLET-A5 --measure pages=10", `"pages" must be from 8 to 96, in multiples of 4, not 10`},
		{"import - --markup=", "--markup is empty"},
		{"import - --markup 7,5", `--markup: "7,5" is not a decimal number`},
		{"price HELMET --days 1d", "unknown flag: --days; see `ratebook price --help`"},
		{"price HELMET --length 1d --draft Nextyear", `did you mean "Next year"?`},
		{"price HELMET --length 1d --draft next-year --as-of 1", "give either --draft or --as-of, not both"},
		{"price HELMET --length 1d --as-of 2001-01-01", "--as-of: is before the history starts"},
		{"price HELMET --length 1d --as-of 7", "--as-of: there is no revision 7"},
		{"history nothing", `no record has the id or SKU "nothing"`},
		{"history trim", "give the date before which to forget"},
		{"undo last", `"last" is not the number of a revision`},
		{"undo 7", "ratebook: the history has no revision 7"},
		{"drafts publish next-year --at=", "--at is empty"},
		{"drafts publish next-year --at soon", `--at: "soon" is not a real date`},
		{"drafts delete", `unknown command "delete"`},
		{"import - --draft=", "--draft is empty"},
		{"price HELMET --length 1d --as-of=", "--as-of is empty"},
		{"drafts drop next-year HELMET", "changes no record"},
		{"keys create", "--role: must be storefront, sales or admin"},
		{"keys revoke nothing", "no key has that id"},
		{"keys delete", `unknown command "delete"`},
		{"webhooks create", "the URL of one receiver"},
		{"webhooks create shop.example", "URL: must be an http or https URL"},
		{"webhooks create https://shop.example --event-type quote.acepted", `--event-type: "quote.acepted" is no type of event; did you mean "quote.accepted"?`},
		{"webhooks create https://shop.example --event-type=", "--event-type is empty"},
		{"webhooks delete nothing", `no webhook has the id "nothing"`},
		{"webhook list", "\"ratebook\"\nratebook: Did you mean this?\nratebook: webhooks\n"},
		{"webhooks revoke", `unknown command "revoke"`},
		{"serve --webhook-allow localhost", `--webhook-allow: "localhost" is not an IP address`},
		{"serve --cors-origin shop.example", "is not an origin"},
		{"serve --trusted-proxy nginx", "is not an IP address"},
		{"serve --timeout 0s", "--timeout must be above zero"},
		{"serve --log-level loud", "--log-level"},
	} {
		if out, errs := c.run(1, "", strings.Fields(row.line)...); out != "" || !strings.Contains(errs, row.want) {
			t.Errorf("%s prints %q and %q, want only an error with %q", row.line, out, errs, row.want)
		}
	}
}

func TestCheckExitsOneOnlyWithFindings(t *testing.T) {
	if out, errs := demoCommands(t).run(1, "", "check"); !strings.HasPrefix(out, "LONGER_IS_CHEAPER  Tent rates\n") || errs != "" {
		t.Errorf("got %q and %q", out, errs)
	}
	sound := newFileCommands(t)
	sound.run(0, "sku,name,price\nA,Tent,5\n", "import", "-")
	out, _ := sound.run(0, "", "check", "--json")
	sound.expect(out, "[]\n")
}

func TestFlagsBeatTheEnvironment(t *testing.T) {
	c := demoCommands(t)
	t.Setenv("RATEBOOK_LENGTH", "2d")
	for want, args := range map[string][]string{"6.00\n": {"price", "HELMET"}, "9.00\n": {"price", "HELMET", "--length", "3d"}} {
		if out, _ := c.run(0, "", args...); !strings.HasSuffix(out, want) {
			t.Errorf("%q prints %s, want a total of %s", args, out, want)
		}
	}
	t.Setenv("RATEBOOK_QUANTITY", "many")
	if _, errs := c.run(1, "", "price", "HELMET"); !strings.Contains(errs, "RATEBOOK_QUANTITY") {
		t.Errorf("the error does not name the variable: %s", errs)
	}
}

func TestReadingDoesNotCreateADatabase(t *testing.T) {
	c := fileCommands{t, filepath.Join(t.TempDir(), "typo.db")}
	c.run(0, "sku,name,price\nA,Tent,5\n", "import", "-", "--dry-run")
	for _, line := range []string{"price A", "check", "keys list", "backup copy.db", "history", "undo 1", "drafts list", "webhooks list", "webhooks delete 1"} {
		_, errs := c.run(1, "", strings.Fields(line)...)
		if _, err := os.Stat(c.database); err == nil || !strings.Contains(errs, "there is no database at") {
			t.Errorf("%s: the file exists: %v; %s", line, err == nil, errs)
		}
	}
}

func TestSchemaVersionAndCompletion(t *testing.T) {
	for line, want := range map[string]string{"schema": "type Query", "version": "ratebook " + version, "completion bash": "bash completion"} {
		var out bytes.Buffer
		status := Run(t.Context(), strings.Fields(line), Environment{Stdout: &out, Stderr: &out, Schema: "type Query"})
		if status != 0 || !strings.Contains(out.String(), want) {
			t.Errorf("%s exits %d with %.200q, want %q", line, status, &out, want)
		}
	}
}

func TestTablesAlignWideTextAndEscapeControls(t *testing.T) {
	var out bytes.Buffer
	if err := writeTable(&out, [][]string{{"自転車", "5"}, {"a\x1b[2J", "100"}}, 1); err != nil {
		t.Fatal(err)
	}
	if want := "自転車      5\n" + `a\x1b[2J  100` + "\n"; out.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &out, want)
	}
}
