package store_test

import (
	"database/sql/driver"
	"errors"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/ratebook/ratebook/internal/store"
	"github.com/ratebook/ratebook/internal/storetest"
	"github.com/ratebook/ratebook/models"
)

// The codes are from PostgreSQL's table of errors, and the texts from sqlite3_errstr.
func TestFailuresShowASafeMessageAndKeepTheirCause(t *testing.T) {
	db := storetest.Open(t)
	for cause, want := range map[error]string{
		&pgconn.PgError{Code: "53100", Message: "secret"}: "disk is full",
		&pgconn.PgError{Code: "57P01", Message: "secret"}: "cannot be reached",
		&pgconn.PgError{Code: "55P03", Message: "secret"}: "busy",
		&pgconn.PgError{Code: "25P03", Message: "secret"}: "stalled",
		&pgconn.PgError{Code: "25006", Message: "secret"}: "read-only",
		&pgconn.PgError{Code: "23505", Message: "secret"}: "internal error",
		errors.New("secret: database or disk is full"):    "disk is full",
		errors.New("secret: database is locked"):          "busy",
		driver.ErrBadConn:                                 "cannot be reached",
	} {
		err := db.Write(t.Context(), func(*store.Tx) error { return cause })
		shown := models.Problems(err)[0]
		if !errors.Is(err, cause) || shown.Code != models.CodeInternal || !strings.Contains(shown.Message, want) || strings.Contains(shown.Message, "secret") {
			t.Errorf("%v is shown as %s %q, want %q", cause, shown.Code, shown.Message, want)
		}
	}
}
