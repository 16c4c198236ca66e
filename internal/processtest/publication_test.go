package processtest

import (
	"fmt"
	"time"

	"github.com/ratebook/ratebook/internal/apitest"
)

const (
	publishDraft = `mutation($id: ID!, $at: DateTime) { publishDraft(id: $id, at: $at) { status } }`

	// manyRecords makes a publication last long enough for kills to land in it.
	manyRecords = 800
)

func newDraft(c apitest.Client) string {
	c.T.Helper()
	return c.Do(`mutation { createDraft(input: {name: "Dearer"}) { id } }`, nil).Text("createDraft.id")
}

// publication is a draft that raises a shelf, and the history before it.
type publication struct {
	shelf             *shelf
	draft             string
	before, revisions int
}

func prepare(c apitest.Client, s *shelf) publication {
	c.T.Helper()
	draft := newDraft(c)
	c.Do(setPrices, s.raise(draft))
	history := c.Do(`{ catalogRevision revisions { totalCount } }`, nil)
	return publication{s, draft, numberAt(c, history, "catalogRevision"), numberAt(c, history, "revisions.totalCount")}
}

func (p publication) state(c apitest.Client) *apitest.Answer {
	c.T.Helper()
	return c.Do(`query($id: ID!) {
		draft(id: $id) { status changes { totalCount } revision { number changes { totalCount } } }
		catalogRevision
		revisions { totalCount }
	}`, apitest.Vars{"id": p.draft})
}

func (p publication) checkUntouched(c apitest.Client) {
	c.T.Helper()
	p.state(c).
		Is("draft", fmt.Sprintf(`{"status": "OPEN", "changes": {"totalCount": %d}, "revision": null}`, len(p.shelf.products))).
		Is("catalogRevision", fmt.Sprint(p.before)).
		Is("revisions.totalCount", fmt.Sprint(p.revisions))
	p.shelf.costs(c, nil, p.shelf.price)
	p.shelf.costs(c, apitest.Vars{"draft": p.draft}, p.shelf.price+1)
}

func (p publication) checkPublishedOnce(c apitest.Client) {
	c.T.Helper()
	p.state(c).
		Is("draft", fmt.Sprintf(`{"status": "PUBLISHED", "changes": {"totalCount": %d}, "revision": {"number": %d, "changes": {"totalCount": %[1]d}}}`,
			len(p.shelf.products), catalogRevision(c))).
		Is("revisions.totalCount", fmt.Sprint(p.revisions+1))
	p.shelf.costs(c, nil, p.shelf.price+1)
	p.shelf.costs(c, apitest.Vars{"revision": p.before}, p.shelf.price)
}

// timePublication publishes once in peace, so that kills can be aimed on a machine of any speed.
func timePublication(c apitest.Client, s *shelf) time.Duration {
	c.T.Helper()
	p := prepare(c, s)
	began := time.Now()
	c.Do(publishDraft, apitest.Vars{"id": p.draft})
	took := time.Since(began)
	p.checkPublishedOnce(c)
	s.price++
	return took
}

// schedule returns a draft that is scheduled for a whole second, as the API has no fractions.
func schedule(c apitest.Client, s *shelf, lead time.Duration) (publication, time.Time) {
	c.T.Helper()
	for ; ; lead *= 2 {
		p := prepare(c, s)
		due := time.Now().Add(lead + time.Second).Truncate(time.Second)
		answer := c.Do(publishDraft, apitest.Vars{"id": p.draft, "at": due.Format(time.RFC3339)})
		if answer.At("publishDraft.status") == "SCHEDULED" || time.Now().Before(due) {
			answer.Is("publishDraft.status", `"SCHEDULED"`)
			return p, due
		}
		s.price++ // the request came too late, and published at once
	}
}

// await also fails if the server shows half of the publication on the way.
func (p publication) await(c apitest.Client) {
	c.T.Helper()
	apitest.Eventually(c.T, "the new price is live", func() bool { return p.shelf.read(c, nil) == p.shelf.price+1 })
}
