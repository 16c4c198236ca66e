package compat

import (
	"bytes"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/catalogfile"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/models"
)

var release = flag.String("release", "", "write testdata/VERSION for this new `version`")

// The files of a release's folder.
const (
	databaseFile  = "ratebook.db"
	exportFile    = "export.json"
	schemaFile    = "schema.graphqls"
	handedOutFile = "handed-out.json"
)

// handedOut is what people outside hold, and an upgrade must honour. It opens only the database beside it.
type handedOut struct {
	Keys          map[string]string `json:"keys"` // by name
	DocumentPath  string            `json:"documentPath"`
	WebhookSecret string            `json:"webhookSecret"`
	EventID       string            `json:"eventId"` // the last that a reader of the feed has had
}

const (
	fullQuote = `mutation { createQuote(idempotencyKey: "order-1", input: {
		from: "2030-06-07 16:00", till: "2030-06-11 00:00", discountPercentage: 10, couponCode: "TENTH", depositType: PERCENTAGE, depositValue: 50
		customerName: "Hafen Événements AG", customerReference: "PO-7", note: "Side gate.\nRing twice.", validUntil: "2030-03-31"
		lines: [
			{itemId: "camp", bundleChoices: [{bundleItemId: "camp-boat", productId: "canoe"}]}
			{itemId: "flyer", quantity: 400, optionIds: ["folded"]}
			{itemId: "tent", from: "2030-01-07T08:00:00Z", till: "2030-01-08T08:00:00Z"}
			{name: "Delivery", priceEachInCents: 3100, discountable: true, taxable: true, taxCategoryId: "reduced"}
		]
	}) { id number documentPath } }`
	exemptQuote = `mutation($until: DateTime) { createQuote(input: {
		lines: [{name: "Crew", priceEachInCents: 12000}], discountInCents: 1200, taxExempt: true, depositType: FIXED, depositValue: 500, validUntil: $until
	}) { id number } }`
	measuredQuote = `mutation { createQuote(input: {
		lines: [{itemId: "sign", quantity: 2, measures: [{name: "height", value: 90}], optionIds: ["rush", "courier"]}, {itemId: "flyer", quantity: 400, optionIds: ["folded"]}]
		context: {customerGroups: ["Club"], currency: "EUR", at: "2030-01-10 09:00"}
	}) { id } }`
	orderQuote = `mutation { createQuote(input: {
		from: "2030-01-21 10:00", till: "2030-01-21 12:00", context: {customerGroups: ["guild"]}, validUntil: "2030-01-20", taxRegion: "île"
		feeIds: ["carriage"], declinedFeeIds: ["least"], waivedFeeIds: ["least"], instalments: [{name: "Down", percentage: 30}, {name: "Rest", daysBeforePickup: 2}]
		lines: [
			{itemId: "room"}, {itemId: "saw", agreedPriceInCents: 1000, description: "With a new blade"}
			{name: "Crew", priceEachInCents: 2000, units: "1.5", unit: "h", discountPercentage: 10, taxCategoryId: "reduced"}
		]
	}) { id } }`
)

func TestWriteRelease(t *testing.T) {
	if *release == "" {
		t.Skip("runs only with -release VERSION")
	}
	check(t, writeRelease(t, "testdata", *release))
}

func TestAReleaseIsNeverOverwritten(t *testing.T) {
	parent := t.TempDir()
	check(t, os.Mkdir(filepath.Join(parent, "0.1.0"), 0o755))
	if err := writeRelease(t, parent, "0.1.0"); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v, want that it exists", err)
	}
	if err := writeRelease(t, parent, "../next"); err == nil {
		t.Error("a path was taken for a version")
	}
}

func writeRelease(t *testing.T, parent, version string) error {
	if !regexp.MustCompile(`^\d+\.\d+\.\d+$`).MatchString(version) {
		return fmt.Errorf("%q is not a version such as 0.2.0", version)
	}
	folder := filepath.Join(parent, version)
	if _, err := os.Stat(folder); err == nil {
		return fmt.Errorf("%s: %w, and a release never changes", folder, fs.ErrExist)
	}
	return os.CopyFS(folder, os.DirFS(writeShop(t)))
}

