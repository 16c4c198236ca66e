package store

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/ratebook/ratebook/models"
)

func failure(message string) *models.Error {
	return models.Errorf(models.CodeInternal, "", "%s", message)
}

// ErrBusy is for a write that gave up waiting for another.
var ErrBusy = failure("the database is busy with another write, so nothing was saved; try again later")

var (
	errDiskFull    = failure("the database's disk is full or cannot be written, so nothing was saved")
	errReadOnly    = failure("the database is read-only, so nothing was saved")
	errUnreachable = failure("the database cannot be reached; try again later")
	errNoAnswer    = failure("the database did not answer in time; try again later")
	errStalled     = failure("the server stalled during the write, so the database ended it and nothing was saved; try again")
	errUnconfirmed = failure("the database did not confirm the write, so it may or may not be saved; look before you try again")
)

// because keeps the cause in the chain, for the log.
func because(shown *models.Error, cause error) error { return fmt.Errorf("%w (%w)", shown, cause) }

func isExplained(err error) bool {
	_, one := errors.AsType[*models.Error](err)
	_, many := errors.AsType[models.Errors](err)
	return one || many
}

// explain gives the failures that a caller can act on a message that is safe to show.
func (s *Store) explain(ctx context.Context, err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(ctx.Err(), context.Canceled):
		return ctx.Err()
	case isExplained(err):
		return err
	case ctx.Err() == nil || isBusy(err):
	case s.postgres:
		return because(errNoAnswer, err)
	default:
		return ctx.Err() // SQLite works in this process, so the time was the request's own
	}
	if shown := describe(err); shown != nil {
		return because(shown, err)
	}
	return err
}

// explainCommit tells a commit that was refused from one whose answer never came.
func (s *Store) explainCommit(err error) error {
	if err == nil {
		return nil
	}
	_, refused := errors.AsType[*pgconn.PgError](err)
	if s.postgres && (!refused || describe(err) == errUnreachable) {
		return because(errUnconfirmed, err)
	}
	return s.explain(context.Background(), err)
}

func describe(err error) *models.Error {
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		switch {
		case failure.Code == "53100":
			return errDiskFull
		case failure.Code == "25006":
			return errReadOnly
		case failure.Code == "25P03":
			return errStalled
		case failure.Code == "57014": // the database's own statement_timeout
			return errNoAnswer
		case strings.HasPrefix(failure.Code, "08"), strings.HasPrefix(failure.Code, "57P"):
			return errUnreachable
		}
	}
	_, isNetwork := errors.AsType[net.Error](err)
	_, isConnect := errors.AsType[*pgconn.ConnectError](err)
	// The two SQLite drivers share no error type, but both give SQLite's own words.
	switch text := err.Error(); {
	case strings.Contains(text, "disk is full"), strings.Contains(text, "disk I/O error"):
		return errDiskFull
	case strings.Contains(text, "readonly database"):
		return errReadOnly
	case isBusy(err):
		return ErrBusy
	case isNetwork, isConnect, errors.Is(err, driver.ErrBadConn), errors.Is(err, io.ErrUnexpectedEOF), strings.Contains(text, "conn closed"):
		return errUnreachable
	}
	return nil
}

func isBusy(err error) bool {
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		return failure.Code == "55P03"
	}
	return err != nil && strings.Contains(err.Error(), "database is locked")
}
