// Package store keeps the catalog, saved quotes, events and keys in SQLite or
// PostgreSQL. It validates nothing, and is the only importer of GORM.
package store

import (
	"context"
	"errors"
	"fmt"

	"gorm.io/gorm"
	"gorm.io/gorm/logger"
)

// Store is an open database.
type Store struct {
	writer, reader *gorm.DB
	postgres       bool
	health         health
}

// Open opens or creates a database, and migrates it. One that is not
// Ratebook's, or is from a newer version, is refused and left untouched.
func Open(ctx context.Context, location string) (*Store, error) {
	return openWith(ctx, location, (*Store).migrate)
}

// OpenAsItIs is [Open] with no migration, for [Store.Backup] alone: a backup made before an upgrade must lead back.
func OpenAsItIs(ctx context.Context, location string) (*Store, error) {
	return openWith(ctx, location, func(*Store, context.Context) error { return nil })
}

func openWith(ctx context.Context, location string, prepare func(*Store, context.Context) error) (*Store, error) {
	open, name := openSQLite, location
	if IsPostgres(location) {
		open, name = openPostgres, "the PostgreSQL database" // its location may hold a password
	} else if !IsFile(location) {
		return nil, fmt.Errorf("cannot open the database: %w", errOtherServer)
	}
	s, err := open(ctx, location)
	if err != nil {
		return nil, fmt.Errorf("cannot open %s: %w", name, err)
	}
	if err := prepare(s, ctx); err != nil {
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
