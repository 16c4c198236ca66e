package store

import (
	"errors"
	"os"
	"regexp"
	"strings"

	"github.com/jackc/pgx/v5"
)

// No error here repeats a location that may hold a password.

var (
	postgresURL      = regexp.MustCompile(`(?i)^\s*postgres(ql)?://`)
	postgresSettings = regexp.MustCompile(`(?is)^\s*(\w[\w ]*=.*[\s;])?(host|hostaddr|port|dbname|user|password|passfile|service|sslmode)\s*=`)
	likeAServer      = regexp.MustCompile(`(?i)://|:[^/\\]*@|(password|pwd)\s*=`)
)

// IsPostgres reports whether a location is a PostgreSQL URL, or settings such
// as "host=db dbname=shop", and not the name of a SQLite file.
func IsPostgres(location string) bool {
	return postgresURL.MatchString(location) || postgresSettings.MatchString(location)
}

// IsFile reports whether a location names a SQLite file, and so is safe to print.
// A new file cannot have a name that looks like a mistyped server's.
func IsFile(location string) bool {
	return !IsPostgres(location) && (!likeAServer.MatchString(location) || exists(location))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

var (
	errOtherServer = errors.New("its location looks like a server's, but not as PostgreSQL writes it; give postgres://USER:PASSWORD@HOST/NAME with no quotation marks, or the name of a SQLite file")
	errAlsoAFile   = errors.New("a file has the same name as its settings; if that is your SQLite database, rename it and give the new name, and otherwise remove it")
	errUnreadable  = errors.New("its location cannot be read; give postgres://USER:PASSWORD@HOST:PORT/NAME with any special character percent-encoded, " +
		"or settings such as host=HOST port=5432 dbname=NAME password='PASSWORD', and check that any file they name exists")
)

func parsePostgres(location string) (*pgx.ConnConfig, error) {
	if exists(location) {
		return nil, errAlsoAFile
	}
	config, err := pgx.ParseConfig(strings.TrimSpace(location))
	if err != nil {
		return nil, errUnreadable
	}
	// A password that is not quoted or encoded spills into what a failed connection prints.
	spilled := strings.ContainsAny(config.Database, "@=") || strings.Contains(config.User+config.Host, "=")
	for name, value := range config.RuntimeParams {
		spilled = spilled || strings.ContainsAny(name, " @;:/") || strings.Contains(strings.ToLower(value), "password=")
	}
	if spilled {
		return nil, errUnreadable
	}
	return config, nil
}
