package compat

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/auth"
	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
)

const firstRelease = "0.1.0"

// eachRelease includes the folder that this version would write.
func eachRelease(t *testing.T, test func(t *testing.T, folder string)) {
	folders, err := filepath.Glob("testdata/*.*.*")
	if err != nil || len(folders) == 0 {
		t.Error("testdata has no release", err)
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) { test(t, folder) })
	}
	t.Run("next", func(t *testing.T) { test(t, writeShop(t)) })
}

// serveCopy leaves the release's own file as it is, which a migration would not.
func serveCopy(t *testing.T, folder string) *apitest.Server {
	path := filepath.Join(t.TempDir(), databaseFile)
	check(t, os.WriteFile(path, read(t, folder, databaseFile), 0o600))
	s := apitest.StartOn(t, storetest.OpenAt(t, path))
	s.SetTime(time.Date(2030, time.February, 1, 12, 0, 0, 0, time.UTC))
	return s
}

func TestEachReleasesDatabaseOpensWhole(t *testing.T) {
	eachRelease(t, func(t *testing.T, folder string) {
		s, isLater := serveCopy(t, folder), filepath.Base(folder) != firstRelease
		var out handedOut
		check(t, json.Unmarshal(read(t, folder, handedOutFile), &out))
		checkKeys(t, s, out.Keys)
		admin := apitest.Client{T: t, URL: s.URL, Key: out.Keys["Office"]}
		checkCatalog(admin)
		checkExportKept(t, s, folder)
		checkQuotes(admin)
		checkAnswers(admin, isLater)
		checkHistory(admin, isLater)
		checkEvents(t, s, admin, out)
		checkTerms(admin, isLater)
		checkMeasures(admin, isLater)
		checkMeasuredQuote(admin, isLater)
		checkLists(admin, isLater)
		checkOrderTerms(admin, isLater)
		checkOrderQuote(admin, isLater)
		checkContexts(admin, apitest.Client{T: t, URL: s.URL, Key: out.Keys["Web shop"]}, isLater)

		document, err := s.Send(http.MethodGet, out.DocumentPath, nil)
		check(t, err)
		for _, want := range []string{"Angebot 1", "Zelte &amp; Söhne GmbH", "Hafen Événements AG", "273,00", "&#43;2,00"} {
			if !bytes.Contains(document.Body, []byte(want)) {
				t.Errorf("the quote's document lacks %q:\n%s", want, document.Body)
			}
		}

		// Work goes on from where it was: a retry is known, and a saved input is priced again.
		admin.Do(fullQuote, nil).Is("createQuote.number", "1")
		admin.Do(strings.Replace(fullQuote, "lines:", "context: {currency: null} feeIds: [] instalments: null taxRegion: null lines:", 1), nil).Is("createQuote.number", "1")
		declined := admin.Do(`{ quotes(filter: {status: DECLINED}) { nodes { id } } }`, nil).Text("quotes.nodes.0.id")
		admin.Do(`mutation($id: ID!) { reviseQuote(id: $id) { number calculation { payableInCents } } }`, apitest.Vars{"id": declined}).
			Is("reviseQuote", fmt.Sprintf(`{"number": %d, "calculation": {"payableInCents": 9500}}`, map[bool]int{false: 6, true: 7}[isLater]))
		admin.Do(`mutation { updateProduct(id: "tent", input: {basePriceInCents: 4100}) { basePriceInCents } }`, nil).Is("updateProduct.basePriceInCents", "4100")
		tent := `query($revision: Int) @asOf(revision: $revision) { product(id: "tent") { basePriceInCents } }`
		admin.Do(tent, apitest.Vars{"revision": s.Service.Revision() - 1}).Is("product.basePriceInCents", "4000")
		admin.Do(`mutation($number: Int!) { undoRevision(number: $number) { author } }`, apitest.Vars{"number": s.Service.Revision()}).Is("undoRevision.author", `"Office"`)
		admin.Do(tent, nil).Is("product.basePriceInCents", "4000")
	})
}

func TestEachReleasesExportImportsWhole(t *testing.T) {
	eachRelease(t, func(t *testing.T, folder string) {
		s, isLater := apitest.Start(t), filepath.Base(folder) != firstRelease
		importFile(t, s, folder, exportFile)
		checkCatalog(s.Client)
		checkTerms(s.Client, isLater)
		checkMeasures(s.Client, isLater)
		checkLists(s.Client, isLater)
		checkOrderTerms(s.Client, isLater)
		checkExportKept(t, s, folder)
		if again := importFile(t, serveCopy(t, folder), folder, exportFile); len(again.Changes) > 0 {
			t.Errorf("the export differs from the database beside it: %+v", again.Changes)
		}
	})
}

func checkKeys(t *testing.T, s *apitest.Server, secrets map[string]string) {
	s.Try(`{ role }`, nil).Fails("UNAUTHENTICATED")
	keys, err := auth.List(t.Context(), s.Store)
	check(t, err)
	if len(keys) != len(keyRoles) {
		t.Errorf("there are %d keys, want %d", len(keys), len(keyRoles))
	}
	for _, key := range keys {
		answer := apitest.Client{T: t, URL: s.URL, Key: secrets[key.Name]}.Try(`{ role }`, nil)
		if key.Name == revokedKey {
			answer.Fails("UNAUTHENTICATED")
		} else {
			answer.Is("role", fmt.Sprintf("%q", keyRoles[key.Name]))
		}
	}
}

