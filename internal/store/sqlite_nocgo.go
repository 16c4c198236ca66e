//go:build !cgo

package store

import _ "modernc.org/sqlite" // SQLite in pure Go, for machines with no C compiler

const sqliteDriver = "sqlite"

func pragma(name, value string) string { return "&_pragma=" + name + "(" + value + ")" }

const statementCache = "" // this driver has none
