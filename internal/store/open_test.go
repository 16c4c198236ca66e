package store_test

import (
	"database/sql"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
)

func wantRefusedUntouched(t *testing.T, location, words string) {
	t.Helper()
	before := contents(t, location)
	_, err := store.Open(t.Context(), location)
	wantError(t, err, words)
	if contents(t, location) != before {
		t.Error("the database was changed")
	}
}

func TestRefusesAFileThatIsNoDatabase(t *testing.T) {
	for _, text := range []string{"x", "sku,price\nA,1\n", strings.Repeat("A long letter. ", 1000)} {
		folder := t.TempDir()
		path := filepath.Join(folder, "notes")
		check(t, os.WriteFile(path, []byte(text), 0o600))
		wantRefusedUntouched(t, path, "not a Ratebook database")
		if files, err := os.ReadDir(folder); err != nil || len(files) != 1 {
			t.Errorf("the folder now holds %v, %v", files, err)
		}
	}
}

func TestRefusesAnotherProgramsDatabase(t *testing.T) {
	location := storetest.Location(t)
	execute(t, location, "CREATE TABLE products (name TEXT); INSERT INTO products VALUES ('theirs')")
	wantRefusedUntouched(t, location, "not a Ratebook database")
}

func TestRefusesANewerDatabase(t *testing.T) {
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	save(t, db, coupon("a"))
	check(t, db.Close())
	execute(t, location, "INSERT INTO ratebook_migrations SELECT MAX(version) + 1 FROM ratebook_migrations")
	wantRefusedUntouched(t, location, "newer Ratebook")
}

func TestRefusesAPlaceWhereNoFileCanBe(t *testing.T) {
	_, err := store.Open(t.Context(), t.TempDir())
	wantError(t, err, "it is a folder")
	missing := filepath.Join(t.TempDir(), "missing", "ratebook.db")
	_, err = store.Open(t.Context(), missing)
	wantError(t, err, missing)
}

func TestKeepsThePasswordOutOfErrors(t *testing.T) {
	_, err := store.Open(t.Context(), "postgres://shop:hunter2@127.0.0.1:no-port/shop")
	if wantError(t, err, "cannot open the PostgreSQL database"); strings.Contains(err.Error(), "hunter2") {
		t.Errorf("the password is in %q", err)
	}
}

func TestCreatesAPrivateFileUnderAnyName(t *testing.T) {
	path := filepath.Join(t.TempDir(), "prijs 100% #1&mode=ro 店.db")
	db := storetest.OpenAt(t, path)
	save(t, db, coupon("a"))
	check(t, db.Close())
	file, err := os.Stat(path)
	check(t, err)
	if file.Size() == 0 || runtime.GOOS != "windows" && file.Mode().Perm() != 0o600 {
		t.Errorf("the file has %d bytes and mode %v", file.Size(), file.Mode())
	}
	wantUpdate(t, storetest.OpenAt(t, path), store.Head{}, "whole a")
}

func TestMigratesAllOrNothing(t *testing.T) {
	location := storetest.Location(t)
	first, err := os.ReadFile("migrations/0001_catalog.sql")
	check(t, err)
	execute(t, location, string(first)+`
		CREATE TABLE ratebook_migrations (version BIGINT PRIMARY KEY);
		INSERT INTO ratebook_migrations VALUES (1);
		INSERT INTO coupons (id, created_at, updated_at, code, redemptions) VALUES ('old', 1, 1, 'OLD', 0);
		UPDATE revision SET number = 1, stamp = 'x';
		CREATE TABLE api_keys (in_the_way TEXT)`)

	// The second migration works, and the third trips over the table.
	_, err = store.Open(t.Context(), location)
	wantError(t, err, "0003_api_keys.sql")
	direct(t, location, func(db *sql.DB) {
		var version int
		check(t, db.QueryRowContext(t.Context(), "SELECT MAX(version) FROM ratebook_migrations").Scan(&version))
		if _, err := db.ExecContext(t.Context(), "SELECT * FROM quotes"); err == nil || version != 1 {
			t.Errorf("the second migration stayed: version %d, and reading its table gave %v", version, err)
		}
	})

	execute(t, location, "DROP TABLE api_keys")
	db := storetest.OpenAt(t, location)
	saveQuotes(t, db, quote(1))
	wantUpdate(t, db, store.Head{}, "whole old")
}

func TestSeveralOpenANewDatabaseAtOnce(t *testing.T) {
	for range 3 {
		location := storetest.Location(t)
		var opens sync.WaitGroup
		for _, id := range strings.Fields("a b c d e f") {
			opens.Go(func() {
				db, err := store.Open(t.Context(), location)
				if err != nil {
					t.Error(err)
					return
				}
				if err := db.Write(t.Context(), saving(coupon(id))); err != nil {
					t.Error(err)
				}
				if err := db.Close(); err != nil {
					t.Error(err)
				}
			})
		}
		opens.Wait()
		if update := since(t, storetest.OpenAt(t, location), store.Head{}); summary(update) != "whole a b c d e f" || update.Head.Number != 6 {
			t.Fatalf("got %+v, want six coupons at revision 6", update)
		}
	}
}
