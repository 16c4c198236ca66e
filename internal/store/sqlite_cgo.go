//go:build cgo

package store

// With a C compiler, SQLite comes from mattn/go-sqlite3, which GORM's driver registers.
const sqliteDriver = "sqlite3"

func pragma(name, value string) string { return "&_" + name + "=" + value }

// statementCache saves the fifth of a small write that goes on parsing its SQL.
const statementCache = "&_stmt_cache_size=16"
