package processtest

import (
	"math/rand/v2"
	"os"
	"testing"
	"time"

	"github.com/ratebook/ratebook/internal/storetest"
)

func TestFiftyKillsLoseNoAnsweredWriteAndLeaveNoneHalfDone(t *testing.T) {
	db, random := storetest.Location(t), rand.New(rand.NewPCG(1, 2))
	s := serve(t, db)
	writes := newLedger(t, s.Client)
	for range 50 {
		writes.writeUntil(s.Client, func() {
			writes.awaitAnswers(1 + random.Int64N(12))
			time.Sleep(time.Duration(random.IntN(3000)) * time.Microsecond) // only varies the moment
			s.kill()
		})
		s = serve(t, db)
	}
	checkWhole(t, s.Client, writes.soFar())
}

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
	var before map[write]bool
	writes.writeUntil(original, func() {
		writes.awaitAnswers(40)
		before = writes.soFar()
		ratebook(t, db, "backup", backup)
		writes.awaitAnswers(10)
	})

	restored := serve(t, backup)
	restored.Try(`{ role }`, nil).Fails("UNAUTHENTICATED")
	checkWhole(t, restored.withKey(key), before)
	checkWhole(t, original, writes.soFar())
}
