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

// explain gives the failures that a caller can act on a message that is safe
// to show. The cause stays in the chain, for the log.
func explain(err error) error {
	if err == nil || models.Problems(err)[0].Code != models.CodeInternal || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	message := describe(err)
	if message == "" {
		return err
	}
	return fmt.Errorf("%w (%w)", models.Errorf(models.CodeInternal, "", "%s", message), err)
}

func describe(err error) string {
	const (
		diskFull    = "the database's disk is full or cannot be written, so nothing was saved"
		unreachable = "the database cannot be reached; try again later"
	)
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		switch {
		case failure.Code == "53100":
			return diskFull
		case strings.HasPrefix(failure.Code, "08"), strings.HasPrefix(failure.Code, "57P"):
			return unreachable
		}
	}
	_, isNetwork := errors.AsType[net.Error](err)
	_, isConnect := errors.AsType[*pgconn.ConnectError](err)
	// The two SQLite drivers share no error type, but both give SQLite's own words.
	switch text := err.Error(); {
	case strings.Contains(text, "disk is full"), strings.Contains(text, "disk I/O error"):
		return diskFull
	case isBusy(err):
		return "the database is busy with another write, so nothing was saved; try again later"
	case isNetwork, isConnect, errors.Is(err, driver.ErrBadConn), errors.Is(err, io.ErrUnexpectedEOF), strings.Contains(text, "conn closed"):
		return unreachable
	}
	return ""
}

func isBusy(err error) bool { return err != nil && strings.Contains(err.Error(), "database is locked") }
