//go:build unix

package store_test

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/ratebook/ratebook/internal/apitest"
	"github.com/ratebook/ratebook/internal/storetest"
)

// startPgBouncer pools a database in transaction mode, with fewer sessions than one store has connections.
func startPgBouncer(t *testing.T, location string) (pooled string) {
	t.Setenv("PATH", os.Getenv("PATH")+":/usr/sbin") // where Debian has it
	// It listens on a socket in a folder of its own, so it needs no free port. Its user may be another.
	folder, err := os.MkdirTemp("/tmp", "pgbouncer")
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(folder)) })
	check(t, os.Chmod(folder, 0o777))
	settings := filepath.Join(t.TempDir(), "pgbouncer.ini")
	check(t, os.WriteFile(settings, fmt.Appendf(nil, `[databases]
shop = %s
[pgbouncer]
unix_socket_dir = %s
listen_port = 6432
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
`, settingsOf(t, location), folder), 0o600))

	command, log := exec.CommandContext(t.Context(), "pgbouncer", settings), new(apitest.Log)
	if command.Stderr = log; os.Geteuid() == 0 {
		command.Args = append(command.Args, "--user", "nobody") // it refuses to run as root
	}
	check(t, command.Start())
	t.Cleanup(func() {
		if _ = command.Wait(); t.Failed() { // it reports the kill
			t.Log(log)
		}
	})
	apitest.Eventually(t, "PgBouncer listens", func() bool {
		connection, err := net.Dial("unix", filepath.Join(folder, ".s.PGSQL.6432"))
		return err == nil && connection.Close() == nil
	})
	return "dbname=shop user=ratebook port=6432 host=" + folder
}

func TestWorksBehindPgBouncerInTransactionMode(t *testing.T) {
	storetest.NeedPostgres(t)
	pooled := startPgBouncer(t, storetest.Location(t))
	writeTogether(t, storetest.OpenAt(t, pooled), storetest.OpenAt(t, pooled))
}
