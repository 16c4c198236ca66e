package store

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
)

// lockTry is how long a writer waits inside SQLite, which heeds no context, before it looks at the time.
const lockTry = 50 * time.Millisecond

func openSQLite(ctx context.Context, path string) (*Store, error) {
	if err := inspectSQLite(ctx, path); err != nil {
		return nil, err
	}
	settings := pragma("journal_mode", "WAL") + pragma("synchronous", "FULL") + pragma("foreign_keys", "1")
	writer, err := connectSQLite(path, settings+"&_txlock=immediate"+statementCache, 1, lockTry)
	if err != nil {
		return nil, err
	}
	reader, err := connectSQLite(path, settings, 4, lockPatience)
	if err != nil {
		return nil, errors.Join(err, closeGORM(writer))
	}
	return &Store{writer: writer, reader: reader}, nil
}

// inspectSQLite looks read-only, since even switching to WAL would change a stranger's file.
func inspectSQLite(ctx context.Context, path string) error {
	file, err := os.Stat(path)
	switch {
	case errors.Is(err, os.ErrNotExist):
		// Quotes and their links are private, so the file is its owner's alone.
		created, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
		if err != nil {
			return err
		}
		return created.Close()
	case err != nil:
		return err
	case file.IsDir():
		return errors.New("it is a folder; name a file")
	case file.Size() == 0:
		return nil
	case file.Size() == 1: // SQLite takes this for an empty database, and would overwrite it
		return errNotOurs
	}
	err = checkSQLiteSchema(ctx, path, "&mode=ro")
	if err != nil && strings.Contains(err.Error(), "readonly database") {
		// A crash during the switch to WAL leaves a journal, which only a writer can roll back.
		err = checkSQLiteSchema(ctx, path, "&mode=rw")
	}
	if err != nil && strings.Contains(err.Error(), "not a database") {
		return errNotOurs
	}
	return err
}

func checkSQLiteSchema(ctx context.Context, path, mode string) error {
	db, err := connectSQLite(path, mode, 1, lockPatience)
	if err != nil {
		return err
	}
	_, err = schemaVersion(db.WithContext(ctx))
	return errors.Join(err, closeGORM(db))
}

func connectSQLite(path, settings string, connections int, busyTimeout time.Duration) (*gorm.DB, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	// As a URI, any character may be in the path.
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}
	uri.RawQuery = strings.TrimPrefix(pragma("busy_timeout", fmt.Sprint(busyTimeout.Milliseconds())), "&") + settings
	dialector := sqlite.New(sqlite.Config{DriverName: sqliteDriver, DSN: uri.String()})
	// When two processes switch a new file to WAL at once, SQLite fails one without waiting.
	for deadline := time.Now().Add(lockPatience); ; time.Sleep(20 * time.Millisecond) {
		db, err := openGORM(dialector, connections)
		if !isBusy(err) || time.Now().After(deadline) {
			return db, err
		}
	}
}

// beginSQLite takes the lock by beginning, since the writer's transactions are immediate.
func beginSQLite(pool *gorm.DB, needed lock) (*gorm.DB, error) {
	for giveUp := time.Now().Add(needed.patience); ; {
		switch db := pool.Begin(); {
		case db.Error == nil:
			return db, nil
		case pool.Statement.Context.Err() != nil:
			return nil, because(ErrBusy, db.Error)
		case !isBusy(db.Error) || time.Now().After(giveUp):
			return nil, db.Error
		}
	}
}

// Backup writes a consistent copy of a SQLite database to a new file, also while others write.
func (s *Store) Backup(ctx context.Context, path string) error {
	if s.postgres {
		return errors.New("backup is for SQLite; use pg_dump, or `ratebook copy` to a SQLite file")
	}
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s already exists; name a new file", path)
	}
	// The copy gets its name only once it is whole.
	partial, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".partial-*")
	if err != nil {
		return err
	}
	absolute, err := filepath.Abs(partial.Name())
	if err == nil {
		err = s.explain(ctx, s.reader.WithContext(ctx).Exec("VACUUM INTO ?", absolute).Error)
	}
	if err = errors.Join(err, partial.Sync(), partial.Close()); err != nil {
		return errors.Join(err, os.Remove(partial.Name()))
	}
	return os.Rename(partial.Name(), path)
}
