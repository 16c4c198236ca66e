// Package store keeps the catalog, saved quotes and keys in SQLite or
// PostgreSQL. It validates nothing, and is the only importer of GORM.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/logger"
)

// Store is an open database.
type Store struct {
	writer, reader *gorm.DB
	postgres       bool
}

// Tx is a transaction.
type Tx struct{ db *gorm.DB }

// IsPostgres reports whether a location is a PostgreSQL URL, and not the name of a SQLite file.
func IsPostgres(location string) bool {
	return strings.HasPrefix(location, "postgres://") || strings.HasPrefix(location, "postgresql://")
}

// Open opens or creates a database, and migrates it. One that is not
// Ratebook's, or is from a newer version, is refused and left untouched.
func Open(ctx context.Context, location string) (*Store, error) {
	open, name := openSQLite, location
	if IsPostgres(location) {
		open, name = openPostgres, "the PostgreSQL database" // the URL may hold a password
	}
	s, err := open(ctx, location)
	if err != nil {
		return nil, fmt.Errorf("cannot open %s: %w", name, err)
	}
	if err := s.migrate(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("cannot open %s: %w", name, err), s.Close())
	}
	return s, nil
}

func openGORM(dialector gorm.Dialector, connections int) (*gorm.DB, error) {
	db, err := gorm.Open(dialector, &gorm.Config{Logger: logger.Discard, SkipDefaultTransaction: true})
	if err != nil {
		return nil, err
	}
	pool, err := db.DB()
	if err != nil {
		return nil, err
	}
	pool.SetMaxOpenConns(connections)
	pool.SetMaxIdleConns(connections)
	return db, nil
}

// Close closes the database.
func (s *Store) Close() error { return errors.Join(closeGORM(s.reader), closeGORM(s.writer)) }

func closeGORM(db *gorm.DB) error {
	pool, err := db.DB()
	if err != nil {
		return err
	}
	return pool.Close()
}

// Write runs work in a transaction that is the only writer, in any process.
// When it returns nil, the changes are on disk.
func (s *Store) Write(ctx context.Context, work func(*Tx) error) error {
	return transact(ctx, s.writer, nil, func(tx *Tx) error {
		// SQLite's writer already holds the lock: its transactions are immediate.
		if s.postgres {
			if err := tx.db.Exec("SELECT number FROM revision FOR UPDATE").Error; err != nil {
				return err
			}
		}
		return work(tx)
	})
}

// Read runs work on one consistent state of the database.
func (s *Store) Read(ctx context.Context, work func(*Tx) error) error {
	var options *sql.TxOptions
	if s.postgres {
		options = &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true}
	}
	return transact(ctx, s.reader, options, work)
}

func transact(ctx context.Context, db *gorm.DB, options *sql.TxOptions, work func(*Tx) error) error {
	return explain(db.WithContext(ctx).Transaction(func(db *gorm.DB) error { return work(&Tx{db}) }, options))
}
