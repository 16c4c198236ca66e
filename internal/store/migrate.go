package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"gorm.io/gorm"
)

// A released migration never changes: add the next number instead.
//
//go:embed migrations/*.sql
var migrationFiles embed.FS

// migrations are in order: the first makes version 1. The pattern is valid, so Glob cannot fail.
var migrations, _ = fs.Glob(migrationFiles, "migrations/*.sql")

// stepsAfter has, by version, the parts of a migration that SQL cannot do.
var stepsAfter = map[int][]func(*Tx) error{
	10: {(*Tx).passOverOldExpiries, (*Tx).fillSearchTexts},
}

// migrationLock is, on PostgreSQL, an advisory lock whose key is "ratebook" in ASCII.
var migrationLock = lock{fmt.Sprintf("SELECT pg_advisory_xact_lock(%d)", int64(0x72617465626f6f6b)), 10 * time.Minute}

var errNotOurs = errors.New("it is not a Ratebook database, and was left untouched")

// schemaVersion returns how many migrations a database has had, or why it must be left alone.
func schemaVersion(db *gorm.DB) (int, error) {
	tables, err := db.Migrator().GetTables()
	if err != nil {
		return 0, err
	}
	if !slices.Contains(tables, "ratebook_migrations") {
		if slices.ContainsFunc(tables, func(name string) bool { return !strings.HasPrefix(name, "sqlite_") }) {
			return 0, errNotOurs
		}
		return 0, nil
	}
	var version int
	if err := db.Raw("SELECT COALESCE(MAX(version), 0) FROM ratebook_migrations").Scan(&version).Error; err != nil {
		return 0, err
	}
	if version > len(migrations) {
		return 0, fmt.Errorf("it is from a newer Ratebook (schema version %d, and this one knows %d), and was left untouched; upgrade Ratebook", version, len(migrations))
	}
	return version, nil
}

// migrate runs all missing migrations in one transaction. Of two servers that start at once, the second finds none.
func (s *Store) migrate(ctx context.Context) error {
	if version, err := schemaVersion(s.reader.WithContext(ctx)); err != nil || version == len(migrations) {
		return err
	}
	return s.write(ctx, migrationLock, func(tx *Tx) error {
		version, err := schemaVersion(tx.db)
		if err != nil || version == len(migrations) {
			return err
		}
		if err := tx.db.Exec("CREATE TABLE IF NOT EXISTS ratebook_migrations (version BIGINT PRIMARY KEY)").Error; err != nil {
			return err
		}
		for ; version < len(migrations); version++ {
			if err := tx.runMigration(version + 1); err != nil {
				return fmt.Errorf("%s: %w", migrations[version], err)
			}
		}
		if err := tx.startHistory(); err != nil {
			return err
		}
		return tx.packLargeQuotes()
	})
}

func (tx *Tx) runMigration(version int) error {
	script, err := migrationFiles.ReadFile(migrations[version-1])
	if err != nil {
		return err
	}
	if err := tx.db.Exec(string(script)).Error; err != nil {
		return err
	}
	for _, step := range stepsAfter[version] {
		if err := step(tx); err != nil {
			return err
		}
	}
	return tx.db.Exec("INSERT INTO ratebook_migrations (version) VALUES (?)", version).Error
}
