package processtest

import (
	"sync"
	"sync/atomic"

	"github.com/ratebook/ratebook/internal/apitest"
)

// crew is clients that write at once, each doing its job over and over.
type crew struct {
	c                   apitest.Client
	clients             sync.WaitGroup
	stopped             atomic.Bool
	answers, unanswered atomic.Int64
}

// job reports whether all its writes were answered.
type job func(*crew) bool

// work runs the jobs until end has returned and they have each had their answer or lost their server.
func work(c apitest.Client, jobs []job, end func(*crew)) *crew {
	w := &crew{c: c}
	defer w.clients.Wait()
	defer w.stopped.Store(true)
	for _, do := range jobs {
		w.clients.Go(func() {
			for do(w) {
			}
		})
	}
	end(w)
	return w
}

// save sends a mutation, and returns the id of what it saved, or "" if no answer came.
func (w *crew) save(mutation string, vars apitest.Vars) (id string, sent bool) {
	if w.stopped.Load() {
		return "", false
	}
	answer, err := w.c.Post(mutation, vars)
	if err != nil {
		w.unanswered.Add(1)
		return "", true
	}
	if id, _ = answer.At("saved.id").(string); id == "" {
		w.c.T.Errorf("%s gave %s", mutation, answer.Body)
	}
	w.answers.Add(1)
	return id, true
}

func (w *crew) awaitAnswers(count int64) {
	apitest.Eventually(w.c.T, "writes are answered", func() bool { return w.answers.Load() >= count })
}
