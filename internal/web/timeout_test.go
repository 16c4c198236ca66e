package web

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

func TestATimeLimitEndsWhetherOrNotSomethingWaitsOnIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		server := &Server{Options: Options{Timeout: time.Minute}}
		asked, awaited := server.limitTime(t.Context()), server.limitTime(t.Context())
		defer asked.stop()
		defer awaited.stop()
		child, cancel := context.WithCancel(awaited)
		defer cancel()
		time.Sleep(time.Minute - time.Second)
		if asked.Err() != nil || child.Err() != nil {
			t.Fatalf("a second before the limit: %v, %v", asked.Err(), child.Err())
		}
		time.Sleep(time.Second)
		synctest.Wait()
		if !errors.Is(asked.Err(), context.DeadlineExceeded) || !errors.Is(child.Err(), context.DeadlineExceeded) {
			t.Errorf("at the limit: %v, %v", asked.Err(), child.Err())
		}
	})
}

func TestATimeLimitEndsWithItsCaller(t *testing.T) {
	caller, hangUp := context.WithCancel(t.Context())
	limit := (&Server{Options: Options{Timeout: time.Hour}}).limitTime(caller)
	defer limit.stop()
	hangUp()
	if !errors.Is(limit.Err(), context.Canceled) {
		t.Errorf("got %v", limit.Err())
	}
	<-limit.Done()
}
