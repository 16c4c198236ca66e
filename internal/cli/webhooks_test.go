package cli

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
)

func TestWebhooksAreCreatedListedCopiedAndDeleted(t *testing.T) {
	c := newFileCommands(t)
	secret, _ := c.run(0, "", "webhooks", "create", "https://shop:hunter2@shop.example/hooks", "--event-type", "catalog.changed, quote.accepted", "--event-type", "draft.failed")
	c.run(0, "sku,name,price\nA,Tent,5\n", "import", "-")

	asJSON, _ := c.run(0, "", "webhooks", "list", "--json")
	var listed []struct{ ID string }
	if err := json.Unmarshal([]byte(asJSON), &listed); err != nil || len(listed) != 1 {
		t.Fatalf("got %s", asJSON)
	}
	table, _ := c.run(0, "", "webhooks", "list")
	c.expect(strings.Join(strings.Fields(table), " "),
		"ID PENDING FAILED EVENTS URL "+listed[0].ID+" 1 0 catalog.changed,quote.accepted,draft.failed https://shop:xxxxx@shop.example/hooks")
	if !strings.HasPrefix(secret, "whsec_") || strings.Contains(asJSON, "whsec_") {
		t.Errorf("the secret is %q, and the list %s", secret, asJSON)
	}
	if out, _ := c.run(0, "", "copy", filepath.Join(t.TempDir(), "copy.db")); !strings.Contains(out, "Copied webhooks: 1. Unless the copy replaces the original, serve it with --no-webhooks.") {
		t.Errorf("copy prints %s", out)
	}

	c.run(0, "", "webhooks", "delete", listed[0].ID)
	asJSON, _ = c.run(0, "", "webhooks", "list", "--json")
	c.expect(asJSON, "[]\n")
}
