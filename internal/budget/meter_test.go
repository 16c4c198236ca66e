package budget

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

func wantStop(t *testing.T, m *Meter, cost int, want error) {
	t.Helper()
	if got := Catch(func() { m.Spend(cost) }); !errors.Is(got, want) {
		t.Errorf("spending %d gave %v, want %v", cost, got, want)
	}
}

func TestABudgetIsSpentToItsLastPartAndStaysSpent(t *testing.T) {
	m := New(t.Context(), nil)
	wantStop(t, m, Limit, nil)
	wantStop(t, m, 1, ErrSpent)
	wantStop(t, m, 0, ErrSpent)
}

func TestWorkStopsWhenItsTimeIsUp(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	wantStop(t, New(ctx, nil), checkEvery, ErrTimeUp)
}

func TestCatchLetsOtherPanicsThrough(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "a fault" {
			t.Errorf("got %v", cause)
		}
	}()
	_ = Catch(func() { panic("a fault") })
}

func TestAPassCountsAsAQuarterAtMost(t *testing.T) {
	m := New(t.Context(), nil)
	for range 4 {
		if err := Catch(func() { m.AsOnePass(func() { m.Spend(10 * Limit) }) }); err != nil {
			t.Fatal(err)
		}
	}
	wantStop(t, m, 1, ErrSpent)
}

func TestLargeRequestsTakeTurnsAndSmallOnesNeverWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		gate := NewGate(1, 1)
		first, second, third := New(t.Context(), gate), New(t.Context(), gate), New(t.Context(), gate)
		wantStop(t, first, 2*Small, nil)
		running := make(chan struct{})
		go func() {
			wantStop(t, second, 2*Small, nil)
			close(running)
		}()
		synctest.Wait()
		select {
		case <-running:
			t.Fatal("two large requests run in one slot")
		default:
		}

		began := time.Now()
		wantStop(t, New(t.Context(), gate), Small, nil)
		wantStop(t, third, 2*Small, ErrBusy) // the queue is full
		if waited := time.Since(began); waited > 0 || !third.TurnedAway() {
			t.Errorf("they waited %s, and TurnedAway is %t", waited, third.TurnedAway())
		}

		first.Close()
		<-running
		wantStop(t, New(t.Context(), gate), 2*Small, ErrBusy)
		if waited := time.Since(began); waited != maxWait {
			t.Errorf("it gave up after %s, want %s", waited, maxWait)
		}
	})
}

func TestAWriteHasABudgetOfItsOwn(t *testing.T) {
	m := New(t.Context(), nil)
	wantStop(t, m, Limit+1, ErrSpent)
	if err := m.Write(t.Context(), func() { m.Spend(Limit) }); err != nil {
		t.Error(err)
	}
	if err := m.Write(t.Context(), func() { m.Spend(Limit + 1) }); !errors.Is(err, ErrSpent) {
		t.Errorf("a write past the limit gave %v", err)
	}
	wantStop(t, m, 0, ErrSpent)
	if want := 3 * Limit / Unit; m.Units() != want {
		t.Errorf("it spent %d, want %d", m.Units(), want)
	}
}

func TestALargeWriteWaitsWithItsLockGivenBack(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		gate := NewGate(1, 1)
		reader, writer := New(t.Context(), gate), New(t.Context(), gate)
		wantStop(t, reader, 2*Small, nil)
		locked, made := false, 0
		done := make(chan error)
		go func() {
			done <- writer.Write(t.Context(), func() {
				locked = true
				defer func() { locked = false }()
				writer.Spend(2 * Small)
				made++
			})
		}()
		if synctest.Wait(); locked || made > 0 {
			t.Errorf("while it waits, locked is %t and it was made %d times", locked, made)
		}
		reader.Close()
		if err := <-done; err != nil || made != 1 {
			t.Errorf("it was made %d times, with the error %v", made, err)
		}
	})
}
