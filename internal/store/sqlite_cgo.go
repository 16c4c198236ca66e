//go:build cgo

package store

// With a C compiler, SQLite comes from mattn/go-sqlite3, which GORM's driver registers.
const sqliteDriver = "sqlite3"

func pragma(name, value string) string { return "&_" + name + "=" + value }
