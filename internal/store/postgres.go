package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

// maxSilence is how long PostgreSQL lets a writer say nothing before it ends the session, and frees its locks.
const maxSilence = 5 * time.Second

func openPostgres(_ context.Context, location string) (*Store, error) {
	config, err := parsePostgres(location)
	if err != nil {
		return nil, err
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, 5*time.Second)
	if config.DefaultQueryExecMode == pgx.QueryExecModeCacheStatement {
		// A named statement belongs to one session, and PgBouncer hands each transaction any.
		config.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	// After a restart of the database, a dead connection must not fail a request.
	alwaysPing := stdlib.OptionShouldPing(func(context.Context, stdlib.ShouldPingParams) bool { return true })
	pool := stdlib.OpenDB(*config, alwaysPing)
	db, err := openGORM(postgres.New(postgres.Config{Conn: pool}), 8)
	if err != nil {
		return nil, errors.Join(err, pool.Close())
	}
	return &Store{writer: db, reader: db, postgres: true}, nil
}

// beginPostgres sets nothing beyond the transaction, since a pooler shares the session with others.
func beginPostgres(pool *gorm.DB, needed lock) (*gorm.DB, error) {
	// A writer must see what was committed while it waited, whatever the database's default.
	db := pool.Begin(&sql.TxOptions{Isolation: sql.LevelReadCommitted})
	if db.Error != nil {
		return nil, db.Error
	}
	// The second setting is for a writer that freezes while it is being sent rows.
	err := db.Exec(fmt.Sprintf("SET LOCAL idle_in_transaction_session_timeout = %d; SET LOCAL tcp_user_timeout = %[1]d; SET LOCAL lock_timeout = %d; %s",
		maxSilence.Milliseconds(), max(needed.patience.Milliseconds(), 1), needed.inPostgres)).Error
	if err == nil {
		return db, nil
	}
	db.Rollback()
	if pool.Statement.Context.Err() != nil {
		err = because(ErrBusy, err)
	}
	return nil, err
}

// keepingAlive runs work, which may think for long between statements, and meanwhile shows PostgreSQL that this process is not frozen.
func (s *Store) keepingAlive(db *gorm.DB, work func(*Tx) error) error {
	if !s.postgres {
		return work(&Tx{db})
	}
	ctx, transaction, done := db.Statement.Context, db.Statement.ConnPool, make(chan struct{})
	var pulse sync.WaitGroup
	defer pulse.Wait()
	defer close(done)
	pulse.Go(func() {
		for {
			select {
			case <-done:
				return
			case <-time.After(maxSilence / 5):
				_, _ = transaction.ExecContext(ctx, "SELECT 1") // it fails while work reads rows, which shows life too
			}
		}
	})
	return work(&Tx{db})
}
