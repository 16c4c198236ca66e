package store_test

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ratebook/ratebook/internal/change"
	"github.com/ratebook/ratebook/internal/kinds"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Fatalf("got error %v, want one with %q", err, words)
	}
}

// direct reaches a database as another program would.
func direct(t *testing.T, location string, work func(*sql.DB)) {
	t.Helper()
	driver := store.SQLiteDriver
	if store.IsPostgres(location) {
		driver = "pgx"
	}
	db, err := sql.Open(driver, location)
	check(t, err)
	defer func() { check(t, db.Close()) }()
	work(db)
}

func execute(t *testing.T, location, script string) {
	t.Helper()
	direct(t, location, func(db *sql.DB) {
		_, err := db.ExecContext(t.Context(), script)
		check(t, err)
	})
}

// firstReleaseDatabase names an empty database with the tables of the first release.
func firstReleaseDatabase(t *testing.T) string {
	t.Helper()
	location := storetest.Location(t)
	released, err := filepath.Glob("migrations/000[1-3]_*.sql")
	check(t, err)
	for _, path := range released {
		script, err := os.ReadFile(path)
		check(t, err)
		execute(t, location, string(script))
	}
	execute(t, location, "CREATE TABLE ratebook_migrations (version BIGINT PRIMARY KEY); INSERT INTO ratebook_migrations VALUES (1), (2), (3)")
	return location
}

// contents is the bytes of a file, or every table, index and row of a PostgreSQL database.
func contents(t *testing.T, location string) (all string) {
	t.Helper()
	if !store.IsPostgres(location) {
		data, err := os.ReadFile(location)
		check(t, err)
		return string(data)
	}
	direct(t, location, func(db *sql.DB) {
		check(t, db.QueryRowContext(t.Context(), `SELECT schema_to_xml_and_xmlschema('public', true, false, '')::text ||
			(SELECT COALESCE(string_agg(indexdef, ';' ORDER BY indexdef), '') FROM pg_indexes WHERE schemaname = 'public')`).Scan(&all))
	})
	return all
}

func read[T any](t *testing.T, db *store.Store, query func(*store.Tx) (T, error)) (result T) {
	t.Helper()
	check(t, db.Read(t.Context(), func(tx *store.Tx) (err error) {
		result, err = query(tx)
		return err
	}))
	return result
}

func saveIn(tx *store.Tx, changed, deleted []models.Record) (store.Head, error) {
	current, err := tx.Head()
	if err != nil {
		return current, err
	}
	var changes []change.Change
	for _, record := range changed {
		changes = append(changes, change.Change{Kind: kinds.Of(record), After: record})
	}
	for _, record := range deleted {
		changes = append(changes, change.Change{Kind: kinds.Of(record), Before: record})
	}
	return tx.Save(current, changes)
}

func saveAndDelete(t *testing.T, db *store.Store, changed, deleted []models.Record) (next store.Head) {
	t.Helper()
	check(t, db.Write(t.Context(), func(tx *store.Tx) (err error) {
		next, err = saveIn(tx, changed, deleted)
		return err
	}))
	return next
}

func save(t *testing.T, db *store.Store, records ...models.Record) store.Head {
	t.Helper()
	return saveAndDelete(t, db, records, nil)
}

func since(t *testing.T, db *store.Store, known store.Head) *store.Update {
	t.Helper()
	return read(t, db, func(tx *store.Tx) (*store.Update, error) { return tx.Since(known) })
}

func coupon(id string) models.Record { return &models.Coupon{Meta: models.Meta{ID: id}, Code: id} }

// summary reads like "whole a b", "log a -b" or "none".
func summary(update *store.Update) string {
	if update == nil || !update.Whole && len(update.Records)+len(update.Deleted) == 0 {
		return "none"
	}
	var ids []string
	for _, record := range update.Records {
		ids = append(ids, record.Metadata().ID)
	}
	slices.Sort(ids)
	for _, id := range update.Deleted {
		ids = append(ids, "-"+id)
	}
	return map[bool]string{true: "whole ", false: "log "}[update.Whole] + strings.Join(ids, " ")
}

func wantUpdate(t *testing.T, db *store.Store, known store.Head, want string) {
	t.Helper()
	if got := summary(since(t, db, known)); got != want {
		t.Errorf("since revision %d: got %.200q, want %q", known.Number, got, want)
	}
}

func wantSame(t *testing.T, got, want any) {
	t.Helper()
	gotJSON, err := json.Marshal(got)
	check(t, err)
	wantJSON, err := json.Marshal(want)
	check(t, err)
	if string(gotJSON) != string(wantJSON) {
		t.Errorf("got  %.3000s\nwant %.3000s", gotJSON, wantJSON)
	}
}

func quote(number int) *models.Quote {
	return &models.Quote{ID: fmt.Sprint("quote-", number), Number: number, Token: fmt.Sprint("token-", number), StoredStatus: models.QuoteOpen}
}

func saveQuotes(t *testing.T, db *store.Store, quotes ...*models.Quote) {
	t.Helper()
	check(t, db.Write(t.Context(), func(tx *store.Tx) error { return tx.SaveQuotes(quotes...) }))
}

func saving(records ...models.Record) func(*store.Tx) error {
	return func(tx *store.Tx) error {
		_, err := saveIn(tx, records, nil)
		return err
	}
}
