package processtest

import (
	"os"
	"testing"
	"time"
)

func TestAKillWhileADatabaseIsMadeLeavesOneThatOpens(t *testing.T) {
	for delay := range 10 {
		db := newFile(t)
		first := launch(t, binary, serveArgs(db)...)
		for _, err := os.Stat(db); err != nil && !first.hasExited(); _, err = os.Stat(db) {
			time.Sleep(100 * time.Microsecond)
		}
		time.Sleep(time.Duration(delay*delay) * 200 * time.Microsecond) // only varies the moment
		first.kill()

		second := serve(t, db, "--demo")
		checkDemoPrice(second.Client)
		second.kill()
	}
}

func TestABackupOfABusyServerCanBeServed(t *testing.T) {
	db, backup := newFile(t), newFile(t)
	key := ratebook(t, db, "keys", "create", "--role", "admin")
	original := serve(t, db).withKey(key)
	writes := newLedger(t, original)
	var before []write
	writes.writeUntil(original, func() {
		writes.awaitAnswers(40)
		before = writes.soFar()
		ratebook(t, db, "backup", backup)
		writes.awaitAnswers(10)
	})

	restored := serve(t, backup)
	restored.Try(`{ role }`, nil).Fails("UNAUTHENTICATED")
	checkWhole(restored.withKey(key), before)
	checkWhole(original, writes.soFar())
}
