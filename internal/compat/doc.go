// Package compat tests two promises: that every release's database and export still
// open whole, and that no change to the schema breaks a client of any release.
//
// testdata has a folder for each release, which never changes. To add one:
//
//	go test ./internal/compat -run TestWriteRelease -release 0.2.0
//
// Then write the hash of the released commit to a file "commit" in that folder,
// for .ci/go-api to compare the exported Go names with.
package compat
