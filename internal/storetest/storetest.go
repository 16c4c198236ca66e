// Package storetest gives each test a database of its own: a SQLite file, or,
// when $RATEBOOK_TEST_POSTGRES holds the URL of a server, a database on it.
package storetest

import (
	"context"
	"crypto/rand"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/ratebook/ratebook/internal/store"
)

// Location names a new, empty database, which is removed when the test ends.
func Location(t testing.TB) string {
	t.Helper()
	server := os.Getenv("RATEBOOK_TEST_POSTGRES")
	if server == "" {
		return filepath.Join(t.TempDir(), "ratebook.db")
	}
	location, err := url.Parse(server)
	if err != nil || !store.IsPostgres(server) {
		t.Fatal("RATEBOOK_TEST_POSTGRES must be a postgres:// URL")
	}
	name := "ratebook_test_" + strings.ToLower(rand.Text())
	if err := execute(server, "CREATE DATABASE "+name); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := execute(server, "DROP DATABASE "+name+" WITH (FORCE)"); err != nil {
			t.Error(err)
		}
	})
	location.Path = "/" + name
	return location.String()
}

func execute(server, statement string) error {
	ctx := context.Background() // a test's own context has ended by the time of its cleanup
	connection, err := pgx.Connect(ctx, server)
	if err != nil {
		return err
	}
	_, err = connection.Exec(ctx, statement)
	return errors.Join(err, connection.Close(ctx))
}

// Open opens a new, empty database until the test ends.
func Open(t testing.TB) *store.Store {
	t.Helper()
	return OpenAt(t, Location(t))
}

// OpenAt opens a database until the test ends. Opening one twice stands for two processes.
func OpenAt(t testing.TB, location string) *store.Store {
	t.Helper()
	db, err := store.Open(t.Context(), location)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := db.Close(); err != nil {
			t.Error(err)
		}
	})
	return db
}

// NeedPostgres skips a test that has no PostgreSQL to run on.
func NeedPostgres(t testing.TB) {
	t.Helper()
	if os.Getenv("RATEBOOK_TEST_POSTGRES") == "" {
		t.Skip("RATEBOOK_TEST_POSTGRES is not set")
	}
}

// HoldLock takes the lock that writes need, as another process's write would, until release is called or the test ends.
func HoldLock(t testing.TB, location string) (release func()) {
	t.Helper()
	db, held, done := OpenAt(t, location), make(chan error), make(chan struct{})
	go func() {
		held <- db.Write(context.Background(), func(*store.Tx) error {
			held <- nil
			<-done
			return nil
		})
	}()
	if err := <-held; err != nil {
		t.Fatal(err)
	}
	release = sync.OnceFunc(func() {
		close(done)
		if err := <-held; err != nil {
			t.Error(err)
		}
	})
	t.Cleanup(release)
	return release
}
