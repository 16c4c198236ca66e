// Package compat tests two promises: that every release's database and export still
// open whole, and that no change to the schema breaks a client of any release.
//
// testdata has a folder for each release, which never changes. To add one:
//
//	go test ./internal/compat -run TestWriteRelease -release 0.2.0
//
// .ci/go-api compares the exported Go names with the commit that adds the folder,
// or with the one whose hash is in a file "commit" there.
package compat