// writeShop returns a temporary folder with what this version writes.
func writeShop(t *testing.T) string {
	folder := t.TempDir()
	db, err := store.Open(t.Context(), filepath.Join(folder, databaseFile))
	check(t, err)
	defer func() { check(t, db.Close()) }()
	s := apitest.StartOn(t, db)
	s.SetTime(time.Date(2030, time.January, 15, 12, 0, 0, 0, time.UTC))
	importFile(t, s, "testdata/shop.json")
	secret := s.Do(`mutation { createWebhook(input: {url: "https://shop.example/hooks", eventTypes: ["quote.cancelled"]}) { secret } }`, nil).Text("createWebhook.secret")

	act := func(mutation string, quote *apitest.Answer, more ...string) {
		s.Do(fmt.Sprintf(`mutation { %s(id: %q %s) { id } }`, mutation, quote.Text("createQuote.id"), strings.Join(more, " ")), nil)
	}
	first := s.Do(fullQuote, nil)
	act("acceptQuote", first, `acceptedBy: "Einkauf"`)
	act("declineQuote", s.Do(exemptQuote, nil), `declineReason: "Too late"`)
	s.Do(exemptQuote, apitest.Vars{"until": "2030-01-20"})
	s.Do(`mutation($id: ID!) @asOf(revision: 1) { reviseQuote(id: $id) { id } }`, apitest.Vars{"id": s.Do(measuredQuote, nil).Text("createQuote.id")})
	writeHistory(s)
	s.SetTime(time.Date(2030, time.January, 16, 12, 0, 0, 0, time.UTC))
	order := s.Do(orderQuote, nil)
	s.Do(`mutation($id: ID!) { updateQuoteDetails(id: $id, input: {validUntil: null}) { id } }`, apitest.Vars{"id": order.Text("createQuote.id")})
	act("acceptQuote", order)
	act("cancelQuote", order)

	out := handedOut{Keys: map[string]string{}, DocumentPath: first.Text("createQuote.documentPath"), WebhookSecret: secret}
	out.EventID = s.Do(`{ events { id } }`, nil).Text("events.1.id")
	for name, role := range keyRoles {
		key, secret, err := auth.Create(t.Context(), db, role, name, map[string][]string{"Web shop": {"members"}}[name]...)
		check(t, err)
		if out.Keys[name] = secret; name == revokedKey {
			check(t, auth.Revoke(t.Context(), db, key.ID))
		}
	}
	encoded, err := json.MarshalIndent(out, "", "  ")
	check(t, err)
	for name, content := range map[string][]byte{exportFile: export(t, s), schemaFile: read(t, "../..", schemaFile), handedOutFile: append(encoded, '\n')} {
		check(t, os.WriteFile(filepath.Join(folder, name), content, 0o644))
	}
	return folder
}

// writeHistory leaves the catalog's values as they were, with three revisions and two drafts.
func writeHistory(s *apitest.Server) {
	const rename = `mutation($draft: ID, $name: String) @inDraft(id: $draft) { updateBundle(id: "camp", input: {name: $name}) { id } }`
	s.Do(rename, apitest.Vars{"name": "Summer camp"})
	s.Do(`mutation { undoRevision(number: 2) { number } }`, nil)
	for _, name := range []string{"Open", "Scheduled"} {
		draft := s.Do(`mutation($name: String!) { createDraft(input: {name: $name}) { id } }`, apitest.Vars{"name": name}).Text("createDraft.id")
		if s.Do(rename, apitest.Vars{"draft": draft, "name": name + " camp"}); name == "Scheduled" {
			s.Do(`mutation($id: ID!) { publishDraft(id: $id, at: "2999-01-01", overwrite: true) { id } }`, apitest.Vars{"id": draft})
		}
	}
}

const revokedKey = "Old till"

var keyRoles = map[string]models.Role{
	"Web shop": models.RoleStorefront, "Counter": models.RoleSales, "Office": models.RoleAdmin, revokedKey: models.RoleSales,
}

func importFile(t *testing.T, s *apitest.Server, path ...string) *catalogfile.Result {
	t.Helper()
	result, err := catalogfile.Import(t.Context(), s.Service, []catalogfile.File{{Name: exportFile, Content: read(t, path...)}}, catalogfile.Options{})
	check(t, err)
	if len(result.Errors)+len(result.Warnings) > 0 {
		t.Fatalf("the import has the errors %v and the warnings %v", result.Errors, result.Warnings)
	}
	return result
}

func export(t *testing.T, s *apitest.Server) []byte {
	t.Helper()
	var exported bytes.Buffer
	_, err := catalogfile.Export(&exported, s.Service.Snapshot(), catalogfile.FormatJSON)
	check(t, err)
	return exported.Bytes()
}

func read(t *testing.T, path ...string) []byte {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return content
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
