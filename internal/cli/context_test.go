package cli

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestPriceInAContext(t *testing.T) {
	c := demoCommands(t)
	for _, row := range []struct{ args, want, source string }{
		{"helmet --length 1d --currency jpy", "Total in JPY 490", "489.75 yen"},
		{"helmet --length 1d --customer-group other --customer-group TRADE", "Total in EUR 2.55 With no price list 3.00", "15% off"},
		{"helmet --length 1d --customer-group trde", "Total in EUR 3.00 Skipped the price list Trade: It is for the customer group “trade”.", "a slip"},
		{"e-bike-m --length 1d --at 2025-11-28", "Total in EUR 23.95", "35.00 less 30%, down to .95"},
		// The tent is 95.00. 48 chairs at 1.28, and 72 at 1.13, are 1.09 and 0.96 in the bundle; a table is 5.10, so 4.34.
		{"party-pack --length 1d --quantity 2 --customer-group trade", "Total in EUR 277.04", "2 × (95.00 + 4 × 4.34 + 24 × 1.09)"},
		{"party-pack --length 1d --quantity 3 --customer-group trade", "Total in EUR 406.20 With no price list 513.36", "3 × (95.00 + 4 × 4.34 + 24 × 0.96)"},
	} {
		if out, _ := c.run(0, "", strings.Fields("price "+row.args)...); !strings.Contains(strings.Join(strings.Fields(out), " "), row.want) {
			t.Errorf("%s prints\n%s\nwant %q (%s)", row.args, out, row.want, row.source)
		}
	}
	_, errs := c.run(1, "", "price", "helmet", "--currency", "USD", "--customer-group", " ")
	c.expect(errs, "ratebook: --customer-group: is required, and must not be blank\n"+
		"ratebook: --currency: there are no prices in \"USD\"; the currencies on offer are EUR, GBP, JPY\n")
}

func TestAKeyGetsOnlyTheGroupsThatAreTyped(t *testing.T) {
	c := newFileCommands(t)
	t.Setenv("RATEBOOK_CUSTOMER_GROUP", "trade")
	_, plain := c.run(0, "", "keys", "create", "--role", "storefront")
	_, warned := c.run(0, "", "keys", "create", "--role", "storefront", "--customer-group", " Club", "--customer-group", "a,b", "--customer-group", "club")
	if plain != "" || !strings.HasPrefix(warned, "Whoever has this key gets the prices for Club and a,b") {
		t.Errorf("the two say %q and %q", plain, warned)
	}
	c.run(1, "", "keys", "create", "--role", "storefront", "--customer-group", "")
	out, _ := c.run(0, "", "keys", "list", "--json")
	var keys []struct{ CustomerGroups json.RawMessage }
	if err := json.Unmarshal([]byte(out), &keys); err != nil || len(keys) != 2 {
		t.Fatalf("%v in %s", err, out)
	}
	c.expect(strings.Join(strings.Fields(string(keys[0].CustomerGroups)+string(keys[1].CustomerGroups)), ""), `[]["Club","a,b"]`)
}
