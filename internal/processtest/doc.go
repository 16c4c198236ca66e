// Package processtest tests the real binary as an operator meets it: killed, signalled,
// short of disk, backed up, and beside other processes on one database.
package processtest
