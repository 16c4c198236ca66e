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

func TestExportOfAPriceList(t *testing.T) {
	c := demoCommands(t)
	out, errs := c.run(0, "", "export", "--price-list", "trade")
	c.expect(out+errs, "\ufeffid,sku,name,group,min quantity,price,discount\nparty-tent,PARTY-TENT,Party tent 4 × 8 m,,1,95.00,\nparty-gear,,,Party gear,50,,25\n")
	for _, format := range []string{"csv", "xlsx"} {
		exported, _ := c.run(0, "", "export", "--price-list", "Trade", "--format", format)
		out, errs = c.run(0, exported, "import", "-", "--price-list", "Trade")
		c.expect(out+errs, "Nothing to change.\n")
	}
	if out, errs = c.run(1, "", "export", "--price-list", "Trade", "--format", "json"); out != "" || !strings.Contains(errs, "csv or xlsx") {
		t.Errorf("got %s%s", out, errs)
	}
}
