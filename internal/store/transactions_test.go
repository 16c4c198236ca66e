package store_test

import (
	"context"
	"errors"
	"fmt"
	"path"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
)

func TestAWriteGivesUpOnTheLockWhenItsTimeIsUp(t *testing.T) {
	t.Parallel()
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	release := storetest.HoldLock(t, location)
	if err := db.CheckWrites(t.Context()); err != nil {
		t.Errorf("one long write is no failure, but the check gives %v", err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	failed := make(chan error, 1)
	go func() { failed <- db.Write(ctx, saving(coupon("late"))) }()
	select {
	case err := <-failed:
		if !errors.Is(err, store.ErrBusy) || !errors.Is(db.CheckWrites(t.Context()), store.ErrBusy) {
			t.Errorf("the write gave %v, and the check %v", err, db.CheckWrites(t.Context()))
		}
	case <-time.After(store.LockPatience / 2):
		t.Error("the write waits on, as if it had no time limit")
	}

	release()
	apitest.Eventually(t, "the check passes", func() bool { return db.CheckWrites(t.Context()) == nil })
	save(t, db, coupon("a"))
	wantUpdate(t, db, store.Head{}, "whole a")
}

func TestAWriteIsSavedOnlyIfItSaysSo(t *testing.T) {
	db, saved := storetest.Open(t), []string{}
	for n := range 200 {
		id := fmt.Sprintf("%03d", n)
		ctx, hangUp := context.WithCancel(t.Context())
		err := db.Write(ctx, func(tx *store.Tx) error {
			defer time.AfterFunc(time.Duration(n)*time.Microsecond, hangUp) // around the commit
			return saving(coupon(id))(tx)
		})
		if hangUp(); err == nil {
			saved = append(saved, id)
		} else if !errors.Is(err, context.Canceled) {
			t.Fatal(err)
		}
	}
	save(t, db, coupon("last"))
	wantUpdate(t, db, store.Head{}, "whole "+strings.Join(append(saved, "last"), " "))
}

// writeTogether saves a coupon and a quote in each of many writes at once, and reads them back.
func writeTogether(t *testing.T, stores ...*store.Store) {
	t.Helper()
	const writes = 40
	var writers sync.WaitGroup
	for n := range writes {
		writers.Go(func() {
			db := stores[n%len(stores)]
			if err := errors.Join(db.CheckWrites(t.Context()), db.Write(t.Context(), func(tx *store.Tx) error {
				last, err := tx.LastQuoteNumber()
				return errors.Join(err, saving(coupon(fmt.Sprint(n)))(tx), tx.SaveQuotes(quote(last+1)))
			})); err != nil {
				t.Error(err)
			}
		})
	}
	writers.Wait()
	if update := since(t, stores[0], store.Head{}); len(update.Records) != writes || read(t, stores[0], (*store.Tx).LastQuoteNumber) != writes {
		t.Errorf("there are %d coupons, want %d and as many quotes", len(update.Records), writes)
	}
}

func TestWritesHoldWhateverTheDefaultIsolation(t *testing.T) {
	storetest.NeedPostgres(t)
	for _, level := range []string{"repeatable read", "serializable"} {
		location := storetest.Location(t)
		name, _, _ := strings.Cut(path.Base(location), "?")
		execute(t, location, fmt.Sprintf("ALTER DATABASE %s SET default_transaction_isolation = '%s'", name, level))
		writeTogether(t, storetest.OpenAt(t, location), storetest.OpenAt(t, location))
	}
}

func TestAWriterThatThinksForLongIsNotTakenForFrozen(t *testing.T) {
	storetest.NeedPostgres(t)
	t.Parallel()
	db := storetest.Open(t)
	check(t, db.Write(t.Context(), func(tx *store.Tx) error {
		time.Sleep(store.MaxSilence + time.Second)
		return saving(coupon("a"))(tx)
	}))
	wantUpdate(t, db, store.Head{}, "whole a")
}

func TestKeysDoNotWaitForTheLockOnPostgres(t *testing.T) {
	storetest.NeedPostgres(t)
	location := storetest.Location(t)
	db := storetest.OpenAt(t, location)
	storetest.HoldLock(t, location)
	check(t, db.WriteKeys(t.Context(), func(tx *store.Tx) error { return tx.SaveKey(store.APIKey{ID: "key"}) }))
	if keys := read(t, db, (*store.Tx).Keys); len(keys) != 1 {
		t.Errorf("the keys are %v", keys)
	}
}
