package store_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/ratebook/ratebook/internal/filter"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

func newFile(t *testing.T) string { return filepath.Join(t.TempDir(), "ratebook.db") }

func saveKey(t *testing.T, db *store.Store, key store.APIKey) {
	t.Helper()
	check(t, db.Write(t.Context(), func(tx *store.Tx) error { return tx.SaveKey(key) }))
}

func TestCopiesEverythingThereAndBack(t *testing.T) {
	source := storetest.OpenAt(t, newFile(t))
	save(t, source, append(everyKind(true), everyEntry()...)...)
	keys := []store.APIKey{{ID: "old", Hash: "1", CreatedAt: 1, RevokedAt: new(models.Instant(2))}, {ID: "new", Name: "Shop", Role: models.RoleSales, CustomerGroups: []string{"trade"}, Hash: "2", CreatedAt: 3}}
	saveKey(t, source, keys[1])
	saveKey(t, source, keys[0])
	quotes := make([]*models.Quote, 1001) // over two batches, each revising the one before
	for i := range quotes {
		quotes[i] = quote(i + 1)
		quotes[i].Frozen.Input.CustomerName = new(fmt.Sprint("Firm ", i+1))
		if i > 0 {
			quotes[i].PreviousID = &quotes[i-1].ID
		}
	}
	saveQuotes(t, source, quotes...)
	newestFirst := page(t, source, filter.Quotes{}, 0, 2000)

	for _, target := range []*store.Store{storetest.Open(t), storetest.OpenAt(t, newFile(t))} {
		counts, err := source.CopyTo(t.Context(), target)
		check(t, err)
		wantSame(t, counts, store.Counts{Records: 15, Quotes: 1001, Keys: 2})
		wantSame(t, since(t, target, store.Head{}).Records, everyKind(true))
		wantSame(t, entriesOf(t, target), everyEntry())
		wantSame(t, page(t, target, filter.Quotes{}, 0, 2000), newestFirst)
		wantSame(t, read(t, target, (*store.Tx).Keys), keys)
		wantMatches(t, target, "by name", filter.Quotes{CustomerName: &filter.String{Eq: new("firm 501")}}, 501)
		source = target
	}
}

func TestCopiesOnlyIntoAnEmptyDatabase(t *testing.T) {
	source := storetest.Open(t)
	save(t, source, coupon("copied"))
	for want, use := range map[string][]func(*store.Store){
		"whole own": {func(db *store.Store) { save(t, db, coupon("own")) }},
		"none": {
			func(db *store.Store) { saveQuotes(t, db, quote(1)) }, func(db *store.Store) { saveKey(t, db, store.APIKey{ID: "key"}) },
			func(db *store.Store) { addWebhook(t, db, "hook") },
		},
	} {
		for _, fill := range use {
			target := storetest.Open(t)
			fill(target)
			_, err := source.CopyTo(t.Context(), target)
			wantError(t, err, "already has data")
			wantUpdate(t, target, store.Head{}, want)
		}
	}
	_, err := source.CopyTo(t.Context(), source)
	wantError(t, err, "already has data")
}

func TestAFailedCopyLeavesTheTargetEmpty(t *testing.T) {
	location := storetest.Location(t)
	source, target := storetest.OpenAt(t, location), storetest.Open(t)
	save(t, source, coupon("a"))
	saveQuotes(t, source, quote(1))
	execute(t, location, "UPDATE quotes SET frozen = '{'")
	if _, err := source.CopyTo(t.Context(), target); err == nil {
		t.Error("a damaged quote was copied")
	}
	wantUpdate(t, target, store.Head{}, "none")
}

func TestBackupIsConsistentWhileOthersWrite(t *testing.T) {
	location := newFile(t)
	db, other := storetest.OpenAt(t, location), storetest.OpenAt(t, location)
	// Each write adds a coupon and a quote, so a consistent state has as many of each as its revision says.
	write := func(n int) error {
		return other.Write(t.Context(), func(tx *store.Tx) error {
			return errors.Join(saving(coupon(fmt.Sprint(n)))(tx), tx.SaveQuotes(quote(n)))
		})
	}
	check(t, write(1))
	var writer sync.WaitGroup
	defer writer.Wait()
	writer.Go(func() {
		for n := 2; n <= 40; n++ {
			if err := write(n); err != nil {
				t.Error(err)
			}
		}
	})
	for range 5 {
		path := newFile(t)
		check(t, db.Backup(t.Context(), path))
		if files, err := os.ReadDir(filepath.Dir(path)); err != nil || len(files) != 1 {
			t.Errorf("the backup is not one file: %v, %v", files, err)
		}
		backup := storetest.OpenAt(t, path)
		update, last := since(t, backup, store.Head{}), read(t, backup, (*store.Tx).LastQuoteNumber)
		if update == nil || len(update.Records) != last || update.Head.Number != int64(last) {
			t.Errorf("the backup has %d quotes, and the catalog %+v", last, update)
		}
	}
}

func TestBackupRefusals(t *testing.T) {
	location, path := storetest.Location(t), newFile(t)
	check(t, os.WriteFile(path, []byte("precious"), 0o600))
	reason := "already exists"
	if store.IsPostgres(location) {
		reason = "use pg_dump"
	}
	wantError(t, storetest.OpenAt(t, location).Backup(t.Context(), path), reason)
	if contents(t, path) != "precious" {
		t.Error("the file was overwritten")
	}

	closed, folder := storetest.OpenAt(t, newFile(t)), t.TempDir()
	check(t, closed.Close())
	wantError(t, closed.Backup(t.Context(), filepath.Join(folder, "backup.db")), "closed")
	if files, err := os.ReadDir(folder); err != nil || len(files) != 0 {
		t.Errorf("a failed backup left %v, %v", files, err)
	}
}