func checkEvents(t *testing.T, s *apitest.Server, admin apitest.Client, out handedOut) {
	has(admin, `quotes(filter: {search: "evenements po-7"})`, `{"nodes": [{"number": 1}]}`)
	if out.EventID == "" { // the release had none
		admin.Do(`{ events { id } webhooks { id } }`, nil).Is("events", `[]`).Is("webhooks", `[]`)
		return
	}
	has(admin, fmt.Sprintf(`events(after: %q, first: 1)`, out.EventID), `[{"type": "quote.accepted", "createdAt": "2030-01-15T13:00:00+01:00"}]`)
	has(admin, `webhooks`, `[{"url": "https://shop.example/hooks", "eventTypes": ["quote.cancelled"],
		"deliveries": {"nodes": [{"status": "PENDING", "event": {"type": "quote.cancelled"}}]}}]`)
	webhooks, err := s.Service.Webhooks(t.Context())
	if check(t, err); webhooks[0].Secret != out.WebhookSecret {
		t.Error("the webhook has another secret")
	}
	if exported := export(t, s); bytes.Contains(exported, []byte(out.WebhookSecret)) || bytes.Contains(exported, []byte("/hooks")) {
		t.Error("the export has the webhook")
	}
}

// checkExportKept asserts that today's export has every value of the release's. It may have more fields.
func checkExportKept(t *testing.T, s *apitest.Server, folder string) {
	values := func(export []byte) map[string]any {
		decoder := json.NewDecoder(bytes.NewReader(export))
		decoder.UseNumber()
		var document map[string]any
		check(t, decoder.Decode(&document))
		delete(document, "formatVersion")
		byPath := map[string]any{}
		flatten("", document, byPath)
		return byPath
	}
	now := values(export(t, s))
	for path, want := range values(read(t, folder, exportFile)) {
		if now[path] != want {
			t.Errorf("%s is %v, and was %v", path, now[path], want)
		}
	}
}

func flatten(path string, value any, byPath map[string]any) {
	switch value := value.(type) {
	case map[string]any:
		for name, field := range value {
			flatten(path+"/"+name, field, byPath)
		}
	case []any:
		for i, entry := range value {
			flatten(fmt.Sprint(path, "/", i), entry, byPath)
		}
	default:
		byPath[path] = value
	}
}

// A field that the shop leaves empty could be lost by a later version with no test failing.
func TestTheShopUsesEveryStoredField(t *testing.T) {
	s := serveCopy(t, writeShop(t))
	quotes, err := s.Service.Quotes(t.Context(), filter.Quotes{}, 0, 100)
	check(t, err)
	for i := range quotes {
		quotes[i], err = s.Service.WithLines(t.Context(), quotes[i], true)
		check(t, err)
	}
	keys, err := auth.List(t.Context(), s.Store)
	check(t, err)
	used := map[string]bool{}
	for _, stored := range []any{s.Service.Snapshot().Catalog(), quotes, keys} {
		noteFields(reflect.ValueOf(stored), used)
	}
	for _, field := range slices.Sorted(maps.Keys(used)) {
		if !used[field] {
			t.Errorf("nothing sets %s; use it in testdata/shop.json or writeShop", field)
		}
	}
}

func noteFields(value reflect.Value, used map[string]bool) {
	switch value.Kind() {
	case reflect.Pointer:
		noteFields(value.Elem(), used)
	case reflect.Slice:
		for i := range value.Len() {
			noteFields(value.Index(i), used)
		}
	case reflect.Struct:
		for field, content := range value.Fields() {
			if field.IsExported() {
				name := value.Type().Name() + "." + field.Name
				used[name] = used[name] || !content.IsZero()
				noteFields(content, used)
			}
		}
	}
}

// has asks for exactly the fields that some JSON names, and asserts that they hold its values.
func has(c apitest.Client, field, wantJSON string) {
	c.T.Helper()
	var want any
	if err := json.Unmarshal([]byte(wantJSON), &want); err != nil {
		c.T.Fatalf("%v in %s", err, wantJSON)
	}
	name, _, _ := strings.Cut(field, "(")
	c.Do("{ "+field+selectionOf(want)+" }", nil).Is(name, wantJSON)
}

func selectionOf(values ...any) string {
	fields := map[string][]any{}
	for i := 0; i < len(values); i++ {
		switch value := values[i].(type) {
		case []any:
			values = append(values, value...)
		case map[string]any:
			for name, field := range value {
				fields[name] = append(fields[name], field)
			}
		}
	}
	if len(fields) == 0 {
		return ""
	}
	selection := " {"
	for name, values := range fields {
		selection += " " + name + selectionOf(values...)
	}
	return selection + " }"
}

func TestABackupMigratesNothing(t *testing.T) {
	folder := t.TempDir()
	source, backup := filepath.Join(folder, databaseFile), filepath.Join(folder, "backup.db")
	check(t, os.WriteFile(source, read(t, "testdata/0.1.0", databaseFile), 0o600))
	db, err := store.OpenAsItIs(t.Context(), source)
	check(t, err)
	check(t, errors.Join(db.Backup(t.Context(), backup), db.Close()))
	for _, path := range []string{source, backup} {
		if content := read(t, path); !bytes.Contains(content, []byte("api_keys")) || bytes.Contains(content, []byte("write_checks")) {
			t.Errorf("%s does not have the tables of the third migration, and no later ones", path)
		}
	}
}
