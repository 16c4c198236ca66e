package store

import (
	"context"
	"database/sql"
	"sync/atomic"
	"time"

	"gorm.io/gorm"
)

const (
	// lockPatience outlasts a large import by another process.
	lockPatience = 30 * time.Second
	// commitGrace is how long a commit may go on after its caller's time is up, so that its outcome is known.
	commitGrace = 5 * time.Second
)

// Tx is a transaction.
type Tx struct{ db *gorm.DB }

func (tx *Tx) isPostgres() bool { return tx.db.Name() == "postgres" }

// lock is what a write waits for. SQLite has one lock for all writes.
type lock struct {
	inPostgres string // the statement that takes it
	patience   time.Duration
}

const lockRevision = "SELECT number FROM revision FOR UPDATE"

// Write runs work in a transaction that is the only writer of the catalog and
// the quotes, in any process. When it returns nil, the changes are on disk.
func (s *Store) Write(ctx context.Context, work func(*Tx) error) error {
	return s.health.watch(func() error { return s.write(ctx, lock{lockRevision, lockPatience}, work) })
}

// WriteKeys is [Store.Write] for keys. On PostgreSQL it waits for no other write, so that nothing delays a revocation.
func (s *Store) WriteKeys(ctx context.Context, work func(*Tx) error) error {
	return s.write(ctx, lock{patience: lockPatience}, work)
}

func (s *Store) write(ctx context.Context, needed lock, work func(*Tx) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if deadline, limited := ctx.Deadline(); limited {
		needed.patience = min(needed.patience, time.Until(deadline))
	}
	var committing atomic.Bool
	running, abandon := context.WithCancel(context.WithoutCancel(ctx))
	defer abandon()
	defer context.AfterFunc(ctx, func() {
		if committing.Load() {
			time.AfterFunc(commitGrace, abandon)
		} else {
			abandon()
		}
	})()

	begin := beginSQLite
	if s.postgres {
		begin = beginPostgres
	}
	db, err := begin(s.writer.WithContext(running), needed)
	if err != nil {
		return s.explain(ctx, err)
	}
	defer db.Rollback()
	if err := s.keepingAlive(db, work); err != nil {
		return s.explain(ctx, err)
	}
	if committing.Store(true); ctx.Err() != nil {
		return ctx.Err()
	}
	return s.explainCommit(db.Commit().Error)
}

// Read runs work on one consistent state of the database.
func (s *Store) Read(ctx context.Context, work func(*Tx) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	var options *sql.TxOptions
	if s.postgres {
		options = &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true}
	}
	return s.explain(ctx, s.reader.WithContext(ctx).Transaction(func(db *gorm.DB) error { return work(&Tx{db}) }, options))
}
