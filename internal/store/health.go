package store

import (
	"context"
	"crypto/rand"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ratebook/ratebook/models"
)

const (
	checkInterval = time.Second
	checkTimeout  = 3 * time.Second
	checkPatience = 100 * time.Millisecond
	// A full disk often has room for a few more bytes, so after a failure a check writes this many.
	recoveryBytes = 256 << 10
)

// health is what is known of whether writes succeed.
type health struct {
	failure atomic.Pointer[models.Error] // of the last write or check; only a check ends that of a full disk
	wrote   atomic.Bool                  // since the last check
	writes  atomic.Int32                 // under way in this process

	checking  sync.Mutex
	checkedAt time.Time
	busySince time.Time // since when every check has found the lock taken
}

func (h *health) watch(write func() error) error {
	h.writes.Add(1)
	defer h.writes.Add(-1)
	err := write()
	if shown, ok := errors.AsType[*models.Error](err); ok && shown.Code == models.CodeInternal {
		h.failure.Store(shown)
	} else if last := h.failure.Load(); err == nil {
		if h.wrote.Store(true); last != errDiskFull {
			h.failure.CompareAndSwap(last, nil)
		}
	}
	return err
}

// CheckWrites returns why writes fail, or nil. It tries one, at most once a second.
func (s *Store) CheckWrites(ctx context.Context) error {
	h := &s.health
	h.checking.Lock()
	defer h.checking.Unlock()
	// On SQLite a check would queue behind a write of this process, which will tell as much.
	if time.Since(h.checkedAt) >= checkInterval && (s.postgres || h.writes.Load() == 0) {
		h.note(s.tryWrite(ctx, h.failure.Load() != nil))
		h.checkedAt = time.Now()
	}
	if failure := h.failure.Load(); failure != nil {
		return failure
	}
	return nil
}

func (s *Store) tryWrite(ctx context.Context, afterFailure bool) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), checkTimeout)
	defer cancel()
	filler := []byte{0}
	if afterFailure {
		filler = make([]byte, recoveryBytes)
	}
	_, _ = rand.Read(filler) // it never fails, and PostgreSQL would compress zeros
	return s.write(ctx, lock{lockRevision, checkPatience}, func(tx *Tx) error {
		if err := tx.db.Exec("DELETE FROM write_checks").Error; err != nil {
			return err
		}
		return tx.db.Table("write_checks").Create(&struct{ Filler []byte }{filler}).Error
	})
}

// note takes a lock that is held for a failure only once a write would have given up on it.
func (h *health) note(err error) {
	busy := errors.Is(err, ErrBusy)
	// Checks that are far apart, or have a write between them, may each have met another short write.
	if wrote := h.wrote.Swap(false); !busy || wrote || time.Since(h.checkedAt) > lockPatience/2 {
		h.busySince = time.Time{}
	}
	if busy && h.busySince.IsZero() {
		h.busySince = time.Now()
	}
	switch {
	case err == nil:
		h.failure.Store(nil)
	case !busy || time.Since(h.busySince) > lockPatience:
		h.failure.Store(models.Problems(err)[0])
	}
}
