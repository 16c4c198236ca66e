package cli

import (
	"strings"
	"testing"
)

func TestExportImportsAgainInEachFormat(t *testing.T) {
	c := newFileCommands(t)
	c.run(0, "sku,name,price\n007,=Tent,5 €\n", "import", "-", "--currency", "EUR", "--time-zone", "Europe/Oslo")
	for format, part := range map[string]string{"json": `"timeZone": "Europe/Oslo"`, "csv": ",007,'=Tent,,5.00,day,", "xlsx": "PK"} {
		exported, errs := c.run(0, "", "export", "--format", format)
		if !strings.Contains(exported, part) || errs != "" {
			t.Errorf("%s: no %q in %q; %s", format, part, exported, errs)
		}
		out, errs := c.run(0, exported, "import", "-")
		c.expect(out+errs, "Nothing to change.\n")
	}
	out, errs := c.run(1, "", "export", "--format", "pdf")
	c.expect(out+errs, "ratebook: the format \"pdf\" is not json, csv or xlsx\n")
}

func TestExportWarnsOnStandardError(t *testing.T) {
	c := newFileCommands(t)
	c.run(0, "", "import", "../../examples/files/booqable.json")
	out, errs := c.run(0, "", "export", "--format", "csv")
	if c.expect(errs, "warning: a price list has no column for 1 bundle; the JSON export holds everything\n"); !strings.HasPrefix(out, "id,sku,name,") {
		t.Errorf("got %s", out)
	}
}
