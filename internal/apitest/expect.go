package apitest

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"
	"time"
)

// Is asserts that the data at a path equals some JSON.
func (a *Answer) Is(path, wantJSON string) *Answer {
	a.t.Helper()
	var want any
	if err := decode([]byte(wantJSON), &want); err != nil {
		a.t.Fatalf("the expected value %s is not JSON: %v", wantJSON, err)
	}
	if got := a.At(path); !reflect.DeepEqual(got, want) {
		text, _ := json.Marshal(got)
		a.t.Errorf("%s is %s, want %s", path, text, wantJSON)
	}
	return a
}

// Fails asserts that the errors are exactly these, in any order, each as [Error.String] writes it.
func (a *Answer) Fails(want ...string) *Answer {
	a.t.Helper()
	got := make([]string, len(a.Errors))
	for i, err := range a.Errors {
		got[i] = err.String()
	}
	slices.Sort(got)
	if !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		a.t.Errorf("the errors are %q, want %q\n%.2000s", got, want, a.Body)
	}
	return a
}

// Eventually waits for a condition, far longer than it should take.
func Eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}
